//! The game on any network. The player says which way each payment goes, and may first rebalance round a loop.

use serde::{Deserialize, Serialize};

use super::{GameError, Move, Play, Position, Turn, check_length, priced};
use crate::loops::{given_network, rooted};
use crate::model::tolerance::DUST;
use crate::model::{
    Balances, Carrier, Given, Network, Payment, Purse, Record, Recorder, Routing, Side, record_blocked,
};
use crate::online::funded::{balances_of, numbered};
use crate::online::{BacktestCost, Prices, Route};
use crate::prepared::Prepared;

/// A way to accept a payment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(crate) struct Routed {
    /// What is first sent round loops. Each ends where it starts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rebalances: Vec<Route>,
    pub routes: Vec<Route>,
}

pub(crate) struct LoopGame<'a> {
    pub(super) prepared: &'a Prepared,
    /// Each one's `fee` is what rejecting it loses.
    pub payments: Vec<Payment>,
    pub network: Network,
    /// If the network is a tree.
    pub root: Option<usize>,
    /// Absent where the player chooses the funds.
    pub(super) given: Option<Balances>,
    pub(super) prices: Prices,
    pub(super) routing: Routing,
}

impl<'a> LoopGame<'a> {
    /// On the given channels, or else on those of the `planned` mesh. Another release may have found another mesh,
    /// so the channels that the play has funded stay.
    pub fn of(prepared: &'a Prepared, planned: &Network, play: &Play) -> Result<Self, GameError> {
        check_length(prepared)?;
        let Given { mut network, balances: given } = match given_network(prepared) {
            Some(given) => given,
            None => {
                let funded = numbered(&prepared.traffic.names, &play.funds).map_err(GameError::Funds)?;
                let others = funded.ends().iter().filter(|&&[a, b]| a != b && planned.side(a, b).is_none());
                let ends = planned.ends().iter().chain(others).copied();
                Given { network: Network::new(planned.parties(), ends), balances: None }
            }
        };
        let mut balances = given.clone().unwrap_or_else(|| Balances(vec![Purse::default(); network.ends().len()]));
        let (root, (payments, prices)) = (rooted(prepared, &mut network, &mut balances), priced(prepared));
        let routing = prepared.settings.exercise.as_ref().and_then(|exercise| exercise.routing).unwrap_or_default();
        Ok(Self { prepared, payments, network, root, given: given.map(|_| balances), prices, routing })
    }

    pub(super) fn opening(&self, play: &Play) -> Result<Balances, GameError> {
        let (names, network) = (&self.prepared.traffic.names, &self.network);
        match &self.given {
            Some(given) if play.funds.is_empty() => Ok(given.clone()),
            Some(_) => Err(GameError::Funds("has funds of its own, but the scenario gives them".into())),
            None => balances_of(&play.funds, names, ("network", network.ends().len()), &|a, b| network.side(a, b))
                .map_err(GameError::Funds),
        }
    }

    pub fn replay(&self, play: &Play) -> Result<Position, GameError> {
        let (opening, count) = (self.opening(play)?, self.payments.len());
        if play.moves.len() > count {
            return Err(GameError::Moves { moves: play.moves.len(), payments: count });
        }
        let mut recorder = Recorder::new(self.network.clone(), opening.clone());
        let (mut carrier, mut refills, mut rejection) = (Carrier::new(&self.network, opening.clone()), 0.0, 0.0);
        recorder.record.blockages = Some(Vec::new());
        for (index, (payment, chosen)) in self.payments.iter().zip(&play.moves).enumerate() {
            let impossible = |cause| GameError::Impossible { verb: "accept", number: index + 1, cause };
            match chosen {
                Move::Routed(routed) => {
                    refills +=
                        self.follow(routed, payment, &mut carrier.balances, Some(&mut recorder)).map_err(impossible)?;
                }
                Move::Reject if carrier.pay(payment, self.routing) => {
                    carrier.record(&mut recorder, false);
                    carrier.undo();
                }
                Move::Reject => record_blocked(&mut carrier, &mut recorder, payment, self.routing),
                _ => return Err(impossible("it names no route")),
            }
            rejection += if *chosen == Move::Reject { payment.fee } else { 0.0 };
        }
        let record = Record { opens_all: self.given.is_some(), ..recorder.record };
        let opened = self.network.channels().filter(|&channel| record.is_open(channel)).count() as f64;
        let cost =
            BacktestCost::new(self.prices.channel * opened, self.prices.capital * opening.locked(), refills, rejection);
        let next = self.payments.get(play.moves.len()).map(|payment| Turn {
            payment: play.moves.len(),
            fee: payment.fee,
            moves: vec![Move::Reject],
            route: Vec::new(),
            refill_cost: None,
            offers: Some(self.offers(&mut carrier, payment)),
        });
        Ok(Position { record, cost, next })
    }

    /// Moves the funds, and gives what the rebalancing costs, or else why it cannot be done.
    pub(super) fn follow(
        &self,
        Routed { rebalances, routes }: &Routed,
        payment: &Payment,
        balances: &mut Balances,
        mut recorder: Option<&mut Recorder>,
    ) -> Result<f64, &'static str> {
        if routes.len() > 1 && self.routing == Routing::Single {
            return Err("in this exercise a payment may not be split");
        } else if (routes.iter().map(|route| route.amount).sum::<f64>() - payment.amount).abs() > DUST * payment.amount
        {
            return Err("its routes carry another amount");
        }
        let mut spent = 0.0;
        for (route, is_loop) in rebalances.iter().map(|it| (it, true)).chain(routes.iter().map(|it| (it, false))) {
            let sides = self.sides_of(route).ok_or("one of its routes does not follow the channels")?;
            let ends = [self.network.parties_of(sides[0])[0], self.network.parties_of(sides[sides.len() - 1])[1]];
            if ends != if is_loop { [ends[0]; 2] } else { [payment.from, payment.to] } {
                return Err("one of its routes has other ends");
            }
            for &side in &sides {
                if !(route.amount > 0.0 && route.amount <= balances.holds(side) + DUST * payment.amount) {
                    return Err("it does not fit");
                }
                balances.drain(side, route.amount);
            }
            // The model has no fee for each hop, so a loop is free unless refills have a price.
            let cost = is_loop.then(|| self.prices.refill(route.amount).unwrap_or(0.0));
            spent += cost.unwrap_or(0.0);
            recorder.iter_mut().for_each(|recorder| recorder.transfer(&sides, route.amount, cost));
        }
        recorder.iter_mut().for_each(|recorder| recorder.payment(&[], true));
        Ok(spent)
    }

    fn sides_of(&self, Route { path, .. }: &Route) -> Option<Vec<Side>> {
        let number = |name: &String| self.prepared.traffic.names.iter().position(|party| party == name);
        let sides = path.windows(2).map(|hop| self.network.side(number(&hop[0])?, number(&hop[1])?));
        sides.collect::<Option<Vec<_>>>().filter(|sides| !sides.is_empty())
    }
}
