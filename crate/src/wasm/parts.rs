//! The exports of module `solve::parts`.

use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::tree_from_js;
use super::solution::{forward, solution_to_js};
use crate::solution::Progress;
use crate::solve::parts;
use crate::topology::tree_for;

/// One part of a solve: a `Solution` for `plan`, a number for `any-topology`, and `Rival[]` for `rivals`.
/// The last needs the plan's `network` if a search finds the tree.
#[wasm_bindgen(js_name = solvePart, unchecked_return_type = "Solution | number | Rival[]")]
pub fn solve_part(
    prepared: &JsPrepared,
    #[wasm_bindgen(unchecked_param_type = "\"plan\" | \"any-topology\" | \"rivals\"")] part: &str,
    #[wasm_bindgen(unchecked_param_type = "Network | undefined")] network: &JsValue,
    report: Option<JsSolveProgress>,
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    prepared.require_tree("this solver")?;
    let report = &mut |progress: Progress| forward(&prepared, &report, progress);
    let tree = || if network.is_object() { tree_from_js(&prepared, network) } else { Ok(tree_for(&prepared)?) };
    match part {
        "plan" => Ok(solution_to_js(&prepared, &parts::plan(&prepared, report)?)),
        "any-topology" => {
            Ok(parts::any_topology(prepared.priced(), prepared.traffic.names.len(), prepared.effort(), &mut |_| {})
                .into())
        }
        "rivals" => Ok(to_js(&parts::rivals(&prepared, tree()?, report))),
        _ => Err(Refusal(format!("a solve has no part \"{part}\""))),
    }
}

/// The bounds of a plan, once the part `any-topology` is in.
#[wasm_bindgen(js_name = joinBounds, unchecked_return_type = "Bounds")]
pub fn join_bounds(total: f64, this_topology: f64, any_topology: f64) -> JsValue {
    to_js(&parts::joined(total, this_topology, any_topology))
}
