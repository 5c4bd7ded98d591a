//! How one channel is run: its funds, how far it is refilled, and what it asks of a payment.

use crate::model::{Purse, lesser};
use crate::online::Prices;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Setup {
    pub funds: [f64; 2],
    /// For payments from each end: the share of the spare capacity that a refill moves beyond what is lacking.
    pub extra: [f64; 2],
    /// What the last unit at an end is worth. The worth falls in a line, to as much below 0 when that end is full.
    pub scarcity: f64,
}

/// A channel's answer to a payment.
#[derive(Clone, Copy)]
pub(super) struct Quote {
    /// The least fee that makes carrying it worth while. It is infinite if it cannot be carried.
    pub ask: f64,
    pub refill: f64,
}

impl Setup {
    pub fn capacity(&self) -> f64 {
        self.funds[0] + self.funds[1]
    }

    /// For a payment from one end of a purse that started with these funds.
    #[inline]
    pub fn quote(&self, prices: &Prices, purse: Purse, end: usize, amount: f64) -> Quote {
        let (capacity, balance, lacking) = (purse.capacity(), purse.holds(end), purse.lacks(end, amount));
        let worth = |used: f64| self.scarcity * used * (1.0 - (2.0 * balance - used) / capacity);
        if lacking == 0.0 {
            return Quote { ask: worth(amount), refill: 0.0 };
        }
        let Some(rate) = prices.refill_rate.filter(|_| purse.can_hold(amount)) else {
            return Quote { ask: f64::INFINITY, refill: 0.0 };
        };
        let refill = lacking + self.extra[end] * (capacity - amount);
        // What is moved beyond this payment's needs serves later ones, so they bear their share of its price.
        Quote { ask: worth(balance) + rate * lacking + prices.refill_base * lesser(amount / refill, 1.0), refill }
    }
}
