//! Routes with the fewest hops on any network, by breadth-first search from both ends.
//!
//! Each step widens the search that has fewer channels to look at, so that a hub is seldom searched. A leaf, which
//! has one channel, is on no route but its own, and so is never looked at. A search is linear in the channels at worst.

use super::{Network, Side};

pub(crate) struct Router<'a> {
    pub network: &'a Network,
    /// Party p pays from `ways[starts[p]..starts[p + 1]]`, each time to the party beside the side.
    starts: Vec<u32>,
    /// Those that lead to leaves come last, after so many others. A leaf's own way counts among the others.
    onward: Vec<u32>,
    ways: Vec<(Side, u32)>,
    /// For each party: the mark of the search that last reached it, and the side by which it did.
    visits: Vec<(u64, Side)>,
    /// The parties reached from the payer, and those reached from the payee. Each has its own mark.
    reached: [Vec<u32>; 2],
    marks: [u64; 2],
    /// Which of the two ran out, if there was no route.
    exhausted: usize,
    route: Vec<Side>,
    /// Sides looked at so far.
    pub work: u64,
}

/// Some parties whom no usable side leaves or, unless they are the `payers`, enters.
#[derive(Clone, Copy)]
pub(crate) struct Stuck<'a> {
    pub parties: &'a [u32],
    pub payers: bool,
}

impl<'a> Router<'a> {
    pub fn new(network: &'a Network) -> Self {
        let (sides, mut starts, mut onward, mut ways) = (network.sides_by_party(), vec![0], Vec::new(), Vec::new());
        for own in &sides {
            let all = || own.iter().map(|&side| (side, network.parties_of(side)[1] as u32));
            let goes_on = |&(_, next): &(Side, u32)| own.len() == 1 || sides[next as usize].len() > 1;
            onward.push(all().filter(goes_on).count() as u32);
            ways.extend(all().filter(goes_on).chain(all().filter(|way| !goes_on(way))));
            starts.push(ways.len() as u32);
        }
        let (visits, reached) = (vec![(0, Side::new(0, 0)); network.parties()], Default::default());
        Self { network, starts, onward, ways, visits, reached, marks: [0, 1], exhausted: 0, route: Vec::new(), work: 0 }
    }

    /// A route over `usable` sides, between two different parties.
    pub fn route(&mut self, from: usize, to: usize, usable: impl Fn(Side) -> bool) -> Option<&[Side]> {
        self.marks = self.marks.map(|mark| mark + 2);
        // For each search: how many of its parties it has widened, and how many sides the others have.
        let (mut done, mut ahead) = ([0; 2], [0; 2]);
        for (end, party) in [from, to].into_iter().enumerate() {
            self.reached[end].clear();
            self.reached[end].push(party as u32);
            (self.visits[party].0, ahead[end]) = (self.marks[end], self.onward[party]);
        }
        let is_leaf = [from, to].map(|party| self.starts[party + 1] - self.starts[party] == 1);
        loop {
            // Nobody looks for a leaf, so it takes the first step itself.
            let end = (0..2).find(|&end| is_leaf[end] && done[end] == 0).unwrap_or(usize::from(ahead[1] < ahead[0]));
            let Self { starts, onward, ways, visits, .. } = self;
            let (reached, own, other) = (&mut self.reached[end], self.marks[end], self.marks[1 - end]);
            if ahead[end] == 0 {
                self.exhausted = end;
                return None;
            }
            self.work += u64::from(std::mem::take(&mut ahead[end]));
            for at in std::mem::replace(&mut done[end], reached.len())..reached.len() {
                let party = reached[at] as usize;
                for &(way, next) in &ways[starts[party] as usize..][..onward[party] as usize] {
                    let (side, visit) = (if end == 0 { way } else { way.opposite() }, &mut visits[next as usize]);
                    if visit.0 == own || !usable(side) {
                        continue;
                    } else if visit.0 == other {
                        return Some(self.joined(from, side, to));
                    }
                    *visit = (own, side);
                    reached.push(next);
                    ahead[end] += onward[next as usize];
                }
            }
        }
    }

    /// The route on which the two searches met at `meeting`.
    fn joined(&mut self, from: usize, meeting: Side, to: usize) -> &[Side] {
        self.route.clear();
        self.route.push(meeting);
        for (end, goal) in [from, to].into_iter().enumerate() {
            let mut party = self.network.parties_of(meeting)[end];
            while party != goal {
                self.route.push(self.visits[party].1);
                party = self.network.parties_of(self.visits[party].1)[end];
            }
            if end == 0 {
                self.route.reverse();
            }
        }
        &self.route
    }

    /// Why the last search found no route.
    pub fn stuck(&mut self) -> Stuck<'_> {
        let Self { starts, onward, ways, visits, .. } = self;
        let reached = &mut self.reached[self.exhausted];
        // Leaves go with their parties, unless a search has been there.
        for at in 0..reached.len() {
            let party = reached[at] as usize;
            for &(_, leaf) in &ways[(starts[party] + onward[party]) as usize..starts[party + 1] as usize] {
                if !self.marks.contains(&visits[leaf as usize].0) {
                    visits[leaf as usize].0 = self.marks[self.exhausted];
                    reached.push(leaf);
                }
            }
        }
        Stuck { parties: &self.reached[self.exhausted], payers: self.exhausted == 0 }
    }

    /// The sides on which the last search would have had to cross the border of the parties that were stuck.
    pub fn border(&mut self) -> Vec<Side> {
        self.stuck();
        let (end, mut border) = (self.exhausted, Vec::new());
        for &party in &self.reached[end] {
            let ways = &self.ways[self.starts[party as usize] as usize..self.starts[party as usize + 1] as usize];
            let outward = ways.iter().filter(|&&(_, next)| self.visits[next as usize].0 != self.marks[end]);
            border.extend(outward.map(|&(way, _)| if end == 0 { way } else { way.opposite() }));
        }
        border
    }
}
