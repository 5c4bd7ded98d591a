//! Decisions for given balances. From accepting whatever fits, each round shakes the fees, leans them towards the best
//! decisions so far, brings the [`Outlook`] up to date and reads a plan off it with a [`Beam`].

use super::beam::Beam;
use super::candidate::Demand;
use super::ceiling::{self, most_earned};
use super::cuts::{Cut, Cuts};
use super::outlook::{Counting, Outlook, Walls};
use super::passes::Passes;
use super::work::FOR_A_SIDE;
use crate::model::tolerance::DUST;
use crate::model::{Balances, Carrier, Network, Stuck, quantum, ranked};
use crate::random::QuickRandom;

/// At effort 1: the work, and the fewest and the most rounds.
const WORK: f64 = 5e9;
const ROUNDS: (f64, f64) = (2.0, 200.0);
/// Of a round: its sweeps, and the widest beam. A new outlook gets the first number of sweeps more.
const SWEEPS: (usize, usize) = (8, 2);
const WIDEST: f64 = 30.0;
/// The beam is narrowed until the work lasts for so many rounds.
const WANTED_ROUNDS: f64 = 12.0;
/// A fee is shaken by up to this share, and leans by up to this share of itself and the mean.
const NOISE: f64 = 0.15;
const LEANING: f64 = 0.3;
/// An outlook has at most so many passes, so many for a payment, and so many cells in its table.
const MOST_PASSES: (usize, usize) = (1_000_000, 40);
const MOST_CELLS: usize = 1 << 24;
const MOST_POINTS: usize = 128;
/// A larger set that runs short is not kept.
const MOST_MEMBERS: usize = 300;
/// The bound gets at most so many sweeps.
const SWEEPS_TO_BOUND: f64 = 100.0;

pub(super) struct Rationing<'a> {
    balances: &'a Balances,
    demand: Demand<'a>,
    /// In units of their mean.
    fees: Vec<f64>,
    mean_fee: f64,
    carrier: Carrier<'a>,
    shortages: Shortages<'a>,
    /// The best so far.
    pub accepted: Vec<bool>,
}

/// The cuts that have stopped a payment, and how often each has.
struct Shortages<'a> {
    cuts: Cuts<'a>,
    counts: Vec<f64>,
}

impl Shortages<'_> {
    fn add(&mut self, stuck: Stuck) {
        if stuck.parties.len() <= MOST_MEMBERS {
            let cut = self.cuts.add(stuck.parties);
            self.counts.resize(self.cuts.list.len(), 0.0);
            self.counts[cut] += 1.0;
        }
    }
}

impl<'a> Rationing<'a> {
    /// It starts by accepting whatever fits.
    pub fn new(network: &'a Network, balances: &'a Balances, demand: Demand<'a>) -> Self {
        let mut carrier = Carrier::new(network, balances.clone());
        let mut shortages = Shortages { cuts: Cuts::new(network), counts: Vec::new() };
        let fits = |payment| carrier.pay_anyhow(payment) || (shortages.add(carrier.router.stuck()), false).1;
        let (accepted, fees) = (demand.payments.iter().map(fits).collect(), demand.fees());
        let mean_fee = (fees.iter().sum::<f64>() / fees.len() as f64).max(f64::MIN_POSITIVE);
        Self {
            balances,
            demand,
            fees: fees.iter().map(|fee| fee / mean_fee).collect(),
            mean_fee,
            carrier,
            shortages,
            accepted,
        }
    }

