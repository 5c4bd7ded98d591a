//! The ways to accept a payment on loops, among which a player chooses.

use serde::Serialize;

use super::{LoopGame, Routed};
use crate::model::{Balances, Carrier, Payment, Recorder, Router, Routing, Side};
use crate::online::Route;
use crate::online::first_come::stops;

const MOST_ROUTES: usize = 3;

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Offer {
    pub routed: Routed,
    pub cost: f64,
}

impl LoopGame<'_> {
    /// A few routes that carry all of it. Where there is none: a split, and a route that rebalancing would open.
    pub(super) fn offers(&self, carrier: &mut Carrier, payment: &Payment) -> Vec<Offer> {
        let (balances, amount) = (carrier.balances.clone(), payment.amount);
        let whole = |route: &[Side], rebalances| Routed { rebalances, routes: vec![self.named(route, amount)] };
        let priced = |routed: Routed| {
            let cost = self.follow(&routed, payment, &mut balances.clone(), None).ok()?;
            Some(Offer { routed, cost })
        };
        let fitting = short_routes(&mut carrier.router, payment, &|side| balances.fits(side, amount));
        if !fitting.is_empty() {
            return fitting.iter().filter_map(|route| priced(whole(route, Vec::new()))).collect();
        }
        let split = self.split(carrier, payment).and_then(priced);
        let wide = short_routes(&mut carrier.router, payment, &|side| balances.0[side.channel()].can_hold(amount));
        let rebalanced = wide.iter().filter_map(|route| {
            priced(whole(route, self.rebalances(&mut carrier.router, balances.clone(), route, amount)?))
        });
        split.into_iter().chain(rebalanced.min_by(|a, b| a.cost.total_cmp(&b.cost))).collect()
    }

    fn split(&self, carrier: &mut Carrier, payment: &Payment) -> Option<Routed> {
        (self.routing == Routing::Split && carrier.pay_anyhow(payment)).then(|| {
            let mut recorder = Recorder::new(Default::default(), Balances::default());
            carrier.record(&mut recorder, true);
            carrier.undo();
            let parts = recorder.record.parts(std::slice::from_ref(payment));
            Routed { rebalances: Vec::new(), routes: parts.map(|(_, route, part)| self.named(route, part)).collect() }
        })
    }

    /// For each side of a route that is short of an amount, a loop that brings it just what it lacks.
    fn rebalances(
        &self,
        router: &mut Router,
        mut balances: Balances,
        route: &[Side],
        amount: f64,
    ) -> Option<Vec<Route>> {
        let mut loops = Vec::new();
        for &short in route {
            if balances.fits(short, amount) {
                continue;
            }
            let ([from, to], lacking) = (self.network.parties_of(short), amount - balances.holds(short));
            // What the payment itself will need stays where it is.
            let spares = |side: Side| balances.fits(side, lacking + if route.contains(&side) { amount } else { 0.0 });
            let round = [router.route(from, to, spares)?, &[short.opposite()]].concat();
            round.iter().for_each(|&side| balances.drain(side, lacking));
            loops.push(self.named(&round, lacking));
        }
        Some(loops)
    }

    fn named(&self, route: &[Side], amount: f64) -> Route {
        let names = &self.prepared.traffic.names;
        Route { path: stops(&self.network, route).map(|party| names[party].clone()).collect(), amount }
    }
}

/// The shortest route over `usable` sides, and the shortest of those that each avoid one of its channels.
fn short_routes(router: &mut Router, payment: &Payment, usable: &dyn Fn(Side) -> bool) -> Vec<Vec<Side>> {
    let mut avoiding = |avoided: Option<Side>| {
        router.route(payment.from, payment.to, |side| Some(side) != avoided && usable(side)).map(<[_]>::to_vec)
    };
    let mut routes: Vec<Vec<Side>> = avoiding(None).into_iter().collect();
    for avoided in routes.first().cloned().unwrap_or_default() {
        let other = avoiding(Some(avoided)).filter(|route| !routes.contains(route));
        routes.extend(other);
    }
    routes.sort_by_key(Vec::len);
    routes.truncate(MOST_ROUTES);
    routes
}
