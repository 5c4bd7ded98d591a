//! Moves that turn one tree into another, priced for fixed decisions.
//!
//! A move slides one end of a channel along a path. A channel's flow depends only on which parties
//! are below it, so only that path's channels change, each by the flow of the one that slides.

use std::collections::BTreeMap;

use crate::model::{DirectedChannel, Network, Payment, RunningSum, Tree};

/// With more parties than this, a channel slides only towards those whom its payments concern most.
const MOST_PARTIES_FOR_ALL_MOVES: usize = 48;
const PARTNERS: usize = 4;

/// One end of `channel` goes to `target`: the lower end if that is below the channel, else the upper.
#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    pub channel: usize,
    pub target: usize,
    /// To the cost.
    pub added: f64,
}

pub(super) struct Rewiring<'a> {
    network: Network<'a>,
    /// Each channel's accepted payments, with their signed amounts.
    flows: Vec<Vec<(usize, f64)>>,
    /// What each channel costs, beyond what every channel does.
    costs: Vec<f64>,
    /// Crossings read so far.
    pub work: u64,
}

impl<'a> Rewiring<'a> {
    pub fn new(network: Network<'a>, accepted: &[bool]) -> Self {
        let mut flows = vec![Vec::new(); network.tree.parties()];
        for (index, payment) in network.payments.iter().enumerate().filter(|&(index, _)| accepted[index]) {
            network
                .tree
                .route(payment)
                .for_each(|directed| flows[directed.channel].push((index, directed.signed(payment.amount))));
        }
        let costs = flows.iter().map(|flow| network.costs.of_range(range_of_sum(flow, &[], 0.0))).collect();
        let work = flows.iter().map(|flow| 4 * (flow.len() as u64 + 1)).sum();
        Self { network, flows, costs, work }
    }

    /// The moves of one channel that are worth pricing.
    pub fn moves(&mut self, channel: usize) -> Vec<Move> {
        let above = self.network.tree.parents()[channel];
        let targets = self.targets(channel).into_iter().filter(|&target| target != channel && target != above);
        targets.map(|target| Move { channel, target, added: self.price(channel, target) }).collect()
    }

    fn targets(&self, channel: usize) -> Vec<usize> {
        let Network { tree, payments, .. } = self.network;
        if tree.parties() <= MOST_PARTIES_FOR_ALL_MOVES {
            return (0..tree.parties()).collect();
        }
        let mut volumes = BTreeMap::new();
        for &(index, amount) in &self.flows[channel] {
            for party in [payments[index].from, payments[index].to].into_iter().filter(|&party| party != channel) {
                *volumes.entry(party).or_insert(0.0) += amount.abs();
            }
        }
        let mut partners: Vec<(usize, f64)> = volumes.into_iter().collect();
        partners.sort_by(|a, b| b.1.total_cmp(&a.1));
        let nearest = partners.iter().take(PARTNERS).map(|&(party, _)| party).chain([tree.parents()[channel]]);
        let mut targets: Vec<usize> = nearest.flat_map(|party| [party, tree.parents()[party]]).collect();
        targets.sort_unstable();
        targets.dedup();
        targets
    }

    fn price(&mut self, channel: usize, target: usize) -> f64 {
        let mut added = 0.0;
        for directed in path(self.network.tree, channel, target) {
            let (flow, sliding) = (&self.flows[directed.channel], &self.flows[channel]);
            added += self.network.costs.of_range(range_of_sum(flow, sliding, directed.signed(-1.0)))
                - self.costs[directed.channel];
            self.work += (1 + flow.len() + sliding.len()) as u64;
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

/// The channels that a move changes.
pub(super) fn path(tree: &Tree, channel: usize, target: usize) -> impl Iterator<Item = DirectedChannel> + '_ {
    let (from, to) =
        if is_below(tree, target, channel) { (target, channel) } else { (tree.parents()[channel], target) };
    tree.route(&Payment::new(from, to, 0.0))
}

/// Makes moves whose channels and paths are disjoint. `None` if the tree would be too deep.
pub(super) fn rewired(tree: &Tree, moves: &[Move]) -> Option<Tree> {
    let mut ends: Vec<(usize, usize)> = tree.parents().iter().copied().enumerate().collect();
    for &Move { channel, target, .. } in moves {
        let (lower, upper) = &mut ends[channel];
        *(if is_below(tree, target, channel) { lower } else { upper }) = target;
    }
    let mut neighbours = vec![Vec::new(); tree.parties()];
    for (a, b) in tree.channels().map(|channel| ends[channel]) {
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    let root = tree.root()?;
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

/// The range of the running sum of one flow plus a multiple of another.
fn range_of_sum(flow: &[(usize, f64)], other: &[(usize, f64)], multiple: f64) -> f64 {
    let (mut running, mut other) = (RunningSum::default(), other.iter().peekable());
    for &(index, amount) in flow {
        while let Some((_, earlier)) = other.next_if(|(other, _)| *other < index) {
            running.add(multiple * earlier);
        }
        running.add(amount + other.next_if(|(other, _)| *other == index).map_or(0.0, |(_, same)| multiple * same));
    }
    other.for_each(|(_, later)| running.add(multiple * later));
    running.range()
}
