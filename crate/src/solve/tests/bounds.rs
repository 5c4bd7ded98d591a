//! The bounds as they are proven, before any plan is held against them.

use proptest::prelude::*;

use crate::model::Method;
use crate::solve::parts;
use crate::solve::planner::Planner;
use crate::solve::proven::Proven;
use crate::solve::reporter::Reporter;
use crate::testing::{at_most, config, priced_instances};

proptest! {
    #![proptest_config(config(120))]

    #[test]
    fn no_bound_is_above_the_optimum_that_it_speaks_of(
        instance in priced_instances(4, 8),
        method in prop::sample::select(&[Method::Best, Method::Exact, Method::Paper, Method::RejectAll]),
    ) {
        let mut unheard = |_: crate::solution::Progress| {};
        let mut reporter = Reporter::new(&mut unheard);
        let mut planner = Planner::new(instance.problem().priced(), instance.tree.clone(), 0.2);
        let accepted = planner.decide(method, &mut reporter);
        planner.prove(&accepted, &mut reporter);
        let Proven(this_topology) = &planner.proven;
        let any_topology = parts::any_topology(instance.problem().priced(), instance.tree.parties(), 1.0, &mut |_| {});
        prop_assert!(!this_topology.is_empty());
        prop_assert!(this_topology.iter().all(|&bound| at_most(bound, instance.optimum())), "{this_topology:?}");
        prop_assert!(at_most(any_topology, instance.problem().fixed_cost() + instance.optimum_on_any_tree()));
    }
}

#[test]
fn a_bound_above_the_cost_is_discarded_and_proves_nothing() {
    for broken in [100.1, f64::INFINITY, f64::NAN] {
        let proven = Proven(vec![90.0, broken]);
        assert!(proven.is_refuted_by(100.0) && !proven.is_optimal(100.0));
        assert_eq!(proven.beside(100.0), 90.0);
    }
    let rounded = Proven(vec![100.0 + 1e-10, 70.0]);
    assert!(!rounded.is_refuted_by(100.0) && rounded.is_optimal(100.0));
    assert_eq!(rounded.beside(100.0), 100.0);
}
