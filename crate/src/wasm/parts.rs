//! The exports of module `solve::parts`.

use js_sys::{Array, Function, Object};
use wasm_bindgen::prelude::*;

use super::convert::*;
use super::solve::{forward, solution_to_js};
use crate::solution::{Progress, Rival};
use crate::solve::parts;
use crate::topology::tree_for;

/// One part of a solve: a `Solution` for `plan`, a number for `any-topology`, and `Rival[]` for `rivals`.
/// Those need the plan's `parent` if a search finds the tree.
#[wasm_bindgen(js_name = solvePart, unchecked_return_type = "Solution | number | Rival[]")]
pub fn solve_part(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "\"plan\" | \"any-topology\" | \"rivals\"")] part: &str,
    #[wasm_bindgen(unchecked_param_type = "Uint32Array | undefined")] parent: Option<Vec<u32>>,
    #[wasm_bindgen(unchecked_optional_param_type = "(progress: SolveProgress) => void")] report: Option<Function>,
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let report = &mut |progress: Progress| forward(&prepared, &report, progress);
    let tree = || parent.as_ref().map_or_else(|| Ok(tree_for(&prepared)?), |parent| tree_from_js(&prepared, parent));
    match part {
        "plan" => Ok(solution_to_js(&prepared, &parts::plan(&prepared, report)?)),
        "any-topology" => Ok(parts::any_topology(&prepared.on(&tree()?), prepared.effort(), &mut |_| {}).into()),
        "rivals" => Ok(to_js(&parts::rivals(&prepared, tree()?, report))),
        _ => Err(Refusal(format!("a solve has no part \"{part}\""))),
    }
}

/// A plan's summary and rivals, with the other two parts taken in.
#[wasm_bindgen(js_name = joinParts, unchecked_return_type = "Pick<Solution, 'summary' | 'rivals'>")]
pub fn join_parts(
    #[wasm_bindgen(unchecked_param_type = "Pick<Solution, 'summary' | 'rivals'>")] solution: &JsValue,
    any_topology: f64,
    #[wasm_bindgen(unchecked_param_type = "Rival[]")] rivals: &JsValue,
) -> JsValue {
    let copy = |of: &JsValue| JsValue::from(Object::assign(&Object::new(), of.unchecked_ref()));
    let (joined, summary) = (copy(solution), copy(&field(solution, "summary")));
    let [total, own] = [("cost", "total"), ("bounds", "this_topology")]
        .map(|(outer, inner)| field(&field(&summary, outer), inner).as_f64().unwrap_or(0.0));
    set(&summary, "bounds", &to_js(&parts::joined(total, own, any_topology)));
    set(&joined, "summary", &summary);
    let all = Array::from(&field(solution, "rivals")).concat(&Array::from(rivals));
    let of = |method| all.iter().find(|rival| field(rival, "method") == to_js(&method));
    set(&joined, "rivals", &Rival::ORDER.into_iter().filter_map(of).collect::<Array>());
    joined
}
