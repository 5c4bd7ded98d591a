//! Moves that turn one tree into another, and their prices.
//!
//! A slide takes one end of a channel along a path. Only that path's channels change, each by the flow of
//! the one that slides. In a handover, one end of a channel gives all its other channels to the other end
//! and is left a leaf, as when a cluster gets another middle node. Only that channel changes.

use std::collections::BTreeMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::pricer::{Flow, Pricer, sum_of};
use crate::model::{DirectedChannel, Network, Payment, Tree, sorted_by};

/// With more parties than this, a channel slides only towards those whom its payments concern most.
const MOST_PARTIES_FOR_ALL_MOVES: usize = 48;
const PARTNERS: usize = 4;

/// If `target` is an end of `channel`, the other end hands over to it. Otherwise one end slides
/// to it: the lower end if it is below the channel, else the upper.
#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    pub channel: usize,
    pub target: usize,
    /// To the cost.
    pub added: f64,
}

impl Move {
    /// The party that hands over, unless this is a slide.
    pub fn giver(&self, tree: &Tree) -> Option<usize> {
        let above = tree.parents()[self.channel];
        (self.target == above).then_some(self.channel).or((self.target == self.channel).then_some(above))
    }
}

pub(super) struct Rewiring<'a, 'p> {
    network: Network<'a>,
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
    pub fn new(network: Network<'a>, pricer: &'a mut Pricer<'p>) -> Self {
        let (tree, parties) = (network.tree, network.tree.parties());
        let hasher = BuildHasherDefault::<DefaultHasher>::default();
        let mut hashes: Vec<u64> = (1..parties).map(|party| hasher.hash_one(party)).collect();
        hashes.push(hashes.iter().fold(0, |all, hash| all ^ hash));
        let (mut cuts, mut degrees) = (vec![0; parties], vec![0; parties]);
        for channel in tree.channels() {
            let ancestors = std::iter::successors(Some(channel), |&below| Some(tree.parents()[below]));
            ancestors.take(tree.depth(channel)).for_each(|above| cuts[above] ^= hashes[channel]);
            degrees[channel] += 1;
            degrees[tree.parents()[channel]] += 1;
        }
        let (mut flows, mut own_flows) = (vec![Vec::new(); parties], vec![Vec::new(); parties]);
        for (index, payment) in network.payments.iter().enumerate().filter(|&(index, _)| pricer.lists(&network, index))
        {
            for directed in tree.route(payment) {
                flows[directed.channel].push((index, directed.signed(payment.amount)));
            }
            for (party, paid) in [(payment.from, payment.amount), (payment.to, -payment.amount)] {
                if degrees[party] > 1 {
                    own_flows[party].push((index, paid));
                }
            }
        }
        pricer.work += flows.iter().map(|flow| 4 * (flow.len() as u64 + 1)).sum::<u64>();
        Self { network, pricer, flows, own_flows, hashes, cuts, degrees }
    }

    /// What a channel costs as it is.
    pub fn cost(&mut self, channel: usize) -> f64 {
        self.pricer.price_of_cut(&self.network, self.cuts[channel], || &self.flows[channel])
    }

    pub fn handovers(&mut self, channel: usize) -> Vec<Move> {
        let (above, mut moves) = (self.network.tree.parents()[channel], Vec::new());
        for (giver, target) in [(channel, above), (above, channel)] {
            if self.degrees[giver] > 1 {
                let as_leaf = self.pricer.price_of_cut(&self.network, self.hashes[giver], || &self.own_flows[giver]);
                moves.push(Move { channel, target, added: as_leaf - self.cost(channel) });
            }
        }
        moves
    }

    /// The slides of one channel that are worth pricing.
    pub fn slides(&mut self, channel: usize) -> Vec<Move> {
        let above = self.network.tree.parents()[channel];
        let targets = self.targets(channel).into_iter().filter(|&target| target != channel && target != above);
        targets.map(|target| Move { channel, target, added: self.price_of_slide(channel, target) }).collect()
    }

