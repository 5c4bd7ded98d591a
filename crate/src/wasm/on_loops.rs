//! The exports that plan any network for the page.

use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::{decisions_from_js, network_from_js};
use super::solution::{forward, priced_to_js, solution_to_js};
use crate::loops::{Candidate, Solved, rooted, solve_any};
use crate::model::Topology;
use crate::prepared::Prepared;
use crate::solution::{Rival, Stage};
use crate::solve::solve_prepared;

/// Like `solve`, on any network.
#[wasm_bindgen(js_name = solveOnLoops, unchecked_return_type = "Solution")]
pub fn solve_on_loops(prepared: &JsPrepared, compare: bool, report: Option<JsSolveProgress>) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    if prepared.beyond_trees().is_none() {
        let solution = solve_prepared(&prepared, compare, &mut |progress| forward(&prepared, &report, progress))?;
        return Ok(solution_to_js(&prepared, &solution));
    }
    let stage = if prepared.settings.topology == Topology::Mesh { Stage::Topology } else { Stage::Deciding };
    let solved = solve_any(&prepared, &mut |fraction, solved| {
        tell(&report, || {
            let solution = solved.map(|solved| solved_to_js(&prepared, solved, &[])).unwrap_or_default();
            object([("stage", to_js(&stage)), ("fraction", fraction.into()), ("solution", solution)])
        });
    })?;
    Ok(solved_to_js(&prepared, &solved, &if compare { solved.candidate.rivals(&prepared) } else { Vec::new() }))
}

/// Like `replay`, on any network. A payment that is `wanted` but cannot be carried is rejected.
#[wasm_bindgen(js_name = replayOnLoops, unchecked_return_type = "RunRecord")]
pub fn replay_on_loops(prepared: &JsPrepared, network: &JsNetwork, wanted: &[u8]) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let (network, wanted) = (network_from_js(&prepared, network)?, decisions_from_js(&prepared, wanted)?);
    Ok(candidate_to_js(&prepared, Candidate::redecided(&prepared, &network, &wanted)))
}

fn candidate_to_js(prepared: &Prepared, mut plan: Candidate) -> JsValue {
    let root = rooted(prepared, &mut plan.network, &mut plan.balances);
    priced_to_js(prepared, &plan.record(prepared), root, plan.cost)
}

fn solved_to_js(prepared: &Prepared, Solved { candidate, summary }: &Solved, rivals: &[Rival]) -> JsValue {
    let facts = [
        ("summary", to_js(summary)),
        ("on_tree", false.into()),
        ("node", false.into()),
        ("shares", floats(&mut std::iter::empty())),
        ("rivals", to_js(&rivals)),
    ];
    with_fields(candidate_to_js(prepared, candidate.clone()), &facts)
}
