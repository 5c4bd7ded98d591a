//! Fractional solutions and the lower bounds that they prove.

mod any_topology;
mod duals;
mod grid_paths;
mod lane_duals;
mod passage;
mod repair;
mod sharing;
mod simplex;
mod taut_string;
#[cfg(test)]
mod tests;
mod tighten;
mod tolls;
mod whole_lane;

pub(crate) use any_topology::bound_for_any_topology;
pub(crate) use simplex::LinearProgram;
pub(crate) use tighten::{Tightened, tighten};

use crate::model::{Lanes, lesser};

/// The gap to which the dual method proves its answer.
pub(crate) const GAP: f64 = 1e-3;
const MOST_ROUNDS: usize = 1000;
/// A relaxation gets this many crossings times rounds, and at least the fewest rounds. By then its bound has settled.
const CROSSING_ROUNDS: usize = 14_000_000;
const FEWEST_ROUNDS: usize = 7;
/// Up to this size minilp is quick, and gives the exact answer.
const MOST_SIMPLEX_CROSSINGS: usize = 200;
/// Its tolerances are absolute, so it is trusted only where the amounts are within this factor.
const WIDEST_SIMPLEX_SPREAD: f64 = 1e6;
/// A lane that is open by less than this tells nothing of the capacity that it would need.
const AJAR: f64 = 0.01;

/// Minimise the cost when any share of a payment may be accepted, and an optional lane opened by as much.
pub(crate) struct Program<'a> {
    pub lanes: &'a Lanes,
    /// The least capacity of each lane.
    pub floors: Vec<f64>,
    /// The solution of a like program on these lanes, to start from.
    start: Option<&'a Relaxed>,
    /// The dual method stops after so many, whatever its gap.
    most_rounds: usize,
}

/// Costs here leave out the channels that every plan opens.
pub(crate) struct Relaxed {
    pub shares: Vec<f64>,
    /// Of those shares.
    pub cost: f64,
    /// No shares cost less.
    pub bound: f64,
    /// One for each crossing, in units of the capital cost. They prove the bound, or nearly.
    pub duals: Vec<f64>,
    /// For each crossing, its part of the cost of opening its lane. Empty if that is free.
    pub tolls: Vec<f64>,
}

impl Relaxed {
    /// The capacity that the shares suggest for a lane, should it be opened.
    pub fn capacity(&self, lanes: &Lanes, lane: usize) -> f64 {
        let share = |payment: usize| self.shares[payment];
        let (range, crossings) = (lanes.flow(lane, share).range(), lanes.lane(lane));
        if lanes.opening == 0.0 || crossings.is_empty() {
            return range;
        }
        match lanes.openness(lane, share) {
            openness if openness >= AJAR => range / openness,
            _ => {
                crossings.iter().map(|crossing| lanes.amounts[crossing.payment()]).sum::<f64>() / crossings.len() as f64
            }
        }
    }

    fn is_within(&self, gap: f64) -> bool {
        self.cost - self.bound <= gap * self.bound
    }
}

impl<'a> Program<'a> {
    pub fn relaxation(lanes: &'a Lanes) -> Self {
        let most_rounds = (CROSSING_ROUNDS / lanes.crossings.len().max(1)).clamp(FEWEST_ROUNDS, MOST_ROUNDS);
        Self { lanes, floors: vec![0.0; lanes.count()], start: None, most_rounds }
    }

    /// The paper's LP, which makes room in each channel for its largest payment, accepted or not.
    pub fn paper(lanes: &'a Lanes) -> Self {
        let floors = (0..lanes.count()).map(|lane| lanes.largest_amount(lane)).collect();
        Self { floors, most_rounds: MOST_ROUNDS, ..Self::relaxation(lanes) }
    }

    pub fn starting_from(self, start: &'a Relaxed) -> Self {
        Self { start: Some(start), ..self }
    }

    /// Solves to a proven `gap` by duals. Unless that gap is a loose one, minilp then finishes a small program.
    pub fn solve(&self, gap: f64, progress: &mut dyn FnMut(f64)) -> Relaxed {
        let enclosed = self.by_duals(gap, progress);
        let amounts = || self.lanes.amounts.iter().copied();
        let spread = amounts().fold(0.0, f64::max) / amounts().fold(f64::INFINITY, f64::min);
        let suits_simplex = self.lanes.crossings.len() <= MOST_SIMPLEX_CROSSINGS && spread <= WIDEST_SIMPLEX_SPREAD;
        if !suits_simplex || gap > GAP || enclosed.is_within(0.0) {
            return enclosed;
        }
        match self.by_simplex(enclosed.cost) {
            Some((shares, cost)) if cost <= enclosed.cost => Relaxed { shares, cost, bound: cost, ..enclosed },
            _ => enclosed,
        }
    }

    pub fn by_duals(&self, gap: f64, progress: &mut dyn FnMut(f64)) -> Relaxed {
        duals::solve(self, gap, progress)
    }

    /// The optimal shares and their cost, given a positive `estimate` of that.
    pub fn by_simplex(&self, estimate: f64) -> Option<(Vec<f64>, f64)> {
        let program = LinearProgram::new(self, estimate, |_| false)?;
        let shares = program.shares_in(&program.problem.solve().ok()?);
        let cost = self.cost(&shares);
        Some((shares, cost))
    }

    pub fn capacity(&self, lane: usize, shares: &[f64]) -> f64 {
        self.lanes.flow(lane, |payment| shares[payment]).range().max(self.floors[lane])
    }

    pub fn cost(&self, shares: &[f64]) -> f64 {
        let capacity: f64 = self.lanes.used().map(|lane| self.lanes.weights[lane] * self.capacity(lane, shares)).sum();
        let share = |payment: usize| shares[payment];
        self.lanes.capital * capacity + self.lanes.rejection_cost(share) + self.lanes.opening_cost(share)
    }

    /// The lower bound that any duals prove, one for each crossing, in units of the capital cost.
    ///
    /// If a lane's duals rise by at most its weight in all, from 0 and back to 0, then no flow is charged more
    /// than its range costs. So each payment costs at least the lesser of its charge and its rejection.
    /// Likewise `tolls`, which must add up in each lane to no more than the cost of opening it.
    fn bound(&self, duals: &[f64], tolls: &[f64]) -> f64 {
        let lanes = self.lanes;
        let (mut charges, tolls) = (vec![0.0; lanes.payments()], lanes.by_payment(tolls));
        let mut unspent = 0.0;
        for lane in lanes.used() {
            let duals = &duals[lanes.indices(lane)];
            let inner: f64 = duals.windows(2).map(|pair| (pair[1] - pair[0]).abs()).sum();
            let rise = (duals[0].abs() + inner + duals[duals.len() - 1].abs()) / 2.0;
            let weight = lanes.weights[lane];
            let scale = weight / rise.max(weight);
            unspent += self.floors[lane] * (weight - rise * scale);
            for (crossing, dual) in lanes.lane(lane).iter().zip(duals) {
                charges[crossing.payment()] += crossing.sign() * dual * scale;
            }
        }
        let least = |payment: usize| {
            lesser(
                lanes.capital * lanes.amounts[payment] * charges[payment] + tolls[payment],
                lanes.rejections[payment],
            )
        };
        lanes.capital * unspent + (0..lanes.payments()).map(least).sum::<f64>()
    }
}
