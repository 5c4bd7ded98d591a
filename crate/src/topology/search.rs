//! The search behind topology `auto`.
//!
//! It descends by the moves that save: once under the decisions that each start came with, and once with
//! each channel priced alone, which owes nothing to the start. A quick plan then judges where that has led.
//! A small scenario goes on with a best-first search, in which each tree gets decisions made for it.
//! All have budgets of work.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::pricer::{Pricer, Pricing};
use super::rewire::{Rewire, Rewiring, disjoint, rewired};
use crate::model::tolerance::DUST;
use crate::model::{Priced, Problem, Tree, sorted_by};

/// Crossings that a descent may read, and more for each payment.
const DESCENT_WORK: f64 = 2e8;
const WORK_FOR_A_PAYMENT: f64 = 500.0;
const MOST_SWEEPS: usize = 60;
/// A rejection often relieves several channels, so each bears only a part of its fee. Which part suits is not known.
const FEE_SHARES: [f64; 2] = [0.25, 0.5];
/// The best-first search judges this many trees over the number of payments, if that is enough to matter.
const JUDGED_PAYMENTS: f64 = 2e4;
const FEWEST_JUDGED: usize = 8;
const MOST_PARTIES_TO_JUDGE: usize = 200;

#[derive(Clone, PartialEq)]
pub(crate) struct Design {
    pub tree: Tree,
    pub accepted: Vec<bool>,
}

pub(crate) struct Search<'a> {
    pub priced: Priced<'a>,
    pub effort: f64,
    /// A party that must stay the root.
    pub centre: Option<usize>,
    /// Makes quick decisions for a new tree.
    pub draft: &'a dyn Fn(&Problem) -> Vec<bool>,
    /// Improves decisions for a tree that has changed a little.
    pub redecide: &'a dyn Fn(&Problem, &[bool]) -> Vec<bool>,
    /// The total of some decisions, but for a constant.
    pub cost: &'a dyn Fn(&Problem, &[bool]) -> f64,
}

