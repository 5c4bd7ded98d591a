//! One lane's dynamic program: the least cost for each balance on a grid, taken over one crossing after another.
//!
//! The next row is the lesser of staying, and of paying to accept the crossing and moving by its amount. Between grid
//! points, costs are interpolated. This is Bellman's induction, and a step is linear in the grid.

use std::array::from_fn;

use crate::model::{CHUNK, Rows, Step, lesser};

/// Far above any cost, even when interpolation takes a tiny share of it.
pub(super) const BLOCKED: f32 = 1e30;
/// Every so many steps a constant is taken out of the row, so that it keeps its precision.
const STEPS_BETWEEN_REBASING: usize = 16;

#[derive(Default)]
pub(super) struct Values {
    rows: Rows<f32>,
    steps: usize,
    /// The constants that have been taken out since the start.
    pub taken_out: f64,
}

impl Values {
    /// Starts from a row of costs, or else from zeros.
    pub fn start(&mut self, points: usize, costs: Option<&[f32]>) {
        self.rows.clear(2, points, points, BLOCKED);
        match costs {
            Some(costs) => self.rows.row_mut(0).copy_from_slice(&costs[..points]),
            None => self.rows.row_mut(0).fill(0.0),
        }
        (self.steps, self.taken_out) = (0, 0.0);
    }

    /// It is filled up to whole chunks with blocked points.
    pub fn row(&self) -> &[f32] {
        self.rows.whole_row(self.steps % 2)
    }

    #[inline(always)]
    pub fn step(&mut self, shift: f32, accept_cost: f32) {
        self.advance(shift, |Step { next, staying, landing, farther }, beyond| {
            let chunks = next.iter_mut().zip(staying).zip(landing);
            if beyond == 0.0 {
                chunks.for_each(|((next, stay), landing)| {
                    *next = from_fn(|at| lesser(stay[at], landing[at] + accept_cost))
                });
            } else {
                for (((next, stay), landing), farther) in chunks.zip(farther) {
                    let moved = between(landing, farther, beyond);
                    *next = from_fn(|at| lesser(stay[at], moved[at] + accept_cost));
                }
            }
        });
    }

    /// Also returns how much more the lane costs if it makes this move than if it does not, given the costs `ahead`.
    #[inline(always)]
    pub fn step_and_price(&mut self, shift: f32, accept_cost: f32, ahead: &[f32]) -> f32 {
        self.advance(shift, |Step { next, staying, landing, farther }, beyond| {
            let (mut if_still, mut if_moved) = ([BLOCKED; CHUNK], [BLOCKED; CHUNK]);
            let mut visit =
                |next: &mut [f32; CHUNK], stay: &[f32; CHUNK], moved: [f32; CHUNK], ahead: &[f32; CHUNK]| {
                    *next = from_fn(|at| lesser(stay[at], moved[at] + accept_cost));
                    if_still = from_fn(|at| lesser(if_still[at], stay[at] + ahead[at]));
                    if_moved = from_fn(|at| lesser(if_moved[at], moved[at] + ahead[at]));
                };
            let chunks = next.iter_mut().zip(staying).zip(landing).zip(ahead.as_chunks().0);
            if beyond == 0.0 {
                chunks.for_each(|(((next, stay), landing), ahead)| visit(next, stay, *landing, ahead));
            } else {
                for ((((next, stay), landing), ahead), farther) in chunks.zip(farther) {
                    visit(next, stay, between(landing, farther, beyond), ahead);
                }
            }
            least_of_chunk(if_moved) - least_of_chunk(if_still)
        })
    }

    /// `write` is also told how far the move goes beyond a grid point.
    #[inline(always)]
    fn advance<T>(&mut self, shift: f32, write: impl FnOnce(Step<f32>, f32) -> T) -> T {
        let (from, whole) = (self.steps % 2, shift.floor());
        let result = self.rows.step(from, 1 - from, whole as i32, |step| write(step, shift - whole));
        self.steps += 1;
        if self.steps.is_multiple_of(STEPS_BETWEEN_REBASING) {
            let row = self.rows.row_mut(1 - from);
            let base = row[row.len() / 2];
            row.iter_mut().for_each(|cost| *cost -= base);
            self.taken_out += f64::from(base);
        }
        result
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
