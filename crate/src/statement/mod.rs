//! Payments as accounts: what carrying them all earned and needed, what a plan would have, and both for each channel.

mod books;
mod carried;
mod channels;
mod rates;
#[cfg(test)]
mod tests;

use books::Books;
pub use carried::Carried;
pub use channels::{ChannelAccount, LeftOut, LeftOutReason};
#[cfg(any(test, feature = "wasm-analysis"))]
pub(crate) use rates::rate_curve;
use serde::Serialize;

use crate::model::{Funding, InterestOver, Problem, Scenario, ScenarioError, Tree};
use crate::prepared::Prepared;
use crate::solution::Solution;
use crate::solve::solve_prepared;

/// What carrying every payment earned and cost, beside a plan. That is hindsight: the plan knows every payment.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Statement {
    /// Whether the tree is a star whose centre neither pays nor is paid: a routing node, at end `b` of each channel.
    pub node: bool,
    /// Whether any price is invented, so that the fees, the costs and the rates are not money.
    pub costs_chosen: bool,
    /// From the first payment to the last, if they have times.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub years: Option<f64>,
    /// The yearly rate that prices the funds, if one does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interest: Option<f64>,
    /// For how long a channel pays that rate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interest_over: Option<InterestOver>,
    /// The [`Carried::yearly_yield`] of all channels together.
    #[serde(rename = "yield", skip_serializing_if = "Option::is_none")]
    pub yearly_yield: Option<f64>,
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
    /// Each channel's funds times the years that it pays for them, added up. Absent without times.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fund_years: Option<f64>,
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
    Statement::planned(&Prepared::new(scenario.clone())?).map(|(statement, _)| statement)
}

impl Statement {
    /// With the solution that it is for.
    pub(crate) fn planned(prepared: &Prepared) -> Result<(Self, Solution), ScenarioError> {
        prepared.require_tree("a statement")?;
        let solution = solve_prepared(prepared, false, &mut |_| {})?;
        Ok((Self::of(prepared, &solution.tree, &solution.accepted), solution))
    }

    pub(crate) fn of(prepared: &Prepared, tree: &Tree, accepted: &[bool]) -> Self {
        let (problem, years) = (prepared.on(tree), prepared.traffic.years());
        let [plan, carry_all] = [accepted, &vec![true; accepted.len()]].map(|accepted| Books::of(&problem, accepted));
        let carried = carried::by_channel(&carry_all, prepared.traffic.times.as_deref().zip(years));
        Self {
            node: tree.is_routing_node(problem.payments),
            costs_chosen: prepared.settings.costs.invents(&prepared.traffic),
            years,
            interest: prepared.interest(),
            interest_over: prepared.interest_over(),
            yearly_yield: carried::yearly_yield(&carried),
            plan: Account::of(&problem, &plan.funding, accepted, years),
            carry_all: Account::of(&problem, &carry_all.funding, &carry_all.record.accepted, years),
            channels: channels::accounts(&problem, &prepared.traffic.names, &plan, years, carried),
        }
    }
}

impl Account {
    fn of(problem: &Problem, funding: &Funding, accepted: &[bool], years: Option<f64>) -> Self {
        let carried = || problem.payments.iter().zip(accepted).filter(|&(_, &accepted)| accepted);
        let fees = total(carried().map(|(payment, _)| problem.costs.rejection(payment)));
        let funds_a = total(funding.flows.iter().map(|running| running.high));
        let funds_b = total(funding.flows.iter().map(|running| -running.low));
        let fund_years = years.map(|years| years * problem.weighted_funds(&funding.flows));
        let (funds, opening, locking) = (funds_a + funds_b, funding.cost.channels, funding.cost.capacity);
        Self {
            channels: funding.flows.iter().filter(|&&flow| problem.opens(flow)).count(),
            payments: carried().count(),
            volume: total(carried().map(|(payment, _)| payment.amount)),
            fees,
            funds,
            funds_a,
            funds_b,
            fund_years,
            opening,
            locking,
            left: fees - opening - locking,
            break_even: yearly_rate(fees - opening, fund_years).filter(|&rate| rate >= 0.0),
        }
    }
}

/// Unlike `sum`, it gives 0 for nothing, and not -0.
fn total(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(0.0, |total, value| total + value)
}

fn yearly_rate(gain: f64, fund_years: Option<f64>) -> Option<f64> {
    Some(gain / fund_years?).filter(|rate| rate.is_finite())
}
