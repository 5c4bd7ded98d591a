//! The exports of module `online`: backtests, their playback and the game.

use js_sys::{Array, Function, Reflect};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::convert::*;
use super::playback;
use crate::model::Channel;
use crate::online::{
    Arrival, Backtest, BuiltIn, ByName, Decision, Game, History, Leg, Past, Period, Policy, PolicyError, Run, choices,
};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A number of payments, or of days. */
export type Period = number | `${number}d`;
/** A way to run a network without foresight. Its methods must not be async. */
export interface Policy {
  /** The next period's channels and opening balances. It is called once more after the last payment. */
  fund(past: Past): Channel[];
  /** It is asked only about payments that have a route of open channels. */
  decide(payment: Arrival, route: Leg[]): Decision;
}
export interface Game {
  costs: Costs;
  costs_chosen: boolean;
  refill_rate?: number;
  refill_base?: number;
  parent: Uint32Array;
  /** The balances now, as in Funding. */
  own: Float64Array;
  other: Float64Array;
  cost: BacktestCost;
  next?: Turn;
}
"#;

/// How much of a wrong answer is quoted.
const QUOTED_LETTERS: usize = 60;

/// A JavaScript object as a [`Policy`].
struct Scripted<'a>(&'a JsValue);

impl Scripted<'_> {
    fn call<T: DeserializeOwned>(&self, method: &str, arguments: &Array, expected: &str) -> Result<T, PolicyError> {
        let function: Function = field(self.0, method).dyn_into().map_err(|_| format!("it has no method {method}"))?;
        let answer = Reflect::apply(&function, self.0, arguments).map_err(|thrown| {
            let message = field(&thrown, "message").as_string().unwrap_or_else(|| quoted(&thrown));
            format!("{method} threw: {message}")
        })?;
        if field(&answer, "then").is_function() {
            return Err(format!("{method} returned a promise, and must not be async").into());
        }
        from_js(&answer).map_err(|_| format!("{method} returned {}, not {expected}", quoted(&answer)).into())
    }
}

fn quoted(value: &JsValue) -> String {
    let text = value.as_f64().map(|number| number.to_string()).or_else(|| json_of(value).ok());
    let text = text.or_else(|| value.js_typeof().as_string()).unwrap_or_default();
    text.char_indices().nth(QUOTED_LETTERS).map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
}

impl Policy for Scripted<'_> {
    fn fund(&mut self, past: &Past) -> Result<Vec<Channel>, PolicyError> {
        let listed: Vec<serde_json::Value> = self.call("fund", &Array::of1(&to_js(past)), "a list of channels")?;
        let channel = |listed: serde_json::Value| {
            let expected = "{a, b, balance_a, balance_b} with two names and two finite numbers";
            serde_json::from_value(listed.clone()).map_err(|_| format!("fund listed {listed}, not {expected}").into())
        };
        listed.into_iter().map(channel).collect()
    }

    fn decide(&mut self, payment: &Arrival, route: &[Leg]) -> Result<Decision, PolicyError> {
        let expected = r#""accept", "reject" or {refill: [an amount for each leg]}"#;
        self.call("decide", &Array::of2(&to_js(payment), &to_js(&route)), expected)
    }
}

fn period_from_js(period: &JsValue) -> Result<Option<Period>, Refusal> {
    let text = (!period.is_null_or_undefined()).then(|| period.as_string().unwrap_or_else(|| quoted(period)));
    Ok(text.map(|text| text.parse()).transpose()?)
}

fn built_in_from_js(policy: &JsValue) -> Result<BuiltIn, Refusal> {
    from_js(policy).map_err(|_| {
        Refusal(format!(
            "a policy is fitted, last-plan, cap, or an object with fund and decide, not {}",
            quoted(policy)
        ))
    })
}

