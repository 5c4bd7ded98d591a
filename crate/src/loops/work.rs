//! Work on loops is counted in entries of the simplex method's table, and never in time. The rest is weighed in those.

/// A side that a search for a route looks at, with its share of moving the funds.
pub(super) const FOR_A_SIDE: u64 = 40;
/// A term of a sum that is gathered from scattered places.
pub(super) const FOR_A_TERM: u64 = 4;
/// What the search for funds, decisions and channels gets at effort 1, for so many parties on loops and payments.
const USUAL: (f64, f64, f64) = (2.6e9, 20.0, 300.0);
/// It grows with the square of the parties up to the first multiple, and more slowly with the payments up to the second.
const MOST_GROWTH: (f64, f64) = (4.0, 4.0);

pub(super) fn budget(parties: usize, payments: usize, effort: f64) -> f64 {
    let (parties, payments) = (parties as f64 / USUAL.1, payments as f64 / USUAL.2);
    let for_payments = if payments < 1.0 { payments } else { libm::pow(payments, 0.4).min(MOST_GROWTH.1) };
    effort * USUAL.0 * (parties * parties).clamp(parties.min(1.0), MOST_GROWTH.0) * for_payments
}

/// What a single program gets, however low the effort.
pub(super) const FOR_A_PROGRAM: u64 = 10_000_000_000;
