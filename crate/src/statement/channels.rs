//! Each channel's account, and why one is left out.

use serde::Serialize;

use super::books::{Books, Totals};
use super::{Carried, yearly_rate};
use crate::model::{Costs, Problem};

/// One channel's part in a plan.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ChannelAccount {
    /// The end farther from the root.
    pub a: String,
    /// The end nearer the root.
    pub b: String,
    /// Whether the plan opens it.
    pub open: bool,
    /// How many payments have it on their route.
    pub payments: usize,
    /// How many of those are accepted.
    pub accepted: usize,
    /// The amounts of the accepted ones.
    pub volume: f64,
    /// Its share of their fees. A fee is split evenly along its route, so that the shares add up.
    pub fees: f64,
    /// What `a` locks.
    pub funds_a: f64,
    /// What `b` locks.
    pub funds_b: f64,
    /// Its fees for each unit locked and each year that it pays for. Absent without times or funds.
    #[serde(rename = "yield", skip_serializing_if = "Option::is_none")]
    pub yearly_yield: Option<f64>,
    /// Present unless it is open.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub left_out: Option<LeftOut>,
    /// Whatever the plan, if every payment is accepted.
    pub carried: Carried,
}

/// What an unopened channel would come to if it carried all of its payments.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LeftOut {
    /// What those figures show.
    pub reason: LeftOutReason,
    /// The whole fees of those payments.
    pub fees: f64,
    /// What this channel alone would lock.
    pub funds: f64,
    /// Of opening it and locking that.
    pub cost: f64,
}

/// Why a channel is not opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LeftOutReason {
    /// No payment would cross it.
    NoPayments,
    /// Its payments pay no fees.
    NoFees,
    /// Their fees do not cover opening it.
    Opening,
    /// Their fees do not cover opening it and locking its funds.
    Funds,
    /// They would, but its payments need other channels too.
    OtherChannels,
    /// They would, and the plan rejects its payments all the same.
    Rejected,
}

pub(super) fn accounts(
    problem: &Problem,
    names: &[String],
    Books { record, totals, .. }: &Books,
    years: Option<f64>,
    carried: Vec<Carried>,
) -> Vec<ChannelAccount> {
    let account = |(channel, (carried, weight)): (usize, (Carried, f64))| {
        let (totals, funds, open) = (&totals[channel], record.opening.0[channel], record.is_open(channel));
        let [a, b] = record.network.ends()[channel].map(|party| names[party].clone());
        ChannelAccount {
            a,
            b,
            open,
            payments: carried.payments,
            accepted: totals.payments,
            volume: totals.volumes[0] + totals.volumes[1],
            fees: totals.earned,
            funds_a: funds.holds(0),
            funds_b: funds.holds(1),
            yearly_yield: yearly_rate(totals.earned, years.map(|years| years * weight * funds.capacity())),
            left_out: (!open).then(|| left_out(problem.costs.weighted(weight), totals, &carried)),
            carried,
        }
    };
    carried.into_iter().zip(problem.weights()).enumerate().map(account).collect()
}

fn left_out(costs: Costs, totals: &Totals, carried: &Carried) -> LeftOut {
    let (fees, funds) = (totals.whole_fees, carried.funds_a + carried.funds_b);
    let cost = costs.channel + costs.capital * funds;
    let reason = if carried.payments == 0 {
        LeftOutReason::NoPayments
    } else if fees == 0.0 {
        LeftOutReason::NoFees
    } else if fees < costs.channel {
        LeftOutReason::Opening
    } else if fees < cost {
        LeftOutReason::Funds
    } else if totals.needs_others {
        LeftOutReason::OtherChannels
    } else {
        LeftOutReason::Rejected
    };
    LeftOut { reason, fees, funds, cost }
}
