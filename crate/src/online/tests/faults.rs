use super::*;
use crate::model::Generator;

fn ring(count: usize, days: f64) -> Scenario {
    let drawn: Vec<Drawn> = (0..count).map(|index| (index % 3, (index + 1) % 3, 20.0, 0.1, days)).collect();
    Scenario { transactions: transactions(&drawn, true), ..Scenario::default() }
}

#[track_caller]
fn assert_refused(result: Result<Backtest, BacktestError>, message: &str) {
    let error = result.unwrap_err().to_string();
    assert!(error.contains(message), "{error}");
}

#[test]
fn a_period_that_cannot_be_run_is_refused_with_one_that_can() {
    let untimed = Scenario { generator: Some(Generator::default()), ..Scenario::default() };
    for (scenario, period, message) in [
        (ring(1, 1.0), "1", "at least 2 payments"),
        (ring(50, 1.0), "0d", "a period of 0d is too short"),
        (ring(50, 1.0), "50", "there are 50 payments; try 10"),
        (ring(99, 0.5), "60d", "the payments span 49.0 days; try 7d"),
        (
            ring(12_000, 0.0),
            "1",
            "too short: it makes 11999 periods, and the limit for this scenario is 10000; try 2000",
        ),
        (untimed, "30d", "needs payments with times, and these have none; give a number of payments, such as 50"),
    ] {
        assert_refused(backtest(&scenario, period.parse().ok(), BuiltIn::Fitted), message);
    }
    for text in ["", "d", "-3", "1.5d", "month", "99999999999"] {
        assert!(text.parse::<Period>().unwrap_err().to_string().contains("such as 30d"));
    }
}

#[test]
fn the_usual_period_is_a_month_a_week_a_day_or_a_round_count() {
    for (count, days, usual) in
        [(400, 1.0, "30d"), (400, 0.1, "7d"), (400, 0.02, "1d"), (400, 0.001, "50"), (40, 9.0, "5"), (2, 0.0, "1")]
    {
        let traffic = Prepared::new(ring(count, days)).unwrap().traffic;
        let (chosen, offered) = choices(&traffic).unwrap();
        assert_eq!(chosen.to_string(), usual);
        assert!(offered.contains(&chosen) && offered.iter().all(|period| period.check(&traffic).is_ok()));
    }
}

#[test]
fn forbidden_funds_are_refused() {
    let one = |a: &str, b: &str, funds: f64| Channel::new(a, b, funds, 1.0);
    let given = Topology::Tree { root: "0".into(), channels: vec![("1".into(), "0".into()), ("2".into(), "0".into())] };
    for (topology, channels, message) in [
        (Topology::Star, vec![one("0", "9", 1.0)], "before period 2, the policy gave a channel to \"9\", who is not"),
        (Topology::Star, vec![one("0", "1", -1.0)], "put -1.0 in the channel between \"0\" and \"1\""),
        (Topology::Star, vec![one("0", "1", f64::NAN)], "put NaN"),
        (Topology::Star, vec![one("0", "1", 1.0), one("1", "0", 1.0)], "twice"),
        (Topology::Star, vec![one("1", "1", 1.0)], "joins a party to itself"),
        (Topology::Star, vec![one("0", "1", 1.0), one("1", "2", 1.0), one("2", "0", 1.0)], "closes a cycle"),
        (given, vec![one("1", "2", 1.0)], "which is not in the scenario's tree"),
    ] {
        let mut policy = script(|_| channels.clone(), serve(false));
        assert_refused(
            backtest_with(&Scenario { topology, ..ring(9, 1.0) }, Some(Period::Payments(3)), &mut policy),
            message,
        );
    }
}

#[test]
fn forbidden_decisions_are_refused() {
    for (rate, decision, message) in [
        (
            None,
            Decision::Accept,
            "at payment 4, the policy overdrew a channel: it accepted 20, but \"0\" holds 15 towards \"1\"",
        ),
        (None, Decision::Refill(vec![5.0]), "no refills without costs.refill_rate"),
        (Some(0.1), Decision::Refill(vec![4.0]), "holds 19"),
        (Some(0.1), Decision::Refill(vec![16.0]), "refilled 16 from \"1\" to \"0\", but can move from 0 to 15"),
        (Some(0.1), Decision::Refill(vec![-1.0]), "refilled -1"),
        (Some(0.1), Decision::Refill(vec![f64::NAN]), "refilled NaN"),
        (Some(0.1), Decision::Refill(vec![]), "each leg of the route: 1, not 0"),
    ] {
        let mut scenario = ring(9, 1.0);
        scenario.costs.refill_rate = rate;
        let mut policy = script(|_| vec![Channel::new("0", "1", 15.0, 15.0)], |_, _| decision.clone());
        assert_refused(backtest_with(&scenario, Some(Period::Payments(3)), &mut policy), message);
    }
}
