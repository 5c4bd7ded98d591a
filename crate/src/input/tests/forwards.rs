use super::*;

/// Each forward as its amount, its fee and its seconds after the first, and that first time.
#[track_caller]
fn account(file: impl AsRef<[u8]>) -> (Vec<[f64; 3]>, f64) {
    let scenario = reading(file, "{}").scenario;
    assert_eq!((scenario.unit.as_deref(), scenario.centre.as_deref()), (Some("sat"), Some("This node")));
    let start = scenario.transactions[0].time.unwrap();
    let forwards =
        scenario.transactions.iter().map(|paid| [paid.amount, paid.fee.unwrap(), paid.time.unwrap() - start]);
    (forwards.collect(), start)
}

#[test]
fn eclair_in_each_shape() {
    let expected = (vec![[500.0, 1.0, 0.0], [70.0, 1.0, 60.0], [30.0, 1.0, 120.0]], 1_700_000_000.0);
    let (new, exported) =
        (include_bytes!("fixtures/eclair-audit-0.14.json"), include_bytes!("fixtures/rtl-eclair.csv"));
    assert_eq!((account(new), account(exported)), (expected.clone(), expected));
    assert_eq!(payments(&reading(new, "{}")), payments(&reading(exported, "{}")));
    assert_eq!(reading(exported, "{}").scenario.labels[&"a1".repeat(32)], "Acme");
    let old = vec![[500.0, 2.0, 0.0], [70.0, 2.0, 60.0], [9.0, 2.0, 120.0]];
    assert_eq!(account(include_bytes!("fixtures/eclair-relayed.json")), (old, 1_704_067_260.0));
    let oldest = r#"{"sent": [{"id": 1}], "relayed": [{"amountIn": 1049, "amountOut": 1000, "paymentHash": "00",
        "fromChannelId": "a", "toChannelId": "b", "timestamp": 1600000000500}]}"#;
    assert_eq!(account(oldest), (vec![[1.0, 0.049, 0.0]], 1_600_000_000.5));
}

#[test]
fn a_relay_of_several_parts_keeps_each_channel_s_amount_and_its_whole_fee() {
    let parts = |parts: &[(&str, u32)]| {
        let parts =
            parts.iter().map(|(channel, amount)| format!(r#"{{"channelId": "{channel}", "amount": {amount}}}"#));
        format!("[{}]", parts.collect::<Vec<_>>().join(","))
    };
    let relay = |incoming, outgoing| {
        format!(r#"{{"paymentHash": "00", "incoming": {}, "outgoing": {}}}"#, parts(incoming), parts(outgoing))
    };
    let file = relay(&[("a", 66_000), ("b", 44_000)], &[("c", 30_000), ("d", 70_000)]);
    gives(&file, "{}", "a>c 30, a>d 30, b>d 40", &["Split 1 relay", "millisat"]);
    assert_eq!(fees(file, "{}"), Some(vec![3.0, 3.0, 4.0]));
    gives(relay(&[("a", 2000)], &[("c", 1000), ("c", 1000)]), "{}", "a>c 1, a>c 1", &["Split", "millisat"]);
    refuses(relay(&[("a", 0)], &[]), "{}", &["no payments"]);
}

#[test]
fn lndg_and_balance_of_satoshis() {
    let lndg = include_str!("fixtures/lndg.json");
    let forwards = vec![[100.0, 1.0, 0.0], [200.0, 1.0, 86_400.0], [300.0, 1.0, 172_800.0]];
    assert_eq!(account(lndg), (forwards, 1_714_557_600.0));
    assert_eq!(reading(lndg, "{}").scenario.labels["900000000000000001"], "peer1");
    let paged = lndg.replacen("null", "\"http://node/api/forwards/?offset=100\"", 1);
    assert!(reading(paged, "{}").notes[0].contains("more records"));
    let failed = "timestamp,amount,chan_id_in,chan_id_out,wire_failure\n2024-01-31,5,1,2,15\n2024-01-31,6,1,9,18";
    gives(failed, r#"{"failed": true}"#, "1>2 5", &["unknown next peer"]);

    let forwards = vec![[250_000.0, 12.0, 0.0], [40_000.0, 1.0, 3600.0], [900.0, 0.0, 90_000.0]];
    assert_eq!(account(include_bytes!("fixtures/bos.csv")), (forwards, 1_706_774_400.0));
    let library = r#"{"forwards": [{"created_at": "2024-02-01T08:00:00.000Z", "fee": 1, "fee_mtokens": "1500",
        "incoming_channel": "1x1x0", "outgoing_channel": "2x1x0", "mtokens": "7250", "tokens": 7}]}"#;
    assert_eq!(account(library), (vec![[7.25, 1.5, 0.0]], 1_706_774_400.0));
}

#[test]
fn a_forward_that_failed_here_invents_no_channel() {
    let (failed, pair) = (r#"{"failed": true}"#, "800000x1x0>800001x2x1");
    let notes = ["unknown next peer", "incoming amount", "millisat", "earned nothing"];
    gives(include_bytes!("fixtures/cln-unknown-next-peer.json"), failed, &format!("{pair} 500, {pair} 9001"), &notes);
    let only_failed = include_bytes!("fixtures/cln-local-failed-only.json");
    gives(only_failed, failed, &format!("{pair} 9001, 800001x2x1>800000x1x0 7"), &notes[1..3]);
    refuses(only_failed, "{}", &["2 failed", "`failed`"]);
}

#[test]
fn a_quotation_mark_in_an_alias_is_text() {
    let file = include_str!("fixtures/rtl-lnd-alias-open-quote.csv");
    for alias in ["\"Acme", "Acme\"", "\"Acme\" Ltd", "\"Acme, Inc\"", "\"Acme, Inc", "\""] {
        let (forwards, _) = account(file.replace("\"Acme", alias));
        assert_eq!(Vec::from_iter(forwards.iter().map(|forward| forward[0])), [500.0, 70.0, 30.0, 9.0], "{alias}");
    }
    assert_eq!(reading(file, "{}").scenario.labels["900000000000000001"], "\"Acme");
}

#[test]
fn a_full_or_empty_page_of_lnd_says_how_to_get_more() {
    let page = |rows| {
        let events = vec![r#"{"chan_id_in": "1", "chan_id_out": "2", "amt_out": "7"}"#; rows];
        format!(r#"{{"forwarding_events": [{}], "last_offset_index": {rows}}}"#, events.join(","))
    };
    let notes = |file: String| reading(file, "{}").notes.join(" ");
    assert!(notes(page(100)).contains("--max_events"));
    assert!(notes(page(50_000)).contains("--index_offset"));
    let csv = format!("chan_id_in,chan_id_out,amt_out\n{}", "1,2,7\n".repeat(100));
    assert_eq!([page(101), page(100) + &page(3), page(100) + &page(0), csv].map(notes), [""; 4]);
    refuses(page(0), "{}", &["no payments", "--start_time"]);
}
