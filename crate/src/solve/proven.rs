//! The lower bounds found so far, and what they say of a plan.

/// A plan within this share of its bound is optimal but for rounding.
const ROUNDING: f64 = 1e-9;
/// A bound above a plan's cost by more than this share is not rounded but wrong.
const TOO_HIGH: f64 = 1e-6;

/// Both leave out the channels that every plan opens.
#[derive(Default)]
pub(super) struct Proven {
    /// One from each method that has run on this tree.
    pub this_topology: Vec<f64>,
    pub any_topology: f64,
}

impl Proven {
    fn all(&self) -> impl Iterator<Item = f64> {
        self.this_topology.iter().copied().chain([self.any_topology])
    }

    /// Whether a plan of this cost shows some bound to be wrong.
    pub fn is_refuted_by(&self, cost: f64) -> bool {
        self.all().any(|bound| !holds(bound, cost))
    }

    /// The best bound for this tree and for any. One that the plan refutes is discarded, never cut down to fit.
    pub fn beside(&self, cost: f64) -> (f64, f64) {
        (best(self.all(), cost), best([self.any_topology], cost))
    }

    pub fn is_optimal(&self, cost: f64) -> bool {
        self.beside(cost).0 >= cost * (1.0 - ROUNDING)
    }
}

fn holds(bound: f64, cost: f64) -> bool {
    bound <= cost * (1.0 + TOO_HIGH)
}

fn best(bounds: impl IntoIterator<Item = f64>, cost: f64) -> f64 {
    bounds.into_iter().filter(|&bound| holds(bound, cost)).fold(0.0, f64::max).min(cost)
}
