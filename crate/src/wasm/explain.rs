//! The exports of module `explain`.

use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::tree_from_js;

/// What reversing each of the decisions `from..to` would change, on a solution's tree.
#[wasm_bindgen(unchecked_return_type = "Reversal[]")]
pub fn reversals(
    #[wasm_bindgen(unchecked_param_type = "Prepared")] prepared: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Network")] network: &JsValue,
    accepted: &[u8],
    from: usize,
    to: usize,
) -> Answer {
    let prepared = prepared_from_js(prepared)?;
    let tree = tree_from_js(&prepared, network)?;
    Ok(to_js(&crate::explain::reversals(&prepared.on(&tree), &decisions_from_js(&prepared, accepted)?, from..to)))
}
