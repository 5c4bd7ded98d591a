//! From a scenario to its plan: topology, then decisions, then bounds.

mod in_play;
pub(crate) mod parts;
mod planner;
mod proven;
mod reporter;
#[cfg(test)]
mod tests;

use in_play::InPlay;
use planner::Planner;
use reporter::{Report, Reporter};

use crate::decide::polished;
use crate::model::{Lanes, Method, Network, Plan, Scenario, ScenarioError, Topology, Tree, sorted_by};
use crate::prepared::Prepared;
use crate::solution::{Progress, Rival, Solution, Stage};
use crate::topology::{Design, Search, tree_as, tree_for};

/// Annealing work for each payment, when the search judges a tree.
const JUDGING_WORK: u64 = 3000;

/// Plans a scenario. The same scenario gives the same plan on every machine.
///
/// ```
/// use doublestar::{Scenario, Transaction};
///
/// let mut scenario = Scenario::default();
/// scenario.costs.fee_rate = Some(0.6);
/// scenario.costs.fee_base = Some(0.0);
/// scenario.transactions = vec![
///     Transaction::new("a", "b", 10.0),
///     Transaction::new("b", "a", 10.0),
///     Transaction::new("a", "b", 500.0),
/// ];
/// let plan = doublestar::solve(&scenario)?;
/// assert_eq!(plan.accepted, [true, true, false]);
/// assert!(plan.optimal);
/// # Ok::<(), doublestar::ScenarioError>(())
/// ```
pub fn solve(scenario: &Scenario) -> Result<Plan, ScenarioError> {
    let prepared = Prepared::new(scenario.clone())?;
    Ok(solve_prepared(&prepared, false, &mut |_| {})?.to_plan(&prepared))
}

/// With `compare`, every other method but `exact` is priced on the same tree.
pub(crate) fn solve_prepared(prepared: &Prepared, compare: bool, report: Report) -> Result<Solution, ScenarioError> {
    let mut reporter = Reporter::new(report);
    let (planner, accepted) = reporter.part(share_of_design(prepared), |reporter| design(prepared, reporter))?;
    Ok(conclude(planner, prepared.settings.method, accepted, compare, &mut reporter))
}

/// A quick plan on a known tree, which starts from decisions that were made under other prices.
pub(crate) fn redraft(prepared: &Prepared, tree: Tree, earlier: Vec<bool>, compare: bool) -> Solution {
    let (method, mut unheard) = (prepared.settings.method, |_: Progress| {});
    let mut reporter = Reporter::new(&mut unheard);
    let mut planner = Planner::new(prepared.priced(), tree, 0.0);
    planner.hint = Some(earlier);
    let accepted = planner.decide(method, &mut reporter);
    conclude(planner, method, accepted, compare, &mut reporter)
}

/// Of the time that a solve takes, roughly.
fn share_of_design(prepared: &Prepared) -> f64 {
    if matches!(prepared.settings.method, Method::Best | Method::Exact) { 0.85 } else { 0.2 }
}

/// Proves both bounds for a method's decisions, and compares it with the others.
fn conclude(
    mut planner: Planner,
    method: Method,
    accepted: Vec<bool>,
    compare: bool,
    reporter: &mut Reporter,
) -> Solution {
    reporter.offer(|| planner.solution(method, accepted.clone()));
    reporter.part(if compare { 0.3 } else { 0.7 }, |reporter| planner.prove(&accepted, reporter));
    let any_topology = reporter.part(if compare { 0.3 } else { 1.0 }, |reporter| {
        parts::any_topology(&planner.network(), planner.effort, &mut |done| reporter.progress(done))
    });
    let mut solution = planner.solution(method, accepted);
    solution.bounds = parts::joined(solution.funding.cost.total, solution.bounds.this_topology, any_topology);
    if !compare {
        return solution;
    }
    reporter.offer(|| solution.clone());
    let mut rivals = planner.rivals_of(method, reporter);
    rivals.push(planner.rival(method, &solution.accepted));
    Solution { rivals: sorted_by(rivals, |rival| Rival::place(rival.method) as f64), ..solution }
}

/// The decisions of method `best` at effort 0.
pub(crate) fn draft(network: &Network) -> Vec<bool> {
    decided(network, Method::Best, 0.0)
}

/// A method's decisions, with no bounds.
pub(crate) fn decided(network: &Network, method: Method, effort: f64) -> Vec<bool> {
    let mut planner = Planner::new(network.priced(), network.tree.clone(), effort);
    planner.decide(method, &mut Reporter::new(&mut |_| {}))
}

/// A scenario's tree and decisions, with no bounds.
pub(crate) fn designed(prepared: &Prepared) -> Result<(Tree, Vec<bool>), ScenarioError> {
    design(prepared, &mut Reporter::new(&mut |_| {})).map(|(planner, accepted)| (planner.tree, accepted))
}

/// The scenario's tree, and its method's decisions there.
fn design<'a>(prepared: &'a Prepared, reporter: &mut Reporter) -> Result<(Planner<'a>, Vec<bool>), ScenarioError> {
    let (priced, payments) = (prepared.priced(), &prepared.traffic.payments);
    let (method, effort) = (prepared.settings.method, prepared.effort());
    let plan_on = |tree, hint, reporter: &mut Reporter| {
        let mut planner = Planner::new(priced, tree, effort);
        planner.hint = hint;
        reporter.stage = Stage::Deciding;
        let accepted = planner.decide(method, reporter);
        (planner, accepted)
    };
    if prepared.settings.topology != Topology::Auto {
        return Ok(plan_on(tree_for(prepared)?, None, reporter));
    }
    let mut plans = Vec::new();
    for (topology, share) in [(Topology::DoubleStar, 0.25), (Topology::Star, 0.33)] {
        let tree = tree_as(prepared, &topology)?;
        plans.push(reporter.part(share, |reporter| plan_on(tree, None, reporter)));
    }
    let starts: Vec<Design> = plans
        .iter()
        .map(|(planner, accepted)| Design { tree: planner.tree.clone(), accepted: accepted.clone() })
        .collect();
    let redecide = |network: &Network, accepted: &[bool]| match method {
        Method::Best | Method::Exact => {
            polished(&Lanes::of_tree(network), accepted, JUDGING_WORK * payments.len() as u64)
        }
        _ => accepted.to_vec(),
    };
    let draft = |network: &Network| decided(network, method, 0.0);
    let in_play = InPlay::all(payments).up_to_the_accepted(starts.iter().map(|start| &start.accepted[..]));
    let cost = |network: &Network, accepted: &[bool]| in_play.cost(network, accepted);
    reporter.stage = Stage::Topology;
    let search = Search { priced, effort, centre: prepared.centre()?, draft: &draft, redecide: &redecide, cost: &cost };
    let found = reporter.part(0.4, |reporter| search.run(&starts, &mut |done| reporter.progress(done)));
    // Only the cheapest plan so far is kept, since each holds a planner's tables.
    let cost = |(planner, accepted): &(Planner, Vec<bool>)| cost(&planner.network(), accepted);
    let cheaper = |kept, other| if cost(&other) < cost(&kept) { other } else { kept };
    let (double_star, count) = (plans.swap_remove(0), found.len());
    // A tie goes to the simpler tree.
    let simple = cheaper(plans.swap_remove(0), double_star);
    Ok(found.into_iter().enumerate().fold(simple, |kept, (done, Design { tree, accepted })| {
        let share = 1.0 / (count - done) as f64;
        cheaper(kept, reporter.part(share, |reporter| plan_on(tree, Some(accepted), reporter)))
    }))
}
