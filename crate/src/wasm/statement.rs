//! The exports of module `statement`.

use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::plan_from_js;
use crate::statement::Statement;

/// The accounts of any decisions on a solution's tree.
#[wasm_bindgen(unchecked_return_type = "Statement")]
pub fn statement(prepared: &JsPrepared, network: &JsNetwork, accepted: &[u8]) -> Answer {
    let (prepared, tree, accepted) = plan_from_js(prepared, network, accepted)?;
    Ok(to_js(&Statement::of(&prepared, &tree, &accepted)))
}

/// The best result that quick searches find on a solution's tree, at rates of interest around the scenario's.
#[wasm_bindgen(js_name = rateCurve, unchecked_return_type = "RatePoint[]")]
pub fn rate_curve(prepared: &JsPrepared, network: &JsNetwork, accepted: &[u8], report: Option<JsProgress>) -> Answer {
    let (prepared, tree, accepted) = plan_from_js(prepared, network, accepted)?;
    Ok(to_js(&crate::statement::rate_curve(&prepared, &tree, &accepted, &mut progress(report))))
}
