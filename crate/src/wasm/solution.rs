//! Plans as the page takes them.

use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::{Setting, record_to_js};
use crate::model::{Cost, Funding, Problem, Record};
use crate::prepared::Prepared;
use crate::solution::{Progress, Solution};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface Solution extends RunRecord {
  summary: Omit<Plan, "channels" | "accepted">;
  /** Whether the solvers for trees made it, as the paper's method, statements, backtests and the studies need. */
  on_tree: boolean;
  /** The page adds this to a mesh: the plan for the same scenario as a double star. */
  double_star?: { network: Network; total: number };
  /** Whether its network is a routing node's: a star whose centre only forwards. */
  node: boolean;
  /** The accepted share of each payment: in the paper's LP for method paper, else in the relaxation. Only on a tree. */
  shares: Float64Array;
  /** If a comparison was asked for: its own method, and then the others that are quick to price on its channels. */
  rivals: Rival[];
}
export interface SolveProgress { stage: Stage; fraction: number; solution: Solution | undefined }
"#;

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

/// A record of all of a scenario's payments.
pub(super) fn priced_to_js(prepared: &Prepared, record: &Record, root: Option<usize>, cost: Cost) -> JsValue {
    let costs = prepared.costs();
    let fees = &mut prepared.traffic.payments.iter().map(|payment| costs.rejection(payment));
    let record = record_to_js(record, Setting { root, first: 0, fees, cost: to_js(&cost), number: &|party| party });
    with_fields(record, &[("accrues", prepared.interest().is_some().into())])
}

pub(super) fn plan_to_js(prepared: &Prepared, problem: &Problem, accepted: &[bool], funding: &Funding) -> JsValue {
    let root = problem.tree.root().or(Some(0));
    let record = priced_to_js(prepared, &problem.record(accepted, funding), root, funding.cost);
    let by_step = problem.interest_so_far(&funding.flows).map(|by_step| floats(&mut by_step.into_iter()));
    with_fields(record, &[("interest", by_step.unwrap_or_default())])
}

pub(super) fn solution_to_js(prepared: &Prepared, solution: &Solution) -> JsValue {
    let record = plan_to_js(prepared, &solution.problem(prepared), &solution.accepted, &solution.funding);
    with_fields(
        record,
        &[
            ("summary", to_js(&solution.summary(prepared))),
            ("on_tree", true.into()),
            ("node", solution.tree.is_routing_node(&prepared.traffic.payments).into()),
            ("shares", floats(&mut solution.shares.iter().copied())),
            ("rivals", to_js(&solution.rivals)),
        ],
    )
}
