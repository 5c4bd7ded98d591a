use serde::{Deserialize, Serialize};

use super::{Payment, ScenarioError, Traffic, limits, net_ranges, parsed};

/// The prices that a plan was made under.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Costs {
    /// Of opening one channel: the paper's k.
    pub channel: f64,
    /// Of locking one unit for the whole period. The paper fixes it at 1.
    pub capital: f64,
    /// Of each unit rejected: the paper's f. Under own fees it is only their mean rate, and prices nothing.
    pub fee_rate: f64,
    /// Of each payment rejected: the paper's m.
    pub fee_base: f64,
    /// Whether rejecting a payment loses its own fee.
    #[serde(skip)]
    pub(crate) own_fees: bool,
    /// Whether a channel is opened, and paid for, only if an accepted payment crosses it.
    #[serde(skip)]
    pub(crate) optional_channels: bool,
}

impl Costs {
    /// The paper's model: one fee schedule, and every channel opened.
    pub(crate) const fn new(channel: f64, capital: f64, fee_rate: f64, fee_base: f64) -> Self {
        Self { channel, capital, fee_rate, fee_base, own_fees: false, optional_channels: false }
    }

    pub(crate) fn rejection(&self, payment: &Payment) -> f64 {
        if self.own_fees { payment.fee } else { self.fee_rate * payment.amount + self.fee_base }
    }

    /// What rejecting those that are not `accepted` costs.
    pub(crate) fn lost(&self, payments: &[Payment], accepted: &[bool]) -> f64 {
        let rejected = payments.iter().zip(accepted).filter(|&(_, &accepted)| !accepted);
        rejected.map(|(payment, _)| self.rejection(payment)).sum()
    }

    /// What a plan saves by leaving one channel unused.
    pub(crate) fn opening(&self) -> f64 {
        if self.optional_channels { self.channel } else { 0.0 }
    }

    /// What every plan for so many parties pays for channels, whatever it decides.
    pub(crate) fn of_joining(&self, parties: usize) -> f64 {
        (self.channel - self.opening()) * parties.saturating_sub(1) as f64
    }

    /// For a channel that pays this share of the price of capital.
    pub(crate) fn weighted(self, weight: f64) -> Self {
        Self { capital: self.capital * weight, ..self }
    }

    /// What a channel whose balance ranges this far costs, beyond what an unused one does.
    pub(crate) fn of_range(&self, range: f64) -> f64 {
        self.capital * range + if range > 0.0 { self.opening() } else { 0.0 }
    }
}

/// The prices that a scenario sets. Those left out are scaled to its payments.
///
/// Payments that have their own fees are priced by those, unless `fee_rate` or `fee_base` is set. Nothing is scaled
/// then: a channel is free by default, and capital costs 1% a year where there are times.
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
    /// The yearly cost of locking one unit, in place of `capital`. It needs payments with times.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interest: Option<f64>,
    /// For how long a channel pays that interest. By default it is the whole period.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interest_over: Option<InterestOver>,
    /// See [`Costs::fee_rate`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fee_rate: Option<f64>,
    /// See [`Costs::fee_base`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fee_base: Option<f64>,
    /// In a backtest: of each unit moved from one end of a channel to the other. Without it there are no refills.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refill_rate: Option<f64>,
    /// In a backtest: of each such move.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refill_base: Option<f64>,
    /// Marks prices that were scaled to the payments and then fixed, so that they are not taken for money.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub invented: bool,
}

/// For how long a channel pays interest on its funds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum InterestOver {
    /// From the first of all payments to the last.
    Period,
    /// From the first payment that crosses it to the last, accepted or not. That counts as at least 30 days, or as
    /// the whole period if that is shorter.
    Use,
}

/// What rejecting everything costs in rate and in base fees, as shares of accepting everything.
/// Together they make the two about equally dear, so that the best plan lies between them.
/// Links rely on these, so they are frozen for format version 1.
const RATE_SHARE: f64 = 0.8;
const BASE_SHARE: f64 = 0.2;
const DEFAULT_INTEREST: f64 = 0.01;

