//! Amounts that dwarf the rest, and what rounding hides beside them.

use super::tolerance::{CLEAR, PRECISION};
use super::{Payment, Priced, greater};

/// An amount dwarfs the rest from this multiple of what all would come to at the median.
const DWARFING: f64 = 100.0;
/// A few crumbs may escape a proof, but not this share of the payments.
const MOST_UNSEEN: f64 = 0.25;

/// The lower of the two, where there are two. 0 for no amounts.
pub(crate) fn median(mut amounts: Vec<f64>) -> f64 {
    let Some(last) = amounts.len().checked_sub(1) else { return 0.0 };
    *amounts.select_nth_unstable_by(last / 2, f64::total_cmp).1
}

/// The amounts above this one dwarf the rest.
pub(crate) fn largest_ordinary(amounts: Vec<f64>) -> f64 {
    DWARFING * amounts.len() as f64 * median(amounts)
}

impl Priced<'_> {
    /// Whether the small payments are lost in the rounding of this total, so that no optimum can be proven.
    pub fn is_blurred_at(&self, total: f64) -> bool {
        let worth = |payment: &Payment| greater(self.costs.rejection(payment), self.costs.capital * payment.amount);
        let below =
            |share: f64| self.payments.iter().map(worth).filter(move |&worth| 0.0 < worth && worth < share * total);
        below(f64::EPSILON).next().is_some() || below(CLEAR).count() as f64 > MOST_UNSEEN * self.payments.len() as f64
    }

    /// What may be stated of a bound beside a plan that costs `total`. Where that is blurred, it stays below it.
    pub fn stated_bound(&self, bound: f64, total: f64) -> f64 {
        bound.min(if self.is_blurred_at(total) { total * (1.0 - PRECISION) } else { total })
    }
}
