//! The dual method's step for the cost of opening a lane, which is shared out as tolls on its crossings.
//!
//! A lane is open as far as the largest share that crosses it. So it keeps a second copy of each payment, and cuts
//! those copies down to one level. Tolls are what the cuts are worth, and the level is right when they pay for the
//! lane. That is a projection onto a simplex, found by Newton's method (Michelot, 1986) in a few linear passes.

use crate::model::{CrossingPlace, Lanes, greater};

const MOST_NEWTON_STEPS: usize = 40;

pub(super) struct Tolls {
    /// The cost that counts as 1 in a dual.
    unit: f64,
    /// For each crossing: the amount taken plus the step times the dual, and the dual of each unit of it.
    proposals: Vec<f64>,
    duals: Vec<f64>,
    /// For each lane: how far it is open.
    levels: Vec<f64>,
}

impl Tolls {
    pub fn new(lanes: &Lanes, unit: f64) -> Self {
        let proposals = lanes.crossings.iter().map(|crossing| lanes.amounts[crossing.payment()]).collect();
        Self { unit, proposals, duals: vec![0.0; lanes.crossings.len()], levels: vec![0.0; lanes.count()] }
    }

    /// Sets a lane's duals, and returns how far it is open.
    pub fn fit(&mut self, lanes: &Lanes, lane: usize, step_of: impl Fn(usize) -> f64) -> f64 {
        let amount_of = |crossing: usize| lanes.amounts[lanes.crossings[crossing].payment()];
        let mut level = self.levels[lane];
        for _ in 0..MOST_NEWTON_STEPS {
            let (mut at_zero, mut fall) = (0.0, 0.0);
            for crossing in lanes.indices(lane) {
                let (proposal, amount) = (self.proposals[crossing], amount_of(crossing));
                if proposal > level * amount {
                    let weight = amount / step_of(crossing);
                    (at_zero, fall) = (at_zero + weight * proposal, fall + weight * amount);
                }
            }
            let next = if fall > 0.0 { greater((at_zero - lanes.opening / self.unit) / fall, 0.0) } else { 0.0 };
            if std::mem::replace(&mut level, next) == next {
                break;
            }
        }
        for crossing in lanes.indices(lane) {
            let cut = greater(self.proposals[crossing] - level * amount_of(crossing), 0.0);
            self.duals[crossing] = cut / step_of(crossing);
        }
        self.levels[lane] = level;
        level
    }

    /// The sum of what a payment's copies would have it take.
    pub fn pull(&self, route: &[CrossingPlace], step: f64) -> f64 {
        route.iter().map(|place| self.proposals[place.crossing()] - 2.0 * step * self.duals[place.crossing()]).sum()
    }

    /// Moves a payment's copies towards the amount `taken`.
    pub fn follow(&mut self, route: &[CrossingPlace], step: f64, taken: f64, speed: f64) {
        for crossing in route.iter().map(|place| place.crossing()) {
            self.proposals[crossing] += speed * (taken - self.proposals[crossing] + step * self.duals[crossing]);
        }
    }

    /// Keeps a payment's duals as its step changes.
    pub fn restep(&mut self, route: &[CrossingPlace], change: f64) {
        route.iter().for_each(|place| self.proposals[place.crossing()] += change * self.duals[place.crossing()]);
    }

    /// Each crossing's toll. A lane's add up to no more than opening it costs, whatever the rounding.
    pub fn in_money(&self, lanes: &Lanes) -> Vec<f64> {
        let crossings = lanes.crossings.iter().zip(&self.duals);
        let mut tolls: Vec<f64> =
            crossings.map(|(crossing, dual)| self.unit * lanes.amounts[crossing.payment()] * dual).collect();
        for lane in lanes.used() {
            let tolls = &mut tolls[lanes.indices(lane)];
            let scale = lanes.opening / greater(lanes.opening, tolls.iter().sum());
            tolls.iter_mut().for_each(|toll| *toll *= scale);
        }
        tolls
    }
}
