//! Networks and records across the boundary.

use js_sys::Uint32Array;
use wasm_bindgen::prelude::*;

use super::convert::*;
use crate::model::{Balances, Network, Record, Tree};
use crate::prepared::Prepared;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Channel c has the sides 2c and 2c + 1, and `ends` gives the party at each. Only a tree has a root, and there the first is the lower. */
export interface Network { ends: Uint32Array; root?: number }
/** A network, with a balance for each side and a flag for each channel. */
export interface Funds { network: Network; balances: Float64Array; open: Uint8Array }
/** Opening balances, and then what each payment or refill moved. Its lists count payments from the scenario's `first`. */
export interface RunRecord extends Funds {
  first: number;
  accepted: Uint8Array;
  /** What rejecting each payment costs. */
  fees: Float64Array;
  /** The route that each payment took whole or, if rejected, would have. Route 0 is empty, for one that was split or has none. */
  routes: Uint32Array;
  /** Route r leaves from `sides[starts[r]]`, and then from each side up to `starts[r + 1]`. */
  starts: Uint32Array;
  sides: Uint32Array;
  /** What moved just before a payment, in order: a refill, with its cost, or else a part of it, with a cost of NaN. */
  transfers: { payment: Uint32Array; route: Uint32Array; amount: Float64Array; cost: Float64Array };
  /**
   * Where payments searched for their routes: for each that did not fit, in order, a cut that stops it. That has so many
   * funded `channels`, whose paying `sides` are listed as a route is, up to 64. They hold `held` together or, if it may not split, at most that each.
   */
  blockages?: { payment: Uint32Array; channels: Uint32Array; sides: Uint32Array; held: Float64Array };
  cost: Cost;
  /** Whether the funds are paid for as time passes, and not at the start. */
  accrues?: boolean;
  /** What that has come to by each step, where each channel pays over its own use. */
  interest?: Float64Array;
}
"#;

/// What a record leaves to whoever made it.
pub(super) struct Setting<'a> {
    pub root: Option<usize>,
    pub first: usize,
    pub fees: &'a mut dyn Iterator<Item = f64>,
    pub cost: JsValue,
    /// Each party's number in the scenario.
    pub number: &'a dyn Fn(usize) -> usize,
}

pub(super) fn funds_to_js(
    network: &Network,
    balances: &Balances,
    opens_all: bool,
    root: Option<usize>,
    number: &dyn Fn(usize) -> usize,
) -> JsValue {
    let ends = indices(&mut network.ends().iter().flatten().map(|&party| number(party)));
    object([
        ("network", object([("ends", ends), ("root", root.map(|root| number(root) as u32).into())])),
        ("balances", floats(&mut network.sides().map(|side| balances.holds(side)))),
        ("open", bytes(&mut network.channels().map(|channel| (opens_all || balances.is_funded(channel)).into()))),
    ])
}

pub(super) fn record_to_js(record: &Record, Setting { root, first, fees, cost, number }: Setting) -> JsValue {
    let Record { network, opening, transfers, opens_all, .. } = record;
    let transfers = object([
        ("payment", indices(&mut transfers.iter().map(|transfer| transfer.payment))),
        ("route", indices(&mut transfers.iter().map(|transfer| transfer.route as usize))),
        ("amount", floats(&mut transfers.iter().map(|transfer| transfer.amount))),
        ("cost", floats(&mut transfers.iter().map(|transfer| transfer.refill.unwrap_or(f64::NAN)))),
    ]);
    let blockages = record.blockages.as_ref().map(|all| {
        object([
            ("payment", indices(&mut all.iter().map(|it| it.payment))),
            ("channels", indices(&mut all.iter().map(|it| it.channels))),
            ("sides", indices(&mut all.iter().map(|it| it.sides as usize))),
            ("held", floats(&mut all.iter().map(|it| it.held))),
        ])
    });
    with_fields(
        funds_to_js(network, opening, *opens_all, root, number),
        &[
            ("first", (first as u32).into()),
            ("accepted", bytes(&mut record.accepted.iter().map(|&accepted| accepted.into()))),
            ("fees", floats(fees)),
            ("routes", Uint32Array::from(&record.routes[..]).into()),
            ("starts", Uint32Array::from(&record.starts[..]).into()),
            ("sides", indices(&mut record.sides.iter().map(|side| side.index()))),
            ("transfers", transfers),
            ("blockages", blockages.unwrap_or_default()),
            ("cost", cost),
        ],
    )
}

/// Takes the `network` of a solution.
pub(super) fn network_from_js(prepared: &Prepared, network: &JsValue) -> Result<Network, Refusal> {
    let (ends, parties) = (Uint32Array::new(&field(network, "ends")).to_vec(), prepared.traffic.names.len());
    if ends.iter().any(|&party| party as usize >= parties) {
        return Err(Refusal("the network is for other parties".into()));
    }
    Ok(Network::new(parties, ends.as_chunks().0.iter().map(|ends: &[u32; 2]| ends.map(|party| party as usize))))
}

pub(super) fn tree_from_js(prepared: &Prepared, network: &JsValue) -> Result<Tree, Refusal> {
    Ok(Tree::of(&network_from_js(prepared, network)?)?)
}

/// Takes the `network` and the `accepted` of a solution.
pub(super) fn plan_from_js(
    prepared: &JsValue,
    network: &JsValue,
    accepted: &[u8],
) -> Result<(Prepared, Tree, Vec<bool>), Refusal> {
    let prepared = prepared_from_js(prepared)?;
    let (accepted, tree) = (decisions_from_js(&prepared, accepted)?, tree_from_js(&prepared, network)?);
    Ok((prepared, tree, accepted))
}

pub(super) fn decisions_from_js(prepared: &Prepared, accepted: &[u8]) -> Result<Vec<bool>, Refusal> {
    if accepted.len() != prepared.traffic.payments.len() {
        return Err(Refusal("the decisions are for other payments".into()));
    }
    Ok(accepted.iter().map(|&flag| flag != 0).collect())
}
