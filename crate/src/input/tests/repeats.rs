use super::*;

#[track_caller]
fn amounts(file: impl AsRef<[u8]>) -> Vec<f64> {
    reading(file, "{}").scenario.transactions.iter().map(|paid| paid.amount).collect()
}

#[test]
fn a_record_that_is_listed_twice_counts_once() {
    let pages = include_bytes!("fixtures/lnd-pages.json");
    assert_eq!(amounts(pages), [500.0, 70.0, 9.0]);
    assert!(reading(pages, "{}").notes[0].contains("1 repeat of an earlier record with the same identity (record 3)"));
    for file in [
        include_str!("fixtures/cln-unknown-next-peer.json"),
        include_str!("fixtures/eclair-audit-0.14.json"),
        include_str!("fixtures/lndg.json"),
        include_str!("fixtures/rtl-eclair.csv"),
        include_str!("fixtures/etherscan.csv"),
        include_str!("fixtures/etherscan-tokens.csv"),
        include_str!("fixtures/etl-transactions.jsonl"),
        include_str!("fixtures/etl-transfers-log-order.csv"),
    ] {
        assert_eq!(amounts(file.repeat(2)), amounts(file), "{file}");
    }
    gives("Reference,from,to,amount\nTX-1,a,b,1\nTX-2,a,b,1\nTX-2,a,b,1", "{}", "a>b 1, a>b 1", &["1 repeat"]);
    gives(",id,from,to,amount\n0,x,a,b,1\n1,y,a,b,1\n2,y,a,b,1", "{}", "a>b 1, a>b 1", &["1 repeat"]);
}

#[test]
fn equal_payments_with_no_identity_all_count() {
    gives("date,from,to,amount,ref\n2024-01-31,a,b,1,rent\n2024-01-31,a,b,1,rent", "{}", "a>b 1, a>b 1", &[]);
    gives("id,from,to,amount\n,a,b,1\n,a,b,1", "{}", "a>b 1, a>b 1", &[]);
    gives("id,from,to,amount\n7,a,b,1\n7,a,c,2\n7,a,b,1", "{}", "a>b 1, a>c 2, a>b 1", &[]);
    assert_eq!(amounts("timestamp,chan_id_in,chan_id_out,amt_out\n1700000000,1,2,7\n1700000000,1,2,7"), [7.0; 2]);
    let rounded = "timestamp_ns,chan_id_in,chan_id_out,amt_out\n1.7E+18,1,2,7\n1.7E+18,1,2,7";
    assert_eq!(amounts(rounded), [7.0; 2]);
}

#[test]
fn one_transaction_can_make_equal_transfers() {
    let header = "token_address,from_address,to_address,value,transaction_hash";
    gives(
        format!("{header}\n0xc,a,b,1,0x1\n0xc,a,b,1,0x1"),
        "{}",
        "a>b 1, a>b 1",
        &["under the same hash", "decimals"],
    );
    gives(format!("{header},log_index\n0xc,a,b,1,0x1,0\n0xc,a,b,1,0x1,1"), "{}", "a>b 1, a>b 1", &["decimals"]);
    assert_eq!(amounts(format!("{header}\n0xc,a,b,1,0x1\n{header}\n0xc,a,b,1,0x1")), [1.0]);
}

#[test]
fn a_block_is_in_order_of_its_indices() {
    assert_eq!(amounts(include_bytes!("fixtures/etl-transfers-log-order.csv")), [30.0, 20.0, 5.0]);
    assert_eq!(amounts(timed("blockNumber,logIndex", &["0xa,0x10", "0xa,0x2"])), [2.0, 1.0]);
    assert_eq!(amounts(timed("block_time,block_number,tx_index", &["2024-01-31,7,9", "2024-01-31,7,3"])), [2.0, 1.0]);
}

#[test]
fn reverted_and_delegated_calls_move_nothing() {
    let traces = include_bytes!("fixtures/etl-traces.csv");
    assert_eq!(amounts(traces), [100.0, 7.0]);
    assert!(reading(traces, "{}").notes.join("").contains("1 delegated"));
    let calls =
        [r#"h,[],call,"#, r#"h,[1],call,Reverted"#, r#"h,"[1,0]",call,"#, r#"h,[10],call,"#, "h,[11],DELEGATECALL,"];
    assert_eq!(amounts(timed("tx_hash,trace_address,call_type,error", &calls)), [1.0, 4.0]);
}

#[test]
fn a_transaction_and_its_own_trace_are_one_payment() {
    let paid = r#""from_address": "a", "to_address": "b", "value": 5"#;
    let transaction = format!(r#"{{"type": "transaction", "hash": "0x1", "nonce": 0, {paid}}}"#);
    let trace = |hash, address| {
        format!(r#"{{"transaction_hash": "{hash}", "trace_type": "call", "trace_address": {address}, {paid}}}"#)
    };
    let file = [trace("0x1", "[]"), transaction, trace("0x1", "[0]"), trace("0x2", "[]")].join("\n");
    gives(file, "{}", "a>b 5, a>b 5, a>b 5", &["1 trace of a transaction that is listed itself (record 1)"]);
}

#[test]
fn a_transaction_s_own_trace_counts_once_even_with_no_trace_addresses() {
    let file = include_str!("fixtures/etl-stream-tx-trace.jsonl");
    let inner = file.lines().last().unwrap().replace("\"value\": 100", "\"value\": 7");
    let amounts = |file: &str| Vec::from_iter(reading(file, "{}").scenario.transactions.iter().map(|paid| paid.amount));
    assert_eq!((amounts(file), amounts(&format!("{file}{inner}"))), (vec![100.0], vec![100.0, 7.0]));
}
