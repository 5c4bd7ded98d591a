//! Reports hold up when they are replayed by name, with none of the simulator's code.

use std::collections::BTreeMap;

use super::*;
use crate::testing::{at_most, config, same};

type Held<'a> = BTreeMap<(&'a str, &'a str), f64>;

fn path<'a>(held: &Held<'a>, from: &'a str, to: &str, came_from: &str) -> Option<Vec<(&'a str, &'a str)>> {
    let mut onward = held.keys().filter(|(a, b)| *a == from && *b != came_from);
    let through = |&(_, next): &(_, &'a str)| Some([vec![(from, next)], path(held, next, to, from)?].concat());
    if from == to { Some(Vec::new()) } else { onward.find_map(through) }
}

fn shift<'a>(held: &mut Held<'a>, (from, to): (&'a str, &'a str), amount: f64) {
    *held.get_mut(&(from, to)).unwrap() -= amount;
    *held.get_mut(&(to, from)).unwrap() += amount;
    assert!(held[&(from, to)] > -1e-7, "{from} overdraws towards {to}");
}

fn check(scenario: &Scenario, result: &Backtest) {
    let (payments, costs) = (&scenario.transactions, result.terms.costs);
    let time = |index: usize| payments[index].time.unwrap() - payments[0].time.unwrap();
    let (end, mut left, mut total, mut fees) = (time(payments.len() - 1), Held::new(), 0.0, 0.0);
    if let Some(interest) = result.terms.interest {
        assert!(same(costs.capital, interest * end / DAY / 365.0));
    }
    for (number, period) in (1..).zip(&result.periods) {
        let within = |index: &usize| match result.terms.period {
            Period::Payments(count) => index / count == number,
            Period::Days(days) => (time(*index) / DAY) as usize / days as usize == number,
        };
        let indices: Vec<usize> = (0..payments.len()).filter(within).collect();
        let share = match result.terms.period {
            Period::Payments(_) => indices.len() as f64 / payments.len() as f64,
            Period::Days(days) => (f64::from(days) * DAY).min(end - number as f64 * f64::from(days) * DAY) / end,
        };
        let both_ways =
            period.channels.iter().flat_map(|c| [((&*c.a, &*c.b), c.balance_a), ((&*c.b, &*c.a), c.balance_b)]);
        let mut held: Held = both_ways.collect();
        let differs = |pair| left.get(&pair).is_none_or(|before: &f64| (before - held[&pair]).abs() > 1e-9);
        let changed = period.channels.iter().filter(|c| differs((&c.a, &c.b)) || differs((&c.b, &c.a))).count();
        let mut cost = costs.channel * changed as f64 + costs.capital * share * held.values().sum::<f64>();
        assert_eq!(indices.len(), period.accepted.len());
        for (&index, &accepted) in indices.iter().zip(&period.accepted) {
            for refill in period.refills.iter().filter(|refill| refill.payment == index) {
                shift(&mut held, (&refill.from, &refill.to), refill.amount);
                cost += scenario.costs.refill_rate.unwrap() * refill.amount + scenario.costs.refill_base.unwrap_or(0.0);
            }
            let Transaction { from, to, amount, fee, .. } = &payments[index];
            let fee = if result.terms.own_fees { fee.unwrap() } else { costs.fee_rate * amount + costs.fee_base };
            fees += fee;
            if accepted {
                path(&held, from, to, "").unwrap().into_iter().for_each(|directed| shift(&mut held, directed, *amount));
            } else {
                cost += fee;
            }
        }
        assert!(same(cost, period.cost.total), "period {number} costs {cost}: {period:?}");
        assert!(at_most(period.bound, cost + 1e-12));
        (left, total) = (held, total + cost);
    }
    assert_eq!(result.periods.last().map(|last| last.first + last.accepted.len()), Some(payments.len()));
    assert!(same(total, result.cost.total) && same(fees, result.reject_all));
    assert!(result.bound >= 0.0 && at_most(result.bound, total.min(fees) + 1e-12));
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn every_policy_costs_what_it_reports(
        settings in settings(5),
        drawn in payments(5, 30..90),
        (period, has_fees) in (periods(), any::<bool>()),
    ) {
        let scenario = Scenario { transactions: transactions(&drawn, has_fees), ..settings };
        let prepared = Prepared::new(scenario.clone()).unwrap();
        let Ok(history) = History::new(&prepared, Some(period)) else { return Err(TestCaseError::reject("too long")) };
        for policy in BuiltIn::ALL {
            let result = backtest(&scenario, Some(period), policy).unwrap();
            check(&scenario, &result);
            let line = Run::new(&history, policy.numbered(0.0).as_mut(), &mut |_| {}).unwrap().cost_so_far(&history);
            prop_assert!(line.len() == drawn.len() && same(line[drawn.len() - 1], result.cost.total));
        }
        let mut own = script(keep_or_open, serve(scenario.costs.refill_rate.is_some()));
        check(&scenario, &backtest_with(&scenario, Some(period), &mut own).unwrap());
    }
}

#[test]
fn a_policy_may_choose_its_own_channels_and_keeps_them_for_free() {
    let drawn: Vec<Drawn> = (0..18).map(|index| (index % 6, (index + 1) % 6, 2.0, 1.0, 1.0)).collect();
    let mut scenario = Scenario { transactions: transactions(&drawn, true), ..Scenario::default() };
    scenario.costs.channel = Some(7.0);
    let chains = || [(0, 1), (2, 1), (3, 4), (5, 4)].map(|(a, b)| Channel::new(a.to_string(), b.to_string(), 5.0, 5.0));
    let mut policy =
        script(|past| if past.open.is_empty() { chains().to_vec() } else { past.open.clone() }, serve(false));
    let result = backtest_with(&scenario, Some(Period::Payments(6)), &mut policy).unwrap();
    check(&scenario, &result);
    assert_eq!(result.periods[1].accepted, [true, true, false, true, true, false]);
    assert_eq!([result.periods[0].cost.channels, result.periods[1].cost.channels], [28.0, 0.0]);
}

#[test]
fn the_baselines_fund_the_last_periods_plan_and_the_cap_keeps_a_fifth() {
    let drawn = [10.0, 0.0, 9.0, 1.0].map(|amount| (0, 1, amount + 0.5, 1.0, 1.0));
    let scenario = Scenario { transactions: transactions(&drawn, true), ..Scenario::default() };
    for (policy, accepted) in [(BuiltIn::LastPlan, [true, true]), (BuiltIn::Cap, [false, true])] {
        let period = backtest(&scenario, Some(Period::Payments(2)), policy).unwrap().periods.remove(0);
        assert_eq!(
            (period.channels[0].balance_a + period.channels[0].balance_b, &period.accepted[..]),
            (11.0, &accepted[..])
        );
    }
}
