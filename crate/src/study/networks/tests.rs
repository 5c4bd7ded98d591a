use minilp::{ComparisonOp, LinearExpr, OptimizationDirection, Problem};
use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::model::{Generator, Router, net_ranges};
use crate::testing::{config, traffic};

type Pairs = Vec<(usize, usize)>;

fn prepare(traffic: Traffic) -> Prepared {
    Prepared::from_parts(Scenario::default(), traffic).unwrap()
}

/// The paper's LP as printed, with a balance for each side of each channel at each step, and none below zero.
/// With `opening`, the first balances are those.
fn papers_lp(traffic: &Traffic, pairs: &Pairs, opening: Option<&FundedNetwork>) -> Option<f64> {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut step = |cost: f64| -> Vec<_> {
        pairs.iter().map(|_| [(); 2].map(|()| problem.add_var(cost, (0.0, f64::INFINITY)))).collect()
    };
    let steps: Vec<_> = (0..=traffic.payments.len()).map(|at| step(f64::from(u8::from(at == 0)))).collect();
    for (sides, channel) in steps[0].iter().zip(opening.iter().flat_map(|network| &network.channels)) {
        problem.add_constraint([(sides[0], 1.0)], ComparisonOp::Eq, channel.balance_a + 1e-7);
        problem.add_constraint([(sides[1], 1.0)], ComparisonOp::Eq, channel.balance_b + 1e-7);
    }
    for (payment, step) in traffic.payments.iter().zip(steps.windows(2)) {
        let mut changes = vec![LinearExpr::empty(); traffic.names.len()];
        for ((&(a, b), before), after) in pairs.iter().zip(&step[0]).zip(&step[1]) {
            let change = [(after[0], 1.0), (before[0], -1.0), (after[1], 1.0), (before[1], -1.0)];
            problem.add_constraint(change, ComparisonOp::Eq, 0.0);
            changes[a].extend(change[..2].iter().copied());
            changes[b].extend(change[2..].iter().copied());
        }
        for (party, change) in changes.into_iter().enumerate().skip(1) {
            let sign = f64::from(i8::from(party == payment.to) - i8::from(party == payment.from));
            problem.add_constraint(change, ComparisonOp::Eq, sign * payment.amount);
        }
    }
    problem.solve().ok().map(|solution| solution.objective())
}

/// A random tree, and each other pair by chance.
fn connected_graph(parties: usize) -> impl Strategy<Value = Pairs> {
    (vec(0..720_usize, parties), vec(proptest::bool::weighted(0.3), parties * parties)).prop_map(
        move |(above, extra)| {
            let pairs = (0..parties).flat_map(|a| (0..a).map(move |b| (a, b)));
            pairs.filter(|&(a, b)| above[a] % a == b || extra[a * parties + b]).collect()
        },
    )
}

fn case(most_parties: usize, most_payments: usize) -> impl Strategy<Value = (Prepared, Pairs, Pairs)> {
    (2..=most_parties).prop_flat_map(move |parties| {
        let payment = (0..parties, 1..parties, 1..40_u8)
            .prop_map(move |(from, offset, amount)| (from, (from + offset) % parties, f64::from(amount)));
        let prepared = vec(payment, 1..most_payments).prop_map(move |payments| prepare(traffic(parties, payments)));
        (prepared, connected_graph(parties), connected_graph(parties))
    })
}

fn network_of(parties: usize, pairs: &Pairs) -> Network {
    Network::new(parties, pairs.iter().map(|&(a, b)| [a, b]))
}

fn fund_pairs(prepared: &Prepared, pairs: &Pairs) -> FundedNetwork {
    fund_graph(prepared, &network_of(prepared.traffic.names.len(), pairs))
}

fn diameter(parties: usize, pairs: &Pairs) -> f64 {
    let network = network_of(parties, pairs);
    let mut router = Router::new(&network);
    let distances = (0..parties).flat_map(|a| (0..a).map(move |b| (a, b)));
    distances.map(|(a, b)| router.route(a, b, |_| true).unwrap().len()).max().unwrap() as f64
}

fn at_most(low: f64, high: f64) -> bool {
    low <= high * (1.0 + 1e-6)
}

