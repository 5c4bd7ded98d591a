//! The record of a run: opening balances, and then what each payment or refill moved.
//!
//! A plan, each period of a backtest and a game all give one, and whatever shows them reads only that.
//! Most payments go whole on a route that others take too, so a payment costs it no more than the number of a route.

use std::collections::HashMap;

use super::{Balances, Network, Payment, Side};

/// Funds that move along a route, other than a whole payment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Transfer {
    /// The one that it serves, counted from the record's first.
    pub payment: usize,
    pub route: u32,
    pub amount: f64,
    /// What it costs, if it is a refill. Otherwise it is one part of a payment that is split.
    pub refill: Option<f64>,
}

/// Why a payment does not fit: some channels that all its routes cross.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Blockage {
    pub payment: usize,
    /// How many of them have funds.
    pub channels: usize,
    /// The sides that it would pay from, or the first few, listed as a route is.
    pub sides: u32,
    /// What those hold together or, if it may not split, the most that one does.
    pub held: f64,
}

/// A blockage lists at most so many sides.
const MOST_LISTED: usize = 64;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Record {
    pub network: Network,
    pub opening: Balances,
    /// Whether channels without funds are open too.
    pub opens_all: bool,
    /// For each payment.
    pub accepted: Vec<bool>,
    /// For each payment: the route that it took whole or, if rejected, would have. Route 0 is empty, and for those
    /// that were split or have none.
    pub routes: Vec<u32>,
    /// In order. Those of a payment come before the payment itself.
    pub transfers: Vec<Transfer>,
    /// In order. Absent where payments did not search for their routes.
    pub blockages: Option<Vec<Blockage>>,
    /// Route r is `sides[starts[r]..starts[r + 1]]`.
    pub starts: Vec<u32>,
    pub sides: Vec<Side>,
}

impl Record {
    pub fn route(&self, route: u32) -> &[Side] {
        &self.sides[self.starts[route as usize] as usize..self.starts[route as usize + 1] as usize]
    }

    pub fn is_open(&self, channel: usize) -> bool {
        self.opens_all || self.opening.is_funded(channel)
    }

    /// In order, each payment's index with a route and the amount that took it, or would have. Refills are left out.
    pub fn parts<'a>(&'a self, payments: &'a [Payment]) -> impl Iterator<Item = (usize, &'a [Side], f64)> {
        let mut transfers = &self.transfers[..];
        payments.iter().zip(&self.routes).enumerate().flat_map(move |(index, (payment, &whole))| {
            let own;
            (own, transfers) = transfers.split_at(transfers.iter().take_while(|it| it.payment == index).count());
            let parts = own.iter().filter(|it| it.refill.is_none()).map(|it| (it.route, it.amount));
            let parts = parts.chain((whole != 0).then_some((whole, payment.amount)));
            parts.map(move |(route, amount)| (index, self.route(route), amount))
        })
    }
}

/// Writes a record, payment by payment.
pub(crate) struct Recorder {
    pub record: Record,
    /// The latest route with a given first and last side.
    known: HashMap<u64, u32>,
}

impl Recorder {
    pub fn new(network: Network, opening: Balances) -> Self {
        Self { record: Record { network, opening, starts: vec![0, 0], ..Record::default() }, known: HashMap::new() }
    }

    /// A refill for the next payment, or a part of it.
    pub fn transfer(&mut self, route: &[Side], amount: f64, refill: Option<f64>) {
        let (payment, route) = (self.record.accepted.len(), self.number(route));
        self.record.transfers.push(Transfer { payment, route, amount, refill });
    }

    /// What stops the next payment.
    pub fn blockage(&mut self, cut: &[Side], held: f64) {
        let (payment, sides) = (self.record.accepted.len(), self.number(&cut[..cut.len().min(MOST_LISTED)]));
        self.record.blockages.get_or_insert_default().push(Blockage { payment, channels: cut.len(), sides, held });
    }

    /// The next payment. Its route is empty if it was split, or has none.
    pub fn payment(&mut self, route: &[Side], accepted: bool) {
        let route = self.number(route);
        self.record.routes.push(route);
        self.record.accepted.push(accepted);
    }

    fn number(&mut self, route: &[Side]) -> u32 {
        let Some((first, last)) = route.first().zip(route.last()) else { return 0 };
        let number = self.known.entry((first.index() as u64) << 32 | last.index() as u64).or_default();
        if self.record.route(*number) != route {
            *number = self.record.starts.len() as u32 - 1;
            self.record.sides.extend_from_slice(route);
            self.record.starts.push(self.record.sides.len() as u32);
        }
        *number
    }
}
