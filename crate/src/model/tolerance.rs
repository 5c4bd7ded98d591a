//! How much of a difference is put down to floating point. Each is a share of the quantities compared.

/// What a few operations lose. A payment that overdraws by less still fits.
pub(crate) const ROUNDING: f64 = 1e-12;
/// What a long sum loses, or a caller's own arithmetic. A change below it is none.
pub(crate) const DUST: f64 = 1e-9;
/// What a linear program's solution is good to. Proofs hold to this share of a total.
pub(crate) const PRECISION: f64 = 1e-7;
/// A plan this near its bound is optimal.
pub(crate) const PROVEN: f64 = PRECISION / 2.0;
/// From here on, a difference is surely not rounding.
pub(crate) const CLEAR: f64 = 1e-6;
