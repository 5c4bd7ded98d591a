//! Work on loops is counted in entries of the simplex method's table, and never in time. The rest is weighed in those.

/// A side that a search for a route looks at, with its share of moving the funds.
pub(super) const FOR_A_SIDE: u64 = 40;
/// A term of a sum that is gathered from scattered places.
pub(super) const FOR_A_TERM: u64 = 4;
/// The most for funding a finished plan, whatever the effort.
pub(super) const FOR_A_PROGRAM: u64 = 10_000_000_000;

/// What the search for funds, decisions and channels gets at effort 1.
const USUAL: f64 = 2.6e9;
/// Past so many parties in the core it grows a little faster than they do, and past the second number of payments
/// more slowly.
/// Below the first number of payments it shrinks quickly, since few decisions are soon all tried.
const PARTIES: f64 = 20.0;
const PAYMENTS: (f64, f64) = (120.0, 300.0);
/// For either of the two.
const MOST_GROWTH: f64 = 4.0;

pub(super) fn budget(parties: usize, payments: usize, effort: f64) -> f64 {
    let scaled = |count: usize, usual: f64, power: f64| libm::pow(count as f64 / usual, power);
    let growth =
        [scaled(parties, PARTIES, 1.3), scaled(payments, PAYMENTS.1, 0.4)].map(|it| it.clamp(1.0, MOST_GROWTH));
    effort * USUAL * growth[0] * growth[1] * scaled(payments, PAYMENTS.0, 1.5).min(1.0)
}
