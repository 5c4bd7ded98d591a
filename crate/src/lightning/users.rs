//! The algorithm of the paper's case study: from the channel graph to a graph of its ordinary users.
//!
//! A user has at most two neighbours, so the work is linear in the pairs that are found.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use serde::Serialize;

use super::LightningError;
use super::snapshot::{Direction, Node, Snapshot};
use crate::topology::graph::Graph;

const MOST_NEIGHBOURS_OF_A_USER: usize = 2;
/// Counted once for each hub that a pair shares.
const MOST_PAIRS: usize = 6_000_000;

/// How many nodes have a degree in some range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DegreeBin {
    /// The lowest degree in the range.
    pub least: usize,
    /// The highest.
    pub most: usize,
    /// How many nodes.
    pub nodes: usize,
}

/// The cheapest fee each way between a node and a neighbour; infinite where there is no direction.
#[derive(Clone, Copy)]
struct Neighbour {
    node: usize,
    to: f64,
    back: f64,
}

/// The largest set of nodes that can all pay each other. Nodes outside it have no neighbours.
pub(super) struct Component(Vec<Vec<Neighbour>>);

impl Component {
    /// With the fees for a payment of `amount` millisatoshis.
    pub fn largest_of(snapshot: &Snapshot, amount: f64) -> Self {
        let ends = snapshot.directions.iter().map(|direction| (direction.from as u32, direction.to as u32));
        let components = kosaraju_scc(&DiGraph::<(), ()>::from_edges(ends));
        // Ties go by key, so that the order of the file does not matter.
        let first_key = |nodes: &[NodeIndex]| nodes.iter().map(|node| &snapshot.nodes[node.index()].key).min();
        let largest = components.iter().min_by_key(|nodes| (std::cmp::Reverse(nodes.len()), first_key(nodes)));
        let mut inside = vec![false; snapshot.nodes.len()];
        for node in largest.into_iter().flatten() {
            inside[node.index()] = true;
        }
        let mut neighbours = vec![Vec::new(); inside.len()];
        for &Direction { from, to, tariff } in snapshot.directions.iter().filter(|d| inside[d.from] && inside[d.to]) {
            let fee = tariff.fee(amount);
            neighbours[from].push(Neighbour { node: to, to: fee, back: f64::INFINITY });
            neighbours[to].push(Neighbour { node: from, to: f64::INFINITY, back: fee });
        }
        let mut place = vec![usize::MAX; inside.len()];
        Self(neighbours.into_iter().map(|parallel| cheapest(parallel, &mut place)).collect())
    }

    fn degrees(&self) -> impl Iterator<Item = usize> {
        self.0.iter().map(Vec::len).filter(|&degree| degree > 0)
    }

    pub fn size(&self) -> usize {
        self.degrees().count()
    }

    /// Ranges double in width: 1, 2, 3 to 4, 5 to 8 and so on.
    pub fn histogram(&self) -> Vec<DegreeBin> {
        let mut bins: Vec<DegreeBin> = Vec::new();
        for degree in self.degrees() {
            let bin = degree.next_power_of_two().ilog2() as usize;
            while bins.len() <= bin {
                let most = 1 << bins.len();
                bins.push(DegreeBin { least: most / 2 + 1, most, nodes: 0 });
            }
            bins[bin].nodes += 1;
        }
        bins
    }

    fn is_user(&self, node: usize) -> bool {
        (1..=MOST_NEIGHBOURS_OF_A_USER).contains(&self.0[node].len())
    }
}

/// Merges the entries for each neighbour. `place` is scratch space, and may hold anything.
fn cheapest(entries: Vec<Neighbour>, place: &mut [usize]) -> Vec<Neighbour> {
    let mut merged: Vec<Neighbour> = Vec::new();
    for entry in entries {
        match merged.get_mut(place[entry.node]).filter(|known| known.node == entry.node) {
            Some(known) => (known.to, known.back) = (known.to.min(entry.to), known.back.min(entry.back)),
            None => {
                place[entry.node] = merged.len();
                merged.push(entry);
            }
        }
    }
    merged
}

