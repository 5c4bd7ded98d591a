//! A bound for every network over the parties: the relaxation of their own net balances, tightened.
//!
//! It shows how much another topology could gain at the most, so it gets less work than the bound of a plan's tree.

use super::{Program, tighten};
use crate::model::{Lanes, Priced};

/// Only the duals are of use here, and they settle long before the shares. So the dual method gets this many
/// crossings times rounds, within these limits.
const CROSSING_ROUNDS: usize = 1_000_000;
const ROUNDS: (usize, usize) = (3, 300);
const SHARE_OF_EFFORT: f64 = 0.16;

/// It leaves out the channels that every plan opens.
pub(crate) fn bound_for_any_topology(
    priced: Priced,
    parties: usize,
    gap: f64,
    effort: f64,
    progress: &mut dyn FnMut(f64),
) -> f64 {
    let lanes = Lanes::of_parties(priced, parties);
    let most_rounds = (CROSSING_ROUNDS / lanes.crossings.len().max(1)).clamp(ROUNDS.0, ROUNDS.1);
    let relaxed = Program { most_rounds, ..Program::relaxation(&lanes) }.solve(gap, &mut |done| progress(done / 2.0));
    tighten(&lanes, &relaxed, f64::INFINITY, SHARE_OF_EFFORT * effort, &mut |done| progress(0.5 + done / 2.0)).bound
}
