//! Exports that read files.

use wasm_bindgen::prelude::*;

use super::convert::*;
use crate::exercise::ClassList;
use crate::input::preview::Preview;
use crate::input::read_prepared;
use crate::network_file::with_network;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface Opened { prepared: Prepared; notes: string[]; format: string }
/** What was understood of a file, with its scenario or else the reason that it was refused. */
export interface Inspection { preview: Preview; prepared: Prepared | undefined; error: string | undefined }
"#;

/// Reads a table of payments, a tool's export, a scenario file or a share link.
#[wasm_bindgen(unchecked_return_type = "Opened")]
pub fn read(bytes: &[u8], options: &JsReadOptions) -> Answer {
    let mut preview = Preview::default();
    let prepared = read_prepared(bytes, &from_js(options)?, &mut preview)?;
    Ok(object([
        ("prepared", prepared_to_js(&prepared)),
        ("notes", to_js(&preview.notes)),
        ("format", preview.format.into()),
    ]))
}

/// Reads a file of channels, and gives the scenario with those as its topology.
#[wasm_bindgen(js_name = readNetwork, unchecked_return_type = "Omit<Opened, \"format\">")]
pub fn read_network(
    bytes: &[u8],
    prepared: &JsPrepared,
    #[wasm_bindgen(unchecked_param_type = "NetworkOptions")] options: &JsValue,
) -> Answer {
    let (prepared, notes) = with_network(bytes, &prepared_from_js(prepared)?, &from_js(options)?)?;
    Ok(object([("prepared", prepared_to_js(&prepared)), ("notes", to_js(&notes))]))
}

/// Like `read`, but it also tells what it saw of a file that it refuses.
#[wasm_bindgen(unchecked_return_type = "Inspection")]
pub fn inspect(bytes: &[u8], options: &JsReadOptions) -> Answer {
    let mut preview = Preview::default();
    let (prepared, error) = match read_prepared(bytes, &from_js(options)?, &mut preview) {
        Ok(prepared) => (prepared_to_js(&prepared), JsValue::UNDEFINED),
        Err(error) => (JsValue::UNDEFINED, error.to_string().into()),
    };
    Ok(object([("preview", to_js(&preview)), ("prepared", prepared), ("error", error)]))
}

/// Splits pasted text, or a file, into answers.
#[wasm_bindgen(js_name = readClassList, unchecked_return_type = "ClassList")]
pub fn read_class_list(bytes: &[u8], options: &JsReadOptions) -> Answer {
    Ok(to_js(&ClassList::read(bytes, &from_js(options)?)?))
}