    /// Stops early if no more than `enough` is lost. `listener` hears how much is done, and of better decisions.
    pub fn improve(&mut self, enough: f64, effort: f64, listener: &mut dyn FnMut(f64, Option<&[bool]>)) {
        let (mut random, budget) = (QuickRandom::quick(0), effort * WORK);
        let (mut outlook, mut known, mut work) = (None, 0, 0.0);
        // Of one replay. A state's upkeep is about as dear again.
        let replay = 2.0 * (FOR_A_SIDE * self.carrier.router.work) as f64;
        for round in (0..(effort * ROUNDS.1).max(ROUNDS.0) as u32).map(f64::from) {
            if self.demand.lost(&self.accepted) <= enough || (work > budget && round >= ROUNDS.0) {
                break;
            }
            let (noise, leaning) = if round < ROUNDS.0 { (0.0, 0.0) } else { (NOISE, LEANING * random.unit()) };
            let leant = |(fee, &accepted): (&f64, &bool)| {
                fee * random.around_one(noise) + (fee + 1.0) * random.unit() * if accepted { leaning } else { -leaning }
            };
            let fees: Vec<f64> = self.fees.iter().zip(&self.accepted).map(leant).collect();
            let is_stale = 10 * self.shortages.counts.len() > 11 * known;
            if is_stale {
                (outlook, known) = (Some(self.outlook(&self.chosen_cuts())), self.shortages.counts.len());
            }
            let Some(outlook) = &mut outlook else { break };
            let sweeps = SWEEPS.1 + if is_stale { SWEEPS.0 } else { 0 };
            (0..sweeps).for_each(|_| outlook.sweep(&fees, Counting::Amply));
            let copying = self.fees.len() * (self.balances.0.len() + outlook.walls.len());
            let for_a_state = replay + (60 * outlook.shares.len() + copying) as f64;
            let width = (budget / WANTED_ROUNDS / for_a_state).clamp(1.0, WIDEST);
            let (carrier, short) = (&mut self.carrier, &mut |stuck: Stuck| self.shortages.add(stuck));
            let found = Beam { outlook, fees: &fees, carrier, width: width as usize, short }.search(self.balances);
            work += (sweeps as u64 * outlook.size()) as f64 + width * for_a_state;
            let is_better = self.demand.lost(&found) < self.demand.lost(&self.accepted);
            if is_better {
                self.accepted = found;
            }
            listener(work / budget, is_better.then_some(&self.accepted));
        }
    }

    /// No decisions lose less.
    pub fn bound(&self, effort: f64) -> f64 {
        let cuts = self.chosen_cuts();
        let mut outlook = self.outlook(&cuts);
        let sweeps = (effort * WORK / 4.0 / outlook.size() as f64).clamp(SWEEPS.0 as f64, SWEEPS_TO_BOUND);
        (0..sweeps as usize).for_each(|_| outlook.sweep(&self.fees, Counting::Once));
        let earned = most_earned(&outlook, &self.fees, &self.walls(&cuts, ceiling::POINTS));
        (self.fees.iter().sum::<f64>() - earned).max(0.0) * self.mean_fee
    }

    /// Those that have run short the most for the payments that they hold, as far as there is room.
    fn chosen_cuts(&self) -> Vec<Cut> {
        let (Shortages { cuts, counts }, payments) = (&self.shortages, self.demand.payments);
        let mut activity = vec![0; self.carrier.router.network.parties()];
        payments.iter().flat_map(|payment| [payment.from, payment.to]).for_each(|party| activity[party] += 1);
        let size =
            |cut: &Cut| cut.members.iter().map(|&party| activity[party as usize]).sum::<usize>().min(payments.len());
        let keys: Vec<f64> = cuts.list.iter().zip(counts).map(|(cut, count)| size(cut) as f64 / count).collect();
        let mut room = MOST_PASSES.0.min(MOST_PASSES.1 * payments.len());
        let fits = |cut: &&Cut| room.checked_sub(size(cut)).map(|left| room = left).is_some();
        ranked(&keys).into_iter().map(|cut| &cuts.list[cut]).filter(fits).cloned().collect()
    }

    fn outlook(&self, cuts: &[Cut]) -> Outlook<'a> {
        let passes = Passes::new(self.carrier.router.network.parties(), cuts, self.demand.payments);
        let walls = self.walls(cuts, (MOST_CELLS / passes.all.len().max(1)).min(MOST_POINTS));
        Outlook::new(self.demand.payments, &self.fees, passes, walls)
    }

    fn walls(&self, cuts: &[Cut], most_points: usize) -> Vec<Walls> {
        let (held, amounts) = (self.balances.by_side(), || self.demand.payments.iter().map(|it| it.amount));
        // A step that is all but negligible may not divide the largest amounts.
        let divides =
            |step: &f64| amounts().all(|amount| (amount - (amount / step).round() * step).abs() <= DUST * step);
        let quantum = Some(quantum(amounts())).filter(divides);
        cuts.iter().map(|cut| Walls::new(cut.sums(&held), quantum, most_points)).collect()
    }
}
