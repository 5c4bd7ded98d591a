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
