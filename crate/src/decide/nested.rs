//! The paper's method on any tree: Algorithm 1 on a star, Algorithm 2 on a double star, and deeper.
//!
//! From the root down, each inner node is the middle of a cluster whose members are itself and its
//! children. Payments decided higher up have made the members drift from the LP's path, so transport
//! first evens that out. The payments that turn at the node then form a star, rounded pair by pair.
//! It takes O(crossings × log payments) time, and that of transport.

use std::collections::BTreeMap;

use super::reserves::{ROOT_3, Reserves, Rule, THRESHOLD};
use super::trace::{PaperStep, PaperTrace};
use super::transport::{Inside, even_out};
use crate::model::{PaperFacts, Problem, RunningSum, limits, sorted_by};
use crate::relax::Program;

/// Each member's own cluster reserve, in multiples of M: a window's drift, to either side.
const CLUSTER_RESERVE: f64 = 2.0;

/// A payment as one node sees it.
#[derive(Clone, Copy)]
enum Visit {
    /// It turns here.
    Inside(Inside),
    /// It goes between a member and the world above, so it is decided already.
    Outside { payment: usize, member: usize, outflow: f64 },
}

pub(super) struct Rounding<'a> {
    problem: &'a Problem<'a>,
    lp_shares: &'a [f64],
    trace: &'a mut PaperTrace,
    /// The LP's shares as transport changes them.
    shares: Vec<f64>,
    /// The LP's capacity of the channel above each party, or 0 for the root.
    capacities: Vec<f64>,
    /// The pair and cluster reserves in those channels.
    reserves: Vec<f64>,
    /// Each channel's counts by its weight.
    top_up: f64,
    weights: &'a [f64],
    accepted: Vec<bool>,
}

/// Rounds `lp_shares`, a solution of the paper's LP `program`.
pub(crate) fn round_as_paper(
    problem: &Problem,
    program: &Program,
    lp_shares: &[f64],
    trace: &mut PaperTrace,
) -> (Vec<bool>, PaperFacts) {
    let tree = problem.tree;
    let above = |party: usize| (tree.depth(party) > 0).then(|| tree.channel_above(party));
    let capacity = |party: usize| above(party).map_or(0.0, |channel| program.capacity(channel, lp_shares));
    let mut rounding = Rounding {
        problem,
        lp_shares,
        trace,
        shares: lp_shares.to_vec(),
        capacities: (0..tree.parties()).map(capacity).collect(),
        reserves: vec![0.0; tree.parties()],
        top_up: 0.0,
        weights: &program.lanes.weights,
        accepted: vec![false; lp_shares.len()],
    };
    let mut children = vec![Vec::new(); tree.parties()];
    tree.ends().iter().for_each(|&[child, parent]| children[parent].push(child));
    let inner: Vec<usize> = (0..tree.parties()).filter(|&node| !children[node].is_empty()).collect();
    let at_depth = |depth: usize| inner.iter().copied().filter(move |&node| tree.depth(node) == depth);
    for node in (0..limits::TREE_DEPTH).flat_map(at_depth) {
        // Every payment that crosses a channel of this cluster, in order.
        let mut payments: Vec<usize> = children[node]
            .iter()
            .chain([&node])
            .filter_map(|&member| above(member))
            .flat_map(|channel| program.lanes.lane(channel))
            .map(|crossing| crossing.payment())
            .collect();
        payments.sort_unstable();
        payments.dedup();
        rounding.balance(node, &children[node], &payments);
        rounding.decide(node, &payments);
    }
    rounding.trace.steps = sorted_by(std::mem::take(&mut rounding.trace.steps), |step| step.payment as f64);
    let locking = |funds: &[f64]| {
        let channels = tree.ends().iter().zip(rounding.weights);
        problem.costs.capital * channels.map(|(&[child, _], weight)| weight * funds[child]).sum::<f64>()
    };
    let lp_capacity = locking(&rounding.capacities);
    let facts = PaperFacts {
        lp_capacity: lp_capacity + 0.0,
        lp_rejection: program.lanes.rejection_cost(|payment| lp_shares[payment]) + 0.0,
        provisioned: lp_capacity + locking(&rounding.reserves) + 0.0,
        top_up: problem.costs.capital * rounding.top_up,
    };
    (rounding.accepted, facts)
}

