//! The exports that give whole reports, for the library and the command line.

use js_sys::{Array, Function, Reflect};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::convert::*;
use super::loops::solved_to_js;
use super::online::{built_in_from_js, period_from_js, quoted};
use crate::loops::Solved;
use crate::model::Channel;
use crate::online::{Arrival, Backtest, ByName, Decision, Leg, Past, Policy, PolicyError};
use crate::statement::Statement;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A way to run a network without foresight. Its methods must not be async. */
export interface Policy {
  /** The next period's channels and opening balances. It is called once more after the last payment. */
  fund(past: Past): Channel[];
  /** It is asked only about payments that have a route of open channels. */
  decide(payment: Arrival, route: Leg[]): Decision;
}
"#;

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

/// Plans a scenario, and draws up the accounts of that plan.
#[wasm_bindgen(js_name = plannedStatement, unchecked_return_type = "Solved & { statement: Statement }")]
pub fn planned_statement(prepared: &JsPrepared) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let (statement, solution) = Statement::planned(&prepared)?;
    Ok(with_fields(solved_to_js(&Solved::on_tree(&prepared, &solution), true), &[("statement", to_js(&statement))]))
}

/// Runs a policy over a scenario's payments, showing it only the past.
#[wasm_bindgen(unchecked_return_type = "Backtest")]
pub fn backtest(
    prepared: &JsPrepared,
    period: &JsPeriod,
    #[wasm_bindgen(unchecked_param_type = "BuiltIn | Policy")] policy: &JsValue,
    report: Option<JsProgress>,
) -> Answer {
    let (prepared, period, mut scripted) = (prepared_from_js(prepared)?, period_from_js(period)?, Scripted(policy));
    let mut numbered = match policy.is_object() {
        true => Box::new(ByName::new(&mut scripted)),
        false => built_in_from_js(policy)?.numbered(prepared.effort()),
    };
    Ok(to_js(&Backtest::of(&prepared, period, numbered.as_mut(), &mut progress(report))?))
}
