//! Routes with the fewest hops on any network, by breadth-first search. Each search is linear in the channels.

use super::{Network, Side};

pub(crate) struct Router<'a> {
    pub network: &'a Network,
    /// For each party: the sides that it pays from.
    sides: Vec<Vec<Side>>,
}

impl<'a> Router<'a> {
    pub fn new(network: &'a Network) -> Self {
        let mut sides = vec![Vec::new(); network.parties()];
        network.sides().for_each(|side| sides[network.parties_of(side)[0]].push(side));
        Self { network, sides }
    }

    /// For each other party that can be reached over `usable` sides: the last side of the way there.
    /// It stops once it has reached `goal`.
    pub fn search(&self, from: usize, goal: Option<usize>, usable: &dyn Fn(Side) -> bool) -> Vec<Option<Side>> {
        let (mut came_by, mut reached, mut done) = (vec![None; self.sides.len()], vec![from], 0);
        while let Some(&party) = reached.get(done) {
            for &side in &self.sides[party] {
                let [_, next] = self.network.parties_of(side);
                if next == from || came_by[next].is_some() || !usable(side) {
                    continue;
                }
                came_by[next] = Some(side);
                if Some(next) == goal {
                    return came_by;
                }
                reached.push(next);
            }
            done += 1;
        }
        came_by
    }

    /// A route over `usable` sides. If there is none, the error tells of each party whether it can be reached.
    pub fn route(&self, from: usize, to: usize, usable: &dyn Fn(Side) -> bool) -> Result<Vec<Side>, Vec<bool>> {
        let came_by = self.search(from, Some(to), usable);
        if came_by[to].is_none() {
            return Err(came_by.iter().enumerate().map(|(party, side)| party == from || side.is_some()).collect());
        }
        let before = |&side: &Side| came_by[self.network.parties_of(side)[0]];
        let mut route: Vec<Side> = std::iter::successors(came_by[to], before).collect();
        route.reverse();
        Ok(route)
    }
}
