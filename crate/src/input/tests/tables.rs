use super::*;
use crate::{Method, ReadError, Scenario, ScenarioError, to_link};

const CLEAN: &str = "from,to,amount\na,b,10\nb,c,2.5\n";
const BOTH: &str = "a>b 10, b>c 2.5";

#[test]
fn ordinary_forms_give_the_same_payments_and_no_note() {
    for file in [
        CLEAN,
        "from;to;amount\r\na;b;10\r\nb;c;2,5",
        "FROM\tTo\tAmount\ra\tb\t10\rb\tc\t2.5\r",
        "from to amount\na   b 10 \n b\tc 2.5\n",
        "# source target weight\na b 10\nb c 2.5\n",
        "\u{feff} Payer , Payee , \"Amount (EUR)\" ,\n\n a , \"b\" , 10 ,\n,,,\n  \nb,c,2.5,\n",
        "| from | to | amount |\n|---|:--|--:|\n| a | b | 10 |\n| b | c | 2.5 |\n",
        "```csv\nfrom,to,amount\na,b,10\nb,c,2.5\n```\n",
        ",value,memo,toAddress,from_address\n0,10,\"x, \"\"y\"\"\nz\",b,a\n1,2.5,\"Big\" Al,c,b\n",
        "[from],[to],[amount]\na,b,10\nb,c,2.5",
        "from,to,amount,memo\na,b,10,rent\nb,c,2.5\n",
        r#"[{"from": "a", "to": "b", "amount": 10}, {"amount": "2.5", "to": "c", "from": "\u0062", "x": [{}]}]"#,
        "{\"src\":\"a\",\"dst\":\"b\",\"amt\":10,\"logs\":[{}]}\n\n{\"src\":\"b\",\"dst\":\"c\",\"amt\":25e-1}\n",
        r#"[["from", "to", "amount"], ["a", "b", 10], ["b", "c", 2.5]]"#,
        r#"{"data": {"rows": [{"from": "a", "to": "b", "amount": 10}]}} {"data": [{"from": "b", "to": "c", "amount": 2.5}]}"#,
    ] {
        gives(file, "{}", BOTH, &[]);
    }
    gives("Paid by    Paid to  Amount\nAna Lima   Kim      1 500\n", "{}", "Ana Lima>Kim 1500", &[]);
}

#[test]
fn encodings_and_gzip() {
    let marked = format!("\u{feff}{CLEAN}");
    for text in [CLEAN, &marked] {
        gives(utf16(text, u16::to_le_bytes), "{}", BOTH, &[]);
        gives(gzip(&utf16(text, u16::to_be_bytes)), "{}", BOTH, &[]);
    }
    gives([gzip(&CLEAN.as_bytes()[..20]), gzip(&CLEAN.as_bytes()[20..])].concat(), "{}", BOTH, &[]);
    gives(include_bytes!("fixtures/utf16.txt"), "{}", "x>y 7, y>x 3", &[]);
    let german = include_bytes!("fixtures/excel-german.csv");
    gives(german, "{}", "Möbel>Bäckerei 1234.5, Bäckerei>Möbel 2.5", &["windows-1252", "line 3"]);
    gives(b"from,to,amount\nZo\xeb,\x8aime,\x805\nZo\xc3\xab,b,\x801", "{}", "Zoë>Šime 5, Zoë>b 1", &["windows-1252"]);
    refuses(&gzip(CLEAN.as_bytes())[..30], "{}", &["gzip", "cut off"]);
    refuses(&utf16(&marked, u16::to_le_bytes)[..41], "{}", &["UTF-16", "cut off"]);
}

