//! The only place that knows about JavaScript.
//!
//! Exports hold no state, so a worker can be ended at any moment to cancel one.
//! One that reports progress takes a last parameter `report`, which the worker supplies.

mod convert;
#[cfg(feature = "wasm-loops")]
mod exercise;
#[cfg(feature = "wasm-core")]
mod explain;
#[cfg(feature = "wasm-loops")]
mod game;
#[cfg(feature = "wasm")]
mod input;
#[cfg(feature = "wasm-analysis")]
mod lightning;
#[cfg(feature = "wasm-core")]
mod link;
#[cfg(feature = "wasm")]
mod loops;
#[cfg(feature = "wasm-loops")]
mod on_loops;
#[cfg(feature = "wasm-analysis")]
mod online;
#[cfg(feature = "wasm-core")]
mod parts;
#[cfg(feature = "wasm-analysis")]
mod playback;
mod record;
#[cfg(feature = "wasm")]
mod reports;
#[cfg(feature = "wasm")]
mod snapshot;
#[cfg(any(feature = "wasm-core", feature = "wasm-loops"))]
mod solution;
#[cfg(feature = "wasm-core")]
mod solve;
#[cfg(feature = "wasm-analysis")]
mod statement;
#[cfg(feature = "wasm-analysis")]
mod study;

use wasm_bindgen::prelude::*;

/// A panic is thrown as an error with its cause. That leaves running out of memory as the one bare trap.
#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| {
        let cause = panic.payload_as_str().unwrap_or("a panic");
        // Only the file's name: the folders above it may be those of the machine that built this.
        let place = panic.location().map(|at| (at.file().rsplit(['/', '\\']).next().unwrap_or_default(), at.line()));
        let (file, line) = place.unwrap_or_default();
        let error = js_sys::Error::new(&format!("{cause}, at {file}:{line}"));
        error.set_name("Panic");
        wasm_bindgen::throw_val(error.into())
    }));
}