    fn targets(&mut self, channel: usize) -> Vec<usize> {
        let Network { tree, payments, .. } = self.network;
        if tree.parties() <= MOST_PARTIES_FOR_ALL_MOVES {
            return (0..tree.parties()).collect();
        }
        self.pricer.work += 4 * self.flows[channel].len() as u64;
        let mut volumes = BTreeMap::new();
        for &(index, amount) in &self.flows[channel] {
            for party in [payments[index].from, payments[index].to].into_iter().filter(|&party| party != channel) {
                *volumes.entry(party).or_insert(0.0) += amount.abs();
            }
        }
        let partners = sorted_by(volumes.into_iter().collect(), |&(_, volume): &(usize, f64)| -volume);
        let nearest = partners.iter().take(PARTNERS).map(|&(party, _)| party).chain([tree.parents()[channel]]);
        let mut targets: Vec<usize> = nearest.flat_map(|party| [party, tree.parents()[party]]).collect();
        targets.sort_unstable();
        targets.dedup();
        targets
    }

    fn price_of_slide(&mut self, channel: usize, target: usize) -> f64 {
        let mut added = 0.0;
        for directed in path(self.network.tree, channel, target) {
            let cut = self.cuts[directed.channel] ^ self.cuts[channel];
            let flow = || sum_of(&self.flows[directed.channel], &self.flows[channel], directed.signed(-1.0));
            added += self.pricer.price_of_cut(&self.network, cut, flow) - self.cost(directed.channel);
        }
        added
    }
}

fn is_below(tree: &Tree, mut party: usize, channel: usize) -> bool {
    while tree.depth(party) > tree.depth(channel) {
        party = tree.parents()[party];
    }
    party == channel
}

/// The channels that a slide changes.
fn path(tree: &Tree, channel: usize, target: usize) -> impl Iterator<Item = DirectedChannel> + '_ {
    let (from, to) =
        if is_below(tree, target, channel) { (target, channel) } else { (tree.parents()[channel], target) };
    tree.route(&Payment::new(from, to, 0.0))
}

/// The best moves that can all be made at their prices: slides that share no channel, or handovers that share no party.
pub(super) fn disjoint(tree: &Tree, moves: Vec<Move>) -> Vec<Move> {
    let mut moves = sorted_by(moves, |one| one.added);
    let mut taken = vec![false; tree.parties()];
    moves.retain(|one| {
        let needed: Vec<usize> = match one.giver(tree) {
            Some(giver) => vec![giver, one.target],
            None => path(tree, one.channel, one.target).map(|directed| directed.channel).chain([one.channel]).collect(),
        };
        let free = needed.iter().all(|&place| !taken[place]);
        needed.iter().for_each(|&place| taken[place] |= free);
        free
    });
    moves
}

/// Makes disjoint moves of one kind. `None` if the tree would be too deep.
pub(super) fn rewired(tree: &Tree, moves: &[Move]) -> Option<Tree> {
    let mut heirs: Vec<usize> = (0..tree.parties()).collect();
    for one in moves {
        one.giver(tree).into_iter().for_each(|giver| heirs[giver] = one.target);
    }
    let mut ends: Vec<(usize, usize)> =
        tree.parents().iter().enumerate().map(|(party, &above)| (heirs[party], heirs[above])).collect();
    for one @ &Move { channel, target, .. } in moves {
        let (lower, upper) = &mut ends[channel];
        match one.giver(tree) {
            Some(giver) => (*lower, *upper) = (giver, target),
            None if is_below(tree, target, channel) => *lower = target,
            None => *upper = target,
        }
    }
    let mut neighbours = vec![Vec::new(); tree.parties()];
    for (a, b) in tree.channels().map(|channel| ends[channel]) {
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    let root = heirs[tree.root()?];
    let (mut parent, mut waiting) = (vec![root; tree.parties()], vec![root]);
    while let Some(party) = waiting.pop() {
        for &child in &neighbours[party] {
            if child != parent[party] {
                parent[child] = party;
                waiting.push(child);
            }
        }
    }
    Tree::from_parents(parent).ok()
}
