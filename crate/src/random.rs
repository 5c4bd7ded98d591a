//! Seeded randomness that is the same on every machine.
//!
//! Generated scenarios depend on each draw here, so the conversions are our own and frozen.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro128PlusPlus;

pub(crate) struct Random<Source = ChaCha8Rng>(Source);

/// For searches, which draw a great deal. A change in their draws changes plans, but no scenario.
pub(crate) type QuickRandom = Random<Xoshiro128PlusPlus>;

impl QuickRandom {
    pub fn quick(seed: u32) -> Self {
        Self(Xoshiro128PlusPlus::seed_from_u64(seed.into()))
    }
}

impl Random {
    pub fn new(seed: u32) -> Self {
        let mut key = [0; 32];
        key[..4].copy_from_slice(&seed.to_le_bytes());
        Self(ChaCha8Rng::from_seed(key))
    }
}

impl<Source: Rng> Random<Source> {
    /// Uniform between 0 and 1, and never either.
    pub fn unit(&mut self) -> f64 {
        (f64::from(self.0.next_u32()) + 0.5) / 4_294_967_296.0
    }

    /// Between 0 and 1, and more often near 0.
    pub fn small(&mut self) -> f64 {
        let unit = self.unit();
        unit * unit
    }

    /// Uniform within `reach` of 1.
    pub fn around_one(&mut self, reach: f64) -> f64 {
        1.0 + reach * (2.0 * self.unit() - 1.0)
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    /// Uniform in `0..count`.
    pub fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.0.next_u32()) * count as u64) >> 32) as usize
    }

    /// An index drawn in proportion to weights, given their running totals.
    pub fn weighted(&mut self, totals: &[f64]) -> usize {
        let mark = self.unit() * totals[totals.len() - 1];
        totals.partition_point(|&total| total < mark)
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

/// Each weight plus all before it, as [`Random::weighted`] takes them.
pub(crate) fn running_totals(mut weights: Vec<f64>) -> Vec<f64> {
    (1..weights.len()).for_each(|index| weights[index] += weights[index - 1]);
    weights
}
