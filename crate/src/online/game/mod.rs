//! One period with no history, in which a person is the policy.

mod foresight;
mod loops;
mod loops_score;
mod offers;
mod score;

pub(crate) use loops::{LoopGame, Routed};
use offers::Offer;
use serde::{Deserialize, Serialize};

use super::baselines::{first_come, least_refill};
use super::funded::numbered;
use super::simulator::Room;
use super::{BacktestCost, Decision, Funded, Prices, Simulator};
use crate::model::{Channel, Payment, Record, ScenarioError, Topology, Tree};
use crate::prepared::Prepared;
use crate::solve::designed;
use crate::topology::tree_for;

const MOST_PAYMENTS: usize = 200;

/// The funds that a player chose, and the moves made so far.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct Play {
    pub funds: Vec<Channel>,
    pub moves: Vec<Move>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(type = r#""accept" | "reject" | "refill" | Routed"#))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Move {
    Accept,
    Reject,
    /// Moves exactly what the payment lacks in each channel, and accepts.
    Refill,
    /// How a payment is accepted on loops.
    #[serde(untagged)]
    Routed(Routed),
}

/// Why a game cannot be played, or a play not replayed.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(crate) enum GameError {
    #[error("a game has at most {MOST_PAYMENTS} payments, and this scenario has {0}")]
    TooLong(usize),
    #[error("this play {0}")]
    Funds(String),
    #[error("this play has {moves} moves for {payments} payments")]
    Moves { moves: usize, payments: usize },
    #[error("this play cannot {verb} payment {number}: {cause}")]
    Impossible { verb: &'static str, number: usize, cause: &'static str },
    #[error(transparent)]
    Scenario(#[from] ScenarioError),
}

pub(crate) struct Game<'a> {
    names: &'a [String],
    /// Each one's `fee` is what rejecting it loses.
    pub payments: Vec<Payment>,
    pub tree: Tree,
    pub prices: Prices,
}

/// A game after some moves.
pub(crate) struct Position {
    pub record: Record,
    pub cost: BacktestCost,
    pub next: Option<Turn>,
}

/// The payment that waits for a move.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Turn {
    pub payment: usize,
    pub fee: f64,
    /// The possible ones.
    pub moves: Vec<Move>,
    pub route: Vec<TurnLeg>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refill_cost: Option<f64>,
    /// On loops, the ways to accept it. There, `route` is empty and `moves` has only the rejection.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offers: Option<Vec<Offer>>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct TurnLeg {
    pub side: usize,
    pub capacity: f64,
    pub lacks: f64,
}

impl<'a> Game<'a> {
    pub fn on_the_plans_tree(prepared: &'a Prepared) -> Result<Self, GameError> {
        check_length(prepared)?;
        let is_searched = prepared.settings.topology == Topology::Auto;
        Ok(Self::new(prepared, if is_searched { designed(prepared)?.0 } else { tree_for(prepared)? }))
    }

    /// The game that a play belongs to, given the plan's tree. Another release's search may have found another tree,
    /// so under topology `auto` the channels that the play has funded stay.
    pub fn of(prepared: &'a Prepared, tree: &Tree, play: &Play) -> Result<Self, GameError> {
        check_length(prepared)?;
        let is_searched = prepared.settings.topology == Topology::Auto;
        let kept = is_searched.then(|| with_channels(tree, &prepared.traffic.names, &play.funds)).flatten();
        Ok(Self::new(prepared, kept.unwrap_or_else(|| tree.clone())))
    }

    fn new(prepared: &'a Prepared, tree: Tree) -> Self {
        let (payments, prices) = priced(prepared);
        Self { names: &prepared.traffic.names, payments, tree, prices }
    }

