//! A plan on any network, in the solvers' terms.

use crate::model::{Balances, Cost, Costs, Funding, Network, Payment, Problem};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Candidate {
    pub network: Network,
    pub balances: Balances,
    /// Whether channels without funds are open too.
    pub opens_all: bool,
    pub accepted: Vec<bool>,
    pub cost: Cost,
}

/// Payments with their prices, on a network where all channels pay the whole price of capital.
#[derive(Clone, Copy)]
pub(crate) struct Demand<'a> {
    pub payments: &'a [Payment],
    pub costs: Costs,
}

impl Demand<'_> {
    pub fn fees(&self) -> Vec<f64> {
        self.payments.iter().map(|payment| self.costs.rejection(payment)).collect()
    }

    pub fn lost(&self, accepted: &[bool]) -> f64 {
        self.costs.lost(self.payments, accepted)
    }

    /// The price of capital, or a little more where that is all but free, since the searches count in funds.
    pub fn unit_price(&self) -> f64 {
        let volume: f64 = self.payments.iter().map(|payment| payment.amount).sum();
        let at_stake = self.fees().iter().sum::<f64>() + self.costs.channel;
        self.costs.capital.max(1e-9 * at_stake / volume).max(1e-200)
    }

    pub fn priced(&self, network: Network, balances: Balances, accepted: Vec<bool>) -> Candidate {
        let Costs { channel, capital, optional_channels, .. } = self.costs;
        let opened = network.channels().filter(|&it| !optional_channels || balances.is_funded(it)).count();
        let cost = Cost::new(channel * opened as f64, capital * balances.locked(), self.lost(&accepted));
        Candidate { network, balances, opens_all: !optional_channels, accepted, cost }
    }
}

impl Candidate {
    pub fn on_tree(problem: &Problem, funding: &Funding, accepted: Vec<bool>) -> Self {
        let (network, opens_all) = (problem.tree.network().clone(), !problem.costs.optional_channels);
        Self { network, balances: funding.balances(), opens_all, accepted, cost: funding.cost }
    }

    pub fn is_open(&self, channel: usize) -> bool {
        self.opens_all || self.balances.is_funded(channel)
    }

    /// Keeps the cheaper of the two, and tells whether that is the other.
    pub fn improve(&mut self, other: Self) -> bool {
        let is_cheaper = other.cost.total < self.cost.total;
        if is_cheaper {
            *self = other;
        }
        is_cheaper
    }
}

pub(super) fn kept<'a, T>(items: &'a [T], flags: &'a [bool]) -> impl Iterator<Item = &'a T> {
    items.iter().zip(flags).filter_map(|(item, &is_kept)| is_kept.then_some(item))
}

/// From a decision for each payment that was kept to one for each of all.
pub(super) fn widened(accepted: &[bool], kept: &[bool]) -> Vec<bool> {
    let mut accepted = accepted.iter();
    kept.iter().map(|&is_kept| is_kept && accepted.next() == Some(&true)).collect()
}
