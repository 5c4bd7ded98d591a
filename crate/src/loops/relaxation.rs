//! The linear program in which any share of a payment may be accepted, on given channels, by cutting planes.
//!
//! For each cut and each moment, what has been taken out of its members is at most what their border opened with.
//! Where channels may stay closed, each is open by a share too. The duals prove a bound wherever a solve has stopped.

use super::candidate::Demand;
use super::cuts::Cuts;
use super::funder::{BATCH, MOST_NEW_CUTS, scaled};
use super::simplex::{FEASIBLE, Halt, Simplex};
use super::work::{FOR_A_SIDE, FOR_A_TERM};
use crate::model::tolerance::DUST;
use crate::model::{Balances, Carrier, Network, Payment, greater, lesser, ranked};
use crate::random::QuickRandom;

/// Costs are changed by up to this share, since ties between payments stall the simplex method.
const JITTER: f64 = 1e-10;

#[derive(Clone, Copy)]
pub(super) enum Constraint {
    /// A cut's border holds what has crossed it one way, up to and with a payment.
    Covered { cut: usize, way: usize, payment: usize },
    /// A cut's border is as far open as a payment that crosses it is accepted.
    Joined { cut: usize, payment: usize },
    /// A closed channel holds nothing.
    Opened { channel: usize },
}

/// Its variables are the balances unless they are given, then the shares, then how far each channel is open.
pub(super) type Program = Simplex<Constraint>;

pub(super) struct Relaxation<'a> {
    pub payments: Vec<Payment>,
    /// For each side.
    given: Option<Vec<f64>>,
    carrier: Carrier<'a>,
    cuts: Cuts<'a>,
    /// For each variable, in units of `money`. Accepting a payment saves its fee.
    costs: Vec<f64>,
    money: f64,
    /// Where the shares start among the variables, and where they end.
    pub shares: std::ops::Range<usize>,
    volume: f64,
    pub work: u64,
}

impl<'a> Relaxation<'a> {
    /// Its costs leave out what every plan pays: for given balances, and for channels that must be opened.
    pub fn new(network: &'a Network, balances: Option<&Balances>, demand: Demand) -> Self {
        let (payments, unit) = scaled(demand.payments);
        let given = balances.map(|balances| balances.by_side().iter().map(|held| held / unit).collect());
        let funds = vec![demand.costs.capital * unit; if balances.is_some() { 0 } else { 2 * network.ends().len() }];
        let openings =
            vec![demand.costs.opening(); if demand.costs.opening() > 0.0 { network.ends().len() } else { 0 }];
        let shares = funds.len()..funds.len() + payments.len();
        let mut costs = [funds, demand.fees().iter().map(|fee| -fee).collect(), openings].concat();
        let money = costs.iter().map(|cost| cost.abs()).fold(f64::MIN_POSITIVE, greater);
        costs.iter_mut().for_each(|cost| *cost /= money);
        let (carrier, cuts) = (Carrier::new(network, Balances::default()), Cuts::new(network));
        let volume = payments.iter().map(|payment| payment.amount).sum();
        Self { payments, given, carrier, cuts, costs, money, shares, volume, work: 0 }
    }

    pub fn variables(&self) -> usize {
        self.costs.len()
    }

    /// With no constraints yet.
    pub fn program(&self) -> Program {
        let mut random = QuickRandom::quick(0);
        let most = |variable: usize| if variable < self.shares.start { self.volume } else { 1.0 };
        let costs = self.costs.iter().map(|cost| cost * (1.0 - JITTER * random.unit())).collect();
        Program::new(costs, (0..self.costs.len()).map(|variable| (0.0, most(variable))).collect())
    }

    /// Solves a program, unless it costs `cutoff` first or [`Relaxation::work`] comes to `work`.
    pub fn solve(&mut self, program: &mut Program, cutoff: f64, work: u64) -> Result<(), Halt> {
        let cutoff = cutoff / self.money + self.costs[self.shares.clone()].iter().sum::<f64>();
        program.repair()?;
        while program.cost() < cutoff {
            let (violated, depths) = self.violated(&program.values);
            if violated.is_empty() && !self.find_cuts(&program.values) {
                break;
            }
            for constraint in ranked(&depths).into_iter().take(BATCH).map(|at| violated[at]) {
                let (terms, least) = self.spelt_out(constraint);
                let shortfall = least - terms.iter().map(|&(at, factor)| factor * program.values[at]).sum::<f64>();
                let outcome =
                    (shortfall > FEASIBLE).then(|| program.enforce(constraint, &mut terms.into_iter(), shortfall));
                self.work += std::mem::take(&mut program.work);
                outcome.unwrap_or(Ok(()))?;
            }
            if self.work > work {
                return Err(Halt::Stalled);
            }
        }
        Ok(())
    }

