//! Exports that open, solve and replay scenarios.

use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::{decisions_from_js, network_from_js, plan_from_js, tree_from_js};
use super::solution::{forward, plan_to_js, priced_to_js, solution_to_js};
use crate::decide::{PaperTrace, round_as_paper};
use crate::model::{Balances, Cost, Lanes, Record, Routing, Scenario, Wanted};
use crate::prepared::Prepared;
use crate::relax::Program;
use crate::solve::solve_prepared;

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
    prepared.require_tree("this solver")?;
    let solution = solve_prepared(&prepared, compare, &mut |progress| forward(&prepared, &report, progress))?;
    Ok(solution_to_js(&prepared, &solution))
}

/// A quick plan on an earlier solution's tree, which starts from its decisions.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn redraft(prepared: &JsPrepared, network: &JsNetwork, accepted: &[u8], compare: bool) -> Answer {
    let (prepared, tree, accepted) = plan_from_js(prepared, network, accepted)?;
    Ok(solution_to_js(&prepared, &crate::solve::redraft(&prepared, tree, accepted, compare)))
}

/// Funds and prices any decisions on a solution's tree.
#[wasm_bindgen(unchecked_return_type = "RunRecord")]
pub fn replay(prepared: &JsPrepared, network: &JsNetwork, accepted: &[u8]) -> Answer {
    let (prepared, tree, accepted) = plan_from_js(prepared, network, accepted)?;
    let problem = prepared.on(&tree);
    Ok(plan_to_js(&prepared, &problem, &accepted, &problem.replay(&accepted)))
}

/// Plays the payments on some funds, and accepts each that is `wanted` and fits. The funds cost what they did.
#[wasm_bindgen(js_name = playOn, unchecked_return_type = "RunRecord")]
pub fn play_on(
    prepared: &JsPrepared,
    #[wasm_bindgen(unchecked_param_type = "Funds & { cost?: Cost }")] funds: &JsValue,
    wanted: &[u8],
    splits: bool,
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let (network, payments) = (network_from_js(&prepared, &field(funds, "network"))?, &prepared.traffic.payments);
    let balances = Float64Array::new(&field(funds, "balances")).to_vec();
    if balances.len() != 2 * network.ends().len() {
        return Err(Refusal("the balances are for other channels".into()));
    }
    let (wanted, routing) =
        (decisions_from_js(&prepared, wanted)?, if splits { Routing::Split } else { Routing::Single });
    let record =
        Record::of_playing(&network, &Balances::of_sides(&balances), payments, Wanted::IfFitting(&wanted, routing));
    let [channels, capacity] =
        ["channels", "capacity"].map(|part| field(&field(funds, "cost"), part).as_f64().unwrap_or(0.0));
    let cost = Cost::new(channels, capacity, prepared.costs().lost(payments, &record.accepted));
    Ok(priced_to_js(&prepared, &record, None, cost))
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
