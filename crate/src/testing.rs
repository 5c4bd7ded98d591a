//! What the tests share: random instances, and slow, plain answers to hold the solvers against.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::model::{CostSettings, Costs, InterestOver, Lanes, Payment, Problem, Scenario, Traffic, Tree, YEAR};

pub(crate) fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Parties are named by their number.
pub(crate) fn traffic(parties: usize, payments: impl IntoIterator<Item = (usize, usize, f64)>) -> Traffic {
    Traffic {
        names: (0..parties).map(|party| party.to_string()).collect(),
        payments: payments.into_iter().map(|(from, to, amount)| Payment::new(from, to, amount)).collect(),
        ..Traffic::default()
    }
}

/// Whether `low <= high`, but for rounding.
pub(crate) fn at_most(low: f64, high: f64) -> bool {
    low <= high + 1e-7 * high.abs().max(low.abs())
}

pub(crate) fn same(a: f64, b: f64) -> bool {
    at_most(a, b) && at_most(b, a)
}

/// Payments on a tree whose root is party 0. With times they span a year, and each channel pays for its own use.
#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub traffic: Traffic,
    pub tree: Tree,
    pub costs: Costs,
}

/// Whole, fractional or heavy-tailed amounts, under costs at which some are worth rejecting.
pub(crate) fn instances(most_parties: usize, most_payments: usize) -> impl Strategy<Value = Instance> {
    (2..=most_parties, 0..3).prop_flat_map(move |(parties, spread)| {
        let payment = (0..parties, 1..parties, 0.0..1.0).prop_map(move |(from, ahead, draw): (_, _, f64)| {
            let amount = [(1.0 + 12.0 * draw).floor(), 0.5 + 9.0 * draw, 1000f64.powf(draw)][spread as usize];
            (from, (from + ahead) % parties, amount)
        });
        let parents: Vec<_> = (0..parties).map(|party| 0..party.max(1)).collect();
        let costs = (0.0..2.0, 0.5..2.0, 0.02..1.2, 0.0..2.0)
            .prop_map(|(channel, capital, fee_rate, fee_base)| Costs::new(channel, capital, fee_rate, fee_base));
        (prop::collection::vec(payment, 1..=most_payments), parents, costs).prop_map(
            move |(payments, parents, costs)| Instance {
                traffic: traffic(parties, payments),
                tree: Tree::from_parents(parents).unwrap(),
                costs,
            },
        )
    })
}

/// Those, and as many again with own fees, optional channels or both. A fee may be 0, and so may capital.
pub(crate) fn priced_instances(most_parties: usize, most_payments: usize) -> impl Strategy<Value = Instance> {
    let rate = prop_oneof![1 => Just(0.0), 4 => (-2.0..0.7).prop_map(|power| 10f64.powf(power))];
    let rates = prop::collection::vec(rate, most_payments);
    let kinds = prop::sample::select(&[(true, true), (true, true), (true, false), (false, true)]);
    let capital = prop_oneof![1 => Just(0.0), 1 => Just(0.01), 6 => Just(1.0)];
    let priced = (instances(most_parties, most_payments), rates, kinds, 0.0..15.0, capital).prop_map(
        |(mut instance, rates, (own_fees, optional_channels), channel, capital)| {
            let capital = instance.costs.capital * capital;
            instance.costs = Costs { channel, capital, own_fees, optional_channels, ..instance.costs };
            instance.traffic.has_fees = true;
            instance.traffic.payments.iter_mut().zip(rates).for_each(|(paid, rate)| paid.fee = rate * paid.amount);
            instance
        },
    );
    prop_oneof![instances(most_parties, most_payments), priced]
}

/// Those, with two or more payments at uneven times.
pub(crate) fn timed_instances(most_parties: usize, most_payments: usize) -> impl Strategy<Value = Instance> {
    let several =
        priced_instances(most_parties, most_payments).prop_filter("a span", |it| it.traffic.payments.len() > 1);
    (several, prop::collection::vec(0.0..1.0f64, most_payments)).prop_map(|(mut instance, moments)| {
        let inner = moments.iter().take(instance.traffic.payments.len() - 2).map(|moment| moment * moment * YEAR);
        let mut times: Vec<f64> = inner.chain([0.0, YEAR]).collect();
        times.sort_by(f64::total_cmp);
        instance.traffic.times = Some(times);
        instance
    })
}

