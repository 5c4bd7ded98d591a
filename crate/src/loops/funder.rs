//! The least opening balances that carry some payments, by cutting planes.
//!
//! The linear program has a variable for each side, and for each set of parties it asks that the balances which point
//! out of it cover its debt: the most that it is ever down. That has the optimum of the paper's LP, however many
//! payments there are. Sets are found by replay, which adds what is lacking and so gives balances that suffice.

use super::candidate::kept;
use super::cuts::Cuts;
use super::simplex::{FEASIBLE, Halt, Simplex};
use super::work::{FOR_A_SIDE, FOR_A_TERM};
use crate::model::{Balances, Carrier, Network, Payment, RunningSum, greater, ranked};
use crate::random::QuickRandom;

/// Costs are lowered by up to this share, since ties between sides stall the simplex method.
const JITTER: f64 = 1e-9;
/// So many of the most violated sets are enforced before all are looked at again.
pub(super) const BATCH: usize = 24;
/// A replay adds at most so many cuts.
pub(super) const MOST_NEW_CUTS: usize = 200;
/// A replay's balances lie this share of the way from the program's to some that suffice. Sets that run short there
/// cut deeper than those at the program's corner.
const CAUTION: f64 = 0.5;

/// A constraint is a cut and a way over it.
pub(super) type Program = Simplex<(usize, usize)>;

/// Amounts and balances are counted in its `unit`.
pub(super) struct Funder<'a> {
    pub payments: Vec<Payment>,
    pub accepted: Vec<bool>,
    carrier: Carrier<'a>,
    pub cuts: Cuts<'a>,
    /// For each cut: its members' debt, and that of everyone else.
    pub debts: Vec<[f64; 2]>,
    /// No side needs more.
    most: f64,
    pub unit: f64,
    pub work: u64,
}

/// When to stop.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    /// Of no use unless the program costs less.
    pub cutoff: f64,
    /// Good enough within this share of the program's cost.
    pub gap: f64,
    /// The most that [`Funder::work`] may come to.
    pub work: u64,
}

impl Goal {
    pub fn within(gap: f64, work: u64) -> Self {
        Self { cutoff: f64::INFINITY, gap, work }
    }
}

/// The payments in units of about the largest, and that unit. It is a power of two, so that scaling loses nothing.
pub(super) fn scaled(payments: &[Payment]) -> (Vec<Payment>, f64) {
    let unit = libm::exp2(libm::log2(payments.iter().map(|it| it.amount).reduce(greater).unwrap_or(1.0)).ceil());
    (payments.iter().map(|&it| Payment { amount: it.amount / unit, ..it }).collect(), unit)
}

impl<'a> Funder<'a> {
    /// It starts with the cuts of some `sets`.
    pub fn new(network: &'a Network, payments: &[Payment], accepted: Vec<bool>, sets: &[Vec<u32>]) -> Self {
        let (payments, unit) = scaled(payments);
        let (carrier, cuts) = (Carrier::new(network, Balances::default()), Cuts::starting(network, sets));
        let most = payments.iter().map(|payment| payment.amount).sum();
        Self { payments, accepted, carrier, cuts, debts: Vec::new(), most, unit, work: 0 }
    }

    /// For payments that are all accepted.
    pub fn of_all(network: &'a Network, payments: &[Payment], sets: &[Vec<u32>]) -> Self {
        Self::new(network, payments, vec![true; payments.len()], sets)
    }

    /// The sets whose debts the program covers with less than this share to spare, for another funder to start with.
    pub fn tight_sets(&self, program: &Program, spare: f64) -> Vec<Vec<u32>> {
        let cuts = self.cuts.list.iter().zip(&self.debts).filter(|(cut, debts)| {
            cut.sums(&program.values).iter().zip(*debts).any(|(held, debt)| *held <= debt * (1.0 + spare) + FEASIBLE)
        });
        cuts.map(|(cut, _)| cut.members.clone()).collect()
    }

    /// A program with no constraints yet, given the price of funds in each channel that is open.
    pub fn program(&self, price: &dyn Fn(usize) -> Option<f64>) -> Program {
        let prices = || self.carrier.router.network.sides().map(|side| price(side.channel()));
        let mut random = QuickRandom::quick(0);
        let costs = prices().map(|price| price.unwrap_or(1.0) * (1.0 - JITTER * random.unit())).collect();
        Program::new(costs, prices().map(|price| (0.0, price.map_or(0.0, |_| self.most))).collect())
    }

    pub fn set_open(&self, program: &mut Program, channel: usize, is_open: bool) {
        (0..2).for_each(|end| program.set_bounds(2 * channel + end, (0.0, if is_open { self.most } else { 0.0 })));
    }