/// Runs a policy over a scenario's payments, showing it only the past.
#[wasm_bindgen(unchecked_return_type = "Backtest")]
pub fn backtest(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Period | undefined")] period: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "BuiltIn | Policy")] policy: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(fraction: number) => void")] report: Option<Function>,
) -> Answer {
    let (prepared, period, mut scripted) = (prepared_from_js(prepared)?, period_from_js(period)?, Scripted(policy));
    let mut operator = match policy.is_object() {
        true => Box::new(ByName::new(&mut scripted)),
        false => built_in_from_js(policy)?.operator(prepared.effort()),
    };
    Ok(to_js(&Backtest::of(&prepared, period, operator.as_mut(), &mut |done| tell(&report, || done.into()))?))
}

/// The period that is taken when none is given, and the round ones that suit these payments.
#[wasm_bindgen(js_name = backtestPeriods, unchecked_return_type = "{ usual: Period; choices: Period[] }")]
pub fn backtest_periods(#[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue) -> Answer {
    let (usual, choices) = choices(&prepared_from_js(prepared)?.traffic)?;
    Ok(object([("usual", to_js(&usual)), ("choices", to_js(&choices))]))
}

/// A built-in policy's run, payment by payment.
#[wasm_bindgen(js_name = backtestRun, unchecked_return_type = "BacktestRun")]
pub fn backtest_run(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Period | undefined")] period: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "BuiltIn")] policy: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(fraction: number) => void")] report: Option<Function>,
) -> Answer {
    let (prepared, policy) = (prepared_from_js(prepared)?, built_in_from_js(policy)?);
    let history = History::new(&prepared, period_from_js(period)?)?;
    let run =
        Run::new(&history, policy.operator(prepared.effort()).as_mut(), &mut |done| tell(&report, || done.into()))?;
    playback::run_to_js(&prepared, &history, policy, &run)
}

/// The cost over time of each built-in policy, of opening nothing, and of the bound.
#[wasm_bindgen(js_name = backtestChart, unchecked_return_type = "BacktestChart")]
pub fn backtest_chart(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Period | undefined")] period: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(fraction: number) => void")] report: Option<Function>,
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let history = History::new(&prepared, period_from_js(period)?)?;
    playback::chart_to_js(&history, prepared.effort(), &mut |done| tell(&report, || done.into()))
}

/// A game on a solution's tree, after some moves.
#[wasm_bindgen(js_name = playGame, unchecked_return_type = "Game")]
pub fn play_game(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    parent: &[u32],
    #[wasm_bindgen(unchecked_param_type = "Play")] play: &JsValue,
) -> Answer {
    let (prepared, play) = (prepared_from_js(prepared)?, from_js(play)?);
    let (game, given) = (Game::of(&prepared, &tree_from_js(&prepared, parent)?, &play)?, prepared.settings.costs);
    let position = game.replay(&play)?;
    let held = |end: usize| floats((0..game.tree.parties()).map(|channel| position.balances.ends(channel)[end]));
    Ok(object([
        ("costs", to_js(&prepared.costs())),
        ("costs_chosen", given.invents(&prepared.traffic).into()),
        ("refill_rate", to_js(&given.refill_rate)),
        ("refill_base", to_js(&given.refill_rate.and(given.refill_base))),
        ("parent", indices(game.tree.parents().iter().copied())),
        ("own", held(0)),
        ("other", held(1)),
        ("cost", to_js(&position.cost)),
        ("next", to_js(&position.next)),
    ]))
}

/// A finished game, beside the built-in rules and foresight.
#[wasm_bindgen(js_name = scoreGame, unchecked_return_type = "GameScore")]
pub fn score_game(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    parent: &[u32],
    #[wasm_bindgen(unchecked_param_type = "Play")] play: &JsValue,
) -> Answer {
    let (prepared, play) = (prepared_from_js(prepared)?, from_js(play)?);
    Ok(to_js(&Game::of(&prepared, &tree_from_js(&prepared, parent)?, &play)?.score(&play)?))
}
