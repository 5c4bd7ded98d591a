use proptest::prelude::*;

use super::*;
use crate::testing::{config, priced_instances, same};

/// With loops, parallel channels and parties who stand apart.
fn networks() -> impl Strategy<Value = Network> {
    (2..90usize).prop_flat_map(|parties| {
        let channel = (0..parties, 1..parties).prop_map(move |(a, ahead)| [a, (a + ahead) % parties]);
        prop::collection::vec(channel, 0..2 * parties).prop_map(move |ends| Network::new(parties, ends))
    })
}

/// The parties that a route passes, if each side starts where the last ended.
fn stops(network: &Network, from: usize, route: &[Side]) -> Option<Vec<usize>> {
    route.iter().try_fold(vec![from], |stops, &side| {
        let [payer, payee] = network.parties_of(side);
        (stops.last() == Some(&payer)).then(|| [stops, vec![payee]].concat())
    })
}

/// From party 0, by Bellman and Ford.
fn hops(network: &Network, usable: impl Fn(Side) -> bool) -> Vec<Option<usize>> {
    let mut hops = vec![None; network.parties()];
    hops[0] = Some(0);
    for side in (0..network.parties()).flat_map(|_| network.sides()).filter(|&side| usable(side)) {
        let [from, to] = network.parties_of(side);
        hops[to] = hops[to].into_iter().chain(hops[from].map(|hops| hops + 1)).min();
    }
    hops
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn a_router_finds_the_fewest_hops_or_else_a_set_that_nothing_usable_crosses(network in networks(), blocked in 2..9usize) {
        let usable = |side: Side| !side.index().is_multiple_of(blocked);
        let (hops, to) = (hops(&network, usable), network.parties() - 1);
        let mut router = Router::new(&network);
        let reached: Vec<bool> = network.reach(0, &usable).iter().map(Option::is_some).collect();
        prop_assert_eq!(reached, hops.iter().map(Option::is_some).collect::<Vec<_>>());
        router.route(to, 0, |_| true);
        match router.route(0, to, usable).map(<[_]>::to_vec) {
            Some(route) => {
                prop_assert_eq!(stops(&network, 0, &route).and_then(|mut stops| stops.pop()), Some(to));
                prop_assert!(Some(route.len()) == hops[to] && route.into_iter().all(usable));
            }
            None => {
                let Stuck { parties, payers } = router.stuck();
                let with_payer = |party: usize| parties.contains(&(party as u32)) == payers;
                prop_assert!(hops[to].is_none() && with_payer(0) && !with_payer(to));
                prop_assert!(!network.sides().any(|side| usable(side) && network.parties_of(side).map(with_payer) == [true, false]));
            }
        }
    }

    #[test]
    fn numbers_are_parsed_as_the_standard_library_does(digits in prop::collection::vec((any::<u64>(), 0..64), 100), power in -130..110) {
        for text in digits.iter().map(|(digits, shift)| format!("{}e{power}", digits >> shift)) {
            prop_assert_eq!(parsed(&text), text.parse().ok());
        }
    }

    #[test]
    fn a_trees_route_is_the_routers_wherever_its_root_is(network in networks(), root: prop::sample::Index) {
        let parties = network.parties();
        let tree = Tree::spanning(parties, root.index(parties), &mut network.ends().iter().copied())?;
        let (mut router, mut route) = (Router::new(tree.network()), Vec::new());
        for to in 1..parties {
            tree.route(&Payment::new(0, to, 1.0), &mut route);
            prop_assert_eq!(router.route(0, to, |_| true), Some(&route[..]));
            prop_assert_eq!(tree.side(0, to), (route.len() == 1).then(|| route[0]));
        }
    }

    #[test]
    fn a_plans_record_carries_it_with_nothing_to_spare(instance in priced_instances(7, 40), chosen: u64) {
        let (problem, payments) = (instance.problem(), &instance.traffic.payments);
        let accepted: Vec<bool> = (0..payments.len()).map(|index| chosen >> index & 1 == 1).collect();
        let record = problem.record(&accepted, &problem.replay(&accepted));
        let mut held: Vec<f64> = record.network.sides().map(|side| record.opening.holds(side)).collect();
        let mut least = held.clone();
        prop_assert_eq!(record.parts(payments).count(), payments.len());
        for (index, route, amount) in record.parts(payments) {
            let stops = stops(&record.network, payments[index].from, route);
            prop_assert_eq!(stops.and_then(|mut stops| stops.pop()), Some(payments[index].to));
            for side in route.iter().filter(|_| record.accepted[index]) {
                held[side.index()] -= amount;
                held[side.opposite().index()] += amount;
                least[side.index()] = least[side.index()].min(held[side.index()]);
            }
        }
        prop_assert!(least.iter().all(|&least| same(1000.0 + least, 1000.0)), "{least:?}");
    }
}

#[test]
fn a_record_holds_a_payment_split_round_a_loop_and_lists_each_route_once() {
    let square = Network::new(4, [[0, 1], [1, 2], [2, 3], [3, 0]]);
    let (left, right) = ([Side::new(0, 0), Side::new(1, 0)], [Side::new(3, 1), Side::new(2, 1)]);
    let mut recorder = Recorder::new(square, [Purse::new([4.0, 4.0]); 4].into_iter().collect());
    recorder.payment(&left, true);
    recorder.transfer(&[Side::new(0, 1)], 1.0, Some(0.5));
    recorder.transfer(&left, 3.0, None);
    recorder.transfer(&right, 4.0, None);
    recorder.payment(&[], true);
    recorder.payment(&[], false);
    recorder.payment(&right, false);
    let (record, payments) = (recorder.record, [1.0, 7.0, 2.0, 9.0].map(|amount| Payment::new(0, 2, amount)));
    let expected = [(0, &left[..], 1.0), (1, &left, 3.0), (1, &right, 4.0), (3, &right, 9.0)];
    assert_eq!(record.parts(&payments).collect::<Vec<_>>(), expected);
    assert_eq!(record.sides.len(), 5);
}

#[test]
fn a_step_that_has_become_negligible_stays_so() {
    let quantum = |amounts: &[f64]| super::quantum(amounts.iter().copied());
    assert_eq!(quantum(&[6.0, 15.0, 9.0]), 3.0);
    assert!(quantum(&[1.0, 1.000_001, 179_086.8]) < 1e-5);
}
