use proptest::prelude::*;

use super::*;
use crate::loops::solve_any;
use crate::model::{Generator, InterestOver, NetworkGenerator, Shape, Transaction};
use crate::prepared::Prepared;
use crate::testing::{at_most, config, same};
use crate::{BuiltIn, Routing, backtest, check_guarantee, explain, hindsight, run, solve, statement};

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn on_given_channels_exact_finds_and_proves_the_optimum(case in cases(4, 5)) {
        let optional = case.instance.costs.optional_channels;
        let optimum = case.optimum_within(&case.pairs, |part| optional || part.len() == case.pairs.len());
        for method in [Method::Exact, Method::Best, Method::AcceptAll, Method::RejectAll] {
            let plan = solve(&case.scenario(case.unfunded(), method))?;
            case.check(&plan);
            prop_assert!(at_most(plan.bounds.this_topology, optimum) && at_most(optimum, plan.cost.total), "{optimum} {plan:?}");
            prop_assert!(method != Method::Exact || (plan.optimal || plan.blurred) && same(plan.cost.total, optimum), "{optimum} {plan:?}");
        }
    }

    #[test]
    fn on_given_balances_exact_finds_and_proves_the_optimum(case in cases(5, 10)) {
        prop_assume!(!case.pairs.is_empty());
        let fitting = case.decisions().filter(|accepted| case.carries(&case.pairs, &case.balances, accepted));
        let least_lost = fitting.map(|accepted| case.lost(&accepted)).fold(f64::INFINITY, f64::min);
        let first_come = run(&case.scenario(case.funded(), Method::Best), Routing::Split)?;
        for method in [Method::Exact, Method::Best, Method::AcceptAll] {
            let plan = solve(&case.scenario(case.funded(), method))?;
            case.check(&plan);
            let optimum = plan.cost.channels + plan.cost.capacity + least_lost;
            prop_assert!(pairs_of(&plan) == case.pairs && plan.connected);
            prop_assert!(at_most(plan.bounds.this_topology, optimum) && at_most(plan.cost.total, first_come.cost.total), "{plan:?}");
            prop_assert!(method != Method::Exact || (plan.optimal || plan.blurred) && same(plan.cost.total, optimum), "{optimum} {plan:?}");
            prop_assert!(method != Method::AcceptAll || plan.accepted == first_come.accepted);
        }
    }

    #[test]
    fn a_mesh_lies_between_the_best_network_and_the_best_tree(case in cases(4, 4)) {
        let (parties, optional) = (case.instance.tree.parties(), case.instance.costs.optional_channels);
        let every: Vec<[usize; 2]> = (0..parties).flat_map(|a| (0..a).map(move |b| [a, b])).collect();
        let optimum = case.optimum_within(&every, |part| optional || joins_all(part, parties));
        let [mesh, tree] = [Topology::Mesh, Topology::Auto].map(|it| solve(&case.scenario(it, Method::Best)).unwrap());
        case.check(&mesh);
        prop_assert!(optional || joins_all(&pairs_of(&mesh), parties));
        prop_assert!(at_most(mesh.bounds.any_topology, optimum) && at_most(optimum, mesh.cost.total) && mesh.cost.total <= tree.cost.total);
        prop_assert!(at_most(mesh.bounds.this_topology, case.optimum_on(&pairs_of(&mesh))));
    }

    #[test]
    fn a_reversed_decision_is_funded_anew_or_refused_with_its_cut(case in cases(4, 6), payment: prop::sample::Index, has_funds: bool) {
        prop_assume!(!case.pairs.is_empty() && !case.instance.costs.optional_channels);
        let (payment, topology) = (payment.index(case.payments().len()), if has_funds { case.funded() } else { case.unfunded() });
        let scenario = case.scenario(topology, Method::Best);
        let (plan, explanation) = (solve(&scenario)?, explain(&scenario, payment)?);
        let (mut accepted, pairs) = (plan.accepted.clone(), pairs_of(&plan));
        accepted[payment] ^= true;
        let balances: Vec<[f64; 2]> = plan.channels.iter().map(|it| [it.balance_a, it.balance_b]).collect();
        let (fits, funds) = (case.carries(&pairs, &balances, &accepted), case.least_funds(&pairs, &accepted));
        prop_assert_eq!(explanation.shortage.is_none(), fits);
        prop_assert_eq!(explanation.reversed.is_some(), if has_funds { fits } else { funds.is_finite() });
        if let Some(cost) = explanation.reversed {
            let capacity = if has_funds { plan.cost.capacity } else { plan.costs.capital * funds };
            prop_assert!(same(cost.total, plan.cost.channels + capacity + case.lost(&accepted)));
        }
        if let Some(shortage) = explanation.shortage {
            let (stopped, has) = (case.payments()[shortage.payment], |party: usize| shortage.parties.contains(&party.to_string()));
            let earlier = case.payments()[..shortage.payment].iter().zip(&accepted).filter(|(_, accepted)| **accepted);
            let paid: f64 = earlier.map(|(it, _)| it.amount * (f64::from(has(it.from)) - f64::from(has(it.to)))).sum();
            let set = (0..case.instance.tree.parties()).filter(|&party| has(party)).map(|party| 1 << party).sum();
            let opening: f64 = leaving(&pairs, set).map(|(channel, end)| balances[channel][end]).sum();
            prop_assert!(has(stopped.from) && !has(stopped.to) && shortage.held < stopped.amount);
            prop_assert!(same(1e3 + shortage.held, 1e3 + opening - paid));
        }
    }
}

