use proptest::prelude::*;

use super::*;
use crate::loops::solve;
use crate::model::{Method, Transaction, YEAR};
use crate::testing::{Instance, at_most, config, priced_instances, same, timed_instances};

/// The instance spread over two years, with its price of capital as interest.
fn dated(instance: &Instance) -> Scenario {
    let mut scenario = Scenario { effort: Some(0.1), ..instance.scenario() };
    let last = (scenario.transactions.len() - 1).max(1) as f64;
    (0..)
        .zip(&mut scenario.transactions)
        .for_each(|(index, paid)| paid.time = Some(f64::from(index) / last * 2.0 * YEAR));
    scenario.costs.interest = scenario.costs.capital.take().map(|capital| capital / 2.0);
    scenario
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn the_accounts_add_up_to_the_plan(instance in priced_instances(6, 20)) {
        let scenario = dated(&instance);
        let (plan, Statement { plan: account, carry_all, channels, .. }) = (solve(&scenario)?, statement(&scenario)?);
        prop_assert!(same(account.left + plan.cost.total, carry_all.fees) || carry_all.fees == 0.0);
        prop_assert!(same(channels.iter().map(|channel| channel.fees).sum(), account.fees));
        let open = channels.iter().filter(|channel| channel.open);
        let listed = plan.channels.iter().map(|channel| (&channel.a, channel.balance_a, channel.balance_b));
        prop_assert!(open.map(|channel| (&channel.a, channel.funds_a, channel.funds_b)).eq(listed));
        if let Some(rate) = account.break_even {
            prop_assert!(same(account.opening + rate * 2.0 * account.funds, account.fees));
        }
    }

    #[test]
    fn what_was_carried_adds_up_to_the_account_of_carrying_everything(instance in timed_instances(6, 20)) {
        let found = statement(&Scenario { method: Method::RejectAll, effort: Some(0.0), ..instance.scenario() })?;
        let sum = |of: fn(&Carried) -> f64| found.channels.iter().map(|channel| of(&channel.carried)).sum::<f64>();
        let fund_years = sum(|it| it.years.unwrap_or(0.0) * (it.funds_a + it.funds_b));
        prop_assert!(same(sum(|it| it.fees), found.carry_all.fees));
        prop_assert!(same(sum(|it| it.funds_b), found.carry_all.funds_b));
        prop_assert!(same(instance.costs.capital * fund_years, found.carry_all.locking));
        prop_assert!(same(found.yearly_yield.unwrap() * fund_years, found.carry_all.fees));
    }

    #[test]
    fn the_curve_falls_and_never_beats_the_optimum(instance in priced_instances(4, 8)) {
        prop_assume!(instance.traffic.payments.len() > 1);
        let prepared = Prepared::new(dated(&instance))?;
        let solution = solve_prepared(&prepared, false, &mut |_| {})?;
        let curve = rate_curve(&prepared, &solution.tree, &solution.accepted, &mut |_| {});
        let own = Statement::of(&prepared, &solution.tree, &solution.accepted);
        prop_assert!(curve.len() >= 5 && curve.is_sorted_by(|a, b| a.interest < b.interest && a.left >= b.left));
        for point in curve {
            let mut repriced = instance.clone();
            repriced.costs.capital = 2.0 * point.interest;
            let cost = repriced.problem().fixed_cost() + repriced.optimum();
            let slack = own.carry_all.fees + cost;
            prop_assert!(at_most(point.left + cost + slack, own.carry_all.fees + slack));
            prop_assert!(Some(point.interest) != own.interest || at_most(own.plan.left + slack, point.left + slack));
        }
    }
}

#[test]
fn each_unopened_channel_says_why() {
    let forwards = [
        ("good", "also", 100.0, 50.0),
        ("free", "good", 100.0, 0.0),
        ("tiny", "good", 1.0, 1.0),
        ("huge", "good", 10_000.0, 30.0),
        ("near", "far", 100.0, 4.0),
    ];
    let forward = |(index, (from, to, amount, fee))| Transaction {
        fee: Some(fee),
        time: Some(f64::from(index) * YEAR / 4.0),
        ..Transaction::new(from, to, amount)
    };
    let mut scenario = Scenario::from_json(
        r#"{"parties": ["hub", "idle"], "centre": "hub", "topology": "star", "costs": {"channel": 2}}"#,
    )
    .unwrap();
    scenario.transactions = (0..).zip(forwards).map(forward).collect();
    let reasons = |statement: &Statement| -> Vec<Option<LeftOutReason>> {
        statement.channels.iter().map(|channel| Some(channel.left_out.as_ref()?.reason)).collect()
    };
    let found = statement(&scenario).unwrap();
    use LeftOutReason::*;
    let others = Some(OtherChannels);
    assert_eq!(
        reasons(&found),
        [Some(NoPayments), None, None, Some(NoFees), Some(Opening), Some(Funds), others, others]
    );
    assert!(found.node);
    assert_eq!(
        (found.plan.left, found.plan.break_even, found.channels[1].yearly_yield),
        (44.0, Some(0.23), Some(0.25))
    );
    scenario.transactions.truncate(1);
    (scenario.transactions[0].to, scenario.method) = ("hub".into(), Method::RejectAll);
    let found = statement(&scenario).unwrap();
    assert_eq!((found.node, reasons(&found)), (false, vec![Some(NoPayments), Some(Rejected)]));
}

#[test]
fn a_channel_tells_what_it_carried_over_its_own_time() {
    let forwards = [("a", "b", 300.0, 0.0), ("b", "a", 100.0, 0.5), ("b", "c", 400.0, 2.0)];
    let forward = |(from, to, amount, years): (_, _, _, f64)| Transaction {
        fee: Some(6.0),
        time: Some(years * YEAR),
        ..Transaction::new(from, to, amount)
    };
    let mut scenario = Scenario::from_json(r#"{"parties": ["hub"], "centre": "hub", "topology": "star"}"#).unwrap();
    scenario.transactions = forwards.map(forward).to_vec();
    let found = statement(&scenario).unwrap();
    let expected = Carried {
        payments: 2,
        volume_in: 300.0,
        volume_out: 100.0,
        net: 200.0,
        fees: 6.0,
        funds_a: 300.0,
        funds_b: 0.0,
        first: Some(0.0),
        last: Some(0.5 * YEAR),
        years: Some(0.5),
        yearly_yield: Some(0.04),
    };
    assert_eq!((&found.channels[0].carried, found.costs_chosen), (&expected, false));
    let drained = &found.channels[2].carried;
    assert_eq!((drained.net, drained.funds_b, drained.years), (-400.0, 400.0, Some(30.0 / 365.0)));
    scenario.transactions.iter_mut().for_each(|paid| paid.fee = None);
    assert!(statement(&scenario).unwrap().costs_chosen);
}
