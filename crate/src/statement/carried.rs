//! What happened: every payment carried, and the least funds that this took. No price but the fees plays a part.

use serde::Serialize;

use super::books::{Books, Totals};
use super::yearly_rate;
use crate::model::tolerance::ROUNDING;
use crate::model::{Purse, share_of_period};

/// What a channel carries if every payment is accepted. In and out are as seen from end `b`, which is a routing node's.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Carried {
    /// How many payments.
    pub payments: usize,
    /// The amounts that come from `a` to `b`.
    pub volume_in: f64,
    /// The amounts that go from `b` to `a`.
    pub volume_out: f64,
    /// How far the balance of `b` rises in all. Below 0, the channel drains.
    pub net: f64,
    /// Its share of their fees. A fee is split evenly along its route, so that the shares add up.
    pub fees: f64,
    /// The least that `a` must start with.
    pub funds_a: f64,
    /// The least that `b` must start with.
    pub funds_b: f64,
    /// The time of its first payment, in Unix seconds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first: Option<f64>,
    /// The time of its last.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last: Option<f64>,
    /// Its own time, as [`InterestOver::Use`](crate::InterestOver::Use) counts that.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub years: Option<f64>,
    /// Its fees for each unit of both ends' funds and each of those years.
    #[serde(rename = "yield", skip_serializing_if = "Option::is_none")]
    pub yearly_yield: Option<f64>,
}

/// From the books of accepting everything. `times` come with the years that they span.
pub(super) fn by_channel(books: &Books, times: Option<(&[f64], f64)>) -> Vec<Carried> {
    let carried = |(totals, funds): (&Totals, &Purse)| {
        let &Totals { payments, volumes: [volume_in, volume_out], earned, used, .. } = totals;
        let span = times.zip(used).map(|((times, _), (first, last))| (times[first], times[last]));
        let years = times.filter(|_| used.is_some()).map(|(times, years)| years * share_of_period(times, used));
        let net = volume_in - volume_out;
        Carried {
            payments,
            volume_in,
            volume_out,
            net: if net.abs() > ROUNDING * (volume_in + volume_out) { net } else { 0.0 },
            fees: earned,
            funds_a: funds.holds(0),
            funds_b: funds.holds(1),
            first: span.map(|span| span.0),
            last: span.map(|span| span.1),
            years,
            yearly_yield: yearly_rate(earned, years.map(|years| years * funds.capacity())),
        }
    };
    books.totals.iter().zip(&books.record.opening.0).map(carried).collect()
}

/// The yield of all of them together, each over its own time.
pub(super) fn yearly_yield(channels: &[Carried]) -> Option<f64> {
    let fund_years = channels.iter().filter_map(|it| Some(it.years? * (it.funds_a + it.funds_b))).sum();
    yearly_rate(channels.iter().map(|it| it.fees).sum(), Some(fund_years))
}
