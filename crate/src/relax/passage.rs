//! A crossing on a lane's grid, rounded so that the cheapest path on the grid costs no more than any plan.
//!
//! The grid follows a reference plan: it is shifted by whatever that plan's running sum leaves over a whole number of
//! steps. So deciding as the reference does is an exact move, and only a detour, which decides otherwise, is rounded.
//!
//! Take any plan's running sum less the shift, and round it down with an offset that is uniformly random. Each detour
//! becomes the whole number of steps just below or just above it, and on average it is unchanged, so any dual may be put
//! on its rounding error. On average the range grows by at most that of the shifts, which is a step or less.

use super::grid_paths::{Detour, Ways};
use crate::model::tolerance::ROUNDING;
use crate::model::{RunningSum, lesser};

/// No grid is nearly this long, so any longer move is as impossible as one of this length.
const LONGEST: f64 = 1e9;

/// Lengths are signed, and in steps of the grid.
#[derive(Clone, Copy, Default)]
pub(super) struct Passage {
    pub accept_cost: f64,
    /// Whether the reference accepts it.
    pub is_followed: bool,
    /// Whether some optimum accepts it, so that it needs no detour.
    pub is_sure: bool,
    length: f64,
    exact: i32,
    /// The relaxation's dual for each step.
    dual: f64,
}

impl Passage {
    pub fn new(accept_cost: f64, is_followed: bool, is_sure: bool) -> Self {
        Self { accept_cost, is_followed, is_sure, ..Self::default() }
    }

    /// Puts it on a grid, after the lane's earlier passages have left that with a `shift`.
    pub fn lay(&mut self, length: f64, dual: f64, shift: &mut RunningSum) {
        let is_whole = (length - length.round()).abs() < ROUNDING * length.abs();
        (self.length, self.dual) = (if is_whole { length.round() } else { length }, dual);
        if self.is_followed {
            self.exact = (shift.sum + self.length).round() as i32;
            shift.add(self.length - f64::from(self.exact));
        }
    }

    /// Whether it changes no balance on the grid.
    pub fn is_idle(&self) -> bool {
        self.is_sure && self.exact == 0
    }

    /// What the exact move costs.
    pub fn base_cost(&self) -> f64 {
        if self.is_followed { self.accept_cost } else { 0.0 }
    }

    /// What a detour adds to that, if it is rounded to so many steps.
    fn detour_cost(&self, steps: f64) -> f64 {
        (if self.is_followed { -self.accept_cost } else { self.accept_cost }) + self.dual * (self.detour() - steps)
    }

    fn detour(&self) -> f64 {
        if self.is_followed { f64::from(self.exact) - self.length } else { self.length }
    }

    pub fn ways(&self) -> Ways<f64> {
        let (down, up) = (self.detour().floor(), self.detour().ceil());
        let detour = Detour {
            steps: down.clamp(-LONGEST, LONGEST) as i32,
            cost: self.detour_cost(down),
            cost_of_one_more: (up > down).then(|| self.detour_cost(up)),
        };
        Ways { exact: self.exact, detour: (!self.is_sure).then_some(detour) }
    }

    /// Whether the best way accepts it, and what that adds: with no walls, but `share` of the relaxation's dual.
    pub fn unwalled(&self, share: f64) -> (bool, f64) {
        let by = |steps: f64| self.detour_cost(steps) + share * self.dual * steps;
        let exact = share * self.dual * f64::from(self.exact);
        let detour = lesser(by(self.detour().floor()), by(self.detour().ceil()));
        if self.is_sure || exact <= detour { (self.is_followed, exact) } else { (!self.is_followed, detour) }
    }
}