    /// Balances that suffice, one for each side. The open channels must join each payment's ends.
    /// `None` if the program reaches the cutoff.
    pub fn solve(&mut self, program: &mut Program, goal: Goal) -> Option<Vec<f64>> {
        let mut best: Option<Vec<f64>> = None;
        loop {
            let halted = self.satisfy(program, goal).is_err();
            if program.cost() >= goal.cutoff || (halted && goal.cutoff.is_finite()) {
                return None;
            }
            let (known, cheapest) = (self.cuts.list.len(), &program.values);
            for caution in [CAUTION, 0.0].into_iter().skip(usize::from(best.is_none())) {
                let safe = best.as_ref().unwrap_or(cheapest);
                let trial = safe.iter().zip(cheapest).map(|(safe, least)| least + caution * (safe - least)).collect();
                let trial = self.topped_up(trial, program);
                if best.as_ref().is_none_or(|best| total(&trial) < total(best)) {
                    best = Some(trial);
                }
                if self.cuts.list.len() > known || total(best.as_ref()?) <= total(cheapest) * (1.0 + goal.gap) {
                    break;
                }
            }
            let is_near = total(best.as_ref()?) <= total(cheapest) * (1.0 + goal.gap);
            if is_near || halted || self.cuts.list.len() == known || self.work > goal.work {
                return best;
            }
        }
    }

    /// Solves the program for the known cuts, unless it reaches the cutoff first.
    pub fn satisfy(&mut self, program: &mut Program, goal: Goal) -> Result<(), Halt> {
        self.measure_debts();
        let mut outcome = program.repair();
        while outcome.is_ok() && program.cost() < goal.cutoff {
            let (mut violated, mut depths) = (Vec::new(), Vec::new());
            for (index, (cut, debts)) in self.cuts.list.iter().zip(&self.debts).enumerate() {
                let held = cut.sums(&program.values);
                for way in (0..2).filter(|&way| debts[way] - held[way] > FEASIBLE) {
                    violated.push((index, way));
                    depths.push((held[way] - debts[way]) / (cut.border.len() as f64).sqrt());
                }
                self.work += FOR_A_TERM * (cut.border.len() as u64 + 4);
            }
            if violated.is_empty() {
                break;
            }
            outcome = ranked(&depths).into_iter().take(BATCH).try_for_each(|at| {
                let ((index, way), cut) = (violated[at], &self.cuts.list[violated[at].0]);
                let shortfall = self.debts[index][way] - cut.sums(&program.values)[way];
                let terms = &mut cut.sides(way).map(|side| (side.index(), 1.0));
                if shortfall > FEASIBLE { program.enforce((index, way), terms, shortfall) } else { Ok(()) }
            });
            self.work += std::mem::take(&mut program.work);
            outcome = outcome.and(if self.work > goal.work { Err(Halt::Stalled) } else { Ok(()) });
        }
        outcome
    }

    /// What a program's duals prove of the least funds on its open channels, if all have the price 1.
    pub fn bound(&self, program: &Program) -> f64 {
        let (mut loads, mut worth) = (vec![0.0; program.values.len()], 0.0);
        for ((cut, way), price) in program.duals() {
            self.cuts.list[cut].sides(way).for_each(|side| loads[side.index()] += price);
            worth += price * self.debts[cut][way];
        }
        let excess = loads.iter().enumerate().map(|(side, load)| greater(load - 1.0, 0.0) * program.bounds(side).1);
        worth - excess.sum::<f64>()
    }

    fn measure_debts(&mut self) {
        for cut in self.debts.len()..self.cuts.list.len() {
            let mut running = RunningSum::default();
            self.cuts.outflows(cut, &self.payments, |at, outflow| running.add(f64::from(self.accepted[at]) * outflow));
            self.debts.push([running.high, -running.low]);
            self.work += FOR_A_TERM * self.payments.len() as u64;
        }
    }

    /// These balances with whatever the payments lack in the program's open channels. Sets that run short become cuts.
    fn topped_up(&mut self, mut opening: Vec<f64>, program: &Program) -> Vec<f64> {
        let Self { carrier, cuts, .. } = self;
        let (is_open, most) = (|channel: usize| program.bounds(2 * channel).1 > 0.0, cuts.list.len() + MOST_NEW_CUTS);
        for (side, held) in opening.iter_mut().enumerate() {
            *held = if is_open(side / 2) { greater(*held, 0.0) } else { 0.0 };
        }
        carrier.balances = Balances::of_sides(&opening);
        for payment in kept(&self.payments, &self.accepted) {
            carrier
                .force(payment, &is_open, &mut |stuck| _ = (cuts.list.len() < most).then(|| cuts.add(stuck.parties)));
        }
        self.work += FOR_A_SIDE * std::mem::take(&mut carrier.router.work);
        carrier.balances.opening().by_side()
    }
}

pub(super) fn total(balances: &[f64]) -> f64 {
    balances.iter().sum()
}
