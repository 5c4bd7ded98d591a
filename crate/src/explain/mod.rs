//! Why a decision was made, and what reversing it would change.
//!
//! A channel's funds span its running sum, and reversing a payment shifts that sum from there on. So the extremes
//! before the payment and those after it give the new funds. One pass each way finds both for any number of payments.

#[cfg(test)]
mod tests;

use std::ops::Range;

use serde::Serialize;

use crate::model::tolerance::DUST;
use crate::model::{Problem, RunningSum, Side, greater, lesser};

/// What changes if one decision is reversed, the others stay, and every channel is funded anew.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Reversal {
    /// In the funds locked, over all channels.
    pub funds: f64,
    /// In the cost of locking them.
    pub capacity: f64,
    /// In the number of open channels.
    pub opened: isize,
    /// In the cost of opening them.
    pub channels: f64,
    /// In the cost of rejections.
    pub rejection: f64,
    /// In the total cost.
    pub total: f64,
    /// The channel whose funds fall most if `funds` is negative, and otherwise rise most. Absent if none changes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bottleneck: Option<Bottleneck>,
}

/// One channel's part in a reversal.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Bottleneck {
    pub channel: usize,
    /// The change in its funds.
    pub funds: f64,
    /// The end that the reversal leaves with less.
    pub drained: usize,
    /// The most that this end would then lack, with the funds as they are.
    pub short: f64,
    /// The first payment at which it would be that low.
    pub at: usize,
}

/// How far a channel's running sum will yet move in one direction, and the payment that first takes it there.
#[derive(Clone, Copy, Default)]
struct Reach {
    distance: f64,
    at: Option<usize>,
}

impl Reach {
    /// The same as seen from before an earlier payment.
    fn preceded_by(self, payment: usize, amount: f64) -> Self {
        let distance = self.distance + amount;
        if distance > 0.0 { Self { distance, at: self.at.or(Some(payment)) } } else { Self::default() }
    }
}

/// What is still to come on a channel: from its first end, and from its second.
#[derive(Clone, Copy, Default)]
struct Future {
    up: Reach,
    down: Reach,
}

/// One reversal for each payment in `wanted` that exists. It takes about as long as three replays.
pub(crate) fn reversals(problem: &Problem, accepted: &[bool], wanted: Range<usize>) -> Vec<Reversal> {
    let Problem { payments, tree, .. } = *problem;
    let mut flows = vec![RunningSum::default(); tree.ends().len()];
    let mut pasts = Vec::new();
    let mut carried = vec![0; tree.ends().len()];
    for (payment, _) in payments.iter().zip(accepted).filter(|&(_, &accepted)| accepted) {
        tree.crossed(payment).for_each(|side| carried[side.channel()] += 1);
    }
    for (index, payment) in payments.iter().enumerate().take(wanted.end) {
        if index >= wanted.start {
            pasts.push(tree.crossed(payment).map(|side| (side, flows[side.channel()])).collect::<Vec<_>>());
        }
        for side in tree.crossed(payment).filter(|_| accepted[index]) {
            flows[side.channel()].add(side.signed(payment.amount));
        }
    }
    let weights = problem.weights();
    let mut futures = vec![Future::default(); tree.ends().len()];
    let mut found = Vec::new();
    for (index, payment) in payments.iter().enumerate().skip(wanted.start).rev() {
        if let Some(route) = wanted.contains(&index).then(|| pasts.pop()).flatten() {
            let decision =
                Reversing { problem, payment: index, accepted: accepted[index], carried: &carried, weights: &weights };
            found.push(
                decision.reversed(route.iter().map(|&(side, past)| decision.on(side, past, futures[side.channel()]))),
            );
        }
        for side in tree.crossed(payment).filter(|_| accepted[index]) {
            let (Future { up, down }, amount) = (futures[side.channel()], side.signed(payment.amount));
            futures[side.channel()] =
                Future { up: up.preceded_by(index, amount), down: down.preceded_by(index, -amount) };
        }
    }
    found.reverse();
    found
}

/// The decision to reverse.
struct Reversing<'a> {
    problem: &'a Problem<'a>,
    payment: usize,
    accepted: bool,
    /// How many accepted payments cross each channel.
    carried: &'a [usize],
    weights: &'a [f64],
}

impl Reversing<'_> {
    fn amount(&self) -> f64 {
        self.problem.payments[self.payment].amount
    }

    fn without_dust(&self, change: f64) -> f64 {
        if change.abs() > DUST * self.amount() { change } else { 0.0 }
    }

    fn on(&self, side: Side, past: RunningSum, Future { up, down }: Future) -> Bottleneck {
        let ends = |accepted: bool| {
            let sum = past.sum + if accepted { side.signed(self.amount()) } else { 0.0 };
            (greater(past.high, sum + up.distance), -lesser(past.low, sum - down.distance))
        };
        let (now, then) = (ends(self.accepted), ends(!self.accepted));
        let (own, other) = (then.0 - now.0, then.1 - now.1);
        let drained = if self.accepted { side.opposite() } else { side };
        let (short, reach) = if drained.end() == 0 { (own, up) } else { (other, down) };
        Bottleneck {
            channel: side.channel(),
            funds: self.without_dust(own + other),
            drained: self.problem.tree.network().parties_of(drained)[0],
            short: self.without_dust(short),
            at: reach.at.unwrap_or(self.payment),
        }
    }

    fn reversed(&self, channels: impl Iterator<Item = Bottleneck> + Clone) -> Reversal {
        let costs = self.problem.costs;
        let funds = self.without_dust(channels.clone().map(|channel| channel.funds).sum());
        let alone = channels.clone().filter(|one| self.carried[one.channel] == usize::from(self.accepted));
        let toggled = if costs.optional_channels { alone.count() as isize } else { 0 };
        let opened = if self.accepted { -toggled } else { toggled };
        let weighted = self.without_dust(channels.clone().map(|one| self.weights[one.channel] * one.funds).sum());
        let part = |channel: &Bottleneck| if funds < 0.0 { -channel.funds } else { channel.funds };
        let bottleneck = channels.filter(|channel| part(channel) > 0.0).max_by(|a, b| part(a).total_cmp(&part(b)));
        let (capacity, fee) = (costs.capital * weighted, costs.rejection(&self.problem.payments[self.payment]));
        let rejection = if self.accepted { fee } else { -fee };
        let channels = costs.channel * opened as f64;
        let total = Some(channels + capacity + rejection).filter(|total| total.abs() > DUST * fee).unwrap_or(0.0);
        Reversal { funds, capacity, opened, channels, rejection, total, bottleneck }
    }
}
