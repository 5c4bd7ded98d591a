//! Odd scenarios get a right answer, and wrong ones a message that names the cause.

use crate::loops::solve;
use crate::model::{Plan, Scenario, ScenarioError};

const PAYMENTS: &str =
    r#""transactions": [{"from": "a", "to": "b", "amount": 5}, {"from": "b", "to": "c", "amount": 3}]"#;

fn plan(fields: &str) -> Result<Plan, ScenarioError> {
    solve(&Scenario::from_json(&format!("{{{fields}}}"))?)
}

#[test]
fn without_payments_only_the_channels_cost() {
    for topology in ["star", "double-star", "hierarchy", "auto"] {
        for method in ["best", "paper", "exact", "accept-all", "reject-all"] {
            for (parties, channels) in [("", 0), (r#""a""#, 0), (r#""a", "b", "c""#, 2)] {
                let settings = format!(r#""topology": "{topology}", "method": "{method}", "costs": {{"channel": 7}}"#);
                let plan = plan(&format!(r#"{settings}, "parties": [{parties}]"#)).unwrap();
                assert_eq!((plan.channels.len(), plan.cost.total), (channels, 7.0 * channels as f64));
                assert!(plan.optimal);
            }
        }
    }
}

#[test]
fn what_is_free_is_chosen() {
    let free_capital = plan(&format!(r#""costs": {{"capital": 0, "fee_rate": 1}}, {PAYMENTS}"#)).unwrap();
    assert_eq!(free_capital.accepted, [true, true]);
    let free_rejection = plan(&format!(r#""costs": {{"fee_rate": 0, "fee_base": 0}}, {PAYMENTS}"#)).unwrap();
    assert_eq!(free_rejection.accepted, [false, false]);
}

#[test]
fn a_wrong_setting_is_named() {
    for (setting, message) in [
        (r#""costs": {"capital": -1}"#, "costs.capital must be from 0 to 1e100, not -1"),
        (r#""costs": {"fee": 1}"#, "unknown field `fee`"),
        (r#""methd": "best""#, "unknown field `methd`"),
        (r#""method": "bset""#, "unknown variant `bset`"),
        (r#""topology": "ring""#, "\"ring\", expected a topology"),
        (r#""centre": "z""#, "centre names \"z\", who is not a party"),
        (r#""effort": -1"#, "effort must be from 0"),
        (r#""version": 2, "novelty": 1"#, "format version 2"),
        (r#""generator": {}"#, "both \"generator\" and \"transactions\""),
        (r#""flips": [{"payment": 2, "accept": true}]"#, "one is about 2"),
        (r#""topology": {"channels": [["a", "b"], ["c", "c"]]}"#, "from \"c\" to itself"),
        (r#""topology": {"channels": [["a", "b", 1, 2], ["b", "c"]]}"#, "every channel has balances or none"),
        (r#""topology": {"channels": [["a", "b", 1]]}"#, "[a, b, balance_a, balance_b]"),
        (r#""topology": {"channels": [["a", "b", 1, -2]]}"#, "between \"a\" and \"b\" has -2"),
        (r#""topology": {"shape": "ring", "root": "a"}"#, "or a `shape`"),
        (r#""topology": {"shape": "ring", "links": 3}"#, "left out for a ring"),
        (r#""topology": {"shape": "grid", "capacities": "random"}"#, "given with topology.capacity"),
        (r#""topology": "mesh", "method": "paper""#, "method paper works only on a tree"),
        (r#""topology": {"root": "a", "channels": [["a", "b"], ["b", "a"], ["b", "c"]]}"#, "comes twice"),
        (r#""topology": {"root": "a", "channels": [["a", "b"], ["c", "d"]]}"#, "no channels connect \"c\""),
        (r#""topology": {"root": "a", "channels": [["a", "b"]]}"#, "no channels connect \"c\""),
    ] {
        let error = plan(&format!("{setting}, {PAYMENTS}")).unwrap_err().to_string();
        assert!(error.contains(message), "{setting}: {error}");
    }
}

#[test]
fn a_wrong_payment_is_named_with_its_place() {
    for (payment, message) in [
        (r#""from": "a", "to": "a", "amount": 1"#, "payment 2 goes from \"a\" to itself"),
        (r#""from": "", "to": "a", "amount": 1"#, "payment 2 lacks a payer or a payee"),
        (r#""from": "a", "to": "b", "amount": -4"#, "payment 2 has the negative amount -4"),
        (r#""from": "a", "to": "b", "amount": 1e200"#, "payment 2 has the amount 1e200"),
        (r#""from": "a", "to": "b""#, "missing field `amount` at line 1"),
    ] {
        let fields = format!(r#""transactions": [{{"from": "a", "to": "b", "amount": 1}}, {{{payment}}}]"#);
        let error = plan(&fields).unwrap_err().to_string();
        assert!(error.contains(message), "{payment}: {error}");
    }
}

#[test]
fn a_scenario_past_a_limit_is_refused() {
    let path: Vec<String> = (0..70).map(|party| format!(r#"["{party}", "{}"]"#, party + 1)).collect();
    let deep = plan(&format!(r#""topology": {{"root": "0", "channels": [{}]}}"#, path.join(",")));
    assert!(matches!(deep, Err(ScenarioError::TooLarge { limit: 64, .. })));
    assert!(plan(r#""generator": {"payments": 4000000000}"#).unwrap_err().to_string().contains("generator.payments"));
    assert_eq!(plan(r#""generator": {"clusters": 1000, "depth": 6}"#), Err(ScenarioError::TOO_MANY_PARTIES));
}
