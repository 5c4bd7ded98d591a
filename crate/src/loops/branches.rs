//! A network as its core, which holds all its loops, and the branches that hang from it. A payment has one way over
//! a branch, so replay funds that exactly, and only the core needs a program.

use super::candidate::kept;
use crate::model::{Balances, Network, Payment, Purse, RunningSum, Side};

pub(super) struct Branches<'a> {
    pub network: &'a Network,
    /// For each party outside the core: its side towards the core.
    inward: Vec<Option<Side>>,
    /// For each party: a number that rises towards the core.
    heights: Vec<usize>,
    /// With its parties and its channels numbered anew.
    pub core: Network,
    /// For each party: the one of the core that it is, or hangs from.
    pub anchors: Vec<usize>,
    /// For each channel of the core: its number in the whole.
    pub channels: Vec<usize>,
}

impl<'a> Branches<'a> {
    /// Takes off one party with a single channel after another, but none that `stays`.
    pub fn of(network: &'a Network, stays: &dyn Fn(usize) -> bool) -> Self {
        let (sides, parties) = (network.sides_by_party(), network.parties());
        let mut degrees: Vec<usize> = sides.iter().map(Vec::len).collect();
        let (mut inward, mut heights, mut taken) = (vec![None::<Side>; parties], vec![parties; parties], Vec::new());
        let mut waiting: Vec<usize> = (0..parties).collect();
        while let Some(party) = waiting.pop() {
            let remains = |&&side: &&Side| inward[network.parties_of(side)[1]].is_none();
            if degrees[party] == 1
                && !stays(party)
                && let Some(&side) = sides[party].iter().find(remains)
            {
                let [_, next] = network.parties_of(side);
                (inward[party], heights[party], degrees[party]) = (Some(side), taken.len(), 0);
                degrees[next] -= 1;
                taken.push((party, next));
                waiting.push(next);
            }
        }
        let (mut anchors, mut count) = (vec![0; parties], 0);
        for party in (0..parties).filter(|&party| inward[party].is_none()) {
            (anchors[party], count) = (count, count + 1);
        }
        taken.iter().rev().for_each(|&(party, next)| anchors[party] = anchors[next]);
        let ends = |channel: usize| network.ends()[channel].map(|party| anchors[party]);
        let channels: Vec<usize> = network.channels().filter(|&it| ends(it)[0] != ends(it)[1]).collect();
        let core = Network::new(count, channels.iter().map(|&channel| ends(channel)));
        Self { network, inward, heights, core, anchors, channels }
    }

    /// The sides of branches that a payment crosses.
    pub fn crossed(&self, payment: &Payment) -> impl Iterator<Item = Side> + use<'_, 'a> {
        let mut ends = [payment.from, payment.to];
        std::iter::from_fn(move || {
            let end = usize::from(self.heights[ends[1]] < self.heights[ends[0]]);
            let side = self.inward[ends[end]].filter(|_| ends[0] != ends[1])?;
            ends[end] = self.network.parties_of(side)[1];
            Some(if end == 0 { side } else { side.opposite() })
        })
    }

    /// For each payment, whether it crosses the core; and those that do, between the core's parties.
    pub fn in_core(&self, payments: &[Payment]) -> (Vec<bool>, Vec<Payment>) {
        let moved = |it: &Payment| Payment { from: self.anchors[it.from], to: self.anchors[it.to], ..*it };
        let crosses: Vec<bool> = payments.iter().map(moved).map(|it| it.from != it.to).collect();
        let crossing = kept(payments, &crosses).map(moved).collect();
        (crosses, crossing)
    }

    /// The least balances for the branches, joined with those for each side of the core.
    pub fn balances(&self, payments: &[Payment], accepted: &[bool], core: &[f64]) -> Balances {
        let mut flows = vec![RunningSum::default(); self.network.ends().len()];
        for payment in kept(payments, accepted) {
            self.crossed(payment).for_each(|side| flows[side.channel()].add(side.signed(payment.amount)));
        }
        let mut balances: Balances = flows.into_iter().map(Purse::spanning).collect();
        for (&channel, ends) in self.channels.iter().zip(core.chunks(2)) {
            balances.0[channel] = Purse::new([ends[0], ends[1]]);
        }
        balances
    }
}
