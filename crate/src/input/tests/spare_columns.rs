//! Columns that no known heading names.

use super::*;

#[test]
fn times_are_used_whatever_their_heading() {
    for (heading, times) in [
        ("Buchungstag", ["14.02.2024", "13.02.2024"]),
        ("confirmed_on", ["2024-02-14T10:00:00Z", "2024-02-13T10:00:00Z"]),
        ("Zeitstempel", ["1707904800", "1707818401"]),
        ("day", ["20240214", "20240213"]),
        ("x", ["1707904800123", "1707818400456"]),
        ("block,mined", ["7,2024-02-14", "7,2024-02-13"]),
        ("Posting Date,Posting Time", ["2024-02-14,10:00", "2024-02-14,09:00"]),
    ] {
        gives(timed(heading, &times), "{}", "a>b 2, a>b 1", &["Took the times from", "order"]);
        gives(timed(heading, &times), r#"{"time": "none"}"#, "a>b 1, a>b 2", &[]);
    }
    let dates = ["1990-02-14", "1980-02-13"];
    gives(timed("date_of_birth", &dates), "{}", "a>b 1, a>b 2", &["\"date_of_birth\" were not used"]);
    let both = ["2024-01-01,2024-03-09", "2024-01-02,2024-03-01"];
    gives(timed("date,valuta", &both), "{}", "a>b 1, a>b 2", &["\"valuta\" were not used"]);
    gives(timed("shipped", &["", "2024-01-02", ""]), "{}", "a>b 1, a>b 2, a>b 3", &["\"shipped\" were not used"]);
    gives(timed("timestamp,date", &[",2024-01-02", ",2024-01-01"]), "{}", "a>b 2, a>b 1", &["order of \"date\""]);
    gives(timed("invoiceNo", &["1707904800", "1707818401"]), "{}", "a>b 1, a>b 2", &[]);
}

#[test]
fn assets_are_told_apart_whatever_their_heading() {
    let file = include_bytes!("fixtures/assets-added.csv");
    gives(file, "{}", "K1>K2 40, K3>K1 15.5", &["from \"Payment Currency\"", "\"Receiving Currency\"", "in EUR"]);
    let [first, second] = ["c", "d"].map(|digit| format!("0x{}", digit.repeat(40)));
    for (heading, kept, other) in [
        ("Wä.", "CHF", "THB"),
        ("paid in", "US Dollar", "Mexican Peso"),
        ("mint", &"Ep5q".repeat(11), &"Es9v".repeat(11)),
        ("address", &*first, &*second),
        ("erc20_contract", &*first, &*second),
    ] {
        gives(timed(heading, &[kept, other, kept]), "{}", "a>b 1, a>b 3", &["Took each row's asset", "left out 1"]);
    }
    gives(timed("via", &[&first, &second]), "{}", "a>b 1, a>b 2", &["not told apart by \"via\""]);
    gives(timed("x", &["AAA", "ZZZ"]), "{}", "a>b 1, a>b 2", &["not told apart"]);
    gives(timed("fee currency", &["BNB", "ETH"]), "{}", "a>b 1, a>b 2", &["not told apart"]);
    gives("from,to,amount_usd,paid in\na,b,1,BTC\na,b,2,ETH", "{}", "a>b 1, a>b 2", &["not told apart"]);
    gives(timed("contract", &["lease", "loan"]), "{}", "a>b 1, a>b 2", &[]);
    gives(timed("token_type", &["ERC20", "native"]), "{}", "a>b 1, a>b 2", &[]);
}

#[test]
fn failures_are_left_out_whatever_their_heading() {
    gives(include_bytes!("fixtures/failed-counted.csv"), "{}", "ana>bo 4, cy>ana 2", &["line 3, by \"Result\""]);
    for (heading, good, bad) in [
        ("success", "TRUE", "FALSE"),
        ("is_successful", "1", "0"),
        ("status", "1", "0"),
        ("tx status", "0x1", "0x0"),
        ("isFailed", "no", "yes"),
        ("error_message", "", "Out of gas"),
        ("contractRet", "SUCCESS", "OUT_OF_ENERGY"),
        ("Result", "SUCCESS", "FAILED_NO_ROUTE"),
        ("x", "delivered", "Payment declined"),
        ("failure_reason", "FAILURE_REASON_NONE", "NO_ROUTE"),
        ("Vermerk", "erfolgreich", "abgelehnt"),
    ] {
        let file = timed(heading, &[good, bad, good]);
        gives(&file, "{}", "a>b 1, a>b 3", &["1 failed"]);
        gives(&file, r#"{"failed": true}"#, "a>b 1, a>b 2, a>b 3", &[]);
    }
    let mut late = vec!["Completed"; 500];
    late.push("Declined");
    assert_eq!(reading(timed("x", &late), "{}").scenario.transactions.len(), 500);
}

#[test]
fn an_unclear_outcome_counts_and_is_named() {
    let all = "a>b 1, a>b 2, a>b 3";
    gives(timed("flag", &["true", "false", "true"]), "{}", all, &["whatever they have in \"flag\""]);
    gives(timed("status", &["0", "0", "1"]), "{}", all, &["whatever they have in \"status\""]);
    gives(timed("status", &["paid", "on hold", "paid"]), "{}", all, &["line 3: \"on hold\""]);
    let one_known = timed("x", &["handed over", "failed", "handed over"]);
    gives(one_known, "{}", "a>b 1, a>b 3", &["1 failed", "\"handed over\""]);
    gives(timed("error code", &["200", "500", "200"]), "{}", all, &["whatever they have"]);
    gives(timed("state", &["NY", "CA", "TX"]), "{}", all, &[]);
    gives(timed("memo", &["", "cancelled", ""]), "{}", all, &[]);
    gives(timed("failed_attempts", &["0", "2", "0"]), "{}", all, &[]);
}

#[test]
fn a_simulator_s_times_order_its_payments() {
    let (file, columns) =
        (include_str!("fixtures/relative-time-unnoticed.txt"), r#"{"from": "3", "to": "4", "amount": "1"}"#);
    let in_turn = "0>1 4, 1>0 4, 0>1 4, 1>0 4, 0>1 4, 1>0 4";
    gives(file, columns, in_turn, &["times from column 2", "in order"]);
    gives(format!("amount sim_time from to x y\n{file}"), "{}", in_turn, &["times from \"sim_time\"", "in order"]);
    gives("from,to,amount,wait_time\na,b,1,9\na,b,2,3\na,b,3,7\na,b,4,1", "{}", "a>b 1, a>b 2, a>b 3, a>b 4", &[]);
}

#[test]
fn tokens_are_told_apart_under_a_heading_in_any_language() {
    let reading = reading(include_bytes!("fixtures/tokens-added-foreign-heading.csv"), "{}");
    assert_eq!(Vec::from_iter(reading.scenario.transactions.iter().map(|paid| paid.amount)), [30.0, 20.0]);
    gives(
        "from,to,amount,代币\na,b,1,PEPE\na,b,2,USDT\na,b,3,PEPE",
        "{}",
        "a>b 1, a>b 3",
        &["asset from", "Kept the 2"],
    );
}
