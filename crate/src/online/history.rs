//! A scenario cut into periods, and the part of it that was known at any period's start.
//!
//! Nothing that a policy is shown may depend on later payments. So parties are numbered afresh as they become known,
//! and prices that the scenario leaves out are scaled to the first period alone.

use std::ops::Range;

use serde::Serialize;

use super::{BacktestError, Period, Prices, period};
use crate::model::{CostSettings, Costs, DAY, Payment, Scenario, Traffic, Tree, YEAR};
use crate::prepared::Prepared;
use crate::topology::tree_for;

/// What locking a unit costs in a period where the scenario does not say, however many periods are to come.
const INVENTED_CAPITAL: f64 = 1.0;

/// What a backtest ran under.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Terms {
    /// The length of a period.
    pub period: Period,
    /// The prices. `capital` is for the whole scenario, and each period pays its share.
    pub costs: Costs,
    /// Whether any of those is invented: scaled to the first period, since the scenario left it out.
    pub costs_chosen: bool,
    /// Whether rejecting a payment loses its own fee.
    pub own_fees: bool,
    /// The yearly rate that the price of capital comes from, if it comes from one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interest: Option<f64>,
    /// Of each unit refilled. Without it there are no refills.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refill_rate: Option<f64>,
    /// Of each refill.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refill_base: Option<f64>,
    /// Whether only the channels of the scenario's own tree may be opened. If not, any that form no cycle may.
    pub given_tree: bool,
}

pub(crate) struct History {
    pub terms: Terms,
    /// With parties in the order that they became known, and each payment's `fee` what rejecting it loses.
    pub traffic: Traffic,
    /// For each party, its number in the scenario.
    pub numbers: Vec<usize>,
    /// The scenario's own tree, as each party's parent. A parent comes before its children.
    pub given: Option<Vec<usize>>,
    /// How to find a tree where none is given.
    pub settings: Scenario,
    /// For each payment: when it comes, in periods after the first payment.
    moments: Vec<f64>,
    /// For each period and then the end: its first payment, and how many parties are known by then.
    starts: Vec<(usize, usize)>,
    /// In periods.
    duration: f64,
}

/// All that a policy may know when it chooses funds.
#[derive(Clone, Copy)]
pub(crate) struct Known<'a> {
    pub names: &'a [String],
    pub payments: &'a [Payment],
    pub times: Option<&'a [f64]>,
    pub moments: &'a [f64],
    /// How many periods have passed.
    pub now: f64,
    /// Of the period that has just ended: its first payment, and its length, which is 1 but for the very last.
    pub last_start: usize,
    pub last_length: f64,
    pub prices: Prices,
}

impl<'a> Known<'a> {
    /// The first payment that is at most so many periods old.
    pub fn since(&self, periods: f64) -> usize {
        self.moments.partition_point(|&moment| moment < self.now - periods)
    }

    pub fn recent(&self, periods: f64) -> &'a [Payment] {
        &self.payments[self.since(periods)..]
    }
}

impl History {
    pub fn new(prepared: &Prepared, period: Option<Period>) -> Result<Self, BacktestError> {
        let Prepared { settings, traffic } = prepared;
        let period = period.unwrap_or_else(|| period::usual(traffic));
        let later_periods = period.check(traffic)?;
        let moments: Vec<f64> = (0..traffic.payments.len()).map(|index| period.moment(traffic, index)).collect();
        prepared.require_tree("a backtest")?;
        let given = settings.topology.pairs().map(|_| tree_for(prepared)).transpose()?;

        let mut register =
            Register { tree: given.as_ref(), places: vec![None; traffic.names.len()], numbers: Vec::new() };
        if let Some(centre) = prepared.centre()?.filter(|_| given.is_none()) {
            register.place(centre);
        }
        let (mut payments, mut starts) = (Vec::with_capacity(moments.len()), Vec::new());
        for (payment, &moment) in traffic.payments.iter().zip(&moments) {
            starts.resize(moment as usize + 1, (payments.len(), register.numbers.len()));
            payments.push(Payment { from: register.place(payment.from), to: register.place(payment.to), ..*payment });
        }
        starts.resize(later_periods + 2, (payments.len(), register.numbers.len()));
        let numbers = register.numbers.clone();
        let given =
            given.as_ref().map(|tree| numbers.iter().map(|&party| register.place(tree.parents()[party])).collect());
        let names = numbers.iter().map(|&party| traffic.names[party].clone()).collect();
        let mut traffic = Traffic { names, payments, has_fees: traffic.has_fees, times: traffic.times.clone() };

        let terms = terms(prepared, period, &traffic.slice(0..starts[1].0));
        traffic.payments.iter_mut().for_each(|payment| payment.fee = terms.costs.rejection(payment));
        let duration = period.duration(&traffic);
        Ok(Self { terms, traffic, numbers, given, settings: settings.clone(), moments, starts, duration })
    }

