//! Louvain clustering: move nodes to the neighbouring cluster that raises modularity most,
//! contract the clusters to nodes, and repeat. Each sweep is linear in the edges.

use super::graph::{Clustering, Graph, Tally};
use crate::random::Random;

const MOST_SWEEPS: usize = 30;
/// A sweep that raises modularity by less ends its level.
const LEAST_GAIN: f64 = 1e-7;

/// A `resolution` of 1 is plain modularity; a higher one gives more and smaller clusters.
pub(crate) fn louvain(graph: &Graph, resolution: f64, random: &mut Random) -> Clustering {
    let fine = move_nodes(graph, (0..graph.nodes()).collect(), resolution, random);
    if fine.count == graph.nodes() {
        return fine;
    }
    let merged = fine.then(&louvain(&graph.contract(&fine), resolution, random));
    // Merging can leave single nodes on the wrong side.
    move_nodes(graph, merged.of, resolution, random)
}

fn move_nodes(graph: &Graph, mut labels: Vec<usize>, resolution: f64, random: &mut Random) -> Clustering {
    let total: f64 = graph.degrees.iter().sum();
    let mut volumes = vec![0.0; graph.nodes()];
    for (&label, degree) in labels.iter().zip(&graph.degrees) {
        volumes[label] += degree;
    }
    let mut order: Vec<usize> = (0..graph.nodes()).collect();
    random.shuffle(&mut order);
    let mut links = Tally::new(graph.nodes());
    for _ in 0..MOST_SWEEPS {
        let mut gain = 0.0;
        for &node in &order {
            for (other, weight) in graph.neighbours(node) {
                links.add(labels[other], weight);
            }
            let (home, degree) = (labels[node], graph.degrees[node]);
            volumes[home] -= degree;
            let pull = |cluster: usize, weight: f64| weight - resolution * degree * (volumes[cluster] / total);
            let stay = pull(home, links.get(home));
            let mut best = (home, stay);
            for (cluster, weight) in links.drain() {
                if pull(cluster, weight) > best.1 {
                    best = (cluster, pull(cluster, weight));
                }
            }
            gain += best.1 - stay;
            labels[node] = best.0;
            volumes[best.0] += degree;
        }
        if gain.is_nan() || gain <= LEAST_GAIN * total {
            break;
        }
    }
    Clustering::from_labels(labels)
}

/// The share of weight inside clusters, less the share expected by chance.
pub(crate) fn modularity(graph: &Graph, clustering: &Clustering) -> f64 {
    let total: f64 = graph.degrees.iter().sum();
    let coarse = graph.contract(clustering);
    let excess = |cluster: usize| {
        let leaving: f64 = coarse.neighbours(cluster).map(|(_, weight)| weight).sum();
        let share = coarse.degrees[cluster] / total;
        share - leaving / total - share * share
    };
    if total > 0.0 { (0..coarse.nodes()).map(excess).sum() } else { 0.0 }
}
