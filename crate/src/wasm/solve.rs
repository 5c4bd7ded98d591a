//! Exports that open, solve and replay scenarios.

use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::{Setting, plan_from_js, record_to_js, tree_from_js};
use crate::decide::{PaperTrace, round_as_paper};
use crate::model::{Funding, Lanes, Problem, Scenario};
use crate::prepared::Prepared;
use crate::relax::Program;
use crate::solution::{Progress, Solution};
use crate::solve::solve_prepared;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface Solution extends RunRecord {
  summary: Omit<Plan, "channels" | "accepted">;
  /** Whether its network is a routing node's: a star whose centre only forwards. */
  node: boolean;
  /** The accepted share of each payment: in the paper's LP for method paper, else in the relaxation. */
  shares: Float64Array;
  /** If a comparison was asked for: its own method, and then the others but exact on this tree. */
  rivals: Rival[];
}
export interface SolveProgress { stage: Stage; fraction: number; solution: Solution | undefined }
"#;

/// Checks a scenario, generates its payments and numbers its parties.
#[wasm_bindgen(unchecked_return_type = "Prepared")]
pub fn prepare(#[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue) -> Answer {
    Ok(prepared_to_js(&Prepared::new(Scenario::from_json(&json_of(scenario)?)?)?))
}

/// The scenario that is prepared as this again. With `spell_out`, generated payments are listed too.
#[wasm_bindgen(js_name = toScenario, unchecked_return_type = "Scenario")]
pub fn to_scenario(prepared: &JsPrepared, spell_out: bool) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    Ok(to_js(&if spell_out { prepared.spelt_out() } else { prepared.to_scenario() }))
}

/// Plans a scenario on a tree. With `compare`, it also prices every other method on the same tree.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn solve(prepared: &JsPrepared, compare: bool, report: Option<JsSolveProgress>) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    prepared.require_tree("the page")?;
    let solution = solve_prepared(&prepared, compare, &mut |progress| forward(&prepared, &report, progress))?;
    Ok(solution_to_js(&prepared, &solution))
}

/// A quick plan on an earlier solution's tree, which starts from its decisions.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn redraft(prepared: &JsPrepared, network: &JsNetwork, accepted: &[u8], compare: bool) -> Answer {
    let (prepared, tree, accepted) = plan_from_js(prepared, network, accepted)?;
    Ok(solution_to_js(&prepared, &crate::solve::redraft(&prepared, tree, accepted, compare)))
}

pub(super) fn forward(
    prepared: &Prepared,
    report: &Option<JsSolveProgress>,
    Progress { stage, fraction, solution }: Progress,
) {
    tell(report, || {
        let solution = solution.map_or(JsValue::UNDEFINED, |solution| solution_to_js(prepared, solution));
        object([("stage", to_js(&stage)), ("fraction", fraction.into()), ("solution", solution)])
    });
}

/// Funds and prices any decisions on a solution's tree.
#[wasm_bindgen(unchecked_return_type = "RunRecord")]
pub fn replay(prepared: &JsPrepared, network: &JsNetwork, accepted: &[u8]) -> Answer {
    let (prepared, tree, accepted) = plan_from_js(prepared, network, accepted)?;
    let problem = prepared.on(&tree);
    Ok(plan_to_js(&prepared, &problem, &accepted, &problem.replay(&accepted)))
}

/// Rounds the `shares` of a solution by method `paper` again, and tells what it did at payments `from..to`.
#[wasm_bindgen(js_name = paperTrace, unchecked_return_type = "PaperTrace")]
pub fn paper_trace(prepared: &JsPrepared, network: &JsNetwork, shares: &[f64], from: usize, to: usize) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    if shares.len() != prepared.traffic.payments.len() {
        return Err(Refusal("the shares are for other payments".into()));
    }
    let tree = tree_from_js(&prepared, network)?;
    let (problem, mut trace) = (prepared.on(&tree), PaperTrace::of(from..to));
    round_as_paper(&problem, &Program::paper(&Lanes::of_tree(&problem)), shares, &mut trace);
    Ok(to_js(&trace))
}

/// For the benchmark: the relaxation on a solution's tree by one back end, as its bound and cost, less opening costs.
#[cfg(feature = "wasm")]
#[wasm_bindgen]
pub fn relaxation(prepared: &JsPrepared, network: &JsNetwork, by_simplex: bool) -> Result<Vec<f64>, Refusal> {
    let prepared = prepared_from_js(prepared)?;
    let lanes = Lanes::of_tree(&prepared.on(&tree_from_js(&prepared, network)?));
    let program = Program::relaxation(&lanes);
    if by_simplex {
        let estimate = lanes.cost(&vec![true; lanes.payments()]);
        let (_, cost) = program.by_simplex(estimate).ok_or_else(|| Refusal("minilp found no solution".into()))?;
        return Ok(vec![cost, cost]);
    }
    let relaxed = program.by_duals(crate::relax::GAP, &mut |_| {});
    Ok(vec![relaxed.bound, relaxed.cost])
}

fn plan_to_js(prepared: &Prepared, problem: &Problem, accepted: &[bool], funding: &Funding) -> JsValue {
    let fees = &mut problem.payments.iter().map(|payment| problem.costs.rejection(payment));
    let (root, cost) = (problem.tree.root().unwrap_or(0), to_js(&funding.cost));
    let record = problem.record(accepted, funding);
    let record = record_to_js(&record, Setting { root, first: 0, fees, cost, number: &|party| party });
    let by_step = problem.interest_so_far(&funding.flows).map(|by_step| floats(&mut by_step.into_iter()));
    with_fields(record, &[("accrues", prepared.interest().is_some().into()), ("interest", by_step.unwrap_or_default())])
}

pub(super) fn solution_to_js(prepared: &Prepared, solution: &Solution) -> JsValue {
    let record = plan_to_js(prepared, &solution.problem(prepared), &solution.accepted, &solution.funding);
    with_fields(
        record,
        &[
            ("summary", to_js(&solution.summary(prepared))),
            ("node", solution.tree.is_routing_node(&prepared.traffic.payments).into()),
            ("shares", floats(&mut solution.shares.iter().copied())),
            ("rivals", to_js(&solution.rivals)),
        ],
    )
}
