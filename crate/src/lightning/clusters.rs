//! Clusters the users by modularity, and measures each cluster as the paper's table does.

use serde::Serialize;

use super::users::Users;
use crate::model::{ranked, sorted_by};
use crate::random::Random;
use crate::topology::graph::{Clustering, Tally};
use crate::topology::louvain::{louvain, modularity};

const MOST_LINKS: usize = 200;
/// Louvain depends on the order of nodes, so a graph with fewer pairs than this gets several tries.
const PAIRS_TO_TRY: usize = 1_000_000;
const MOST_TRIES: usize = 16;

/// One row of the paper's table.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct UserCluster {
    /// How many users it has.
    pub size: usize,
    /// The volume of pairs within it.
    pub inside: f64,
    /// The volume of pairs with one user in it.
    pub between: f64,
    /// `inside` over `between`; absent where `between` is 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ratio: Option<f64>,
    /// Whether the ratio reaches 24√p.
    pub strong: bool,
    /// The alias of the hub that most of its users have a channel to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hub: Option<String>,
    #[serde(skip)]
    pub(super) members: Vec<usize>,
}

/// The volume between two clusters.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ClusterLink {
    /// The index of one.
    pub a: usize,
    /// The index of the other.
    pub b: usize,
    /// Of the pairs with a user in each.
    pub volume: f64,
}

/// The clusters, largest first; the heaviest links between them; and the modularity.
pub(super) fn find(users: &Users, needed: f64) -> (Vec<UserCluster>, Vec<ClusterLink>, f64) {
    let mut random = Random::new(1);
    let tries = (0..(PAIRS_TO_TRY / users.pairs.max(1)).clamp(1, MOST_TRIES)).map(|_| {
        let clustering = louvain(&users.graph, 1.0, &mut random);
        (modularity(&users.graph, &clustering), clustering)
    });
    let (modularity, clustering) = tries.max_by(|a, b| a.0.total_cmp(&b.0)).expect("there is at least one try");
    let clustering = largest_first(&clustering);
    let coarse = users.graph.contract(&clustering);
    let mut hubs = Tally::new(users.hubs.len());
    let measure = |(cluster, members): (usize, Vec<usize>)| {
        let between = coarse.neighbours(cluster).map(|(_, volume)| volume).sum::<f64>() + 0.0;
        let inside = (coarse.degrees[cluster] - between) / 2.0;
        members.iter().flat_map(|&user| &users.hubs_of[user]).for_each(|&hub| hubs.add(hub, 1.0));
        let hub = hubs.drain().max_by(|a, b| a.1.total_cmp(&b.1).then(b.0.cmp(&a.0)));
        UserCluster {
            size: members.len(),
            inside,
            between,
            ratio: (between > 0.0).then_some(inside / between),
            strong: inside >= needed * between,
            hub: hub.map(|(hub, _)| users.hubs[hub].clone()),
            members,
        }
    };
    let paired = clustering.members().into_iter().enumerate().filter(|&(cluster, _)| coarse.degrees[cluster] > 0.0);
    let clusters: Vec<UserCluster> = paired.map(measure).collect();
    let links: Vec<ClusterLink> = (0..clusters.len())
        .flat_map(|a| coarse.neighbours(a).map(move |(b, volume)| ClusterLink { a, b, volume }))
        .filter(|link| link.a < link.b)
        .collect();
    (clusters, sorted_by(links, |link| -link.volume).into_iter().take(MOST_LINKS).collect(), modularity)
}

/// Users in no pair are clusters of one, and so come last.
fn largest_first(clustering: &Clustering) -> Clustering {
    let sizes: Vec<f64> = clustering.members().iter().map(|members| -(members.len() as f64)).collect();
    let mut of = vec![0; clustering.count];
    for (rank, cluster) in ranked(&sizes).into_iter().enumerate() {
        of[cluster] = rank;
    }
    clustering.then(&Clustering { of, count: clustering.count })
}
