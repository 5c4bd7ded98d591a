//! A bound above the relaxation's, by Lagrangian decomposition.
//!
//! What accepting a payment saves is shared among its lanes, and each lane then takes whole payments as
//! suits it alone. Any sharing gives a bound. It starts from the relaxation's duals, and subgradient
//! steps move savings towards the lanes that turn a payment down. A round takes
//! O(crossings × grid points) time for each capacity that it tries, and most rounds try only a few.

use super::Relaxed;
use super::whole_lane::{Passage, Reach, Sizing, WholeLane};
use crate::model::Lanes;

/// Work is the grid points that one capacity of each lane visits, and a row counts as so many more.
const WORK_FOR_A_ROW: usize = 40;
/// The rounds get this much of it, within these limits. At any effort there are at least the fewest.
const WORK: f64 = 3.5e8;
const ROUNDS: (f64, f64) = (10.0, 100.0);
/// Past this work times the effort, even those would take longer than the search.
const MOST_WORK_IN_A_ROUND: f64 = 1.6e8;
/// Every so many rounds, counted from the last, one tries all capacities and so proves a bound.
/// It is the first number up to this much work, and the second beyond.
const ROUNDS_BETWEEN_PROOFS: (usize, usize) = (8, 16);
const MOST_WORK_TO_PROVE_OFTEN: f64 = 1e6;
/// A lane's grid reaches to this multiple of its capacity in the relaxation.
const HEADROOM: f64 = 8.0;
/// It is exact if that capacity is at most so many of the amounts' common steps, and has the second number if not.
const MOST_EXACT_STEPS: f64 = 1024.0;
const COARSE_STEPS: f64 = 192.0;
/// Steps are shares of a payment's stake. They shrink geometrically from the first to the last.
const STEPS: (f64, f64) = (0.5, 0.008);
const MOMENTUM: f64 = 0.5;
/// So many of the capacities that a lane chose last are handed on.
const PROMISING: usize = 5;

pub(crate) struct Tightened {
    /// It leaves out the channels that every plan opens.
    pub bound: f64,
    /// What each lane chose in the round that proved it, if any beat the relaxation.
    pub capacities: Option<Vec<f64>>,
    /// For each lane: the capacities that it chose in the last rounds. Empty if there were none.
    pub promising: Vec<Vec<f64>>,
}

/// It stops early on reaching `goal`. Tells `progress` how much is done, from 0 to 1.
pub(crate) fn tighten(
    lanes: &Lanes,
    relaxed: &Relaxed,
    goal: f64,
    effort: f64,
    progress: &mut dyn FnMut(f64),
) -> Tightened {
    let mut best = Tightened { bound: relaxed.bound, capacities: None, promising: Vec::new() };
    if best.bound >= goal || effort == 0.0 {
        return best;
    }
    let grids: Vec<LaneGrid> = lanes.used().map(|lane| LaneGrid::new(lanes, relaxed, lane)).collect();
    let work: f64 = grids.iter().map(|grid| grid.work(lanes)).sum();
    if work > effort * MOST_WORK_IN_A_ROUND {
        return best;
    }
    let rounds = (effort * (WORK / work).clamp(ROUNDS.0, ROUNDS.1)).max(ROUNDS.0) as usize;
    let between_proofs =
        if work <= MOST_WORK_TO_PROVE_OFTEN { ROUNDS_BETWEEN_PROOFS.0 } else { ROUNDS_BETWEEN_PROOFS.1 };
    let (mut sharing, mut solver) = (Sharing::new(lanes, relaxed, grids), WholeLane::new(lanes.opening));
    for left in (0..rounds).rev() {
        let proves = left % between_proofs == 0;
        let bound = sharing.solve_lanes(&mut solver, if proves { Reach::All } else { Reach::Nearby });
        if proves && bound > best.bound {
            best = Tightened { bound, capacities: Some(sharing.capacities()), promising: sharing.promising() };
        }
        if best.bound >= goal {
            break;
        }
        let done = 1.0 - left as f64 / rounds as f64;
        sharing.step(STEPS.0 * libm::pow(STEPS.1 / STEPS.0, done));
        progress(done);
    }
    best
}

struct LaneGrid {
    lane: usize,
    step: f64,
    is_exact: bool,
    sizing: Sizing,
}

impl LaneGrid {
    fn new(lanes: &Lanes, relaxed: &Relaxed, lane: usize) -> Self {
        let (capacity, quantum) = (relaxed.capacity(lanes, lane), lanes.quantum(lane));
        let is_exact = capacity < MOST_EXACT_STEPS * quantum && capacity > 0.0;
        let step = if is_exact || capacity == 0.0 { quantum } else { capacity / COARSE_STEPS };
        let [guess, most] = [1.0, HEADROOM].map(|multiple| (multiple * capacity / step) as usize);
        Self {
            lane,
            step,
            is_exact,
            sizing: Sizing { step_cost: lanes.capital_in(lane) * step, most, guess, earlier: Vec::new() },
        }
    }

