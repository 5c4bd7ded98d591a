use serde::{Deserialize, Serialize};

use super::{ScenarioError, limits};

/// Settings for a seeded network over a scenario's parties, taken in their order.
///
/// The defaults, and the channels that any settings give, are frozen for format version 1.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NetworkGenerator {
    /// How the parties are joined.
    pub shape: Shape,
    /// In a small world or a power law: half as many as a party has channels, on average. It is 2 by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub links: Option<usize>,
    /// The mean capacity, of which each end holds half. Without it, the funds are left to the solver.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacity: Option<f64>,
    /// How capacities are spread. They are equal by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacities: Option<Capacities>,
    /// The same seed gives the same network on every machine. It is 1 by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<u32>,
}

/// A family of networks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Shape {
    /// Each party has a channel to the next, and the last to the first.
    Ring,
    /// Rows and columns, as near to a square as the parties allow.
    Grid,
    /// A ring with channels to the next few, of which about a fifth lead to anyone instead (Watts and Strogatz).
    SmallWorld,
    /// Each party joins earlier ones, in proportion to the channels that they have (Barabási and Albert).
    PowerLaw,
}

/// A distribution of capacities.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Capacities {
    /// All the same.
    Equal,
    /// Evenly from zero to twice the mean.
    Random,
}

impl NetworkGenerator {
    /// A network of this shape, whose funds are left to the solver.
    pub fn new(shape: Shape) -> Self {
        Self { shape, links: None, capacity: None, capacities: None, seed: None }
    }

    pub(crate) fn links(&self) -> usize {
        self.links.unwrap_or(2)
    }

    pub(crate) fn check(&self, parties: usize) -> Result<(), ScenarioError> {
        let needless = |name, expected: &str| Err(ScenarioError::Setting { name, expected: expected.into() });
        if self.capacities.is_some() && self.capacity.is_none() {
            return needless("topology.capacities", "given with topology.capacity, their mean");
        } else if self.links.is_some() && matches!(self.shape, Shape::Ring | Shape::Grid) {
            return needless("topology.links", "left out for a ring or a grid");
        }
        let most_links = (limits::CHANNELS / parties.max(1)).min(limits::LINKS);
        ScenarioError::unless_within("topology.links", self.links() as f64, 1.0, most_links as f64)?;
        ScenarioError::unless_within("topology.capacity", self.capacity.unwrap_or(1.0), 1e-9, 1e77)
    }
}
