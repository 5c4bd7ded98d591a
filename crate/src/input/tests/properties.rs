use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;
use crate::input::cell::{Moment, iso_date};
use crate::prepared::Prepared;
use crate::testing::config;
use crate::{Transaction, input::ReadError};

const SAMPLES: [&[u8]; 12] = [
    include_bytes!("fixtures/eclair-audit-0.14.json"),
    include_bytes!("fixtures/etl-traces.csv"),
    include_bytes!("fixtures/rtl-eclair.csv"),
    include_bytes!("fixtures/venmo.csv"),
    include_bytes!("fixtures/cln-old.json"),
    include_bytes!("fixtures/etherscan-page.csv"),
    include_bytes!("fixtures/etherscan-tokens.csv"),
    include_bytes!("fixtures/etl-transactions.jsonl"),
    include_bytes!("fixtures/excel-german.csv"),
    include_bytes!("fixtures/rtl.csv"),
    include_bytes!("fixtures/utf16.txt"),
    br#"{"version":1,"costs":{"capital":1},"topology":{"root":"a","channels":[["b","a"]]},"transactions":[{"from":"a","to":"b","amount":1}]}"#,
];
const PIECES: &str = "from~to~amount~date~time~asset~,~;~\t~ ~\n~\r~\"~{~}~[~]~:~-~.~/~0~1~31~2024~e~é~€~msat~0x~#~\\~null~\u{feff}~\x0csheet:~\"forwards\":~```";
const OPTIONS: [&str; 4] = [
    "{}",
    r#"{"failed": true, "busiest": 2, "decimal": "comma"}"#,
    r#"{"from": "1", "to": "2", "amount": "3", "time": "4"}"#,
    r#"{"since": "2023-01-01", "until": "2030-01-01", "dates": "day-first"}"#,
];

fn piece() -> impl Strategy<Value = &'static str> {
    select(PIECES.split('~').collect::<Vec<_>>())
}

fn damaged_sample() -> impl Strategy<Value = Vec<u8>> {
    (select(&SAMPLES[..]), prop::collection::vec((any::<Index>(), 0..12_usize, piece()), 1..4)).prop_map(
        |(sample, edits)| {
            let mut bytes = sample.to_vec();
            for (at, removed, piece) in edits {
                let at = at.index(bytes.len());
                bytes.splice(at..bytes.len().min(at + removed), piece.bytes());
            }
            bytes
        },
    )
}

fn any_file() -> impl Strategy<Value = Vec<u8>> {
    let pieces = || prop::collection::vec(piece(), 0..40).prop_map(|pieces| pieces.concat());
    prop_oneof![
        prop::collection::vec(any::<u8>(), 0..200),
        pieces().prop_map(String::into_bytes),
        pieces().prop_map(|rows| format!("from,to,amount,date\na,b,1,{rows}").into_bytes()),
        damaged_sample(),
        (damaged_sample(), any::<Index>())
            .prop_map(|(bytes, end)| gzip(&bytes)[..end.index(gzip(&bytes).len() + 1)].to_vec()),
    ]
}

/// Cents, with or without groups of thousands.
fn money(cents: u64, mark: char, separator: Option<char>) -> String {
    let mut whole = (cents / 100).to_string();
    for at in (1..whole.len()).rev().skip(2).step_by(3) {
        whole.insert_str(at, &String::from_iter(separator));
    }
    format!("{whole}{mark}{:02}", cents % 100)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), ..config(3000) })]

    #[test]
    fn any_bytes_give_a_valid_scenario_or_a_typed_error(file in any_file(), json_options in select(&OPTIONS[..])) {
        match read(&file, &options(json_options)) {
            Ok(reading) => prop_assert!(Prepared::new(reading.scenario).is_ok()),
            Err(ReadError::Row { line, .. }) => prop_assert!((1..=file.len() * 1032).contains(&line)),
            Err(error) => prop_assert!(!error.to_string().is_empty()),
        }
    }

    /// The `csv` crate writes the file, so the two agree on quoting.
    #[test]
    fn any_way_of_saving_a_table_gives_its_payments(
        rows in prop::collection::vec((0..6_usize, 1..6_usize, 1..10_000_000_000_u64), 1..8),
        delimiter in select(&b",;\t| "[..]),
        line_end in select(vec![csv::Terminator::CRLF, csv::Terminator::Any(b'\n'), csv::Terminator::Any(b'\r')]),
        (mark, separator) in select(vec![('.', None), (',', None), ('.', Some(',')), (',', Some('.')), (',', Some('\u{a0}'))]),
        order in Just([0, 1, 2, 3]).prop_shuffle(),
        quoting in select(vec![csv::QuoteStyle::Always, csv::QuoteStyle::Necessary]),
        encoding in 0..4,
    ) {
        const NAMES: [&str; 6] = ["Ana Lima", "Kim, Jr", "\"Al\"", "a;b|c", "Zoë", "42"];
        let ends = |from: usize, step: usize| (NAMES[from], NAMES[(from + step) % NAMES.len()]);
        let mut writer = csv::WriterBuilder::new().delimiter(delimiter).terminator(line_end).quote_style(quoting).from_writer(Vec::new());
        writer.write_record(order.map(|column| ["Sender", "RECIPIENT", "Amount", "memo"][column])).unwrap();
        for &(from, step, cents) in &rows {
            let cells = [ends(from, step).0, ends(from, step).1, &money(cents, mark, separator), "two\nlines"];
            writer.write_record(order.map(|column| cells[column])).unwrap();
        }
        let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
        let file = match encoding {
            0 => text.into_bytes(),
            1 => gzip(text.as_bytes()),
            2 => utf16(&text, u16::to_le_bytes),
            _ => text.chars().map(|letter| letter as u8).collect(),
        };
        let expected = rows.iter().map(|&(from, step, cents)| Transaction::new(ends(from, step).0, ends(from, step).1, cents as f64 / 100.0));
        prop_assert_eq!(reading(file, "{}").scenario.transactions, expected.collect::<Vec<_>>());
    }

    #[test]
    fn a_written_date_reads_back(seconds in -3_000_000_000..9_000_000_000_i64) {
        prop_assert_eq!(Moment::parse(&iso_date(seconds as f64)), Some(Moment::Date([seconds as f64; 2])));
    }
}
