use serde::{Deserialize, Serialize};

use super::{ScenarioError, Traffic, limits, net_ranges};

/// The prices that a plan was made under.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Costs {
    /// Of opening one channel: the paper's k.
    pub channel: f64,
    /// Of locking one unit for the whole period. The paper fixes it at 1.
    pub capital: f64,
    /// Of each unit rejected: the paper's f.
    pub fee_rate: f64,
    /// Of each payment rejected: the paper's m.
    pub fee_base: f64,
}

impl Costs {
    pub(crate) fn rejection(&self, amount: f64) -> f64 {
        self.fee_rate * amount + self.fee_base
    }
}

/// The prices that a scenario sets. Those left out are scaled to its payments.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct CostSettings {
    /// See [`Costs::channel`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub channel: Option<f64>,
    /// See [`Costs::capital`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capital: Option<f64>,
    /// See [`Costs::fee_rate`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fee_rate: Option<f64>,
    /// See [`Costs::fee_base`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fee_base: Option<f64>,
}

/// What rejecting everything costs in rate and in base fees, as shares of accepting everything.
/// Together they make the two about equally dear, so that the best plan lies between them.
/// Links rely on these, so they are frozen for format version 1.
const RATE_SHARE: f64 = 0.8;
const BASE_SHARE: f64 = 0.2;

impl CostSettings {
    fn named(&self) -> [(&'static str, Option<f64>); 4] {
        [
            ("costs.channel", self.channel),
            ("costs.capital", self.capital),
            ("costs.fee_rate", self.fee_rate),
            ("costs.fee_base", self.fee_base),
        ]
    }

    pub(crate) fn is_unset(&self) -> bool {
        *self == Self::default()
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.named().iter().all(|(_, cost)| cost.is_some())
    }

    pub(crate) fn check(&self) -> Result<(), ScenarioError> {
        self.named().into_iter().try_for_each(|(name, cost)| {
            ScenarioError::unless_within(name, cost.unwrap_or(0.0), 0.0, limits::LARGEST_NUMBER)
        })
    }

    pub(crate) fn resolve(&self, traffic: &Traffic) -> Costs {
        let capital = self.capital.unwrap_or(1.0);
        let ranges = net_ranges(traffic);
        let star = ranges.iter().sum::<f64>() - ranges.iter().copied().fold(0.0, f64::max);
        let mut amounts: Vec<f64> = traffic.payments.iter().map(|payment| payment.amount).collect();
        let (count, volume) = (amounts.len(), amounts.iter().sum::<f64>());
        let median = if count == 0 { 0.0 } else { *amounts.select_nth_unstable_by(count / 2, f64::total_cmp).1 };
        let scaled = |cost: f64| if count == 0 { 0.0 } else { two_digits(capital * cost).min(limits::LARGEST_NUMBER) };
        Costs {
            channel: self.channel.unwrap_or_else(|| scaled(median / 2.0)),
            capital,
            fee_rate: self.fee_rate.unwrap_or_else(|| scaled(RATE_SHARE * star / volume)),
            fee_base: self.fee_base.unwrap_or_else(|| scaled(BASE_SHARE * star / count as f64)),
        }
    }
}

impl From<Costs> for CostSettings {
    fn from(Costs { channel, capital, fee_rate, fee_base }: Costs) -> Self {
        Self { channel: Some(channel), capital: Some(capital), fee_rate: Some(fee_rate), fee_base: Some(fee_base) }
    }
}

/// Rounds to two significant digits, by way of text so that the result prints as two.
fn two_digits(number: f64) -> f64 {
    format!("{number:.1e}").parse().unwrap_or(number)
}
