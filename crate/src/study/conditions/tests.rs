use proptest::prelude::*;

use super::*;
use crate::model::{Generator, Payment, Scenario};
use crate::prepared::Prepared;
use crate::study::{Counted, Guarantee, check_guarantee, clustered_example};
use crate::testing::{config, traffic};
use crate::topology::tree_for;

fn tree(parents: &[usize]) -> Tree {
    Tree::from_parents(parents.to_vec()).unwrap()
}

/// The two sides of condition 1, 2 or 3 and the ratio it asks for, straight from the paper's definition.
fn sides(condition: usize, window: &[Payment], cluster: &[usize], subset: &[usize], needed: f64) -> [f64; 3] {
    let volume = |counts: &dyn Fn(&usize, &usize) -> bool| {
        window.iter().filter(|p| counts(&p.from, &p.to)).map(|p| p.amount).sum::<f64>()
    };
    let rest = |party: &usize| cluster.contains(party) && !subset.contains(party);
    let inside = volume(&|from, to| cluster.contains(from) && cluster.contains(to));
    let out = volume(&|from, to| subset.contains(from) && rest(to));
    let back = volume(&|from, to| rest(from) && subset.contains(to));
    match condition {
        1 => [inside, volume(&|from, to| cluster.contains(from) != cluster.contains(to)), needed],
        2 if 2 * subset.len() > cluster.len() => [0.0; 3],
        2 => [out + back, inside, subset.len() as f64 / (4 * cluster.len()) as f64],
        _ => [back, out, 1.0 / 3.0],
    }
}

fn violated([volume, compared_with, least_ratio]: [f64; 3]) -> bool {
    volume < least_ratio * compared_with - 1e-9
}

/// Holds a report against every window and every subset, tried one by one.
fn assert_agrees_with_brute_force(traffic: &Traffic, tree: &Tree, conditions: &Conditions) {
    let number = |name: &String| traffic.names.iter().position(|other| other == name).unwrap();
    let largest = traffic.payments.iter().map(|payment| payment.amount).fold(0.0, f64::max);
    for report in &conditions.clusters {
        let middle = number(&report.middle);
        let is_leaf = |party: usize| !tree.parents().contains(&party);
        let cluster: Vec<usize> =
            (0..tree.parties()).filter(|&p| p == middle || (tree.parents()[p] == middle && is_leaf(p))).collect();
        assert_eq!(report.size, cluster.len());
        let involved = |payments: &[Payment]| -> Vec<Payment> {
            payments.iter().copied().filter(|p| cluster.contains(&p.from) || cluster.contains(&p.to)).collect()
        };
        let is_window = |run: &[Payment]| run.iter().map(|p| p.amount).sum::<f64>() >= cluster.len() as f64 * largest;
        let own = involved(&traffic.payments);
        let runs = (0..own.len()).flat_map(|first| (first..own.len()).map(move |last| (first, last)));
        let windows: Vec<&[Payment]> =
            runs.map(|(first, last)| &own[first..=last]).filter(|run| is_window(run)).collect();
        assert_eq!(report.windows.is_some(), !windows.is_empty());
        let subsets: Vec<Vec<usize>> = (0..1 << cluster.len())
            .map(|bits| cluster.iter().enumerate().filter(|(at, _)| bits >> at & 1 == 1).map(|(_, &p)| p).collect())
            .collect();
        for (found, runs, whole) in
            [(Some(&report.whole), vec![&own[..]], true), (report.windows.as_ref(), windows, false)]
        {
            let Some(found) = found else { continue };
            let ratios = runs.iter().map(|run| sides(1, run, &cluster, &[], 0.0)).filter(|sides| sides[1] > 0.0);
            let strength = ratios.map(|sides| sides[0] / sides[1]).reduce(f64::min);
            assert!((found.strength.unwrap_or(-1.0) - strength.unwrap_or(-1.0)).abs() < 1e-6);
            for (finding, condition) in [&found.closed, &found.mixed, &found.balanced].into_iter().zip(1..) {
                let measure =
                    |run: &[Payment], subset: &[usize]| sides(condition, run, &cluster, subset, conditions.needed);
                assert_eq!(finding.witness.is_some(), finding.verdict == Verdict::Fails);
                if let Some(witness) = &finding.witness {
                    let run = involved(&traffic.payments[witness.first..=witness.last]);
                    let measured = measure(&run, &witness.subset.iter().map(number).collect::<Vec<_>>());
                    assert_eq!(measured, [witness.volume, witness.compared_with, witness.least_ratio]);
                    assert!(violated(measured) && if whole { run == own } else { is_window(&run) });
                } else if finding.verdict == Verdict::Holds {
                    assert!(!runs.iter().any(|run| subsets.iter().any(|subset| violated(measure(run, subset)))));
                }
            }
        }
    }
}

