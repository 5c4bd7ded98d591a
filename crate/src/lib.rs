//! Designs a payment channel network: its channels, their funds and which payments to reject.
//!
//! Build a [`Scenario`], [`read`] one from a payments file or [`generate()`] one, and [`solve()`] it into a [`Plan`].
//!
//! ```
//! let file = b"from,to,amount\nAna,Ben,10\nBen,Ana,10\nBen,Cai,4\n";
//! let scenario = doublestar::read(file, &Default::default())?.scenario;
//! let plan = doublestar::solve(&scenario)?;
//! assert_eq!(plan.channels.len(), 2);
//! assert!(plan.bounds.this_topology <= plan.cost.total);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// Much of the crate serves only the page, so unused code is looked for with feature `wasm` on.
#![cfg_attr(not(feature = "wasm"), allow(dead_code))]

mod decide;
mod exercise;
mod explain;
mod generate;
mod input;
mod lightning;
mod link;
mod loops;
mod model;
mod network_file;
mod online;
mod prepared;
mod random;
mod relax;
mod solution;
mod solve;
mod statement;
mod study;
#[cfg(test)]
mod testing;
mod topology;
#[cfg(feature = "wasm-boundary")]
mod wasm;

pub use exercise::{ExerciseError, Mark, Marks, mark};
pub use input::{DateOrder, DecimalMark, ReadError, ReadOptions, Reading, read};
pub use lightning::{
    ClusterLink, DegreeBin, LightningError, LightningOptions, LightningStudy, Sampling, SnapshotFormat, UserCluster,
};
pub use link::{LinkError, from_link, to_link};
pub use loops::{Explanation, Shortage, explain, solve};
pub use model::{
    Amounts, Bounds, Capacities, Channel, Cost, CostSettings, Costs, Exercise, Flip, Generator, InterestOver, Method,
    NetworkGenerator, PaperFacts, Plan, Routing, Scenario, ScenarioError, Shape, Task, Topology, Transaction,
};
pub use network_file::{NetworkOptions, read_network};
pub use online::{
    Arrival, Backtest, BacktestCost, BacktestError, BacktestPeriod, BuiltIn, Decision, FirstCome, HeldOut, Hindsight,
    Leg, Outcome, Past, Period, Policy, PolicyError, Prices, Refill, Route, Stretch, Terms, backtest, backtest_with,
    hindsight, run,
};
pub use prepared::generate;
pub use statement::{Account, Carried, ChannelAccount, LeftOut, LeftOutReason, Statement, statement};
pub use study::{
    ClusterReport, Conditions, Counted, Finding, Findings, FundedNetwork, Guarantee, GuaranteeReport,
    NetworkComparison, Ratios, Verdict, Witness, check_guarantee, clustered_example, compare_networks, fund_network,
};
