//! Method `best`: message passing from the capacities of the relaxation and of the tightened bound,
//! then annealing from the plans of both.
//!
//! Each step is linear in the crossings, or has a fixed budget. All budgets count work, never time, so a scenario gives the same plan on every machine.

use super::anneal::Annealer;
use super::messages::Messages;
use super::settle::settled;
use crate::model::{Lanes, Routes};
use crate::relax::{Relaxed, Tightened, tighten};

/// Whole payments need a little more room than the relaxation's shares.
const HEADROOM: f64 = 1.1;
/// Message passing gets this many grid points times crossings in a sweep, within the limits below.
const SWEEP_SIZE: usize = 6_000_000;
const GRID_POINTS: (usize, usize) = (96, 256);
/// And this many crossings over all sweeps, likewise.
const SWEPT_CROSSINGS: f64 = 1.5e6;
const SWEEPS: (f64, f64) = (10.0, 60.0);
const DRAFT_SWEEPS: usize = 4;
const DRAFT_GRID_POINTS: usize = 48;
/// Past this, the messages end at much the same capacities wherever they start.
const MOST_PAYMENTS_FOR_SECOND_START: usize = 5000;
/// Annealing's budget, in entries of its pricer.
const WORK_FOR_A_PAYMENT: f64 = 2e5;
const MOST_WORK: f64 = 6e7;
/// Past this, that budget is too thin to share between starts, and past the second, to matter.
const MOST_PAYMENTS_FOR_RIVALS: usize = 600;
const MOST_PAYMENTS_FOR_ANNEALING: usize = 30_000;

/// Hears how much is done, from 0 to 1, and each plan that beats all before it.
pub(crate) type Listener<'a> = &'a mut dyn FnMut(f64, Option<&[bool]>);

/// The cheapest decisions so far.
struct Incumbent<'a> {
    lanes: &'a Lanes,
    accepted: Vec<bool>,
    cost: f64,
    listener: Listener<'a>,
}

impl<'a> Incumbent<'a> {
    /// Of the known decisions and those that take no search.
    fn cheapest_start(lanes: &'a Lanes, relaxed: &Relaxed, known: &[&[bool]], listener: Listener<'a>) -> Self {
        let (sure, all) = (surely_accepted(lanes), vec![true; lanes.payments()]);
        let rounded: Vec<bool> = relaxed.shares.iter().map(|&share| share > 0.5).collect();
        let mut incumbent = Self { lanes, cost: lanes.cost(&sure), accepted: sure, listener };
        for start in known.iter().copied().chain([&all[..], &rounded[..]]) {
            incumbent.offer(start, 0.0);
        }
        incumbent
    }

    /// Returns their cost.
    fn offer(&mut self, accepted: &[bool], done: f64) -> f64 {
        let cost = self.lanes.cost(accepted);
        let better = cost < self.cost;
        if better {
            (self.accepted, self.cost) = (accepted.to_vec(), cost);
        }
        (self.listener)(done, better.then_some(accepted));
        cost
    }
}

/// Decisions that cost no more than rejecting everything.
pub(crate) fn surely_accepted(lanes: &Lanes) -> Vec<bool> {
    (0..lanes.payments()).map(|payment| lanes.surely_accepted(payment)).collect()
}

