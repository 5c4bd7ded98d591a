//! The one simulator: payments arrive in order at funded channels, and each decision is checked and priced.

use serde::{Deserialize, Serialize};

use super::balances::Room;
use super::{Balances, Prices};
use crate::model::{DirectedChannel, Payment, readable};

/// A decision may overdraw by this share of the capacity, so that a policy's own rounding is no fault.
const FORGIVEN: f64 = 1e-9;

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
    fn new(channels: f64, capacity: f64, refills: f64, rejection: f64) -> Self {
        Self { channels, capacity, refills, rejection, total: channels + capacity + refills + rejection }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        let sum = |part: fn(&Self) -> f64| part(&self) + part(&other);
        Self::new(sum(|of| of.channels), sum(|of| of.capacity), sum(|of| of.refills), sum(|of| of.rejection))
    }
}

/// What became of a payment, in terms of what could be seen when it arrived.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fate {
    Fitted,
    Refilled,
    NoChannel,
    /// Rejected, and this channel lacked most.
    Short {
        channel: u32,
        balance: f64,
    },
    /// Rejected although it fitted. This channel had the least room.
    Declined {
        channel: u32,
        balance: f64,
    },
}

impl Fate {
    pub fn is_accepted(self) -> bool {
        matches!(self, Self::Fitted | Self::Refilled)
    }
}

/// Funds moved against the way that a payment goes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Refilled {
    /// Counted from the first payment that the simulator saw.
    pub payment: usize,
    pub directed: DirectedChannel,
    pub amount: f64,
    pub cost: f64,
}

pub(crate) struct Simulator<'a> {
    /// Only for the wording of faults.
    names: &'a [String],
    prices: Prices,
    pub balances: Balances,
    pub fates: Vec<Fate>,
    pub refills: Vec<Refilled>,
    spent: BacktestCost,
    route: Vec<Room>,
}

impl<'a> Simulator<'a> {
    /// Starts a period, and pays for its capital and for the channels marked in `changes`.
    pub fn new(names: &'a [String], prices: Prices, balances: Balances, changes: &[bool]) -> Self {
        let (channels, capacity) = balances.outlay(changes, &prices);
        let spent = BacktestCost::new(channels, capacity, 0.0, 0.0);
        Self { names, prices, balances, fates: Vec::new(), refills: Vec::new(), spent, route: Vec::new() }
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

    /// Plays one payment, whose `fee` is what rejecting it loses. `decide` is asked only if open channels could
    /// carry it. A fault completes a sentence about whoever decided.
    pub fn arrive(
        &mut self,
        payment: &Payment,
        decide: impl FnOnce(&[Room]) -> Result<Decision, String>,
    ) -> Result<(), String> {
        self.balances.route(payment, &mut self.route);
        let tightest = self.route.iter().min_by(|a, b| a.balance.total_cmp(&b.balance));
        let fate = match tightest.filter(|_| self.route.iter().all(|room| room.capacity > 0.0)) {
            None => Fate::NoChannel,
            Some(&Room { directed, balance, .. }) => match decide(&self.route)? {
                Decision::Accept => self.carry(payment)?,
                Decision::Refill(amounts) => self.refill(&amounts).and_then(|()| self.carry(payment))?,
                Decision::Reject if self.route.iter().any(|room| room.lacks(payment.amount) > 0.0) => {
                    Fate::Short { channel: directed.channel as u32, balance }
                }
                Decision::Reject => Fate::Declined { channel: directed.channel as u32, balance },
            },
        };
        if !fate.is_accepted() {
            self.spent.rejection += payment.fee;
        }
        self.fates.push(fate);
        Ok(())
    }

    fn refill(&mut self, amounts: &[f64]) -> Result<(), String> {
        if amounts.len() != self.route.len() {
            let (given, legs) = (amounts.len(), self.route.len());
            return Err(format!("must give one amount to refill for each leg of the route: {legs}, not {given}"));
        }
        for (leg, &amount) in amounts.iter().enumerate().filter(|&(_, &amount)| amount != 0.0) {
            let Room { directed, balance, capacity } = self.route[leg];
            let Some(cost) = self.prices.refill(amount) else {
                return Err("refilled a channel, but there are no refills without costs.refill_rate".into());
            };
            if !(0.0..=capacity - balance + FORGIVEN * capacity).contains(&amount) {
                let (payer, payee) = self.parties(directed);
                let [amount, held] = [amount, capacity - balance].map(readable);
                return Err(format!(
                    "refilled {amount} from \"{payee}\" to \"{payer}\", but can move from 0 to {held}"
                ));
            }
            self.balances.shift(directed, -amount);
            self.route[leg].balance += amount;
            self.spent.refills += cost;
            self.refills.push(Refilled { payment: self.fates.len(), directed, amount, cost });
        }
        Ok(())
    }

    fn carry(&mut self, payment: &Payment) -> Result<Fate, String> {
        if let Some(room) = self.route.iter().find(|room| room.lacks(payment.amount) > FORGIVEN * room.capacity) {
            let (payer, payee) = self.parties(room.directed);
            let [amount, held] = [payment.amount, room.balance].map(readable);
            return Err(format!(
                "overdrew a channel: it accepted {amount}, but \"{payer}\" holds {held} towards \"{payee}\""
            ));
        }
        self.route.iter().for_each(|room| self.balances.shift(room.directed, payment.amount));
        let refilled = self.refills.last().is_some_and(|refill| refill.payment == self.fates.len());
        Ok(if refilled { Fate::Refilled } else { Fate::Fitted })
    }

    fn parties(&self, directed: DirectedChannel) -> (&str, &str) {
        let (payer, payee) = self.balances.tree.parties_of(directed);
        (&self.names[payer], &self.names[payee])
    }
}
