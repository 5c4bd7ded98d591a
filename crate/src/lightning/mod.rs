//! The paper's case study: do the ordinary users of the Lightning Network fall into clusters?

mod clusters;
mod error;
mod generated;
mod sample;
mod snapshot;
#[cfg(test)]
mod tests;
mod users;

use serde::Serialize;

pub use clusters::{ClusterLink, UserCluster};
pub use error::LightningError;
pub use sample::Sampling;
use snapshot::Snapshot;
pub use snapshot::SnapshotFormat;
pub use users::DegreeBin;
use users::{Component, Users};

use crate::study::strength_needed;

/// What the case study finds in one snapshot of the network.
///
/// ```
/// use doublestar::{LightningStudy, Sampling};
///
/// let study = LightningStudy::generated(); // or LightningStudy::read(&std::fs::read(path)?)?
/// assert!(study.modularity > 0.5);
/// let scenario = study.sample(&Sampling::default())?;
/// assert_eq!(scenario.transactions.len(), 300);
/// # Ok::<(), doublestar::LightningError>(())
/// ```
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LightningStudy {
    /// Where the network came from.
    pub format: SnapshotFormat,
    /// Nodes in the largest strongly connected component. All else is about these.
    pub component: usize,
    /// Nodes with at most two neighbours.
    pub users: usize,
    /// Pairs of users with a route that is direct or over one hub.
    pub pairs: usize,
    /// The sum over pairs of 1 / (fee + 1), with the fee in millisatoshis.
    pub volume: f64,
    /// Of the clustering.
    pub modularity: f64,
    /// Users who are in no pair, and so in no cluster.
    pub unpaired: usize,
    /// The ratio that the paper's first condition asks of a cluster: 24√p for p users.
    pub needed: f64,
    /// How many clusters reach it.
    pub strong: usize,
    /// How many users those clusters hold.
    pub strong_users: usize,
    /// The largest first.
    pub clusters: Vec<UserCluster>,
    /// Up to 200 pairs of clusters, those with the most volume between them first.
    pub links: Vec<ClusterLink>,
    /// A histogram of the nodes' degrees.
    pub degrees: Vec<DegreeBin>,
    /// What was left out, in words.
    pub notes: Vec<String>,
    #[serde(skip)]
    network: Users,
}

/// The step that a study is about to take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum LightningStage {
    Unpacking,
    Reading,
    Pairing,
    Clustering,
}

impl LightningStudy {
    /// Studies a snapshot file, plain or gzipped, in any [`SnapshotFormat`].
    pub fn read(bytes: &[u8]) -> Result<Self, LightningError> {
        Self::read_reporting(bytes, &mut |_| {})
    }

    /// Studies a made-up network, the same one each time.
    pub fn generated() -> Self {
        Self::of(&generated::snapshot(), &mut |_| {}).expect("the generated network has users")
    }

    pub(crate) fn read_reporting(bytes: &[u8], report: &mut dyn FnMut(LightningStage)) -> Result<Self, LightningError> {
        report(LightningStage::Unpacking);
        let text = crate::input::unpack_text(bytes).map_err(|error| LightningError::Unreadable(error.to_string()))?;
        report(LightningStage::Reading);
        let snapshot = Snapshot::from_json(&text)?;
        drop(text);
        Self::of(&snapshot, report)
    }

    fn of(snapshot: &Snapshot, report: &mut dyn FnMut(LightningStage)) -> Result<Self, LightningError> {
        report(LightningStage::Pairing);
        let component = Component::largest_of(snapshot);
        let network = Users::of(snapshot, &component)?;
        report(LightningStage::Clustering);
        let (users, needed) = (network.nodes.len(), strength_needed(network.nodes.len()));
        let (clusters, links, modularity) = clusters::find(&network, needed);
        Ok(Self {
            format: snapshot.format,
            component: component.size(),
            users,
            pairs: network.pairs,
            volume: network.graph.degrees.iter().sum::<f64>() / 2.0,
            modularity,
            unpaired: users - clusters.iter().map(|cluster| cluster.size).sum::<usize>(),
            needed,
            strong: clusters.iter().filter(|cluster| cluster.strong).count(),
            strong_users: clusters.iter().filter(|cluster| cluster.strong).map(|cluster| cluster.size).sum(),
            clusters,
            links,
            degrees: component.histogram(),
            notes: snapshot.notes(component.size()),
            network,
        })
    }
}
