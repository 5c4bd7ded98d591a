//! Exports for the Lightning study.

use js_sys::{Float64Array, Function};
use wasm_bindgen::prelude::*;

use super::convert::*;
use crate::lightning::{LightningStudy, Snapshot, generated_snapshot};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A network as `readSnapshot` found it, to be handed back unchanged. */
export interface PackedSnapshot { head: string; directions: Float64Array }
"#;

/// Studies a snapshot, or without one, the generated network.
#[wasm_bindgen(js_name = studyLightning, unchecked_return_type = "LightningStudy")]
pub fn study_lightning(
    #[wasm_bindgen(unchecked_param_type = "PackedSnapshot | undefined")] snapshot: &JsValue,
    options: &JsLightningOptions,
    #[wasm_bindgen(unchecked_optional_param_type = "(stage: LightningStage) => void")] report: Option<Function>,
) -> Answer {
    Ok(to_js(&study(snapshot, options, &report)?))
}

/// Repeats a study, since exports hold no state, and draws payments from its clusters.
#[wasm_bindgen(js_name = sampleLightning, unchecked_return_type = "Scenario")]
pub fn sample_lightning(
    #[wasm_bindgen(unchecked_param_type = "PackedSnapshot | undefined")] snapshot: &JsValue,
    options: &JsLightningOptions,
    #[wasm_bindgen(unchecked_param_type = "Sampling")] sampling: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(stage: LightningStage) => void")] report: Option<Function>,
) -> Answer {
    let sampling = from_js(sampling)?;
    Ok(to_js(&study(snapshot, options, &report)?.sample(&sampling)?))
}

fn study(packed: &JsValue, options: &JsValue, report: &Option<Function>) -> Result<LightningStudy, Refusal> {
    let snapshot = match field(packed, "head").as_string() {
        Some(head) => Snapshot::unpack(&head, &Float64Array::new(&field(packed, "directions")).to_vec())?,
        None => generated_snapshot(),
    };
    Ok(LightningStudy::of(&snapshot, &from_js(options)?, &mut |stage| tell(report, || to_js(&stage)))?)
}
