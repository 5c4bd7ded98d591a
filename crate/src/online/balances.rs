//! The funds in a tree's channels, as payments move them.

use std::collections::HashMap;

use super::Prices;
use crate::model::{Channel, DirectedChannel, Funding, Payment, RunningSum, Tree, greater, limits};

/// A payment fits if it overdraws by less than this share of the capacity, which is rounding error.
pub(super) const ROUNDING: f64 = 1e-12;
/// A channel starts as it was left if neither balance differs by more than this share of its capacity.
const UNCHANGED: f64 = 1e-7;

/// What the lower end of a channel holds, and what the upper end does.
pub(super) type Ends = [f64; 2];

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Balances {
    pub tree: Tree,
    /// For each channel, the net flow up it, between the limits that its funds set. Without funds it is closed.
    flows: Vec<RunningSum>,
}

/// What a payment finds in one channel of its route.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Room {
    pub directed: DirectedChannel,
    /// On the payer's side.
    pub balance: f64,
    pub capacity: f64,
}

impl Room {
    pub fn lacks(&self, amount: f64) -> f64 {
        if amount <= self.balance + ROUNDING * self.capacity { 0.0 } else { amount - self.balance }
    }

    /// Whether a refill could make the amount fit.
    pub fn can_hold(&self, amount: f64) -> bool {
        amount <= self.capacity * (1.0 + ROUNDING)
    }
}

impl Balances {
    pub fn new(tree: Tree, funds: impl IntoIterator<Item = Ends>) -> Self {
        let flows = funds.into_iter().map(|[lower, upper]| RunningSum { sum: 0.0, low: -upper, high: lower }).collect();
        Self { tree, flows }
    }

    pub fn of_plan(tree: &Tree, funding: &Funding) -> Self {
        Self::new(tree.clone(), funding.flows.iter().map(|flow| [flow.high, -flow.low]))
    }

    /// Funds channels that go by their parties' names. The fault completes a sentence about whoever chose them.
    pub fn named(tree: Tree, names: &[String], channels: &[Channel]) -> Result<Self, String> {
        let mut funds = vec![None; tree.parties()];
        for ((a, b), channel) in numbered(names, channels)?.into_iter().zip(channels) {
            let named = || format!("the channel between \"{}\" and \"{}\"", channel.a, channel.b);
            let (lower, ends) = match (tree.parents()[a] == b, tree.parents()[b] == a) {
                (true, false) => (a, [channel.balance_a, channel.balance_b]),
                (false, true) => (b, [channel.balance_b, channel.balance_a]),
                _ => return Err(format!("funded {}, which is not in the scenario's tree", named())),
            };
            if let Some(odd) = ends.iter().find(|balance| !(0.0..=limits::LARGEST_FUNDS).contains(balance)) {
                return Err(format!("put {odd:?} in {}; a balance is a finite number, and at least 0", named()));
            } else if funds[lower].replace(ends).is_some() {
                return Err(format!("funded {} twice", named()));
            }
        }
        Ok(Self::new(tree, funds.into_iter().map(Option::unwrap_or_default)))
    }

    pub fn ends(&self, channel: usize) -> Ends {
        let RunningSum { sum, low, high } = self.flows[channel];
        [greater(high - sum, 0.0) + 0.0, greater(sum - low, 0.0) + 0.0]
    }

    pub fn is_open(&self, channel: usize) -> bool {
        self.flows[channel].range() > 0.0
    }

    pub fn locked(&self) -> f64 {
        self.flows.iter().fold(0.0, |sum, flow| sum + flow.range())
    }

    pub fn channel(&self, names: &[String], channel: usize) -> Channel {
        let [balance_a, balance_b] = self.ends(channel);
        Channel::new(&names[channel], &names[self.tree.parents()[channel]], balance_a, balance_b)
    }

    pub fn open_channels(&self, names: &[String]) -> Vec<Channel> {
        self.tree.channels().filter(|&channel| self.is_open(channel)).map(|open| self.channel(names, open)).collect()
    }

    /// These balances in another tree, which may have more parties. Channels that it lacks are closed.
    pub fn carried_to(&self, tree: &Tree) -> Self {
        let joins = |lower: usize, upper: usize| lower != upper && self.tree.parents().get(lower) == Some(&upper);
        let ends = |(lower, &upper): (usize, &usize)| match (joins(lower, upper), joins(upper, lower)) {
            (true, _) => self.ends(lower),
            (_, true) => [self.ends(upper)[1], self.ends(upper)[0]],
            _ => [0.0; 2],
        };
        Self::new(tree.clone(), tree.parents().iter().enumerate().map(ends))
    }

    /// For each channel, whether it must be opened or resized to start like this after `left`.
    pub fn changes_from(&self, left: &Self) -> Vec<bool> {
        let left = left.carried_to(&self.tree);
        let changed = |channel: usize| {
            let (ends, before, slack) =
                (self.ends(channel), left.ends(channel), UNCHANGED * self.flows[channel].range());
            self.is_open(channel) && (0..2).any(|end| (ends[end] - before[end]).abs() > slack)
        };
        (0..self.tree.parties()).map(changed).collect()
    }

    /// What starting a period like this costs in channels, and in capital.
    pub fn outlay(&self, changes: &[bool], prices: &Prices) -> (f64, f64) {
        (prices.channel * changes.iter().filter(|&&changed| changed).count() as f64, prices.capital * self.locked())
    }

    /// Lists a payment's channels from payer to payee: none, if either is not in the tree.
    pub fn route(&self, payment: &Payment, route: &mut Vec<Room>) {
        route.clear();
        if payment.from.max(payment.to) >= self.tree.parties() {
            return;
        }
        let mut summit = 0;
        for directed in self.tree.route(payment) {
            let flow = self.flows[directed.channel];
            let balance = greater(if directed.upward { flow.high - flow.sum } else { flow.sum - flow.low }, 0.0);
            route.insert(summit, Room { directed, balance, capacity: flow.range() });
            summit += usize::from(directed.upward);
        }
    }

    /// Moves funds the way that a payment goes or, for a negative amount, back.
    pub fn shift(&mut self, directed: DirectedChannel, amount: f64) {
        self.flows[directed.channel].sum += directed.signed(amount);
    }
}

/// The parties at the ends of each channel.
pub(super) fn numbered(names: &[String], channels: &[Channel]) -> Result<Vec<(usize, usize)>, String> {
    let numbers: HashMap<&str, usize> = names.iter().map(String::as_str).zip(0..).collect();
    let number = |name: &str| {
        numbers.get(name).copied().ok_or_else(|| format!("gave a channel to \"{name}\", who is not a known party"))
    };
    channels.iter().map(|channel| Ok((number(&channel.a)?, number(&channel.b)?))).collect()
}