impl Instance {
    pub fn problem(&self) -> Problem<'_> {
        Problem {
            payments: &self.traffic.payments,
            tree: &self.tree,
            costs: self.costs,
            use_times: self.traffic.times.as_deref(),
        }
    }

    pub fn lanes(&self) -> Lanes {
        Lanes::of_tree(&self.problem())
    }

    pub fn scenario(&self) -> Scenario {
        let mut costs = CostSettings::from(self.costs);
        if self.traffic.times.is_some() {
            (costs.interest, costs.interest_over) = (costs.capital.take(), Some(InterestOver::Use));
        }
        Scenario {
            costs,
            topology: self.tree.to_topology(&self.traffic.names),
            connected: Some(!self.costs.optional_channels),
            parties: self.traffic.names.clone(),
            transactions: self.traffic.transactions(),
            ..Scenario::default()
        }
    }

    /// The least cost beyond the channels that must be opened, by trying all decisions. It uses none of the solvers' routes.
    pub fn optimum(&self) -> f64 {
        let (parents, payments) = (self.tree.parents(), &self.traffic.payments);
        let below = |party: usize, child: usize| {
            let mut ancestors = std::iter::successors(Some(party), |&party| Some(parents[party])).take(parents.len());
            f64::from(u8::from(ancestors.any(|ancestor| ancestor == child)))
        };
        let outflows = |child: usize| -> Vec<f64> {
            payments.iter().map(|paid| paid.amount * (below(paid.from, child) - below(paid.to, child))).collect()
        };
        let outflows: Vec<Vec<f64>> = (0..parents.len()).map(outflows).collect();
        let years_in_use = |outflows: &Vec<f64>| {
            let Some(times) = &self.traffic.times else { return 1.0 };
            let own: Vec<f64> = times.iter().zip(outflows).filter(|(_, out)| **out != 0.0).map(|(at, _)| *at).collect();
            own.last().map_or(0.0, |last| ((last - own[0]) / YEAR).max(30.0 / 365.0))
        };
        let years: Vec<f64> = outflows.iter().map(years_in_use).collect();
        let cost = |chosen: u32| {
            let taken = |index: &usize| chosen >> index & 1 == 1;
            let range = |outflows: &Vec<f64>| {
                let (mut sum, mut low, mut high) = (0.0, 0f64, 0f64);
                for index in (0..payments.len()).filter(taken) {
                    sum += outflows[index];
                    (low, high) = (low.min(sum), high.max(sum));
                }
                high - low
            };
            let rejected = (0..payments.len()).filter(|index| !taken(index));
            let Costs { channel, capital, fee_rate, fee_base, own_fees, optional_channels } = self.costs;
            let fee = |paid: Payment| if own_fees { paid.fee } else { fee_rate * paid.amount + fee_base };
            let opened = outflows.iter().filter(|&outflows| optional_channels && range(outflows) > 0.0).count();
            channel * opened as f64
                + capital * outflows.iter().zip(&years).map(|(outflows, years)| years * range(outflows)).sum::<f64>()
                + rejected.map(|index| fee(payments[index])).sum::<f64>()
        };
        (0..1 << payments.len()).map(cost).fold(f64::INFINITY, f64::min)
    }

    /// The optimum over every tree on the parties, likewise.
    pub fn optimum_on_any_tree(&self) -> f64 {
        let parties = self.tree.parties();
        let parents =
            |code: usize| (0..parties as u32).map(|place| code * parties / parties.pow(place) % parties).collect();
        let trees = (0..parties.pow(parties as u32 - 1)).filter_map(|code| Tree::from_parents(parents(code)).ok());
        trees.map(|tree| Self { tree, ..self.clone() }.optimum()).fold(f64::INFINITY, f64::min)
    }
}
