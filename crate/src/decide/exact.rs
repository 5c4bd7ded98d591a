//! Method `exact`: depth-first branch and bound on the relaxation, re-solved warm by minilp.
//!
//! The problem is NP-hard, so the number of nodes can be exponential. A budget caps it, and the bound is then
//! that of the cheapest branch left open.

use minilp::Solution;

use crate::model::Lanes;
use crate::model::tolerance::PRECISION;
use crate::relax::{LinearProgram, Program};

/// A node costs about the square of the crossings, so the budget of nodes is this over that square.
const WORK: f64 = 3e9;
const MOST_NODES: f64 = 1e6;
/// Past this, minilp takes too long over the first node alone.
const MOST_CROSSINGS: usize = 3000;

pub(crate) struct Proof {
    pub accepted: Vec<bool>,
    /// No decisions cost less. It equals their cost if they are proven optimal.
    pub bound: f64,
}

/// Improves on `incumbent` and tries to prove the result, telling `progress` the share of its budget spent.
pub(crate) fn exact(lanes: &Lanes, incumbent: Vec<bool>, effort: f64, progress: &mut dyn FnMut(f64)) -> Proof {
    let (mut accepted, crossings) = (incumbent, lanes.crossings.len());
    let mut cost = lanes.cost(&accepted);
    if cost == 0.0 || crossings > MOST_CROSSINGS {
        return Proof { accepted, bound: 0.0 };
    }
    // What is left is all on the incumbent's scale, however far apart the amounts were.
    let too_dear = |payment: usize| lanes.cost_alone(payment) > cost;
    let program = LinearProgram::new(&Program::relaxation(lanes), cost, too_dear);
    let Some((Ok(root), program)) = program.map(|program| (program.problem.solve(), program)) else {
        return Proof { accepted, bound: 0.0 };
    };
    let budget = (effort * (WORK / (crossings * crossings) as f64).min(MOST_NODES)) as usize;
    let mut open: Vec<Solution> = vec![root];
    // The least bound of a branch that minilp could not solve, although every branch has a solution.
    let mut unsolved = f64::INFINITY;
    for node in 0..budget {
        let Some(solution) = open.pop() else { break };
        let bound = program.cost(&solution);
        if bound >= cost * (1.0 - PRECISION) {
            continue;
        }
        let shares = program.shares_in(&solution);
        // Whether to open a lane settles many payments at once, so it comes first.
        let ajar =
            program.openness.iter().copied().find(|&open| (PRECISION..1.0 - PRECISION).contains(&solution[open]));
        let Some(variable) = ajar.or_else(|| program.shares[most_in_doubt(lanes, &shares)?]) else {
            // Nothing is partly accepted, so this branch is a plan.
            let whole: Vec<bool> = shares.iter().map(|&share| share > 0.5).collect();
            if lanes.cost(&whole) < cost {
                (cost, accepted) = (lanes.cost(&whole), whole);
            }
            continue;
        };
        let branches = [solution.clone().fix_var(variable, 0.0), solution.fix_var(variable, 1.0)];
        let mut branches: Vec<Solution> = branches.into_iter().flatten().collect();
        if branches.len() < 2 {
            unsolved = unsolved.min(bound);
        }
        // The cheaper branch goes on top of the stack.
        if matches!(&branches[..], [first, second] if first.objective() < second.objective()) {
            branches.reverse();
        }
        open.extend(branches);
        if node % (budget / 100 + 1) == 0 {
            progress(node as f64 / budget as f64);
        }
    }
    let bound = open.iter().map(|solution| program.cost(solution)).fold(unsolved, f64::min);
    Proof { accepted, bound: if bound >= cost * (1.0 - PRECISION) { cost } else { bound } }
}

/// The partly accepted payment that moves the most if it is rounded.
fn most_in_doubt(lanes: &Lanes, shares: &[f64]) -> Option<usize> {
    let doubt = |payment: usize| lanes.cost_alone(payment) * (shares[payment] * (1.0 - shares[payment])).sqrt();
    (0..shares.len()).filter(|&payment| doubt(payment) > 0.0).max_by(|&a, &b| doubt(a).total_cmp(&doubt(b)))
}
