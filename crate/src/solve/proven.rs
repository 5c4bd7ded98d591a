//! The lower bounds found so far, and what they say of a plan.
use crate::model::tolerance::{CLEAR, PROVEN};

/// One from each method that has run.
#[derive(Default)]
pub(super) struct Proven(pub Vec<f64>);

impl Proven {
    /// Whether a plan of this cost shows some bound to be wrong.
    pub fn is_refuted_by(&self, cost: f64) -> bool {
        !self.0.iter().all(|&bound| holds(bound, cost))
    }

    /// The best bound. One that the plan refutes is discarded, never cut down to fit.
    pub fn beside(&self, cost: f64) -> f64 {
        self.0.iter().copied().filter(|&bound| holds(bound, cost)).fold(0.0, f64::max).min(cost)
    }

    pub fn is_optimal(&self, cost: f64) -> bool {
        self.beside(cost) >= cost * (1.0 - PROVEN)
    }
}

fn holds(bound: f64, cost: f64) -> bool {
    // Below the smallest normal number, rounding is no longer in proportion.
    bound <= cost * (1.0 + CLEAR) + f64::MIN_POSITIVE
}
