//! The plan that the lanes' grids follow.
//!
//! A grid is shifted by whatever this plan's running sum leaves over a whole number of steps. So deciding as it does is
//! an exact move, and only a detour is blurred. Errors do not add up along the plan, however small the amounts.

use super::values::Ways;
use crate::model::{Lanes, RunningSum, greater};

/// In a lane of at most so many crossings, a detour of so many steps is rounded rather than interpolated. That keeps
/// sharp what just fits. A longer lane would find too many roundings to exploit.
const ROUNDED: (usize, f64) = (120, 3.0);
/// In steps: a detour that is this near a whole number is one.
const WHOLE: f64 = 1e-6;

#[derive(Clone, Copy, Default)]
struct Followed {
    /// The running sum before the crossing, and the signed amount.
    before: f64,
    amount: f64,
    is_accepted: bool,
    may_round: bool,
}

pub(super) struct Reference(Vec<Followed>);

impl Reference {
    pub fn new(lanes: &Lanes, accepted: impl Fn(usize) -> bool) -> Self {
        let mut reference = Self(vec![Followed::default(); lanes.crossings.len()]);
        reference.follow(lanes, &accepted);
        reference
    }

    pub fn follow(&mut self, lanes: &Lanes, accepted: &dyn Fn(usize) -> bool) {
        for lane in lanes.used() {
            let (mut before, may_round) = (0.0, lanes.lane(lane).len() <= ROUNDED.0);
            for (followed, &crossing) in self.0[lanes.indices(lane)].iter_mut().zip(lanes.lane(lane)) {
                let (amount, is_accepted) = (lanes.signed_amount(crossing), accepted(crossing.payment()));
                *followed = Followed { before, amount, is_accepted, may_round };
                before += amount * f64::from(is_accepted);
            }
        }
    }

    pub fn range(&self, lanes: &Lanes, lane: usize) -> f64 {
        let mut running = RunningSum::default();
        self.0[lanes.indices(lane)].iter().for_each(|it| running.add(it.amount * f64::from(it.is_accepted)));
        running.range()
    }

    pub fn accepts(&self, crossing: usize) -> bool {
        self.0[crossing].is_accepted
    }

    /// On a grid with so many steps to a unit.
    #[inline(always)]
    pub fn ways(&self, crossing: usize, density: f64, accept_cost: f32) -> Ways {
        let Followed { before, amount, is_accepted, may_round } = self.0[crossing];
        let (length, followed) = (amount * density, f64::from(is_accepted));
        let exact = nearest((before + followed * amount) * density) - nearest(before * density);
        let sign = 1.0 - 2.0 * followed;
        let detour = exact + sign * length;
        let rounds = (may_round && length.abs() > ROUNDED.1) || (detour - nearest(detour)).abs() < WHOLE;
        let detour = if rounds { nearest(detour) } else { detour };
        Ways { exact: greater(exact as i32, -i32::MAX), detour: detour as f32, cost: sign as f32 * accept_cost }
    }

    /// In steps: how far above its grid point a balance lies after a crossing.
    pub fn shift(&self, crossing: usize, density: f64) -> f64 {
        let Followed { before, amount, is_accepted, .. } = self.0[crossing];
        let sum = (before + f64::from(is_accepted) * amount) * density;
        sum - nearest(sum)
    }
}

/// `round` is a library call in wasm.
fn nearest(steps: f64) -> f64 {
    (steps + 0.5).floor()
}
