//! Moves that turn one tree into another, and their prices.
//!
//! A slide takes one end of a channel along a path. Only that path's channels change, each by the flow of
//! the one that slides. In a handover, one end of a channel gives all its other channels to the other end
//! and is left a leaf, as when a cluster gets another middle node. Only that channel changes.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::pricer::{Flow, Pricer, sum_of};
use crate::model::{Payment, Problem, Side, Tree, sorted_by};

/// With more parties than this, a channel slides only towards those whom its payments concern most.
const MOST_PARTIES_FOR_ALL_MOVES: usize = 48;
const PARTNERS: usize = 4;

/// If `target` is an end of `channel`, the other end hands over to it. Otherwise one end slides
/// to it: the lower end if it is below the channel, else the upper.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rewire {
    pub channel: usize,
    pub target: usize,
    /// To the cost.
    pub added: f64,
}

impl Rewire {
    /// The party that hands over, unless this is a slide.
    pub fn giver(&self, tree: &Tree) -> Option<usize> {
        let [below, above] = tree.ends()[self.channel];
        (self.target == above).then_some(below).or((self.target == below).then_some(above))
    }
}

pub(super) struct Rewiring<'a, 'p> {
    problem: Problem<'a>,
    pub pricer: &'a mut Pricer<'p>,
    /// For each channel.
    flows: Vec<Flow>,
    /// For each party with a channel below it: what it pays.
    own_flows: Vec<Flow>,
    /// A cut's hash is the exclusive or of its parties' hashes. Those of all parties cancel, so either side gives it.
    hashes: Vec<u64>,
    cuts: Vec<u64>,
    degrees: Vec<usize>,
}

impl<'a, 'p> Rewiring<'a, 'p> {
    pub fn new(problem: Problem<'a>, pricer: &'a mut Pricer<'p>) -> Self {
        let (tree, parties) = (problem.tree, problem.tree.parties());
        let hasher = BuildHasherDefault::<DefaultHasher>::default();
        let mut hashes: Vec<u64> = (1..parties).map(|party| hasher.hash_one(party)).collect();
        hashes.push(hashes.iter().fold(0, |all, hash| all ^ hash));
        let (mut cuts, degrees) = (vec![0; tree.ends().len()], tree.degrees());
        for &[party, _] in tree.ends() {
            let ancestors = std::iter::successors(Some(party), |&below| Some(tree.parents()[below]));
            ancestors.take(tree.depth(party)).for_each(|above| cuts[tree.channel_above(above)] ^= hashes[party]);
        }
        let (mut flows, mut own_flows) = (vec![Vec::new(); cuts.len()], vec![Vec::new(); parties]);
        for (index, payment) in problem.payments.iter().enumerate().filter(|&(index, _)| pricer.lists(&problem, index))
        {
            for side in tree.crossed(payment) {
                flows[side.channel()].push((index, side.signed(payment.amount)));
            }
            for (party, paid) in [(payment.from, payment.amount), (payment.to, -payment.amount)] {
                if degrees[party] > 1 {
                    own_flows[party].push((index, paid));
                }
            }
        }
        pricer.work += 4 * (parties + flows.iter().map(Vec::len).sum::<usize>()) as u64;
        Self { problem, pricer, flows, own_flows, hashes, cuts, degrees }
    }

    /// What a channel costs as it is.
    pub fn cost(&mut self, channel: usize) -> f64 {
        self.pricer.price_of_cut(&self.problem, self.cuts[channel], || &self.flows[channel])
    }

    pub fn handovers(&mut self, channel: usize) -> Vec<Rewire> {
        let ([below, above], mut moves) = (self.problem.tree.ends()[channel], Vec::new());
        for (giver, target) in [(below, above), (above, below)] {
            if self.degrees[giver] > 1 {
                let as_leaf = self.pricer.price_of_cut(&self.problem, self.hashes[giver], || &self.own_flows[giver]);
                moves.push(Rewire { channel, target, added: as_leaf - self.cost(channel) });
            }
        }
        moves
    }

