//! One lane's dynamic program: the least cost for each balance on a grid, taken over one crossing after another.
//!
//! The next row is the lesser of the crossing's exact move, and of paying for its detour. Between grid
//! points, costs are interpolated. This is Bellman's induction, and a step is linear in the grid.

use std::array::from_fn;

use crate::model::{CHUNK, Rows, Step, lesser};

/// Far above any cost, even when interpolation takes a tiny share of it.
pub(super) const BLOCKED: f32 = 1e30;
/// Every so many steps a constant is taken out of the row, so that it keeps its precision.
const STEPS_BETWEEN_REBASING: usize = 16;

/// The two ways to pass a crossing, in signed steps. The detour adds a cost.
#[derive(Clone, Copy)]
pub(super) struct Ways {
    pub exact: i32,
    pub detour: f32,
    pub cost: f32,
}

#[derive(Default)]
pub(super) struct Values {
    rows: Rows<f32>,
    steps: usize,
    /// What it costs to push a wall out by a step.
    step_cost: f32,
    /// The constants that have been taken out since the start.
    pub taken_out: f64,
}

impl Values {
    /// Starts from a row of costs, or else from zeros.
    pub fn start(&mut self, points: usize, step_cost: f32, costs: Option<&[f32]>) {
        self.rows.clear(2, points, points, BLOCKED);
        match costs {
            Some(costs) => self.rows.row_mut(0).copy_from_slice(&costs[..points]),
            None => self.rows.row_mut(0).fill(0.0),
        }
        (self.steps, self.step_cost, self.taken_out) = (0, step_cost, 0.0);
    }

    /// It is filled up to whole chunks with blocked points.
    pub fn row(&self) -> &[f32] {
        self.rows.whole_row(self.steps % 2)
    }

    #[inline(always)]
    pub fn step(&mut self, ways: Ways) {
        let cost = ways.cost;
        self.advance(ways, |Step { next, exact, landing, farther }, beyond| {
            let chunks = next.iter_mut().zip(exact).zip(landing);
            if beyond == 0.0 {
                chunks.for_each(|((next, exact), landing)| *next = from_fn(|at| lesser(exact[at], landing[at] + cost)));
            } else {
                for (((next, exact), landing), farther) in chunks.zip(farther) {
                    let moved = between(landing, farther, beyond);
                    *next = from_fn(|at| lesser(exact[at], moved[at] + cost));
                }
            }
        });
    }

    /// Also returns how much more the lane costs by the detour than by the exact move, given the costs `ahead`.
    #[inline(always)]
    pub fn step_and_price(&mut self, ways: Ways, ahead: &[f32]) -> f32 {
        let cost = ways.cost;
        self.advance(ways, |Step { next, exact, landing, farther }, beyond| {
            let (mut if_exact, mut if_moved) = ([BLOCKED; CHUNK], [BLOCKED; CHUNK]);
            let mut visit =
                |next: &mut [f32; CHUNK], exact: &[f32; CHUNK], moved: [f32; CHUNK], ahead: &[f32; CHUNK]| {
                    *next = from_fn(|at| lesser(exact[at], moved[at] + cost));
                    if_exact = from_fn(|at| lesser(if_exact[at], exact[at] + ahead[at]));
                    if_moved = from_fn(|at| lesser(if_moved[at], moved[at] + ahead[at]));
                };
            let chunks = next.iter_mut().zip(exact).zip(landing).zip(ahead.as_chunks().0);
            if beyond == 0.0 {
                chunks.for_each(|(((next, exact), landing), ahead)| visit(next, exact, *landing, ahead));
            } else {
                for ((((next, exact), landing), ahead), farther) in chunks.zip(farther) {
                    visit(next, exact, between(landing, farther, beyond), ahead);
                }
            }
            least_of_chunk(if_moved) - least_of_chunk(if_exact)
        })
    }

    /// `write` is also told how far the detour goes beyond a grid point.
    #[inline(always)]
    fn advance<T>(&mut self, ways: Ways, write: impl FnOnce(Step<f32>, f32) -> T) -> T {
        let (from, whole) = (self.steps % 2, ways.detour.floor());
        let result =
            self.rows.step(from, 1 - from, [ways.exact, whole as i32], |step| write(step, ways.detour - whole));
        if ways.detour != whole {
            self.push_wall(from, ways);
        }
        self.steps += 1;
        if self.steps.is_multiple_of(STEPS_BETWEEN_REBASING) {
            let row = self.rows.row_mut(1 - from);
            let base = row[row.len() / 2];
            row.iter_mut().for_each(|cost| *cost -= base);
            self.taken_out += f64::from(base);
        }
        result
    }

    /// Lets a detour overshoot a wall by less than a step, at the price of that much capacity. Or else a balance at the
    /// wall could have no way on.
    #[inline(always)]
    fn push_wall(&mut self, from: usize, Ways { detour, cost, .. }: Ways) {
        let wall = if detour < 0.0 { 0 } else { self.rows.row(from).len() - 1 };
        let pushed = self.rows.row(from)[wall] + cost + self.step_cost * (detour - detour.trunc()).abs();
        if let Some(cell) = self.rows.row_mut(1 - from).get_mut(wall.wrapping_add_signed(-detour as isize)) {
            *cell = lesser(*cell, pushed);
        }
    }
}

#[inline(always)]
fn between(low: &[f32; CHUNK], high: &[f32; CHUNK], share: f32) -> [f32; CHUNK] {
    from_fn(|at| low[at] * (1.0 - share) + high[at] * share)
}

#[inline(always)]
fn least_of_chunk(costs: [f32; CHUNK]) -> f32 {
    let half: [f32; 4] = from_fn(|at| lesser(costs[at], costs[at + 4]));
    lesser(lesser(half[0], half[2]), lesser(half[1], half[3]))
}

/// Of a row in whole chunks.
pub(super) fn least(row: &[f32]) -> f32 {
    least_of_chunk(
        row.as_chunks::<CHUNK>()
            .0
            .iter()
            .fold([BLOCKED; CHUNK], |least, chunk| from_fn(|at| lesser(least[at], chunk[at]))),
    )
}

/// The cost at a position in steps. Off the grid it is that of the nearer end.
pub(super) fn cost_at(row: &[f32], position: f64) -> f32 {
    let below = lesser(position as usize, row.len() - 1);
    let above = lesser(below + 1, row.len() - 1);
    row[below] + (position - below as f64).clamp(0.0, 1.0) as f32 * (row[above] - row[below])
}
