//! The largest scenario that is taken, however it arrives.

pub(crate) const PAYMENTS: usize = 2_000_000;
pub(crate) const PARTIES: usize = 200_000;
pub(crate) const CHANNELS: usize = 500_000;
/// The channels that each party adds to a generated network.
pub(crate) const LINKS: usize = 50;
/// Channels between the root and the farthest party.
pub(crate) const TREE_DEPTH: usize = 64;
/// Payments times the channels that each crosses. The solvers' memory grows with it.
pub(crate) const CROSSINGS: usize = 16_000_000;
/// Payments times the channels that the search for each one's route looks at, on a network with loops.
pub(crate) const SEARCHED_MILLIONS: usize = 4_000;
/// Levels of clusters within clusters.
pub(crate) const CLUSTER_DEPTH: usize = 6;
pub(crate) const EFFORT: f64 = 1000.0;
pub(crate) const DECIMALS: f64 = 100.0;
/// Unix seconds either side of 1970: about 3,000 years, so milliseconds are not taken for seconds.
pub(crate) const TIME: f64 = 1e11;
/// Amounts and costs stay within this range, so that their products are ordinary floats.
pub(crate) const SMALLEST_NUMBER: f64 = 1e-100;
pub(crate) const LARGEST_NUMBER: f64 = 1e100;
/// At one end of a channel: more than all payments can need.
pub(crate) const LARGEST_FUNDS: f64 = 1e120;
