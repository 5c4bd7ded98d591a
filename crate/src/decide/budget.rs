//! How much work method `best` does. Budgets count work, never time, so every machine gives the same plan.

use crate::model::Lanes;
use crate::relax::Relaxed;

/// Message passing gets this many grid points times crossings in a sweep, within the limits below.
const SWEEP_SIZE: usize = 12_000_000;
const GRID_POINTS: (usize, usize) = (128, 512);
/// A run gets this many crossings over all its sweeps, likewise.
const CROSSINGS_IN_A_RUN: f64 = 3.2e6;
const SWEEPS: (f64, f64) = (12.0, 60.0);
/// The run before the bound has this share of those sweeps, on so many points.
const DRAFT_SHARE: f64 = 0.1;
const DRAFT_POINTS: usize = 96;
/// At effort 0 that run is the only one, and has the fewest sweeps. Between these numbers of crossings it would stay
/// over 3% above the final plan, so it gets more sweeps and the full grid.
const CROSSINGS_FOR_A_LONG_DRAFT: std::ops::Range<usize> = 8_000..100_000;
const LONG_DRAFT_SWEEPS: usize = 18;
/// Short sequences get several runs, with this many crossings in all.
const CROSSINGS_IN_ALL_RUNS: f64 = 8e3;
const MOST_RUNS: f64 = 5.0;
/// Annealing's budget, in entries of its pricer. Past the last size, it is too thin to matter.
const WORK_FOR_A_PAYMENT: f64 = 2e5;
const MOST_WORK: f64 = 5e6;
const MOST_PAYMENTS_FOR_ANNEALING: f64 = 3000.0;
const LEAST_ANNEALING_EFFORT: f64 = 0.1;
/// Where most amounts fit no grid, message passing is blurred and slower. It gets shorter and fewer runs, and
/// annealing this much more work.
const CROSSINGS_IN_A_RUN_OFF_GRID: f64 = 1e6;
const MOST_RUNS_OFF_GRID: f64 = 2.0;
const ANNEALING_OFF_GRID: f64 = 5.0;
/// A plan is good enough within this share of what is at stake for each crossing, and within the second at the most.
const GAP_FOR_A_CROSSING: f64 = 2e-7;
const WIDEST_GAP: f64 = 1e-3;
/// At stake is the plan's cost, but at most this multiple of what it can gain over rejecting everything. The rest is
/// fees that no search could save.
const GAINS_AT_STAKE: f64 = 5.0;

/// One run of message passing.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub sweeps: usize,
    pub points: usize,
}

pub(super) struct Budget {
    /// The run that comes before the bound. At effort 0 it is the only one.
    pub draft: Run,
    pub run: Run,
    pub runs: usize,
    pub annealing: u64,
    /// The search stops this near the bound.
    pub slack: f64,
}

impl Budget {
    pub fn new(lanes: &Lanes, relaxed: &Relaxed, effort: f64) -> Self {
        let (crossings, payments) = (lanes.crossings.len() as f64, lanes.payments() as f64);
        let is_off_grid = |lane: &usize| relaxed.capacity(lanes, *lane) > lanes.quantum(*lane) * GRID_POINTS.1 as f64;
        let off_grid: usize = lanes.used().filter(is_off_grid).map(|lane| lanes.lane(lane).len()).sum();
        let (in_a_run, most_runs, most_work) = if 2 * off_grid > lanes.crossings.len() && effort > 0.0 {
            (CROSSINGS_IN_A_RUN_OFF_GRID, MOST_RUNS_OFF_GRID, ANNEALING_OFF_GRID * MOST_WORK)
        } else {
            (CROSSINGS_IN_A_RUN, MOST_RUNS, MOST_WORK)
        };
        let runs = (effort * (CROSSINGS_IN_ALL_RUNS / crossings).clamp(1.0, most_runs)).ceil();
        // Effort goes into more runs, and below 1 into a shorter one.
        let sweeps = (in_a_run / crossings).clamp(SWEEPS.0, SWEEPS.1) * effort.min(1.0).sqrt();
        let points = (SWEEP_SIZE / lanes.crossings.len()).clamp(GRID_POINTS.0, GRID_POINTS.1);
        let draft = if effort > 0.0 {
            Run { sweeps: (sweeps * DRAFT_SHARE).ceil() as usize, points: DRAFT_POINTS }
        } else if CROSSINGS_FOR_A_LONG_DRAFT.contains(&lanes.crossings.len()) {
            Run { sweeps: LONG_DRAFT_SWEEPS, points }
        } else {
            Run { sweeps: SWEEPS.0 as usize, points: DRAFT_POINTS }
        };
        let anneals = payments <= MOST_PAYMENTS_FOR_ANNEALING * effort.max(1.0);
        let annealing = (WORK_FOR_A_PAYMENT * payments).min(most_work) * effort.max(LEAST_ANNEALING_EFFORT);
        let at_stake = relaxed.bound.min(GAINS_AT_STAKE * (lanes.rejection_cost(|_| 0.0) - relaxed.bound).max(0.0));
        Self {
            draft,
            run: Run { sweeps: sweeps.ceil() as usize, points },
            runs: runs as usize,
            annealing: if anneals { annealing as u64 } else { 0 },
            slack: at_stake * (GAP_FOR_A_CROSSING * crossings).min(WIDEST_GAP) / effort.max(1.0),
        }
    }
}
