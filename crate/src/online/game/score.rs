//! A finished game, beside the built-in ways of deciding and beside foresight.

use serde::Serialize;

use super::{Game, GameError, Move, Play, Position, foresight};
use crate::model::tolerance::DUST;
use crate::model::{Payment, Problem};
use crate::online::baselines::{capped, first_come};
use crate::online::simulator::Room;
use crate::online::{BacktestCost, Decision, Fate, Funded, Simulator};

type Decider<'a> = &'a dyn Fn(&Payment, &[Room]) -> Decision;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct GameScore {
    pub cost: BacktestCost,
    /// The built-in ways of deciding, with the player's funds.
    pub rivals: Vec<GameRival>,
    pub reject_all: f64,
    pub foresight: Foresight,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct GameRival {
    #[cfg_attr(feature = "wasm", tsify(type = r#""first-come" | "cap" | "refill""#))]
    pub rule: &'static str,
    pub cost: BacktestCost,
}

/// The cheapest play found by one who knows all the payments.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Foresight {
    pub play: Play,
    pub cost: BacktestCost,
    /// No play costs less.
    pub bound: f64,
    pub optimal: bool,
}

impl Game<'_> {
    fn problem(&self) -> Problem<'_> {
        Problem::new(&self.payments, &self.tree, self.prices.as_costs())
    }

    /// Scores a play that has a move for every payment.
    pub fn score(&self, play: &Play) -> Result<GameScore, GameError> {
        let Position { cost, next: None, .. } = self.replay(play)? else { return Err(self.miscounted(play)) };
        let refilling = |payment: &Payment, route: &[Room]| self.carrying(payment, route, |cost| cost < payment.fee);
        let rules: [(_, Decider); 3] = [("first-come", &first_come), ("cap", &capped), ("refill", &refilling)];
        let (mut rivals, mut known) = (Vec::new(), vec![(play.clone(), cost)]);
        for (rule, decide) in
            rules.into_iter().filter(|&(rule, _)| rule != "refill" || self.prices.refill_rate.is_some())
        {
            let mut simulator = self.start(self.funded(play)?);
            simulator.play(&self.payments, decide);
            rivals.push(GameRival { rule, cost: simulator.cost() });
            known.push((Play { funds: play.funds.clone(), moves: moves_of(&simulator) }, simulator.cost()));
        }
        let mut foresight = self.foresight();
        for (play, cost) in known {
            if cost.total < foresight.cost.total {
                foresight = self.bounded(play, cost, foresight.bound);
            }
        }
        Ok(GameScore {
            cost,
            rivals,
            reject_all: self.problem().replay(&vec![false; self.payments.len()]).cost.total,
            foresight,
        })
    }

    pub fn foresight(&self) -> Foresight {
        let (balances, accepted, bound) = foresight::search(&self.problem(), &self.prices);
        let funds = Funded { tree: self.tree.clone(), balances };
        let mut simulator = self.start(funds.clone());
        for (index, accept) in accepted.into_iter().enumerate() {
            self.make_move(&mut simulator, index, accept);
        }
        let play = Play { funds: funds.open_channels(self.names), moves: moves_of(&simulator) };
        self.bounded(play, simulator.cost(), bound)
    }

    fn bounded(&self, play: Play, cost: BacktestCost, bound: f64) -> Foresight {
        let bound = self.problem().priced().stated_bound(bound, cost.total);
        Foresight { play, cost, bound, optimal: bound >= cost.total * (1.0 - DUST) }
    }
}

fn moves_of(simulator: &Simulator) -> Vec<Move> {
    let chosen = |fate: &Fate| match fate {
        Fate::Fitted => Move::Accept,
        Fate::Refilled => Move::Refill,
        _ => Move::Reject,
    };
    simulator.fates.iter().map(chosen).collect()
}
