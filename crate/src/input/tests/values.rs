use super::*;
use crate::input::cell::{Moment, iso_date};

fn amounts(delimiter: char, cells: &[&str]) -> String {
    let rows: String = cells.iter().map(|cell| format!("a,b,\"{}\"\n", cell.replace(',', "\0"))).collect();
    format!("from,to,amount\n{rows}").replace(',', &delimiter.to_string()).replace('\0', ",")
}

#[test]
fn amounts_as_people_write_them() {
    for (cell, value) in [
        ("1,234.50", 1234.5),
        ("1.234,50", 1234.5),
        ("1\u{202f}234,5 €", 1234.5),
        ("Fr. 1'234.50", 1234.5),
        ("$1,234,567", 1_234_567.0),
        ("1.234.567", 1_234_567.0),
        ("₹12,34,567", 1_234_567.0),
        ("0,125", 0.125),
        ("1234,567", 1234.567),
        ("+.5", 0.5),
        ("12,-", 12.0),
        ("１２．５", 12.5),
        ("1E-9", 1e-9),
        ("1,5e+3 EUR", 1500.0),
        ("1500msat", 1.5),
        ("0xde0b6b3a7640000", 1e18),
        (&format!("0x1{}", "0".repeat(63)), 2.0_f64.powi(252)),
        (&"9".repeat(77), 1e77),
    ] {
        for delimiter in [',', ';'] {
            assert_eq!(reading(amounts(delimiter, &[cell]), "{}").scenario.transactions[0].amount, value, "{cell}");
        }
    }
}

#[test]
fn unusable_amounts_are_refused() {
    for (cause, cells) in [
        ("negative", &["-4", "−4", "(4.00)", "4-", "-$4", "$-4"][..]),
        ("finite", &["NaN", "inf", "-Infinity"]),
        (
            "not a number",
            &["10k", "1.5M", "5%", "about 3", "1,23,4", "1.2.3", "1 2", "3-4", "2024-01-31", "#REF!", "0x"],
        ),
        ("1e-100 to 1e100", &["1e101", "1e999", "1e-999"]),
    ] {
        for cell in cells {
            refuses(amounts(',', &["1", cell]), "{}", &["line 3", cause]);
        }
    }
}

#[test]
fn the_column_decides_the_decimal_mark_or_the_user_must() {
    gives(amounts(';', &["1.234", "2,5"]), "{}", "a>b 1234, a>b 2.5", &[]);
    gives(amounts(';', &["1.234", "2.5"]), "{}", "a>b 1.234, a>b 2.5", &[]);
    gives(amounts(',', &["1.234"]), "{}", "a>b 1.234", &[]);
    gives(amounts(',', &["1,234"]), "{}", "a>b 1234", &["thousands"]);
    refuses(amounts(';', &["7", "1.234"]), "{}", &["line 3", "ambiguous", "`decimal`"]);
    refuses(amounts('\t', &["1,234"]), "{}", &["ambiguous"]);
    gives(amounts(';', &["1.234"]), r#"{"decimal": "comma"}"#, "a>b 1234", &[]);
    refuses(amounts(';', &["2.5", "2,5"]), "{}", &["line 3", "decimal mark"]);
    refuses(amounts(';', &["2.5"]), r#"{"decimal": "comma"}"#, &["line 2", "chosen"]);
    refuses(r#"[["a", "b", 1.234], ["a", "b", "2,5"]]"#, "{}", &["record 2", "decimal mark"]);
}

#[test]
fn one_party_has_one_name() {
    let key = "02".to_owned() + &"AB".repeat(32);
    let file = format!(
        "from,to,amount\n0xAB,0xab,1\n{key},{},1\nZoe\u{308}\u{a0} K,Zoë K,1\n4.0,4,1\nO’Ｂ,O'B,1\n007,7,1",
        key.to_lowercase()
    );
    gives(file, "{}", "007>7 1", &["5 payments from a party to itself"]);
    let long_ids = r#"{"from": 900000000000000001, "to": 900000000000000002, "amount": 1}"#;
    gives(long_ids, "{}", "900000000000000001>900000000000000002 1", &["`hub`"]);
}

#[test]
fn dates_as_people_and_programs_write_them() {
    // 2024-01-31 21:05:00 UTC.
    let expected = 1_706_735_100.0;
    for cell in [
        "2024-01-31T21:05:00Z",
        "2024-01-31 21:05:00.000 UTC",
        "2024-02-01T02:35:00+05:30",
        "2024-01-31 16:05:00-0500",
        "2024/1/31 21:05",
        "31.01.24, 21:05",
        "1/31/2024 9:05:00 PM",
        "31/Jan/2024 21:05",
        "Jan-31-2024 09:05:00 PM +UTC",
        "January 31st, 2024 at 9:05pm",
        "Wed Jan 31 2024 22:05:00 GMT+0100 (Central European Standard Time)",
        "Wed Jan 31 13:05:00 PST 2024",
        "2024-02-01 06:05:00 JST",
        "2024-01-31T22:05:00+01:00[Europe/Paris]",
        "2024-01-31T21:05:00Z[Europe/Paris]",
        "2024-01-31T22:05[Europe/Paris]",
        "1/31/2024 4:05 PM America/New_York",
        "2024-01-31 23:05:00 +0200 EET",
        "2024年1月31日 21:05",
    ] {
        let Some(Moment::Date([day_first, month_first])) = Moment::parse(cell) else { panic!("{cell}") };
        assert_eq!(day_first.max(month_first), expected, "{cell}");
    }
    assert_eq!(iso_date(expected), "2024-01-31 21:05:00");
    assert_eq!(iso_date(951_782_400.0), "2000-02-29 00:00:00");
    assert_eq!(Moment::parse("12:30 am"), Some(Moment::Clock(1800.0)));
    for cell in ["2023-02-29", "13/13/2024", "24-01-31", "2024-01-31 25:00", "3 days ago", "Monday"] {
        assert_eq!(Moment::parse(cell), None, "{cell}");
    }
}

#[test]
fn amounts_that_dwarf_the_rest_are_noted() {
    let file = "from,to,amount\na,b,10\nb,a,7e22\na,b,20\nb,a,1e9\na,b,35\n";
    let notes = reading(file, "{}").notes;
    assert!(notes[0].starts_with("2 amounts dwarf the rest: the largest (line 3) is about 2e21 times"), "{notes:?}");
    gives("from,to,amount\na,b,10\nb,a,20\na,b,5000\n", "{}", "a>b 10, b>a 20, a>b 5000", &[]);
}
