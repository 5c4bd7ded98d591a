//! A tree of stars from nested clusters.
//!
//! A channel's capacity depends only on the set of parties below it, and the part that leads a
//! cluster needs no channel of its own. So the part whose net balance ranges widest should lead.

use super::graph::Clustering;
use crate::model::{RunningSum, ScenarioError, Traffic, Tree};

/// With no `levels` this is a star, and with one a double star.
pub(super) fn star_of_stars(
    traffic: &Traffic,
    levels: &[Clustering],
    centre: Option<usize>,
) -> Result<Tree, ScenarioError> {
    let parties = traffic.names.len();
    let mut parent: Vec<usize> = (0..parties).collect();
    let mut parts = &Clustering::from_labels(parent.clone());
    let mut heads = parent.clone();
    let everyone = Clustering::from_labels(vec![0; parties]);
    for clusters in levels.iter().chain([&everyone]) {
        let mut flows = vec![RunningSum::default(); parts.count];
        for payment in traffic.payments.iter().filter(|payment| parts.of[payment.from] != parts.of[payment.to]) {
            flows[parts.of[payment.from]].add(payment.amount);
            flows[parts.of[payment.to]].add(-payment.amount);
        }
        let mut leaders = vec![(f64::NEG_INFINITY, 0); clusters.count];
        for (&head, running) in heads.iter().zip(&flows) {
            let claim = if Some(head) == centre { f64::INFINITY } else { running.range() };
            let leader = &mut leaders[clusters.of[head]];
            if claim > leader.0 {
                *leader = (claim, head);
            }
        }
        heads.iter().for_each(|&head| parent[head] = leaders[clusters.of[head]].1);
        heads = leaders.into_iter().map(|(_, head)| head).collect();
        parts = clusters;
    }
    Tree::from_parents(parent)
}