/// Mostly turns of a ring in the cluster of parties 1 to 5, so that conditions hold about as often as they fail.
fn nearly_a_ring() -> impl Strategy<Value = Traffic> {
    let step = (0..12_u8, 0..9_usize, 1..9_usize, 4..=10_u8);
    proptest::collection::vec(step, 0..28).prop_map(|steps| {
        let payment = |(turn, (kind, from, offset, amount)): (usize, (u8, usize, usize, u8))| match kind {
            0 => (from, (from + offset) % 9, f64::from(amount)),
            1 => (1 + turn % 5, 6, 0.125),
            _ => (1 + turn % 5, 1 + (turn + 1) % 5, f64::from(amount)),
        };
        traffic(9, steps.into_iter().enumerate().map(payment))
    })
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn verdicts_and_witnesses_agree_with_brute_force(traffic in nearly_a_ring(), shape in 0..3_usize) {
        let tree = tree(&[[0, 0, 1, 1, 1, 1, 0, 6, 6], [1, 1, 1, 1, 1, 1, 0, 0, 0], [0, 6, 1, 1, 1, 1, 0, 0, 7]][shape]);
        let conditions = Conditions::check(&traffic, &tree, None);
        assert_ne!(conditions.verdict, Verdict::NoViolationFound);
        assert_agrees_with_brute_force(&traffic, &tree, &conditions);
        assert_agrees_with_brute_force(&traffic, &tree, &Conditions::within_budget(&traffic, &tree, None, 0));
    }
}

#[test]
fn the_constructed_example_meets_every_condition() {
    let prepared = Prepared::new(clustered_example()).unwrap();
    let tree = tree_for(&prepared).unwrap();
    let conditions = Conditions::check(&prepared.traffic, &tree, None);
    assert_eq!((conditions.verdict, Guarantee::of(&tree, &conditions)), (Verdict::Holds, Guarantee::SquareRoot));
    assert_eq!(conditions.clusters.len(), 4);
    assert!(conditions.clusters.iter().all(|cluster| cluster.windows.is_some() && cluster.crossing > 0.0));
    assert_agrees_with_brute_force(&prepared.traffic, &tree, &conditions);
}

/// Turns in which everyone in `members` pays everyone else.
fn all_pairs(members: std::ops::Range<usize>) -> impl Iterator<Item = (usize, usize, f64)> {
    let (start, size) = (members.start, members.len());
    (1..size).flat_map(move |step| (0..size).map(move |at| (start + at, start + (at + step) % size, 1.0)))
}

#[test]
fn a_large_cluster_is_never_said_to_hold() {
    // Party 0 is an idle centre above one cluster of 20.
    let tree = tree(&[[0, 0].as_slice(), &[1; 19]].concat());
    let mut payments: Vec<_> = all_pairs(1..21).collect();
    // One large payment makes the windows long.
    payments.push((1, 2, 19.0));
    let conditions = Conditions::check(&traffic(21, payments), &tree, None);
    let windows = conditions.clusters[0].windows.as_ref().unwrap();
    assert_eq!([windows.mixed.verdict, windows.balanced.verdict], [Verdict::NoViolationFound; 2]);
    assert_eq!(Guarantee::of(&tree, &conditions), Guarantee::Unconfirmed);
}