/// Never dearer than any of `known`, than accepting everything or than rejecting everything.
/// It tightens the bound on its way, unless that is done already or the relaxation proves the plan.
pub(crate) fn best(
    lanes: &Lanes,
    relaxed: &Relaxed,
    tightened: &mut Option<Tightened>,
    known: &[&[bool]],
    effort: f64,
    listener: Listener,
) -> Vec<bool> {
    let mut incumbent = Incumbent::cheapest_start(lanes, relaxed, known, listener);
    if incumbent.cost <= relaxed.bound {
        return incumbent.accepted;
    }
    let routes = Routes::new(lanes);
    let anneals = effort > 0.0 && lanes.payments() <= MOST_PAYMENTS_FOR_ANNEALING;
    // The share of the time that each step before annealing takes, roughly.
    let step = if anneals { (lanes.payments() as f64 / 30_000.0).clamp(0.1, 0.3) } else { 1.0 / 3.0 };
    let (sweeps, points) = sweeps_and_points(lanes, effort);
    let pass_messages = |incumbent: &mut Incumbent, capacities: &[f64], from: f64| {
        let mut messages = Messages::new(lanes, &routes, relaxed, capacities, points);
        let plans = (0..sweeps).map(|sweep| {
            let plan = messages.sweep(sweep, sweeps);
            (incumbent.offer(&plan, from + step * (sweep + 1) as f64 / sweeps as f64), plan)
        });
        plans.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, plan)| plan)
    };

    // A good plan first, since the bound can stop as soon as it meets one.
    let roomier: Vec<f64> = (0..lanes.count()).map(|lane| HEADROOM * relaxed.capacity(lanes, lane)).collect();
    let first = pass_messages(&mut incumbent, &roomier, 0.0);
    let Tightened { bound, capacities } = tightened.get_or_insert_with(|| {
        tighten(lanes, relaxed, incumbent.cost, effort, &mut |done| (incumbent.listener)(step * (1.0 + done), None))
    });
    if incumbent.cost <= *bound {
        return incumbent.accepted;
    }

    // The capacities that prove the bound take payments whole, and often lead to another plan.
    let capacities = capacities.as_ref().filter(|_| lanes.payments() <= MOST_PAYMENTS_FOR_SECOND_START);
    let second = capacities.and_then(|capacities| pass_messages(&mut incumbent, capacities, 2.0 * step));
    if anneals {
        let leader = incumbent.accepted.clone();
        let rival = [first, second].into_iter().flatten().find(|plan| *plan != leader);
        let rival = rival.filter(|_| lanes.payments() <= MOST_PAYMENTS_FOR_RIVALS);
        let work = effort * (WORK_FOR_A_PAYMENT * lanes.payments() as f64).min(MOST_WORK);
        anneal(lanes, &routes, &leader, rival.as_deref(), work, &mut |accepted, done| {
            incumbent.offer(accepted, 3.0 * step + (1.0 - 3.0 * step) * done);
        });
    }
    incumbent.offer(&settled(lanes, &routes, &incumbent.accepted), 1.0);
    incumbent.accepted
}

fn sweeps_and_points(lanes: &Lanes, effort: f64) -> (usize, usize) {
    if effort == 0.0 {
        return (DRAFT_SWEEPS, DRAFT_GRID_POINTS);
    }
    let crossings = lanes.crossings.len();
    let sweeps = (SWEPT_CROSSINGS / crossings as f64).clamp(SWEEPS.0, SWEEPS.1) * effort;
    (DRAFT_SWEEPS.max(sweeps as usize), (SWEEP_SIZE / crossings).clamp(GRID_POINTS.0, GRID_POINTS.1))
}

/// Anneals from the leader. A rival shares the first half of the work, and the better of the two gets the rest.
fn anneal(
    lanes: &Lanes,
    routes: &Routes,
    leader: &[bool],
    rival: Option<&[bool]>,
    work: f64,
    offer: &mut dyn FnMut(&[bool], f64),
) {
    const LAPS_ALONE: usize = 4;
    let (laps, mut lap) = (if rival.is_some() { 2 * LAPS_ALONE } else { LAPS_ALONE }, 0);
    let mut run_lap = |annealer: &mut Annealer| {
        lap += 1;
        annealer.run((work / laps as f64) as u64);
        offer(annealer.best(), f64::from(lap) / laps as f64);
    };
    let mut leader = Annealer::new(lanes, routes, leader, 0);
    if let Some(mut rival) = rival.map(|rival| Annealer::new(lanes, routes, rival, 1)) {
        for _ in 0..LAPS_ALONE / 2 {
            run_lap(&mut leader);
            run_lap(&mut rival);
        }
        if lanes.cost(rival.best()) < lanes.cost(leader.best()) {
            leader = rival;
        }
    }
    (0..LAPS_ALONE).for_each(|_| run_lap(&mut leader));
}

/// A short anneal from `start`, for judging a tree.
pub(crate) fn polished(lanes: &Lanes, start: &[bool], work: u64) -> Vec<bool> {
    let routes = Routes::new(lanes);
    let mut annealer = Annealer::new(lanes, &routes, start, 0);
    annealer.run(work);
    annealer.best().to_vec()
}
