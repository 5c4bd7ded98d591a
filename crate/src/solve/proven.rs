//! The lower bounds found so far, and what they say of a plan.
use crate::model::Priced;
use crate::model::tolerance::{CLEAR, PROVEN};

/// One from each method that has run.
#[derive(Default)]
pub(crate) struct Proven(pub Vec<f64>);

/// What may be said of a plan. See [`Plan`](crate::Plan).
pub(crate) struct Claim {
    pub bound: f64,
    pub optimal: bool,
    pub blurred: bool,
}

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

    /// For a plan whose `total` is what is `fixed` for all plans, and what it has `paid` beyond that. The bounds are
    /// on the latter.
    pub fn claim(&self, priced: Priced, fixed: f64, paid: f64, total: f64) -> Claim {
        let meets_bound = self.is_optimal(paid);
        let blurred = meets_bound && priced.is_blurred_at(paid);
        // Adding the fixed part may round a bound up past the total.
        let bound = match (meets_bound, blurred) {
            (true, false) => total,
            (true, true) => total.min(fixed + priced.stated_bound(paid, paid)),
            (false, _) => total.min(fixed + self.beside(paid)),
        };
        Claim { bound, optimal: meets_bound && !blurred, blurred }
    }
}

fn holds(bound: f64, cost: f64) -> bool {
    // Below the smallest normal number, rounding is no longer in proportion.
    bound <= cost * (1.0 + CLEAR) + f64::MIN_POSITIVE
}
