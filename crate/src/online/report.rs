//! A run by name, beside opening nothing and the bound.

use serde::Serialize;

use super::run::Played;
use super::{BacktestCost, BacktestError, History, NumberedPolicy, Period, Run, Terms, bounds};
use crate::model::Channel;
use crate::prepared::Prepared;

/// The share of a backtest's time that running the policy takes, roughly. The bound takes the rest.
const RUN_SHARE: f64 = 0.7;

/// How a policy did on a scenario's payments, seeing only the past.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Backtest {
    /// The period and the prices.
    #[serde(flatten)]
    pub terms: Terms,
    /// Those after the first, which is history only.
    pub periods: Vec<BacktestPeriod>,
    /// Of all those periods.
    pub cost: BacktestCost,
    /// The cost of opening nothing.
    pub reject_all: f64,
    /// Proven: no run under these rules costs less, even with foresight.
    pub bound: f64,
    /// The channels and funds that the policy would choose after the last payment.
    pub next: Vec<Channel>,
}

/// One period of a backtest.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BacktestPeriod {
    /// The index of its first payment in the scenario.
    pub first: usize,
    /// When a period of days starts, in Unix seconds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start: Option<f64>,
    /// Those that are open, with their opening balances.
    pub channels: Vec<Channel>,
    /// Whether the default policy funded nothing, because its own record said that it would lose.
    pub held_back: bool,
    /// One decision for each of the period's payments.
    pub accepted: Vec<bool>,
    /// In order.
    pub refills: Vec<Refill>,
    /// What the period cost.
    pub cost: BacktestCost,
    /// The cost of opening nothing.
    pub reject_all: f64,
    /// No run costs less in this period. It leaves out the price of channels, which the whole's bound counts.
    pub bound: f64,
}

/// Funds moved from one end of a channel to the other.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Refill {
    /// It happens just before the payment with this index in the scenario.
    pub payment: usize,
    /// The end that gives.
    pub from: String,
    /// The end that gets.
    pub to: String,
    /// How much.
    pub amount: f64,
}

impl Backtest {
    pub(crate) fn of(
        prepared: &Prepared,
        period: Option<Period>,
        policy: &mut dyn NumberedPolicy,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self, BacktestError> {
        let history = History::new(prepared, period)?;
        let run = Run::new(&history, policy, &mut |done| progress(RUN_SHARE * done))?;
        let bounds = bounds(&history, &mut |done| progress(RUN_SHARE + (1.0 - RUN_SHARE) * done))?;
        let periods = history.periods().zip(&run.periods).zip(&bounds);
        let periods: Vec<_> = periods
            .map(|((period, played), bound)| BacktestPeriod::of(&history, period, played, bound.alone))
            .collect();
        Ok(Self {
            cost: run.cost(),
            reject_all: periods.iter().map(|period| period.reject_all).sum(),
            bound: bounds.last().map_or(0.0, |bound| bound.so_far),
            next: run.next.open_channels(&history.traffic.names),
            periods,
            terms: history.terms,
        })
    }
}

impl BacktestPeriod {
    fn of(history: &History, period: usize, played: &Played, bound: f64) -> Self {
        let (names, first) = (&history.traffic.names, history.payments(period).start);
        let record = &played.record;
        let refills = record.transfers.iter().map(|refill| {
            let [from, to] = record.network.names_of(record.route(refill.route)[0], names).map(String::from);
            Refill { payment: first + refill.payment, from, to, amount: refill.amount }
        });
        Self {
            first,
            start: history.start(period),
            channels: record.opening.funded(&record.network, names),
            held_back: played.held_back,
            accepted: record.accepted.clone(),
            refills: refills.collect(),
            cost: played.cost,
            reject_all: history.fees(period),
            bound,
        }
    }
}