proptest! {
    #![proptest_config(config(96))]

    #[test]
    fn cutting_planes_reach_the_optimum_of_the_papers_lp((prepared, pairs, _) in case(6, 12)) {
        let network = fund_pairs(&prepared, &pairs);
        let optimum = papers_lp(&prepared.traffic, &pairs, None).unwrap();
        assert!(network.optimal && at_most(network.funds, optimum) && at_most(network.lower_bound, optimum));
        assert!(papers_lp(&prepared.traffic, &pairs, Some(&network)).is_some(), "the balances carry the payments");
    }

    #[test]
    fn no_graph_locks_less_than_the_complete_one((prepared, pairs, _) in case(8, 40)) {
        assert!(at_most(compare_prepared(&prepared).unwrap().complete.funds, fund_pairs(&prepared, &pairs).funds));
    }

    #[test]
    fn a_graph_locks_at_most_its_diameter_times_any_other((prepared, pairs, other) in case(8, 40)) {
        let (funds, diameter) = (fund_pairs(&prepared, &pairs).funds, diameter(prepared.traffic.names.len(), &pairs));
        assert!(at_most(funds, diameter * fund_pairs(&prepared, &other).funds));
        assert!(at_most(funds, diameter * compare_prepared(&prepared).unwrap().complete.funds));
    }

    #[test]
    fn a_star_locks_at_most_twice_any_graph((prepared, pairs, _) in case(8, 40)) {
        let NetworkComparison { complete, star, double_star, .. } = compare_prepared(&prepared).unwrap();
        assert!(at_most(star.funds, 2.0 * fund_pairs(&prepared, &pairs).funds));
        assert!(at_most(star.funds, 2.0 * complete.funds) && at_most(double_star.funds, 4.0 * complete.funds));
    }

    #[test]
    fn the_best_centre_is_the_party_with_the_widest_range((prepared, _, _) in case(8, 40)) {
        let (parties, ranges) = (prepared.traffic.names.len(), net_ranges(&prepared.traffic));
        let around = |centre| (0..parties).filter(|&leaf| leaf != centre).map(|leaf| (leaf, centre)).collect::<Pairs>();
        let least = (0..parties).map(|centre| fund_pairs(&prepared, &around(centre)).funds).fold(f64::INFINITY, f64::min);
        assert!((least - (ranges.iter().sum::<f64>() - ranges.iter().copied().fold(0.0, f64::max))).abs() < 1e-4);
        assert!((least - compare_prepared(&prepared).unwrap().star.funds).abs() < 1e-4);
    }
}

#[test]
fn a_triangle_of_payments_needs_twice_one_of_them_at_any_scale() {
    for amount in [1e-9, 10.0, 1e77] {
        let prepared = prepare(traffic(3, [(0, 1, amount), (1, 2, amount), (2, 0, amount)]));
        assert!((compare_prepared(&prepared).unwrap().complete.funds / amount - 2.0).abs() < 1e-6);
    }
}

#[test]
fn the_complete_graph_and_the_star_cost_the_same_at_the_break_even() {
    let generator = Generator { clusters: 2, payments: 60, ..Generator::default() };
    let mut scenario = Scenario { generator: Some(generator), ..Scenario::default() };
    scenario.costs.channel = compare_networks(&scenario).unwrap().break_even;
    let NetworkComparison { complete, star, .. } = compare_networks(&scenario).unwrap();
    assert!(complete.funds < star.funds && (complete.cost.total - star.cost.total).abs() < 1e-6);
    assert_eq!(compare_networks(&Scenario::default()).unwrap().break_even, None);
}

#[test]
fn channels_that_cannot_work_are_refused() {
    let prepared = prepare(traffic(3, [(0, 2, 1.0)]));
    let message = |channels: &[(&str, &str)]| fund_prepared(&prepared, channels).unwrap_err().to_string();
    assert!(message(&[("0", "1")]).contains("no route leads from \"0\" to \"2\""));
    assert!(message(&[("0", "9")]).contains("\"9\", who is not a party"));
    assert!(message(&[("0", "0")]).contains("to itself"));
    assert!(message(&[("0", "2"), ("2", "0")]).contains("comes twice"));
    assert_eq!(fund_prepared(&prepared, &[("0", "2")]).unwrap().funds, 1.0);
}

#[test]
fn one_graph_is_funded_past_the_limits_of_a_comparison() {
    let generator = Generator { clusters: 6, cluster_size: 6, payments: 6000, ..Generator::default() };
    let prepared = Prepared::new(Scenario { generator: Some(generator), ..Scenario::default() }).unwrap();
    let names = &prepared.traffic.names;
    let ring: Vec<(&str, &str)> =
        (0..names.len()).map(|at| (&names[at][..], &names[(at + 1) % names.len()][..])).collect();
    let (round, line) = (fund_prepared(&prepared, &ring).unwrap(), fund_prepared(&prepared, &ring[1..]).unwrap());
    assert!(round.optimal && line.optimal && round.funds < line.funds);
}

#[test]
fn a_large_scenario_is_refused_and_its_excerpt_is_not() {
    let payments = (0..12_000).map(|at| if at % 2 == 0 { (28, 29, 1.0) } else { (at % 27, 27, 1.0) });
    let prepared = prepare(traffic(30, payments));
    assert!(compare_prepared(&prepared).unwrap_err().to_string().contains("more than 24 parties"));
    let part = excerpt(&prepared, 3).unwrap();
    assert_eq!((part.traffic.names.join(" "), part.traffic.payments.len()), ("27 28 29".into(), MOST_PAYMENTS));
    assert_eq!(compare_prepared(&part).unwrap().costs, prepared.costs());
}
