//! Payments that dwarf the rest neither hide the others from the search nor pass off a plan as proven.

use proptest::prelude::*;

use crate::loops::solve;
use crate::model::{Costs, Method, Plan, Scenario, Topology, Transaction};
use crate::random::QuickRandom;
use crate::solve::in_play::InPlay;
use crate::testing::{Instance, at_most, config, priced_instances, same, timed_instances};

const FEE_RATE: f64 = 0.04;

/// Some of these pay and some do not. The giants come halfway.
fn beside(giants: &[(&str, &str, f64)], topology: Topology) -> Scenario {
    let (mut random, names) = (QuickRandom::quick(1), ["a", "b", "c", "d", "e"]);
    let pay = |_| {
        let from = random.below(5);
        let amount = [300.0, 700.0, 1250.0, 2500.0, 4000.0][random.below(5)];
        Transaction::new(names[from], names[(from + 1 + random.below(4)) % 5], amount)
    };
    let mut transactions: Vec<Transaction> = (0..80).map(pay).collect();
    transactions.splice(40..40, giants.iter().map(|&(from, to, amount)| Transaction::new(from, to, amount)));
    let costs = Costs::new(1.0, 0.05, FEE_RATE, 0.0).into();
    Scenario { costs, connected: Some(false), topology, centre: Some("a".into()), transactions, ..Scenario::default() }
}

/// The fees earned, less the channels and their funds.
fn left(scenario: &Scenario) -> (f64, Plan) {
    let plan = solve(scenario).unwrap();
    let carried = scenario.transactions.iter().zip(&plan.accepted).filter(|(_, accepted)| **accepted);
    (carried.map(|(paid, _)| FEE_RATE * paid.amount).sum::<f64>() - plan.cost.channels - plan.cost.capacity, plan)
}

#[test]
fn giants_that_do_not_pay_leave_the_plan_for_the_others_as_good() {
    for topology in [Topology::Star, Topology::Auto] {
        let (without, _) = left(&beside(&[], topology.clone()));
        for amount in [1e5, 1e6, 1e7, 1e9, 1e12, 7e22] {
            let one = [("d", "b", amount)];
            // Each of these shares a channel with one that flows against it, so no simple rule sets them aside.
            let ring = [("b", "c", amount), ("c", "d", amount), ("d", "e", amount), ("e", "b", 0.9 * amount)];
            for giants in [&one[..], &ring] {
                let (found, _) = left(&beside(giants, topology.clone()));
                assert!(found >= 0.99 * without, "{found} of {without} beside {giants:?} on {topology:?}");
            }
        }
    }
}

#[test]
fn giants_that_pay_are_found_beneath_a_far_larger_one() {
    let ring = [("b", "c", 7e22), ("c", "d", 7e22), ("d", "e", 7e22), ("e", "b", 7e22)];
    let there_and_back = [("a", "b", 1e10), ("b", "a", 1e10)];
    let (found, _) = left(&beside(&[&ring[..], &there_and_back].concat(), Topology::Star));
    assert!(found >= 0.99 * (2.0 * FEE_RATE - 0.05) * 1e10, "{found}");
}

#[test]
fn no_optimum_is_claimed_where_rounding_hides_the_small_payments() {
    for giants in [&[("d", "b", 7e22)][..], &[("a", "b", 1e14), ("b", "a", 1e14)]] {
        for method in [Method::Best, Method::Exact, Method::RejectAll] {
            let (_, plan) = left(&Scenario { method, ..beside(giants, Topology::Star) });
            assert!(!plan.optimal && plan.bounds.this_topology < plan.cost.total, "{method:?} beside {giants:?}");
            assert!(plan.blurred || method == Method::RejectAll);
        }
    }
}

fn with_giants(instances: impl Strategy<Value = Instance>) -> impl Strategy<Value = Instance> {
    (instances, prop::collection::vec((0..9usize, 3.0..4.5f64), 1..4)).prop_map(|(mut instance, giants)| {
        let payments = &mut instance.traffic.payments;
        for (place, decades) in giants.into_iter().take(payments.len() / 2) {
            let count = payments.len();
            let paid = &mut payments[place % count];
            (paid.fee, paid.amount) = (paid.fee / paid.amount * 10f64.powf(decades), 10f64.powf(decades));
        }
        instance
    })
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn setting_aside_keeps_the_optimum(instance in with_giants(prop_oneof![priced_instances(4, 9), timed_instances(4, 9)])) {
        let problem = instance.problem();
        let in_play = InPlay::all(problem.payments).that_may_pay(&problem);
        let lanes = in_play.lanes(&problem);
        let plans = (0..1u32 << lanes.payments()).map(|bits| (0..lanes.payments()).map(|at| bits >> at & 1 == 1).collect());
        let least = plans.map(|accepted: Vec<bool>| lanes.cost(&accepted)).fold(f64::INFINITY, f64::min);
        prop_assert!(same(least + in_play.fees_set_aside(&problem), instance.optimum()));
    }

    #[test]
    fn beside_giants_only_the_optimum_is_called_optimal(instance in with_giants(priced_instances(4, 9))) {
        let plan = solve(&Scenario { effort: Some(0.1), ..instance.scenario() }).unwrap();
        let optimum = instance.problem().fixed_cost() + instance.optimum();
        prop_assert!(at_most(plan.bounds.this_topology, optimum) && (!plan.optimal || same(plan.cost.total, optimum)));
    }
}
