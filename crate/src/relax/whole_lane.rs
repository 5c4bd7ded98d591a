//! A lower bound for one lane that takes each payment whole or not at all.
//!
//! Round a plan's running sum down to a grid whose offset is uniformly random. Each amount becomes the
//! whole number of steps just below or just above it, and on average both it and the range are unchanged.
//! So the cheapest path on the grid, with any dual on its rounding errors, costs no more than the plan.
//! A dynamic program finds that path for each capacity, in O(crossings × capacity) time.

use super::grid_paths::{GridPaths, Solved, Ways};
use crate::model::lesser;
use crate::model::tolerance::ROUNDING;
use crate::random::QuickRandom;

/// Shares of the capacity that the relaxation's duals are made to pay for, beyond the grid.
const DUAL_SHARES: [f64; 5] = [0.0, 0.4, 0.7, 0.9, 1.0];
/// A quick solve tries so many capacities that were best before, and one drawn from either side of the last best,
/// at most this share away.
const EARLIER_BESTS: usize = 4;
const SPREAD: f64 = 0.5;
/// A full solve may fall short by the cost of this share of the capacity, which saves it many capacities.
const SLACK: f64 = 0.002;
/// No grid is nearly this long, so any longer move is as impossible as one of this length.
const LONGEST: f64 = 1e9;

/// One crossing. Lengths are in steps of the grid.
#[derive(Clone, Copy)]
pub(super) struct Passage {
    /// Signed.
    pub length: f64,
    pub accept_cost: f64,
    /// The cost of each step by which rounding shortens the signed length.
    pub rounding_dual: f64,
    /// The relaxation's dual for each step.
    dual: f64,
}

impl Passage {
    /// `loss` is what accepting costs this lane once the relaxation's `dual` for each step is charged.
    pub fn new(length: f64, loss: f64, dual: f64) -> Self {
        let is_whole = (length - length.round()).abs() < ROUNDING * length.abs();
        let length = if is_whole { length.round() } else { length };
        Self { length, accept_cost: loss - dual * length, rounding_dual: dual, dual }
    }

    fn ways(&self) -> Ways<f64> {
        let rest = self.length - self.length.floor();
        let cost = self.accept_cost + self.rounding_dual * rest;
        let steps = self.length.floor().clamp(-LONGEST, LONGEST) as i32;
        Ways { steps, cost, cost_of_one_more: (rest > 0.0).then_some(cost - self.rounding_dual) }
    }

    /// The best way, as its rounding error, and its cost: with no walls, but `share` of the relaxation's dual.
    fn unwalled(&self, share: f64) -> (Option<f64>, f64) {
        let cost =
            |steps: f64| self.accept_cost + self.rounding_dual * (self.length - steps) + share * self.dual * steps;
        let (down, up) = (self.length.floor(), self.length.ceil());
        let steps = if cost(up) < cost(down) { up } else { down };
        ((cost(steps) < 0.0).then_some(self.length - steps), lesser(cost(steps), 0.0))
    }
}

/// What one lane's capacity costs, and what was found of it. Capacities are in steps.
pub(super) struct Sizing {
    pub step_cost: f64,
    /// The largest that is solved for. Larger ones are bounded by the relaxation's duals.
    pub most: usize,
    /// The best that is known.
    pub guess: usize,
    /// Those that were best before it, the latest last.
    pub earlier: Vec<usize>,
}

/// Which capacities are tried.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    /// A few near the last best. The result proves nothing, but shows the way.
    Nearby,
    /// All, so that the result is a bound.
    All,
}

pub(super) struct WholeLane {
    /// What the lane costs if it takes anything.
    opening: f64,
    paths: GridPaths,
    best: Solved,
    spare: Solved,
    random: QuickRandom,
}

impl WholeLane {
    pub fn new(opening: f64) -> Self {
        let (paths, best, spare) = Default::default();
        Self { opening, paths, best, spare, random: QuickRandom::quick(0) }
    }

