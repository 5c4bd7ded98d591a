//! Exports that plan, play and explain on any network, for the library and the command line.

use js_sys::{Array, Float64Array, Object, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::{funds_to_js, network_from_js};
use crate::loops::{Candidate, Explanation, Solved, solve_any};
use crate::model::{Balances, Cost, Scenario, Side, Tree};
use crate::online::{FirstCome, hindsight_of, stops};
use crate::prepared::Prepared;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A plan on any network. */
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
    let root = on_tree.then(|| Tree::of(&candidate.network).ok()?.root()).flatten();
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
pub fn first_come(prepared: &JsPrepared, routing: &JsRouting) -> Answer {
    played(&prepared_from_js(prepared)?, routing)
}

/// The same for a scenario. A large network takes as long to hand back and forth as to play.
#[wasm_bindgen(js_name = runScenario, unchecked_return_type = "FirstCome")]
pub fn run_scenario(
    #[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue,
    routing: &JsRouting,
) -> Answer {
    played(&Prepared::new(Scenario::from_json(&json_of(scenario)?)?)?, routing)
}

fn played(prepared: &Prepared, routing: &JsValue) -> Answer {
    let routing = from_js(routing).map_err(|_| Refusal("routing must be single or split".into()))?;
    let (result, record) = FirstCome::without_routes(prepared, routing)?;
    // The routes share their strings, where serde would make each anew.
    let names: Vec<JsValue> = prepared.traffic.names.iter().map(JsValue::from).collect();
    let (keys, mut parts) =
        (["path", "amount"].map(JsValue::from), record.parts(&prepared.traffic.payments).peekable());
    let route = |(_, sides, amount): (usize, &[Side], f64)| {
        let (path, route): (Array, _) =
            (stops(&record.network, sides).map(|party| &names[party]).collect(), Object::new());
        keys.iter().zip([path.into(), amount.into()]).for_each(|(key, value)| _ = Reflect::set(&route, key, &value));
        route
    };
    let routes =
        |payment: usize| std::iter::from_fn(|| parts.next_if(|part| part.0 == payment)).map(route).collect::<Array>();
    Ok(with_fields(to_js(&result), &[("routes", (0..record.accepted.len()).map(routes).collect::<Array>().into())]))
}
