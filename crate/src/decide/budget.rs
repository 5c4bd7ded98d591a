//! How much work method `best` does. Budgets count work, never time, so every machine gives the same plan.

use std::ops::Range;

use crate::model::Lanes;
use crate::relax::Relaxed;

/// What the search gets at effort 1, on one kind of amounts.
struct Allowance {
    /// A run of message passing gets this many crossings over all its sweeps.
    crossings_in_a_run: f64,
    /// Short sequences get up to so many runs.
    most_runs: f64,
    /// For annealing, in entries of its pricer.
    most_work: f64,
}

const ON_A_GRID: Allowance = Allowance { crossings_in_a_run: 3.2e6, most_runs: 5.0, most_work: 5e6 };
/// Where most amounts fit no grid, message passing is blurred and slower, so annealing does more.
const OFF_GRID: Allowance = Allowance { crossings_in_a_run: 1e6, most_runs: 2.0, most_work: 2.5e7 };

/// Grid points times crossings in a sweep of message passing, and the fewest and the most points.
const SWEEP_SIZE: usize = 12_000_000;
const POINTS: (usize, usize) = (128, 512);
/// The fewest and the most in a run.
const SWEEPS: (f64, f64) = (12.0, 60.0);
/// Short sequences get runs until they have this many crossings in all.
const CROSSINGS_IN_ALL_RUNS: f64 = 8e3;
/// The run before the bound has this share of the sweeps, on so many points.
const DRAFT_SHARE: f64 = 0.1;
const DRAFT_POINTS: usize = 96;
/// At effort 0 that run is the only one, and has the fewest sweeps. Between these numbers of crossings it would
/// stay over 3% above the final plan, so it gets so many sweeps and the full grid.
const LONG_DRAFT: (Range<usize>, usize) = (8_000..100_000, 18);
/// Annealing's work for each payment. Past so many payments it is too thin to matter.
const WORK_FOR_A_PAYMENT: f64 = 2e5;
const MOST_ANNEALED: f64 = 3000.0;
/// It gets at least this effort, without which a draft of a few hundred payments is over 2% dearer.
const LEAST_ANNEALING: f64 = 0.1;
/// A plan is good enough within this share of what is at stake for each crossing, and within the second at most.
const GAP_FOR_A_CROSSING: f64 = 2e-7;
const WIDEST_GAP: f64 = 1e-3;
/// At stake is the plan's cost, but at most this multiple of what it can gain over rejecting everything. The
/// rest is fees that no search could save.
const GAINS_AT_STAKE: f64 = 5.0;

/// One run of message passing.
#[derive(Clone, Copy)]
pub(super) struct Sweeps {
    pub sweeps: usize,
    pub points: usize,
}

pub(super) struct Budget {
    /// The run that comes before the bound. At effort 0 it is the only one.
    pub draft: Sweeps,
    pub run: Sweeps,
    pub runs: usize,
    pub annealing: u64,
    /// The search stops this near the bound.
    pub slack: f64,
}

impl Budget {
    pub fn new(lanes: &Lanes, relaxed: &Relaxed, effort: f64) -> Self {
        let (crossings, payments) = (lanes.crossings.len() as f64, lanes.payments() as f64);
        let is_off_grid = |lane: &usize| relaxed.capacity(lanes, *lane) > lanes.quantum(*lane) * POINTS.1 as f64;
        let off_grid: usize = lanes.used().filter(is_off_grid).map(|lane| lanes.lane(lane).len()).sum();
        let Allowance { crossings_in_a_run, most_runs, most_work } =
            if 2 * off_grid > lanes.crossings.len() && effort > 0.0 { OFF_GRID } else { ON_A_GRID };
        let runs = (effort * (CROSSINGS_IN_ALL_RUNS / crossings).clamp(1.0, most_runs)).ceil();
        // Effort goes into more runs, and below 1 into a shorter one.
        let sweeps = (crossings_in_a_run / crossings).clamp(SWEEPS.0, SWEEPS.1) * effort.min(1.0).sqrt();
        let points = (SWEEP_SIZE / lanes.crossings.len()).clamp(POINTS.0, POINTS.1);
        let draft = if effort > 0.0 {
            Sweeps { sweeps: (sweeps * DRAFT_SHARE).ceil() as usize, points: DRAFT_POINTS }
        } else if LONG_DRAFT.0.contains(&lanes.crossings.len()) {
            Sweeps { sweeps: LONG_DRAFT.1, points }
        } else {
            Sweeps { sweeps: SWEEPS.0 as usize, points: DRAFT_POINTS }
        };
        let anneals = payments <= MOST_ANNEALED * effort.max(1.0);
        let annealing = (WORK_FOR_A_PAYMENT * payments).min(most_work) * effort.max(LEAST_ANNEALING);
        let at_stake = relaxed.bound.min(GAINS_AT_STAKE * (lanes.rejection_cost(|_| 0.0) - relaxed.bound).max(0.0));
        Self {
            draft,
            run: Sweeps { sweeps: sweeps.ceil() as usize, points },
            runs: runs as usize,
            annealing: if anneals { annealing as u64 } else { 0 },
            slack: at_stake * (GAP_FOR_A_CROSSING * crossings).min(WIDEST_GAP) / effort.max(1.0),
        }
    }
}