/// The users in order of key, and the estimated volume between each pair of them.
pub(super) struct Users {
    pub nodes: Vec<Node>,
    /// For each user, the places of its hubs in `hubs`.
    pub hubs_of: Vec<Vec<usize>>,
    /// The labels of the hubs that have users.
    pub hubs: Vec<String>,
    pub graph: Graph,
    pub pairs: usize,
}

impl Users {
    pub fn of(snapshot: &Snapshot, component: &Component) -> Result<Self, LightningError> {
        let mut users: Vec<usize> = (0..snapshot.nodes.len()).filter(|&node| component.is_user(node)).collect();
        if users.is_empty() {
            let cause: String = match component.size() {
                _ if snapshot.directions.is_empty() => "it has no channel with an enabled policy".into(),
                0 => "no two of its nodes can pay each other both ways".into(),
                size => format!("each of its {size} connected nodes has three or more neighbours, and so is a hub"),
            };
            let advice = snapshot.advice.as_ref().map(|advice| format!(". {advice}")).unwrap_or_default();
            return Err(LightningError::NoUsers(cause + &advice));
        }
        users.sort_by_key(|&node| &snapshot.nodes[node].key);
        let (mut hubs, mut clients) = (Vec::new(), Vec::<Vec<Neighbour>>::new());
        let mut hubs_of = vec![Vec::new(); users.len()];
        // A user's number among the users, and a hub's among the hubs.
        let mut number = vec![usize::MAX; snapshot.nodes.len()];
        for (user, &node) in users.iter().enumerate() {
            number[node] = user;
            for link in component.0[node].iter().filter(|link| !component.is_user(link.node)) {
                if number[link.node] == usize::MAX {
                    number[link.node] = hubs.len();
                    hubs.push(snapshot.nodes[link.node].label());
                    clients.push(Vec::new());
                }
                clients[number[link.node]].push(Neighbour { node: user, ..*link });
                hubs_of[user].push(number[link.node]);
            }
        }
        let pairs_at = |clients: &Vec<Neighbour>| (clients.len() as u64).pow(2) / 2;
        if clients.iter().map(pairs_at).sum::<u64>() > MOST_PAIRS as u64 {
            return Err(LightningError::TooLarge { what: "pairs of users who share a hub", limit: MOST_PAIRS });
        }
        let pairs = price_pairs(component, &users, &number, &clients);
        Ok(Self {
            nodes: users.iter().map(|&node| snapshot.nodes[node].clone()).collect(),
            hubs_of,
            hubs,
            graph: Graph::new(users.len(), pairs.iter().map(|&(a, b, volume)| (a as usize, b as usize, volume))),
            pairs: pairs.len(),
        })
    }
}

/// Each pair of users once, with its volume, in order.
fn price_pairs(
    component: &Component,
    users: &[usize],
    number: &[usize],
    clients: &[Vec<Neighbour>],
) -> Vec<(u32, u32, f64)> {
    let (mut pairs, mut partners) = (Vec::new(), Vec::new());
    let mut fees = vec![f64::INFINITY; users.len()];
    for (user, &node) in users.iter().enumerate() {
        let mut route = |other: usize, fee: f64| {
            if other > user && fee < fees[other] {
                partners.extend(fees[other].is_infinite().then_some(other));
                fees[other] = fee;
            }
        };
        for link in &component.0[node] {
            if component.is_user(link.node) {
                route(number[link.node], link.to.min(link.back));
                continue;
            }
            for client in &clients[number[link.node]] {
                route(client.node, link.to + client.back);
                route(client.node, client.to + link.back);
            }
        }
        // At most two sorted runs, so this is a merge.
        partners.sort();
        for other in partners.drain(..) {
            let fee = std::mem::replace(&mut fees[other], f64::INFINITY);
            pairs.push((user as u32, other as u32, 1.0 / (fee + 1.0)));
        }
    }
    pairs
}
