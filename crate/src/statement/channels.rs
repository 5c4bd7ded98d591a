//! Each channel's account, and why one is left out.

use serde::Serialize;

use super::yearly_rate;
use crate::model::{Network, Span};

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
    /// Its fees for each unit locked and each year. Absent without times or funds.
    #[serde(rename = "yield", skip_serializing_if = "Option::is_none")]
    pub yearly_yield: Option<f64>,
    /// Present unless it is open.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub left_out: Option<LeftOut>,
}

/// What an unopened channel would come to if it carried all of its payments.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LeftOut {
    /// What those figures show.
    pub reason: Reason,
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
pub enum Reason {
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

#[derive(Clone, Default)]
struct Tally {
    payments: usize,
    accepted: usize,
    volume: f64,
    earned: f64,
    flow: Span,
    /// Of all its payments, accepted or not.
    whole_fees: f64,
    whole_flow: Span,
    needs_others: bool,
}

pub(super) fn accounts(
    network: &Network,
    names: &[String],
    accepted: &[bool],
    years: Option<f64>,
) -> Vec<ChannelAccount> {
    let tallies = tallies(network, accepted);
    let account = |channel: usize| {
        let tally = &tallies[channel];
        let open = network.opens(tally.flow);
        ChannelAccount {
            a: names[channel].clone(),
            b: names[network.tree.parents()[channel]].clone(),
            open,
            payments: tally.payments,
            accepted: tally.accepted,
            volume: tally.volume,
            fees: tally.earned,
            funds_a: tally.flow.high,
            funds_b: tally.flow.low.abs(),
            yearly_yield: yearly_rate(tally.earned, tally.flow.range(), years),
            left_out: (!open).then(|| left_out(network, tally)),
        }
    };
    network.tree.channels().map(account).collect()
}

fn tallies(network: &Network, accepted: &[bool]) -> Vec<Tally> {
    let mut tallies = vec![Tally::default(); network.tree.parties()];
    for (payment, &accepted) in network.payments.iter().zip(accepted) {
        let (fee, hops) = (network.costs.rejection(payment), network.tree.route(payment).count());
        for hop in network.tree.route(payment) {
            let tally = &mut tallies[hop.channel];
            tally.payments += 1;
            tally.whole_fees += fee;
            tally.whole_flow.add(hop.signed(payment.amount));
            tally.needs_others |= hops > 1;
            if accepted {
                tally.accepted += 1;
                tally.volume += payment.amount;
                tally.earned += fee / hops as f64;
                tally.flow.add(hop.signed(payment.amount));
            }
        }
    }
    tallies
}

fn left_out(network: &Network, tally: &Tally) -> LeftOut {
    let (fees, funds) = (tally.whole_fees, tally.whole_flow.range());
    let cost = network.costs.channel + network.costs.capital * funds;
    let reason = if tally.payments == 0 {
        Reason::NoPayments
    } else if fees == 0.0 {
        Reason::NoFees
    } else if fees < network.costs.channel {
        Reason::Opening
    } else if fees < cost {
        Reason::Funds
    } else if tally.needs_others {
        Reason::OtherChannels
    } else {
        Reason::Rejected
    };
    LeftOut { reason, fees, funds, cost }
}
