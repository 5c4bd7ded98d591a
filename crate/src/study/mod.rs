//! The paper's analysis, run on a scenario: its clustering conditions, its guarantees and its LP for any graph.

mod conditions;
mod example;
mod guarantee;
mod networks;

pub(crate) use conditions::strength_needed;
pub use conditions::{ClusterReport, Conditions, Finding, Findings, Verdict, Witness};
pub use example::clustered_example;
#[cfg(feature = "wasm-analysis")]
pub(crate) use guarantee::assess;
pub use guarantee::{Counted, Guarantee, GuaranteeReport, Ratios, check_guarantee};
pub use networks::{FundedNetwork, NetworkComparison, compare_networks, fund_network};
#[cfg(feature = "wasm-analysis")]
pub(crate) use networks::{compare_prepared, excerpt, fund_prepared};
