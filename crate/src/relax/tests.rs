use proptest::prelude::*;

use super::grid_paths::{Detour, GridPaths, Solved, Ways};
use super::passage::Passage;
use super::sharing::Sharing;
use super::taut_string::{Point, TautString};
use super::whole_lane::{Reach, Sizing, WholeLane};
use super::{GAP, Program, bound_for_any_topology, tighten};
use crate::model::{Costs, Lanes, RunningSum, Tree};
use crate::testing::{Instance, at_most, config, priced_instances, same, traffic};

fn tightened(lanes: &Lanes) -> f64 {
    tighten(lanes, &Program::relaxation(lanes).solve(GAP, &mut |_| {}), f64::INFINITY, 1.0, &mut |_| {}).bound
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn duals_enclose_the_optimum_of_minilp(instance in priced_instances(8, 60)) {
        let lanes = instance.lanes();
        let relaxed = Program::relaxation(&lanes).by_duals(GAP, &mut |_| {});
        let warm = Program::paper(&lanes).starting_from(&relaxed);
        for program in [Program::relaxation(&lanes), Program::paper(&lanes), warm] {
            let enclosed = program.by_duals(GAP, &mut |_| {});
            prop_assume!(enclosed.cost > 0.0);
            let (_, optimum) = program.by_simplex(enclosed.cost).unwrap();
            prop_assert!(at_most(enclosed.bound, optimum) && at_most(optimum, enclosed.cost));
            prop_assert!(enclosed.is_within(GAP), "{} against {}", enclosed.cost, enclosed.bound);
            prop_assert!(enclosed.shares.iter().all(|share| (0.0..=1.0).contains(share)));
        }
    }

    #[test]
    fn shares_cost_what_their_replay_does(instance in priced_instances(8, 60)) {
        let relaxed = Program::relaxation(&instance.lanes()).by_duals(GAP, &mut |_| {});
        let opening = instance.lanes().opening_cost(|payment| relaxed.shares[payment]);
        let cost = instance.problem().replay_shares(relaxed.shares).cost;
        prop_assert!(same(relaxed.cost, opening + cost.capacity + cost.rejection));
    }

    #[test]
    fn no_plan_beats_the_tightened_bound(instance in priced_instances(5, 11)) {
        let (bound, optimum) = (tightened(&instance.lanes()), instance.optimum());
        prop_assert!(at_most(bound, optimum), "{bound} against {optimum}");
    }

    #[test]
    fn no_tree_beats_the_bound_for_any_topology(instance in priced_instances(4, 7)) {
        let bound = bound_for_any_topology(instance.problem().priced(), instance.tree.parties(), GAP, 1.0, &mut |_| {});
        prop_assert!(at_most(bound, instance.optimum_on_any_tree()));
    }

    /// A rounding that is not on the safe side shows most on the coarsest grids.
    #[test]
    fn no_plan_beats_the_bound_on_any_grid(instance in priced_instances(4, 11), steps in 1.0..12.0) {
        let (lanes, optimum) = (instance.lanes(), instance.optimum());
        let relaxed = Program::relaxation(&lanes).solve(GAP, &mut |_| {});
        let mut sharing = Sharing::new(&lanes, &relaxed);
        for round in 1..=8 {
            sharing.lay_grids(steps * f64::from(1 + round / 4));
            let bound = sharing.solve_lanes(Reach::All);
            prop_assert!(at_most(bound, optimum), "{bound} against {optimum} in round {round}");
            sharing.step(0.3 / f64::from(round));
        }
    }

    #[test]
    fn the_cheapest_path_on_a_grid_is_that_of_a_plain_table(
        ways in prop::collection::vec(
            (-4..5, prop::option::weighted(0.9, (-30..30, -9..4, prop::option::of(-9..4)))),
            1..80,
        ),
        capacity in 0..40usize,
    ) {
        // The cheapest path among the moves that are allowed at each crossing.
        let table = |allows: &dyn Fn(usize, bool) -> bool| {
            let mut to_come = vec![0.0; capacity + 1];
            for (at, &(exact, detour)) in ways.iter().enumerate().rev() {
                let detours = detour.iter().flat_map(|&(steps, cost, more)| [Some((steps, cost)), more.map(|cost| (steps + 1, cost))]);
                let exact = Some((exact, 0)).filter(|_| allows(at, false));
                let moves: Vec<(i32, i32)> = detours.flatten().filter(|_| allows(at, true)).chain(exact).collect();
                let after = |from: usize, &(steps, cost): &(i32, i32)| Some(to_come.get(from.checked_add_signed(steps as isize)?)? + f64::from(cost));
                to_come = (0..=capacity).map(|from| moves.iter().filter_map(|it| after(from, it)).fold(f64::INFINITY, f64::min)).collect();
            }
            to_come.into_iter().fold(f64::INFINITY, f64::min)
        };
        let cheapest = table(&|_, _| true);
        let (mut paths, mut solved, mut detours) = (GridPaths::default(), Solved::default(), Vec::new());
        let detour = |(steps, cost, more): (i32, i32, Option<i32>)| Detour { steps, cost: f64::from(cost), cost_of_one_more: more.map(f64::from) };
        paths.load(ways.iter().map(|&(exact, other)| Ways { exact, detour: other.map(detour) }));
        let found = paths.solve(capacity, &mut solved);
        prop_assert!(found == cheapest || (cheapest - 1e-3 < found && found <= cheapest + 1e-9), "{found} against {cheapest}");
        if cheapest.is_finite() {
            paths.trace(&solved, &mut detours);
            prop_assert_eq!(table(&|at, is_detour| detours[at] == is_detour), cheapest);
        }
    }

    /// These conditions hold of the shortest path and of no other.
    #[test]
    fn the_string_stays_in_the_tube_and_bends_only_against_it(
        steps in prop::collection::vec((0.1..3.0, -5.0..5.0), 1..40),
        height in 0.1..8.0,
    ) {
        let mut points = vec![Point::default()];
        for (time, level) in steps {
            let last = points[points.len() - 1];
            points.push(Point { time: last.time + time, level: last.level + level });
        }
        let mut string = TautString::default();
        string.pull(&points, height);
        let touch = |index: usize| {
            let knot = string.knots[index];
            (points[knot.index].time, points[knot.index].level - if knot.on_floor { height } else { 0.0 })
        };
        let lowest = points.iter().map(|point| point.level).fold(0.0, f64::min);
        let slope = |index: usize| {
            let inner = index > 0 && index < string.knots.len();
            if inner { (touch(index).1 - touch(index - 1).1) / (touch(index).0 - touch(index - 1).0) } else { 0.0 }
        };
        for (index, point) in points.iter().enumerate() {
            let passed = string.knots.partition_point(|knot| knot.index <= index);
            let (time, level) = if string.knots.is_empty() { (0.0, lowest) } else { touch(passed.max(1) - 1) };
            let room = point.level - (level + slope(passed) * (point.time - time));
            prop_assert!((-1e-9..=height + 1e-9).contains(&room));
        }
        for (index, knot) in string.knots.iter().enumerate() {
            let bend = slope(index + 1) - slope(index);
            prop_assert!(bend * if knot.on_floor { -1.0 } else { 1.0 } >= -1e-9, "knot {index} bends away");
        }
    }
}

