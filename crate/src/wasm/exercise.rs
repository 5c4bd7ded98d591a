//! The exports of module `exercise`.

use wasm_bindgen::prelude::*;

use super::convert::*;
use crate::exercise::{self, hint};

/// Each answer is a link, perhaps after a name, or the text of a scenario file.
#[wasm_bindgen(unchecked_return_type = "Marks")]
pub fn mark(exercise: &JsPrepared, answers: Vec<String>) -> Answer {
    Ok(to_js(&exercise::mark_prepared(&prepared_from_js(exercise)?, answers)?))
}

/// Checks the answer in an exercise's flips or topology or, for task `live`, in `game`.
#[wasm_bindgen(js_name = checkAnswer, unchecked_return_type = "Checked")]
pub fn check_answer(
    prepared: &JsPrepared,
    #[wasm_bindgen(unchecked_param_type = "Play | undefined")] game: &JsValue,
) -> Answer {
    let game = if game.is_undefined() { None } else { Some(from_js(game)?) };
    Ok(to_js(&hint::check(&prepared_from_js(prepared)?, game).map_err(Refusal)?))
}
