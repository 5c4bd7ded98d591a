//! A lower bound for one lane that takes each payment whole or not at all.
//!
//! A dynamic program finds the cheapest path on the lane's grid for each capacity, in O(crossings × capacity) time.
//! The passages are rounded so that this path costs no more than any plan.

use super::grid_paths::{GridPaths, Solved};
use super::passage::Passage;
use crate::model::lesser;
use crate::random::QuickRandom;

/// Shares of the capacity that the relaxation's duals are made to pay for, beyond the grid.
const DUAL_SHARES: [f64; 5] = [0.0, 0.4, 0.7, 0.9, 1.0];
/// A quick solve tries so many capacities that were best before, and one drawn from either side of the last best,
/// at most this share away.
const EARLIER_BESTS: usize = 4;
const SPREAD: f64 = 0.7;
/// A full solve may fall short by the cost of this share of the capacity, which saves it many capacities.
const SLACK: f64 = 0.001;

/// What one lane's capacity costs, and what was found of it. Capacities are in steps.
#[derive(Default)]
pub(super) struct Sizing {
    pub step_cost: f64,
    /// The steps that are free, to make up for a grid that shifts.
    pub spare: f64,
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
    /// `path` is told for each crossing whether it is accepted.
    pub fn solve(&mut self, passages: &[Passage], sizing: &mut Sizing, reach: Reach, path: &mut Vec<bool>) -> f64 {
        self.paths.load(passages.iter().filter(|passage| !passage.is_idle()).map(Passage::ways));
        // All costs below leave this out.
        let base = passages.iter().map(Passage::base_cost).sum::<f64>() - sizing.step_cost * sizing.spare;
        let mut cheapest = self.paths.solve(sizing.guess, &mut self.best) + sizing.step_cost * sizing.guess as f64;
        // The sure payments may not fit. Without a cost to beat, a full solve would rule out no capacity.
        while cheapest == f64::INFINITY && sizing.guess < sizing.most {
            sizing.guess = lesser(sizing.guess + 1 + sizing.guess / 32, sizing.most);
            self.try_capacity(sizing, sizing.guess, &mut cheapest);
        }
        // Only what earns more than the cost of opening is of interest.
        let may_close = self.opening > 0.0 && !passages.iter().any(|passage| passage.is_sure);
        let closed = if may_close { -self.opening - base } else { f64::INFINITY };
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
            path.extend(passages.iter().map(|_| false));
        } else {
            let mut detours = Vec::with_capacity(passages.len());
            self.paths.trace(&self.best, &mut detours);
            let mut detours = detours.into_iter();
            path.extend(passages.iter().map(|it| it.is_followed != (!it.is_idle() && detours.next() == Some(true))));
        }
        self.opening + base + [cheapest, proven, past_grid, closed].into_iter().fold(f64::INFINITY, lesser)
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
