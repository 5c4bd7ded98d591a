//! Exports for the paper's guarantees and its LP on any graph.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::tree_from_js;
use crate::study::{Counted, assess, compare_prepared, excerpt, fund_prepared};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** An early report has the conditions but not yet the ratios. */
export interface GuaranteeProgress { fraction: number; early: GuaranteeReport | undefined }
"#;

/// Checks the clustering conditions and runs the paper's method, on a solution's tree or else on the scenario's.
#[wasm_bindgen(js_name = checkGuarantee, unchecked_return_type = "GuaranteeReport")]
pub fn check_guarantee(
    prepared: &JsPrepared,
    #[wasm_bindgen(unchecked_param_type = "Network | undefined")] network: &JsValue,
    partly_accepted: bool,
    #[wasm_bindgen(unchecked_optional_param_type = "(progress: GuaranteeProgress) => void")] report: Option<Function>,
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let tree = network.is_object().then(|| tree_from_js(&prepared, network)).transpose()?;
    let counted = if partly_accepted { Counted::PartlyAccepted } else { Counted::All };
    Ok(to_js(&assess(prepared, tree, counted, &mut |fraction, early| {
        tell(&report, || object([("fraction", fraction.into()), ("early", early.map(to_js).unwrap_or_default())]));
    })?))
}

/// A scenario that meets all three clustering conditions.
#[wasm_bindgen(js_name = clusteredExample, unchecked_return_type = "Scenario")]
pub fn clustered_example() -> JsValue {
    to_js(&crate::study::clustered_example())
}

/// As much of a scenario as the LP on any graph takes, with at most so many of its busiest parties.
#[wasm_bindgen(js_name = networkExcerpt, unchecked_return_type = "Prepared")]
pub fn network_excerpt(prepared: &JsPrepared, parties: usize) -> Answer {
    Ok(prepared_to_js(&excerpt(&prepared_from_js(prepared)?, parties)?))
}

/// Funds the complete graph, the star and the double star to accept every payment.
#[wasm_bindgen(js_name = compareNetworks, unchecked_return_type = "NetworkComparison")]
pub fn compare_networks(prepared: &JsPrepared) -> Answer {
    Ok(to_js(&compare_prepared(&prepared_from_js(prepared)?)?))
}

/// Funds any channels to accept every payment.
#[wasm_bindgen(js_name = fundNetwork, unchecked_return_type = "FundedNetwork")]
pub fn fund_network(
    prepared: &JsPrepared,
    #[wasm_bindgen(unchecked_param_type = "readonly (readonly [string, string])[]")] channels: &JsValue,
) -> Answer {
    let channels: Vec<(String, String)> = from_js(channels).map_err(|Refusal(cause)| {
        Refusal(format!("channels must be a list of pairs, such as [[\"a\", \"b\"]]: {cause}"))
    })?;
    let channels: Vec<(&str, &str)> = channels.iter().map(|(a, b)| (a.as_str(), b.as_str())).collect();
    Ok(to_js(&fund_prepared(&prepared_from_js(prepared)?, &channels)?))
}
