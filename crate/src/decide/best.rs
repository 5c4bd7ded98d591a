//! Method `best`: message passing from the relaxation, then annealing from several starts.
//!
//! All budgets count work, never time, so a scenario gives the same plan on every machine.

use super::anneal::Annealer;
use super::messages::Messages;
use super::settle::settled;
use crate::model::{Lanes, Routes};
use crate::relax::Relaxed;

/// Message passing gets this many grid points times crossings in a sweep, within the limits below.
const SWEEP_SIZE: usize = 6_000_000;
const GRID_POINTS: (usize, usize) = (96, 256);
/// And this many crossings over all sweeps, likewise.
const SWEPT_CROSSINGS: f64 = 1.5e6;
const SWEEPS: (f64, f64) = (10.0, 60.0);
const DRAFT_SWEEPS: usize = 4;
const DRAFT_GRID_POINTS: usize = 48;
/// Annealing's budget, in entries of its ledger.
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

impl Incumbent<'_> {
    fn offer(&mut self, accepted: &[bool], done: f64) {
        let cost = self.lanes.cost(accepted);
        let better = cost < self.cost;
        if better {
            (self.accepted, self.cost) = (accepted.to_vec(), cost);
        }
        (self.listener)(done, better.then_some(accepted));
    }
}

/// Decisions that cost no more than rejecting everything.
pub(crate) fn surely_accepted(lanes: &Lanes) -> Vec<bool> {
    (0..lanes.payments()).map(|payment| lanes.surely_accepted(payment)).collect()
}

/// Never dearer than any of `known`, than accepting everything or than rejecting everything.
pub(crate) fn best(lanes: &Lanes, relaxed: &Relaxed, known: &[&[bool]], effort: f64, listener: Listener) -> Vec<bool> {
    let (sure, all) = (surely_accepted(lanes), vec![true; lanes.payments()]);
    let rounded: Vec<bool> = relaxed.shares.iter().map(|&share| share > 0.5).collect();
    let mut incumbent = Incumbent { lanes, cost: lanes.cost(&sure), accepted: sure.clone(), listener };
    known.iter().chain([&&all[..], &&rounded[..]]).for_each(|start| incumbent.offer(start, 0.0));
    if incumbent.cost <= relaxed.bound {
        return incumbent.accepted;
    }
    let routes = Routes::new(lanes);
    let anneals = effort > 0.0 && lanes.payments() <= MOST_PAYMENTS_FOR_ANNEALING;
    let (sweeps, points) = sweeps_and_points(lanes, effort);
    let sweeping = if anneals { (lanes.payments() as f64 / 10_000.0).clamp(0.1, 0.8) } else { 1.0 };
    let mut messages = Messages::new(lanes, &routes, relaxed, points);
    for sweep in 0..sweeps {
        incumbent.offer(&messages.sweep(sweep, sweeps), sweeping * (sweep + 1) as f64 / sweeps as f64);
    }
    drop(messages);
    if anneals {
        let leader = incumbent.accepted.clone();
        let mut starts = vec![&leader[..]];
        if lanes.payments() <= MOST_PAYMENTS_FOR_RIVALS {
            starts.extend([&sure[..], &rounded[..], &all[..]]);
        }
        let work = effort * (WORK_FOR_A_PAYMENT * lanes.payments() as f64).min(MOST_WORK);
        race(lanes, &routes, &starts, work, &mut |accepted, done| {
            incumbent.offer(accepted, sweeping + (1.0 - sweeping) * done)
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

/// Anneals from every start, and halves the field after each heat.
fn race(lanes: &Lanes, routes: &Routes, starts: &[&[bool]], work: f64, offer: &mut dyn FnMut(&[bool], f64)) {
    const LAPS_IN_HEAT: usize = 4;
    let mut field: Vec<Annealer> =
        starts.iter().zip(0..).map(|(start, seed)| Annealer::new(lanes, routes, start, seed)).collect();
    let heats = starts.len().ilog2() as usize + 1;
    let laps = (heats * LAPS_IN_HEAT) as f64;
    for heat in 0..heats {
        let runners = field.len();
        for lap in 0..LAPS_IN_HEAT {
            let annealer = &mut field[lap % runners];
            annealer.run((work / laps) as u64);
            offer(annealer.best(), (heat * LAPS_IN_HEAT + lap + 1) as f64 / laps);
        }
        field.sort_by(|a, b| lanes.cost(a.best()).total_cmp(&lanes.cost(b.best())));
        field.truncate(runners.div_ceil(2));
    }
}

/// A short anneal from `start`, for judging a tree.
pub(crate) fn polished(lanes: &Lanes, start: &[bool], work: u64) -> Vec<bool> {
    let routes = Routes::new(lanes);
    let mut annealer = Annealer::new(lanes, &routes, start, 0);
    annealer.run(work);
    annealer.best().to_vec()
}
