//! Channels between numbered parties. They may form loops, and need not join everyone.

use std::collections::HashMap;
use std::ops::Range;

use petgraph::unionfind::UnionFind;

/// One end of a channel, and so one way over it: from that end to the other. A route is a list of sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Side(u32);

impl Side {
    /// `end` is 0 or 1.
    pub fn new(channel: usize, end: usize) -> Self {
        Self((2 * channel + end) as u32)
    }

    pub fn channel(self) -> usize {
        self.index() / 2
    }

    pub fn end(self) -> usize {
        self.index() % 2
    }

    /// Its place in a list that has two entries for each channel.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// A flow counts as positive from a channel's first end.
    pub fn signed(self, amount: f64) -> f64 {
        if self.end() == 0 { amount } else { -amount }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Network {
    parties: usize,
    /// For each channel.
    ends: Vec<[usize; 2]>,
}

impl Network {
    pub fn new(parties: usize, ends: impl IntoIterator<Item = [usize; 2]>) -> Self {
        Self { parties, ends: ends.into_iter().collect() }
    }

    /// The error is the first name that is no party's.
    pub fn named<'a>(names: &[String], pairs: impl IntoIterator<Item = [&'a str; 2]>) -> Result<Self, &'a str> {
        let numbers: HashMap<&str, usize> = names.iter().map(String::as_str).zip(0..).collect();
        let number = |name: &'a str| numbers.get(name).copied().ok_or(name);
        let ends = pairs.into_iter().map(|[a, b]| Ok([number(a)?, number(b)?])).collect::<Result<_, &str>>()?;
        Ok(Self { parties: names.len(), ends })
    }

    pub fn parties(&self) -> usize {
        self.parties
    }

    pub fn channels(&self) -> Range<usize> {
        0..self.ends.len()
    }

    /// The two parties of each channel.
    pub fn ends(&self) -> &[[usize; 2]] {
        &self.ends
    }

    pub fn sides(&self) -> impl Iterator<Item = Side> + use<> {
        (0..2 * self.ends.len() as u32).map(Side)
    }

    /// For each party: the sides that it pays from.
    pub fn sides_by_party(&self) -> Vec<Vec<Side>> {
        let mut sides = vec![Vec::new(); self.parties];
        self.sides().for_each(|side| sides[self.parties_of(side)[0]].push(side));
        sides
    }

    /// For each party that can be reached over `usable` sides: the one before it on a shortest way there.
    /// `from` comes before itself.
    pub fn reach(&self, from: usize, usable: &dyn Fn(Side) -> bool) -> Vec<Option<usize>> {
        let (sides, mut before, mut reached) = (self.sides_by_party(), vec![None; self.parties], vec![from]);
        before.get_mut(from).into_iter().for_each(|before| *before = Some(from));
        for at in 0..self.parties {
            let Some(&party) = reached.get(at) else { break };
            for &side in &sides[party] {
                let [_, next] = self.parties_of(side);
                if before[next].is_none() && usable(side) {
                    before[next] = Some(party);
                    reached.push(next);
                }
            }
        }
        before
    }

    /// For each party, a number that it shares with just those to whom `open` channels join it.
    pub fn components(&self, open: &dyn Fn(usize) -> bool) -> Vec<usize> {
        let mut joined = UnionFind::<usize>::new(self.parties);
        for channel in self.channels().filter(|&channel| open(channel)) {
            joined.union(self.ends[channel][0], self.ends[channel][1]);
        }
        (0..self.parties).map(|party| joined.find_mut(party)).collect()
    }

    /// Whether `open` channels join everyone.
    pub fn is_connected(&self, open: &dyn Fn(usize) -> bool) -> bool {
        self.components(open).windows(2).all(|pair| pair[0] == pair[1])
    }

    /// With just these channels.
    pub fn with_only(&self, channels: &[usize]) -> Self {
        Self::new(self.parties, channels.iter().map(|&channel| self.ends[channel]))
    }

    pub fn is_tree(&self) -> bool {
        self.ends.len() == self.parties.saturating_sub(1) && self.is_connected(&|_| true)
    }

    /// The side from which one party pays another. It looks at every channel.
    pub fn side(&self, from: usize, to: usize) -> Option<Side> {
        self.sides().find(|&side| self.parties_of(side) == [from, to])
    }

    /// The party that pays from a side, and the one that it pays.
    pub fn parties_of(&self, side: Side) -> [usize; 2] {
        let ends = self.ends[side.channel()];
        [ends[side.end()], ends[1 - side.end()]]
    }

    /// The same by name.
    pub fn names_of<'a>(&self, side: Side, names: &'a [String]) -> [&'a str; 2] {
        self.parties_of(side).map(|party| names[party].as_str())
    }
}
