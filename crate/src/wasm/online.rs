//! The exports of module `online` that the page uses: backtests.

use wasm_bindgen::prelude::*;

use super::convert::*;
use super::playback;
use crate::online::{BuiltIn, History, Period, Run, choices};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A number of payments, or of days. */
export type Period = number | `${number}d`;
"#;

/// How much of a wrong answer is quoted.
const QUOTED_LETTERS: usize = 60;

pub(super) fn quoted(value: &JsValue) -> String {
    let text = value.as_f64().map(|number| number.to_string()).or_else(|| json_of(value).ok());
    let text = text.or_else(|| value.js_typeof().as_string()).unwrap_or_default();
    text.char_indices().nth(QUOTED_LETTERS).map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
}

pub(super) fn period_from_js(period: &JsValue) -> Result<Option<Period>, Refusal> {
    let text = (!period.is_null_or_undefined()).then(|| period.as_string().unwrap_or_else(|| quoted(period)));
    Ok(text.map(|text| text.parse()).transpose()?)
}

pub(super) fn built_in_from_js(policy: &JsValue) -> Result<BuiltIn, Refusal> {
    from_js(policy).map_err(|_| {
        Refusal(format!(
            "a policy is fitted, last-plan, cap, or an object with fund and decide, not {}",
            quoted(policy)
        ))
    })
}

/// The period that is taken when none is given, and the round ones that suit these payments.
#[wasm_bindgen(js_name = backtestPeriods, unchecked_return_type = "{ usual: Period; choices: Period[] }")]
pub fn backtest_periods(prepared: &JsPrepared) -> Answer {
    let (usual, choices) = choices(&prepared_from_js(prepared)?.traffic)?;
    Ok(object([("usual", to_js(&usual)), ("choices", to_js(&choices))]))
}

/// A built-in policy's run, payment by payment.
#[wasm_bindgen(js_name = backtestRun, unchecked_return_type = "BacktestRun")]
pub fn backtest_run(
    prepared: &JsPrepared,
    period: &JsPeriod,
    #[wasm_bindgen(unchecked_param_type = "BuiltIn")] policy: &JsValue,
    report: Option<JsProgress>,
) -> Answer {
    let (prepared, policy) = (prepared_from_js(prepared)?, built_in_from_js(policy)?);
    let history = History::new(&prepared, period_from_js(period)?)?;
    let run = Run::new(&history, policy.numbered(prepared.effort()).as_mut(), &mut progress(report))?;
    Ok(playback::run_to_js(&history, policy, &run))
}

/// The cost over time of each built-in policy, of opening nothing, and of the bound.
#[wasm_bindgen(js_name = backtestChart, unchecked_return_type = "BacktestChart")]
pub fn backtest_chart(prepared: &JsPrepared, period: &JsPeriod, report: Option<JsProgress>) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let history = History::new(&prepared, period_from_js(period)?)?;
    playback::chart_to_js(&history, prepared.effort(), &mut progress(report))
}
