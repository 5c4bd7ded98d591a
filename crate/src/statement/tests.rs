use proptest::prelude::*;

use super::*;
use crate::model::{Method, Transaction};
use crate::solve::solve;
use crate::testing::{Instance, at_most, config, priced_instances, same};

const YEAR: f64 = 31_536_000.0;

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
            let cost = repriced.network().fixed_cost() + repriced.optimum();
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
