//! Headings are taken apart into words, and a header is told from a row by the cells below it.

use super::*;

#[test]
fn a_unit_counts_wherever_it_stands_in_a_heading() {
    let file = include_bytes!("fixtures/msat-in-long-heading.json");
    assert_eq!(fees(file, "{}"), Some(vec![1.0, 1.0, 0.5]));
    for heading in
        ["outbound_amount_forwarded_msat", "msat_amount_sent", "SentAmountMsat", "Amount sent, msat", "amountmsat"]
    {
        let file = format!("from;to;{heading};total_fee_earned_msat\na;b;5000;1500");
        gives(&file, r#"{"hub": true}"#, "a>b 5", &["millisatoshis"]);
        assert_eq!(fees(&file, r#"{"hub": true}"#), Some(vec![1.5]), "{heading}");
    }
}

#[test]
fn a_party_s_heading_may_say_how_the_party_is_given() {
    for header in ["From Email Address,To Email Address", "user_from,user_to", "sender_account_id,recipient_account_id"]
    {
        gives(format!("memo,{header},amount\nrent,a,b,1"), "{}", "a>b 1", &[]);
    }
    gives("from_name,to_name,from_id,to_id,amount\nAl,Al,a,b,1", "{}", "a>b 1", &["Several columns"]);
}

#[test]
fn a_header_may_hold_digits() {
    let file = include_bytes!("fixtures/header-denied.csv");
    gives(file, r#"{"from": "3", "to": "2", "amount": "6"}"#, "ana>bo 2.5, bo>cy 4.25, cy>ana 1.5", &[]);
    let numbered = r#"{"from": "1", "to": "2", "amount": "3"}"#;
    gives("u,v,2024\n7,8,5\n8,7,6", numbered, "7>8 5, 8>7 6", &[]);
    gives("0,1,2\nana,bo,5\nbo,ana,6", "{}", "ana>bo 5, bo>ana 6", &["Skipped", "no header"]);
}

#[test]
fn a_row_is_no_header_for_holding_the_numbers_of_the_chosen_columns() {
    gives("4 5 6\n1 2 3\n2 1 9", r#"{"from": "1", "to": "2", "amount": "3"}"#, "4>5 6, 1>2 3, 2>1 9", &[]);
    gives("0,1,2\n1,0,5", "{}", "0>1 2, 1>0 5", &["no header"]);
    gives("ana,bo,5 PEPE\ncy,di,6 PEPE", "{}", "ana>bo 5, cy>di 6", &["no header"]);
}