    /// The least cost of opening, capacity and passages.
    /// `path` gets an entry for each crossing: `None` if it is rejected, else its rounding error.
    pub fn solve(
        &mut self,
        passages: &[Passage],
        sizing: &mut Sizing,
        reach: Reach,
        path: &mut Vec<Option<f64>>,
    ) -> f64 {
        self.paths.load(passages.iter().map(Passage::ways));
        let mut cheapest = self.paths.solve(sizing.guess, &mut self.best) + sizing.step_cost * sizing.guess as f64;
        // Only what earns more than the cost of opening is of interest.
        let closed = if self.opening > 0.0 { -self.opening } else { f64::INFINITY };
        let beyond = Beyond::new(passages, sizing, lesser(cheapest, closed));
        let mut proven = f64::INFINITY;
        match reach {
            Reach::Nearby => self.try_nearby(sizing, &mut cheapest),
            Reach::All => proven = self.try_all(sizing, &beyond, closed, &mut cheapest),
        }
        if self.best.capacity != sizing.guess {
            sizing.earlier.retain(|&capacity| capacity != self.best.capacity);
            sizing.earlier.push(std::mem::replace(&mut sizing.guess, self.best.capacity));
        }
        let (past_grid, share) = beyond.bound(sizing.step_cost, sizing.most + 1);
        if past_grid < lesser(cheapest, closed) {
            path.extend(passages.iter().map(|passage| passage.unwalled(share).0));
        } else if closed <= cheapest {
            path.extend(passages.iter().map(|_| None));
        } else {
            let mut lengths = passages.iter().map(|passage| passage.length);
            self.paths.trace(&self.best, |steps| {
                path.push(lengths.next().zip(steps).map(|(length, steps)| length - f64::from(steps)))
            });
        }
        self.opening + [cheapest, proven, past_grid, closed].into_iter().fold(f64::INFINITY, lesser)
    }

    /// Returns the cost of the passages alone.
    fn try_capacity(&mut self, sizing: &Sizing, capacity: usize, cheapest: &mut f64) -> f64 {
        let path_cost = self.paths.solve(capacity, &mut self.spare);
        if path_cost + sizing.step_cost * (capacity as f64) < *cheapest {
            *cheapest = path_cost + sizing.step_cost * capacity as f64;
            std::mem::swap(&mut self.best, &mut self.spare);
        }
        path_cost
    }

    fn try_nearby(&mut self, sizing: &Sizing, cheapest: &mut f64) {
        let spread = SPREAD * (sizing.guess as f64).max(sizing.most as f64 / 16.0);
        for &capacity in sizing.earlier.iter().rev().take(EARLIER_BESTS) {
            self.try_capacity(sizing, capacity, cheapest);
        }
        for side in [-1.0, 1.0] {
            let offset = side * (spread * self.random.small()).ceil();
            self.try_capacity(sizing, lesser((sizing.guess as f64 + offset) as usize, sizing.most), cheapest);
        }
    }

    /// Tries capacities from the largest that the duals leave in doubt, downwards. Less capacity never makes the
    /// passages cheaper, so each solve rules out some capacities below it. Returns a bound for those that it skips.
    fn try_all(&mut self, sizing: &Sizing, beyond: &Beyond, closed: f64, cheapest: &mut f64) -> f64 {
        let cost = |path_cost: f64, capacity: usize| path_cost + sizing.step_cost * capacity as f64;
        let slack = sizing.step_cost * (SLACK * sizing.guess as f64).floor();
        let in_doubt = |capacity: &usize| beyond.bound(sizing.step_cost, *capacity).0 < lesser(*cheapest, closed);
        let (mut next, mut skipped) = ((0..=sizing.most).rev().find(in_doubt), f64::INFINITY);
        while let Some(capacity) = next {
            let path_cost = self.try_capacity(sizing, capacity, cheapest);
            let goal = lesser(*cheapest - slack, closed);
            next = (0..capacity).rev().find(|&smaller| cost(path_cost, smaller) < goal);
            skipped = lesser(skipped, cost(path_cost, next.map_or(0, |next| next + 1)));
        }
        skipped
    }
}

/// Bounds for large capacities: the cost of the passages with no walls, under some shares of the relaxation's duals.
struct Beyond(Vec<(f64, f64)>);

impl Beyond {
    /// It takes no more shares than it needs to rule out, at the cost `known`, all capacities past the grid.
    fn new(passages: &[Passage], sizing: &Sizing, known: f64) -> Self {
        let mut beyond = Self(Vec::new());
        for share in DUAL_SHARES {
            beyond.0.push((passages.iter().map(|passage| passage.unwalled(share).1).sum(), share));
            if beyond.bound(sizing.step_cost, sizing.most + 1).0 >= known {
                break;
            }
        }
        beyond
    }

    /// A bound for all capacities from `least` up, and the share that gives it.
    fn bound(&self, step_cost: f64, least: usize) -> (f64, f64) {
        let bounds = self.0.iter().map(|&(cost, share)| (cost + (1.0 - share) * step_cost * least as f64, share));
        bounds.fold((f64::NEG_INFINITY, 0.0), |best, next| if next.0 > best.0 { next } else { best })
    }
}
