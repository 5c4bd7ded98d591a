//! Payments on any network: whole on one route, or split over several by augmenting paths.
//!
//! A payment that may split fits exactly when a flow of its amount exists, whatever routes earlier ones took.

use serde::{Deserialize, Serialize};

use super::router::Stuck;
use super::tolerance::{DUST, ROUNDING};
use super::{Balances, Network, Payment, Purse, Recorder, Router, Side, lesser};

/// How a payment finds its way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Routing {
    /// One route with the fewest hops that can carry all of it.
    Single,
    /// That route if there is one, and otherwise several.
    #[default]
    Split,
}

pub(crate) struct Carrier<'a> {
    pub router: Router<'a>,
    pub balances: Balances,
    /// Of the last payment: the sides of its routes, each with its purse as it was before.
    moved: Vec<(Side, Purse)>,
    /// Where each of those routes ends, and its amount.
    parts: Vec<(usize, f64)>,
}

impl<'a> Carrier<'a> {
    pub fn new(network: &'a Network, balances: Balances) -> Self {
        Self { router: Router::new(network), balances, moved: Vec::new(), parts: Vec::new() }
    }

    /// Whether it fits. If it does not, nothing moves.
    pub fn pay(&mut self, payment: &Payment, routing: Routing) -> bool {
        self.begin();
        let Self { router, balances, moved, parts } = self;
        if let Some(route) = router.route(payment.from, payment.to, |side| balances.fits(side, payment.amount)) {
            send(balances, route, payment.amount, moved, parts);
            return true;
        }
        routing == Routing::Split && self.spread_whole(payment)
    }

    /// Like [`Carrier::pay`] with splitting, but quicker, since it does not look for a single route first.
    pub fn pay_anyhow(&mut self, payment: &Payment) -> bool {
        self.begin();
        self.spread_whole(payment)
    }

    /// Carries a payment whose ends `open` channels join, and adds what it lacks to the opening balances.
    /// `short` hears of each set of parties that ran short.
    pub fn force(&mut self, payment: &Payment, open: &dyn Fn(usize) -> bool, short: &mut dyn FnMut(Stuck)) {
        self.begin();
        let mut left = self.spread(payment, payment.amount, ROUNDING);
        while left > 0.0 {
            let (network, stuck) = (self.router.network, self.router.stuck());
            if left > DUST * payment.amount {
                short(stuck);
            }
            // All that is left must cross the set's border, and it does so where the shortest route would.
            let (parties, end) = (stuck.parties.to_vec(), usize::from(!stuck.payers));
            let route = self.router.route(payment.from, payment.to, |side| open(side.channel()));
            let mut inside = route.into_iter().flatten().filter(|&&side| {
                let [within, beyond] = [end, 1 - end].map(|end| network.parties_of(side)[end] as u32);
                parties.contains(&within) && !parties.contains(&beyond)
            });
            let side = if end == 0 { inside.next_back() } else { inside.next() };
            self.balances.add(*side.expect("open channels join the payment's ends"), left);
            left = self.spread(payment, left, ROUNDING);
        }
    }

    /// Writes down the last payment.
    pub fn record(&self, recorder: &mut Recorder, accepted: bool) {
        let sides: Vec<Side> = self.moved.iter().map(|&(side, _)| side).collect();
        let (mut start, is_split) = (0, self.parts.len() > 1);
        for &(end, amount) in self.parts.iter().filter(|_| is_split) {
            recorder.transfer(&sides[std::mem::replace(&mut start, end)..end], amount, None);
        }
        recorder.payment(&sides[start..], accepted);
    }

    /// Takes back the last payment.
    pub fn undo(&mut self) {
        while let Some((side, purse)) = self.moved.pop() {
            self.balances.0[side.channel()] = purse;
        }
        self.parts.clear();
    }

    /// Forgets the last payment, which can then be neither recorded nor taken back.
    pub fn begin(&mut self) {
        self.moved.clear();
        self.parts.clear();
    }

    fn spread_whole(&mut self, payment: &Payment) -> bool {
        let fits = self.spread(payment, payment.amount, DUST) == 0.0;
        if !fits {
            self.undo();
        }
        fits
    }

    /// Fills one shortest route after another with `left` of a payment, and returns what finds none.
    /// The last may be overdrawn by a share `slack` of the payment.
    pub fn spread(&mut self, payment: &Payment, mut left: f64, slack: f64) -> f64 {
        let Self { router, balances, moved, parts } = self;
        let slack = slack * payment.amount;
        loop {
            let is_usable = |side: Side| balances.holds(side) > ROUNDING * lesser(payment.amount, left);
            let Some(route) = router.route(payment.from, payment.to, is_usable) else { return left };
            if route.iter().all(|&side| balances.fits(side, left - slack)) {
                send(balances, route, left, moved, parts);
                return 0.0;
            }
            let narrowest = route.iter().map(|&side| balances.holds(side)).fold(left, lesser);
            send(balances, route, narrowest, moved, parts);
            left -= narrowest;
        }
    }
}

fn send(
    balances: &mut Balances,
    route: &[Side],
    amount: f64,
    moved: &mut Vec<(Side, Purse)>,
    parts: &mut Vec<(usize, f64)>,
) {
    for &side in route {
        moved.push((side, balances.0[side.channel()]));
        balances.drain(side, amount);
    }
    parts.push((moved.len(), amount));
}
