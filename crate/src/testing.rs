//! What the tests of the studies share.

use proptest::test_runner::{Config, RngSeed};

use crate::model::{Payment, Traffic};

pub(crate) fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Parties are named by their number.
pub(crate) fn traffic(parties: usize, payments: impl IntoIterator<Item = (usize, usize, f64)>) -> Traffic {
    Traffic {
        names: (0..parties).map(|party| party.to_string()).collect(),
        payments: payments.into_iter().map(|(from, to, amount)| Payment { from, to, amount }).collect(),
    }
}