fn generated(payments: usize, clusters: usize, topology: Topology) -> Scenario {
    let generator = Some(Generator { payments, clusters, ..Generator::default() });
    Scenario { generator, topology, effort: Some(0.1), ..Scenario::default() }
}

fn ring(capacity: Option<f64>) -> Topology {
    Topology::Generated(NetworkGenerator { capacity, ..NetworkGenerator::new(Shape::Ring) })
}

#[test]
fn a_mesh_among_many_parties_has_loops_among_the_busiest_and_reports_ever_cheaper_plans() {
    let prepared = Prepared::new(generated(600, 10, Topology::Mesh)).unwrap();
    let mut reports = Vec::new();
    let mesh =
        solve_any(&prepared, &mut |done, solved| reports.push((done, solved.map(|it| it.summary.cost.total)))).unwrap();
    let totals: Vec<f64> = reports.iter().filter_map(|report| report.1).collect();
    assert!(reports.is_sorted_by(|a, b| a.0 <= b.0) && totals.is_sorted_by(|a, b| a >= b));
    assert!(reports.iter().find(|report| report.1.is_some()).unwrap().0 < 0.01);
    let tree = solve(&generated(600, 10, Topology::Auto)).unwrap();
    assert!(
        mesh.summary.cost.total < 0.99 * tree.cost.total && mesh.candidate.network.ends().len() > tree.channels.len()
    );
    assert!(mesh.candidate.network.is_connected(&|_| true));
}

#[test]
fn foresight_on_given_balances_beats_accepting_whatever_fits() {
    let scenario = generated(400, 2, ring(Some(120.0)));
    let (plan, blind) = (solve(&scenario).unwrap(), run(&scenario, Routing::Split).unwrap());
    let least_lost = plan.bounds.this_topology - plan.cost.channels - plan.cost.capacity;
    assert!(
        plan.cost.rejection < 0.85 * blind.cost.rejection && plan.cost.rejection < 1.4 * least_lost,
        "{:?}",
        plan.cost
    );
    assert_eq!(hindsight(&scenario).unwrap().same_traffic.cost, blind.cost);
}

