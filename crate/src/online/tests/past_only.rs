//! Later payments never change an earlier decision.

use super::*;
use crate::testing::config;

/// Everything decided before payment `cut` arrives, and the funds of any period that is open by then.
fn decided(result: &Backtest, cut: usize, open: usize) -> Vec<String> {
    let summary = |period: &BacktestPeriod| {
        let refills: Vec<_> = period.refills.iter().filter(|refill| refill.payment < cut).collect();
        let known = (cut - period.first).min(period.accepted.len());
        format!("{:?} {:?} {refills:?}", period.channels, &period.accepted[..known])
    };
    result.periods[..open].iter().map(summary).collect()
}

proptest! {
    #![proptest_config(config(250))]

    #[test]
    fn another_future_leaves_the_past_as_it_was(
        settings in settings(9),
        (past, future, other) in (payments(6, 25..60), payments(7, 1..30), payments(9, 1..30)),
        (period, has_fees) in (periods(), any::<bool>()),
    ) {
        let with = |future: &[Drawn]| {
            Scenario { transactions: transactions(&[&past, future].concat(), has_fees), ..settings.clone() }
        };
        let (ours, mut theirs) = (with(&future), with(&other));
        // A price for the whole sequence tells how long that is.
        if ours.costs.capital.is_some() {
            let same_times = future.iter().zip(other.iter().cycle()).map(|(a, b)| (b.0, b.1, b.2, b.3, a.4));
            theirs = with(&same_times.collect::<Vec<_>>());
        }
        let cut = past.len();
        let open = period.moment(&Prepared::new(ours.clone()).unwrap().traffic, cut - 1) as usize;
        prop_assume!(open > 0);
        let open = if matches!(period, Period::Payments(count) if cut % count == 0) { open + 1 } else { open };

        for policy in BuiltIn::ALL {
            let run = |scenario| decided(&backtest(scenario, Some(period), policy).unwrap(), cut, open);
            prop_assert_eq!(run(&ours), run(&theirs), "{:?}", policy);
        }
        // Nor is a policy told anything else, down to the order of channels and the last digit of a price.
        let told = |scenario: &Scenario| {
            let mut told = Vec::new();
            let mut spy = script(|past| { told.push(past.clone()); keep_or_open(past) }, serve(false));
            let result = backtest_with(scenario, Some(period), &mut spy).unwrap();
            (told[..open].to_vec(), decided(&result, cut, open))
        };
        prop_assert_eq!(told(&ours), told(&theirs));
    }
}

#[test]
fn a_newcomer_has_no_channel_until_the_next_period_even_in_a_given_tree() {
    let channels = ["a", "b", "c"].map(|party| (party.to_string(), "hub".to_string())).to_vec();
    for topology in [Topology::Star, Topology::Tree { root: "hub".into(), channels }] {
        let pairs = [("a", "b"), ("b", "a"), ("a", "c"), ("a", "b"), ("a", "c"), ("c", "b")];
        let transactions = pairs.map(|(from, to)| Transaction::new(from, to, 1.0)).to_vec();
        let scenario = Scenario { topology, transactions, ..Scenario::default() };
        let result =
            backtest_with(&scenario, Some(Period::Payments(2)), &mut script(keep_or_open, serve(false))).unwrap();
        assert_eq!([&result.periods[0].accepted, &result.periods[1].accepted], [&[false, true], &[true, true]]);
    }
}
