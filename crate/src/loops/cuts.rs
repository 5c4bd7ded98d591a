//! Sets of parties that have run short. Payments that may split all fit exactly when no set is ever down by more than
//! the balances that point out of it. There are too many sets to list, so the solvers collect those that matter.

use std::collections::HashMap;

use crate::model::{Network, Payment, Side};

/// A set and everyone else are one cut.
#[derive(Clone)]
pub(super) struct Cut {
    /// The smaller of the two, in order.
    pub members: Vec<u32>,
    /// The sides from which members pay others.
    pub border: Vec<Side>,
}

pub(super) struct Cuts<'a> {
    network: &'a Network,
    sides: Vec<Vec<Side>>,
    pub list: Vec<Cut>,
    known: HashMap<Vec<u32>, usize>,
    /// For each party. All are 0 between uses.
    inside: Vec<i8>,
}

impl<'a> Cuts<'a> {
    pub fn new(network: &'a Network) -> Self {
        let (sides, inside) = (network.sides_by_party(), vec![0; network.parties()]);
        Self { network, sides, list: Vec::new(), known: HashMap::new(), inside }
    }

    /// Each party that has a channel by itself, and these sets.
    pub fn starting(network: &'a Network, sets: &[Vec<u32>]) -> Self {
        let mut cuts = Self::new(network);
        for party in 0..network.parties() {
            if !cuts.sides[party].is_empty() {
                cuts.add(&[party as u32]);
            }
        }
        sets.iter().for_each(|set| _ = cuts.add(set));
        cuts
    }

    /// Returns its place in the list, where it may have been already.
    pub fn add(&mut self, parties: &[u32]) -> usize {
        let (mut members, count) = (parties.to_vec(), self.network.parties());
        members.sort_unstable();
        if 2 * members.len() + usize::from(members.first() == Some(&0)) > count {
            members = (0..count as u32).filter(|party| members.binary_search(party).is_err()).collect();
        }
        if let Some(&place) = self.known.get(&members) {
            return place;
        }
        let sides = members.iter().flat_map(|&party| &self.sides[party as usize]).copied();
        let leaves = |&side: &Side| members.binary_search(&(self.network.parties_of(side)[1] as u32)).is_err();
        self.list.push(Cut { border: sides.filter(leaves).collect(), members: members.clone() });
        self.known.insert(members, self.list.len() - 1);
        self.list.len() - 1
    }

    /// Tells `moved` of each payment what it takes out of a cut's members: its amount, minus that, or 0.
    pub fn outflows(&mut self, cut: usize, payments: &[Payment], mut moved: impl FnMut(usize, f64)) {
        let Self { list, inside, .. } = self;
        list[cut].members.iter().for_each(|&party| inside[party as usize] = 1);
        for (index, payment) in payments.iter().enumerate() {
            moved(index, f64::from(inside[payment.from] - inside[payment.to]) * payment.amount);
        }
        list[cut].members.iter().for_each(|&party| inside[party as usize] = 0);
    }
}

impl Cut {
    /// Of some value for each side: the sum over those that leave the members, and over those that enter.
    pub fn sums(&self, values: &[f64]) -> [f64; 2] {
        let add =
            |[out, into]: [f64; 2], side: &Side| [out + values[side.index()], into + values[side.opposite().index()]];
        self.border.iter().fold([0.0; 2], add)
    }

    /// The sides that leave the members for `way` 0, and those that enter for 1.
    pub fn sides(&self, way: usize) -> impl Iterator<Item = Side> {
        self.border.iter().map(move |&side| if way == 0 { side } else { side.opposite() })
    }
}
