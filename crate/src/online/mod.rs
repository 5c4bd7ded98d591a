//! Running a network without foresight: funds are chosen before each period, and payments decided as they arrive.

mod baselines;
mod bound;
mod error;
mod first_come;
mod fitted;
mod funded;
mod game;
mod hindsight;
mod history;
mod period;
mod policy;
mod report;
mod run;
mod simulator;
#[cfg(test)]
mod tests;
mod trees;

#[cfg(feature = "wasm-analysis")]
pub(crate) use baselines::CAP;
pub(crate) use bound::bounds;
pub use error::BacktestError;
#[cfg(feature = "wasm")]
pub(crate) use first_come::stops;
pub use first_come::{FirstCome, Route, Stretch, run};
pub(crate) use funded::Funded;
#[cfg(test)]
pub(crate) use game::Move;
pub(crate) use game::{Game, LoopGame, Play};
#[cfg(feature = "wasm")]
pub(crate) use hindsight::hindsight_of;
pub use hindsight::{HeldOut, Hindsight, Outcome, hindsight};
pub(crate) use history::History;
pub use history::Terms;
pub use period::Period;
#[cfg(any(test, feature = "wasm-analysis"))]
pub(crate) use period::choices;
pub(crate) use policy::ByName;
pub use policy::{Arrival, Leg, Past, Policy, PolicyError, Prices};
pub use report::{Backtest, BacktestPeriod, Refill};
#[cfg(feature = "wasm-analysis")]
pub(crate) use run::Played;
pub(crate) use run::{NumberedPolicy, Run};
pub use simulator::{BacktestCost, Decision};
pub(crate) use simulator::{Fate, Simulator};

use serde::{Deserialize, Serialize};

use crate::model::Scenario;
use crate::prepared::Prepared;

/// A policy that comes with doublestar.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BuiltIn {
    /// Fits funds to past traffic, refills when that pays, and holds back where its own record says it would lose.
    #[default]
    Fitted,
    /// Funds a plan for the last period, and accepts whatever fits.
    LastPlan,
    /// The same funds, but accepts no payment above 80% of a balance on its route.
    Cap,
}

impl BuiltIn {
    pub(crate) const ALL: [Self; 3] = [Self::Fitted, Self::LastPlan, Self::Cap];

    pub(crate) fn numbered(self, effort: f64) -> Box<dyn NumberedPolicy> {
        match self {
            Self::Fitted => Box::new(fitted::Fitted::new(effort)),
            Self::LastPlan => Box::new(baselines::LastPlan(baselines::first_come)),
            Self::Cap => Box::new(baselines::LastPlan(baselines::capped)),
        }
    }
}

/// Runs a built-in policy over a scenario's payments, showing it only the past. Without a `period`, one is chosen.
///
/// ```
/// use doublestar::{BuiltIn, Period, Scenario};
///
/// let scenario = Scenario::from_json(r#"{"generator": {"payments": 400, "clusters": 1}}"#)?;
/// let result = doublestar::backtest(&scenario, Some(Period::Payments(100)), BuiltIn::Fitted)?;
/// assert_eq!(result.periods.len(), 3);
/// assert!(result.bound <= result.cost.total);
/// # Ok::<(), doublestar::BacktestError>(())
/// ```
pub fn backtest(scenario: &Scenario, period: Option<Period>, policy: BuiltIn) -> Result<Backtest, BacktestError> {
    let prepared = Prepared::new(scenario.clone())?;
    Backtest::of(&prepared, period, policy.numbered(prepared.effort()).as_mut(), &mut |_| {})
}

/// Like [`backtest`], for a [`Policy`] of your own.
pub fn backtest_with(
    scenario: &Scenario,
    period: Option<Period>,
    policy: &mut dyn Policy,
) -> Result<Backtest, BacktestError> {
    Backtest::of(&Prepared::new(scenario.clone())?, period, &mut ByName::new(policy), &mut |_| {})
}