#[test]
fn the_search_finds_a_large_cluster_that_is_really_two() {
    let payments = all_pairs(0..20).chain(all_pairs(20..40)).chain([(3, 25, 1.0)]);
    let report = &Conditions::check(&traffic(40, payments), &tree(&[0; 40]), None).clusters[0];
    let witness = report.whole.mixed.witness.as_ref().unwrap();
    assert_eq!((witness.subset.len(), witness.volume), (20, 1.0));
    assert_eq!(report.whole.balanced.witness.as_ref().unwrap().volume, 0.0);
}

#[test]
fn the_relaxation_counts_only_partly_accepted_payments_of_leaves() {
    let tree = tree(&[0, 0, 1, 0, 3]);
    let traffic = traffic(5, [(2, 4, 9.0), (4, 2, 9.0), (1, 2, 5.0), (2, 1, 5.0), (1, 3, 7.0)]);
    assert_eq!(Conditions::check(&traffic, &tree, None).verdict, Verdict::Fails);
    let relaxed = Conditions::check(&traffic, &tree, Some(&[1.0, 0.0, 0.5, 0.5, 0.5]));
    assert_eq!((relaxed.verdict, relaxed.payments, relaxed.clusters[0].inside), (Verdict::Holds, 3, 10.0));
    assert_eq!(Conditions::check(&traffic, &tree, Some(&[0.9, 0.0, 0.5, 0.5, 0.5])).verdict, Verdict::Fails);
}

#[test]
fn the_guarantee_follows_the_shape_of_the_tree() {
    let guarantee = |parents: &[usize], payments: &[(usize, usize, f64)]| {
        let tree = tree(parents);
        Guarantee::of(&tree, &Conditions::check(&traffic(parents.len(), payments.iter().copied()), &tree, None))
    };
    assert_eq!(guarantee(&[0, 0, 0], &[(1, 2, 1.0)]), Guarantee::Linear);
    assert_eq!(guarantee(&[0, 0, 0, 2], &[(0, 1, 1.0), (1, 0, 1.0)]), Guarantee::SquareRoot);
    assert_eq!(guarantee(&[0, 0, 0, 2], &[(1, 3, 1.0)]), Guarantee::Unmet);
    assert_eq!(guarantee(&[0, 0, 1, 1, 1, 1], &[]), Guarantee::Clustered);
    assert_eq!(guarantee(&[0, 0, 1, 2], &[]), Guarantee::TooDeep);
    // A centre that trades is a cluster of one, with nothing inside.
    assert_eq!(guarantee(&[0, 0, 1], &[(0, 1, 1e-9), (1, 2, 1.0), (2, 1, 1.0)]), Guarantee::Unmet);
}

#[test]
fn the_papers_planted_partition_misses_its_first_condition() {
    // With q₂ = 1/p, each party's 30 outside partners weigh 30/36 against 5 · 35/36 inside.
    let generator =
        Generator { clusters: 6, cluster_size: 6, crossing: 30.0 / 205.0, payments: 20_000, ..Generator::default() };
    let prepared = Prepared::new(Scenario { generator: Some(generator), ..Scenario::default() }).unwrap();
    let parents: Vec<usize> = (0..36).map(|party| if party % 6 == 0 { 0 } else { party / 6 * 6 }).collect();
    let conditions = Conditions::check(&prepared.traffic, &tree(&parents), None);
    assert_eq!(conditions.needed, 144.0);
    assert!(conditions.clusters.iter().all(|cluster| (cluster.whole.strength.unwrap() - 2.9).abs() < 0.4));
}

#[test]
fn ratios_seen_on_a_star_are_within_its_theorem() {
    let generator = Generator { payments: 80, ..Generator::default() };
    let scenario = Scenario { generator: Some(generator), topology: crate::Topology::Star, ..Scenario::default() };
    let ratios = check_guarantee(&scenario, Counted::PartlyAccepted).unwrap().ratios;
    assert!((1.0..=ratios.capacity_on_a_star).contains(&ratios.capacity.unwrap()));
    assert!(ratios.rejection.unwrap() <= ratios.rejection_on_a_star);
    assert!((1.0..=ratios.provisioned.unwrap()).contains(&ratios.replayed.unwrap()));
    assert_eq!(check_guarantee(&Scenario::default(), Counted::All).unwrap().ratios.provisioned, None);
}
