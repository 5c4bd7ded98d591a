//! The exports of the game, on a tree or on loops.

use wasm_bindgen::prelude::*;

use super::convert::*;
use super::record::{Setting, network_from_js, record_to_js};
use crate::model::Tree;
use crate::online::{Game, LoopGame};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export interface Game {
  costs: Costs;
  costs_chosen: boolean;
  refill_rate?: number;
  refill_base?: number;
  /** Of the moves so far. */
  record: RunRecord & { cost: BacktestCost };
  next?: Turn;
}
"#;

/// A game on a solution's network, after some moves.
#[wasm_bindgen(js_name = playGame, unchecked_return_type = "Game")]
pub fn play_game(prepared: &JsPrepared, network: &JsNetwork, play: &JsPlay) -> Answer {
    let (prepared, play) = (prepared_from_js(prepared)?, from_js(play)?);
    let (network, costs, given) = (network_from_js(&prepared, network)?, prepared.costs(), prepared.settings.costs);
    let (position, root) = if prepared.beyond_trees().is_some() {
        let game = LoopGame::of(&prepared, &network, &play)?;
        (game.replay(&play)?, game.root)
    } else {
        let game = Game::of(&prepared, &Tree::of(&network)?, &play)?;
        (game.replay(&play)?, game.tree.root().or(Some(0)))
    };
    let fees = &mut prepared.traffic.payments[..play.moves.len()].iter().map(|payment| costs.rejection(payment));
    let setting = Setting { root, first: 0, fees, cost: to_js(&position.cost), number: &|party| party };
    Ok(object([
        ("costs", to_js(&costs)),
        ("costs_chosen", given.invents(&prepared.traffic).into()),
        ("refill_rate", to_js(&given.refill_rate)),
        ("refill_base", to_js(&given.refill_rate.and(given.refill_base))),
        ("record", record_to_js(&position.record, setting)),
        ("next", to_js(&position.next)),
    ]))
}

/// A finished game, beside the built-in rules and foresight.
#[wasm_bindgen(js_name = scoreGame, unchecked_return_type = "GameScore")]
pub fn score_game(prepared: &JsPrepared, network: &JsNetwork, play: &JsPlay) -> Answer {
    let (prepared, play) = (prepared_from_js(prepared)?, from_js(play)?);
    let network = network_from_js(&prepared, network)?;
    Ok(to_js(&match prepared.beyond_trees() {
        Some(_) => LoopGame::of(&prepared, &network, &play)?.score(&play)?,
        None => Game::of(&prepared, &Tree::of(&network)?, &play)?.score(&play)?,
    }))
}
