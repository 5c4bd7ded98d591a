//! Exports that open, solve and replay scenarios.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::convert::*;
use crate::decide::{PaperTrace, round_as_paper};
use crate::model::{Funding, Lanes, Network, Scenario};
#[cfg(feature = "wasm")]
use crate::online::hindsight_of;
use crate::prepared::Prepared;
use crate::relax::Program;
use crate::solution::{Progress, Solution};
use crate::solve::solve_prepared;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Opening balances of each party's channel to its parent: on its own side and on the parent's. */
export interface Funding {
  own: Float64Array;
  other: Float64Array;
  cost: Cost;
  /** By step, where each channel pays over its own use. */
  interest?: Float64Array;
}
export interface Solution {
  summary: Omit<Plan, "channels" | "accepted">;
  /** Each party's parent. The root is its own. */
  parent: Uint32Array;
  /** Whether that tree is a routing node's: a star whose centre only forwards. */
  node: boolean;
  accepted: Uint8Array;
  funding: Funding;
  /** The accepted share of each payment: in the paper's LP for method paper, else in the relaxation. */
  shares: Float64Array;
  /** What rejecting each payment costs. */
  fees: Float64Array;
  /** Every method on this tree, if a comparison was asked for. Method exact is among them only when it is the scenario's. */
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
pub fn to_scenario(#[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue, spell_out: bool) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    Ok(to_js(&if spell_out { prepared.spelt_out() } else { prepared.to_scenario() }))
}

/// Plans a scenario. With `compare`, it also prices every other method on the same tree.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    compare: bool,
    #[wasm_bindgen(unchecked_optional_param_type = "(progress: SolveProgress) => void")] report: Option<Function>,
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let solution = solve_prepared(&prepared, compare, &mut |progress| forward(&prepared, &report, progress))?;
    Ok(solution_to_js(&prepared, &solution))
}

/// A quick plan on an earlier solution's tree, which starts from its decisions.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn redraft(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    parent: &[u32],
    accepted: &[u8],
    compare: bool,
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let (tree, earlier) = (tree_from_js(&prepared, parent)?, decisions_from_js(&prepared, accepted)?);
    Ok(solution_to_js(&prepared, &crate::solve::redraft(&prepared, tree, earlier, compare)))
}

pub(super) fn forward(
    prepared: &Prepared,
    report: &Option<Function>,
    Progress { stage, fraction, solution }: Progress,
) {
    tell(report, || {
        let solution = solution.map_or(JsValue::UNDEFINED, |solution| solution_to_js(prepared, solution));
        object([("stage", to_js(&stage)), ("fraction", fraction.into()), ("solution", solution)])
    });
}

/// Funds and prices any decisions on a solution's tree.
#[wasm_bindgen(unchecked_return_type = "Funding")]
pub fn replay(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    parent: &[u32],
    accepted: &[u8],
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let tree = tree_from_js(&prepared, parent)?;
    let network = prepared.on(&tree);
    Ok(funding_to_js(&network, &network.replay(&decisions_from_js(&prepared, accepted)?)))
}

/// What a solution's funding costs without foresight. It solves both halves of the payments anew.
#[cfg(feature = "wasm")]
#[wasm_bindgen(unchecked_return_type = "Hindsight")]
pub fn hindsight(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    parent: &[u32],
    accepted: &[u8],
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    Ok(to_js(&hindsight_of(&prepared, &tree_from_js(&prepared, parent)?, &decisions_from_js(&prepared, accepted)?)?))
}

/// Rounds the `shares` of a solution by method `paper` again, and tells what it did at payments `from..to`.
#[wasm_bindgen(unchecked_return_type = "PaperTrace")]
pub fn paper_trace(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    parent: &[u32],
    shares: &[f64],
    from: usize,
    to: usize,
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    if shares.len() != prepared.traffic.payments.len() {
        return Err(Refusal("the shares are for other payments".into()));
    }
    let tree = tree_from_js(&prepared, parent)?;
    let (network, mut trace) = (prepared.on(&tree), PaperTrace::of(from..to));
    round_as_paper(&network, &Program::paper(&Lanes::of_tree(&network)), shares, &mut trace);
    Ok(to_js(&trace))
}

/// For the benchmark: the relaxation on a solution's tree by one back end, as its bound and cost, less opening costs.
#[cfg(feature = "wasm")]
#[wasm_bindgen]
pub fn relaxation(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    parent: &[u32],
    by_simplex: bool,
) -> Result<Vec<f64>, Refusal> {
    let prepared = prepared_from_js(prepared)?;
    let lanes = Lanes::of_tree(&prepared.on(&tree_from_js(&prepared, parent)?));
    let program = Program::relaxation(&lanes);
    if by_simplex {
        let estimate = lanes.cost(&vec![true; lanes.payments()]);
        let (_, cost) = program.by_simplex(estimate).ok_or_else(|| Refusal("minilp found no solution".into()))?;
        return Ok(vec![cost, cost]);
    }
    let relaxed = program.by_prices(crate::relax::GAP, &mut |_| {});
    Ok(vec![relaxed.bound, relaxed.cost])
}

fn funding_to_js(network: &Network, Funding { flows, cost }: &Funding) -> JsValue {
    object([
        ("own", floats(flows.iter().map(|running| running.high))),
        ("other", floats(flows.iter().map(|running| running.low.abs()))),
        ("cost", to_js(cost)),
        ("interest", network.interest_so_far(flows).map(|by_step| floats(by_step.into_iter())).unwrap_or_default()),
    ])
}

pub(super) fn solution_to_js(prepared: &Prepared, solution: &Solution) -> JsValue {
    object([
        ("summary", to_js(&solution.summary(prepared))),
        ("parent", indices(solution.tree.parents().iter().copied())),
        ("node", solution.tree.is_routing_node(&prepared.traffic.payments).into()),
        ("accepted", flags(&solution.accepted)),
        ("funding", funding_to_js(&solution.network(prepared), &solution.funding)),
        ("shares", floats(solution.shares.iter().copied())),
        ("fees", floats(prepared.traffic.payments.iter().map(|payment| solution.costs.rejection(payment)))),
        ("rivals", to_js(&solution.rivals)),
    ])
}
