//! What holds of every plan.

use std::collections::HashMap;

use proptest::prelude::*;

use crate::hindsight;
use crate::loops::solve;
use crate::model::{CostSettings, Costs, Generator, Method, Plan, Scenario, Topology, Transaction};
use crate::prepared::Prepared;
use crate::solution::Rival;
use crate::solve::{parts, redraft, solve_prepared};
use crate::testing::{at_most, config, priced_instances, same};

const METHODS: [Method; 5] = [Method::Best, Method::Paper, Method::Exact, Method::AcceptAll, Method::RejectAll];

/// Any method and topology, with amounts of any size and spread, and costs that may be zero or left out.
fn scenarios() -> impl Strategy<Value = Scenario> {
    let topologies = [Topology::Star, Topology::DoubleStar, Topology::Hierarchy, Topology::Auto];
    let topology = prop::option::of(prop::sample::select(topologies.to_vec()));
    let decades = prop_oneof![Just(0..1), Just(-9..-8), Just(73..74), Just(0..12), Just(-9..74)];
    let decades = decades.prop_flat_map(|decades| prop::collection::vec(decades, 25));
    let oddities =
        prop::array::uniform4(prop_oneof![4 => Just(None), 1 => Just(Some(None)), 1 => Just(Some(Some(0.0)))]);
    (priced_instances(7, 25), prop::sample::select(&METHODS), topology, decades, oddities).prop_map(
        |(instance, method, topology, decades, oddities)| {
            let mut scenario = Scenario { method, effort: Some(0.02), ..instance.scenario() };
            scenario.topology = topology.unwrap_or(scenario.topology);
            scenario.transactions.iter_mut().zip(decades).for_each(|(paid, decade)| paid.amount *= 10f64.powi(decade));
            let CostSettings { channel, capital, fee_rate, fee_base, .. } = &mut scenario.costs;
            for (cost, oddity) in [channel, capital, fee_rate, fee_base].into_iter().zip(oddities) {
                *cost = oddity.unwrap_or(*cost);
            }
            scenario
        },
    )
}

