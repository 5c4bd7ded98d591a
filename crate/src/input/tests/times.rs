use super::*;

#[track_caller]
fn times(heading: &str, cells: &[&str], json_options: &str) -> Option<Vec<f64>> {
    reading(timed(heading, cells), json_options).scenario.transactions.iter().map(|paid| paid.time).collect()
}

#[test]
fn real_times_are_kept_as_unix_seconds() {
    for (cell, seconds) in [
        ("2024-01-31T21:05:00.25Z", 1_706_735_100.25),
        ("1706735100.123", 1_706_735_100.123),
        ("1706735100123", 1_706_735_100.123),
        ("1706735100123456789", 1_706_735_100.123_457),
        ("45322.9", 1_706_736_960.0),
    ] {
        assert_eq!(times("date", &[cell], "{}"), Some(vec![seconds]), "{cell}");
    }
    assert_eq!(times("time", &["1706735100", "0"], "{}"), Some(vec![1_706_735_100.0; 2]));
}

#[test]
fn what_only_orders_the_rows_is_no_time() {
    for (heading, cell) in [("block", "17173049"), ("block", "1706735100"), ("time", "12"), ("time", "09:30")] {
        assert_eq!(times(heading, &[cell], "{}"), None, "{heading} {cell}");
    }
    assert_eq!(times("date", &["2024-01-31"], r#"{"time": "none"}"#), None);
}

#[test]
fn a_doubtful_date_is_no_time_until_it_is_settled() {
    assert_eq!(times("date", &["01/02/2024"], "{}"), None);
    assert_eq!(times("date", &["01/02/2024"], r#"{"dates": "day-first"}"#), Some(vec![1_706_745_600.0]));
}

#[test]
fn a_named_zone_follows_summer_time_and_a_shared_abbreviation_is_refused() {
    let around_the_change = ["2024-03-31 01:30 Europe/Paris", "2024-03-31 03:30 Europe/Paris"];
    assert_eq!(times("date", &around_the_change, "{}"), Some(vec![1_711_845_000.0, 1_711_848_600.0]));
    let shared = timed("date", &["2024-01-31 09:00 CST"]);
    refuses(&shared, "{}", &["line 2", "CST could be one of several zones", "`time`"]);
    gives(&shared, r#"{"time": "none"}"#, "a>b 1", &[]);
    gives(timed("date", &["2024-01-31 09:00 Europe/Atlantis"]), "{}", "a>b 1", &["unreadable"]);
}
