//! A solve in three parts that need nothing from each other, so that they can run side by side.
//! Together they give what one solve with a comparison gives.

use super::planner::{Planner, gap_at};
use super::proven::Proven;
use super::reporter::{Report, Reporter};
use super::{design, share_of_design};
use crate::model::{Bounds, Network, ScenarioError, Tree};
use crate::prepared::Prepared;
use crate::relax::bound_for_any_topology;
use crate::solution::{Rival, Solution};

/// The plan with the bound for its own tree. Its method is its only rival.
pub(crate) fn plan(prepared: &Prepared, report: Report) -> Result<Solution, ScenarioError> {
    let (method, mut reporter) = (prepared.settings.method, Reporter::new(report));
    let (mut planner, accepted) = reporter.part(share_of_design(prepared), |reporter| design(prepared, reporter))?;
    reporter.offer(|| planner.solution(method, accepted.clone()));
    planner.prove(&accepted, &mut reporter);
    Ok(Solution { rivals: vec![planner.rival(method, &accepted)], ..planner.solution(method, accepted) })
}

/// The bound on the total of any network. Any tree over the parties gives the same.
pub(crate) fn any_topology(network: &Network, effort: f64, progress: &mut dyn FnMut(f64)) -> f64 {
    network.fixed_cost() + bound_for_any_topology(network, gap_at(effort), effort, progress)
}

/// Every method but the scenario's and `exact`.
pub(crate) fn rivals(prepared: &Prepared, tree: Tree, report: Report) -> Vec<Rival> {
    let mut planner = Planner::new(prepared.priced(), tree, prepared.effort());
    planner.rivals_of(prepared.settings.method, &mut Reporter::new(report))
}

/// The bounds of a plan that costs `total`, once both are known.
pub(crate) fn joined(total: f64, this_topology: f64, any_topology: f64) -> Bounds {
    let any_topology = Proven(vec![any_topology]);
    debug_assert!(!any_topology.is_refuted_by(total), "the bound for any network is above a plan that costs {total}");
    Bounds { this_topology, any_topology: any_topology.beside(total).min(this_topology) }
}
