//! Backtests as the page draws them: in typed arrays, with parties numbered as in the scenario.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;

use super::convert::*;
use crate::online::{BuiltIn, CAP, Fate, History, Played, Run, bounds};
use crate::prepared::Prepared;
use crate::topology::tree_for;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** The typed arrays have an entry for each payment of the scenario. */
export interface BacktestRun {
  terms: Terms;
  /** Those after the first, which is history only. */
  periods: PlayedPeriod[];
  /** 0 history, 1 fits, 2 refilled, 3 no open route, 4 too little in a channel, 5 over the cap, 6 fits but declined. */
  reason: Uint8Array;
  /** From reason 4 on: the channel with the least balance, and that balance or, for 5, the cap. */
  channel: Uint32Array;
  limit: Float64Array;
  /** After the payment. A period's channels and capital are paid as it opens. */
  cost_so_far: Float64Array;
  /** What rejecting it loses. */
  fee: Float64Array;
  /** In order, each just before its payment. Upward, the funds move from the lower party to its parent. */
  refills: { payment: Uint32Array; channel: Uint32Array; upward: Uint8Array; amount: Float64Array; cost: Float64Array };
  cost: BacktestCost;
  reject_all: number;
  next: Channel[];
}
/** The typed arrays have an entry for each party of the scenario. */
export interface PlayedPeriod {
  first: number;
  count: number;
  start?: number;
  /** Parties who are not yet known hang from the root, or where a given tree has them. */
  parent: Uint32Array;
  known: Uint8Array;
  /** Opening balances, as in Funding. */
  own: Float64Array;
  other: Float64Array;
  /** Whether the channel was opened or resized. */
  changed: Uint8Array;
  held_back: boolean;
  cost: BacktestCost;
  reject_all: number;
}
export interface BacktestChart {
  terms: Terms;
  /** How many payments have passed at each mark of the lines. */
  at: Uint32Array;
  nothing: Float64Array;
  policies: { policy: BuiltIn; line: Float64Array; cost: BacktestCost }[];
  /** Known only where a period ends. */
  bound: { at: Uint32Array; line: Float64Array };
}
"#;

/// About so many marks lie between the periods' ends.
const MARKS: usize = 200;

pub(super) fn run_to_js(prepared: &Prepared, history: &History, policy: BuiltIn, run: &Run) -> Answer {
    let given = history.terms.given_tree.then(|| tree_for(prepared)).transpose()?;
    let periods = || history.periods().zip(&run.periods);
    let to_period = |(period, played): (usize, &Played)| {
        let root = played.opening.tree.root().map_or(0, |root| history.numbers[root]);
        let parents =
            given.as_ref().map_or_else(|| vec![root; prepared.traffic.names.len()], |tree| tree.parents().to_vec());
        period_to_js(history, period, played, parents)
    };

    let mut reasons = vec![(0, 0, 0.0); history.payments(0).end];
    reasons.extend(run.periods.iter().flat_map(|played| &played.fates).map(|&fate| match fate {
        Fate::Fitted => (1, 0, 0.0),
        Fate::Refilled => (2, 0, 0.0),
        Fate::NoChannel => (3, 0, 0.0),
        Fate::Short { channel, balance } => (4, channel, balance),
        Fate::Declined { channel, balance } if policy == BuiltIn::Cap => (5, channel, CAP * balance),
        Fate::Declined { channel, balance } => (6, channel, balance),
    }));
    let refills = || {
        periods()
            .flat_map(|(period, played)| played.refills.iter().map(move |one| (history.payments(period).start, one)))
    };
    let refills = object([
        ("payment", indices(refills().map(|(first, refill)| first + refill.payment))),
        ("channel", indices(refills().map(|(_, refill)| history.numbers[refill.directed.channel]))),
        ("upward", flags(&refills().map(|(_, refill)| !refill.directed.upward).collect::<Vec<_>>())),
        ("amount", floats(refills().map(|(_, refill)| refill.amount))),
        ("cost", floats(refills().map(|(_, refill)| refill.cost))),
    ]);
    Ok(object([
        ("terms", to_js(&history.terms)),
        ("periods", periods().map(to_period).collect::<Array>().into()),
        ("reason", Uint8Array::from(reasons.iter().map(|reason| reason.0).collect::<Vec<u8>>().as_slice()).into()),
        ("channel", indices(reasons.iter().map(|reason| history.numbers[reason.1 as usize]))),
        ("limit", floats(reasons.iter().map(|reason| reason.2))),
        ("cost_so_far", floats(run.cost_so_far(history).into_iter())),
        ("fee", floats(history.traffic.payments.iter().map(|payment| payment.fee))),
        ("refills", refills),
        ("cost", to_js(&run.cost())),
        ("reject_all", history.periods().map(|period| history.fees(period)).sum::<f64>().into()),
        ("next", to_js(&run.next.open_channels(&history.traffic.names))),
    ]))
}

