//! Which subsets of a cluster to try: all of them, or those that a search suspects.

use std::collections::BinaryHeap;

use super::cluster::{Condition, Cut, Flow, is_inside};
use crate::model::ranked;
use crate::topology::graph::Graph;

/// Every subset, the smaller first, since they make the plainer witnesses.
pub(super) fn every(members: usize) -> impl Iterator<Item = Vec<bool>> {
    let of_size = move |size| (0..1_u32 << members).filter(move |bits| bits.count_ones() == size);
    (1..members as u32).flat_map(of_size).map(move |bits| (0..members).map(|at| bits >> at & 1 == 1).collect())
}

/// The flows inside a small cluster, summed for each payer and payee.
pub(super) fn merged(flows: &[Flow], members: usize) -> Vec<Flow> {
    let pair = |at| Flow::new(at / members, at % members, 0.0);
    let mut sums: Vec<Flow> = (0..members * members).map(pair).collect();
    flows
        .iter()
        .filter(|flow| is_inside(flow))
        .for_each(|flow| sums[flow.from * members + flow.to].amount += flow.amount);
    sums.retain(|sum| sum.amount > 0.0);
    sums
}

/// The worst single member, and the worst first part of the members in each of a few orders, worst first. O(n log n).
pub(super) fn suspects(condition: Condition, flows: &[Flow], members: usize) -> Vec<Vec<bool>> {
    let flows: Vec<Flow> = flows.iter().copied().filter(is_inside).collect();
    let inside = flows.iter().map(|flow| flow.amount).sum();
    let mut alone = vec![Cut { inside, ..Cut::default() }; members];
    for flow in &flows {
        alone[flow.from].out += flow.amount;
        alone[flow.to].back += flow.amount;
    }
    let margin = |cut: Cut, size: usize| {
        let margin = condition.comparison(cut).ratio().zip(condition.least_ratio(size, members));
        margin.map_or(f64::INFINITY, |(ratio, least)| ratio / least)
    };
    let subset = |chosen: &[usize]| {
        let mut subset = vec![false; members];
        chosen.iter().for_each(|&member| subset[member] = true);
        subset
    };
    let worst_part = |order: &[usize]| {
        let margins = cuts_along(order, &flows, inside).zip(1..).map(|(cut, size)| (margin(cut, size), size));
        let (margin, size) = margins.min_by(|a, b| a.0.total_cmp(&b.0)).expect("a cluster has a member");
        (margin, subset(&order[..size]))
    };
    let margins: Vec<f64> = alone.iter().map(|&cut| margin(cut, 1)).collect();
    let worst_first = ranked(&margins);
    let single = (margins[worst_first[0]], subset(&worst_first[..1]));
    let grown = closest_first(&flows, members, worst_first[0]);
    let shrunk: Vec<usize> = grown.iter().rev().copied().collect();
    let (margins, subsets): (Vec<f64>, Vec<Vec<bool>>) =
        [single, worst_part(&worst_first), worst_part(&grown), worst_part(&shrunk)].into_iter().unzip();
    ranked(&margins).into_iter().map(|at| subsets[at].clone()).collect()
}

/// The cut of the first member, of the first two, and so on.
fn cuts_along(order: &[usize], flows: &[Flow], inside: f64) -> impl Iterator<Item = Cut> {
    let mut place = vec![0; order.len()];
    order.iter().enumerate().for_each(|(at, &member)| place[member] = at);
    let mut changes = vec![Cut::default(); order.len()];
    for flow in flows {
        let (from, to) = (place[flow.from], place[flow.to]);
        if from < to {
            changes[from].out += flow.amount;
            changes[to].out -= flow.amount;
        } else {
            changes[to].back += flow.amount;
            changes[from].back -= flow.amount;
        }
    }
    changes.into_iter().scan(Cut { inside, ..Cut::default() }, |cut, change| {
        (cut.out, cut.back) = (cut.out + change.out, cut.back + change.back);
        Some(*cut)
    })
}

/// Grows a group from one member, always by whoever has the largest share of their trade with it.
fn closest_first(flows: &[Flow], members: usize, seed: usize) -> Vec<usize> {
    let graph = Graph::new(members, flows.iter().map(|flow| (flow.from, flow.to, flow.amount)));
    let (mut order, mut taken, mut pull) = (Vec::new(), vec![false; members], vec![0.0; members]);
    // The bits of floats that are not negative sort as the floats do.
    let mut waiting: BinaryHeap<(u64, usize)> =
        (0..members).map(|member| (u64::from(member == seed), member)).collect();
    while let Some((_, member)) = waiting.pop() {
        if std::mem::replace(&mut taken[member], true) {
            continue;
        }
        order.push(member);
        for (other, amount) in graph.neighbours(member).filter(|&(other, _)| !taken[other]) {
            pull[other] += amount / graph.degrees[other];
            waiting.push((f64::to_bits(pull[other]), other));
        }
    }
    order
}
