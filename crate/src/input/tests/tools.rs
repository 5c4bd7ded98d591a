use super::*;
use crate::Topology;

const A: &str = "0xabcdef00000000000000000000000000000000aa";
const B: &str = "0x00000000000000000000000000000000000000bb";

#[test]
fn forwards_go_between_channels_around_the_node() {
    let file = include_bytes!("fixtures/lnd-fwdinghistory.json");
    let [one, two, three] = [1, 2, 3].map(|channel| format!("90000000000000000{channel}"));
    gives(file, "{}", &format!("{one}>{two} 500, {two}>{three} 70"), &["millisatoshis", "can be pooled"]);
    let scenario = reading(file, "{}").scenario;
    assert_eq!((scenario.topology, scenario.unit.as_deref()), (Topology::Star, Some("sat")));
    assert_eq!(Vec::from_iter(scenario.centre), scenario.parties);
    assert_eq!(Vec::from_iter(scenario.labels), [(two.clone(), "same alias".into()), (three, "same alias".into())]);

    let exported = include_bytes!("fixtures/rtl.csv");
    gives(exported, "{}", &format!("{one}>{two} 1500, {two}>{one} 2000.5"), &["millisatoshis", "timestamp_ns"]);
    assert_eq!(reading(exported, "{}").scenario.labels[&one], "Fjord");
    let with_commas = String::from_utf8_lossy(exported).replacen("Fjord", "Fjord, Inc", 1);
    assert_eq!(reading(with_commas, "{}"), reading(exported, "{}"));
    refuses("chan_id_in,chan_id_out,alias_in,amt_out\n1,2,Fjord, 7,5", "{}", &["line 2", "5 cells"]);
    gives(r#"{"forwarding_events": [{"chan_id_in": "1", "chan_id_out": "2", "amt_out": "7"}]}"#, "{}", "1>2 7", &[]);
}

#[test]
fn core_lightning_gives_settled_forwards_and_failed_ones_on_request() {
    gives(
        include_bytes!("fixtures/cln-listforwards.json"),
        "{}",
        "1x1x0>2x2x0 9, 2x2x0>1x1x0 2.5",
        &["1 failed", "millisat"],
    );
    let (file, settled) = (include_bytes!("fixtures/cln-old.json"), "103x1x0>104x1x0 10, 104x1x0>103x1x0 2.5");
    gives(file, "{}", settled, &["3 failed", "not yet settled", "millisat", "no time"]);
    let all = format!("{settled}, 104x1x0>105x1x0 3, 105x1x0>103x1x0 4");
    gives(
        file,
        r#"{"failed": true}"#,
        &all,
        &["not yet settled", "unknown next peer", "incoming amount", "millisat", "no time", "earned nothing"],
    );
    let no_amount = r#"{"forwards": [{"in_channel": "1", "out_channel": "2", "in_msat": 2, "out_msat": null, "status": "settled"}]}"#;
    refuses(no_amount, "{}", &["record 1", "amount is missing"]);
}

#[test]
fn simulators_count_in_millisatoshis() {
    gives(include_bytes!("fixtures/cloth.csv"), "{}", "4>9 5, 9>4 1.5", &["CLoTH", "millisat"]);
    gives(
        "id,sender_id,receiver_id,amount,start_time,is_success\n0,1,2,500,1,0",
        "{}",
        "1>2 0.5",
        &["CLoTH", "millisat"],
    );
    gives("sender_id,receiver_id,amount\n1,2,500", "{}", "1>2 500", &[]);
    gives(include_bytes!("fixtures/simln.csv"), "{}", "03aa>02bb 1250, 02bb>03aa 2.5", &["SimLN", "millisat", "order"]);
}

#[test]
fn ethereum_etl() {
    let expected = format!("{B}>{A} 7, {A}>{B} {}", 1.501_886_985_770_424_4e29);
    gives(include_bytes!("fixtures/etl-transactions.jsonl"), "{}", &expected, &["failed", "party missing", "order"]);
    let tokens = include_bytes!("fixtures/two-tokens.csv");
    let amounts =
        |options| Vec::from_iter(reading(tokens, options).scenario.transactions.iter().map(|paid| paid.amount));
    assert_eq!(amounts("{}"), [30.0, 20.0]);
    assert_eq!(amounts(r#"{"asset": "0x02"}"#), [1e77]);
}

#[test]
fn etherscan_under_each_of_its_headings() {
    let there_and_back = |there: f64, back: f64| format!("{B}>{A} {there}, {A}>{B} {back}");
    let old = include_str!("fixtures/etherscan.csv");
    let renamed = old.replace("Txhash", "Transaction Hash").replace("DateTime", "DateTime (UTC)");
    for file in [old, &renamed, &old.replace("\"To\"", "\"TxTo\"")] {
        gives(file, "{}", &there_and_back(0.5, 1.125), &["Fee(ETH)", "1 failed", "party missing"]);
    }
    let with_total = format!("{old}Total{}\n", ",".repeat(14));
    gives(with_total, "{}", &there_and_back(0.5, 1.125), &["Fee(ETH)", "1 failed", "2 rows with a party missing"]);
    let internal =
        "ParentTxFrom,ParentTxTo,From,TxTo,Value_IN(ETH),Value_OUT(ETH),Status\nx,y,a,b,2,0,0\nx,y,b,a,0,3,1";
    gives(internal, "{}", "a>b 2", &["1 failed"]);
    refuses(old.replace("\"0.5\"", "\"\""), "{}", &["line 2", "amount is missing"]);
    let tokens = include_str!("fixtures/etherscan-tokens.csv");
    for file in [tokens, &tokens.replace("\"TokenValue\"", "\"Value\"")] {
        gives(file, "{}", &there_and_back(1234.5, 20.0), &["in USDC (0x00000000000000000000000000000000000000c1)"]);
    }
    let page = include_str!("fixtures/etherscan-page.csv");
    for file in [page, &page.replace("\"9\"", "\"9.0\"")] {
        gives(file, "{}", &there_and_back(0.25, 1.5), &["Txn Fee", "1 failed", "order"]);
    }
    assert_eq!(reading(page, "{}").scenario.labels[B], "An Exchange");
    gives(include_bytes!("fixtures/etherscan-api.json"), "{}", &format!("{B}>{A} 500"), &["1 failed"]);
}
