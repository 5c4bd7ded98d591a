mod channels;
mod directions;
mod encodings;
mod fees;
mod filters;
mod forwards;
mod guesses;
mod headings;
mod limits;
mod peers;
mod properties;
mod relays;
mod repeats;
mod spare_columns;
mod tables;
mod times;
mod tools;
mod values;

use std::io::Write;

use super::{ReadOptions, Reading, read};

fn options(json: &str) -> ReadOptions {
    serde_json::from_str(json).unwrap()
}

#[track_caller]
fn reading(file: impl AsRef<[u8]>, json_options: &str) -> Reading {
    read(file.as_ref(), &options(json_options)).unwrap_or_else(|error| panic!("{}: {error}", shown(file.as_ref())))
}

fn shown(file: &[u8]) -> String {
    format!("{:?}", String::from_utf8_lossy(&file[..file.len().min(300)]))
}

/// Such as `a>b 10, b>c 2.5`.
fn payments(reading: &Reading) -> String {
    let spelt = reading.scenario.transactions.iter().map(|paid| format!("{}>{} {}", paid.from, paid.to, paid.amount));
    spelt.collect::<Vec<_>>().join(", ")
}

/// Checks the payments, and that there are just these notes, each given by a part of it.
#[track_caller]
fn gives(file: impl AsRef<[u8]>, json_options: &str, expected: &str, notes: &[&str]) {
    let reading = reading(&file, json_options);
    assert_eq!(payments(&reading), expected, "{}", shown(file.as_ref()));
    let fits =
        reading.notes.len() == notes.len() && reading.notes.iter().zip(notes).all(|(note, part)| note.contains(part));
    assert!(fits, "{} has the notes {:?}", shown(file.as_ref()), reading.notes);
}

#[track_caller]
fn refuses(file: impl AsRef<[u8]>, json_options: &str, parts: &[&str]) {
    let file = file.as_ref();
    let message = match read(file, &options(json_options)) {
        Ok(reading) => panic!("{} was read as {}", shown(file), payments(&reading)),
        Err(error) => error.to_string(),
    };
    assert!(parts.iter().all(|part| message.contains(part)), "{} was refused with: {message}", shown(file));
}

/// Row n pays n, so the amounts show the order.
fn timed(heading: &str, times: &[&str]) -> String {
    let rows = times.iter().zip(1..).map(|(time, row)| format!("a,b,{row},{time}\n"));
    format!("from,to,amount,{heading}\n{}", rows.collect::<String>())
}

#[track_caller]
fn fees(file: impl AsRef<[u8]>, json_options: &str) -> Option<Vec<f64>> {
    reading(file, json_options).scenario.transactions.iter().map(|paid| paid.fee).collect()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}
