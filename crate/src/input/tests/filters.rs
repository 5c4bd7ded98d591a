use super::*;

#[test]
fn payments_are_ordered_by_time_and_ties_keep_their_order() {
    let sorted = "a>b 2, a>b 3, a>b 1";
    gives(timed("block", &["10", "9", "9"]), "{}", sorted, &["order of \"block\""]);
    gives(timed("date", &["01/02/2024", "13/01/2024", "13/01/2024"]), "{}", sorted, &["order"]);
    gives(
        timed("date,time", &["2024-01-02,1:00 PM", "2024-01-01,11:00 PM", "2024-01-02,9:00 AM"]),
        "{}",
        sorted,
        &["order"],
    );
    gives(timed("time", &["5", "1", ""]), "{}", sorted, &["no time", "order"]);
    gives(timed("timestamp,block", &[",3", ",1", ",2"]), "{}", sorted, &["order of \"block\""]);
    gives(timed("time", &["2", "1"]), r#"{"time": "none"}"#, "a>b 1, a>b 2", &[]);
    gives(timed("when", &["Tuesday", "Monday"]), "{}", "a>b 1, a>b 2", &["unreadable"]);
    refuses(timed("date", &["2024-01-02", "soon"]), "{}", &["line 3", "\"soon\""]);
}

#[test]
fn a_doubtful_date_is_refused_only_where_it_matters() {
    gives(timed("date", &["01/02/2024", "01/03/2024"]), "{}", "a>b 1, a>b 2", &["no times"]);
    let file = timed("date", &["01/02/2024", "02/01/2024"]);
    refuses(&file, "{}", &["line 2", "ambiguous", "`dates`"]);
    gives(&file, r#"{"dates": "day-first"}"#, "a>b 2, a>b 1", &["order"]);
    gives(&file, r#"{"dates": "month-first"}"#, "a>b 1, a>b 2", &[]);
    refuses(timed("date", &["13/01/2024", "01/13/2024"]), "{}", &["line 3", "another way"]);
}

#[test]
fn a_time_range_includes_both_ends_in_any_unit() {
    let range = r#"{"since": "2024-02-01", "until": "2024-02-02"}"#;
    let seconds = ["1706745599", "1706745600", "1706918399", "1706918400"];
    let nanoseconds = seconds.map(|time| format!("{time}000000000"));
    for times in [
        ["2024-01-31 23:59:59", "2024-02-01", "2024-02-02 23:59:59", "2024-02-03"],
        seconds,
        nanoseconds.each_ref().map(String::as_str),
        ["45322.9", "45323", "45324.9", "45325"],
    ] {
        gives(timed("date", &times), range, "a>b 2, a>b 3", &["2 payments outside"]);
    }
    gives(timed("time", &["0", seconds[1]]), range, "a>b 2", &["1 payment outside"]);
    let blocks = timed("block", &["7", "8", "9"]);
    gives(&blocks, r#"{"since": "8", "until": "8"}"#, "a>b 2", &["outside"]);
    refuses(&blocks, range, &["write it like 7"]);
    refuses(&blocks, r#"{"since": "10"}"#, &["from 7 to 9"]);
    refuses(timed("time", &seconds), r#"{"since": "2024"}"#, &["like 2024-01-31 23:59:59"]);
    refuses(timed("time", &seconds), r#"{"until": "2024-02"}"#, &["cannot limit"]);
    refuses("a,b,1", range, &["column of times"]);
}

#[test]
fn assets_are_never_added_together() {
    let file = timed("currency", &["USD", "eur", "EUR."]);
    gives(&file, "{}", "a>b 2, a>b 3", &["2 payments in EUR and left out 1"]);
    gives(&file, r#"{"asset": "usd"}"#, "a>b 1", &["1 payment in USD"]);
    gives(&file, r#"{"asset_column": "none"}"#, "a>b 1, a>b 2, a>b 3", &[]);
    refuses(&file, r#"{"asset": "GBP"}"#, &["\"EUR\", \"USD\""]);
    gives(timed("contract_address", &["0xA1", "0xb2", "0xB2"]), "{}", "a>b 2, a>b 3", &["in 0xb2"]);
    gives("from,to,amount\na,b,$1\na,b,€2\na,b,3 EUR", "{}", "a>b 2, a>b 3", &["in EUR"]);
    gives("from,to,amount\na,b,$1\na,b,2", "{}", "a>b 1, a>b 2", &["without a unit"]);
    gives("from,to,amount\na,b,1 sat\na,b,2500 msat", "{}", "a>b 1, a>b 2.5", &["millisatoshis"]);
    gives("from,to,amount,currency\na,b,$1,CAD\na,b,2 cad,CAD", "{}", "a>b 1, a>b 2", &[]);
    refuses("from,to,amount,currency\na,b,1,BTC\na,b,2 sats,BTC", "{}", &["line 3", "in sat", "BTC"]);
    refuses("from,to,amount_msat\na,b,$5", "{}", &["line 2", "another unit"]);
}

#[test]
fn the_busiest_parties_keep_their_payments_to_each_other() {
    let file = "from,to,amount\nc,a,100\na,b,1\nb,a,2\nd,b,3";
    gives(file, r#"{"busiest": 2}"#, "a>b 1, b>a 2", &["2 busiest of 4 parties and left out 2"]);
    assert!(reading(file, r#"{"busiest": 2}"#).scenario.parties.is_empty());
    refuses(file, r#"{"busiest": 1}"#, &["at least"]);
}

#[test]
fn columns_are_chosen_by_heading_or_number() {
    let file = "Our debts\nWho,Whom,Net,Gross (EUR)\na,b,1,2\n";
    refuses(file, "{}", &["payer or the payee or the amount"]);
    gives(file, r#"{"from": "whom", "to": "WHO", "amount": "gross"}"#, "b>a 2", &["line 2"]);
    gives(file, r#"{"from": "1", "to": "2", "amount": "3"}"#, "a>b 1", &["line 2"]);
    refuses(file, r#"{"from": "5"}"#, &["no column \"5\"", "\"Whom\""]);
    refuses("from,to,amount\na,b,1", r#"{"from": "to"}"#, &["three different"]);
}

#[test]
fn a_bad_cell_matters_only_in_a_row_that_is_kept() {
    let file = |row: &str| format!("from,to,amount,currency,date\na,b,1.5,X,2024-02-01\n{row}\nb,a,2,X,2024-02-03");
    let filters = [r#"{"asset": "X"}"#, r#"{"since": "2024-02-01"}"#, r#"{"busiest": 2}"#];
    for cells in ["c,d,null", "c,d,", "c,d,-4", "c,d,\"2,5\"", "8.90419E+17,d,1", "c,#REF!,1"] {
        let (same, other) = (file(&format!("{cells},X,2024-01-01")), file(&format!("{cells},Y,2024-01-01")));
        refuses(&same, "{}", &["line 3"]);
        for (file, filter) in [(&other, "{}"), (&other, filters[0]), (&same, filters[1]), (&same, filters[2])] {
            assert_eq!(payments(&reading(file, filter)), "a>b 1.5, b>a 2", "{cells} {filter}");
        }
    }
    assert_eq!(payments(&reading(file("c,d,1,Y,soon"), "{}")), "a>b 1.5, b>a 2");
    assert_eq!(payments(&reading(file("c,d,1,X,soon"), filters[2])), "a>b 1.5, b>a 2");
    refuses(file("c,d,1,X,soon"), filters[1], &["line 3", "soon"]);
    refuses(file("c,d,null,,2024-02-02"), "{}", &["line 3", "not a number"]);
    refuses("from,to,amount\na,b,$1\na,b,€2\na,b,€3\na,b,-€4", "{}", &["line 5", "negative"]);
}
