//! The cheapest path of one lane within a capacity: backward induction over whole steps, in O(crossings × capacity).
//!
//! Costs are rounded down to integers. So no error builds up, the result is never too high, and four balances are
//! handled by one vector instruction.

use std::array::from_fn;

use crate::model::{Rows, Step, lesser};

/// All costs of a lane together are scaled to this, and anything from `BLOCKED` up is outside the capacity.
const FULL_SCALE: f64 = (1 << 28) as f64;
const BLOCKED: i32 = 1 << 30;
/// Every so many rows one is kept, so that a path is traced in memory that fits the cache.
const BLOCK: usize = 32;

/// The ways to pass one crossing: by `exact` steps for free, or else by a detour.
#[derive(Clone, Copy)]
pub(super) struct Ways<Cost> {
    pub exact: i32,
    pub detour: Option<Detour<Cost>>,
}

/// By `steps` at the first cost, or by one step more at the second.
#[derive(Clone, Copy)]
pub(super) struct Detour<Cost> {
    pub steps: i32,
    pub cost: Cost,
    pub cost_of_one_more: Option<Cost>,
}

impl<Cost: Copy> Ways<Cost> {
    fn detours(self) -> impl Iterator<Item = (i32, Cost)> {
        self.detour.into_iter().flat_map(|Detour { steps, cost, cost_of_one_more }| {
            [(steps, cost)].into_iter().chain(cost_of_one_more.map(|cost| (steps + 1, cost)))
        })
    }
}

/// A solve for one capacity, from which its path can be traced.
#[derive(Default)]
pub(super) struct Solved {
    pub capacity: usize,
    /// The cost to come at the end of each block, the last first, and then at the start.
    checkpoints: Vec<i32>,
}

#[derive(Default)]
pub(super) struct GridPaths {
    ways: Vec<Ways<i32>>,
    /// The cost that counts as 1.
    unit: f64,
    longest: usize,
    rows: Rows<i32>,
}

impl GridPaths {
    pub fn load(&mut self, ways: impl Iterator<Item = Ways<f64>> + Clone) {
        let size =
            |ways: Ways<f64>| ways.detour.map_or(0.0, |it| it.cost.abs() + it.cost_of_one_more.map_or(0.0, f64::abs));
        self.unit = ways.clone().map(size).sum::<f64>() / FULL_SCALE + f64::MIN_POSITIVE;
        let whole = |cost: f64| (cost / self.unit).floor() as i32;
        let scaled = |Detour { steps, cost, cost_of_one_more }| Detour {
            steps,
            cost: whole(cost),
            cost_of_one_more: cost_of_one_more.map(whole),
        };
        self.ways.clear();
        self.ways.extend(ways.map(|Ways { exact, detour }| Ways { exact, detour: detour.map(scaled) }));
        let longest =
            |ways: &Ways<i32>| ways.exact.unsigned_abs().max(ways.detour.map_or(0, |it| it.steps.unsigned_abs()));
        self.longest = self.ways.iter().map(longest).max().unwrap_or(0) as usize;
    }

    /// The cost of the cheapest path, which is infinite if none fits.
    pub fn solve(&mut self, capacity: usize, solved: &mut Solved) -> f64 {
        self.clear_rows(2, capacity);
        self.rows.row_mut(0).fill(0);
        solved.capacity = capacity;
        solved.checkpoints.clear();
        let mut row = 0;
        for block in self.ways.chunks(BLOCK).rev() {
            solved.checkpoints.extend(self.rows.row(row));
            for &ways in block.iter().rev() {
                step_back(&mut self.rows, row, 1 - row, ways);
                row = 1 - row;
            }
        }
        solved.checkpoints.extend(self.rows.row(row));
        let least = self.rows.row(row).iter().copied().fold(BLOCKED, lesser);
        if least < BLOCKED / 2 { self.unit * f64::from(least) } else { f64::INFINITY }
    }

    /// Adds for each crossing whether the cheapest path takes its detour.
    pub fn trace(&mut self, solved: &Solved, detours: &mut Vec<bool>) {
        self.clear_rows(lesser(BLOCK, self.ways.len()), solved.capacity);
        let mut checkpoints = solved.checkpoints.chunks_exact(solved.capacity + 1).rev();
        let opening = checkpoints.next().and_then(|first| (0..first.len()).min_by_key(|&point| first[point]));
        let mut balance = opening.unwrap_or(0);
        for (block, checkpoint) in self.ways.chunks(BLOCK).zip(checkpoints) {
            // Row i gets the costs to come after the block's crossing i.
            self.rows.row_mut(block.len() - 1).copy_from_slice(checkpoint);
            (1..block.len()).rev().for_each(|row| step_back(&mut self.rows, row, row - 1, block[row]));
            for (row, ways) in block.iter().enumerate() {
                let to_come = self.rows.row(row);
                let after =
                    |steps: i32| to_come.get(balance.wrapping_add_signed(steps as isize)).copied().unwrap_or(BLOCKED);
                let (mut least, mut taken) = (after(ways.exact), None);
                for (steps, cost) in ways.detours() {
                    if after(steps) + cost < least {
                        (least, taken) = (after(steps) + cost, Some(steps));
                    }
                }
                balance = balance.wrapping_add_signed(taken.unwrap_or(ways.exact) as isize);
                detours.push(taken.is_some());
            }
        }
    }

    fn clear_rows(&mut self, count: usize, capacity: usize) {
        self.rows.clear(count, capacity + 1, self.longest, BLOCKED);
    }
}

/// Writes the costs to come before a crossing, from those after it.
#[inline(always)]
fn step_back(rows: &mut Rows<i32>, after: usize, before: usize, Ways { exact, detour }: Ways<i32>) {
    rows.step(after, before, [exact, detour.map_or(0, |it| it.steps)], |Step { next, exact, landing, farther }| {
        let Some(Detour { cost, cost_of_one_more, .. }) = detour else { return next.copy_from_slice(exact) };
        let chunks = next.iter_mut().zip(exact).zip(landing);
        let Some(farther_cost) = cost_of_one_more else {
            for ((next, exact), landing) in chunks {
                *next = from_fn(|at| lesser(exact[at], landing[at].wrapping_add(cost)));
            }
            return;
        };
        for (((next, exact), landing), farther) in chunks.zip(farther) {
            let moved = |at: usize| lesser(landing[at].wrapping_add(cost), farther[at].wrapping_add(farther_cost));
            *next = from_fn(|at| lesser(exact[at], moved(at)));
        }
    });
}
