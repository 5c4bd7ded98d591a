//! The columns that say when: by their heading, or by their cells whatever the heading.

use crate::input::cell::Moment;
use crate::input::heading::tools::Keys;
use crate::input::table::Table;

const TIME_OF_DAY: Keys = "time zeit uhrzeit heure hora";
const ABOUT_TIME: &str = "time date stamp epoch zeit datum fecha";
/// Dates that are not the payment's own.
const OTHER_DATES: &str = "birth dob expir due updated modified since opened joined regist signup export";
/// Numbers that can be as large as a Unix time by chance.
const OTHER_NUMBERS: &str = "id no nr number account phone iban ref reference invoice order nonce gas price fee amount \
                             amt value balance total sat sats msat wei";
const TRANSACTION_INDEX: Keys = "transactionindex txindex txnindex transactionposition";
const LOG_INDEX: Keys = "logindex evtindex eventindex logidx traceindex";

pub(super) fn by_heading(table: &Table) -> Option<usize> {
    let is_filled = |&column: &usize| table.sampled(column).next().is_some();
    let is_full_time = |&column: &usize| {
        let first = table.sampled(column).find_map(Moment::parse);
        matches!(first, Some(Moment::Date(_) | Moment::Number([1e9..=f64::MAX, _])))
    };
    let best = table.find(table.tool.time);
    // Beside a date, a full time is the finer.
    let finer = table.find(TIME_OF_DAY).filter(is_full_time).filter(|_| best == table.find("date"));
    let filled = table.find_all(table.tool.time).find(is_filled);
    finer.or(filled).or(table.find(table.tool.block)).or(best)
}

/// The `named` column if it holds real times, or else a spare one that does. Names the others in a note.
pub(super) fn among(spare: &[usize], table: &Table, named: Option<usize>, notes: &mut Vec<String>) -> Option<usize> {
    let heading = |column: usize| &table.headings[column];
    let holds_times = |column: usize| {
        let may_be_number = heading(column).mentions(ABOUT_TIME) || !heading(column).has_word(OTHER_NUMBERS);
        holds_dates(table, column)
            || (may_be_number && holds_numeric_times(table, column))
            || counts_time(table, column)
    };
    let mut others: Vec<usize> = spare.iter().copied().filter(|&column| holds_times(column)).collect();
    // A column of plain numbers that is headed as the time is the order that its author meant.
    let is_weak = |column: usize| {
        Some(column) == table.find(table.tool.block)
            || !table.mostly(column, |cell| matches!(Moment::parse(cell), Some(Moment::Number(_) | Moment::Date(_))))
    };
    let candidates = others
        .iter()
        .copied()
        .filter(|&column| table.is_mostly_filled(column) && !heading(column).mentions(OTHER_DATES));
    let best = candidates.min_by_key(|&column| !heading(column).mentions(ABOUT_TIME));
    let noticed = best.filter(|_| named.is_none_or(is_weak));
    if let Some(column) = noticed {
        notes.push(format!("Took the times from {} (option `time`).", table.column_name(column)));
        others.retain(|&other| other != column);
    }
    if table.tool.is_plain() && !others.is_empty() {
        notes.push(format!("The times in {} were not used (option `time`).", table.column_names(&others)));
    }
    noticed.or(named)
}

/// A simulator's time counts from 0 in no unit. It mostly rises, even where the rows are grouped by pair.
fn counts_time(table: &Table, column: usize) -> bool {
    let heading = &table.headings[column];
    let times: Vec<f64> = table.sampled(column).map_while(|cell| cell.parse().ok()).collect();
    let steps = |fits: fn(f64) -> bool| times.windows(2).filter(|pair| fits(pair[1] - pair[0])).count();
    (heading.text.is_empty() || heading.mentions(ABOUT_TIME) || heading.has_word("t tick arrival"))
        && times.len() == table.sample.len()
        && steps(|step| step > 0.0) > 2 * steps(|step| step < 0.0).max(1)
        && steps(|step| step != 1.0) > 0
}

/// The tool's other columns of dates, if `time` is one.
pub(super) fn other_dates(table: &Table, time: Option<usize>) -> Vec<usize> {
    let is_dated = |&column: &usize| holds_dates(table, column) || table.sampled(column).next().is_none();
    let own = table.find_all(table.tool.time);
    own.filter(|column| !table.tool.is_plain() && time.is_some_and(|time| is_dated(&time)) && is_dated(column))
        .collect()
}

/// The time of day, for dates that have none.
pub(super) fn clock_beside(time: usize, spare: &[usize], table: &Table) -> Option<usize> {
    let is_clock = |cell: &str| matches!(Moment::parse(cell), Some(Moment::Clock(_)));
    let is_time_of_day = |column: usize| {
        let heading = &table.headings[column];
        (heading.text.is_empty() || heading.mentions("time zeit heure hora время 时间 時刻"))
            && table.mostly(column, is_clock)
    };
    let has_own =
        table.mostly(time, |cell| cell.contains(':') && !cell.contains("00:00")) || holds_unix_times(table, time);
    (0..table.headings.len())
        .filter(|column| spare.contains(column) || Some(*column) == table.find(TIME_OF_DAY))
        .find(|&column| column != time && !has_own && is_time_of_day(column))
}

/// Indices count from the start of each block, so without the block they order nothing.
pub(super) fn position(table: &Table) -> [Option<usize>; 3] {
    let found = [table.tool.block, TRANSACTION_INDEX, LOG_INDEX].map(|keys| table.find(keys));
    if found[0].is_some() { found } else { [None; 3] }
}

/// Not "May", which is also a name, nor an id such as 2024-07.
pub(super) fn holds_dates(table: &Table, column: usize) -> bool {
    table.mostly(column, |cell| {
        let is_whole = cell.split(|sign: char| !sign.is_alphanumeric()).count() > 2 || cell.contains('日');
        is_whole && matches!(Moment::parse(cell), Some(Moment::Date(_)))
    })
}

/// Unix times, or dates such as 20240131.
pub(super) fn holds_numeric_times(table: &Table, column: usize) -> bool {
    let is_date = |cell: &str| {
        let is_recent = |date: u32| (19_950_000..20_400_000).contains(&date);
        cell.parse().is_ok_and(is_recent) && cell.parse::<jiff::civil::Date>().is_ok()
    };
    holds_unix_times(table, column) || table.always(column, is_date)
}

/// All from 1995 to 2039 in one of the usual units, and not all round as large amounts are.
pub(super) fn holds_unix_times(table: &Table, column: usize) -> bool {
    [1.0, 1e3, 1e6, 1e9].into_iter().any(|per_second| {
        let seconds = |cell: &str| cell.parse::<f64>().map_or(0.0, |time| time / per_second);
        table.always(column, |cell| (8e8..2.2e9).contains(&seconds(cell)))
            && !table.always(column, |cell| seconds(cell) % 1e6 == 0.0)
    })
}
