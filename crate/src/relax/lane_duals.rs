//! One lane's step of the dual method: the duals that best fit a proposed flow.
//!
//! Take the flow's running sum as a tube's ceiling and the capacity as its height. The duals are
//! the slopes of the taut string, and the capacity is right when they rise by the lane's weight in all, which is
//! what a unit of capacity costs. That rise is piecewise linear in the capacity, so Newton's
//! method from the last capacity usually needs a single string, in linear time.
//! In ADMM's terms, this is the proximal step of the range.

use super::taut_string::{Knot, Point, TautString};

const MOST_NEWTON_STEPS: usize = 40;
/// After a change of capacity smaller than this share, the old knots are kept. Ten times as much lets ADMM cycle.
const SMALL_STEP: f64 = 0.002;
/// A point is near a wall within this share of the capacity.
const NEAR: f64 = 0.03;
const JUST_UNDER: f64 = 0.98;

#[derive(Default)]
pub(super) struct LaneFitter {
    /// Of the lane in hand.
    pub weight: f64,
    string: TautString,
    /// The points that may become knots, and their indices.
    near: Vec<Point>,
    indices: Vec<usize>,
}

impl LaneFitter {
    /// Like `fit`, but it looks only at the points that come near a string through the lane's last `knots`.
    /// A point that is missed lies outside the next such string, and is taken in then.
    pub fn refit(&mut self, points: &[Point], guess: f64, floor: f64, knots: &mut Vec<Knot>) -> f64 {
        std::mem::swap(&mut self.string.knots, knots);
        let capacity = match self.capacity_for_knots(points).map(|capacity| capacity.max(floor)) {
            Some(capacity) if capacity > 0.0 => {
                let count = self.screen(points, capacity);
                let near = std::mem::take(&mut self.near);
                let capacity = self.fit(&near[..count], capacity, floor);
                self.near = near;
                self.string.knots.iter_mut().for_each(|knot| knot.index = self.indices[knot.index]);
                capacity
            }
            _ => self.fit(points, guess, floor),
        };
        knots.clone_from(&self.string.knots);
        capacity
    }

    /// Gathers the points at which the string through the present knots is near a wall or beyond it. Returns how many.
    fn screen(&mut self, points: &[Point], capacity: f64) -> usize {
        self.indices.resize(self.indices.len().max(points.len() + 1), 0);
        let knots = &self.string.knots;
        let middle = |knot: Knot| points[knot.index].level + if knot.on_floor { -0.5 } else { 0.5 } * capacity;
        let (inner, mut count, mut from) = ((0.5 - NEAR) * capacity, 0, 0);
        for next in 0..=knots.len() {
            let (before, after) = (knots[next.max(1) - 1], knots[next.min(knots.len() - 1)]);
            let (start, level) = (points[before.index].time, middle(before));
            let slope =
                if before == after { 0.0 } else { (middle(after) - level) / (points[after.index].time - start) };
            let to = if next == knots.len() { points.len() } else { after.index };
            for (index, point) in (from..to).zip(&points[from..to]) {
                // Written always and kept by counting, since a branch here could not be predicted.
                self.indices[count] = index;
                count += usize::from((point.level - level - slope * (point.time - start)).abs() > inner);
            }
            from = to;
        }
        self.near.clear();
        self.near.extend(self.indices[..count].iter().map(|&index| points[index]));
        count
    }

    /// Returns the capacity, which is at least `floor`.
    pub fn fit(&mut self, points: &[Point], guess: f64, floor: f64) -> f64 {
        let mut capacity = guess.max(floor);
        for _ in 0..MOST_NEWTON_STEPS {
            self.string.pull(points, capacity);
            let next = self.capacity_for_knots(points).unwrap_or_else(|| just_too_small(points)).max(floor);
            let settled = (next - capacity).abs() <= SMALL_STEP * capacity;
            if next == capacity || (settled && !self.string.knots.is_empty()) {
                return next;
            }
            capacity = next;
        }
        capacity
    }

    /// The stretches of crossings between knots, each with its dual. Before and after them it is 0.
    pub fn stretches<'a>(
        &'a self,
        points: &'a [Point],
        capacity: f64,
    ) -> impl Iterator<Item = (std::ops::Range<usize>, f64)> + 'a {
        self.string.knots.windows(2).map(move |pair| {
            let (rise, turn, time) = stretch(points, pair);
            (pair[0].index..pair[1].index, (rise - turn * capacity) / time)
        })
    }

    fn capacity_for_knots(&self, points: &[Point]) -> Option<f64> {
        let (mut at_zero, mut fall) = (0.0, 0.0);
        for pair in self.string.knots.windows(2) {
            let (rise, turn, time) = stretch(points, pair);
            at_zero += turn * rise / time;
            fall += turn.abs() / time;
        }
        (fall > 0.0).then(|| (at_zero - self.weight) / fall)
    }
}

/// The ceiling's rise between two knots, 1 or -1 if the string changes sides there, and their distance.
fn stretch(points: &[Point], pair: &[Knot]) -> (f64, f64, f64) {
    let (from, to) = (points[pair[0].index], points[pair[1].index]);
    let turn = i8::from(pair[1].on_floor) - i8::from(pair[0].on_floor);
    (to.level - from.level, f64::from(turn), to.time - from.time)
}

/// A capacity at which the string has knots, unless the flow is nil.
fn just_too_small(points: &[Point]) -> f64 {
    let (low, high) =
        points.iter().fold((0.0, 0.0), |(low, high), point| (point.level.min(low), point.level.max(high)));
    (high - low) * JUST_UNDER
}
