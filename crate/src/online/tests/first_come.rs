use std::collections::HashMap;

use proptest::prelude::*;

use crate::model::{Routing, Scenario, Topology, Transaction};
use crate::random::Random;
use crate::testing::{config, same};
use crate::{Route, run};

fn scenario(
    channels: &[(usize, usize, f64, f64)],
    payments: impl IntoIterator<Item = (usize, usize, f64)>,
) -> Scenario {
    let channels =
        channels.iter().map(|&(a, b, first, second)| (a.to_string(), b.to_string(), first, second)).collect();
    let transactions =
        payments.into_iter().map(|(from, to, amount)| Transaction::new(from.to_string(), to.to_string(), amount));
    Scenario {
        topology: Topology::Funded { root: None, channels },
        transactions: transactions.collect(),
        ..Scenario::default()
    }
}

const PARTIES: usize = 6;

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn a_run_conserves_each_channel_and_each_partys_wealth_and_rejects_only_what_does_not_fit(
        held in prop::collection::vec(prop::option::weighted(0.6, (0.0..9.0, 0.0..9.0)), PARTIES * PARTIES),
        payments in prop::collection::vec((0..PARTIES, 1..PARTIES, 0.1..12.0), 1..40),
        splits: bool,
    ) {
        let pairs = (0..PARTIES).flat_map(|a| (0..a).map(move |b| (a, b))).zip(held);
        let channels: Vec<_> = pairs.filter_map(|((a, b), held)| held.map(|(first, second)| (a, b, first, second))).collect();
        let payments: Vec<_> = payments.into_iter().map(|(from, ahead, amount)| (from, (from + ahead) % PARTIES, amount)).collect();
        let result = run(&scenario(&channels, payments.clone()), if splits { Routing::Split } else { Routing::Single })?;
        let mut held: HashMap<_, f64> = channels.iter().flat_map(|&(a, b, first, second)| [((a, b), first), ((b, a), second)]).collect();
        let wealth = |held: &HashMap<(usize, usize), f64>, party: usize| -> f64 { held.iter().filter(|it| it.0.0 == party).map(|it| it.1).sum() };
        for ((from, to, amount), (routes, accepted)) in payments.into_iter().zip(result.routes.iter().zip(result.accepted)) {
            let borders = (0..1 << PARTIES).filter(|set| set >> from & 1 == 1 && set >> to & 1 == 0).map(|set| {
                held.iter().filter(|((a, b), _)| set >> a & 1 == 1 && set >> b & 1 == 0).map(|it| *it.1).collect::<Vec<f64>>()
            });
            let room = |border: Vec<f64>| if splits { border.iter().sum() } else { border.into_iter().fold(0.0, f64::max) };
            prop_assert_eq!(accepted, borders.map(room).all(|room| room >= amount));
            prop_assert!(accepted != routes.is_empty() && (splits || routes.len() <= 1));
            let before = held.clone();
            for Route { path, amount } in routes {
                for hop in path.iter().map(|name| name.parse().unwrap()).collect::<Vec<usize>>().windows(2) {
                    *held.get_mut(&(hop[0], hop[1])).unwrap() -= amount;
                    *held.get_mut(&(hop[1], hop[0])).unwrap() += amount;
                    prop_assert!(held[&(hop[0], hop[1])] > -1e-9);
                }
            }
            for party in 0..PARTIES {
                let gain = f64::from(accepted) * amount * (f64::from(party == to) - f64::from(party == from));
                prop_assert!(same(100.0 + wealth(&held, party), 100.0 + wealth(&before, party) + gain));
            }
            prop_assert!(channels.iter().all(|&(a, b, first, second)| same(held[&(a, b)] + held[&(b, a)], first + second)));
        }
    }
}

/// In the long run, a unit payment succeeds with the chance that a random forest joins its ends (Goel, Khanna,
/// Raghvendra and Zhang, SODA 2015). A capacity counts as that many parallel edges.
#[test]
fn unit_payments_succeed_as_often_as_a_random_forest_joins_their_ends() {
    let complete =
        |parties: usize| (0..parties).flat_map(|a| (0..a).map(move |b| (a, b, 1.0, 0.0))).collect::<Vec<_>>();
    let square = vec![(0, 1, 1.0, 0.0), (1, 2, 1.0, 0.0), (2, 3, 1.0, 0.0), (3, 0, 1.0, 0.0)];
    let line = vec![(0, 1, 3.0, 0.0), (1, 2, 1.0, 2.0)];
    let cases = [
        (complete(3), 3, 1, 4.0 / 7.0),
        (complete(4), 4, 1, 12.0 / 19.0),
        (complete(5), 5, 1, 66.0 / 97.0),
        (square.clone(), 4, 1, 8.0 / 15.0),
        (square, 4, 2, 2.0 / 5.0),
        (line, 3, 2, 9.0 / 16.0),
    ];
    for (channels, parties, peer, chance) in cases {
        let mut random = Random::new(7);
        let pairs: Vec<_> = (0..120_000)
            .map(|_| (random.below(parties), 1 + random.below(parties - 1)))
            .map(|(from, ahead)| (from, (from + ahead) % parties))
            .collect();
        let accepted = run(&scenario(&channels, pairs.iter().map(|&(from, to)| (from, to, 1.0))), Routing::Split)
            .unwrap()
            .accepted;
        let own: Vec<bool> = pairs
            .iter()
            .zip(accepted)
            .filter(|(pair, _)| [(0, peer), (peer, 0)].contains(pair))
            .map(|it| it.1)
            .collect();
        let rate = own.iter().filter(|&&fits| fits).count() as f64 / own.len() as f64;
        assert!((rate - chance).abs() < 0.015, "{rate} for {chance}");
    }
}

/// Pickhardt's triangle, in which the parties hold 5, 6 and 10.
#[test]
fn what_fits_turns_on_wealth_alone() {
    for triangle in
        [[(0, 1, 0.0, 3.0), (1, 2, 3.0, 4.0), (0, 2, 5.0, 6.0)], [(0, 1, 3.0, 0.0), (1, 2, 6.0, 1.0), (0, 2, 2.0, 9.0)]]
    {
        let result = run(&scenario(&triangle, [(1, 2, 2.0), (2, 0, 10.0), (2, 0, 9.0)]), Routing::Split).unwrap();
        assert_eq!(result.accepted, [true, false, true]);
    }
}

#[test]
fn a_single_route_has_the_fewest_hops_that_can_carry_it_and_a_vast_balance_opposite_is_no_help() {
    let channels = [(0, 3, 1.0, 1e18), (0, 1, 9.0, 0.0), (1, 2, 9.0, 0.0), (2, 3, 9.0, 0.0), (1, 3, 2.0, 0.0)];
    let result =
        run(&scenario(&channels, [(0, 3, 2.0), (0, 3, 2.0), (0, 3, 1.0), (0, 3, 6.0)]), Routing::Single).unwrap();
    let paths: Vec<String> =
        result.routes.iter().map(|routes| routes.iter().map(|route| route.path.concat()).collect()).collect();
    assert_eq!(paths, ["013", "0123", "03", ""]);
    let rates: Vec<_> = result.success.iter().map(|stretch| (stretch.until, stretch.rate, stretch.so_far)).collect();
    assert_eq!((&rates[2..], result.planned), (&[(3, 1.0, 1.0), (4, 0.0, 0.75)][..], false));
}
