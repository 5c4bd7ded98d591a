//! A record, added up for each channel.

use crate::model::{Funding, Problem, Record};

pub(super) struct Books {
    pub funding: Funding,
    pub record: Record,
    pub totals: Vec<Totals>,
}

#[derive(Clone, Default)]
pub(super) struct Totals {
    /// Of the accepted payments: how many, their amounts from each end, and this channel's share of their fees.
    pub payments: usize,
    pub volumes: [f64; 2],
    pub earned: f64,
    /// Of all its payments, accepted or not: their whole fees, the first and the last, and whether any goes farther.
    pub whole_fees: f64,
    pub used: Option<(usize, usize)>,
    pub needs_others: bool,
}

impl Books {
    pub fn of(problem: &Problem, accepted: &[bool]) -> Self {
        let funding = problem.replay(accepted);
        let record = problem.record(accepted, &funding);
        let mut all = vec![Totals::default(); record.network.channels().len()];
        for (index, route, amount) in record.parts(problem.payments) {
            let payment = &problem.payments[index];
            let fee = problem.costs.rejection(payment) * (amount / payment.amount);
            for side in route {
                let totals = &mut all[side.channel()];
                totals.whole_fees += fee;
                totals.used.get_or_insert((index, index)).1 = index;
                totals.needs_others |= route.len() > 1;
                if record.accepted[index] {
                    totals.payments += 1;
                    totals.volumes[side.end()] += amount;
                    totals.earned += fee / route.len() as f64;
                }
            }
        }
        Self { funding, record, totals: all }
    }
}
