//! Finding clusters in the traffic, and clusters of those.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graph::{Clustering, Graph, Tally};
use super::louvain::{louvain, modularity};
use crate::model::Traffic;
use crate::random::Random;

/// Louvain depends on the order of nodes, so small graphs get several tries.
const MOST_TRIES: usize = 8;
const NODES_FOR_ALL_TRIES: usize = 4000;
const FINER: f64 = 1.4;
const MOST_REFINEMENTS: usize = 16;

/// Partitions of the parties, finest first, each nested in the next. There are at most `depth`.
/// With `count`, the coarsest has that many clusters, the next that many times more, and so on.
/// Idle parties are each alone at every level.
pub(super) fn nested_clusters(traffic: &Traffic, depth: usize, count: Option<usize>) -> Vec<Clustering> {
    let mut levels: Vec<Clustering> = Vec::new();
    let mut current = Clustering::from_labels((0..traffic.names.len()).collect());
    for level in (1..=depth as u32).rev() {
        // Traffic inside a cluster says nothing about which clusters belong together.
        let graph = graph_between(traffic, &current);
        let found = match count {
            Some(count) => exactly(&graph, count.saturating_pow(level)),
            None => most_modular(&graph, 1.0),
        };
        if count.is_none() && !levels.is_empty() && active(&graph, &found) <= 1 {
            break;
        }
        current = current.then(&found);
        levels.push(current.clone());
    }
    // Where there is nothing to join at the top, go on by dividing at the bottom.
    while levels.len() < depth {
        levels.insert(0, divided(traffic, &levels[0]));
    }
    levels
}

fn graph_between(traffic: &Traffic, nodes: &Clustering) -> Graph {
    let edges = traffic.payments.iter().map(|payment| (nodes.of[payment.from], nodes.of[payment.to], payment.amount));
    let graph = Graph::new(nodes.count, edges.filter(|(from, to, _)| from != to));
    // Sums the payments of each pair.
    graph.contract(&Clustering::from_labels((0..nodes.count).collect()))
}

fn divided(traffic: &Traffic, clusters: &Clustering) -> Clustering {
    let members = clusters.members();
    let mut seat = vec![0; clusters.of.len()];
    members.iter().flat_map(|members| members.iter().enumerate()).for_each(|(place, &party)| seat[party] = place);
    let mut edges = vec![Vec::new(); clusters.count];
    for payment in traffic.payments.iter().filter(|payment| clusters.of[payment.from] == clusters.of[payment.to]) {
        edges[clusters.of[payment.from]].push((seat[payment.from], seat[payment.to], payment.amount));
    }
    let (mut labels, mut used) = (seat, 0);
    for (members, edges) in members.iter().zip(edges) {
        let parts = most_modular(&Graph::new(members.len(), edges.into_iter()), 1.0);
        members.iter().zip(&parts.of).for_each(|(&party, part)| labels[party] = used + part);
        used += parts.count;
    }
    Clustering::from_labels(labels)
}

fn most_modular(graph: &Graph, resolution: f64) -> Clustering {
    let mut random = Random::new(0);
    let mut scored = || {
        let clustering = louvain(graph, resolution, &mut random);
        (modularity(graph, &clustering), clustering)
    };
    let tries = (NODES_FOR_ALL_TRIES / graph.nodes().max(1)).min(MOST_TRIES);
    let first = scored();
    (1..tries).map(|_| scored()).fold(first, |best, next| if next.0 > best.0 { next } else { best }).1
}

/// How many clusters have any traffic.
fn active(graph: &Graph, clustering: &Clustering) -> usize {
    graph.contract(clustering).degrees.iter().filter(|&&degree| degree > 0.0).count()
}

/// Finds at least `count` clusters, then merges the smallest into its best neighbour until that many are left.
fn exactly(graph: &Graph, count: usize) -> Clustering {
    let resolutions = std::iter::successors(Some(1.0), |resolution| Some(resolution * FINER)).take(MOST_REFINEMENTS);
    let fine =
        resolutions.map(|resolution| most_modular(graph, resolution)).find(|found| active(graph, found) >= count);
    let fine = fine.unwrap_or_else(|| Clustering::from_labels((0..graph.nodes()).collect()));
    let coarse = graph.contract(&fine);
    let total: f64 = coarse.degrees.iter().sum();
    let mut volumes = coarse.degrees.clone();
    let mut labels: Vec<usize> = (0..coarse.nodes()).collect();
    let mut members: Vec<Vec<usize>> = labels.iter().map(|&cluster| vec![cluster]).collect();
    // A cluster's entry may be out of date, and is then too small. Positive floats order as their bits do.
    let mut smallest: BinaryHeap<_> = labels
        .iter()
        .filter(|&&cluster| volumes[cluster] > 0.0)
        .map(|&cluster| Reverse((volumes[cluster].to_bits(), cluster)))
        .collect();
    let mut links = Tally::new(coarse.nodes());
    while smallest.len() > count {
        let Some(Reverse((listed, cluster))) = smallest.pop() else { break };
        if listed != volumes[cluster].to_bits() {
            smallest.push(Reverse((volumes[cluster].to_bits(), cluster)));
            continue;
        }
        members[cluster]
            .iter()
            .flat_map(|&member| coarse.neighbours(member))
            .for_each(|(other, weight)| links.add(labels[other], weight));
        let gain = |&(other, weight): &(usize, f64)| weight - volumes[cluster] * (volumes[other] / total);
        let next_smallest = smallest.peek().map(|&Reverse((_, other))| (other, 0.0));
        let choices = links.drain().filter(|&(other, _)| other != cluster).chain(next_smallest);
        let Some((host, _)) = choices.max_by(|a, b| gain(a).total_cmp(&gain(b))) else { break };
        volumes[host] += volumes[cluster];
        for member in std::mem::take(&mut members[cluster]) {
            labels[member] = host;
            members[host].push(member);
        }
    }
    fine.then(&Clustering::from_labels(labels))
}