    /// The periods that are played. Period 0 is history only.
    pub fn periods(&self) -> Range<usize> {
        1..self.starts.len() - 1
    }

    pub fn payments(&self, period: usize) -> Range<usize> {
        self.starts[period].0..self.starts[period + 1].0
    }

    /// When a period of days starts, in Unix seconds.
    pub fn start(&self, period: usize) -> Option<f64> {
        let Period::Days(days) = self.terms.period else { return None };
        Some(self.traffic.times.as_ref()?[0] + period as f64 * f64::from(days) * DAY)
    }

    /// What opening nothing costs in a period.
    pub fn fees(&self, period: usize) -> f64 {
        self.traffic.payments[self.payments(period)].iter().fold(0.0, |sum, payment| sum + payment.fee)
    }

    fn length(&self, period: usize) -> f64 {
        (self.duration - period as f64).min(1.0)
    }

    /// What a period is charged: the last may be short, and then pays less for capital.
    pub fn prices(&self, period: usize) -> Prices {
        let share = self.length(period) / self.duration;
        let Terms { costs, refill_rate, refill_base, .. } = self.terms;
        let refill_base = refill_base.unwrap_or(0.0);
        Prices { channel: costs.channel, capital: costs.capital * share, refill_rate, refill_base }
    }

    /// What is known as a period starts, or after the last one.
    pub fn known(&self, period: usize) -> Known<'_> {
        let (count, parties) = self.starts[period];
        let times = self.traffic.times.as_ref().map(|times| &times[..count]);
        let Terms { period: length, costs, interest, .. } = self.terms;
        let capital = match interest.zip(times) {
            Some((interest, times)) => expected_capital(interest, length, times),
            None if self.settings.costs.capital.is_none() => INVENTED_CAPITAL,
            None => costs.capital / self.duration,
        };
        Known {
            names: &self.traffic.names[..parties],
            payments: &self.traffic.payments[..count],
            times,
            moments: &self.moments[..count],
            now: self.duration.min(period as f64),
            last_start: self.starts[period - 1].0,
            last_length: self.length(period - 1),
            prices: Prices { capital, ..self.prices(0) },
        }
    }
}

/// Numbers parties as they become known. A given tree makes those above a party known with it.
struct Register<'a> {
    tree: Option<&'a Tree>,
    places: Vec<Option<usize>>,
    numbers: Vec<usize>,
}

impl Register<'_> {
    fn place(&mut self, party: usize) -> usize {
        if let Some(place) = self.places[party] {
            return place;
        }
        if let Some(parent) = self.tree.map(|tree| tree.parents()[party]).filter(|&parent| parent != party) {
            self.place(parent);
        }
        self.numbers.push(party);
        *self.places[party].insert(self.numbers.len() - 1)
    }
}

/// What interest will come to in a period. How long a count of payments takes is guessed from the pace so far.
fn expected_capital(interest: f64, period: Period, times: &[f64]) -> f64 {
    let seconds = match period {
        Period::Days(days) => f64::from(days) * DAY,
        Period::Payments(count) => (times[times.len() - 1] - times[0]) * count as f64 / times.len() as f64,
    };
    interest * seconds / YEAR
}

fn terms(prepared: &Prepared, period: Period, first: &Traffic) -> Terms {
    let (given, whole, duration) = (prepared.settings.costs, prepared.costs(), period.duration(&prepared.traffic));
    let interest = prepared.interest();
    let (for_a_period, capital) = match interest.zip(first.times.as_ref()) {
        Some((interest, times)) => (expected_capital(interest, period, times), whole.capital),
        None if given.capital.is_none() => (INVENTED_CAPITAL, INVENTED_CAPITAL * duration),
        None => (whole.capital / duration, whole.capital),
    };
    let scaled = CostSettings { capital: Some(for_a_period), interest: None, ..given }.resolve(first, Some(false));
    Terms {
        period,
        costs: Costs { capital, ..if whole.own_fees { whole } else { scaled } },
        costs_chosen: given.invents(&prepared.traffic),
        own_fees: whole.own_fees,
        interest,
        refill_rate: given.refill_rate,
        refill_base: given.refill_rate.and(given.refill_base),
        given_tree: prepared.settings.topology.pairs().is_some(),
    }
}
