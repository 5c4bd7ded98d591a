//! Methods `best` and `exact`, against brute force.

use proptest::prelude::*;

use crate::decide::flip_pricer::FlipPricer;
use crate::decide::recombine::recombined;
use crate::decide::{best, exact};
use crate::model::Routes;
use crate::relax::{GAP, Program};
use crate::testing::{at_most, config, priced_instances, same};

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn best_finds_the_optimum_of_a_small_case(instance in priced_instances(5, 12)) {
        let lanes = instance.lanes();
        let relaxed = Program::relaxation(&lanes).solve(GAP, &mut |_| {});
        let found = best(&lanes, &relaxed, &mut None, &[], 0.2, &mut |_, _| {});
        prop_assert!(same(lanes.cost(&found), instance.optimum()));
    }

    #[test]
    fn no_single_reversal_improves_even_a_draft(instance in priced_instances(8, 200)) {
        let lanes = instance.lanes();
        let mut found = best(&lanes, &Program::relaxation(&lanes).solve(0.02, &mut |_| {}), &mut None, &[], 0.0, &mut |_, _| {});
        let cost = lanes.cost(&found);
        for payment in 0..found.len() {
            found[payment] ^= true;
            prop_assert!(at_most(cost, lanes.cost(&found)));
            found[payment] ^= true;
        }
    }

    #[test]
    fn exact_proves_the_optimum_from_a_poor_start(instance in priced_instances(5, 12)) {
        let lanes = instance.lanes();
        let proof = exact(&lanes, vec![false; lanes.payments()], 1.0, &mut |_| {});
        prop_assert!(same(lanes.cost(&proof.accepted), instance.optimum()));
        prop_assert!(same(proof.bound, instance.optimum()));
    }

    #[test]
    fn exact_out_of_nodes_claims_no_more_than_is_true(instance in priced_instances(5, 12), effort in 0.0..5e-6) {
        let lanes = instance.lanes();
        let proof = exact(&lanes, vec![false; lanes.payments()], effort, &mut |_| {});
        prop_assert!(at_most(proof.bound, instance.optimum()));
    }

    #[test]
    fn recombining_is_no_dearer_than_either_plan(instance in priced_instances(8, 30), draws in prop::collection::vec(0..8, 30)) {
        let lanes = instance.lanes();
        let [one, other] = [[0, 1], [0, 2]].map(|rejects| draws[..lanes.payments()].iter().map(|draw| !rejects.contains(draw)).collect::<Vec<_>>());
        let cost = lanes.cost(&recombined(&lanes, &Routes::new(&lanes), &one, &other));
        prop_assert!(at_most(cost, lanes.cost(&one).min(lanes.cost(&other))));
    }

    #[test]
    fn the_flip_pricer_prices_flips_as_a_replay_does(
        instance in priced_instances(6, 40),
        moves in prop::collection::vec(prop::collection::btree_set(0..40usize, 1..4), 1..20),
    ) {
        let lanes = instance.lanes();
        let (routes, mut accepted) = (Routes::new(&lanes), vec![true; lanes.payments()]);
        let mut pricer = FlipPricer::new(&lanes, &routes, accepted.clone());
        for flips in moves {
            let flips: Vec<usize> = flips.into_iter().filter(|&payment| payment < accepted.len()).collect();
            let before = lanes.cost(&accepted);
            flips.iter().for_each(|&payment| accepted[payment] ^= true);
            prop_assert!(same(before + pricer.price(&flips), lanes.cost(&accepted)));
            prop_assert!(same(before + pricer.flip(&flips), lanes.cost(&accepted)));
        }
    }
}
