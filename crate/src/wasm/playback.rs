//! Backtests as the page draws them: in typed arrays, with parties numbered as in the scenario.

use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::{Setting, record_to_js};
use crate::online::{BuiltIn, CAP, Fate, History, Played, Run, bounds};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface BacktestRun {
  terms: Terms;
  /** Those after the first, which is history only. */
  periods: PlayedPeriod[];
  cost: BacktestCost;
  next: Channel[];
}
/** Its network has the parties who were known by its end. Those who came during it are on closed channels. */
export interface PlayedPeriod extends RunRecord {
  cost: BacktestCost;
  start?: number;
  held_back: boolean;
  newcomers: Uint32Array;
  /** For each channel, whether it was opened or resized. */
  changed: Uint8Array;
  /** For each payment: 1 fits, 2 refilled, 3 no open route, 4 too little in a channel, 5 over the cap, 6 fits but declined. */
  reason: Uint8Array;
  /** From reason 4 on: the side with the least balance, and that balance or, for 5, the cap. */
  tightest: Uint32Array;
  limit: Float64Array;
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

pub(super) fn run_to_js(history: &History, policy: BuiltIn, run: &Run) -> JsValue {
    let periods = history.periods().zip(&run.periods);
    let periods: Array = periods.map(|(period, played)| period_to_js(history, policy, period, played)).collect();
    object([
        ("terms", to_js(&history.terms)),
        ("periods", periods.into()),
        ("cost", to_js(&run.cost())),
        ("next", to_js(&run.next.open_channels(&history.traffic.names))),
    ])
}

fn period_to_js(history: &History, policy: BuiltIn, period: usize, played: &Played) -> JsValue {
    let reason = |&fate: &Fate| match fate {
        Fate::Fitted => (1, 0, 0.0),
        Fate::Refilled => (2, 0, 0.0),
        Fate::NoChannel => (3, 0, 0.0),
        Fate::Short { side, balance } => (4, side.index(), balance),
        Fate::Declined { side, balance } if policy == BuiltIn::Cap => (5, side.index(), CAP * balance),
        Fate::Declined { side, balance } => (6, side.index(), balance),
    };
    let (reasons, payments) = (|| played.fates.iter().map(reason), history.payments(period));
    let setting = Setting {
        root: Some(played.root),
        first: payments.start,
        fees: &mut history.traffic.payments[payments].iter().map(|payment| payment.fee),
        cost: to_js(&played.cost),
        number: &|party| history.numbers[party],
    };
    let newcomers = &history.numbers[history.known(period).names.len()..played.record.network.parties()];
    with_fields(
        record_to_js(&played.record, setting),
        &[
            ("start", to_js(&history.start(period))),
            ("held_back", played.held_back.into()),
            ("newcomers", indices(&mut newcomers.iter().copied())),
            ("changed", bytes(&mut played.changes.iter().map(|&changed| changed.into()))),
            ("reason", bytes(&mut reasons().map(|reason| reason.0))),
            ("tightest", indices(&mut reasons().map(|reason| reason.1))),
            ("limit", floats(&mut reasons().map(|reason| reason.2))),
        ],
    )
}

pub(super) fn chart_to_js(history: &History, effort: f64, progress: &mut dyn FnMut(f64)) -> Answer {
    let ends: Vec<usize> = (0..history.periods().end).map(|period| history.payments(period).end).collect();
    let (first, payments) = (ends[0], &history.traffic.payments);
    let between = (first..payments.len()).step_by((payments.len() - first).div_ceil(MARKS));
    let mut marks: Vec<usize> = between.chain(ends.iter().copied()).collect();
    marks.sort_unstable();
    marks.dedup();
    let marked = |line: &[f64]| floats(&mut marks.iter().map(|passed| line[passed - 1]));

    let mut nothing = vec![0.0; first];
    payments[first..].iter().for_each(|payment| nothing.push(nothing[nothing.len() - 1] + payment.fee));
    let (policies, tasks) = (Array::new(), BuiltIn::ALL.len() as f64 + 1.0);
    for (task, policy) in (0..).zip(BuiltIn::ALL) {
        let run = Run::new(history, policy.numbered(effort).as_mut(), &mut |done| {
            progress((f64::from(task) + done) / tasks)
        })?;
        let line = marked(&run.cost_so_far(history));
        policies.push(&object([("policy", to_js(&policy)), ("line", line), ("cost", to_js(&run.cost()))]));
    }
    let bounds = bounds(history, &mut |done| progress((tasks - 1.0 + done) / tasks))?;
    let bound = floats(&mut [0.0].into_iter().chain(bounds.iter().map(|bound| bound.so_far)));
    Ok(object([
        ("terms", to_js(&history.terms)),
        ("at", indices(&mut marks.iter().copied())),
        ("nothing", marked(&nothing)),
        ("policies", policies.into()),
        ("bound", object([("at", indices(&mut ends.into_iter())), ("line", bound)])),
    ]))
}
