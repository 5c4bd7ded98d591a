//! The exports of module `explain`.

use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::plan_from_js;

/// What reversing each of the decisions `from..to` would change, on a solution's tree.
#[wasm_bindgen(unchecked_return_type = "Reversal[]")]
pub fn reversals(prepared: &JsPrepared, network: &JsNetwork, accepted: &[u8], from: usize, to: usize) -> Answer {
    let (prepared, tree, accepted) = plan_from_js(prepared, network, accepted)?;
    Ok(to_js(&crate::explain::reversals(&prepared.on(&tree), &accepted, from..to)))
}