#[test]
fn what_is_skipped_or_assumed_is_noted() {
    gives(format!("Payments from Ana to Kim by amount\nFrom:,May,To:,June\n\n{CLEAN}"), "{}", BOTH, &["line 4"]);
    gives(format!("{CLEAN}# part two\n{CLEAN}\nMade by a bank\n"), "{}", &format!("{BOTH}, {BOTH}"), &["3 lines"]);
    gives(
        format!("{CLEAN}Total,,12.5\nc,c,1\nc,c,1\nc,a,0.00\n"),
        "{}",
        BOTH,
        &["1 row with a party missing (line 4)", "2 payments from a party to itself (first at line 5)", "zero"],
    );
    gives("from,to,value,amount\na,b,1,10\nb,c,1,2.5", "{}", BOTH, &["\"amount\" as the amount"]);
    gives(format!("{CLEAN},,\nMade by a bank,,\n"), "{}", BOTH, &["1 row with a party missing (line 5)"]);
    for header in ["s,t,x", "node1,node2,amount", "from,other,amount"] {
        gives(CLEAN.replace("from,to,amount", header), "{}", BOTH, &["do not say who pays"]);
    }
    gives(CLEAN.replace("from,to", "to,other"), "{}", "b>a 10, c>b 2.5", &["\"other\" as the payer"]);
    gives("from,to,amount\nAna,ana,1", "{}", "Ana>ana 1", &["nearly the same"]);
    gives("from,to,amount\nAna,Ana.,1", "{}", "Ana>Ana. 1", &["nearly the same"]);
    for file in
        ["a,b,10\nb,c,2.5", "a b 10\nb c 2,5", "a;b;10\nb;c;2,5", "10,a,b\n2.5,b,c", r#"[["a","b",10],["b","c",2.5]]"#]
    {
        gives(file, "{}", BOTH, &["no header"]);
    }
    gives("2024-01-02,b,c,2.5\n2024-01-01,a,b,10", "{}", BOTH, &["no header", "order of column 1"]);
}

#[test]
fn faults_name_their_line_and_cause() {
    for (file, parts) in [
        ("from,to,amount\ra,b,10\r\rb,a,-4", &["line 4", "negative"][..]),
        ("from,to,amount,memo\r\na,b,1,\"x\r\ny\"\r\nb,a,,z", &["line 4", "amount is missing"]),
        ("from,to,amount\na,b,10\nc,", &["line 3", "cut off"]),
        ("from,to,amount,time\na,b,10,1\nb,c,2", &["line 3", "cut off"]),
        ("from,to,amount\na,b,1,500\n", &["line 2", "4 cells"]),
        ("from,to,amount,memo\na,b,2,\na,b,1,500,\n", &["line 3", "5 cells"]),
        ("from,to,amount\na,b,1\n\"a,b,2\nb,c,3\n", &["line 3", "quotation mark"]),
        ("from,to,amount,memo\na,b,1,\"x\nb,c,3,\"y\"\n", &["line 2", "quotation mark"]),
        ("a,b,n/a\nb,c,2.5\n", &["line 1", "not a number"]),
        ("from,to,amount\n8.90419E+17,b,1", &["line 2", "rounded"]),
        ("from,to,amount\na,b,1\n#REF!,b,1", &["line 3", "spreadsheet's error"]),
        ("from,to,memo\na,b,rent", &["as the amount", "\"memo\""]),
        ("from,to,year\na,b,2023\nb,a,2024", &["as the amount"]),
        ("shop,category,amount\nBakery,food,3\nKiosk,news,2", &["as the payer or the payee"]),
        ("from,to,2024\na,b,1", &["as the amount"]),
        ("0,4,9,5000\n1,9,4,1500", &["no header", "`from`"]),
        ("from,to,amount\n", &["no payments"]),
        (" \n", &["empty"]),
        ("hello", &["no table"]),
        ("%PDF-1.7", &["PDF"]),
        ("<!doctype html>", &["web page"]),
        (
            "[{\"from\":\"a\",\"to\":\"b\",\"amount\":1},\n{\"from\":\"a\",\"to\":\"b\"}]",
            &["line 2, record 2", "missing"],
        ),
        (r#"[{"from":"a","to":"b","amount":1,"amount":2}]"#, &["twice"]),
        (r#"[{"from":{"id":1},"to":"b","amount":1}]"#, &["nested"]),
        (r#"[{"from":"a","to":"b","amount":NaN}]"#, &["line 1", "NaN"]),
        (r#"[{"from":"a","to":"b","amount":1},]"#, &["trailing comma"]),
        (r#"[{"from":"a","to":"b","amou"#, &["cut off"]),
        (r#"{"nodes": [], "edges": []}"#, &["snapshot"]),
    ] {
        refuses(file, "{}", parts);
    }
}

#[test]
fn a_scenario_keeps_its_settings_or_is_refused_as_one() {
    let payment = r#""transactions": [{"from": "0xAB", "to": "b", "amount": 1}]"#;
    let file = format!("\u{feff}{{\"method\": \"paper\", {payment}}}");
    let scenario = reading(&file, "{}").scenario;
    assert_eq!((scenario.method, &*scenario.transactions[0].from), (Method::Paper, "0xAB"));
    refuses(&file, r#"{"busiest": 2}"#, &["only to tables"]);
    refuses(format!("{{\"metod\": \"paper\", {payment}}}"), "{}", &["unknown field `metod`"]);
    refuses(r#"{"version": 1, "transactons": [{"from": "a", "to": "b", "amount": 1}]}"#, "{}", &["`transactons`"]);
    assert_eq!(read(br#"{"version": 2}"#, &options("{}")), Err(ReadError::Scenario(ScenarioError::Version(2))));
    gives(r#"{"transactions": []}"#, "{}", "", &[]);
    assert_eq!(reading(r#"{"generator": {"payments": 7}}"#, "{}").scenario.transactions.len(), 7);
}

#[test]
fn a_link_is_opened_and_a_table_that_starts_like_one_is_not() {
    let link =
        to_link(&Scenario { transactions: reading(CLEAN, "{}").scenario.transactions, ..Scenario::default() }).unwrap();
    gives(format!("https://example.org/play/#{link}\n"), "{}", BOTH, &[]);
    refuses(&link[..link.len() - 3], "{}", &["cut off"]);
    gives("v1.a,https://b,1", "{}", "v1.a>https://b 1", &["no header"]);
}
