//! Which prices a scenario gets, and which it is refused.

use crate::hindsight;
use crate::loops::solve;
use crate::model::{Plan, Scenario};

/// Two payments of 1,000 that are half a year apart, with the given settings.
fn half_a_year(settings: &str) -> Scenario {
    let payments = r#"[{"from": "a", "to": "b", "amount": 1000, "fee": 7, "time": 100},
                       {"from": "a", "to": "c", "amount": 1000, "fee": 3, "time": 15768100}]"#;
    Scenario::from_json(&format!(r#"{{"topology": "star", "centre": "a", {settings} "transactions": {payments}}}"#))
        .unwrap()
}

fn plan(settings: &str) -> Plan {
    solve(&half_a_year(settings)).unwrap()
}

#[test]
fn own_fees_bring_real_defaults() {
    let plan = plan("");
    assert_eq!((plan.own_fees, plan.connected, plan.costs_chosen, plan.interest), (true, false, false, Some(0.01)));
    assert_eq!((plan.costs.channel, plan.costs.capital, plan.costs.fee_rate), (0.0, 0.005, 0.005));
    assert_eq!((&plan.accepted[..], plan.channels.len(), plan.cost.total), (&[true, false][..], 1, 8.0));
}

#[test]
fn a_given_fee_brings_back_the_plan_of_payments_without_fees_or_times() {
    for settings in [r#""costs": {"fee_rate": 0.5},"#, r#""costs": {"fee_base": 2, "capital": 0.1},"#] {
        let mut bare = half_a_year(settings);
        bare.transactions.iter_mut().for_each(|paid| (paid.fee, paid.time) = (None, None));
        assert_eq!(plan(settings), solve(&bare).unwrap());
        assert!(plan(settings).connected && plan(settings).costs_chosen);
    }
}

#[test]
fn prices_are_invented_unless_all_are_real() {
    let real = r#""channel": 1, "interest": 0.02, "fee_rate": 0.001, "fee_base": 0"#;
    assert!(!plan(&format!(r#""costs": {{{real}}},"#)).costs_chosen);
    assert!(plan(&format!(r#""costs": {{{real}, "invented": true}},"#)).costs_chosen);
    let mut timeless = half_a_year("");
    timeless.transactions.iter_mut().for_each(|paid| paid.time = None);
    assert!(solve(&timeless).unwrap().costs_chosen);
}

#[test]
fn each_half_pays_interest_for_its_own_time() {
    let mut scenario = half_a_year(r#""costs": {"interest": 0.001},"#);
    scenario.transactions.insert(0, scenario.transactions[0].clone());
    let held_out = hindsight(&scenario).unwrap().held_out.unwrap();
    // The earlier half is one moment, in which 1,000 are locked for free. The later one is half a year.
    assert_eq!((held_out.first_come.cost.capacity, held_out.foresight.cost.capacity), (0.5, 1.0));
}

#[test]
fn faults_in_fees_and_times_name_their_place() {
    type Change = fn(&mut Scenario);
    let faults: [(Change, &str); 7] = [
        (|it| it.transactions[1].fee = None, "payment 2 has no fee, while payment 1 has one"),
        (|it| it.transactions[0].time = None, "payment 2 has a time, while payment 1 has none"),
        (|it| it.transactions[1].fee = Some(-1.0), "payment 2 has the fee -1"),
        (|it| it.transactions[1].time = Some(99.0), "payment 2 has an earlier time than payment 1"),
        (|it| it.transactions[1].time = Some(1.7e12), "payment 2 has the time 1700000000000"),
        (|it| it.costs.capital = Some(1.0), "costs.interest must be left out when costs.capital is given"),
        (|it| it.transactions.iter_mut().for_each(|paid| paid.time = None), "payments that have times"),
    ];
    for (change, words) in faults {
        let mut scenario = half_a_year(r#""costs": {"interest": 0.02},"#);
        change(&mut scenario);
        let message = solve(&scenario).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
}
