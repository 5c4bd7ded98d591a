//! That the payments never change is tested with the links of format version 1.

use crate::model::{Amounts, Generator, Payment, Scenario};
use crate::prepared::Prepared;

const COUNT: usize = 20_000;

fn payments(generator: Generator) -> Vec<Payment> {
    let scenario = Scenario { generator: Some(Generator { payments: COUNT, ..generator }), ..Scenario::default() };
    Prepared::new(scenario).unwrap().traffic.payments
}

fn assert_share(payments: &[Payment], expected: f64, holds: impl Fn(&&Payment) -> bool) {
    let share = payments.iter().filter(holds).count() as f64 / COUNT as f64;
    assert!((share - expected).abs() < 0.015, "a share of {share} for {expected}");
}

#[test]
fn the_crossing_share_applies_at_each_level() {
    let payments = payments(Generator { clusters: 3, depth: 2, crossing: 0.3, ..Generator::default() });
    assert_share(&payments, 0.3, |payment| payment.from / 5 != payment.to / 5);
    assert_share(&payments, 0.09, |payment| payment.from / 15 != payment.to / 15);
}

#[test]
fn one_way_payments_go_to_shops() {
    // The other payments reach a shop one time in five.
    assert_share(&payments(Generator { one_way: 0.5, ..Generator::default() }), 0.6, |payment| payment.to % 5 == 0);
}

#[test]
fn skew_follows_zipfs_law() {
    let harmonic: f64 = (1..=5).map(|rank| 1.0 / f64::from(rank)).sum();
    assert_share(&payments(Generator { skew: 1.0, ..Generator::default() }), 1.0 / harmonic, |paid| paid.from % 5 == 0);
}

#[test]
fn amounts_have_the_mean_asked_for() {
    for amounts in [Amounts::Equal, Amounts::Uniform, Amounts::Lognormal, Amounts::Pareto] {
        for mean_amount in [1e-9, 25.0, 1e77] {
            let payments = payments(Generator { amounts, mean_amount, ..Generator::default() });
            let mean = payments.iter().map(|payment| payment.amount).sum::<f64>() / COUNT as f64;
            assert!((mean / mean_amount - 1.0).abs() < 0.1, "{amounts:?}: {mean} for {mean_amount}");
        }
    }
}

fn network(shape: crate::Shape, parties: usize, seed: u32) -> crate::model::Given {
    let capacities = Some(crate::Capacities::Random);
    let settings = crate::NetworkGenerator {
        capacity: Some(100.0),
        capacities,
        seed: Some(seed),
        ..crate::NetworkGenerator::new(shape)
    };
    super::generate_network(&settings, parties)
}

#[test]
fn every_shape_joins_everyone_with_each_pair_at_most_once() {
    use crate::Shape::*;
    for (shape, usual) in [(Ring, 100), (Grid, 180), (SmallWorld, 200), (PowerLaw, 197)] {
        for parties in (0..12).chain([100]) {
            let network = network(shape, parties, parties as u32).network;
            let pairs: std::collections::BTreeSet<_> =
                network.ends().iter().filter(|[a, b]| a != b).map(|&[a, b]| (a.min(b), a.max(b))).collect();
            assert!(network.is_connected(&|_| true) && pairs.len() == network.ends().len(), "{shape:?} of {parties}");
            assert!(parties < 100 || (usual - 3..=usual).contains(&pairs.len()), "{shape:?} has {}", pairs.len());
        }
    }
    let most_channels = |shape| network(shape, 2000, 1).network.sides_by_party().iter().map(Vec::len).max().unwrap();
    assert!(most_channels(PowerLaw) > 50 && most_channels(SmallWorld) < 10);
    assert!((network(Ring, 5000, 1).balances.unwrap().locked() / 5000.0 - 100.0).abs() < 3.0);
}

#[test]
fn generated_networks_are_frozen() {
    let written = |shape| {
        let crate::model::Given { network, balances } = network(shape, 6, 2);
        let channels = network.ends().iter().zip(balances.unwrap().0);
        channels.map(|([a, b], purse)| format!("{a}{b}:{}", purse.capacity())).collect::<Vec<_>>().join(" ")
    };
    use crate::Shape::*;
    assert_eq!(
        [Ring, Grid, SmallWorld, PowerLaw].map(written),
        [
            "01:160 12:196 23:110 34:26 45:148 50:84",
            "01:160 12:196 03:110 34:26 14:148 45:84 25:28",
            "01:34 12:184 23:78 34:2 45:42 50:2 02:44 13:114 24:14 35:136 40:194 51:100",
            "10:28 20:186 21:34 32:184 31:78 41:2 40:42 54:2 51:44"
        ]
    );
}
