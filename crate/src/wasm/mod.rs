//! The only place that knows about JavaScript.
//!
//! Exports hold no state, so a worker can be ended at any moment to cancel one.
//! One that reports progress takes a last parameter `report`, which the worker supplies.

mod convert;
#[cfg(feature = "wasm")]
mod exercise;
mod explain;
#[cfg(feature = "wasm")]
mod input;
mod link;
#[cfg(feature = "wasm")]
mod online;
#[cfg(feature = "wasm")]
mod playback;
mod solve;
#[cfg(feature = "wasm")]
mod statement;
#[cfg(feature = "wasm")]
mod study;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
