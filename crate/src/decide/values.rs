//! One lane's dynamic program: the least cost to come, for each balance on a grid.
//!
//! A row holds those costs at one moment. The row before a crossing is the lesser of staying, and of
//! paying to accept the crossing and moving by its amount. Between grid points, costs are interpolated.
//! This is backward induction (Bellman), and a step is linear in the grid.

use std::ops::Range;

use crate::model::lesser;

/// The points from which a move stays on the grid, and the cost where it lands from each.
#[inline(always)]
fn landings(row: &[f32], shift: f32) -> (Range<usize>, impl Iterator<Item = f32> + '_) {
    let whole = lesser(shift.abs().ceil() as usize, row.len()).max(1);
    let count = row.len() - whole;
    let (starts, first, weight) = if shift > 0.0 {
        (0..count, whole - 1, shift - (whole - 1) as f32)
    } else {
        (whole..row.len(), 0, shift + whole as f32)
    };
    let (below, above) = (&row[first..first + count], &row[first + 1..first + 1 + count]);
    (starts, below.iter().zip(above).map(move |(below, above)| below + weight * (above - below)))
}

/// Writes the next row, less a constant that keeps it small. Returns that constant.
#[inline(always)]
pub(super) fn step(row: &[f32], next: &mut [f32], shift: f32, accept_cost: f32) -> f32 {
    let base = row[row.len() / 2];
    next.iter_mut().zip(row).for_each(|(next, stay)| *next = stay - base);
    let (starts, landings) = landings(row, shift);
    next[starts]
        .iter_mut()
        .zip(landings)
        .for_each(|(next, landing)| *next = lesser(*next, landing + (accept_cost - base)));
    base
}

/// How much more the lane costs if it makes a move than if it does not, given the costs so far and to come.
#[inline(always)]
pub(super) fn cost_of_moving(before: &[f32], after: &[f32], shift: f32, scratch: &mut [f32]) -> f32 {
    scratch.iter_mut().zip(before).zip(after).for_each(|((sum, before), after)| *sum = before + after);
    let staying = least(&scratch[..before.len()]);
    let (starts, landings) = landings(after, shift);
    let count = starts.len();
    scratch.iter_mut().zip(&before[starts]).zip(landings).for_each(|((sum, before), after)| *sum = before + after);
    least(&scratch[..count]) - staying
}

/// Infinite if there are none.
#[inline(always)]
pub(super) fn least(costs: &[f32]) -> f32 {
    // Eight running minima, so that the loop becomes vector instructions.
    let (chunks, rest) = costs.as_chunks::<8>();
    let columns =
        chunks.iter().fold([f32::INFINITY; 8], |least, chunk| std::array::from_fn(|at| lesser(least[at], chunk[at])));
    rest.iter().chain(&columns).copied().fold(f32::INFINITY, lesser)
}

/// The cost at a position in steps. Off the grid it is that of the nearer end.
pub(super) fn cost_at(row: &[f32], position: f64) -> f32 {
    let below = lesser(position as usize, row.len() - 1);
    let above = lesser(below + 1, row.len() - 1);
    row[below] + (position - below as f64).clamp(0.0, 1.0) as f32 * (row[above] - row[below])
}
