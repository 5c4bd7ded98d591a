//! A policy of one's own: what it is told, what it answers, and how that reaches the simulator.

use std::collections::BTreeSet;

use petgraph::unionfind::UnionFind;
use serde::Serialize;

use super::funded::numbered;
use super::history::Known;
use super::run::{NumberedPolicy, Outset};
use super::simulator::Room;
use super::{Decision, Funded};
use crate::model::{Channel, Costs, Payment, Tree};

/// Why a policy gives up. The backtest stops, and reports it with the place.
pub type PolicyError = Box<dyn std::error::Error>;

/// A way to run a network without foresight, for [`backtest_with`](crate::backtest_with).
///
/// ```
/// use doublestar::{Arrival, Channel, Decision, Leg, Past, Policy, PolicyError};
///
/// /// Starts every channel with 100 at each end, and accepts what fits.
/// struct Even;
///
/// impl Policy for Even {
///     fn fund(&mut self, past: &Past) -> Result<Vec<Channel>, PolicyError> {
///         Ok(past.tree.iter().map(|channel| Channel::new(&channel.a, &channel.b, 100.0, 100.0)).collect())
///     }
///
///     fn decide(&mut self, payment: &Arrival, route: &[Leg]) -> Result<Decision, PolicyError> {
///         let fits = route.iter().all(|leg| payment.amount <= leg.balance);
///         Ok(if fits { Decision::Accept } else { Decision::Reject })
///     }
/// }
///
/// let scenario = doublestar::generate(&Default::default())?;
/// let result = doublestar::backtest_with(&scenario, None, &mut Even)?;
/// assert!(result.cost.capacity > 0.0);
/// # Ok::<(), PolicyError>(())
/// ```
pub trait Policy {
    /// Chooses the next period's channels and their opening balances. It is called once more after the last payment.
    ///
    /// If the scenario gives a tree, they must be in [`Past::tree`]. If not, they may join any parties of that tree,
    /// but form no cycle.
    fn fund(&mut self, past: &Past) -> Result<Vec<Channel>, PolicyError>;

    /// Decides on a payment. One that has no route of open channels is rejected without asking.
    fn decide(&mut self, payment: &Arrival, route: &[Leg]) -> Result<Decision, PolicyError>;
}

/// What a policy is told before a period.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Past {
    /// All those of the period that has just ended. A policy that wants earlier ones keeps them.
    pub payments: Vec<Arrival>,
    /// A tree over the parties seen so far, with the balances that were left: both 0 in a channel that is not open.
    pub tree: Vec<Channel>,
    /// The channels that are open, with the balances that were left. Starting one like this is free.
    pub open: Vec<Channel>,
    /// What things will cost.
    pub prices: Prices,
}

/// The prices of a period.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Prices {
    /// Of opening or resizing one channel.
    pub channel: f64,
    /// Of locking one unit for a whole period. With interest and periods by count, it is an estimate from the past.
    pub capital: f64,
    /// Of each unit refilled. Without it there are no refills.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refill_rate: Option<f64>,
    /// Of each refill.
    pub refill_base: f64,
}

impl Prices {
    pub(crate) fn refill(&self, amount: f64) -> Option<f64> {
        self.refill_rate.map(|rate| rate * amount + self.refill_base)
    }

    /// For the solvers, on payments whose `fee` is what rejecting them loses.
    pub(crate) fn as_costs(&self) -> Costs {
        Costs { own_fees: true, optional_channels: true, ..Costs::new(self.channel, self.capital, 0.0, 0.0) }
    }
}

/// A payment as a policy sees it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Arrival {
    /// Who pays.
    pub from: String,
    /// Who is paid.
    pub to: String,
    /// How much.
    pub amount: f64,
    /// What rejecting it loses.
    pub fee: f64,
    /// In Unix seconds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<f64>,
}

/// One channel of a payment's route, which runs from payer to payee.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Leg {
    /// The end that the payment leaves.
    pub from: String,
    /// The end that it reaches.
    pub to: String,
    /// What `from` holds.
    pub balance: f64,
    /// What both ends hold together.
    pub capacity: f64,
}

/// Lets a [`Policy`], which knows parties by name, stand in for one that numbers them.
pub(crate) struct ByName<'a> {
    policy: &'a mut dyn Policy,
    names: Vec<String>,
    tree: Tree,
}

impl<'a> ByName<'a> {
    pub fn new(policy: &'a mut dyn Policy) -> Self {
        Self { policy, names: Vec::new(), tree: Tree::default() }
    }

    fn arrival(&self, &Payment { from, to, amount, fee }: &Payment, time: Option<f64>) -> Arrival {
        Arrival { from: self.names[from].clone(), to: self.names[to].clone(), amount, fee, time }
    }
}

impl NumberedPolicy for ByName<'_> {
    fn fund(&mut self, known: &Known, outset: Outset) -> Result<Funded, String> {
        self.names.extend_from_slice(&known.names[self.names.len()..]);
        let arrival = |index: usize| self.arrival(&known.payments[index], known.times.map(|times| times[index]));
        let carried = outset.left.carried_to(outset.tree);
        let past = Past {
            payments: (known.last_start..known.payments.len()).map(arrival).collect(),
            tree: carried.balances.named(outset.tree.network(), known.names, |_| true),
            open: outset.left.open_channels(known.names),
            prices: known.prices,
        };
        let channels = self.policy.fund(&past).map_err(failed)?;
        self.tree = if outset.is_given { outset.tree.clone() } else { spanning(known.names, &channels, outset.tree)? };
        Funded::named(self.tree.clone(), known.names, &channels)
    }

    fn decide(&mut self, payment: &Payment, time: Option<f64>, route: &[Room]) -> Result<Decision, String> {
        let leg = |room: &Room| {
            let [from, to] = self.tree.network().names_of(room.side, &self.names).map(String::from);
            Leg { from, to, balance: room.balance(), capacity: room.purse.capacity() }
        };
        let (payment, route): (_, Vec<Leg>) = (self.arrival(payment, time), route.iter().map(leg).collect());
        self.policy.decide(&payment, &route).map_err(failed)
    }
}

fn failed(error: PolicyError) -> String {
    format!("failed: {error}")
}

/// A tree with the offered one's root that holds the channels. Separate groups of them hang from the root.
fn spanning(names: &[String], channels: &[Channel], offered: &Tree) -> Result<Tree, String> {
    let (network, mut joined, mut seen) = (numbered(names, channels)?, UnionFind::new(names.len()), BTreeSet::new());
    for (&[a, b], channel) in network.ends().iter().zip(channels) {
        // A channel that is listed twice is refused when it is funded.
        if seen.insert((a.min(b), a.max(b))) && !joined.union(a, b) {
            let fault = if a == b { "joins a party to itself" } else { "closes a cycle" };
            return Err(format!("chose a channel between \"{}\" and \"{}\", which {fault}", channel.a, channel.b));
        }
    }
    Tree::spanning(names.len(), offered.root().unwrap_or(0), &mut network.ends().iter().copied())
        .map_err(|error| format!("chose too long a chain: {error}"))
}
