//! Time zones, by abbreviation and by name.

use std::sync::LazyLock;

use jiff::tz::{TimeZone, TimeZoneDatabase};

/// Abbreviations that have one meaning, or one in wide use, by their minutes ahead of UTC.
const ABBREVIATIONS: [(i32, &str); 21] = [
    (-600, "hst"),
    (-540, "akst"),
    (-480, "pst akdt"),
    (-420, "mst pdt"),
    (-360, "mdt"),
    (-300, "est cdt"),
    (-240, "edt"),
    (-180, "brt art"),
    (0, "z utc gmt wet"),
    (60, "cet mez bst west wat"),
    (120, "cest mesz eet sast"),
    (180, "eest msk eat trt"),
    (300, "pkt"),
    (420, "ict wib"),
    (480, "sgt hkt awst pht myt"),
    (540, "jst kst"),
    (570, "acst"),
    (600, "aest"),
    (660, "aedt"),
    (720, "nzst"),
    (780, "nzdt"),
];
/// CST is the time of Chicago, China and Cuba, and IST that of India, Ireland and Israel.
const AMBIGUOUS: [&str; 7] = ["CST", "IST", "AST", "GST", "SST", "AMT", "ECT"];

/// The seconds ahead of UTC that a word in lower case stands for.
pub(super) fn abbreviated_offset(word: &str) -> Option<f64> {
    let known = ABBREVIATIONS.iter().find(|(_, words)| words.split(' ').any(|known| known == word));
    known.map(|&(minutes, _)| f64::from(minutes * 60))
}

/// The abbreviation in a cell that several zones share.
pub(in crate::input) fn ambiguous_zone(cell: &str) -> Option<&str> {
    let mut words = cell.split(|sign: char| !sign.is_alphabetic());
    words.find(|word| AMBIGUOUS.iter().any(|zone| zone.eq_ignore_ascii_case(word)))
}

/// Splits off a zone that ends a time by its name, as `[Europe/Paris]` and `America/New_York` do.
pub(super) fn split_named(cell: &str) -> (&str, Option<TimeZone>) {
    let named = cell.trim_end_matches([']', ')']).rsplit_once([' ', '[', '(']).and_then(|(time, name)| {
        let is_name = name.contains('/') && name.starts_with(char::is_alphabetic);
        Some((time, is_name.then(|| DATABASE.get(name).ok())??))
    });
    named.map_or((cell, None), |(time, zone)| (time, Some(zone)))
}

/// Built in, so that a file reads the same on every machine.
static DATABASE: LazyLock<TimeZoneDatabase> = LazyLock::new(TimeZoneDatabase::bundled);
