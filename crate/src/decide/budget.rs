//! How much work method `best` does. Budgets count work, never time, so every machine gives the same plan.

use std::ops::Range;

use crate::model::Lanes;
use crate::relax::Relaxed;

struct Tuning {
    /// Grid points times crossings in a sweep of message passing, and the fewest and the most points.
    sweep_size: usize,
    points: (usize, usize),
    /// A run has this many sweeps over the root of the crossings, between the fewest and the most.
    sweep_scale: f64,
    sweeps: (f64, f64),
    /// Short sequences get runs until they have this many crossings in all, up to so many.
    crossings_in_all_runs: f64,
    most_runs: f64,
    /// The run before the bound has this share of the sweeps, on so many points.
    draft_share: f64,
    draft_points: usize,
    /// At effort 0 that run is the only one, and has so many sweeps at the most.
    draft_sweeps: f64,
    /// Between these numbers of crossings it would stay over 3% above the final plan, so it gets so many sweeps and
    /// the full grid.
    long_draft: (Range<usize>, usize),
    /// Annealing's work for each payment and in all, in entries of its pricer. Past so many payments it is too thin
    /// to matter.
    work_for_a_payment: f64,
    most_work: f64,
    most_annealed: f64,
    /// It gets at least this effort, without which a draft of a few hundred payments is over 2% dearer.
    least_annealing: f64,
    /// A plan is good enough within this share of what is at stake for each crossing, and within the second at most.
    gap_for_a_crossing: f64,
    widest_gap: f64,
    /// At stake is the relaxation's bound, but at most this multiple of what it gains over rejecting everything.
    /// The rest is fees that no search could save.
    gains_at_stake: f64,
}

const TUNING: Tuning = Tuning {
    sweep_size: 12_000_000,
    points: (96, 512),
    sweep_scale: 6500.0,
    sweeps: (6.0, 48.0),
    crossings_in_all_runs: 1.6e4,
    most_runs: 8.0,
    draft_share: 0.1,
    draft_points: 96,
    draft_sweeps: 12.0,
    long_draft: (8_000..100_000, 18),
    work_for_a_payment: 1e4,
    most_work: 8e6,
    most_annealed: 3000.0,
    least_annealing: 0.1,
    gap_for_a_crossing: 2e-7,
    widest_gap: 1e-3,
    gains_at_stake: 5.0,
};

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
        let runs = (effort * (TUNING.crossings_in_all_runs / crossings).clamp(1.0, TUNING.most_runs)).ceil();
        let usual_sweeps = (TUNING.sweep_scale / crossings.sqrt()).clamp(TUNING.sweeps.0, TUNING.sweeps.1);
        // Effort goes into more runs, and below 1 into a shorter one.
        let sweeps = usual_sweeps * effort.min(1.0).sqrt();
        let points = (TUNING.sweep_size / lanes.crossings.len()).clamp(TUNING.points.0, TUNING.points.1);
        let draft = if effort > 0.0 {
            Sweeps { sweeps: (sweeps * TUNING.draft_share) as usize, points: TUNING.draft_points }
        } else if TUNING.long_draft.0.contains(&lanes.crossings.len()) {
            Sweeps { sweeps: TUNING.long_draft.1, points }
        } else {
            Sweeps { sweeps: usual_sweeps.min(TUNING.draft_sweeps) as usize, points: TUNING.draft_points }
        };
        let anneals = payments <= TUNING.most_annealed * effort.max(1.0);
        let annealing =
            (TUNING.work_for_a_payment * payments).min(TUNING.most_work) * effort.max(TUNING.least_annealing);
        let at_stake =
            relaxed.bound.min(TUNING.gains_at_stake * (lanes.rejection_cost(|_| 0.0) - relaxed.bound).max(0.0));
        Self {
            draft,
            run: Sweeps { sweeps: sweeps.ceil() as usize, points },
            runs: runs as usize,
            annealing: if anneals { annealing as u64 } else { 0 },
            slack: at_stake * (TUNING.gap_for_a_crossing * crossings).min(TUNING.widest_gap) / effort.max(1.0),
        }
    }
}