impl CostSettings {
    fn named(&self) -> [(&'static str, Option<f64>); 7] {
        [
            ("costs.channel", self.channel),
            ("costs.capital", self.capital),
            ("costs.interest", self.interest),
            ("costs.fee_rate", self.fee_rate),
            ("costs.fee_base", self.fee_base),
            ("costs.refill_rate", self.refill_rate),
            ("costs.refill_base", self.refill_base),
        ]
    }

    pub(crate) fn is_unset(&self) -> bool {
        *self == Self::default()
    }

    pub(crate) fn takes_own_fees(&self, traffic: &Traffic) -> bool {
        traffic.has_fees && self.fee_rate.is_none() && self.fee_base.is_none()
    }

    /// The yearly rate that prices capital, if one does.
    pub(crate) fn interest_on(&self, traffic: &Traffic) -> Option<f64> {
        let by_default = self.takes_own_fees(traffic) && self.capital.is_none() && traffic.times.is_some();
        self.interest.or(by_default.then_some(DEFAULT_INTEREST))
    }

    /// For how long a channel pays that rate, if there is one.
    pub(crate) fn interest_time(&self, traffic: &Traffic) -> Option<InterestOver> {
        self.interest_on(traffic).map(|_| self.interest_over.unwrap_or(InterestOver::Period))
    }

    /// Whether any price is made up to suit the payments.
    pub(crate) fn invents(&self, traffic: &Traffic) -> bool {
        let has_capital = self.capital.or(self.interest_on(traffic)).is_some();
        let has_others = [self.channel, self.fee_rate, self.fee_base].iter().all(Option::is_some);
        self.invented || !has_capital || !(has_others || self.takes_own_fees(traffic))
    }

    pub(crate) fn check(&self) -> Result<(), ScenarioError> {
        if self.interest.is_some() && self.capital.is_some() {
            let expected = "left out when costs.capital is given, since both price the funds".into();
            return Err(ScenarioError::Setting { name: "costs.interest", expected });
        }
        self.named().into_iter().try_for_each(|(name, cost)| {
            ScenarioError::unless_within(name, cost.unwrap_or(0.0), 0.0, limits::LARGEST_NUMBER)
        })
    }

    pub(crate) fn check_against(&self, traffic: &Traffic) -> Result<(), ScenarioError> {
        if self.interest.is_some() && traffic.times.is_none() && !traffic.payments.is_empty() {
            let expected = "used with payments that have times, and these have none; set costs.capital instead".into();
            return Err(ScenarioError::Setting { name: "costs.interest", expected });
        }
        Ok(())
    }

    /// `connected` is the scenario's setting.
    pub(crate) fn resolve(&self, traffic: &Traffic, connected: Option<bool>) -> Costs {
        let accrued = self.interest_on(traffic).map(|interest| interest * traffic.years().unwrap_or(0.0));
        let capital = accrued.or(self.capital).unwrap_or(1.0).min(limits::LARGEST_NUMBER);
        let own_fees = self.takes_own_fees(traffic);
        let costs = if own_fees {
            let sum = |of: fn(&Payment) -> f64| traffic.payments.iter().map(of).sum::<f64>();
            let mean_rate = (sum(|payment| payment.fee) / sum(|payment| payment.amount)).min(limits::LARGEST_NUMBER);
            Costs::new(self.channel.unwrap_or(0.0), capital, mean_rate, 0.0)
        } else {
            self.scaled_to(traffic, capital)
        };
        Costs { own_fees, optional_channels: !connected.unwrap_or(!own_fees), ..costs }
    }

    fn scaled_to(&self, traffic: &Traffic, capital: f64) -> Costs {
        let ranges = net_ranges(traffic);
        let star = ranges.iter().sum::<f64>() - ranges.iter().copied().fold(0.0, f64::max);
        let mut amounts: Vec<f64> = traffic.payments.iter().map(|payment| payment.amount).collect();
        let (count, volume) = (amounts.len(), amounts.iter().sum::<f64>());
        let median = if count == 0 { 0.0 } else { *amounts.select_nth_unstable_by(count / 2, f64::total_cmp).1 };
        let scaled = |cost: f64| if count == 0 { 0.0 } else { two_digits(capital * cost).min(limits::LARGEST_NUMBER) };
        Costs::new(
            self.channel.unwrap_or_else(|| scaled(median / 2.0)),
            capital,
            self.fee_rate.unwrap_or_else(|| scaled(RATE_SHARE * star / volume)),
            self.fee_base.unwrap_or_else(|| scaled(BASE_SHARE * star / count as f64)),
        )
    }
}

impl From<Costs> for CostSettings {
    fn from(costs: Costs) -> Self {
        let unless_own = |price: f64| (!costs.own_fees).then_some(price);
        Self {
            channel: Some(costs.channel),
            capital: Some(costs.capital),
            fee_rate: unless_own(costs.fee_rate),
            fee_base: unless_own(costs.fee_base),
            ..Self::default()
        }
    }
}

/// Rounds to two significant digits, by way of text so that the result prints as two.
pub(crate) fn two_digits(number: f64) -> f64 {
    parsed(&format!("{number:.1e}")).unwrap_or(number)
}
