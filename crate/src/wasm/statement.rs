//! The exports of module `statement`.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::tree_from_js;
use crate::statement::Statement;

/// The accounts of any decisions on a solution's tree.
#[wasm_bindgen(unchecked_return_type = "Statement")]
pub fn statement(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Network")] network: &JsValue,
    accepted: &[u8],
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    Ok(to_js(&Statement::of(&prepared, &tree_from_js(&prepared, network)?, &decisions_from_js(&prepared, accepted)?)))
}

/// The best result that quick searches find on a solution's tree, at rates of interest around the scenario's.
#[wasm_bindgen(js_name = rateCurve, unchecked_return_type = "RatePoint[]")]
pub fn rate_curve(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Network")] network: &JsValue,
    accepted: &[u8],
    #[wasm_bindgen(unchecked_optional_param_type = "(fraction: number) => void")] report: Option<Function>,
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let (tree, accepted) = (tree_from_js(&prepared, network)?, decisions_from_js(&prepared, accepted)?);
    Ok(to_js(&crate::statement::rate_curve(&prepared, &tree, &accepted, &mut |done| tell(&report, || done.into()))))
}