#[test]
fn any_scale_and_any_price_gives_a_plan_that_carries_what_it_accepts() {
    let triangle = [("a", "b", 3.0), ("b", "c", 2.0), ("c", "a", 4.0), ("d", "a", 1.0), ("b", "d", 2.5)];
    for (scale, giant) in [(1e-90, 1.0), (1.0, 1e15), (1e80, 1.0), (1.0, 1.0)] {
        for [channel, capital, fee_rate] in
            [[0.0; 3], [1.0, 0.0, 1.0], [0.0, 1.0, 0.0], [0.1, 1.0, 3.0], [0.1, 1.0, 0.6]]
        {
            for (topology, connected) in
                [Topology::Mesh, ring(None), ring(Some(5.0))].iter().flat_map(|it| [(it, true), (it, false)])
            {
                let mut scenario =
                    Scenario { topology: topology.clone(), connected: Some(connected), ..Scenario::default() };
                scenario.costs = Costs::new(channel * scale, capital, fee_rate, 0.0).into();
                scenario.transactions =
                    triangle.map(|(from, to, amount)| Transaction::new(from, to, amount * scale)).into();
                scenario.transactions[1].amount *= giant;
                let plan = solve(&scenario).unwrap();
                let channels =
                    plan.channels.iter().map(|it| (it.a.clone(), it.b.clone(), it.balance_a, it.balance_b)).collect();
                let mut accepted = plan.accepted.iter();
                scenario.transactions.retain(|_| accepted.next() == Some(&true));
                let replayed =
                    run(&Scenario { topology: Topology::Funded { root: None, channels }, ..scenario }, Routing::Split)
                        .unwrap();
                assert!(
                    !replayed.accepted.contains(&false) && plan.bounds.this_topology <= plan.cost.total,
                    "{plan:?}"
                );
            }
        }
    }
}

#[test]
fn a_scenario_without_payments_has_a_plan() {
    for topology in [Topology::Mesh, ring(None), ring(Some(1.0))] {
        assert_eq!(solve(&Scenario { topology: topology.clone(), ..Scenario::default() }).unwrap().cost.total, 0.0);
        let plan = solve(&generated(0, 1, topology)).unwrap();
        assert!(plan.accepted.is_empty() && plan.channels.len() >= 4);
    }
}

#[test]
fn what_stays_on_trees_says_so() {
    let mut scenario = generated(40, 1, ring(None));
    let refusals = [
        backtest(&scenario, None, BuiltIn::Fitted).unwrap_err().to_string(),
        statement(&scenario).unwrap_err().to_string(),
        check_guarantee(&scenario, Default::default()).unwrap_err().to_string(),
    ];
    assert!(refusals.iter().all(|refusal| {
        refusal.ends_with("only on a tree whose funds are not given, and this scenario has a generated network")
    }));
    scenario = Scenario { topology: Topology::Mesh, ..Scenario::default() };
    scenario.transactions =
        [0.0, 1e7].map(|time| Transaction { time: Some(time), ..Transaction::new("a", "b", 1.0) }).into();
    (scenario.costs.interest, scenario.costs.interest_over) = (Some(0.01), Some(InterestOver::Use));
    assert!(solve(&scenario).unwrap_err().to_string().starts_with("costs.interest_over"));
}

#[test]
fn routes_that_are_too_long_in_all_are_refused() {
    let mut scenario = generated(100_000, 1, ring(Some(10.0)));
    scenario.generator.as_mut().unwrap().cluster_size = 2000;
    let refusals = [solve(&scenario).unwrap_err(), run(&scenario, Routing::Single).unwrap_err()];
    assert!(refusals.iter().all(|refusal| refusal.to_string().contains("crossings of a channel")));
}

#[test]
fn a_tree_without_a_root_is_planned_as_a_tree() {
    let pairs = [("Ana", "Ben"), ("Cai", "Ben"), ("Ben", "Dev"), ("Dev", "Eva")];
    let channels: Vec<(String, String)> = pairs.iter().map(|&(a, b)| (a.into(), b.into())).collect();
    let rooted = generated(60, 1, Topology::Tree { root: "Ben".into(), channels: channels.clone() });
    assert_eq!(solve(&generated(60, 1, Topology::Channels { channels })), solve(&rooted));
}
