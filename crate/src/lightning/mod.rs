//! The paper's case study: do the ordinary users of the Lightning Network fall into clusters?

mod clusters;
mod error;
mod generated;
mod options;
mod sample;
mod snapshot;
#[cfg(test)]
mod tests;
mod users;

use std::io::Read;

use serde::Serialize;

pub use clusters::{ClusterLink, UserCluster};
pub use error::LightningError;
pub(crate) use generated::snapshot as generated_snapshot;
pub use options::LightningOptions;
pub use sample::Sampling;
pub(crate) use snapshot::Snapshot;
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
    /// For gossip, the moment that was studied, in Unix seconds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<i64>,
    /// The payment that channels were priced for, in millisatoshis.
    pub amount: f64,
    /// The enabled directions of channels, in the whole snapshot.
    pub directions: usize,
    /// Those whose minimum or maximum rules out the amount; absent where the file states no minimum.
    /// As in the paper, they are used all the same.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refusing: Option<usize>,
    /// Nodes in the largest strongly connected component. All that follows is about these.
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
    Pairing,
    Clustering,
}

impl LightningStudy {
    /// Studies a file in any [`SnapshotFormat`]: plain, or packed with gzip or bzip2.
    pub fn read(bytes: &[u8]) -> Result<Self, LightningError> {
        Self::from_reader(bytes, &LightningOptions::default())
    }

    /// Like [`read`](Self::read), with options. Gossip is read as it comes, so it may be far larger than memory.
    /// To follow progress or to cancel, pass a reader that counts or fails.
    ///
    /// ```no_run
    /// let mut options = doublestar::LightningOptions::default();
    /// options.at = Some("2023-09-24".into());
    /// let archive = std::fs::File::open("gossip-20230924.gsp.bz2")?;
    /// let study = doublestar::LightningStudy::from_reader(archive, &options)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_reader(mut file: impl Read, options: &LightningOptions) -> Result<Self, LightningError> {
        Self::of(&Snapshot::read(&mut file, options)?, options, &mut |_| {})
    }

    /// Studies a made-up network, the same one each time.
    pub fn generated() -> Self {
        Self::of(&generated_snapshot(), &LightningOptions::default(), &mut |_| {})
            .expect("the generated network has users")
    }

    pub(crate) fn of(
        snapshot: &Snapshot,
        options: &LightningOptions,
        report: &mut dyn FnMut(LightningStage),
    ) -> Result<Self, LightningError> {
        if options.at.is_some() && snapshot.at.is_none() {
            let cause = "this snapshot is of one moment; only gossip has others to choose from (option `at`)";
            return Err(LightningError::Option(cause.into()));
        }
        let amount = options.millisatoshis()?;
        report(LightningStage::Pairing);
        let component = Component::largest_of(snapshot, amount);
        let network = Users::of(snapshot, &component)?;
        report(LightningStage::Clustering);
        let (users, needed) = (network.nodes.len(), strength_needed(network.nodes.len()));
        let (clusters, links, modularity) = clusters::find(&network, needed);
        Ok(Self {
            format: snapshot.format,
            at: snapshot.at,
            amount,
            directions: snapshot.directions.len(),
            refusing: snapshot.refusing(amount),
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
