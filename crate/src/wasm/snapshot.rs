//! The export that reads a Lightning snapshot. A file is read once, and the caller keeps the result.

use std::io::{self, Cursor, Read};

use js_sys::{Float64Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::convert::*;
use crate::lightning::Snapshot;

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
    options: &JsLightningOptions,
) -> Result<JsValue, JsValue> {
    let mut file = Pulled { pull, chunk: Cursor::default(), thrown: None };
    let snapshot = Snapshot::read(&mut file, &from_js(options)?);
    let (head, directions) =
        snapshot.map_err(|error| file.thrown.unwrap_or_else(|| Refusal::from(error).into()))?.pack();
    Ok(object([("head", head.into()), ("directions", Float64Array::from(&directions[..]).into())]))
}
