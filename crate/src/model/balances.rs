//! The funds in a network's channels, as payments move them. Whatever plays payments does it with these.

use super::tolerance::{PRECISION, ROUNDING};
use super::{Channel, Network, RunningSum, Side, greater, lesser};

/// The funds in one channel. It keeps the net flow apart from the limits that the funds set, so that it carries what
/// it was funded for to the last bit.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Purse(RunningSum);

impl Purse {
    /// With what each end holds.
    pub fn new([first, second]: [f64; 2]) -> Self {
        Self(RunningSum { sum: 0.0, low: -second, high: first })
    }

    /// The least funds that carry a flow.
    pub fn spanning(flow: RunningSum) -> Self {
        Self(RunningSum { sum: 0.0, ..flow })
    }

    pub fn holds(self, end: usize) -> f64 {
        let RunningSum { sum, low, high } = self.0;
        // Adding zero turns -0 into 0.
        greater(if end == 0 { high - sum } else { sum - low }, 0.0) + 0.0
    }

    pub fn ends(self) -> [f64; 2] {
        [self.holds(0), self.holds(1)]
    }

    pub fn capacity(self) -> f64 {
        self.0.range()
    }

    /// What an end is short of an amount, unless that is only rounding.
    pub fn lacks(self, end: usize, amount: f64) -> f64 {
        let held = self.holds(end);
        if amount <= held + ROUNDING * self.capacity() { 0.0 } else { amount - held }
    }

    /// Whether a refill could make an amount fit.
    pub fn can_hold(self, amount: f64) -> bool {
        amount <= self.capacity() * (1.0 + ROUNDING)
    }

    /// Moves funds from an end to the other or, for a negative amount, back.
    pub fn pay(&mut self, end: usize, amount: f64) {
        self.0.sum += if end == 0 { amount } else { -amount };
    }
}

/// A purse for each channel of a network.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Balances(pub Vec<Purse>);

impl Balances {
    /// From what each side holds.
    pub fn of_sides(held: &[f64]) -> Self {
        held.chunks(2).map(|ends| Purse::new([ends[0], ends[1]])).collect()
    }

    pub fn by_side(&self) -> Vec<f64> {
        self.0.iter().flat_map(|purse| purse.ends()).collect()
    }

    pub fn holds(&self, side: Side) -> f64 {
        self.0[side.channel()].holds(side.end())
    }

    pub fn pay(&mut self, side: Side, amount: f64) {
        self.0[side.channel()].pay(side.end(), amount);
    }

    /// Like [`Balances::pay`], but a side that pays just what it holds is left with exactly nothing.
    pub fn drain(&mut self, side: Side, amount: f64) {
        if amount != self.holds(side) {
            return self.pay(side, amount);
        }
        let Purse(flow) = &mut self.0[side.channel()];
        flow.sum = if side.end() == 0 { flow.high } else { flow.low };
    }

    pub fn fits(&self, side: Side, amount: f64) -> bool {
        // A vast balance at the other end must not pass for rounding.
        let dust = lesser(ROUNDING * self.0[side.channel()].capacity(), PRECISION * amount);
        amount <= self.holds(side) + dust
    }

    /// Gives a side more, as if it had opened with that.
    pub fn add(&mut self, side: Side, amount: f64) {
        let Purse(flow) = &mut self.0[side.channel()];
        // Dust that it was overdrawn by must not swallow the amount.
        match side.end() {
            0 => flow.high = greater(greater(flow.high, flow.sum) + amount, flow.sum.next_up()),
            _ => flow.low = lesser(lesser(flow.low, flow.sum) - amount, flow.sum.next_down()),
        }
    }

    /// As they were before any payment.
    pub fn opening(&self) -> Self {
        self.0.iter().map(|purse| Purse::spanning(purse.0)).collect()
    }

    pub fn is_funded(&self, channel: usize) -> bool {
        self.0[channel].capacity() > 0.0
    }

    pub fn locked(&self) -> f64 {
        self.0.iter().fold(0.0, |sum, purse| sum + purse.capacity())
    }

    /// The channels that are `wanted`, by their parties' names.
    pub fn named(&self, network: &Network, names: &[String], wanted: impl Fn(usize) -> bool) -> Vec<Channel> {
        let named = |channel: usize| {
            let ([a, b], [balance_a, balance_b]) = (network.ends()[channel], self.0[channel].ends());
            Channel::new(&names[a], &names[b], balance_a, balance_b)
        };
        network.channels().filter(|&channel| wanted(channel)).map(named).collect()
    }

    /// Those that hold funds.
    pub fn funded(&self, network: &Network, names: &[String]) -> Vec<Channel> {
        self.named(network, names, |channel| self.is_funded(channel))
    }
}

impl FromIterator<Purse> for Balances {
    fn from_iter<I: IntoIterator<Item = Purse>>(purses: I) -> Self {
        Self(purses.into_iter().collect())
    }
}
