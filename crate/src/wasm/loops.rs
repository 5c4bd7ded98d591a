//! Exports that plan, play and explain on any network, for the library and the command line.

use js_sys::{Array, Float64Array, Uint8Array};
use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::{funds_to_js, network_from_js};
use crate::loops::{Candidate, Explanation, Solved, solve_any};
use crate::model::{Balances, Cost, Tree};
use crate::online::{FirstCome, hindsight_of, stops};
use crate::prepared::Prepared;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A plan on any network. Only the `root` of a tree means anything. */
export interface Solved extends Funds { accepted: Uint8Array; summary: Omit<Plan, "channels" | "accepted">; on_tree: boolean }
"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Solved")]
    pub type JsSolved;
    #[wasm_bindgen(typescript_type = "((progress: { fraction: number; solved: Solved | undefined }) => void)")]
    pub type JsSolvedProgress;
}

/// Plans a scenario, whatever its network.
#[wasm_bindgen(js_name = solveAny, unchecked_return_type = "Solved")]
pub fn solve_on_any(prepared: &JsPrepared, report: Option<JsSolvedProgress>) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let on_tree = prepared.beyond_trees().is_none();
    let to_js = |solved: &Solved| solved_to_js(solved, on_tree);
    let solved = solve_any(&prepared, &mut |fraction, solved| {
        tell(&report, || object([("fraction", fraction.into()), ("solved", solved.map(to_js).unwrap_or_default())]));
    })?;
    Ok(to_js(&solved))
}

pub(super) fn solved_to_js(Solved { candidate, summary }: &Solved, on_tree: bool) -> JsValue {
    let root = on_tree.then(|| Tree::of(&candidate.network).ok()?.root()).flatten().unwrap_or(0);
    let funds = funds_to_js(&candidate.network, &candidate.balances, candidate.opens_all, root, &|party| party);
    let accepted = bytes(&mut candidate.accepted.iter().map(|&accepted| accepted.into()));
    with_fields(funds, &[("accepted", accepted), ("summary", to_js(summary)), ("on_tree", on_tree.into())])
}

/// Takes what `solveAny` gave for this scenario.
fn candidate_from_js(prepared: &Prepared, solved: &JsValue) -> Result<Candidate, Refusal> {
    let network = network_from_js(prepared, &field(solved, "network"))?;
    let balances = Balances::of_sides(&Float64Array::new(&field(solved, "balances")).to_vec());
    let flags = |name: &str| Uint8Array::new(&field(solved, name)).to_vec().into_iter().map(|flag| flag != 0);
    let cost = field(&field(solved, "summary"), "cost");
    let [channels, capacity, rejection] =
        ["channels", "capacity", "rejection"].map(|part| field(&cost, part).as_f64().unwrap_or(0.0));
    let (opens_all, accepted) = (flags("open").all(|is_open| is_open), flags("accepted").collect());
    Ok(Candidate { network, balances, opens_all, accepted, cost: Cost::new(channels, capacity, rejection) })
}

/// What a plan's funding costs without foresight. It solves both halves of the payments anew.
#[wasm_bindgen(unchecked_return_type = "Hindsight")]
pub fn hindsight(prepared: &JsPrepared, solved: &JsSolved) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    Ok(to_js(&hindsight_of(&prepared, &candidate_from_js(&prepared, solved)?)?))
}

/// What comes of reversing one decision of a plan.
#[wasm_bindgen(unchecked_return_type = "Explanation")]
pub fn explain(prepared: &JsPrepared, solved: &JsSolved, payment: usize) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    Explanation::check(&prepared, payment)?;
    Ok(to_js(&Explanation::of(&prepared, &candidate_from_js(&prepared, solved)?, payment)?))
}

/// Plays the payments with no foresight.
#[wasm_bindgen(js_name = firstCome, unchecked_return_type = "FirstCome")]
pub fn first_come(
    prepared: &JsPrepared,
    #[wasm_bindgen(unchecked_param_type = "Routing")] routing: &JsValue,
) -> Answer {
    let (names, prepared) = (Array::from(&field(&field(prepared, "traffic"), "names")), prepared_from_js(prepared)?);
    let routing = from_js(routing).map_err(|_| Refusal("routing must be single or split".into()))?;
    let (result, record) = FirstCome::without_routes(&prepared, routing)?;
    // The routes share the scenario's strings, where serde would make each anew.
    let (routes, keys): (Array, _) =
        (record.accepted.iter().map(|_| Array::new()).collect(), ["path", "amount"].map(JsValue::from));
    for (payment, route, amount) in record.parts(&prepared.traffic.payments) {
        let (path, part): (Array, _) =
            (stops(&record.network, route).map(|party| names.get(party as u32)).collect(), js_sys::Object::new());
        keys.iter()
            .zip([path.into(), amount.into()])
            .for_each(|(key, value)| _ = js_sys::Reflect::set(&part, key, &value));
        routes.get(payment as u32).unchecked_into::<Array>().push(&part);
    }
    Ok(with_fields(to_js(&result), &[("routes", routes.into())]))
}