/// Plays a plan by its names alone, and returns its total.
fn play(scenario: &Scenario, plan: &Plan) -> Result<f64, TestCaseError> {
    let above: HashMap<&str, &str> = plan.channels.iter().map(|channel| (&channel.a[..], &channel.b[..])).collect();
    let mut total = plan.costs.channel * plan.channels.len() as f64;
    for channel in &plan.channels {
        let is_below = |party: &str| {
            std::iter::successors(Some(party), |party| above.get(party).copied()).any(|party| party == channel.a)
        };
        let (capacity, mut balance) = (channel.balance_a + channel.balance_b, channel.balance_a);
        for (paid, _) in scenario.transactions.iter().zip(&plan.accepted).filter(|(_, accepted)| **accepted) {
            balance += paid.amount * f64::from(i8::from(is_below(&paid.to)) - i8::from(is_below(&paid.from)));
            prop_assert!((-1e-12 * capacity..=capacity * (1.0 + 1e-12)).contains(&balance), "{channel:?} overdraws");
        }
        prop_assert!(plan.connected || capacity > 0.0, "{channel:?} is opened for nothing");
        total += plan.costs.capital * capacity;
    }
    let top = |party| std::iter::successors(Some(party), |party| above.get(party).copied()).last();
    for (paid, _) in scenario.transactions.iter().zip(&plan.accepted).filter(|(_, accepted)| **accepted) {
        prop_assert_eq!(top(&paid.from[..]), top(&paid.to[..]), "an accepted payment has no route");
    }
    let scheduled = |paid: &Transaction| plan.costs.fee_rate * paid.amount + plan.costs.fee_base;
    let rejected = scenario.transactions.iter().zip(&plan.accepted).filter(|(_, accepted)| !**accepted);
    Ok(total + rejected.map(|(paid, _)| paid.fee.filter(|_| plan.own_fees).unwrap_or(scheduled(paid))).sum::<f64>())
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn any_plan_replays_without_overdraft_and_costs_at_least_its_bounds(scenario in scenarios()) {
        let plan = solve(&scenario).unwrap();
        prop_assert!(!plan.connected || plan.channels.len() == scenario.parties.len() - 1);
        prop_assert!(same(play(&scenario, &plan)?, plan.cost.total));
        prop_assert!(0.0 <= plan.bounds.any_topology && plan.bounds.any_topology <= plan.bounds.this_topology);
        prop_assert!(plan.bounds.this_topology <= plan.cost.total);
    }

    #[test]
    fn no_method_beats_the_bound_of_another_and_none_but_exact_beats_best(scenario in scenarios()) {
        let solution = solve_prepared(&Prepared::new(scenario).unwrap(), true, &mut |_| {}).unwrap();
        let best = solution.rivals.iter().find(|rival| rival.method == Method::Best).unwrap();
        for rival in &solution.rivals {
            prop_assert!(at_most(solution.bounds.this_topology, rival.cost.total), "{rival:?}");
            prop_assert!(rival.method == Method::Exact || at_most(best.cost.total, rival.cost.total), "{rival:?}");
        }
    }
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn only_the_optimum_is_called_optimal(instance in priced_instances(5, 10), method in prop::sample::select(&METHODS)) {
        let plan = solve(&Scenario { method, effort: Some(0.1), ..instance.scenario() }).unwrap();
        let optimum = instance.problem().fixed_cost() + instance.optimum();
        prop_assert!(at_most(plan.bounds.this_topology, optimum));
        prop_assert!(plan.optimal || method != Method::Exact);
        prop_assert!(!plan.optimal || same(plan.cost.total, optimum));
    }
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn auto_finds_the_best_part_of_the_best_tree(instance in priced_instances(4, 7)) {
        let plan = solve(&Scenario { topology: Topology::Auto, effort: Some(0.2), ..instance.scenario() }).unwrap();
        prop_assert!(same(plan.cost.total, instance.problem().fixed_cost() + instance.optimum_on_any_tree()));
    }

    #[test]
    fn the_paper_decides_alike_whether_or_not_channels_are_optional(instance in priced_instances(6, 30)) {
        let [all, some] = [true, false].map(|connected| {
            solve(&Scenario { method: Method::Paper, connected: Some(connected), ..instance.scenario() }).unwrap()
        });
        prop_assert_eq!(&all.accepted, &some.accepted);
        let funded = all.channels.into_iter().filter(|channel| channel.balance_a + channel.balance_b > 0.0);
        prop_assert_eq!(funded.collect::<Vec<_>>(), some.channels);
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn the_parts_give_what_one_solve_gives(instance in priced_instances(7, 60), method in prop::sample::select(&METHODS), searched: bool) {
        let topology = if searched { Topology::Auto } else { instance.scenario().topology };
        let prepared = Prepared::new(Scenario { method, topology, effort: Some(0.1), ..instance.scenario() }).unwrap();
        let (whole, plan) = (solve_prepared(&prepared, true, &mut |_| {})?, parts::plan(&prepared, &mut |_| {})?);
        prop_assert_eq!(&whole.accepted, &plan.accepted);
        let any_topology = parts::any_topology(prepared.priced(), plan.tree.parties(), 0.1, &mut |_| {});
        let bounds = parts::joined(plan.funding.cost.total, plan.bounds.this_topology, any_topology);
        prop_assert_eq!((bounds, plan.optimal), (whole.bounds, whole.optimal));
        let rivals = [plan.rivals, parts::rivals(&prepared, plan.tree, &mut |_| {})].concat();
        let costs = |rivals: &[Rival]| rivals.iter().map(|rival| (rival.method, rival.cost)).collect::<Vec<_>>();
        prop_assert_eq!(costs(&rivals), costs(&whole.rivals));
    }

    #[test]
    fn a_redraft_is_no_dearer_than_the_decisions_that_it_starts_from(instance in priced_instances(6, 40)) {
        let prepared = Prepared::new(Scenario { effort: Some(0.2), ..instance.scenario() }).unwrap();
        let earlier = solve_prepared(&prepared, false, &mut |_| {})?;
        let again = redraft(&prepared, earlier.tree, earlier.accepted, false);
        prop_assert!(at_most(again.funding.cost.total, earlier.funding.cost.total));
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn no_prices_within_the_limits_break_a_plan(
        scenario in scenarios(),
        prices in prop::array::uniform4(prop::sample::select(&[0.0, 5e-324, 1e-300, 1e-100, 1.0, 1e100])),
    ) {
        let [channel, capital, fee_rate, fee_base] = prices;
        let scenario = Scenario { costs: Costs::new(channel, capital, fee_rate, fee_base).into(), ..scenario };
        let plan = solve(&scenario).unwrap();
        prop_assert!(same(play(&scenario, &plan)?, plan.cost.total) || !plan.cost.total.is_normal());
    }
}

fn generated(generator: Generator) -> Prepared {
    Prepared::new(Scenario { generator: Some(generator), effort: Some(0.1), ..Scenario::default() }).unwrap()
}

#[test]
fn best_reports_a_plan_at_once_and_then_only_better_ones() {
    let (mut fractions, mut totals) = (Vec::new(), Vec::new());
    let solution = solve_prepared(&generated(Generator::default()), true, &mut |progress| {
        fractions.push((progress.fraction, progress.solution.is_some()));
        totals.extend(progress.solution.map(|solution| solution.funding.cost.total));
    });
    assert_eq!(fractions[0], (0.0, true));
    assert!(fractions.is_sorted_by_key(|(fraction, _)| *fraction));
    assert!(totals.len() > 3 && totals.is_sorted_by(|earlier, later| earlier >= later));
    assert_eq!(totals.last(), Some(&solution.unwrap().funding.cost.total));
}

#[test]
fn chosen_costs_give_a_mix_of_decisions_at_any_scale() {
    for (mean_amount, one_way) in [(1e-9, 0.0), (25.0, 0.0), (25.0, 0.5), (1e77, 0.0)] {
        let plan = solve(&generated(Generator { mean_amount, one_way, ..Generator::default() }).to_scenario()).unwrap();
        let accepted = plan.accepted.iter().filter(|&&accepted| accepted).count();
        assert!(plan.costs_chosen && (60..=270).contains(&accepted), "{accepted} of 300 at {mean_amount}");
    }
}

#[test]
fn without_foresight_a_large_payment_crowds_out_the_next() {
    let payments = [("a", "b", 10.0), ("a", "b", 6.0), ("b", "a", 6.0), ("a", "b", 6.0), ("a", "b", 4.0)];
    let prepared = Prepared::new(Scenario {
        costs: Costs::new(0.0, 1.0, 0.0, 7.0).into(),
        transactions: payments.map(|(from, to, amount)| Transaction::new(from, to, amount)).to_vec(),
        ..Scenario::default()
    })
    .unwrap();
    let solution = solve_prepared(&prepared, false, &mut |_| {}).unwrap();
    assert_eq!(solution.accepted, [false, true, true, true, true]);
    assert_eq!(solution.funding.cost.total, 17.0);
    let checked = hindsight(&prepared.to_scenario()).unwrap();
    // The 10 takes all of the funds, so the first 6 and the 4 fail.
    assert_eq!((checked.same_traffic.rejected, checked.same_traffic.cost.total), (2, 24.0));
    // The first two payments alone lock 6 for a, and nothing for b.
    let held_out = checked.held_out.unwrap();
    assert_eq!((held_out.from, held_out.first_come.cost.total, held_out.foresight.cost.total), (2, 20.0, 10.0));
}
