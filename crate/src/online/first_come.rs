//! Any funded network, played with no foresight: each payment is accepted if it fits.

use serde::{Deserialize, Serialize};

use crate::loops::{check_length, given_network, solve_any};
use crate::model::{
    Balances, Carrier, Cost, Given, Network, Payment, Record, Recorder, Routing, Scenario, ScenarioError, Side,
};
use crate::prepared::Prepared;

/// The success rate is given for at most so many stretches of the payments.
const STRETCHES: usize = 50;

/// What came of each payment, without foresight.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FirstCome {
    /// For each payment, whether it fitted.
    pub accepted: Vec<bool>,
    /// For each payment: its routes, which can be followed in this order. One that is rejected has none.
    pub routes: Vec<Vec<Route>>,
    /// Of the channels, their funds and the rejected payments.
    pub cost: Cost,
    /// Whether any price is invented, so that the costs are not money.
    pub costs_chosen: bool,
    /// Whether the funds are those of a plan, which knew these payments, since the scenario gives none.
    pub planned: bool,
    /// The success rate over time, in at most 50 stretches of nearly equal numbers of payments.
    pub success: Vec<Stretch>,
}

/// A payment, or a part of one, on its way.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Route {
    /// The parties, from the payer to the payee.
    pub path: Vec<String>,
    /// How much takes it.
    pub amount: f64,
}

/// Some payments in a row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Stretch {
    /// How many payments have come by its end.
    pub until: usize,
    /// The share of its own that fitted.
    pub rate: f64,
    /// The share of all so far.
    pub so_far: f64,
}

/// Plays a scenario's payments on its given balances, or else on its plan's, and accepts each that fits.
///
/// ```
/// use doublestar::{Routing, Scenario, run};
///
/// let scenario = Scenario::from_json(
///     r#"{"topology": {"channels": [["a", "b", 4, 0], ["a", "c", 3, 0], ["c", "b", 3, 0]]},
///         "transactions": [{"from": "a", "to": "b", "amount": 5}]}"#,
/// )?;
/// assert_eq!(run(&scenario, Routing::Single)?.accepted, [false]);
/// assert_eq!(run(&scenario, Routing::Split)?.routes[0][1].path, ["a", "c", "b"]);
/// # Ok::<(), doublestar::ScenarioError>(())
/// ```
pub fn run(scenario: &Scenario, routing: Routing) -> Result<FirstCome, ScenarioError> {
    let prepared = Prepared::new(scenario.clone())?;
    let (mut result, record) = FirstCome::without_routes(&prepared, routing)?;
    result.routes = vec![Vec::new(); record.accepted.len()];
    for (payment, route, amount) in record.parts(&prepared.traffic.payments) {
        let path = stops(&record.network, route).map(|party| prepared.traffic.names[party].clone()).collect();
        result.routes[payment].push(Route { path, amount });
    }
    Ok(result)
}

impl FirstCome {
    /// The routes are left in the record.
    pub(crate) fn without_routes(prepared: &Prepared, routing: Routing) -> Result<(Self, Record), ScenarioError> {
        let (payments, costs) = (&prepared.traffic.payments, prepared.costs());
        let (network, balances, funding, planned) = match given_network(prepared) {
            Some(Given { network, balances: Some(balances) }) => {
                prepared.require_one_price()?;
                check_length(&network, payments)?;
                let funding =
                    Cost::new(costs.channel * network.ends().len() as f64, costs.capital * balances.locked(), 0.0);
                (network, balances, funding, false)
            }
            _ => {
                let plan = solve_any(prepared, &mut |_, _| {})?.candidate;
                (plan.network, plan.balances, plan.cost, true)
            }
        };
        let record = played(&network, &balances, payments, routing);
        let cost = Cost::new(funding.channels, funding.capacity, costs.lost(payments, &record.accepted));
        let (accepted, costs_chosen) = (record.accepted.clone(), prepared.settings.costs.invents(&prepared.traffic));
        Ok((Self { success: success(&accepted), accepted, routes: Vec::new(), cost, costs_chosen, planned }, record))
    }
}

pub(super) fn played(network: &Network, balances: &Balances, payments: &[Payment], routing: Routing) -> Record {
    let (mut carrier, mut recorder) =
        (Carrier::new(network, balances.clone()), Recorder::new(network.clone(), balances.clone()));
    for payment in payments {
        let fits = carrier.pay(payment, routing);
        carrier.record(&mut recorder, fits);
    }
    recorder.record
}

/// The parties on a route.
pub(crate) fn stops(network: &Network, route: &[Side]) -> impl Iterator<Item = usize> {
    let payer = route.first().map(|&side| network.parties_of(side)[0]);
    payer.into_iter().chain(route.iter().map(|&side| network.parties_of(side)[1]))
}

fn success(accepted: &[bool]) -> Vec<Stretch> {
    let (count, mut from, mut fitted) = (STRETCHES.min(accepted.len()), 0, 0);
    let stretch = |number: usize| {
        let until = number * accepted.len() / count;
        let own = &accepted[std::mem::replace(&mut from, until)..until];
        let fits = own.iter().filter(|&&fits| fits).count();
        fitted += fits;
        Stretch { until, rate: fits as f64 / own.len() as f64, so_far: fitted as f64 / until as f64 }
    };
    (1..=count).map(stretch).collect()
}
