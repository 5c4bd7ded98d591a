//! The exports of module `link`.

use js_sys::JSON;
use wasm_bindgen::prelude::*;

use super::convert::*;
use crate::link::{self, LinkError, Linked};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** The view comes from whoever wrote the link, so check each field before use. */
export interface Linked { prepared: Prepared; view: Record<string, unknown> }
"#;

/// The part of a share link that follows `#`.
#[wasm_bindgen(js_name = writeLink)]
pub fn write_link(
    prepared: &JsPrepared,
    #[wasm_bindgen(unchecked_param_type = "object")] view: &JsValue,
) -> Result<String, Refusal> {
    let view = json_of(view)?;
    Ok(link::write_link(&prepared_from_js(prepared)?, if view == "{}" { "" } else { &view })?)
}

/// Takes a whole link, or the part that follows `#`.
#[wasm_bindgen(js_name = openLink, unchecked_return_type = "Linked")]
pub fn open_link(link: &str) -> Answer {
    let Linked { prepared, view } = link::open_link(link)?;
    let view = if view.is_empty() { Some(object([])) } else { JSON::parse(&view).ok().filter(JsValue::is_object) };
    let view = view.ok_or(LinkError::Malformed("its view is not a JSON object"))?;
    Ok(object([("prepared", prepared_to_js(&prepared)), ("view", view)]))
}
