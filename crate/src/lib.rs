//! Designs a payment channel network: its channels, their funds and which payments to reject.

// Much of the crate serves only the page, so unused code is looked for with feature `wasm` on.
#![cfg_attr(not(feature = "wasm"), allow(dead_code))]

mod decide;
mod explain;
mod generate;
mod input;
mod lightning;
mod link;
mod model;
mod packed;
mod random;
mod relax;
mod solution;
mod solve;
mod study;
#[cfg(test)]
mod testing;
mod topology;
#[cfg(feature = "wasm-core")]
mod wasm;

pub use input::*;
pub use lightning::*;
pub use link::*;
pub use model::{
    Amounts, Bounds, Channel, Cost, CostSettings, Costs, Flip, Generator, Method, PaperFacts, Plan, Scenario,
    ScenarioError, Topology, Transaction,
};
pub use packed::generate;
pub use solve::solve;
pub use study::*;
