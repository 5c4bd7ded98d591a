use serde::{Deserialize, Serialize};

use super::{ScenarioError, limits};

/// Settings for seeded traffic among clustered parties: a planted partition.
///
/// The defaults, and the payments that any settings give, are frozen for format version 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Generator {
    /// The same seed gives the same payments on every machine.
    pub seed: u32,
    /// How many payments to make.
    pub payments: usize,
    /// How many clusters there are at each level.
    pub clusters: usize,
    /// How many parties each innermost cluster has.
    pub cluster_size: usize,
    /// Levels of clusters: 2 gives divisions made of teams.
    pub depth: usize,
    /// The share of payments that leave their cluster, and of those, the next level, and so on.
    pub crossing: f64,
    /// How amounts are spread.
    pub amounts: Amounts,
    /// The mean amount.
    pub mean_amount: f64,
    /// The share of payments that go from a customer to a cluster's shop.
    pub one_way: f64,
    /// How unevenly active a cluster's parties are: the exponent of Zipf's law, 0 for evenly.
    pub skew: f64,
}

/// A distribution of amounts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Amounts {
    /// All the same.
    Equal,
    /// Evenly from zero to twice the mean.
    Uniform,
    /// Mostly small, some large: the logarithm's deviation is 0.8.
    Lognormal,
    /// Heavy-tailed, with shape 1.5.
    Pareto,
}

impl Default for Generator {
    fn default() -> Self {
        Self {
            seed: 1,
            payments: 300,
            clusters: 4,
            cluster_size: 5,
            depth: 1,
            crossing: 0.15,
            amounts: Amounts::Lognormal,
            mean_amount: 25.0,
            one_way: 0.0,
            skew: 0.0,
        }
    }
}

impl Generator {
    pub(crate) fn check(&self) -> Result<(), ScenarioError> {
        let within = ScenarioError::unless_within;
        let most_parties = limits::PARTIES as f64;
        within("generator.payments", self.payments as f64, 0.0, limits::PAYMENTS as f64)?;
        within("generator.clusters", self.clusters as f64, 1.0, most_parties)?;
        within("generator.cluster_size", self.cluster_size as f64, 2.0, most_parties)?;
        within("generator.depth", self.depth as f64, 1.0, limits::CLUSTER_DEPTH as f64)?;
        within("generator.crossing", self.crossing, 0.0, 1.0)?;
        within("generator.mean_amount", self.mean_amount, 1e-9, 1e77)?;
        within("generator.one_way", self.one_way, 0.0, 1.0)?;
        within("generator.skew", self.skew, 0.0, 4.0)?;
        if self.parties() > limits::PARTIES { Err(ScenarioError::TOO_MANY_PARTIES) } else { Ok(()) }
    }

    pub(crate) fn parties(&self) -> usize {
        self.clusters.saturating_pow(self.depth as u32).saturating_mul(self.cluster_size)
    }
}
