//! What a scenario and a plan are, and the replay that prices any decisions.

mod costs;
mod error;
mod exercise;
mod floats;
mod generator;
mod grid;
mod lanes;
pub(crate) mod limits;
mod order;
mod plan;
mod replay;
mod rows;
mod scenario;
mod topology;
mod traffic;
mod tree;

pub use costs::{CostSettings, Costs};
pub use error::ScenarioError;
pub(crate) use error::readable;
pub use exercise::{Exercise, Task};
pub(crate) use floats::{greater, lesser};
pub use generator::{Amounts, Generator};
pub(crate) use grid::{Grid, quantum};
pub(crate) use lanes::{Crossing, CrossingPlace, Lanes, Routes};
pub(crate) use order::{ranked, sorted_by};
pub use plan::{Bounds, Channel, Cost, PaperFacts, Plan};
pub(crate) use replay::{Funding, Network, RunningSum, net_ranges};
pub(crate) use rows::{CHUNK, Rows, Step};
pub use scenario::{Flip, Method, Scenario, Transaction};
pub use topology::Topology;
pub(crate) use traffic::{Payment, Traffic, TrafficBuilder, YEAR};
pub(crate) use tree::{DirectedChannel, Tree};
