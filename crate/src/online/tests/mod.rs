mod bound;
mod faults;
mod first_come;
mod fitted;
mod game;
mod past_only;
mod replay;

use proptest::prelude::*;

use super::*;
use crate::model::{Channel, CostSettings, Topology, Transaction};

const DAY: f64 = 86_400.0;

/// A payment by its parties' numbers, its amount, its fee rate, and the days since the one before.
type Drawn = (usize, usize, f64, f64, f64);

fn payments(parties: usize, count: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Drawn>> {
    let amount = prop_oneof![(1..9).prop_map(f64::from), 0.1..30.0];
    let rate = prop_oneof![1 => Just(0.0), 5 => 0.0..1.5];
    let days = prop_oneof![3 => Just(0.0), 12 => 0.0..0.4, 1 => Just(1.0), 1 => 0.0..7.0];
    let payment = (0..parties, 1..parties, amount, rate, days);
    prop::collection::vec(
        payment.prop_map(move |(from, ahead, a, b, c)| (from, (from + ahead) % parties, a, b, c)),
        count,
    )
}

fn transactions(drawn: &[Drawn], has_fees: bool) -> Vec<Transaction> {
    let mut time = 1.7e9;
    let spell = |&(from, to, amount, rate, days): &Drawn| {
        time += (days * DAY).round();
        let plain = Transaction::new(from.to_string(), to.to_string(), amount);
        Transaction { fee: has_fees.then_some(rate * amount), time: Some(time), ..plain }
    };
    drawn.iter().map(spell).collect()
}

/// Everything but the payments: any topology, and each price given or left to its default.
fn settings(parties: usize) -> impl Strategy<Value = Scenario> {
    let price = |most: f64| prop::option::of(prop_oneof![1 => Just(0.0), 6 => 0.0..most]);
    let costs = (price(3.0), price(2.0), any::<bool>(), price(1.0), price(1.0), price(0.2), price(1.0)).prop_map(
        |(channel, locking, yearly, fee_rate, fee_base, refill_rate, refill_base)| {
            let (capital, interest) = if yearly { (None, locking.map(|rate| 10.0 * rate)) } else { (locking, None) };
            CostSettings {
                channel,
                capital,
                interest,
                interest_over: None,
                fee_rate,
                fee_base,
                refill_rate,
                refill_base,
                invented: false,
            }
        },
    );
    let tree = (1..parties).map(|party| 0..party).collect::<Vec<_>>().prop_map(|parents| {
        let channels = (1..).zip(parents).map(|(party, parent): (usize, _)| (party.to_string(), parent.to_string()));
        Topology::Tree { root: "0".into(), channels: channels.collect() }
    });
    let found = prop::sample::select(vec![Topology::Star, Topology::DoubleStar, Topology::Hierarchy, Topology::Auto]);
    let defaults = prop_oneof![1 => Just(CostSettings::default()), 3 => costs];
    (defaults, prop_oneof![1 => tree, 3 => found], prop::option::of(1..4usize), any::<bool>()).prop_map(
        |(costs, topology, clusters, has_hub)| Scenario {
            costs,
            clusters,
            centre: (has_hub && !matches!(topology, Topology::Tree { .. })).then(|| "hub".into()),
            parties: Vec::from_iter((has_hub && !matches!(topology, Topology::Tree { .. })).then(|| "hub".into())),
            topology,
            effort: Some(0.0),
            ..Scenario::default()
        },
    )
}

fn periods() -> impl Strategy<Value = Period> {
    prop_oneof![(1..25usize).prop_map(Period::Payments), (1..6u32).prop_map(Period::Days)]
}

/// A policy made of two closures.
struct Script<F, D>(F, D);

fn script<F: FnMut(&Past) -> Vec<Channel>, D: FnMut(&Arrival, &[Leg]) -> Decision>(fund: F, decide: D) -> Script<F, D> {
    Script(fund, decide)
}

impl<F: FnMut(&Past) -> Vec<Channel>, D: FnMut(&Arrival, &[Leg]) -> Decision> Policy for Script<F, D> {
    fn fund(&mut self, past: &Past) -> Result<Vec<Channel>, PolicyError> {
        Ok(self.0(past))
    }

    fn decide(&mut self, payment: &Arrival, route: &[Leg]) -> Result<Decision, PolicyError> {
        Ok(self.1(payment, route))
    }
}

/// Keeps what is open, and opens the rest of the tree with 15 at each end.
fn keep_or_open(past: &Past) -> Vec<Channel> {
    let funded = |channel: &Channel| match channel.balance_a + channel.balance_b {
        0.0 => Channel::new(&channel.b, &channel.a, 15.0, 15.0),
        _ => channel.clone(),
    };
    past.tree.iter().map(funded).collect()
}

/// Accepts what fits and, if it `refills`, what can be made to.
fn serve(refills: bool) -> impl Fn(&Arrival, &[Leg]) -> Decision {
    move |payment, route| match () {
        _ if route.iter().all(|leg| payment.amount <= leg.balance) => Decision::Accept,
        _ if refills && route.iter().all(|leg| payment.amount <= leg.capacity) => {
            Decision::Refill(route.iter().map(|leg| (payment.amount - leg.balance).max(0.0)).collect())
        }
        _ => Decision::Reject,
    }
}
