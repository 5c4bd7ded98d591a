//! What the default policy is for.

use super::*;
use crate::model::{Amounts, Generator};

fn generated(seed: u32, one_way: f64, refill_rate: Option<f64>) -> Scenario {
    let generator = Generator { seed, payments: 2000, clusters: 2, cluster_size: 3, one_way, ..Generator::default() };
    let (capital, fee_rate, fee_base) = (Some(4.0), Some(0.2), Some(1.0));
    let costs = CostSettings { channel: Some(5.0), capital, fee_rate, fee_base, refill_rate, ..Default::default() };
    Scenario { generator: Some(generator), costs, effort: Some(0.3), ..Scenario::default() }
}

fn run(scenario: &Scenario, period: usize, policy: BuiltIn) -> Backtest {
    backtest(scenario, Some(Period::Payments(period)), policy).unwrap()
}

#[test]
fn it_beats_the_last_plan_on_steady_traffic_and_refills_help_one_way_traffic() {
    let total = |one_way, refill_rate, policy| {
        (1..=3).map(|seed| run(&generated(seed, one_way, refill_rate), 500, policy).cost.total).sum::<f64>()
    };
    assert!(total(0.0, None, BuiltIn::Fitted) < total(0.0, None, BuiltIn::LastPlan));
    assert!(total(0.5, Some(0.02), BuiltIn::Fitted) < 0.7 * total(0.5, None, BuiltIn::Fitted));
}

#[test]
fn it_holds_back_while_traffic_moves_on_and_returns_when_that_settles() {
    // In each of the first six periods another pair trades, and the last pair then stays.
    let pair = |index: usize| 2 * (index / 40).min(5);
    let drawn: Vec<Drawn> = (0..640).map(|at| (pair(at) + at % 2, pair(at) + 1 - at % 2, 10.0, 0.1, 0.0)).collect();
    let mut scenario = Scenario { transactions: transactions(&drawn, true), ..Scenario::default() };
    let channels = (0..12).map(|party| (party.to_string(), "hub".to_string())).collect();
    (scenario.topology, scenario.costs.capital) = (Topology::Tree { root: "hub".into(), channels }, Some(3.2));
    let result = run(&scenario, 40, BuiltIn::Fitted);
    let (first, moving, last) = (&result.periods[0], &result.periods[4], &result.periods[14]);
    assert!(!first.held_back && first.cost.total > first.reject_all);
    assert!(moving.held_back && moving.channels.is_empty());
    assert!(!last.held_back && last.cost.total < last.reject_all);
}

#[test]
fn it_keeps_dear_channels_and_funds_equal_payments_in_whole_ones() {
    let mut scenario = generated(1, 0.0, Some(0.01));
    (scenario.generator.as_mut().unwrap().amounts, scenario.costs.channel) = (Amounts::Equal, Some(150.0));
    let result = run(&scenario, 500, BuiltIn::Fitted);
    assert_eq!(result.periods.iter().map(|period| period.cost.channels).collect::<Vec<_>>(), [750.0, 0.0, 0.0]);
    assert!(
        result.periods[0].channels.iter().all(|channel| channel.balance_a % 25.0 + channel.balance_b % 25.0 == 0.0)
    );
}
