//! The bound is never above the best run, and is close to the linear relaxation or better.

use minilp::{ComparisonOp, OptimizationDirection, Problem};

use super::*;
use crate::model::Payment;
use crate::testing::{Instance, at_most, config, instances};

/// A small instance with whole amounts, and refill prices for it.
pub(super) fn whole(parties: usize, payments: usize) -> impl Strategy<Value = (Instance, Scenario)> {
    let refills = (prop::option::weighted(0.7, prop_oneof![Just(0.0), 0.0..0.1, 0.0..0.8]), prop::option::of(0.0..0.5));
    (instances(parties, payments), refills).prop_map(|(mut instance, (refill_rate, refill_base))| {
        instance.traffic.payments.iter_mut().for_each(|paid| paid.amount = paid.amount.ceil() % 3.0 + 1.0);
        instance.costs.fee_rate *= 2.0;
        let mut scenario = instance.scenario();
        (scenario.costs.refill_rate, scenario.costs.refill_base) = (refill_rate, refill_base);
        (instance, scenario)
    })
}

/// What a payment sends up a party's channel.
pub(super) fn flow(instance: &Instance, channel: usize, payment: &Payment) -> f64 {
    let parents = instance.tree.parents();
    let below =
        |party: usize| std::iter::successors(Some(party), |&up| Some(parents[up])).take(9).any(|up| up == channel);
    payment.amount * (f64::from(below(payment.from)) - f64::from(below(payment.to)))
}

/// The least that one channel costs under all of the rules, by a dynamic program over its two balances.
fn cheapest_channel(periods: &[(f64, Vec<f64>)], costs: &CostSettings) -> f64 {
    const MOST: usize = 19;
    let mut least = [[f64::INFINITY; MOST]; MOST];
    least[0][0] = 0.0;
    for (capital, flows) in periods {
        let anew = least.as_flattened().iter().copied().fold(f64::INFINITY, f64::min);
        for (capacity, row) in least.iter_mut().enumerate() {
            let opening = if capacity == 0 { 0.0 } else { costs.channel.unwrap() };
            row[..=capacity].iter_mut().for_each(|cost| *cost = cost.min(anew + opening) + capital * capacity as f64);
            for flow in flows {
                let before = *row;
                for (after, cost) in row[..=capacity].iter_mut().enumerate() {
                    let needed = after as f64 + flow;
                    let refill = |held: usize| match (needed - held as f64).abs() {
                        0.0 => 0.0,
                        moved => costs
                            .refill_rate
                            .map_or(f64::INFINITY, |rate| rate * moved + costs.refill_base.unwrap_or(0.0)),
                    };
                    let ways = (0..=capacity).filter(|_| (0.0..=capacity as f64).contains(&needed));
                    *cost = ways.map(|held| before[held] + refill(held)).fold(f64::INFINITY, f64::min);
                }
            }
        }
    }
    least.into_iter().flatten().fold(f64::INFINITY, f64::min)
}

fn best_run(instance: &Instance, costs: &CostSettings, period: usize) -> f64 {
    let all = &instance.traffic.payments;
    let played: Vec<(usize, &Payment)> = all[period..].iter().enumerate().collect();
    let cost = |chosen: u32| {
        let channel = |channel: usize| {
            let of_period = |payments: &[(usize, &Payment)]| {
                let taken = payments.iter().filter(|(index, _)| chosen >> index & 1 == 1);
                let flows = taken.map(|(_, paid)| flow(instance, channel, paid)).filter(|&flow| flow != 0.0);
                (instance.costs.capital * payments.len() as f64 / all.len() as f64, flows.collect())
            };
            cheapest_channel(&played.chunks(period).map(of_period).collect::<Vec<_>>(), costs)
        };
        let rejected = played.iter().filter(|(index, _)| chosen >> index & 1 == 0);
        (1..instance.tree.parties()).map(channel).sum::<f64>()
            + rejected.map(|(_, paid)| instance.costs.rejection(paid)).sum::<f64>()
    };
    (0..1 << played.len()).map(cost).fold(f64::INFINITY, f64::min)
}

/// Any share of each payment may be accepted, and channels and a refill's base are free.
fn relaxation(instance: &Instance, payments: &[Payment], capital: f64, refill_rate: Option<f64>) -> f64 {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let fees: Vec<f64> = payments.iter().map(|paid| instance.costs.rejection(paid)).collect();
    let shares: Vec<_> = fees.iter().map(|fee| problem.add_var(-fee, (0.0, 1.0))).collect();
    for channel in 1..instance.tree.parties() {
        let capacity = problem.add_var(capital, (0.0, f64::INFINITY));
        let mut held = vec![(problem.add_var(0.0, (0.0, f64::INFINITY)), 1.0)];
        for (paid, &share) in payments.iter().zip(&shares).filter(|(paid, _)| flow(instance, channel, paid) != 0.0) {
            problem.add_constraint([&held[..], &[(capacity, -1.0)]].concat(), ComparisonOp::Le, 0.0);
            held.push((share, -flow(instance, channel, paid)));
            if let Some(rate) = refill_rate {
                held.extend([1.0, -1.0].map(|sign| (problem.add_var(rate, (0.0, f64::INFINITY)), sign)));
            }
            problem.add_constraint(&held, ComparisonOp::Ge, 0.0);
        }
        problem.add_constraint([&held[..], &[(capacity, -1.0)]].concat(), ComparisonOp::Le, 0.0);
    }
    fees.iter().sum::<f64>() + problem.solve().unwrap().objective()
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn no_run_beats_the_bound((instance, scenario) in whole(4, 9), period in 3..5usize) {
        prop_assume!(scenario.transactions.len() > period);
        let best = best_run(&instance, &scenario.costs, period);
        // Without the tree, the bound is for any network, and so for this one too.
        for scenario in [scenario.clone(), Scenario { topology: Topology::Star, ..scenario }] {
            let bound = backtest(&scenario, Some(Period::Payments(period)), BuiltIn::Cap).unwrap().bound;
            prop_assert!(0.0 < bound && at_most(bound, best), "{bound} for {best}");
        }
    }

    #[test]
    fn the_bound_is_about_the_relaxation_or_better((instance, scenario) in whole(5, 80)) {
        let count = scenario.transactions.len();
        prop_assume!(count > 1);
        let later = &instance.traffic.payments[count.div_ceil(2)..];
        let capital = instance.costs.capital * later.len() as f64 / count as f64;
        let relaxed = relaxation(&instance, later, capital, scenario.costs.refill_rate);
        let result = backtest(&scenario, Some(Period::Payments(count.div_ceil(2))), BuiltIn::Cap).unwrap();
        prop_assert!(result.periods[0].bound >= 0.97 * relaxed - 1e-9, "{} for {relaxed}", result.periods[0].bound);
    }
}

#[test]
fn free_capital_leaves_the_price_of_channels_and_no_fees_leave_nothing() {
    for (rate, bound) in [(1.0, 6.0), (0.0, 0.0)] {
        let drawn = [(0, 1, 5.0, rate, 0.0), (1, 0, 5.0, rate, 3.0), (0, 1, 5.0, rate, 0.0)];
        let topology = Topology::Tree { root: "0".into(), channels: vec![("1".into(), "0".into())] };
        let mut scenario = Scenario { topology, transactions: transactions(&drawn, true), ..Scenario::default() };
        (scenario.costs.channel, scenario.costs.interest) = (Some(6.0), Some(0.0));
        let result = backtest(&scenario, Some(Period::Days(1)), BuiltIn::Fitted).unwrap();
        assert_eq!((result.periods.len(), result.bound), (3, bound));
    }
}
