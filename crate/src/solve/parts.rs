//! A solve is three parts that need nothing from each other but the tree: the plan, the bound for any network and
//! the other methods. The page runs them side by side, and [`Planned::completed`] one after another.

use super::design;
use super::planner::{Planner, gap_at};
use super::proven::Proven;
use super::reporter::{Report, Reporter};
use crate::model::{Bounds, Method, Priced, ScenarioError, Topology, Tree};
use crate::prepared::Prepared;
use crate::relax::bound_for_any_topology;
use crate::solution::{Rival, Solution};

/// The first part, with what was worked out on the way to it.
pub(super) struct Planned<'a> {
    planner: Planner<'a>,
    solution: Solution,
}

impl<'a> Planned<'a> {
    pub fn new(prepared: &'a Prepared, reporter: &mut Reporter) -> Result<Self, ScenarioError> {
        let method = prepared.settings.method;
        let share = if matches!(method, Method::Best | Method::Exact) { 0.95 } else { 0.4 };
        let (planner, accepted) = reporter.part(share, |reporter| design(prepared, reporter))?;
        let mut planned = Self::proven(planner, method, accepted, reporter);
        if prepared.settings.topology == Topology::Auto {
            // The other methods get no head start from the search, since as a part of their own they have none.
            planned.planner = Planner::new(prepared.priced(), planned.planner.tree, prepared.effort());
        }
        Ok(planned)
    }

    pub fn proven(mut planner: Planner<'a>, method: Method, accepted: Vec<bool>, reporter: &mut Reporter) -> Self {
        reporter.offer(|| planner.solution(method, accepted.clone()));
        planner.prove(&accepted, reporter);
        let rivals = vec![planner.rival(method, &accepted)];
        Self { solution: Solution { rivals, ..planner.solution(method, accepted) }, planner }
    }

    pub fn completed(self, compare: bool, reporter: &mut Reporter) -> Solution {
        let Self { mut planner, mut solution } = self;
        let any_topology = reporter.part(if compare { 0.3 } else { 1.0 }, |reporter| {
            any_topology(planner.problem().priced(), planner.tree.parties(), planner.effort, &mut |done| {
                reporter.progress(done)
            })
        });
        solution.bounds = joined(solution.funding.cost.total, solution.bounds.this_topology, any_topology);
        let own = std::mem::take(&mut solution.rivals);
        if compare {
            reporter.offer(|| solution.clone());
            solution.rivals = [own, planner.rivals_of(solution.method, reporter)].concat();
        }
        solution
    }
}

/// The plan with the bound for its own tree. Its method is its only rival.
pub(crate) fn plan(prepared: &Prepared, report: Report) -> Result<Solution, ScenarioError> {
    Ok(Planned::new(prepared, &mut Reporter::new(report))?.solution)
}

/// The bound on the total of any network over so many parties.
pub(crate) fn any_topology(priced: Priced, parties: usize, effort: f64, progress: &mut dyn FnMut(f64)) -> f64 {
    priced.costs.of_joining(parties) + bound_for_any_topology(priced, parties, gap_at(effort), effort, progress)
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
