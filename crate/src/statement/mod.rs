//! A plan as accounts: what it earns, what its funds cost, and the same for each channel.

mod channels;
mod rates;
#[cfg(test)]
mod tests;

pub use channels::{ChannelAccount, LeftOut, LeftOutReason};
#[cfg(any(test, feature = "wasm"))]
pub(crate) use rates::rate_curve;
use serde::Serialize;

use crate::model::{Network, Scenario, ScenarioError, Tree};
use crate::prepared::Prepared;
use crate::solve::solve_prepared;

/// What a plan would have earned and cost. It is hindsight: the plan knows every payment.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Statement {
    /// Whether the tree is a star whose centre neither pays nor is paid: a routing node, at end `b` of each channel.
    pub node: bool,
    /// From the first payment to the last, if they have times.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub years: Option<f64>,
    /// The yearly rate that prices the funds, if one does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interest: Option<f64>,
    /// Under the plan's decisions.
    pub plan: Account,
    /// If every payment is accepted.
    pub carry_all: Account,
    /// Every channel of the tree, opened or not.
    pub channels: Vec<ChannelAccount>,
}

/// The result of some decisions.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Account {
    /// How many channels are opened.
    pub channels: usize,
    /// How many payments are accepted.
    pub payments: usize,
    /// Their amounts.
    pub volume: f64,
    /// Their fees: what rejecting them would have lost.
    pub fees: f64,
    /// Locked in all channels, at both ends.
    pub funds: f64,
    /// The part at the ends farther from the root.
    pub funds_a: f64,
    /// The part at the ends nearer the root.
    pub funds_b: f64,
    /// The cost of opening the channels.
    pub opening: f64,
    /// The cost of locking the funds.
    pub locking: f64,
    /// The fees less those two costs.
    pub left: f64,
    /// The yearly rate at which nothing would be left. Absent without times or funds, or if it loses even at 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub break_even: Option<f64>,
}

/// Plans a scenario, and draws up the accounts of that plan.
///
/// ```
/// let scenario = doublestar::Scenario::from_json(
///     r#"{"transactions": [{"from": "a", "to": "b", "amount": 1000, "fee": 30, "time": 0},
///                          {"from": "b", "to": "a", "amount": 1000, "fee": 10, "time": 31536000}]}"#,
/// )?;
/// let statement = doublestar::statement(&scenario)?;
/// assert_eq!((statement.plan.left, statement.plan.break_even), (30.0, Some(0.04)));
/// # Ok::<(), doublestar::ScenarioError>(())
/// ```
pub fn statement(scenario: &Scenario) -> Result<Statement, ScenarioError> {
    let prepared = Prepared::new(scenario.clone())?;
    let solution = solve_prepared(&prepared, false, &mut |_| {})?;
    Ok(Statement::of(&prepared, &solution.tree, &solution.accepted))
}

impl Statement {
    pub(crate) fn of(prepared: &Prepared, tree: &Tree, accepted: &[bool]) -> Self {
        let (network, years) = (prepared.on(tree), prepared.traffic.years());
        let is_leaf = |party: usize| tree.depth(party) == 1;
        Self {
            node: !accepted.is_empty()
                && tree.channels().all(is_leaf)
                && network.payments.iter().all(|payment| is_leaf(payment.from) && is_leaf(payment.to)),
            years,
            interest: prepared.interest(),
            plan: Account::of(&network, accepted, years),
            carry_all: Account::of(&network, &vec![true; accepted.len()], years),
            channels: channels::accounts(&network, &prepared.traffic.names, accepted, years),
        }
    }
}

impl Account {
    fn of(network: &Network, accepted: &[bool], years: Option<f64>) -> Self {
        let funding = network.replay(accepted);
        let carried = || network.payments.iter().zip(accepted).filter(|&(_, &accepted)| accepted);
        let fees = total(carried().map(|(payment, _)| network.costs.rejection(payment)));
        let funds_a = total(funding.flows.iter().map(|running| running.high));
        let funds_b = total(funding.flows.iter().map(|running| -running.low));
        let (funds, opening, locking) = (funds_a + funds_b, funding.cost.channels, funding.cost.capacity);
        Self {
            channels: network.tree.channels().filter(|&channel| network.opens(funding.flows[channel])).count(),
            payments: carried().count(),
            volume: total(carried().map(|(payment, _)| payment.amount)),
            fees,
            funds,
            funds_a,
            funds_b,
            opening,
            locking,
            left: fees - opening - locking,
            break_even: yearly_rate(fees - opening, funds, years).filter(|&rate| rate >= 0.0),
        }
    }
}

/// Unlike `sum`, it gives 0 for nothing, and not -0.
fn total(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(0.0, |total, value| total + value)
}

fn yearly_rate(gain: f64, funds: f64, years: Option<f64>) -> Option<f64> {
    Some(gain / (funds * years?)).filter(|rate| rate.is_finite())
}