    /// Of solving the lane for one capacity.
    fn work(&self, lanes: &Lanes) -> f64 {
        let ways = if self.is_exact { 1.0 } else { 2.0 };
        ways * lanes.lane(self.lane).len() as f64 * (self.sizing.guess + WORK_FOR_A_ROW) as f64
    }
}

struct Sharing<'a> {
    lanes: &'a Lanes,
    grids: Vec<LaneGrid>,
    /// For each crossing: its costs, its rounding error if its lane takes it, and how the costs last moved.
    passages: Vec<Passage>,
    taken: Vec<Option<f64>>,
    directions: Vec<(f64, f64)>,
}

impl<'a> Sharing<'a> {
    fn new(lanes: &'a Lanes, relaxed: &Relaxed, grids: Vec<LaneGrid>) -> Self {
        let (charges, tolls) = (lanes.charges(&relaxed.duals), lanes.by_payment(&relaxed.tolls));
        let passage = |index: usize, step: f64| {
            let (crossing, toll) = (lanes.crossings[index], relaxed.tolls.get(index).copied().unwrap_or(0.0));
            let payment = crossing.payment();
            // What is left after the relaxation's charges is shared evenly.
            let loss =
                lanes.capital * lanes.amounts[payment] * charges[payment] + tolls[payment] - lanes.saving(payment);
            let own_loss = loss / f64::from(lanes.route_lengths[payment]) - toll;
            Passage::new(lanes.signed_amount(crossing) / step, own_loss, lanes.capital * relaxed.duals[index] * step)
        };
        let passages: Vec<Passage> =
            grids.iter().flat_map(|grid| lanes.indices(grid.lane).map(|index| passage(index, grid.step))).collect();
        Self { lanes, grids, directions: vec![(0.0, 0.0); passages.len()], passages, taken: Vec::new() }
    }

    /// The sum of what the lanes cost alone. It is a bound if they reach all capacities.
    fn solve_lanes(&mut self, solver: &mut WholeLane, reach: Reach) -> f64 {
        let lanes = self.lanes;
        let mut sum: f64 = (0..lanes.payments()).map(|payment| lanes.saving(payment)).sum();
        self.taken.clear();
        for grid in &mut self.grids {
            sum += solver.solve(&self.passages[lanes.indices(grid.lane)], &mut grid.sizing, reach, &mut self.taken);
        }
        sum
    }

    fn capacities(&self) -> Vec<f64> {
        let mut capacities = vec![0.0; self.lanes.count()];
        for &LaneGrid { lane, step, ref sizing, .. } in &self.grids {
            let is_open = self.lanes.opening == 0.0 || self.taken[self.lanes.indices(lane)].iter().any(Option::is_some);
            capacities[lane] = if is_open { step * sizing.guess as f64 } else { 0.0 };
        }
        capacities
    }

    fn promising(&self) -> Vec<Vec<f64>> {
        let mut promising = vec![Vec::new(); self.lanes.count()];
        for LaneGrid { lane, step, sizing, .. } in &self.grids {
            let latest = [&sizing.guess].into_iter().chain(sizing.earlier.iter().rev()).take(PROMISING);
            promising[*lane] = latest.map(|&steps| step * steps as f64).collect();
        }
        promising
    }

    /// A subgradient step with momentum. It keeps the sum of each payment's costs, so the sharing stays one.
    fn step(&mut self, size: f64) {
        let lanes = self.lanes;
        let vote = |taken: &Option<f64>| f64::from(taken.is_some());
        let mut votes = vec![0.0; lanes.payments()];
        lanes.crossings.iter().zip(&self.taken).for_each(|(crossing, taken)| votes[crossing.payment()] += vote(taken));
        let states = self.passages.iter_mut().zip(&mut self.directions);
        for ((crossing, taken), (passage, (towards, rounding))) in lanes.crossings.iter().zip(&self.taken).zip(states) {
            let payment = crossing.payment();
            let dissent = vote(taken) - votes[payment] / f64::from(lanes.route_lengths[payment]);
            *towards += (1.0 - MOMENTUM) * (dissent - *towards);
            *rounding += (1.0 - MOMENTUM) * (taken.unwrap_or(0.0) - *rounding);
            passage.accept_cost += size * lanes.stake(payment) * *towards;
            passage.rounding_dual += size * lanes.stake(payment) / passage.length.abs().max(1.0) * *rounding;
        }
    }
}
