//! Exports for the Lightning study. A file is read once, into a snapshot that the caller keeps.

use std::io::{self, Cursor, Read};

use js_sys::{Float64Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::convert::*;
use crate::lightning::{LightningStudy, Snapshot, generated_snapshot};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A network as `readSnapshot` found it, to be handed back unchanged. */
export interface PackedSnapshot { head: string; directions: Float64Array }
"#;

/// A file that JavaScript hands over a chunk at a time.
struct Pulled<'a> {
    pull: &'a Function,
    chunk: Cursor<Vec<u8>>,
    /// What `pull` threw, to be thrown on.
    thrown: Option<JsValue>,
}

impl Read for Pulled<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            let chunk = self.pull.call0(&JsValue::NULL).map_err(|thrown| {
                self.thrown = Some(thrown);
                io::ErrorKind::Other
            })?;
            self.chunk = Cursor::new(chunk.dyn_ref().map(Uint8Array::to_vec).unwrap_or_default());
        }
        self.chunk.read(into)
    }
}

/// Reads a file of any size. `pull` gives its next bytes, or nothing at its end; it throws to cancel.
#[wasm_bindgen(js_name = readSnapshot, unchecked_return_type = "PackedSnapshot")]
pub fn read_snapshot(
    #[wasm_bindgen(unchecked_param_type = "() => Uint8Array | undefined")] pull: &Function,
    #[wasm_bindgen(unchecked_param_type = "LightningOptions")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    let mut file = Pulled { pull, chunk: Cursor::default(), thrown: None };
    let snapshot = Snapshot::read(&mut file, &from_js(options)?);
    let (head, directions) =
        snapshot.map_err(|error| file.thrown.unwrap_or_else(|| Refusal::from(error).into()))?.pack();
    Ok(object([("head", head.into()), ("directions", Float64Array::from(&directions[..]).into())]))
}

/// Studies a snapshot, or without one, the generated network.
#[wasm_bindgen(js_name = studyLightning, unchecked_return_type = "LightningStudy")]
pub fn study_lightning(
    #[wasm_bindgen(unchecked_param_type = "PackedSnapshot | undefined")] snapshot: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "LightningOptions")] options: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(stage: LightningStage) => void")] report: Option<Function>,
) -> Answer {
    Ok(to_js(&study(snapshot, options, &report)?))
}

/// Repeats a study, since exports hold no state, and draws payments from its clusters.
#[wasm_bindgen(js_name = sampleLightning, unchecked_return_type = "Scenario")]
pub fn sample_lightning(
    #[wasm_bindgen(unchecked_param_type = "PackedSnapshot | undefined")] snapshot: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "LightningOptions")] options: &JsValue,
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
