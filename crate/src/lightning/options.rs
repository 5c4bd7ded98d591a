//! What the reader of a study may choose: the moment and the amount.

use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::Offset;
use serde::Deserialize;

use super::LightningError;

/// The paper prices every channel for a payment of this many millisatoshis.
const PAPERS_AMOUNT: f64 = 100.0;
const LARGEST_AMOUNT: f64 = 1e15;
/// Fewer digits are a year, or a date without its dashes.
const UNIX_TIME_DIGITS: usize = 9;

/// How to study a network. The default is the paper's amount, at the newest moment.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct LightningOptions {
    /// For gossip, the moment to study: `2023-09-24` (midnight UTC), `2023-09-24T12:00Z` or Unix seconds.
    pub at: Option<String>,
    /// The payment that channels are priced for, in millisatoshis; 100 by default.
    pub amount: Option<f64>,
}

impl LightningOptions {
    /// In Unix seconds.
    pub(super) fn moment(&self) -> Result<Option<i64>, LightningError> {
        let refusal = |text: &str| {
            let forms = "a date such as 2023-09-24, a time such as 2023-09-24T12:00Z, or Unix seconds";
            LightningError::Option(format!("the moment must be {forms}, not \"{text}\" (option `at`)"))
        };
        self.at.as_deref().map(|text| unix_seconds(text.trim()).ok_or_else(|| refusal(text))).transpose()
    }

    pub(super) fn millisatoshis(&self) -> Result<f64, LightningError> {
        match self.amount.unwrap_or(PAPERS_AMOUNT) {
            amount if (1.0..=LARGEST_AMOUNT).contains(&amount) => Ok(amount),
            _ => Err(LightningError::Option(format!(
                "the amount must be from 1 to {LARGEST_AMOUNT:e} millisatoshis (option `amount`)"
            ))),
        }
    }
}

fn unix_seconds(text: &str) -> Option<i64> {
    if text.len() >= UNIX_TIME_DIGITS && text.bytes().all(|byte| byte.is_ascii_digit()) {
        return text.parse::<u32>().ok().map(i64::from);
    }
    let in_utc = || Offset::UTC.to_timestamp(text.parse::<DateTime>().ok()?).ok();
    text.parse::<Timestamp>().ok().or_else(in_utc).map(Timestamp::as_second)
}

/// A moment as the option `at` takes it, such as `2023-09-24T12:00:00Z`.
pub(super) fn written(seconds: i64) -> String {
    Timestamp::from_second(seconds).map_or_else(|_| seconds.to_string(), |moment| moment.to_string())
}
