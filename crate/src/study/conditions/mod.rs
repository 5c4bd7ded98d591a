//! The paper's three clustering conditions, for each cluster of a tree.
//!
//! The last two speak of every subset of a cluster. All subsets are tried where that fits a budget of work;
//! elsewhere a search tries likely ones, and finding nothing proves nothing.

mod check;
mod cluster;
mod subsets;
#[cfg(test)]
mod tests;
mod windows;

use serde::Serialize;

use crate::model::{Traffic, Tree};
use check::Checker;

/// How often a payment may be weighed against a subset: for the whole sequence, and again for the windows.
const BUDGET: usize = 40_000_000;

/// The strength t that the paper's theorem asks of the clusters among so many parties.
pub(crate) fn strength_needed(parties: usize) -> f64 {
    24.0 * (parties as f64).sqrt()
}

/// What is known of a condition. Verdicts are ordered from the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// Every case was checked.
    Holds,
    /// There are too many subsets to check, and those that were tried pass.
    NoViolationFound,
    /// There is a witness against it.
    Fails,
}

/// A case in which a condition fails: `volume` is less than `least_ratio` times `compared_with`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Witness {
    /// The subset S. It is empty for condition 1, which is about the whole cluster.
    pub subset: Vec<String>,
    /// The index, from 0, of the window's first payment.
    pub first: usize,
    /// That of its last.
    pub last: usize,
    /// By condition: the volume inside the cluster; between S and the rest of the cluster; from the rest to S.
    pub volume: f64,
    /// By condition: the volume that enters or leaves the cluster; inside the cluster; from S to the rest.
    pub compared_with: f64,
    /// By condition: 24√p; |S| / 4|C|; 1/3.
    pub least_ratio: f64,
}

/// The outcome for one condition.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Finding {
    /// What is known.
    pub verdict: Verdict,
    /// Present where it fails.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub witness: Option<Witness>,
}

/// The outcomes for one cluster, over the whole sequence or over all windows.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Findings {
    /// The t reached: inside volume over crossing volume, in the worst window. Absent where nothing crosses.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub strength: Option<f64>,
    /// Condition 1: the volume inside is at least 24√p times the volume that crosses.
    pub closed: Finding,
    /// Condition 2: each subset of up to half the cluster trades enough with the rest.
    pub mixed: Finding,
    /// Condition 3: each subset is paid at least a third of what it pays the rest.
    pub balanced: Finding,
}

/// One cluster: an inner node of the tree, with its leaves.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ClusterReport {
    /// The inner node.
    pub middle: String,
    /// How many parties, the inner node included.
    pub size: usize,
    /// The volume of payments within it.
    pub inside: f64,
    /// The volume of payments that enter or leave it.
    pub crossing: f64,
    /// Over all its payments together.
    pub whole: Findings,
    /// A window is any run of its payments with at least this volume: its size times the largest payment.
    pub window_volume: f64,
    /// Over all windows. Absent where its payments are too few to fill one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub windows: Option<Findings>,
}

/// The clustering conditions on a scenario's tree.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Conditions {
    /// The worst of all clusters' verdicts, over the whole sequence and over windows.
    pub verdict: Verdict,
    /// 24√p.
    pub needed: f64,
    /// The least strength of any cluster. Absent where nothing crosses.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub strength: Option<f64>,
    /// How many payments were counted.
    pub payments: usize,
    /// In the order of their inner nodes among the parties.
    pub clusters: Vec<ClusterReport>,
}

impl Conditions {
    /// With the LP's `shares`, applies the paper's relaxations: see [`super::Counted::PartlyAccepted`].
    pub(crate) fn check(traffic: &Traffic, tree: &Tree, shares: Option<&[f64]>) -> Self {
        Self::within_budget(traffic, tree, shares, BUDGET)
    }

    fn within_budget(traffic: &Traffic, tree: &Tree, shares: Option<&[f64]>, budget: usize) -> Self {
        let (clusters, payments) = cluster::split(&traffic.payments, tree, shares);
        let checker = Checker {
            names: &traffic.names,
            needed: strength_needed(traffic.names.len()),
            largest: traffic.payments.iter().map(|payment| payment.amount).fold(0.0, f64::max),
            whole_budget: budget / clusters.len().max(1),
            window_subsets: budget / payments.max(1),
        };
        let clusters: Vec<ClusterReport> = clusters.iter().map(|cluster| checker.report(cluster)).collect();
        let all = || clusters.iter().flat_map(|cluster| [&cluster.whole].into_iter().chain(&cluster.windows));
        let verdicts = all().flat_map(|found| [found.closed.verdict, found.mixed.verdict, found.balanced.verdict]);
        Self {
            verdict: verdicts.max().unwrap_or(Verdict::Holds),
            needed: checker.needed,
            strength: all().filter_map(|found| found.strength).reduce(f64::min),
            payments,
            clusters,
        }
    }
}
