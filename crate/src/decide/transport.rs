//! The paper's `Transport`: moving reserves within a cluster by changing how much of its payments the LP accepts.
//!
//! Raising the share of a payment moves funds from its payer to its payee, and lowering it moves them
//! back. So reserves travel along augmenting paths, found breadth first, as in Edmonds and Karp's
//! maximum flow. Finding a path is linear in the window's payments.

use std::collections::{BTreeMap, VecDeque};

use super::trace::Transport;
use crate::model::tolerance::DUST;

/// A payment between two members of a cluster.
#[derive(Clone, Copy)]
pub(super) struct Inside {
    pub payment: usize,
    pub from: usize,
    pub to: usize,
    pub amount: f64,
}

#[derive(Clone, Copy)]
struct Arc {
    from: usize,
    to: usize,
    payment: usize,
    amount: f64,
    raises: bool,
}

impl Arc {
    fn room(&self, shares: &[f64]) -> f64 {
        self.amount * if self.raises { 1.0 - shares[self.payment] } else { shares[self.payment] }
    }
}

/// Sends reserves from members who have a surplus to members who lack, as far as the window's payments allow.
/// `inside` are those of the `window` that turn at `node`.
pub(super) fn even_out(
    node: usize,
    window: (usize, usize),
    inside: &[Inside],
    surplus_of: impl Fn(usize) -> f64,
    scale: f64,
    shares: &mut [f64],
) -> Vec<Transport> {
    let (mut residual, mut transports) = (Residual::new(inside, surplus_of, DUST * scale), Vec::new());
    for source in 0..residual.members.len() {
        while residual.surplus[source] > residual.negligible {
            let Some(path) = residual.path_from(source, shares) else { break };
            let sink = path[path.len() - 1].to;
            let wanted = residual.surplus[source].min(-residual.surplus[sink]);
            // As much as the path lets through. A payment that this fills is set exactly, so no dust is left.
            let amount = path.iter().map(|arc| arc.room(shares)).fold(wanted, f64::min);
            for arc in &path {
                let (end, step) = if arc.raises { (1.0, amount) } else { (0.0, -amount) };
                let filled = amount >= arc.room(shares);
                shares[arc.payment] =
                    if filled { end } else { (shares[arc.payment] + step / arc.amount).clamp(0.0, 1.0) };
            }
            residual.surplus[source] -= amount;
            residual.surplus[sink] += amount;
            let via = path.iter().map(|arc| (arc.payment, arc.raises)).collect();
            let [from, to] = [source, sink].map(|member| residual.members[member]);
            transports.push(Transport { node, window, from, to, amount, via });
        }
    }
    transports
}

/// The members who trade in a window, renumbered from 0, and the arcs between them.
struct Residual {
    members: Vec<usize>,
    surplus: Vec<f64>,
    arcs: Vec<Vec<Arc>>,
    negligible: f64,
    /// The arc by which a search reached each member. Marks of a failed search stay: no later one gets through there.
    reached_by: Vec<Option<Arc>>,
}

impl Residual {
    fn new(window: &[Inside], surplus_of: impl Fn(usize) -> f64, negligible: f64) -> Self {
        let (mut numbers, mut members, mut arcs) = (BTreeMap::new(), Vec::new(), Vec::new());
        for &Inside { payment, from, to, amount } in window {
            let [from, to] = [from, to].map(|member| {
                *numbers.entry(member).or_insert_with(|| {
                    members.push(member);
                    arcs.push(Vec::new());
                    members.len() - 1
                })
            });
            arcs[from].push(Arc { from, to, payment, amount, raises: true });
            arcs[to].push(Arc { from: to, to: from, payment, amount, raises: false });
        }
        let surplus = members.iter().map(|&member| surplus_of(member)).collect();
        Self { reached_by: vec![None; members.len()], members, surplus, arcs, negligible }
    }

    fn path_from(&mut self, source: usize, shares: &[f64]) -> Option<Vec<Arc>> {
        let (mut waiting, mut seen) = (VecDeque::from([source]), Vec::new());
        while let Some(member) = waiting.pop_front() {
            for arc in &self.arcs[member] {
                if arc.to == source || self.reached_by[arc.to].is_some() || arc.room(shares) <= self.negligible {
                    continue;
                }
                if self.surplus[arc.to] < -self.negligible {
                    let back = |arc: &Arc| self.reached_by[arc.from].filter(|_| arc.from != source);
                    let mut path: Vec<Arc> = std::iter::successors(Some(*arc), back).collect();
                    path.reverse();
                    seen.into_iter().for_each(|member: usize| self.reached_by[member] = None);
                    return Some(path);
                }
                self.reached_by[arc.to] = Some(*arc);
                seen.push(arc.to);
                waiting.push_back(arc.to);
            }
        }
        None
    }
}
