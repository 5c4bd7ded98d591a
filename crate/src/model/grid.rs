//! Balances in even steps, for dynamic programs over a lane.

use super::lesser;
use super::tolerance::DUST;

/// Balances from 0 to a capacity, in even steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Grid {
    pub points: usize,
    pub step: f64,
}

impl Grid {
    /// Where every amount is a multiple of `quantum` and the points suffice, the grid is exact.
    pub fn new(capacity: f64, most_points: usize, quantum: f64) -> Self {
        let quanta = (capacity / quantum).round();
        if quanta < most_points as f64 {
            Self { points: quanta as usize + 1, step: quantum }
        } else {
            Self { points: most_points, step: capacity / (most_points - 1) as f64 }
        }
    }

    pub fn capacity(&self) -> f64 {
        self.step * (self.points - 1) as f64
    }
}

/// Euclid's algorithm, with remainders as small as rounding error taken for 0.
pub(crate) fn quantum(amounts: impl Iterator<Item = f64>) -> f64 {
    amounts
        .reduce(|mut quantum, amount| {
            let (mut rest, noise) = (amount, DUST * quantum.max(amount));
            // Or it would be taken for 0, and this amount for the step.
            if quantum <= noise {
                return quantum;
            }
            while rest > noise {
                (quantum, rest) = (rest, (quantum - rest * (quantum / rest).round()).abs());
            }
            // Derived afresh from the amount, so that rounding errors do not build up.
            lesser(amount / (amount / quantum).round(), quantum + noise)
        })
        .unwrap_or(1.0)
}
