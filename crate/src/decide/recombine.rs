//! Partition crossover: taking from another plan whichever of its parts are cheaper.
//!
//! The payments on which two plans differ fall into groups that share no lane, so each group can be judged alone.
//! It takes time linear in the crossings, but for sorting.

use petgraph::unionfind::UnionFind;

use crate::model::{Lanes, Routes};

/// No dearer than either.
pub(super) fn recombined(lanes: &Lanes, routes: &Routes, plan: &[bool], other: &[bool]) -> Vec<bool> {
    let differing: Vec<usize> = (0..plan.len()).filter(|&payment| plan[payment] != other[payment]).collect();
    let (mut groups, mut touched) = (UnionFind::<usize>::new(lanes.count()), vec![false; lanes.count()]);
    for route in differing.iter().map(|&payment| routes.of(payment)) {
        for place in route {
            groups.union(route[0].lane(), place.lane());
            touched[place.lane()] = true;
        }
    }
    let groups = groups.into_labeling();
    let group_of = |payment: usize| groups[routes.of(payment)[0].lane()];
    let mut savings = vec![0.0; lanes.count()];
    for lane in lanes.used().filter(|&lane| touched[lane]) {
        savings[groups[lane]] += lanes.lane_cost(lane, plan) - lanes.lane_cost(lane, other);
    }
    for &payment in &differing {
        savings[group_of(payment)] += if other[payment] { 1.0 } else { -1.0 } * lanes.rejections[payment];
    }
    let mut best = plan.to_vec();
    differing.into_iter().filter(|&payment| savings[group_of(payment)] > 0.0).for_each(|payment| best[payment] ^= true);
    best
}
