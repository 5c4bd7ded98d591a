//! Relays of several parts, and the tools' other shapes of a forward.

use super::*;

/// Such as `a>b 10`, with each long id cut to its first letter.
#[track_caller]
fn brief(file: impl AsRef<[u8]>) -> String {
    let spelt = |paid: &crate::Transaction| format!("{}>{} {}", &paid.from[..1], &paid.to[..1], paid.amount);
    reading(file, "{}").scenario.transactions.iter().map(spelt).collect::<Vec<_>>().join(", ")
}

#[track_caller]
fn notes(file: impl AsRef<[u8]>) -> String {
    reading(file, "{}").notes.join(" ")
}

#[test]
fn merged_forwards_are_paired_by_amount() {
    let file = include_bytes!("fixtures/eclair-0.14-mpp-in-order.json");
    assert_eq!((&*brief(file), fees(file, "{}")), ("a>c 900000, b>d 100000", Some(vec![9.0, 200.0])));
    let file = include_bytes!("fixtures/eclair-0.14-mpp-same-channel.json");
    assert_eq!((&*brief(file), fees(file, "{}")), ("a>b 500000, b>c 400000", Some(vec![50.0, 40.0])));
}

#[test]
fn a_part_s_amount_may_be_text_or_have_a_point() {
    let file = include_str!("fixtures/eclair-0.14-mpp-in-order.json");
    for amount in ["\"900009000\"", "900009000.0"] {
        assert_eq!(brief(file.replace("900009000", amount)), "a>c 900000, b>d 100000");
    }
}

#[test]
fn a_trampoline_relay_leaves_the_others_their_times() {
    let file = include_bytes!("fixtures/eclair-0.13-ninety-days.json");
    let times: Vec<f64> = reading(file, "{}").scenario.transactions.iter().map(|paid| paid.time.unwrap()).collect();
    assert_eq!((times.len(), times[0], times[5], times[11]), (12, 1_780_000_000.0, 1_783_801_600.0, 1_787_776_000.0));
    assert!(!notes(file).contains("--from") && !notes(file).contains("no time"));
}

#[test]
fn ride_the_lightning_s_trampolines_reach_each_channel_even_beside_a_comma_in_an_alias() {
    let file = include_str!("fixtures/rtl-eclair-0.13-trampoline.csv");
    for file in [file, &file.replace(",peer a,", ",peer, a,")] {
        assert_eq!(brief(file), "a>b 100000, a>b 8, a>c 10, b>a 5000");
        assert_eq!(fees(file, "{}"), Some(vec![10.0, 1.333, 1.667, 1.0]));
        assert_eq!(reading(file, "{}").scenario.labels[&"c".repeat(64)], "peer c");
    }
}

#[test]
fn a_relay_at_a_loss_earns_nothing() {
    let file = include_bytes!("fixtures/eclair-relay-at-loss.json");
    assert_eq!((&*brief(file), fees(file, "{}")), ("a>b 500, b>c 70, c>a 9", Some(vec![2.0, 0.0, 1.0])));
    assert_eq!(reading(file, "{}").scenario.transactions[1].time, Some(1_740_816_060.0));
}

#[test]
fn ldk_server_in_both_shapes() {
    let (flat, listed) = (include_str!("fixtures/ldk-server-2025.json"), include_str!("fixtures/ldk-server-2026.json"));
    assert_eq!((&*brief(flat), fees(flat, "{}")), ("a>b 1000, b>a 2000", Some(vec![1.5, 2.5])));
    assert_eq!((&*brief(listed), fees(listed, "{}")), ("a>b 1000, b>a 2000", Some(vec![1.5, 1.5])));
    assert_eq!(brief(format!("{flat}{listed}")), "a>b 1000, b>a 2000, a>b 1000, b>a 2000");
}

#[test]
fn lndg_s_forwards_and_failures_in_one_file() {
    let file = include_bytes!("fixtures/lndg-forwards-and-failed.json");
    let amounts = |options| Vec::from_iter(reading(file, options).scenario.transactions.iter().map(|paid| paid.amount));
    assert_eq!(amounts("{}"), [1000.0, 2000.0]);
    assert_eq!(amounts(r#"{"failed": true}"#), [40_000.0, 1000.0, 5012.0, 2000.0]);
}

#[test]
fn a_failure_shows_by_a_flag_or_a_numbered_state() {
    let stream = include_bytes!("fixtures/failed-flag-counted.jsonl");
    for options in ["{}", r#"{"amount": "tokens"}"#] {
        assert_eq!(payments(&reading(stream, options)), "1x1x0>2x2x0 800, 3x3x0>1x1x0 60");
    }
    let rows = "1,2,1100,1000,1,\n1,2,2100,2000,2,\n1,2,3100,3000,3,4103\n1,2,4100,4000,0,";
    let table = format!("in_channel_scid,out_channel_scid,in_msatoshi,out_msatoshi,state,failcode\n{rows}");
    gives(table, "{}", "1>2 1", &["2 failed", "1 payment not yet settled", "millisatoshis"]);
    let plain = format!("from,to,offer,amount,state,fail_code\n{rows}");
    gives(plain, "{}", "1>2 1000, 1>2 2000, 1>2 4000", &["whatever they have in \"state\"", "1 failed"]);
}

#[test]
fn overlapping_pages_of_ln_service_count_once_and_a_payment_s_equal_parts_do_not() {
    let forward = |second: u8| {
        let channels = r#""incoming_channel": "1x1x0", "outgoing_channel": "2x1x0""#;
        format!(r#"{{"created_at": "2024-02-01T08:00:0{second}.000Z", {channels}, "tokens": {second}}}"#)
    };
    let page = |seconds: &[u8]| {
        format!(r#"{{"forwards": [{}]}}"#, Vec::from_iter(seconds.iter().map(|&it| forward(it))).join(","))
    };
    assert_eq!(brief(page(&[1, 1, 2]) + &page(&[2, 3])), "1>2 1, 1>2 1, 1>2 2, 1>2 3");
}

#[test]
fn a_history_that_is_probably_partial_says_how_to_get_more() {
    assert!(notes(include_bytes!("fixtures/eclair-last-day.json")).contains("unless it is given --from"));
    refuses(include_bytes!("fixtures/eclair-empty.json"), "{}", &["no payments", "--from"]);
    let page = r#"{"forwards": [{"incoming_channel": "a", "outgoing_channel": "b", "tokens": 1}], "next": NEXT}"#;
    gives(page.replace("NEXT", r#""{\"offset\": 100}""#), "{}", "a>b 1", &["more records"]);
    gives(page.replace("NEXT", "null"), "{}", "a>b 1", &[]);
}

#[test]
fn ids_that_were_rounded_as_floats_are_noted() {
    let file = include_str!("fixtures/rounded-channel-ids.json");
    assert!(notes(file).contains("lost their last digits"));
    assert!(!notes(file.replace("974200", "974208").replace("185500", "185473")).contains("digits"));
}

#[test]
fn lists_that_only_look_like_payments_say_what_to_open() {
    refuses(include_bytes!("fixtures/cln-bookkeeper.json"), "{}", &["listforwards"]);
    let activity = include_str!("fixtures/rates-as-payments.json");
    refuses(activity, "{}", &["interval_secs"]);
    refuses(activity.replacen('{', r#"{"nodes": [{"id": "ana"}],"#, 1), "{}", &["interval_secs"]);
}
