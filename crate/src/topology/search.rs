//! The search behind topology `auto`.
//!
//! It descends by the moves that save under fixed decisions. A small scenario then gets a
//! best-first search, in which each tree is judged with decisions made for it. Both have budgets of work.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::rewire::{Move, Rewiring, path, rewired};
use crate::model::{Costs, Network, Payment, Tree};

/// Crossings that the descent may read.
const DESCENT_WORK: f64 = 2e8;
const MOST_SWEEPS: usize = 60;
/// The best-first search judges this many trees over the number of payments, if that is enough to matter.
const JUDGED_PAYMENTS: f64 = 2e4;
const FEWEST_JUDGED: usize = 8;
const MOST_PARTIES_TO_JUDGE: usize = 200;
/// A move must save this share of the cost; less may be rounding error.
const LEAST_SAVING: f64 = 1e-9;

#[derive(Clone)]
pub(crate) struct Design {
    pub tree: Tree,
    pub accepted: Vec<bool>,
}

pub(crate) struct Search<'a> {
    pub payments: &'a [Payment],
    pub costs: Costs,
    pub effort: f64,
    /// Improves decisions for a new tree.
    pub redecide: &'a dyn Fn(&Network, &[bool]) -> Vec<bool>,
}

impl Search<'_> {
    /// The cheapest design found. There must be a start.
    pub fn run(&self, starts: &[Design], progress: &mut dyn FnMut(f64)) -> Design {
        let mut judged: Vec<Design> = starts.iter().map(|start| self.descend(start.clone())).collect();
        let budget = (self.effort * JUDGED_PAYMENTS / self.payments.len().max(FEWEST_JUDGED) as f64) as usize;
        if budget >= FEWEST_JUDGED && starts[0].tree.parties() <= MOST_PARTIES_TO_JUDGE {
            self.best_first(&mut judged, budget, progress);
        }
        let cheapest = (0..judged.len()).min_by_key(|&index| self.cost(&judged[index]).to_bits());
        judged.swap_remove(cheapest.unwrap_or(0))
    }

    fn network<'a>(&'a self, tree: &'a Tree) -> Network<'a> {
        Network { payments: self.payments, tree, costs: self.costs }
    }

    fn cost(&self, design: &Design) -> f64 {
        self.network(&design.tree).replay(&design.accepted).cost.total
    }

    fn descend(&self, mut design: Design) -> Design {
        let mut left = (DESCENT_WORK * self.effort.max(0.02)) as u64;
        let least_saving = LEAST_SAVING * self.cost(&design);
        for _ in 0..MOST_SWEEPS {
            let mut rewiring = Rewiring::new(self.network(&design.tree), &design.accepted);
            let mut moves = Vec::new();
            for channel in design.tree.channels() {
                if rewiring.work < left {
                    moves.extend(rewiring.moves(channel).into_iter().filter(|one| -one.added > least_saving));
                }
            }
            left = left.saturating_sub(rewiring.work);
            let moves = disjoint(&design.tree, moves);
            match rewired(&design.tree, &moves).filter(|tree| super::check_size(self.payments, tree).is_ok()) {
                Some(tree) if !moves.is_empty() => design.tree = tree,
                _ => break,
            }
        }
        design
    }

    fn best_first(&self, judged: &mut Vec<Design>, budget: usize, progress: &mut dyn FnMut(f64)) {
        let mut seen: BTreeSet<Vec<usize>> = judged.iter().map(|design| design.tree.parents().to_vec()).collect();
        // By the cost under the decisions of the tree that they come from. Positive floats order as their bits do.
        let mut waiting = BinaryHeap::new();
        for index in 0..budget {
            while index == judged.len() {
                let Some(Reverse((_, from, channel, target))) = waiting.pop() else { return };
                let from: &Design = &judged[from];
                let next = rewired(&from.tree, &[Move { channel, target, added: 0.0 }])
                    .filter(|tree| seen.insert(tree.parents().to_vec()));
                let next = next.map(|tree| Design { tree, accepted: from.accepted.clone() });
                judged.extend(next);
            }
            judged[index].accepted = (self.redecide)(&self.network(&judged[index].tree), &judged[index].accepted);
            let (design, cost) = (&judged[index], self.cost(&judged[index]));
            let mut rewiring = Rewiring::new(self.network(&design.tree), &design.accepted);
            for Move { channel, target, added } in design.tree.channels().flat_map(|channel| rewiring.moves(channel)) {
                waiting.push(Reverse(((cost + added).max(0.0).to_bits(), index, channel, target)));
            }
            progress(index as f64 / budget as f64);
        }
    }
}

/// The best moves that share no channel, and so can all be made at their prices.
fn disjoint(tree: &Tree, mut moves: Vec<Move>) -> Vec<Move> {
    moves.sort_by(|a, b| a.added.total_cmp(&b.added));
    let mut taken = vec![false; tree.parties()];
    moves.retain(|one| {
        let channels = || path(tree, one.channel, one.target).map(|directed| directed.channel).chain([one.channel]);
        let free = channels().all(|channel| !taken[channel]);
        channels().for_each(|channel| taken[channel] |= free);
        free
    });
    moves
}
