//! The one simulator: payments arrive in order at funded channels, and each decision is checked and priced.

use serde::{Deserialize, Serialize};

use super::{Funded, Prices};
use crate::model::tolerance::DUST;
use crate::model::{Payment, Purse, Recorder, Side, readable};

/// What a policy does with a payment.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Decision {
    /// Carries it. It must fit.
    Accept,
    /// Loses its fee.
    Reject,
    /// Moves funds to the payer's side, one amount for each leg of the route, and then accepts. An amount may be 0.
    Refill(Vec<f64>),
}

/// A cost and its parts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BacktestCost {
    /// Of opening and resizing channels.
    pub channels: f64,
    /// Of locking their funds.
    pub capacity: f64,
    /// Of refilling them.
    pub refills: f64,
    /// Of the rejected payments.
    pub rejection: f64,
    /// The sum of the four.
    pub total: f64,
}

impl BacktestCost {
    pub(super) fn new(channels: f64, capacity: f64, refills: f64, rejection: f64) -> Self {
        Self { channels, capacity, refills, rejection, total: channels + capacity + refills + rejection }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        let sum = |part: fn(&Self) -> f64| part(&self) + part(&other);
        Self::new(sum(|of| of.channels), sum(|of| of.capacity), sum(|of| of.refills), sum(|of| of.rejection))
    }
}

/// What a payment finds in one channel of its route.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Room {
    pub side: Side,
    pub purse: Purse,
}

impl Room {
    /// On the payer's side.
    pub fn balance(&self) -> f64 {
        self.purse.holds(self.side.end())
    }

    pub fn lacks(&self, amount: f64) -> f64 {
        self.purse.lacks(self.side.end(), amount)
    }
}

/// What became of a payment, in terms of what could be seen when it arrived.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fate {
    Fitted,
    Refilled,
    NoChannel,
    /// Rejected, and this side lacked most.
    Short {
        side: Side,
        balance: f64,
    },
    /// Rejected although it fitted. This side had the least room.
    Declined {
        side: Side,
        balance: f64,
    },
}

pub(crate) struct Simulator<'a> {
    /// Only for the wording of faults.
    names: &'a [String],
    prices: Prices,
    pub funded: Funded,
    pub fates: Vec<Fate>,
    pub recorder: Recorder,
    spent: BacktestCost,
    route: Vec<Side>,
    rooms: Vec<Room>,
}

impl<'a> Simulator<'a> {
    /// Starts a period, and pays for its capital and for the channels marked in `changes`.
    pub fn new(names: &'a [String], prices: Prices, funded: Funded, changes: &[bool]) -> Self {
        let channels = prices.channel * changes.iter().filter(|&&changed| changed).count() as f64;
        let spent = BacktestCost::new(channels, prices.capital * funded.balances.locked(), 0.0, 0.0);
        let recorder = Recorder::new(funded.tree.network().clone(), funded.balances.clone());
        Self { names, prices, funded, fates: Vec::new(), recorder, spent, route: Vec::new(), rooms: Vec::new() }
    }

    pub fn cost(&self) -> BacktestCost {
        BacktestCost::default().plus(self.spent)
    }

    /// Plays payments under a rule of this crate's own, which never overdraws.
    pub fn play(&mut self, payments: &[Payment], rule: impl Fn(&Payment, &[Room]) -> Decision) {
        for payment in payments {
            let arrived = self.arrive(payment, |route| Ok(rule(payment, route)));
            debug_assert_eq!(arrived, Ok(()));
        }
    }

    /// What a payment would find now, from payer to payee: nothing, if either is not in the tree.
    pub fn look(&mut self, payment: &Payment) -> &[Room] {
        let Funded { tree, balances } = &self.funded;
        self.route.clear();
        if payment.from.max(payment.to) < tree.parties() {
            tree.route(payment, &mut self.route);
        }
        self.rooms.clear();
        self.rooms.extend(self.route.iter().map(|&side| Room { side, purse: balances.0[side.channel()] }));
        &self.rooms
    }

    /// Plays one payment, whose `fee` is what rejecting it loses. `decide` is asked only if open channels could
    /// carry it. A fault completes a sentence about whoever decided.
    pub fn arrive(
        &mut self,
        payment: &Payment,
        decide: impl FnOnce(&[Room]) -> Result<Decision, String>,
    ) -> Result<(), String> {
        let rooms = self.look(payment);
        let tightest = rooms.iter().map(|room| (room.side, room.balance())).min_by(|a, b| a.1.total_cmp(&b.1));
        let fate = match tightest.filter(|_| rooms.iter().all(|room| room.purse.capacity() > 0.0)) {
            None => Fate::NoChannel,
            Some((side, balance)) => match decide(rooms)? {
                Decision::Accept => self.carry(payment, &[])?,
                Decision::Refill(amounts) => self.refill(&amounts).and_then(|()| self.carry(payment, &amounts))?,
                Decision::Reject if rooms.iter().any(|room| room.lacks(payment.amount) > 0.0) => {
                    Fate::Short { side, balance }
                }
                Decision::Reject => Fate::Declined { side, balance },
            },
        };
        let accepted = matches!(fate, Fate::Fitted | Fate::Refilled);
        if !accepted {
            self.spent.rejection += payment.fee;
        }
        self.recorder.payment(&self.route, accepted);
        self.fates.push(fate);
        Ok(())
    }

    fn refill(&mut self, amounts: &[f64]) -> Result<(), String> {
        if amounts.len() != self.route.len() {
            let (given, legs) = (amounts.len(), self.route.len());
            return Err(format!("must give one amount to refill for each leg of the route: {legs}, not {given}"));
        }
        for (room, &amount) in self.rooms.iter().zip(amounts).filter(|&(_, &amount)| amount != 0.0) {
            let Some(cost) = self.prices.refill(amount) else {
                return Err("refilled a channel, but there are no refills without costs.refill_rate".into());
            };
            let back = room.side.opposite();
            let held = self.funded.balances.holds(back);
            // A policy's own rounding is no fault, here or in a payment.
            if !(0.0..=held + DUST * room.purse.capacity()).contains(&amount) {
                let ([from, to], [amount, held]) = (self.names_of(back), [amount, held].map(readable));
                return Err(format!("refilled {amount} from \"{from}\" to \"{to}\", but can move from 0 to {held}"));
            }
            self.funded.balances.pay(back, amount);
            self.spent.refills += cost;
            self.recorder.transfer(&[back], amount, Some(cost));
        }
        Ok(())
    }

    fn carry(&mut self, payment: &Payment, refills: &[f64]) -> Result<Fate, String> {
        for &Room { side, purse } in &self.rooms {
            let held = self.funded.balances.holds(side);
            if payment.amount > held + DUST * purse.capacity() {
                let ([payer, payee], [amount, held]) = (self.names_of(side), [payment.amount, held].map(readable));
                return Err(format!(
                    "overdrew a channel: it accepted {amount}, but \"{payer}\" holds {held} towards \"{payee}\""
                ));
            }
            self.funded.balances.pay(side, payment.amount);
        }
        Ok(if refills.iter().any(|&amount| amount != 0.0) { Fate::Refilled } else { Fate::Fitted })
    }

    fn names_of(&self, side: Side) -> [&str; 2] {
        self.funded.tree.network().names_of(side, self.names)
    }
}
