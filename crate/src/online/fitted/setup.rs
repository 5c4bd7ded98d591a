//! How one channel is run: its funds, how far it is refilled, and what it asks of a payment (a bid price).

use crate::model::lesser;
use crate::online::Prices;
use crate::online::balances::{Ends, ROUNDING};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Setup {
    pub funds: Ends,
    /// For payments from each end: the share of the spare capacity that a refill moves beyond what is lacking.
    pub extra: Ends,
    /// What the last unit at an end is worth. The worth falls in a line, to as much below 0 when that end is full.
    pub scarcity: f64,
}

/// A channel's answer to a payment.
#[derive(Clone, Copy)]
pub(super) struct Quote {
    /// The least fee that makes carrying it worth while. It is infinite if it cannot be carried.
    pub price: f64,
    pub refill: f64,
}

impl Setup {
    pub fn capacity(&self) -> f64 {
        self.funds[0] + self.funds[1]
    }

    /// For a payment from an end that holds `balance`.
    #[inline]
    pub fn quote(&self, prices: &Prices, end: usize, balance: f64, amount: f64) -> Quote {
        let capacity = self.capacity();
        let worth = |used: f64| self.scarcity * used * (1.0 - (2.0 * balance - used) / capacity);
        if amount <= balance + ROUNDING * capacity {
            return Quote { price: worth(amount), refill: 0.0 };
        }
        let Some(rate) = prices.refill_rate.filter(|_| amount <= capacity) else {
            return Quote { price: f64::INFINITY, refill: 0.0 };
        };
        let lacking = amount - balance;
        let refill = lacking + self.extra[end] * (capacity - amount);
        // What is moved beyond this payment's needs serves later ones, so they bear their share of its price.
        Quote { price: worth(balance) + rate * lacking + prices.refill_base * lesser(amount / refill, 1.0), refill }
    }
}