    /// What a program's duals prove, worked out from the constraints themselves and not from its table.
    pub fn bound(&mut self, program: &Program) -> f64 {
        let (mut reduced, mut bound) = (self.costs.clone(), 0.0);
        for (constraint, price) in program.duals() {
            let (terms, least) = self.spelt_out(constraint);
            terms.into_iter().for_each(|(variable, factor)| reduced[variable] -= price * factor);
            bound += price * least;
        }
        for (variable, cost) in reduced.into_iter().enumerate() {
            let ((least, most), fee) = (program.bounds(variable), lesser(self.costs[variable], 0.0));
            bound += lesser(cost * least, cost * most) - fee;
        }
        greater(bound, 0.0) * self.money
    }

    /// Variables with their factors, and the least that they must come to.
    fn spelt_out(&mut self, constraint: Constraint) -> (Vec<(usize, f64)>, f64) {
        let (first_share, first_opening) = (self.shares.start, self.shares.end);
        match constraint {
            Constraint::Covered { cut, way, payment } => {
                let (mut terms, sign) = (Vec::new(), if way == 0 { -1.0 } else { 1.0 });
                self.cuts.outflows(cut, &self.payments[..=payment], |at, outflow| {
                    terms.extend((outflow != 0.0).then_some((first_share + at, sign * outflow)));
                });
                self.work += FOR_A_TERM * payment as u64;
                let cut = &self.cuts.list[cut];
                terms.extend(cut.sides(way).map(|side| (side.index(), 1.0)).filter(|_| self.given.is_none()));
                (terms, self.given.as_ref().map_or(0.0, |given| -cut.sums(given)[way]))
            }
            Constraint::Joined { cut, payment } => {
                let border = self.cuts.list[cut].border.iter().map(|side| (first_opening + side.channel(), 1.0));
                (border.chain([(first_share + payment, -1.0)]).collect(), 0.0)
            }
            Constraint::Opened { channel } => {
                (vec![(first_opening + channel, self.volume), (2 * channel, -1.0), (2 * channel + 1, -1.0)], 0.0)
            }
        }
    }

    /// The worst violation of each kind for each known cut, with keys that sort the deepest first.
    fn violated(&mut self, values: &[f64]) -> (Vec<Constraint>, Vec<f64>) {
        let (shares, openness) = (&values[self.shares.clone()], &values[self.shares.end..]);
        let mut found = Vec::new();
        for cut in 0..self.cuts.list.len() {
            // Of the farthest that the sum goes each way, and of the largest share: the value, and the payment.
            let (mut sum, mut peaks, mut size) = (0.0, [(0.0, 0, 0.0); 3], 0.0);
            self.cuts.outflows(cut, &self.payments, |payment, outflow| {
                if outflow != 0.0 {
                    (sum, size) = (sum + outflow * shares[payment], size + outflow * outflow);
                    for (peak, value) in
                        peaks.iter_mut().zip([sum, -sum, shares[payment]]).filter(|(peak, value)| *value > peak.0)
                    {
                        *peak = (value, payment, size);
                    }
                }
            });
            let border = &self.cuts.list[cut];
            for (way, held) in border.sums(self.given.as_deref().unwrap_or(values)).into_iter().enumerate() {
                let (peak, payment, size) = peaks[way];
                let size = size + if self.given.is_some() { 0.0 } else { border.border.len() as f64 };
                found.push((Constraint::Covered { cut, way, payment }, peak - held, size));
            }
            if !openness.is_empty() {
                let open: f64 = border.border.iter().map(|side| openness[side.channel()]).sum();
                found.push((Constraint::Joined { cut, payment: peaks[2].1 }, peaks[2].0 - open, 1.0));
            }
        }
        for (channel, open) in openness.iter().enumerate() {
            let excess = values[2 * channel] + values[2 * channel + 1] - open * self.volume;
            found.push((Constraint::Opened { channel }, excess, self.volume * self.volume));
        }
        self.work += 2 * FOR_A_TERM * (self.cuts.list.len() * self.payments.len()) as u64;
        let violated = found.into_iter().filter(|&(_, excess, _)| excess > 10.0 * FEASIBLE);
        violated.map(|(constraint, excess, size)| (constraint, -excess / size.sqrt())).unzip()
    }

    /// Replays the shares, and tells whether any new set has run short.
    fn find_cuts(&mut self, values: &[f64]) -> bool {
        let Self { carrier, cuts, .. } = self;
        let (held, known) = (self.given.as_deref().unwrap_or(&values[..self.shares.start]), cuts.list.len());
        carrier.balances = Balances::of_sides(held);
        for (payment, share) in
            self.payments.iter().zip(&values[self.shares.clone()]).filter(|&(_, &share)| share > DUST)
        {
            carrier.begin();
            if carrier.spread(payment, share * payment.amount, DUST) > 0.0 && cuts.list.len() < known + MOST_NEW_CUTS {
                cuts.add(carrier.router.stuck().parties);
            }
        }
        self.work += FOR_A_SIDE * std::mem::take(&mut carrier.router.work);
        cuts.list.len() > known
    }
}
