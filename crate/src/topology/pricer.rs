//! Pricing a channel by its flow.
//!
//! A channel's flow depends only on which parties are below it: its cut. So a price is kept for
//! each cut, and serves every tree that has it.

use std::collections::HashMap;

use super::alone::{PASSES, cost_alone};
use crate::model::{Problem, RunningSum};

/// Prices kept at once, which bounds the memory.
const MOST_KEPT: usize = 1 << 19;

/// Payments in order, with their signed amounts.
pub(super) type Flow = Vec<(usize, f64)>;

#[derive(Clone, Copy)]
pub(super) enum Pricing<'a> {
    /// The funds that these decisions need. It is exact, but favours the tree that they were made for.
    Funding(&'a [bool]),
    /// What the channel would cost alone, if only these payments came and it bore this share of each fee.
    Alone(&'a [bool], f64),
}

pub(super) struct Pricer<'a> {
    pub pricing: Pricing<'a>,
    /// By the hash of the cut.
    kept: HashMap<u64, f64>,
    /// Crossings read so far.
    pub work: u64,
}

impl<'a> Pricer<'a> {
    pub fn new(pricing: Pricing<'a>) -> Self {
        Self { pricing, kept: HashMap::new(), work: 0 }
    }

    fn counts(&self, payment: usize) -> bool {
        let (Pricing::Funding(counted) | Pricing::Alone(counted, _)) = self.pricing;
        counted[payment]
    }

    /// Whether a payment belongs in flows. One that needs no funds may still tell how long a channel is in use.
    pub fn lists(&self, problem: &Problem, payment: usize) -> bool {
        self.counts(payment) || problem.use_times.is_some()
    }

    /// What a channel costs, beyond what every channel does.
    pub fn price(&mut self, problem: &Problem, flow: &[(usize, f64)]) -> f64 {
        let used = flow.first().zip(flow.last()).map(|(first, last)| (first.0, last.0));
        let costs = problem.costs.weighted(problem.priced().weight(used));
        let counted = flow.iter().copied().filter(|&(payment, _)| self.counts(payment));
        let (price, work) = match self.pricing {
            Pricing::Funding(_) => {
                let mut running = RunningSum::default();
                counted.for_each(|(_, amount)| running.add(amount));
                (costs.of_range(running.range()), 1 + flow.len())
            }
            Pricing::Alone(_, fee_share) => {
                let counted: Flow = counted.collect();
                (cost_alone(&Problem { costs, ..*problem }, &counted, fee_share), 2 * PASSES * (4 + flow.len()))
            }
        };
        self.work += work as u64;
        price
    }

    /// The same, but asks for the flow only if the cut is new.
    pub fn price_of_cut<F: AsRef<[(usize, f64)]>>(
        &mut self,
        problem: &Problem,
        cut: u64,
        flow: impl FnOnce() -> F,
    ) -> f64 {
        self.work += 1;
        if let Some(&known) = self.kept.get(&cut) {
            return known;
        }
        if self.kept.len() == MOST_KEPT {
            self.kept.clear();
        }
        let price = self.price(problem, flow().as_ref());
        self.kept.insert(cut, price);
        price
    }
}

/// One flow plus a multiple of another, without the payments that cancel.
pub(super) fn sum_of(flow: &[(usize, f64)], other: &[(usize, f64)], multiple: f64) -> Flow {
    let (mut sum, mut other) = (Vec::with_capacity(flow.len() + other.len()), other.iter().peekable());
    for &(payment, amount) in flow {
        while let Some(&(earlier, moved)) = other.next_if(|(other, _)| *other < payment) {
            sum.push((earlier, multiple * moved));
        }
        let amount = amount + other.next_if(|(other, _)| *other == payment).map_or(0.0, |(_, same)| multiple * same);
        if amount != 0.0 {
            sum.push((payment, amount));
        }
    }
    sum.extend(other.map(|&(later, moved)| (later, multiple * moved)));
    sum
}
