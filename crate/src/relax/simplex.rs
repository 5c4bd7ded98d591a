//! The program as a sparse LP for minilp: a balance for each crossing, chained by equalities.
//!
//! It has O(crossings) rows and columns. The simplex method takes about the square of that on it.

use minilp::{ComparisonOp, OptimizationDirection, Problem, Variable};

use super::Program;
use crate::model::tolerance::DUST;

/// minilp's tolerances are absolute. It is given no coefficient above the second, and one below the first as 0.
const COEFFICIENTS: (f64, f64) = (1e-12, 1e9);

pub(crate) struct LinearProgram {
    pub problem: Problem,
    /// The accepted share of each payment, or `None` for one that is left out as rejected.
    pub shares: Vec<Option<Variable>>,
    /// How far each lane is open, where that costs something.
    pub openness: Vec<Variable>,
    /// The cost of rejecting everything, and the cost that counts as 1 in the objective.
    all_rejected: f64,
    unit: f64,
}

impl LinearProgram {
    /// `unit` is a cost near the optimum. `None` if some payment would cost far more than that.
    pub fn new(program: &Program, unit: f64, left_out: impl Fn(usize) -> bool) -> Option<Self> {
        let lanes = program.lanes;
        let scaled = |cost: f64| if (cost / unit).abs() < COEFFICIENTS.0 { 0.0 } else { cost / unit };
        let fits = |payment: usize| left_out(payment) || lanes.cost_alone(payment) / unit <= COEFFICIENTS.1;
        if !unit.is_normal() || !(0..lanes.payments()).all(fits) {
            return None;
        }
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut all_rejected = 0.0;
        let mut share = |payment: usize| {
            if lanes.surely_accepted(payment) {
                return Some(problem.add_var(0.0, (1.0, 1.0)));
            }
            all_rejected += lanes.rejections[payment];
            (!left_out(payment)).then(|| problem.add_var(scaled(-lanes.rejections[payment]), (0.0, 1.0)))
        };
        let shares: Vec<_> = (0..lanes.payments()).map(&mut share).collect();
        let mut openness = Vec::new();
        for lane in lanes.used() {
            if lanes.opening > 0.0 {
                let open = problem.add_var(scaled(lanes.opening).min(COEFFICIENTS.1), (0.0, 1.0));
                for share in lanes.lane(lane).iter().filter_map(|crossing| shares[crossing.payment()]) {
                    problem.add_constraint([(share, 1.0), (open, -1.0)], ComparisonOp::Le, 0.0);
                }
                openness.push(open);
            }
            // Every balance lies between 0 and the lane's capacity.
            let capacity = problem.add_var(1.0, (scaled(lanes.capital_in(lane) * program.floors[lane]), f64::INFINITY));
            let new_balance = |problem: &mut Problem| {
                let balance = problem.add_var(0.0, (0.0, f64::INFINITY));
                problem.add_constraint([(balance, 1.0), (capacity, -1.0)], ComparisonOp::Le, 0.0);
                balance
            };
            let mut before = new_balance(&mut problem);
            for &crossing in lanes.lane(lane) {
                let Some(share) = shares[crossing.payment()] else { continue };
                let after = new_balance(&mut problem);
                let moved = scaled(lanes.capital_in(lane) * lanes.signed_amount(crossing));
                problem.add_constraint([(after, 1.0), (before, -1.0), (share, -moved)], ComparisonOp::Eq, 0.0);
                before = after;
            }
        }
        Some(Self { problem, shares, openness, all_rejected, unit })
    }

    pub fn cost(&self, solution: &minilp::Solution) -> f64 {
        self.all_rejected + self.unit * solution.objective()
    }

    pub fn shares_in(&self, solution: &minilp::Solution) -> Vec<f64> {
        let snapped = |share: f64| if (share - share.round()).abs() < DUST { share.round().abs() } else { share };
        self.shares.iter().map(|share| share.map_or(0.0, |share| snapped(solution[share].clamp(0.0, 1.0)))).collect()
    }
}