    /// The slides of one channel that are worth pricing.
    pub fn slides(&mut self, channel: usize) -> Vec<Rewire> {
        let ends = self.problem.tree.ends()[channel];
        let targets = self.targets(channel).into_iter().filter(|target| !ends.contains(target));
        targets.map(|target| Rewire { channel, target, added: self.price_of_slide(channel, target) }).collect()
    }

    fn targets(&mut self, channel: usize) -> Vec<usize> {
        let Problem { tree, payments, .. } = self.problem;
        if tree.parties() <= MOST_PARTIES_FOR_ALL_MOVES {
            return (0..tree.parties()).collect();
        }
        self.pricer.work += 4 * self.flows[channel].len() as u64;
        let ([below, above], mut volumes) = (tree.ends()[channel], BTreeMap::new());
        for &(index, amount) in &self.flows[channel] {
            for party in [payments[index].from, payments[index].to].into_iter().filter(|&party| party != below) {
                *volumes.entry(party).or_insert(0.0) += amount.abs();
            }
        }
        let partners = sorted_by(volumes.into_iter().collect(), |&(_, volume): &(usize, f64)| -volume);
        let nearest = partners.iter().take(PARTNERS).map(|&(party, _)| party).chain([above]);
        let mut targets: Vec<usize> = nearest.flat_map(|party| [party, tree.parents()[party]]).collect();
        targets.sort_unstable();
        targets.dedup();
        targets
    }

    fn price_of_slide(&mut self, channel: usize, target: usize) -> f64 {
        let mut added = 0.0;
        for side in path(self.problem.tree, channel, target) {
            let cut = self.cuts[side.channel()] ^ self.cuts[channel];
            let flow = || sum_of(&self.flows[side.channel()], &self.flows[channel], side.signed(-1.0));
            added += self.pricer.price_of_cut(&self.problem, cut, flow) - self.cost(side.channel());
        }
        added
    }
}

fn is_below(tree: &Tree, party: usize, channel: usize) -> bool {
    let [below, _] = tree.ends()[channel];
    tree.lifted(party, tree.depth(below)) == below
}

/// The channels that a slide changes.
fn path(tree: &Tree, channel: usize, target: usize) -> impl Iterator<Item = Side> + '_ {
    let [below, above] = tree.ends()[channel];
    let (from, to) = if is_below(tree, target, channel) { (target, below) } else { (above, target) };
    tree.crossed(&Payment::new(from, to, 0.0))
}

/// The best moves that can all be made at their prices: slides that share no channel, or handovers that share no party.
pub(super) fn disjoint(tree: &Tree, moves: Vec<Rewire>) -> Vec<Rewire> {
    let mut moves = sorted_by(moves, |one| one.added);
    let mut taken = vec![false; tree.parties()];
    moves.retain(|one| {
        let needed: Vec<usize> = match one.giver(tree) {
            Some(giver) => vec![giver, one.target],
            None => path(tree, one.channel, one.target).map(|side| side.channel()).chain([one.channel]).collect(),
        };
        let free = needed.iter().all(|&place| !taken[place]);
        needed.iter().for_each(|&place| taken[place] |= free);
        free
    });
    moves
}

/// Makes disjoint moves of one kind. `None` if the tree would be too deep.
pub(super) fn rewired(tree: &Tree, moves: &[Rewire]) -> Option<Tree> {
    let mut heirs: Vec<usize> = (0..tree.parties()).collect();
    for one in moves {
        one.giver(tree).into_iter().for_each(|giver| heirs[giver] = one.target);
    }
    let mut ends: Vec<[usize; 2]> = tree.ends().iter().map(|ends| ends.map(|party| heirs[party])).collect();
    for one @ &Rewire { channel, target, .. } in moves {
        let [lower, upper] = &mut ends[channel];
        match one.giver(tree) {
            Some(giver) => (*lower, *upper) = (giver, target),
            None if is_below(tree, target, channel) => *lower = target,
            None => *upper = target,
        }
    }
    Tree::spanning(tree.parties(), heirs[tree.root()?], &mut ends.into_iter()).ok()
}
