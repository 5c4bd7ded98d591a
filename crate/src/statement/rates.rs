//! The result against the rate of interest.
//!
//! What fixed decisions leave is a straight line in the rate. So a plan found for one rate serves at all others,
//! and the curve is the upper envelope of every plan that was found.

use serde::Serialize;

use super::Account;
use crate::model::{Costs, Problem, Tree, limits, parsed};
use crate::prepared::Prepared;
use crate::solve::draft;

/// Rates are these multiples of a power of ten.
const ROUND_RATES: [f64; 3] = [1.0, 2.0, 5.0];
/// The curve reaches this factor beyond the rates of note on either side.
const MARGIN: f64 = 8.0;
const MOST_RATES: usize = 12;

/// The best plan that was found for one rate.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct RatePoint {
    pub interest: f64,
    pub left: f64,
    pub channels: usize,
    pub funds: f64,
    /// See `Account`. What is left falls by so much for each unit of the rate.
    pub fund_years: f64,
}

/// Empty unless the payments span some time. Tells `progress` how much is done, from 0 to 1.
pub(crate) fn rate_curve(
    prepared: &Prepared,
    tree: &Tree,
    accepted: &[bool],
    progress: &mut dyn FnMut(f64),
) -> Vec<RatePoint> {
    let Some(years) = prepared.traffic.years().filter(|&years| years > 0.0) else { return Vec::new() };
    let problem = prepared.on(tree);
    let account = |accepted: &[bool]| Account::of(&problem, &problem.replay(accepted), accepted, Some(years));
    let mut accounts = vec![account(accepted), account(&vec![true; accepted.len()])];
    let own = prepared.interest().unwrap_or(problem.costs.capital / years);
    let rates = rates_around(own, accounts.iter().filter_map(|account| account.break_even));
    for (done, rate) in rates.iter().enumerate() {
        let costs = Costs { capital: (rate * years).min(limits::LARGEST_NUMBER), ..problem.costs };
        accounts.push(account(&draft(&Problem { costs, ..problem })));
        progress((done + 1) as f64 / rates.len() as f64);
    }
    let best_at = |interest: f64| {
        let points = accounts.iter().map(|&Account { fees, opening, channels, funds, fund_years, .. }| {
            let fund_years = fund_years.unwrap_or(0.0);
            RatePoint { interest, left: fees - opening - interest * fund_years, channels, funds, fund_years }
        });
        // A tie goes to the scenario's own plan.
        points.reduce(|best, next| if next.left > best.left { next } else { best })
    };
    rates.into_iter().filter_map(best_at).collect()
}

/// Round rates, rising, from well below the rates of note to well above them. `own` is among them unless it is 0.
fn rates_around(own: f64, others: impl Iterator<Item = f64>) -> Vec<f64> {
    let noted: Vec<f64> = others.chain([own]).filter(|&rate| rate > 0.0).collect();
    let lowest = noted.iter().copied().reduce(f64::min).unwrap_or(0.01) / MARGIN;
    let highest = noted.iter().copied().reduce(f64::max).unwrap_or(0.01) * MARGIN;
    let decades = libm::log10(lowest).floor().max(-300.0) as i32..=libm::log10(highest).floor().min(300.0) as i32;
    let round = decades.flat_map(|decade| ROUND_RATES.map(|digit| parsed(&format!("{digit}e{decade}")).unwrap_or(0.0)));
    let round: Vec<f64> = round.filter(|rate| (lowest..=highest).contains(rate)).collect();
    let mut rates: Vec<f64> = round.iter().copied().step_by(round.len().div_ceil(MOST_RATES).max(1)).collect();
    rates.extend((own > 0.0).then_some(own));
    rates.sort_by(f64::total_cmp);
    rates.dedup();
    rates
}
