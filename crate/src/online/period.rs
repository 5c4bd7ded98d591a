//! How long a period is, and which lengths suit some payments.

use std::fmt;
use std::str::FromStr;

use serde::{Serialize, Serializer};

use super::BacktestError;
use crate::model::{DAY, Traffic};

const MOST_PERIODS: usize = 10_000;
/// Periods times parties. Every period has a tree over all of them.
const MOST_PARTY_PERIODS: usize = 5_000_000;
/// The usual period is the longest round one that leaves so many periods, the history among them.
const USUAL_PERIODS: f64 = 5.0;
/// Periods of days are usual only where they average so many payments.
const FEWEST_USUAL_PAYMENTS: f64 = 10.0;
const USUAL_DAYS: [u32; 3] = [30, 7, 1];
const ROUND_DAYS: [u32; 7] = [1, 3, 7, 14, 30, 60, 90];
const MOST_PERIODS_OFFERED: f64 = 400.0;

/// How often a policy chooses its funds. As text, it is `1000` or `30d`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Period {
    /// After so many payments.
    Payments(usize),
    /// After so many days. The payments need times.
    Days(u32),
}

impl FromStr for Period {
    type Err = BacktestError;

    fn from_str(text: &str) -> Result<Self, BacktestError> {
        let period = match text.strip_suffix('d') {
            Some(days) => days.parse().map(Self::Days),
            None => text.parse::<u32>().map(|count| Self::Payments(count as usize)),
        };
        period.map_err(|_| {
            BacktestError::Period(format!(
                "a period is a whole number of payments, such as 1000, or of days, such as 30d, not \"{text}\""
            ))
        })
    }
}

impl fmt::Display for Period {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Payments(count) => write!(formatter, "{count}"),
            Self::Days(days) => write!(formatter, "{days}d"),
        }
    }
}

impl Serialize for Period {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Payments(count) => count.serialize(serializer),
            Self::Days(_) => serializer.collect_str(self),
        }
    }
}

impl Period {
    /// When a payment comes, in periods after the first payment. The period must have passed [`Period::check`].
    pub(super) fn moment(self, traffic: &Traffic, payment: usize) -> f64 {
        match (self, &traffic.times) {
            (Self::Days(days), Some(times)) => (times[payment] - times[0]) / (f64::from(days) * DAY),
            (Self::Days(_), None) => 0.0,
            (Self::Payments(count), _) => payment as f64 / count as f64,
        }
    }

    /// How many periods long the traffic is.
    pub(super) fn duration(self, traffic: &Traffic) -> f64 {
        match self {
            Self::Payments(_) => self.moment(traffic, traffic.payments.len()),
            Self::Days(_) => self.moment(traffic, traffic.payments.len() - 1),
        }
    }

    /// How many periods follow the first, if that is a number that can be run.
    pub(super) fn check(self, traffic: &Traffic) -> Result<usize, BacktestError> {
        let refuse = |message: String| Err(BacktestError::Period(message));
        let payments = traffic.payments.len();
        if payments < 2 {
            return refuse(format!("a backtest needs at least 2 payments, and this scenario has {payments}"));
        } else if matches!(self, Self::Payments(0) | Self::Days(0)) {
            return refuse(format!("a period of {self} is too short: the least is 1 payment or 1d"));
        } else if matches!(self, Self::Days(_)) && traffic.times.is_none() {
            let instead = usual_count(traffic);
            return refuse(format!(
                "a period of {self} needs payments with times, and these have none; give a number of payments, such as {instead}"
            ));
        }
        let (periods, most) = (self.moment(traffic, payments - 1) as usize, most_periods(traffic));
        if (1..=most).contains(&periods) {
            return Ok(periods);
        }
        let instead = usual(traffic);
        refuse(match self {
            _ if periods > most => format!(
                "a period of {self} is too short: it makes {periods} periods, and the limit for this scenario is {most}; try {instead}"
            ),
            Self::Payments(_) => format!(
                "a period of {self} leaves nothing to test, as the first period is history only and there are {payments} payments; try {instead}"
            ),
            Self::Days(days) => format!(
                "a period of {self} leaves nothing to test, as the first period is history only and the payments span {:.1} days; try {instead}",
                self.duration(traffic) * f64::from(days)
            ),
        })
    }
}

fn most_periods(traffic: &Traffic) -> usize {
    MOST_PERIODS.min(MOST_PARTY_PERIODS / traffic.names.len().max(1))
}

/// 1, 2, 5, 10 and so on, up to `most`.
fn round_counts(most: usize) -> impl Iterator<Item = usize> {
    (0..8).flat_map(|power| [1, 2, 5].map(|digit| digit * 10usize.pow(power))).take_while(move |&count| count <= most)
}

fn usual_count(traffic: &Traffic) -> Period {
    Period::Payments(round_counts((traffic.payments.len() as f64 / USUAL_PERIODS) as usize).last().unwrap_or(1))
}

/// The period to take when none is given: a month, a week or a day where the times allow, or else a round count.
pub(super) fn usual(traffic: &Traffic) -> Period {
    let most = (most_periods(traffic) as f64).min(traffic.payments.len() as f64 / FEWEST_USUAL_PAYMENTS);
    let suits = |period: &Period| most >= USUAL_PERIODS && (USUAL_PERIODS..=most).contains(&period.duration(traffic));
    USUAL_DAYS.map(Period::Days).into_iter().find(suits).unwrap_or_else(|| usual_count(traffic))
}

/// The usual period, and the round ones worth offering beside it.
pub(crate) fn choices(traffic: &Traffic) -> Result<(Period, Vec<Period>), BacktestError> {
    let usual = usual(traffic);
    usual.check(traffic)?;
    let round = round_counts(traffic.payments.len() / 2).map(Period::Payments).chain(ROUND_DAYS.map(Period::Days));
    let offered = |period: &Period| period.duration(traffic) <= MOST_PERIODS_OFFERED && period.check(traffic).is_ok();
    Ok((usual, round.filter(|period| *period == usual || offered(period)).collect()))
}