/// `parents` places the parties who are not yet known.
fn period_to_js(history: &History, period: usize, played: &Played, mut parents: Vec<usize>) -> JsValue {
    let count = parents.len();
    let (mut known, mut changed, mut ends) = (vec![false; count], vec![false; count], vec![[0.0; 2]; count]);
    for (party, &parent) in played.opening.tree.parents().iter().enumerate() {
        let number = history.numbers[party];
        parents[number] = history.numbers[parent];
        (known[number], changed[number], ends[number]) = (true, played.changes[party], played.opening.ends(party));
    }
    object([
        ("first", to_js(&history.payments(period).start)),
        ("count", to_js(&history.payments(period).len())),
        ("start", to_js(&history.start(period))),
        ("parent", indices(parents.into_iter())),
        ("known", flags(&known)),
        ("own", floats(ends.iter().map(|ends| ends[0]))),
        ("other", floats(ends.iter().map(|ends| ends[1]))),
        ("changed", flags(&changed)),
        ("held_back", played.held_back.into()),
        ("cost", to_js(&played.cost)),
        ("reject_all", history.fees(period).into()),
    ])
}

pub(super) fn chart_to_js(history: &History, effort: f64, progress: &mut dyn FnMut(f64)) -> Answer {
    let ends: Vec<usize> = (0..history.periods().end).map(|period| history.payments(period).end).collect();
    let (first, payments) = (ends[0], &history.traffic.payments);
    let between = (first..payments.len()).step_by((payments.len() - first).div_ceil(MARKS));
    let mut marks: Vec<usize> = between.chain(ends.iter().copied()).collect();
    marks.sort_unstable();
    marks.dedup();
    let marked = |line: &[f64]| floats(marks.iter().map(|passed| line[passed - 1]));

    let mut nothing = vec![0.0; first];
    payments[first..].iter().for_each(|payment| nothing.push(nothing[nothing.len() - 1] + payment.fee));
    let (policies, tasks) = (Array::new(), BuiltIn::ALL.len() as f64 + 1.0);
    for (task, policy) in (0..).zip(BuiltIn::ALL) {
        let run = Run::new(history, policy.operator(effort).as_mut(), &mut |done| {
            progress((f64::from(task) + done) / tasks)
        })?;
        let line = marked(&run.cost_so_far(history));
        policies.push(&object([("policy", to_js(&policy)), ("line", line), ("cost", to_js(&run.cost()))]));
    }
    let bounds = bounds(history, &mut |done| progress((tasks - 1.0 + done) / tasks))?;
    let bound = floats([0.0].into_iter().chain(bounds.iter().map(|bound| bound.so_far)));
    Ok(object([
        ("terms", to_js(&history.terms)),
        ("at", indices(marks.iter().copied())),
        ("nothing", marked(&nothing)),
        ("policies", policies.into()),
        ("bound", object([("at", indices(ends.into_iter())), ("line", bound)])),
    ]))
}
