//! Plans on any network. Payments may split over routes, so one fits exactly when no set of parties runs short.
//!
//! Channels, funds and decisions can each be given or chosen. A scenario that the methods for trees can take goes to
//! those, so that this module is where every plan is asked for.

mod anneal;
mod beam;
mod branches;
mod candidate;
mod ceiling;
mod course;
mod cuts;
mod explanation;
mod funder;
mod funding;
mod given;
mod guess;
mod mesh;
mod outlook;
mod passes;
mod proof;
mod rationing;
mod redecided;
mod relaxation;
mod scope;
mod search;
mod simplex;
mod solved;
#[cfg(test)]
mod tests;
mod wiring;
mod work;

pub(crate) use candidate::Candidate;
pub use explanation::{Explanation, Shortage, explain};
pub(crate) use funding::least_funds;
pub(crate) use scope::{check_length, given_network, rooted};
#[cfg(feature = "wasm-loops")]
pub(crate) use solved::Solved;
pub(crate) use solved::solve_any;

use crate::model::{Balances, Carrier, Network, Payment, Plan, Scenario, ScenarioError};
use crate::prepared::Prepared;

/// Hears how much is done, from 0 to 1, and of plans that may be better.
type Listener<'a> = &'a mut dyn FnMut(f64, Option<&Candidate>);

/// Plans a scenario. The same scenario gives the same plan on every machine.
///
/// ```
/// use doublestar::{Scenario, Transaction};
///
/// let mut scenario = Scenario::default();
/// scenario.costs.fee_rate = Some(0.6);
/// scenario.costs.fee_base = Some(0.0);
/// scenario.transactions = vec![
///     Transaction::new("a", "b", 10.0),
///     Transaction::new("b", "a", 10.0),
///     Transaction::new("a", "b", 500.0),
/// ];
/// let plan = doublestar::solve(&scenario)?;
/// assert_eq!(plan.accepted, [true, true, false]);
/// assert!(plan.optimal);
/// # Ok::<(), doublestar::ScenarioError>(())
/// ```
pub fn solve(scenario: &Scenario) -> Result<Plan, ScenarioError> {
    let prepared = Prepared::new(scenario.clone())?;
    Ok(solve_any(&prepared, &mut |_, _| {})?.to_plan(&prepared))
}

/// Whether each payment fits, if all that fit are accepted.
fn first_come(network: &Network, balances: &Balances, payments: &[Payment]) -> Vec<bool> {
    let mut carrier = Carrier::new(network, balances.clone());
    payments.iter().map(|payment| carrier.pay_anyhow(payment)).collect()
}
