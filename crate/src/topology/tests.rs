use std::collections::BTreeSet;

use proptest::prelude::*;

use super::rewire::{Rewiring, rewired};
use super::tree_for;
use crate::model::{Generator, Method, Network, Scenario, Topology, Tree};
use crate::prepared::Prepared;
use crate::solve;
use crate::testing::{at_most, config, instances, priced_instances, same};

fn tree_of(generator: Generator, settings: Scenario) -> Tree {
    tree_for(&Prepared::new(Scenario { generator: Some(generator), ..settings }).unwrap()).unwrap()
}

/// Whether the channels within each run of `size` parties connect it.
fn keeps_together(tree: &Tree, size: usize) -> bool {
    let leaving = tree.channels().filter(|&child| child / size != tree.parents()[child] / size);
    leaving.count() == tree.parties() / size - 1
}

#[test]
fn a_double_star_finds_the_planted_clusters() {
    for seed in 0..10 {
        let tree = tree_of(Generator { seed, payments: 1000, ..Generator::default() }, Scenario::default());
        assert!(keeps_together(&tree, 5), "seed {seed}: {tree:?}");
        assert!(tree.channels().all(|party| tree.depth(party) <= 2));
    }
}

#[test]
fn a_hierarchy_finds_divisions_and_their_teams() {
    for seed in 0..10 {
        let generator = Generator { seed, payments: 6000, clusters: 3, depth: 2, ..Generator::default() };
        let tree = tree_of(generator, Scenario { topology: Topology::Hierarchy, ..Scenario::default() });
        assert!(keeps_together(&tree, 5) && keeps_together(&tree, 15), "seed {seed}: {tree:?}");
        assert_eq!(tree.channels().map(|party| tree.depth(party)).max(), Some(3));
    }
}

#[test]
fn the_number_of_clusters_and_the_centre_can_be_set() {
    for count in 1..=6 {
        let settings = Scenario { clusters: Some(count), centre: Some("Cai".into()), ..Scenario::default() };
        let tree = tree_of(Generator { payments: 1000, ..Generator::default() }, settings);
        assert_eq!(tree.root(), Some(2));
        assert_eq!(tree.parents().iter().collect::<BTreeSet<_>>().len(), count);
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn no_other_centre_accepts_everything_more_cheaply(instance in instances(6, 30)) {
        let star = Scenario { topology: Topology::Star, method: Method::AcceptAll, ..instance.scenario() };
        let chosen = solve(&star).unwrap().cost.total;
        for centre in instance.traffic.names {
            let other = solve(&Scenario { centre: Some(centre), ..star.clone() }).unwrap().cost.total;
            prop_assert!(at_most(chosen, other));
        }
    }

    #[test]
    fn a_move_is_priced_as_the_replay_of_its_tree(instance in priced_instances(7, 30)) {
        let accepted: Vec<bool> = (0..instance.traffic.payments.len()).map(|payment| payment % 4 > 0).collect();
        let cost = |tree: &Tree| Network { tree, ..instance.network() }.replay(&accepted).cost.total;
        let mut rewiring = Rewiring::new(instance.network(), &accepted);
        for one in instance.tree.channels().flat_map(|channel| rewiring.moves(channel)) {
            let moved = rewired(&instance.tree, &[one]).unwrap();
            prop_assert!(same(cost(&instance.tree) + one.added, cost(&moved)));
        }
    }

    #[test]
    fn auto_is_never_dearer_than_a_star_or_a_double_star(
        instance in instances(8, 30),
        method in prop::sample::select(&[Method::Best, Method::Paper, Method::AcceptAll]),
    ) {
        let scenario = Scenario { method, effort: Some(0.02), ..instance.scenario() };
        let [auto, star, double_star] = [Topology::Auto, Topology::Star, Topology::DoubleStar]
            .map(|topology| solve(&Scenario { topology, ..scenario.clone() }).unwrap().cost.total);
        prop_assert!(auto <= star.min(double_star));
    }

    #[test]
    fn auto_finds_the_cheapest_of_all_trees_in_a_small_case(instance in instances(5, 9)) {
        let cost = solve(&Scenario { topology: Topology::Auto, ..instance.scenario() }).unwrap().cost;
        prop_assert!(same(cost.capacity + cost.rejection, instance.optimum_on_any_tree()));
    }
}
