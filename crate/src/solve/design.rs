//! A scenario's tree and decisions. Under topology `auto` they are searched for together.

use super::in_play::InPlay;
use super::planner::Planner;
use super::reporter::Reporter;
use crate::decide::polished;
use crate::model::{Lanes, Method, Problem, ScenarioError, Topology};
use crate::prepared::Prepared;
use crate::solution::Stage;
use crate::topology::{Design, Search, tree_as, tree_for};

/// Annealing work for each payment, when the search judges a tree.
const JUDGING_WORK: u64 = 3000;

/// The scenario's tree, and its method's decisions there.
pub(super) fn design<'a>(
    prepared: &'a Prepared,
    reporter: &mut Reporter,
) -> Result<(Planner<'a>, Vec<bool>), ScenarioError> {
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
    let redecide = |problem: &Problem, accepted: &[bool]| match method {
        Method::Best | Method::Exact => {
            polished(&Lanes::of_tree(problem), accepted, JUDGING_WORK * payments.len() as u64)
        }
        _ => accepted.to_vec(),
    };
    let draft = |problem: &Problem| super::decided(problem, method, 0.0);
    let in_play = InPlay::all(payments).up_to_the_accepted(starts.iter().map(|start| &start.accepted[..]));
    let cost = |problem: &Problem, accepted: &[bool]| in_play.cost(problem, accepted);
    reporter.stage = Stage::Topology;
    let search = Search { priced, effort, centre: prepared.centre()?, draft: &draft, redecide: &redecide, cost: &cost };
    let found = reporter.part(0.4, |reporter| search.run(&starts, &mut |done| reporter.progress(done)));
    // Only the cheapest plan so far is kept, since each holds a planner's tables.
    let cost = |(planner, accepted): &(Planner, Vec<bool>)| cost(&planner.problem(), accepted);
    let cheaper = |kept, other| if cost(&other) < cost(&kept) { other } else { kept };
    let (double_star, count) = (plans.swap_remove(0), found.len());
    // A tie goes to the simpler tree.
    let simple = cheaper(plans.swap_remove(0), double_star);
    Ok(found.into_iter().enumerate().fold(simple, |kept, (done, Design { tree, accepted })| {
        let share = 1.0 / (count - done) as f64;
        cheaper(kept, reporter.part(share, |reporter| plan_on(tree, Some(accepted), reporter)))
    }))
}
