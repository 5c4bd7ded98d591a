//! From a scenario to its plan on a tree: topology, then decisions, then bounds.

mod design;
mod in_play;
pub(crate) mod parts;
mod planner;
mod proven;
mod reporter;
#[cfg(test)]
mod tests;

use design::design;
use parts::Planned;
use planner::Planner;
pub(crate) use planner::gap_at;
pub(crate) use proven::{Claim, Proven};
use reporter::{Report, Reporter};

use crate::model::{Method, Problem, ScenarioError, Tree};
use crate::prepared::Prepared;
use crate::solution::{Progress, Solution};

/// With `compare`, every other method but `exact` is priced on the same tree.
pub(crate) fn solve_prepared(prepared: &Prepared, compare: bool, report: Report) -> Result<Solution, ScenarioError> {
    let mut reporter = Reporter::new(report);
    let planned = reporter.part(if compare { 0.8 } else { 0.9 }, |reporter| Planned::new(prepared, reporter))?;
    Ok(planned.completed(compare, &mut reporter))
}

/// A quick plan on a known tree, which starts from decisions that were made under other prices.
pub(crate) fn redraft(prepared: &Prepared, tree: Tree, earlier: Vec<bool>, compare: bool) -> Solution {
    let (method, mut unheard) = (prepared.settings.method, |_: Progress| {});
    let mut reporter = Reporter::new(&mut unheard);
    let mut planner = Planner::new(prepared.priced(), tree, 0.0);
    planner.hint = Some(earlier);
    let accepted = planner.decide(method, &mut reporter);
    Planned::proven(planner, method, accepted, &mut reporter).completed(compare, &mut reporter)
}

/// The decisions of method `best` at effort 0.
pub(crate) fn draft(problem: &Problem) -> Vec<bool> {
    decided(problem, Method::Best, 0.0)
}

/// A method's decisions, with no bounds.
pub(crate) fn decided(problem: &Problem, method: Method, effort: f64) -> Vec<bool> {
    let mut planner = Planner::new(problem.priced(), problem.tree.clone(), effort);
    planner.decide(method, &mut Reporter::new(&mut |_| {}))
}

/// A scenario's tree and decisions, with no bounds.
pub(crate) fn designed(prepared: &Prepared) -> Result<(Tree, Vec<bool>), ScenarioError> {
    design(prepared, &mut Reporter::new(&mut |_| {})).map(|(planner, accepted)| (planner.tree, accepted))
}