    fn start(&self, funded: Funded) -> Simulator<'a> {
        let changes = funded.changes_from(&Funded::default());
        Simulator::new(self.names, self.prices, funded, &changes)
    }

    fn funded(&self, play: &Play) -> Result<Funded, GameError> {
        Funded::named(self.tree.clone(), self.names, &play.funds).map_err(GameError::Funds)
    }

    fn turn(&self, simulator: &mut Simulator, index: usize) -> Option<Turn> {
        let payment = self.payments.get(index)?;
        let route = simulator.look(payment);
        let refill_cost = least_refill(&self.prices, payment, route).map(|(_, cost)| cost);
        let fits = first_come(payment, route) == Decision::Accept;
        let moves = [fits.then_some(Move::Accept), Some(Move::Reject), refill_cost.map(|_| Move::Refill)];
        let leg = |room: &Room| TurnLeg {
            side: room.side.index(),
            capacity: room.purse.capacity(),
            lacks: room.lacks(payment.amount),
        };
        let (moves, route) = (moves.into_iter().flatten().collect(), route.iter().map(leg).collect());
        Some(Turn { payment: index, fee: payment.fee, moves, route, refill_cost, offers: None })
    }

    /// Accepts a payment, with the least refill if it needs one and `pays` allows its cost.
    fn carrying(&self, payment: &Payment, route: &[Room], pays: impl Fn(f64) -> bool) -> Decision {
        let refill = least_refill(&self.prices, payment, route).filter(|&(_, cost)| pays(cost));
        refill.map_or_else(|| first_come(payment, route), |(decision, _)| decision)
    }

    fn make_move(&self, simulator: &mut Simulator, index: usize, accept: bool) {
        let decide = |payment: &Payment, route: &[Room]| {
            if accept { self.carrying(payment, route, |_| true) } else { Decision::Reject }
        };
        simulator.play(&self.payments[index..=index], decide);
    }

    pub fn replay(&self, play: &Play) -> Result<Position, GameError> {
        let mut simulator = self.start(self.funded(play)?);
        for (index, chosen) in play.moves.iter().enumerate() {
            let turn = self.turn(&mut simulator, index).ok_or_else(|| self.miscounted(play))?;
            if !turn.moves.contains(chosen) {
                let cause = match () {
                    _ if matches!(chosen, Move::Routed(_)) => "on a tree there is no route to choose",
                    _ if turn.moves.contains(&Move::Accept) => "it lacks nothing",
                    _ if turn.route.iter().any(|leg| leg.capacity == 0.0) => "a channel on its route is not open",
                    _ if *chosen == Move::Accept => "it does not fit",
                    _ if self.prices.refill_rate.is_none() => "this scenario has no refills",
                    _ => "it is larger than a channel on its route",
                };
                let verb = if *chosen == Move::Refill { "refill for" } else { "accept" };
                return Err(GameError::Impossible { verb, number: index + 1, cause });
            }
            self.make_move(&mut simulator, index, *chosen != Move::Reject);
        }
        let next = self.turn(&mut simulator, play.moves.len());
        Ok(Position { cost: simulator.cost(), record: simulator.recorder.record, next })
    }

    fn miscounted(&self, play: &Play) -> GameError {
        GameError::Moves { moves: play.moves.len(), payments: self.payments.len() }
    }
}

/// The payments, each with what rejecting it loses as its `fee`, and the other prices.
fn priced(prepared: &Prepared) -> (Vec<Payment>, Prices) {
    let (costs, given) = (prepared.costs(), prepared.settings.costs);
    let (refill_rate, refill_base) = (given.refill_rate, given.refill_base.unwrap_or(0.0));
    let payments = prepared.traffic.payments.iter().map(|paid| Payment { fee: costs.rejection(paid), ..*paid });
    (payments.collect(), Prices { channel: costs.channel, capital: costs.capital, refill_rate, refill_base })
}

fn check_length(prepared: &Prepared) -> Result<(), GameError> {
    let count = prepared.traffic.payments.len();
    if count > MOST_PAYMENTS { Err(GameError::TooLong(count)) } else { Ok(()) }
}

/// A tree that has these channels, as far as they close no loop, and for the rest those of `tree`.
fn with_channels(tree: &Tree, names: &[String], channels: &[Channel]) -> Option<Tree> {
    let funded = numbered(names, channels).ok()?;
    Tree::spanning(names.len(), tree.root()?, &mut funded.ends().iter().chain(tree.ends()).copied()).ok()
}
