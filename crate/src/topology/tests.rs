use std::collections::BTreeSet;

use proptest::prelude::*;

use super::alone::cost_alone;
use super::pricer::{Pricer, Pricing};
use super::rewire::{Rewiring, disjoint, rewired};
use super::tree_for;
use crate::model::{Generator, Lanes, Method, Problem, Scenario, Topology, Transaction, Tree};
use crate::prepared::Prepared;
use crate::relax::Program;
use crate::solve;
use crate::testing::{at_most, config, instances, priced_instances, same, timed_instances};

fn tree_of(generator: Generator, settings: Scenario) -> Tree {
    tree_for(&Prepared::new(Scenario { generator: Some(generator), ..settings }).unwrap()).unwrap()
}

/// Whether the channels within each run of `size` parties connect it.
fn keeps_together(tree: &Tree, size: usize) -> bool {
    let leaving = tree.ends().iter().filter(|[child, parent]| child / size != parent / size);
    leaving.count() == tree.parties() / size - 1
}

#[test]
fn a_double_star_finds_the_planted_clusters() {
    for seed in 0..10 {
        let tree = tree_of(Generator { seed, payments: 1000, ..Generator::default() }, Scenario::default());
        assert!(keeps_together(&tree, 5), "seed {seed}: {tree:?}");
        assert!(tree.height() <= 2);
    }
}

#[test]
fn a_hierarchy_finds_divisions_and_their_teams() {
    for seed in 0..10 {
        let generator = Generator { seed, payments: 6000, clusters: 3, depth: 2, ..Generator::default() };
        let tree = tree_of(generator, Scenario { topology: Topology::Hierarchy, ..Scenario::default() });
        assert!(keeps_together(&tree, 5) && keeps_together(&tree, 15), "seed {seed}: {tree:?}");
        assert_eq!(tree.height(), 3);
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

/// The two quietest parties range widest, because of one payment that is not worth taking.
fn with_a_whale(seed: u32) -> Scenario {
    let generator = Generator { seed, payments: 3000, clusters: 1, cluster_size: 5, skew: 1.5, ..Generator::default() };
    let mut scenario =
        Prepared::new(Scenario { generator: Some(generator), ..Scenario::default() }).unwrap().spelt_out();
    scenario.transactions.insert(1500, Transaction::new("Dev", "Eva", 30_000.0));
    (scenario.costs.fee_rate, scenario.costs.fee_base) = (Some(0.05), Some(0.5));
    Scenario { effort: Some(0.0), ..scenario }
}

#[test]
fn auto_chooses_a_centre_by_its_true_cost_in_a_large_scenario() {
    for seed in 0..3 {
        let scenario = Scenario { clusters: Some(1), ..with_a_whale(seed) };
        let cost = |topology, centre: Option<&str>| {
            solve(&Scenario { topology, centre: centre.map(String::from), ..scenario.clone() }).unwrap().cost.total
        };
        let (widest, busiest) = (cost(Topology::Star, None), cost(Topology::Star, Some("Ana")));
        let auto = cost(Topology::Auto, None);
        assert!(busiest < 0.98 * widest && auto < (widest + busiest) / 2.0, "seed {seed}: {widest}, {busiest}, {auto}");
    }
}

#[test]
fn auto_keeps_a_centre_that_is_set() {
    let plan = solve(&Scenario { topology: Topology::Auto, centre: Some("Eva".into()), ..with_a_whale(0) }).unwrap();
    assert!(plan.channels.iter().all(|channel| channel.a != "Eva"));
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
    fn a_move_is_priced_as_the_replay_of_its_tree(instance in prop_oneof![priced_instances(7, 30), timed_instances(7, 30)]) {
        let accepted: Vec<bool> = (0..instance.traffic.payments.len()).map(|payment| payment % 4 > 0).collect();
        let cost = |tree: &Tree| Problem { tree, ..instance.problem() }.replay(&accepted).cost.total;
        let mut pricer = Pricer::new(Pricing::Funding(&accepted));
        // The second tree meets the prices that were kept from the first.
        let mut tree = instance.tree.clone();
        for _ in 0..2 {
            let mut rewiring = Rewiring::new(Problem { tree: &tree, ..instance.problem() }, &mut pricer);
            let slides: Vec<_> = tree.network().channels().flat_map(|channel| rewiring.slides(channel)).collect();
            let handovers: Vec<_> = tree.network().channels().flat_map(|channel| rewiring.handovers(channel)).collect();
            let singles = slides.iter().chain(&handovers).map(|&one| vec![one]);
            let mut moved = tree.clone();
            for moves in singles.chain([disjoint(&tree, handovers.clone()), disjoint(&tree, slides.clone())]) {
                moved = rewired(&tree, &moves).unwrap();
                prop_assert!(same(cost(&tree) + moves.iter().map(|one| one.added).sum::<f64>(), cost(&moved)));
            }
            tree = moved;
        }
    }

    #[test]
    fn at_one_fee_rate_a_channel_alone_costs_about_its_relaxation(mut instance in instances(2, 40)) {
        instance.costs.fee_base = 0.0;
        let (problem, lanes) = (instance.problem(), Lanes::of_tree(&instance.problem()));
        let flow: Vec<_> = lanes.crossings.iter().map(|&crossing| (crossing.payment(), lanes.signed_amount(crossing))).collect();
        let (alone, relaxed) = (cost_alone(&problem, &flow, 1.0), Program::relaxation(&lanes).by_duals(1e-3, &mut |_| {}));
        prop_assert!(at_most(relaxed.bound, alone) && at_most(alone, 1.1 * relaxed.cost), "{alone} beside {}", relaxed.cost);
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
