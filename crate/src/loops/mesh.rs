//! Topology `mesh`: the busiest parties may all be joined to each other, and the rest hang from them as they do in
//! the best tree. The search starts from a dense core, and from that tree in case channels are dear.

use super::Listener;
use super::branches::Branches;
use super::candidate::Candidate;
use super::given::{Bounded, Planning};
use super::search::{Choices, Search};
use crate::model::{Network, ranked};

/// So many parties may be on loops.
const MOST_IN_CORE: usize = 40;

/// The `tree` has all of its channels, opened or not, and a decision for each payment of the demand.
pub(super) fn mesh(tree: &Candidate, planning: Planning, listener: Listener) -> Bounded {
    let parties = tree.network.parties();
    let mut idleness = vec![0.0; parties];
    for (ends, purse) in tree.network.ends().iter().zip(&tree.balances.0) {
        ends.iter().for_each(|&party| idleness[party] -= purse.capacity());
    }
    let (mut busiest, mut in_core) = (ranked(&idleness), vec![false; parties]);
    busiest.truncate(MOST_IN_CORE);
    busiest.iter().for_each(|&party| in_core[party] = true);
    let above = tree.network.reach(busiest[0], &|_| true);
    let hanging = (0..parties).filter(|&party| !in_core[party]).filter_map(|party| Some([party, above[party]?]));
    let pairs = busiest.iter().enumerate().flat_map(|(at, &a)| busiest[..at].iter().map(move |&b| [a, b]));
    let network = Network::new(parties, pairs.chain(hanging));
    let branches = Branches::of(&network, &|party| in_core[party]);

    let mut search = Search::new(&branches, planning.demand, true, planning.may_choose(), planning.effort);
    let accepted = search.first_guess();
    search.start_thinned(None, accepted);
    let joined: Vec<[usize; 2]> =
        tree.network.ends().iter().map(|ends| ends.map(|it| branches.anchors[it])).filter(|[a, b]| a != b).collect();
    let open =
        branches.core.ends().iter().map(|&[a, b]| joined.contains(&[a, b]) || joined.contains(&[b, a])).collect();
    search.start_rewired(Choices { open, accepted: tree.accepted.clone() });
    (search.run(listener), search.bound)
}
