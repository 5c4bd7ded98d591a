//! Method `best`: a quick plan, the tightened bound, then message passing from the capacities that prove the bound,
//! and annealing. It stops as soon as the plan is near enough to the bound.
//!
//! Each step is linear in the crossings, or has a fixed budget.

use super::anneal::Annealer;
use super::budget::{Budget, Sweeps};
use super::messages::{Messages, is_long};
use super::recombine::recombined;
use super::settle::settled;
use crate::model::{Lanes, Routes};
use crate::random::QuickRandom;
use crate::relax::{Relaxed, Tightened, tighten};

/// Whole payments need a little more room than the relaxation's shares: in most lanes, and in long ones.
const HEADROOM: (f64, f64) = (1.1, 1.03);
/// Every run but the first starts from capacities that are off by up to this share.
const SHAKE: f64 = 0.1;
/// This share of the runs, the last, keep the decisions on trunks. The clusters are then apart, and each is improved
/// on its own, in half as many sweeps.
const PINNED_RUNS: f64 = 0.3;
const ANNEALING_LAPS: u64 = 4;
/// How much is done, roughly, after the draft, the bound and the runs.
const MILESTONES: [f64; 3] = [0.08, 0.45, 0.92];

/// Hears how much is done, from 0 to 1, and each plan that beats all before it.
pub(crate) type Listener<'a> = &'a mut dyn FnMut(f64, Option<&[bool]>);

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
    known: &[Vec<bool>],
    effort: f64,
    listener: Listener,
) -> Vec<bool> {
    let (sure, routes) = (surely_accepted(lanes), Routes::new(lanes));
    let mut incumbent = Incumbent {
        lanes,
        routes: &routes,
        relaxed,
        cost: lanes.cost(&sure),
        accepted: sure,
        listener,
        promising: &[],
    };
    let (all, rounded) = (vec![true; lanes.payments()], relaxed.shares.iter().map(|&share| share > 0.5).collect());
    known.iter().cloned().chain([all, rounded]).for_each(|start| incumbent.offer(start, 0.0));
    if incumbent.cost <= relaxed.bound {
        return incumbent.accepted;
    }
    let budget = Budget::new(lanes, relaxed, effort);

    // A plan first, since the bound can stop as soon as it comes near one.
    let headroom = |lane: usize| if is_long(lanes, lane) { HEADROOM.1 } else { HEADROOM.0 };
    let roomier: Vec<f64> = (0..lanes.count()).map(|lane| headroom(lane) * relaxed.capacity(lanes, lane)).collect();
    incumbent.run(budget.draft, &roomier, 0, false, (0.0, MILESTONES[0]));
    let Tightened { bound, capacities, promising, favoured } = tightened.get_or_insert_with(|| {
        let (goal, between) = (incumbent.cost - budget.slack, (MILESTONES[0], MILESTONES[1]));
        tighten(lanes, relaxed, goal, effort, &mut |done| (incumbent.listener)(along(between, done), None))
    });
    incumbent.promising = promising;
    let enough = *bound + budget.slack;
    if let Some(favoured) = favoured.as_ref().filter(|_| budget.annealing > 0 && incumbent.cost > enough) {
        let plan = polished(lanes, favoured, budget.annealing / 2);
        incumbent.offer(recombined(lanes, &routes, &incumbent.accepted, &plan), MILESTONES[1]);
    }
    incumbent.run_all(&budget, capacities.as_ref().unwrap_or(&roomier), enough);
    incumbent.anneal(budget.annealing, enough);
    incumbent.offer(settled(lanes, &routes, &incumbent.accepted), 1.0);
    incumbent.accepted
}

/// The cheapest decisions so far, and the ways to better them.
struct Incumbent<'a> {
    lanes: &'a Lanes,
    routes: &'a Routes,
    relaxed: &'a Relaxed,
    accepted: Vec<bool>,
    cost: f64,
    listener: Listener<'a>,
    /// For each lane, once the bound is tightened: capacities that are worth a try.
    promising: &'a [Vec<f64>],
}

impl Incumbent<'_> {
    fn offer(&mut self, accepted: Vec<bool>, done: f64) {
        let cost = self.lanes.cost(&accepted);
        let is_better = cost < self.cost;
        if is_better {
            (self.accepted, self.cost) = (accepted, cost);
        }
        (self.listener)(done, is_better.then_some(&self.accepted));
    }

    fn run_all(&mut self, budget: &Budget, capacities: &[f64], enough: f64) {
        let mut random = QuickRandom::quick(0);
        let free_runs = budget.runs - (PINNED_RUNS * budget.runs as f64) as usize;
        for index in 0..budget.runs {
            if self.cost <= enough {
                break;
            }
            let shake = if index == 0 { 0.0 } else { SHAKE };
            let capacities: Vec<f64> = capacities.iter().map(|capacity| capacity * random.around_one(shake)).collect();
            let pins = index >= free_runs;
            let run = Sweeps { sweeps: budget.run.sweeps.div_ceil(if pins { 2 } else { 1 }), ..budget.run };
            let [from, to] =
                [index, index + 1].map(|at| along((MILESTONES[1], MILESTONES[2]), at as f64 / budget.runs as f64));
            self.run(run, &capacities, index as u32, pins, (from, to));
        }
    }

    /// One run of message passing, which covers a `stretch` of the progress.
    fn run(
        &mut self,
        Sweeps { sweeps, points }: Sweeps,
        capacities: &[f64],
        seed: u32,
        pins: bool,
        stretch: (f64, f64),
    ) {
        let Self { lanes, routes, relaxed, .. } = *self;
        let mut messages = Messages::new(lanes, routes, relaxed, capacities, points, seed, self.promising);
        let on_a_trunk = |payment: &usize| routes.of(*payment).iter().any(|place| lanes.is_trunk[place.lane()]);
        for payment in (0..lanes.payments()).filter(|_| pins).filter(on_a_trunk) {
            messages.pin(payment, self.accepted[payment]);
        }
        for sweep in 0..sweeps {
            let (plan, done) = (messages.sweep(sweep, sweeps), along(stretch, (sweep + 1) as f64 / sweeps as f64));
            // The early plans of a run are poor.
            if 2 * (sweep + 1) > sweeps {
                self.offer(recombined(lanes, routes, &self.accepted, &plan), done);
            } else {
                (self.listener)(done, None);
            }
        }
    }

    fn anneal(&mut self, work: u64, enough: f64) {
        if work == 0 {
            return;
        }
        let mut annealer = Annealer::new(self.lanes, self.routes, &self.accepted, 0);
        for lap in 1..=ANNEALING_LAPS {
            if self.cost > enough {
                annealer.run(work / ANNEALING_LAPS);
                self.offer(annealer.best().to_vec(), along((MILESTONES[2], 1.0), lap as f64 / ANNEALING_LAPS as f64));
            }
        }
    }
}

fn along((from, to): (f64, f64), share: f64) -> f64 {
    from + share * (to - from)
}

/// A short anneal from `start`.
pub(crate) fn polished(lanes: &Lanes, start: &[bool], work: u64) -> Vec<bool> {
    let routes = Routes::new(lanes);
    let mut annealer = Annealer::new(lanes, &routes, start, 0);
    annealer.run(work);
    annealer.best().to_vec()
}
