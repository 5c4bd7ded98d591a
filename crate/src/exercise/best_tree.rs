//! The cheapest of all trees over a few parties, by dynamic programming over their subsets.
//!
//! A channel's funds depend only on the set of parties below it. So the cheapest subtree on a set is that set's own
//! channel, plus the cheapest forest on the set without its top party; and a forest is one subtree and a smaller
//! forest. That takes 3ⁿ steps for n parties, and is repeated for every choice of payments to accept.

use crate::model::{Costs, Payment, Priced, RunningSum, Tree};

/// In steps: about a second's work.
const MOST_WORK: f64 = 2e8;
const MOST_PARTIES: usize = 16;

/// The tree on which the best decisions cost least, and that cost. `None` if there is too much to try.
pub(super) fn best_tree(priced: Priced, parties: usize, may_reject: bool) -> Option<(Tree, f64)> {
    let Priced { payments, costs, .. } = priced;
    let undecided = if may_reject { payments.len() } else { 0 };
    let others = parties as f64 - 1.0;
    let work = (undecided as f64).exp2() * (3f64.powf(others) + others.exp2() * payments.len() as f64);
    if !(1..=MOST_PARTIES).contains(&parties) || work > MOST_WORK {
        return None;
    }
    let (mut table, mut best) = (Table::new(priced, parties), (Vec::new(), f64::INFINITY));
    for rejected in 0..1u32 << undecided {
        let is_rejected = |index: usize| index < undecided && rejected >> index & 1 == 1;
        let those = |wanted: bool| (0..payments.len()).filter(move |&index| is_rejected(index) == wanted);
        let lost: f64 = those(true).map(|index| costs.rejection(&payments[index])).sum();
        if lost >= best.1 {
            continue;
        }
        let accepted: Vec<Payment> = those(false).map(|index| payments[index]).collect();
        let cost = lost + table.fill(&accepted);
        if cost < best.1 {
            best = (table.parents(), cost);
        }
    }
    Some((Tree::from_parents(best.0).ok()?, best.1))
}

/// Indexed by sets of parties, as bits. The last party is the root, and in no set.
struct Table {
    root: usize,
    /// The prices of the channel above it.
    costs: Vec<Costs>,
    /// The least cost of a subtree with its channel, and its top party.
    subtree: Vec<(f64, usize)>,
    /// The least cost of some subtrees, and the one that holds the set's first party.
    forest: Vec<(f64, usize)>,
}

impl Table {
    fn new(priced: Priced, parties: usize) -> Self {
        let costs = |set: usize| {
            let crosses = |paid: &Payment| (set >> paid.from ^ set >> paid.to) & 1 == 1;
            let used = priced.payments.iter().position(crosses).zip(priced.payments.iter().rposition(crosses));
            priced.costs.weighted(priced.weight(used))
        };
        let sets = vec![(0.0, 0); 1 << (parties - 1)];
        Self { root: parties - 1, costs: (0..sets.len()).map(costs).collect(), subtree: sets.clone(), forest: sets }
    }

    /// The least cost of carrying these payments.
    fn fill(&mut self, payments: &[Payment]) -> f64 {
        let least = |best: (f64, usize), other: (f64, usize)| if other.0 < best.0 { other } else { best };
        for set in 1..self.forest.len() {
            let (costs, mut flow) = (self.costs[set], RunningSum::default());
            for paid in payments {
                flow.add(paid.amount * ((set >> paid.from & 1) as f64 - (set >> paid.to & 1) as f64));
            }
            let channel = costs.channel - costs.opening() + costs.of_range(flow.range());
            let tops = (0..self.root).filter(|top| set >> top & 1 == 1);
            self.subtree[set] =
                tops.map(|top| (channel + self.forest[set ^ 1 << top].0, top)).fold((f64::INFINITY, 0), least);
            let rest = set & (set - 1);
            let remainders = std::iter::successors(Some(rest), |&left| (left > 0).then(|| (left - 1) & rest));
            self.forest[set] = remainders
                .map(|left| (self.subtree[set ^ left].0 + self.forest[left].0, set ^ left))
                .fold((f64::INFINITY, 0), least);
        }
        self.forest[self.forest.len() - 1].0
    }

    fn parents(&self) -> Vec<usize> {
        let mut parent = vec![self.root; self.root + 1];
        let mut waiting = vec![(self.forest.len() - 1, self.root)];
        while let Some((set, above)) = waiting.pop() {
            if set > 0 {
                let first = self.forest[set].1;
                let top = self.subtree[first].1;
                parent[top] = above;
                waiting.extend([(set ^ first, above), (first ^ 1 << top, top)]);
            }
        }
        parent
    }
}