impl Rounding<'_> {
    fn visit(&self, node: usize, payment: usize) -> Visit {
        let tree = self.problem.tree;
        let member_holding = |party: usize| {
            let party = tree.lifted(party, tree.depth(node) + 1);
            (party == node || (tree.depth(party) > tree.depth(node) && tree.parents()[party] == node)).then_some(party)
        };
        let paid = self.problem.payments[payment];
        match (member_holding(paid.from), member_holding(paid.to)) {
            (Some(from), Some(to)) => Visit::Inside(Inside { payment, from, to, amount: paid.amount }),
            (Some(member), None) => Visit::Outside { payment, member, outflow: paid.amount },
            (None, member) => Visit::Outside { payment, member: member.unwrap_or(node), outflow: -paid.amount },
        }
    }

    /// The paper's `BalanceInCluster`. A member's drift is how much more it has paid out than in the LP.
    fn balance(&mut self, node: usize, children: &[usize], payments: &[usize]) {
        let largest = children.iter().chain([&node]).map(|&member| self.capacities[member]).fold(0.0, f64::max);
        let members = children.len() as f64 + 1.0;
        self.transport_by_windows(node, members, largest, payments);
        // The cluster as a whole drifts by as much as the channel above it holds in reserve.
        let reserve = CLUSTER_RESERVE * largest + self.reserves[node] / members;
        for (child, drift) in self.drifts(node, payments).into_iter().filter(|&(member, _)| member != node) {
            self.reserves[child] += reserve;
            self.top_up += self.weights[self.problem.tree.channel_above(child)] * (drift.range() - reserve).max(0.0);
        }
    }

    /// Evens the drift out among the members, each time that payments decided higher up reach the `largest` capacity.
    fn transport_by_windows(&mut self, node: usize, members: f64, largest: f64, payments: &[usize]) {
        let (mut window, mut start, mut volume, mut total) = (Vec::new(), 0, 0.0, 0.0);
        // Decided drift up to the window's end, and from transport in earlier windows.
        let mut owed: BTreeMap<usize, f64> = BTreeMap::new();
        for (position, &payment) in payments.iter().enumerate() {
            match self.visit(node, payment) {
                Visit::Inside(inside) => window.push(inside),
                Visit::Outside { payment, member, outflow } => {
                    *owed.entry(member).or_default() += outflow * self.rounded_by(payment);
                    total += outflow * self.rounded_by(payment);
                    volume += outflow.abs();
                }
            }
            if volume >= largest {
                let surplus = |member: usize| total / members - owed.get(&member).copied().unwrap_or(0.0);
                for transport in even_out(node, (payments[start], payment), &window, surplus, largest, &mut self.shares)
                {
                    *owed.entry(transport.from).or_default() += transport.amount;
                    *owed.entry(transport.to).or_default() -= transport.amount;
                    self.trace.record_transport(transport);
                }
                window.clear();
                (start, volume) = (position + 1, 0.0);
            }
        }
    }

    /// Each member's drift over time, with transport done.
    fn drifts(&self, node: usize, payments: &[usize]) -> BTreeMap<usize, RunningSum> {
        let mut drifts: BTreeMap<usize, RunningSum> = BTreeMap::new();
        for &payment in payments {
            match self.visit(node, payment) {
                Visit::Outside { member, outflow, .. } => {
                    drifts.entry(member).or_default().add(outflow * self.rounded_by(payment))
                }
                Visit::Inside(Inside { from, to, amount, .. }) if self.shares[payment] != self.lp_shares[payment] => {
                    let moved = amount * (self.shares[payment] - self.lp_shares[payment]);
                    drifts.entry(from).or_default().add(moved);
                    drifts.entry(to).or_default().add(-moved);
                }
                Visit::Inside(_) => {}
            }
        }
        drifts
    }

    /// How far a decided payment's share is from the LP's.
    fn rounded_by(&self, payment: usize) -> f64 {
        f64::from(self.accepted[payment]) - self.lp_shares[payment]
    }

    /// Rounds the payments that turn at a node, by Algorithm 1 for each pair of its members.
    fn decide(&mut self, node: usize, payments: &[usize]) {
        let mut pairs = BTreeMap::new();
        for &payment in payments {
            let Visit::Inside(Inside { from, to, amount, .. }) = self.visit(node, payment) else { continue };
            let reserves = pairs.entry((from.min(to), from.max(to))).or_insert_with(|| {
                // The node itself has no channel in its star.
                let children = || [from, to].into_iter().filter(|&member| member != node);
                let capacity = children().map(|child| self.capacities[child]).fold(f64::INFINITY, f64::min);
                children().for_each(|child| self.reserves[child] += ROOT_3 * capacity);
                Reserves::new(capacity)
            });
            let side = usize::from(from > to);
            let held = |reserves: &Reserves| (reserves.held[side], reserves.held[1 - side]);
            let (before, share) = (held(reserves), self.shares[payment]);
            let (rule, undone) = reserves.decide(payment, side, amount, share);
            self.accepted[payment] = rule != Rule::Weak;
            undone.iter().for_each(|&earlier| self.accepted[earlier] = false);
            self.trace.record_step(PaperStep {
                payment,
                node,
                pair: (from, to),
                lp_share: self.lp_shares[payment],
                share,
                capacity: reserves.capacity,
                threshold: THRESHOLD * reserves.capacity,
                before,
                after: held(reserves),
                rule,
                undone,
                undone_at: None,
            });
        }
    }
}
