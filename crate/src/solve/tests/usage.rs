//! Interest over each channel's own use, against brute force.

use proptest::prelude::*;

use crate::explain::reversals;
use crate::hindsight;
use crate::loops::solve;
use crate::model::{DAY, InterestOver, Method, Scenario, Topology, Transaction};
use crate::prepared::Prepared;
use crate::relax::Program;
use crate::testing::{at_most, config, same, timed_instances};
use crate::topology::tree_for;

proptest! {
    #![proptest_config(config(120))]

    #[test]
    fn best_and_exact_reach_the_optimum_and_no_bound_passes_it(
        instance in timed_instances(4, 8),
        method in prop::sample::select(&[Method::Best, Method::Exact, Method::Paper, Method::RejectAll]),
    ) {
        let plan = solve(&Scenario { method, effort: Some(0.2), ..instance.scenario() }).unwrap();
        let fixed = instance.problem().fixed_cost();
        let optimum = fixed + instance.optimum();
        prop_assert!(at_most(plan.bounds.this_topology, optimum) && at_most(optimum, plan.cost.total));
        prop_assert!(at_most(plan.bounds.any_topology, fixed + instance.optimum_on_any_tree()));
        prop_assert!(!matches!(method, Method::Best | Method::Exact) || same(plan.cost.total, optimum));
        prop_assert!(plan.paper.is_none_or(|paper| at_most(plan.cost.capacity, paper.provisioned + paper.top_up)));
    }

    #[test]
    fn prices_enclose_the_optimum_of_minilp(instance in timed_instances(8, 60)) {
        let lanes = instance.lanes();
        let program = Program::relaxation(&lanes);
        let priced = program.by_duals(1e-3, &mut |_| {});
        if let Some((_, optimum)) = program.by_simplex(priced.cost) {
            prop_assert!(at_most(priced.bound, optimum) && at_most(optimum, 1.01 * priced.bound));
        }
    }

    #[test]
    fn a_reversal_is_the_difference_of_two_replays(instance in timed_instances(6, 20)) {
        let (problem, count) = (instance.problem(), instance.traffic.payments.len());
        let accepted: Vec<bool> = (0..count).map(|payment| payment % 3 > 0).collect();
        for (payment, reversal) in reversals(&problem, &accepted, 0..count).iter().enumerate() {
            let flipped: Vec<bool> = (0..count).map(|other| accepted[other] != (other == payment)).collect();
            let [now, then] = [&accepted, &flipped].map(|decisions| 1.0 + problem.replay(decisions).cost.total);
            prop_assert!(same(now + reversal.total, then));
        }
    }
}

proptest! {
    #![proptest_config(config(30))]

    #[test]
    fn auto_finds_the_best_tree(instance in timed_instances(4, 7)) {
        let plan = solve(&Scenario { topology: Topology::Auto, ..instance.scenario() }).unwrap();
        prop_assert!(same(plan.cost.total, instance.problem().fixed_cost() + instance.optimum_on_any_tree()));
    }
}

/// Each of these, on its day, pays the hub 365. At 100% that locks 1 a day.
fn paying_the_hub(payments: &[(&str, f64)], interest_over: Option<InterestOver>) -> Scenario {
    let mut scenario = Scenario::from_json(
        r#"{"topology": "star", "centre": "hub", "method": "accept-all", "costs": {"interest": 1}}"#,
    )
    .unwrap();
    let pay = |&(from, day): &(&str, f64)| Transaction {
        fee: Some(1.0),
        time: Some(day * DAY),
        ..Transaction::new(from, "hub", 365.0)
    };
    (scenario.transactions, scenario.costs.interest_over) = (payments.iter().map(pay).collect(), interest_over);
    scenario
}

#[test]
fn a_channel_pays_for_its_use_but_for_thirty_days_or_the_whole_period_at_least() {
    let locking = |payments, over| solve(&paying_the_hub(payments, over)).unwrap().cost.capacity;
    let long = [("a", 0.0), ("a", 50.0), ("b", 200.0)];
    assert!(same(locking(&long, None), 3.0 * 200.0) && same(locking(&long, Some(InterestOver::Period)), 600.0));
    assert!(same(locking(&long, Some(InterestOver::Use)), 2.0 * 50.0 + 30.0));
    assert!(same(locking(&[("a", 0.0), ("b", 7.0)], Some(InterestOver::Use)), 14.0));
    assert_eq!(locking(&[("a", 5.0), ("b", 5.0)], Some(InterestOver::Use)), 0.0);
}

#[test]
fn it_has_no_effect_on_a_price_for_the_whole_period() {
    let mut scenario = paying_the_hub(&[("a", 0.0), ("b", 200.0)], Some(InterestOver::Use));
    (scenario.costs.interest, scenario.costs.capital) = (None, Some(1.0));
    let plan = solve(&scenario).unwrap();
    assert_eq!((plan.cost.capacity, plan.interest_over), (730.0, None));
}

#[test]
fn held_out_funds_pay_for_their_use_in_the_later_half() {
    let payments = [("a", 0.0), ("a", 1.0), ("a", 10.0), ("b", 300.0)];
    let held_out = hindsight(&paying_the_hub(&payments, Some(InterestOver::Use))).unwrap().held_out.unwrap();
    assert!(same(held_out.first_come.cost.capacity, 2.0 * 30.0) && same(held_out.foresight.cost.capacity, 60.0));
}

#[test]
fn interest_runs_up_only_while_a_channel_is_in_use() {
    let payments = [("a", 0.0), ("a", 50.0), ("b", 100.0), ("c", 110.0), ("d", 200.0)];
    let prepared = Prepared::new(paying_the_hub(&payments, Some(InterestOver::Use))).unwrap();
    let tree = tree_for(&prepared).unwrap();
    let problem = prepared.on(&tree);
    let so_far = problem.interest_so_far(&problem.replay(&[true; 5]).flows).unwrap();
    let expected = [0.0, 0.0, 100.0, 100.0, 110.0, 190.0];
    assert!(so_far.len() == 6 && so_far.iter().zip(expected).all(|(&found, it)| same(found, it)), "{so_far:?}");
}
