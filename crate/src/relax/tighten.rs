//! A bound above the relaxation's, by Lagrangian decomposition.
//!
//! What accepting a payment saves is shared among its lanes, and each lane then takes whole payments as
//! suits it alone. Any sharing gives a bound. It starts from the relaxation's duals, and subgradient
//! steps move savings towards the lanes that turn a payment down. The sharing is improved on coarse grids, and the last
//! round proves it on fine ones. A round takes O(crossings × grid points) time for each capacity that it tries.

use super::Relaxed;
use super::sharing::Sharing;
use super::whole_lane::Reach;
use crate::model::Lanes;

/// Past so many crossings times the effort, the bound would take longer than the search.
const MOST_CROSSINGS: f64 = 3e5;
/// The rounds get this much work, within these limits. At any effort there are at least the fewest.
const WORK: f64 = 2.7e8;
const ROUNDS: (f64, f64) = (10.0, 112.0);
const FEWEST_ROUNDS: f64 = 6.0;
/// About so many rounds try all capacities, and so prove a bound. Without them, the sharing comes to suit only the
/// capacities near each lane's last.
const PROOFS: usize = 8;
/// A proof takes time quadratic in a grid's steps. So the last has the first number of them over the root of the
/// crossings, and the second at the most.
const FINEST: (f64, f64) = (6.5e4, 1400.0);
/// The rounds before it go through these multiples of the root of that.
const COARSE: [f64; 3] = [2.6, 4.2, 6.8];
/// Steps are shares of a payment's stake. They shrink geometrically from the first to the last.
const STEPS: (f64, f64) = (0.5, 0.008);

pub(crate) struct Tightened {
    /// It leaves out the channels that every plan opens.
    pub bound: f64,
    /// What each lane chose in the round that proved it, if any beat the relaxation.
    pub capacities: Option<Vec<f64>>,
    /// For each lane: the capacities that it chose in the last rounds. Empty if there were none.
    pub promising: Vec<Vec<f64>>,
    /// For each payment: whether its lanes mostly took it. Where the bound is tight, that is nearly the best plan.
    pub favoured: Option<Vec<bool>>,
}

/// It stops early on reaching `goal`. Tells `progress` how much is done, from 0 to 1.
pub(crate) fn tighten(
    lanes: &Lanes,
    relaxed: &Relaxed,
    goal: f64,
    effort: f64,
    progress: &mut dyn FnMut(f64),
) -> Tightened {
    let mut best = Tightened { bound: relaxed.bound, capacities: None, promising: Vec::new(), favoured: None };
    let crossings = lanes.crossings.len() as f64;
    if best.bound >= goal || crossings >= effort * MOST_CROSSINGS {
        return best;
    }
    let finest = (FINEST.0 / crossings.sqrt() * effort.sqrt()).min(FINEST.1 * effort.min(1.0).sqrt());
    let coarse = COARSE.map(|multiple| multiple * finest.sqrt());
    let mut sharing = Sharing::new(lanes, relaxed);
    sharing.lay_grids(coarse[coarse.len() - 1]);
    let rounds = (effort * (WORK / sharing.work()).clamp(ROUNDS.0, ROUNDS.1)).max(FEWEST_ROUNDS) as usize;
    let between_proofs = (rounds / PROOFS).clamp(2, 2 * PROOFS);
    for (round, left) in (0..rounds).rev().enumerate() {
        sharing.lay_grids(if left == 0 { finest } else { coarse[round * coarse.len() / rounds] });
        let proves = left % between_proofs == 0;
        let bound = sharing.solve_lanes(if proves { Reach::All } else { Reach::Nearby });
        if proves && bound > best.bound {
            let favoured = Some(sharing.favour.iter().map(|&favour| favour > 0.5).collect());
            best =
                Tightened { bound, capacities: Some(sharing.capacities()), promising: sharing.promising(), favoured };
        }
        if best.bound >= goal {
            break;
        }
        let done = round as f64 / rounds as f64;
        sharing.step(STEPS.0 * libm::pow(STEPS.1 / STEPS.0, done));
        progress(done);
    }
    best
}
