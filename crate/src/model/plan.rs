use serde::{Deserialize, Serialize};

use super::{Costs, InterestOver, Method};

/// The channels to open, the funds to lock in each and the payments to reject.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Plan {
    /// The method that decided.
    pub method: Method,
    /// The prices that the plan was made under.
    pub costs: Costs,
    /// Whether any of those is invented: scaled to the payments, since the scenario left it out.
    pub costs_chosen: bool,
    /// Whether rejecting a payment loses its own fee, in place of `fee_rate` and `fee_base`.
    pub own_fees: bool,
    /// The yearly rate that the price of capital comes from, if it comes from one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interest: Option<f64>,
    /// For how long a channel pays that rate. `costs.capital` is what the whole period comes to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interest_over: Option<InterestOver>,
    /// Whether every channel had to be opened, as given funds always are.
    pub connected: bool,
    /// The channels to open. Unless they are given, they join all parties if the plan is `connected`.
    pub channels: Vec<Channel>,
    /// One decision for each payment, in order.
    pub accepted: Vec<bool>,
    /// What the plan costs.
    pub cost: Cost,
    /// What no plan can beat.
    pub bounds: Bounds,
    /// Whether it is proven that no plan on these channels is cheaper.
    pub optimal: bool,
    /// Whether it meets its bound only as far as rounding shows, since the small payments are lost beside the large.
    /// It is then not `optimal`.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub blurred: bool,
    /// For method `paper`: what its analysis speaks of.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub paper: Option<PaperFacts>,
}

/// A channel, with its opening balances.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Channel {
    /// One end: in a tree, the one farther from the root.
    pub a: String,
    /// The other end.
    pub b: String,
    /// What `a` locks.
    pub balance_a: f64,
    /// What `b` locks.
    pub balance_b: f64,
}

impl Channel {
    /// A channel between two parties, with what each locks.
    pub fn new(a: impl Into<String>, b: impl Into<String>, balance_a: f64, balance_b: f64) -> Self {
        Self { a: a.into(), b: b.into(), balance_a, balance_b }
    }
}

/// A cost and its parts.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Cost {
    /// Of opening the channels.
    pub channels: f64,
    /// Of locking their funds.
    pub capacity: f64,
    /// Of the rejected payments.
    pub rejection: f64,
    /// The sum of the three.
    pub total: f64,
}

impl Cost {
    pub(crate) fn new(channels: f64, capacity: f64, rejection: f64) -> Self {
        // Adding zero turns the -0 of an empty sum into 0.
        Self { channels, capacity: capacity + 0.0, rejection: rejection + 0.0, total: channels + capacity + rejection }
    }
}

/// Proven lower bounds on [`Cost::total`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Bounds {
    /// For any decisions on the plan's channels, with its funds if those are given. Unless the plan is `connected`,
    /// it holds on any part of its network too.
    pub this_topology: f64,
    /// For any decisions and funds on any network over the parties: a connected one, if the plan is `connected`.
    pub any_topology: f64,
}

/// The quantities in the paper's theorems, all in units of cost.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct PaperFacts {
    /// The capacity in the solution of the paper's LP.
    pub lp_capacity: f64,
    /// The rejection cost in that solution.
    pub lp_rejection: f64,
    /// The LP's capacity and all reserves.
    pub provisioned: f64,
    /// Drift beyond the cluster reserves, which transport could not move.
    pub top_up: f64,
}
