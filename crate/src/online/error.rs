use crate::model::ScenarioError;

/// Why a backtest cannot be run, or stopped. Payments and periods are numbered from 1, and period 1 is the history.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum BacktestError {
    /// The payments cannot be cut into such periods.
    #[error("{0}")]
    Period(String),
    /// The policy failed to choose funds, or chose some that the rules forbid.
    #[error("before period {period}, the policy {fault}")]
    Funds {
        /// The period that was to be funded.
        period: usize,
        /// What the policy did.
        fault: String,
    },
    /// The policy failed to decide, or broke a rule.
    #[error("at payment {number}, the policy {fault}")]
    Decision {
        /// The payment's position.
        number: usize,
        /// What the policy did.
        fault: String,
    },
    /// The scenario itself is refused.
    #[error(transparent)]
    Scenario(#[from] ScenarioError),
}