impl Search<'_> {
    /// Up to two designs that are worth planning in full, and are not among the starts. There must be a start.
    pub fn run(&self, starts: &[Design], progress: &mut dyn FnMut(f64)) -> Vec<Design> {
        let budget = (self.effort * JUDGED_PAYMENTS / self.priced.payments.len().max(FEWEST_JUDGED) as f64) as usize;
        let small = budget >= FEWEST_JUDGED && starts[0].tree.parties() <= MOST_PARTIES_TO_JUDGE;
        let drafting = if small { 0.2 } else { 1.0 };
        let fitted: Vec<Design> = starts.iter().map(|start| self.fitted(start.clone())).collect();
        let drafted = self.drafted(starts, &mut |done| progress(drafting * done));
        let groups = if small {
            let mut judged = [fitted, drafted].concat();
            self.best_first(&mut judged, budget, &mut |done| progress(drafting + (1.0 - drafting) * done));
            vec![judged]
        } else {
            // Quick decisions are dearer than a start's, so only full plans can choose between the two kinds.
            vec![fitted, drafted]
        };
        let cheapest = |group: Vec<Design>| sorted_by(group, |design| self.cost(design)).into_iter().next();
        groups.into_iter().filter_map(cheapest).filter(|design| !starts.contains(design)).collect()
    }

    fn cost(&self, design: &Design) -> f64 {
        (self.cost)(&self.priced.on(&design.tree), &design.accepted)
    }

    /// The design with its tree fitted to its decisions.
    fn fitted(&self, Design { tree, accepted }: Design) -> Design {
        Design { tree: self.descend(tree, &mut Pricer::new(Pricing::Funding(&accepted))), accepted }
    }

    /// The new trees that pricing channels alone leads to, each with a quick plan.
    fn drafted(&self, starts: &[Design], progress: &mut dyn FnMut(f64)) -> Vec<Design> {
        let mut seen: Vec<Tree> = starts.iter().map(|start| start.tree.clone()).collect();
        let (counted, mut designs) = (self.within_reach(starts), Vec::new());
        for (done, fee_share) in FEE_SHARES.into_iter().enumerate() {
            let mut pricer = Pricer::new(Pricing::Alone(&counted, fee_share));
            for start in starts {
                let tree = self.descend(start.tree.clone(), &mut pricer);
                if !seen.contains(&tree) {
                    seen.push(tree.clone());
                    designs.push(self.fitted(Design { accepted: (self.draft)(&self.priced.on(&tree)), tree }));
                }
            }
            progress((done + 1) as f64 / FEE_SHARES.len() as f64);
        }
        designs
    }

    /// Leaves out the payments that dwarf the funded channels on their routes. They would be rejected on any
    /// tree, and counting their fees for each channel would only favour the trees that shorten their routes.
    fn within_reach(&self, starts: &[Design]) -> Vec<bool> {
        let mut within = vec![false; self.priced.payments.len()];
        for Design { tree, accepted } in starts {
            let flows = self.priced.on(tree).replay(accepted).flows;
            for (payment, within) in self.priced.payments.iter().zip(&mut within) {
                let widest = tree.crossed(payment).map(|side| flows[side.channel()].range()).fold(0.0, f64::max);
                *within |= widest == 0.0 || payment.amount <= widest;
            }
        }
        within
    }

    /// Sweeps of handovers and of slides take turns, until neither saves.
    fn descend(&self, mut tree: Tree, pricer: &mut Pricer) -> Tree {
        let allowed = (DESCENT_WORK + WORK_FOR_A_PAYMENT * self.priced.payments.len() as f64) * self.effort.max(0.02);
        let (end, mut idle) = (pricer.work + allowed as u64, 0);
        for sweep in 0..2 * MOST_SWEEPS {
            if idle == 2 || pricer.work >= end {
                break;
            }
            let mut rewiring = Rewiring::new(self.priced.on(&tree), pricer);
            let least_saving = DUST * tree.network().channels().map(|channel| rewiring.cost(channel)).sum::<f64>();
            let mut moves = Vec::new();
            for channel in tree.network().channels() {
                // Handovers are cheap, and come first, so even the largest scenario gets a sweep of them.
                if sweep % 2 == 0 {
                    moves.extend(self.handovers(&mut rewiring, &tree, channel));
                } else if rewiring.pricer.work < end {
                    moves.extend(rewiring.slides(channel).into_iter().filter(|one| one.added < 0.0));
                }
            }
            moves.retain(|one| -one.added > least_saving);
            let next = if moves.is_empty() { None } else { rewired(&tree, &disjoint(&tree, moves)) };
            match next.filter(|next| super::check_size(self.priced.payments, next).is_ok()) {
                Some(next) => (tree, idle) = (next, 0),
                None => idle += 1,
            }
        }
        tree
    }

    fn handovers(&self, rewiring: &mut Rewiring, tree: &Tree, channel: usize) -> Vec<Rewire> {
        let mut moves = rewiring.handovers(channel);
        moves.retain(|one| one.giver(tree) != self.centre);
        moves
    }

    fn best_first(&self, judged: &mut Vec<Design>, budget: usize, progress: &mut dyn FnMut(f64)) {
        let mut seen: BTreeSet<Vec<usize>> = judged.iter().map(|design| design.tree.parents().to_vec()).collect();
        // By the cost under the decisions of the tree that they come from. Positive floats order as their bits do.
        let mut waiting = BinaryHeap::new();
        for index in 0..budget {
            while index == judged.len() {
                let Some(Reverse((_, from, channel, target))) = waiting.pop() else { return };
                let from: &Design = &judged[from];
                let next = rewired(&from.tree, &[Rewire { channel, target, added: 0.0 }])
                    .filter(|tree| seen.insert(tree.parents().to_vec()));
                let next = next.map(|tree| Design { tree, accepted: from.accepted.clone() });
                judged.extend(next);
            }
            judged[index].accepted = (self.redecide)(&self.priced.on(&judged[index].tree), &judged[index].accepted);
            let (Design { tree, accepted }, cost) = (&judged[index], self.cost(&judged[index]));
            let mut pricer = Pricer::new(Pricing::Funding(accepted));
            let mut rewiring = Rewiring::new(self.priced.on(tree), &mut pricer);
            for channel in tree.network().channels() {
                let moves = [rewiring.slides(channel), self.handovers(&mut rewiring, tree, channel)].concat();
                for Rewire { channel, target, added } in moves {
                    waiting.push(Reverse(((cost + added).max(0.0).to_bits(), index, channel, target)));
                }
            }
            progress(index as f64 / budget as f64);
        }
    }
}
