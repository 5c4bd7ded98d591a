//! Funding by replay: any decisions are feasible once each channel spans its running sum.

use super::{Balances, Cost, Costs, Payment, Purse, Record, Recorder, Traffic, Tree, greater, lesser};

/// A running sum from zero and the extremes that it has reached.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct RunningSum {
    pub sum: f64,
    pub low: f64,
    pub high: f64,
}

impl RunningSum {
    pub fn add(&mut self, amount: f64) {
        self.sum += amount;
        self.low = lesser(self.low, self.sum);
        self.high = greater(self.high, self.sum);
    }

    pub fn range(&self) -> f64 {
        self.high - self.low
    }
}

/// Payments on a tree, with prices: all that a method needs.
#[derive(Clone, Copy)]
pub(crate) struct Problem<'a> {
    pub payments: &'a [Payment],
    pub tree: &'a Tree,
    pub costs: Costs,
    /// The payments' times, where a channel pays interest only over its own use.
    pub use_times: Option<&'a [f64]>,
}

/// The same without the tree, for a search that tries several.
#[derive(Clone, Copy)]
pub(crate) struct Priced<'a> {
    pub payments: &'a [Payment],
    pub costs: Costs,
    pub use_times: Option<&'a [f64]>,
}

impl<'a> Priced<'a> {
    pub fn on(self, tree: &'a Tree) -> Problem<'a> {
        Problem { payments: self.payments, tree, costs: self.costs, use_times: self.use_times }
    }
}

/// The least funds that carry some decisions, and the cost of it all.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Funding {
    /// For each channel, the net flow from its first end. That end locks `high`, and the other `-low`.
    pub flows: Vec<RunningSum>,
    pub cost: Cost,
}

impl Funding {
    pub fn balances(&self) -> Balances {
        self.flows.iter().copied().map(Purse::spanning).collect()
    }
}

impl<'a> Problem<'a> {
    /// Every channel pays the whole price of capital.
    pub fn new(payments: &'a [Payment], tree: &'a Tree, costs: Costs) -> Self {
        Self { payments, tree, costs, use_times: None }
    }

    pub fn priced(&self) -> Priced<'a> {
        Priced { payments: self.payments, costs: self.costs, use_times: self.use_times }
    }

    pub fn replay(&self, accepted: &[bool]) -> Funding {
        self.replay_shares(accepted.iter().map(|&accepted| if accepted { 1.0 } else { 0.0 }))
    }

    /// Funds and prices payments of which only a share, from 0 to 1, is accepted.
    pub fn replay_shares(&self, shares: impl IntoIterator<Item = f64>) -> Funding {
        let mut flows = vec![RunningSum::default(); self.tree.ends().len()];
        let mut rejection = 0.0;
        for (payment, share) in self.payments.iter().zip(shares) {
            rejection += (1.0 - share) * self.costs.rejection(payment);
            for side in self.tree.crossed(payment) {
                flows[side.channel()].add(side.signed(share * payment.amount));
            }
        }
        let capacity = self.costs.capital * self.weighted_funds(&flows);
        let opened = flows.iter().filter(|&&flow| self.opens(flow)).count();
        Funding { flows, cost: Cost::new(self.costs.channel * opened as f64, capacity, rejection) }
    }

    /// The record of some decisions, from the funding that they need.
    pub fn record(&self, accepted: &[bool], funding: &Funding) -> Record {
        let (mut recorder, mut route) = (Recorder::new(self.tree.network().clone(), funding.balances()), Vec::new());
        for (payment, &accepted) in self.payments.iter().zip(accepted) {
            self.tree.route(payment, &mut route);
            recorder.payment(&route, accepted);
        }
        Record { opens_all: !self.costs.optional_channels, ..recorder.record }
    }

    /// The funds for these flows, each channel's counted by its share of the price of capital.
    pub fn weighted_funds(&self, flows: &[RunningSum]) -> f64 {
        flows.iter().zip(self.weights()).map(|(flow, weight)| weight * flow.range()).sum()
    }

    /// Whether a channel with this flow is opened.
    pub fn opens(&self, flow: RunningSum) -> bool {
        !self.costs.optional_channels || flow.range() > 0.0
    }

    /// What every plan pays for channels, whatever it decides.
    pub fn fixed_cost(&self) -> f64 {
        self.costs.of_joining(self.tree.parties())
    }
}

/// For each party, the range of its net balance when every payment is accepted.
pub(crate) fn net_ranges(traffic: &Traffic) -> Vec<f64> {
    net_flows(traffic.names.len(), &traffic.payments).iter().map(RunningSum::range).collect()
}

/// For each party, what it has paid beyond what it has been paid.
pub(crate) fn net_flows(parties: usize, payments: &[Payment]) -> Vec<RunningSum> {
    let mut flows = vec![RunningSum::default(); parties];
    for payment in payments {
        flows[payment.from].add(payment.amount);
        flows[payment.to].add(-payment.amount);
    }
    flows
}