fn one_channel(payments: &[(usize, usize, f64)], fee_rate: f64, fee_base: f64) -> Instance {
    Instance {
        traffic: traffic(2, payments.iter().copied()),
        tree: Tree::from_parents(vec![0, 0]).unwrap(),
        costs: Costs::new(0.0, 1.0, fee_rate, fee_base),
    }
}

#[test]
fn the_papers_lp_is_no_lower_bound() {
    let whale = one_channel(&[(0, 1, 100.0)], 0.1, 0.0);
    assert_eq!(whale.optimum(), 10.0);
    assert_eq!(Program::paper(&whale.lanes()).solve(GAP, &mut |_| {}).cost, 100.0);
}

#[test]
fn tightening_closes_the_gap_that_split_payments_open() {
    let instance = one_channel(&[(0, 1, 10.0), (1, 0, 4.0), (0, 1, 10.0), (1, 0, 4.0), (0, 1, 10.0)], 0.3, 0.0);
    let lanes = instance.lanes();
    assert!(Program::relaxation(&lanes).solve(GAP, &mut |_| {}).bound < 0.9 * instance.optimum());
    assert!(same(tightened(&lanes), instance.optimum()));
}

#[test]
fn many_small_payments_do_not_blur_the_bound_on_a_few_large_ones() {
    let small = |at: u32| (at as usize % 2, 1 - at as usize % 2, 0.001 * (2.0 + libm::sin(f64::from(at))));
    let large = [(0, 1, 10.1), (1, 0, 4.03), (0, 1, 10.007), (1, 0, 4.2), (0, 1, 9.99)];
    let among_small = large.iter().flat_map(|&payment| (0..200).map(small).chain([payment]));
    // The base fee makes every small payment worth accepting, and they change a running sum by under 0.01.
    let [alone, among] = [large.to_vec(), among_small.collect()].map(|payments| one_channel(&payments, 0.3, 0.01));
    let (bound, optimum) = (tightened(&among.lanes()), alone.optimum());
    assert!((bound - optimum).abs() < 0.005 * optimum, "{bound} against {optimum}");
}

#[test]
fn a_lane_whose_sure_payments_do_not_fit_its_guess_finds_the_least_capacity_that_does() {
    let (mut passage, mut path) = (Passage::new(0.0, true, true), Vec::new());
    passage.lay(70.0, 0.0, &mut RunningSum::default());
    let mut sizing = Sizing { step_cost: 1.0, most: 800, guess: 10, ..Sizing::default() };
    let cost = WholeLane::new(0.0).solve(&[passage], &mut sizing, Reach::Nearby, &mut path);
    assert!((70.0..74.0).contains(&cost) && path == [true], "{cost}");
}
