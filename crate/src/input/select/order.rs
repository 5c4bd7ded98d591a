//! Orders rows by their time column, and keeps a range of it.

use super::scale::TimeScale;
use super::{Gathered, Selection};
use crate::input::cell::{Moment, ambiguous_zone, iso_date};
use crate::input::gather::{Times, UsableRow};
use crate::input::notes::{counted, quoted};
use crate::input::table::Table;
use crate::input::{ReadError, ReadOptions};
use crate::model::DAY;

const KEEP_ORDER: &str = "choose another time column, or none (option `time`)";

/// If the times are real ones, gives their scale and which of their two alternatives holds.
pub(super) fn arrange(selection: &mut Selection) -> Result<Option<(TimeScale, usize)>, ReadError> {
    if selection.options.has_range() {
        check_readable(selection)?;
    }
    let Selection { gathered: Gathered { rows, times, .. }, table, roles, options, preview } = selection;
    let name = roles.time.map(|column| table.column_name(column)).unwrap_or_default();
    if let (None, Some((_, cell))) = (times.first, times.unreadable.first_among(rows)) {
        preview
            .notes
            .push(format!("Kept the file's order, since the times in {name}, such as {cell}, are unreadable."));
    }
    let missing = fill_gaps(rows);
    let (Some(column), true) = (roles.time, missing < rows.len()) else {
        let fault = "a time range needs a column of times (option `time`)";
        return if options.has_range() { Err(ReadError::Option(fault.into())) } else { Ok(None) };
    };
    if missing > 0 {
        preview.notes.push(format!("Gave {} with no time that of the row before.", counted(missing, "payment(s)")));
    }
    let choice = convention(times, rows, table, options)?;
    let order = sorted(rows, choice);
    if !order.is_sorted() {
        preview.notes.push(format!("Put the payments in order of {name}, which the file was not in."));
        *rows = order.iter().map(|&index| rows[index]).collect();
    }
    let [first, last] = [0, rows.len() - 1].map(|index| rows[index].time[choice]);
    let scale = match times.first {
        Some(Moment::Date(_)) => Some(TimeScale { per_second: 1.0, at_1970: 0.0 }),
        Some(Moment::Number(_)) => {
            // Core Lightning gives its oldest forwards the time 0.
            let earliest = rows.iter().map(|row| row.time[choice]).find(|&time| time != 0.0);
            TimeScale::of(earliest.unwrap_or(first), last, &table.headings[column].key)
        }
        _ => None,
    };
    let is_clock = matches!(times.first, Some(Moment::Clock(_)));
    let show = |time: f64| match scale {
        Some(TimeScale { per_second, at_1970 }) => iso_date((time - at_1970) / per_second),
        None if is_clock => iso_date(time)[11..].to_owned(),
        None => time.to_string(),
    };
    let period = preview.period.insert((show(first), show(last)));
    if options.has_range() {
        let bound = |text: &Option<String>, is_end| {
            text.as_ref().map(|text| limit(times, text, is_end, scale, period)).transpose()
        };
        let range = bound(&options.since, false)?.unwrap_or(f64::MIN)..bound(&options.until, true)?.unwrap_or(f64::MAX);
        let before = rows.len();
        rows.retain(|row| range.contains(&row.time[choice]));
        if rows.is_empty() {
            return Err(ReadError::Option(format!(
                "no payment is in that time range; they run from {} to {}",
                period.0, period.1
            )));
        } else if rows.len() < before {
            preview
                .notes
                .push(format!("Left out {} outside the time range.", counted(before - rows.len(), "payment(s)")));
        }
    }
    if let (Some(Moment::Date(_)), None, [None, None], Some((_, cell))) =
        (times.first, options.dates, &times.evidence.only, &times.evidence.doubtful)
    {
        preview.notes.push(format!(
            "The payments have no times, since dates such as {cell} are ambiguous. \
                 Say whether the day or the month comes first (option `dates`)."
        ));
        return Ok(None);
    }
    Ok(scale.filter(|_| roles.position[0] != roles.time).map(|scale| (scale, choice)))
}

/// A column with no readable time at all is only noted, unless the user chose it.
pub(super) fn check_readable(selection: &Selection) -> Result<(), ReadError> {
    let Selection { gathered: Gathered { rows, times, .. }, table, options, .. } = selection;
    let Some((place, cell)) = times.unreadable.first_among(rows) else { return Ok(()) };
    let fault = match ambiguous_zone(cell) {
        Some(zone) => format!(
            "in the time {cell}, {zone} could be one of several zones; \
             write an offset such as +08:00 or a name such as Asia/Shanghai, {KEEP_ORDER}"
        ),
        None if times.first.is_none() && options.time.is_none() => return Ok(()),
        None => format!("the time {cell} is unreadable, or unlike those above it; correct it, {KEEP_ORDER}"),
    };
    Err(table.refuse(*place, fault))
}

/// Which of each time's two alternatives holds. A doubt that changes nothing is let pass.
fn convention(times: &Times, rows: &[UsableRow], table: &Table, options: &ReadOptions) -> Result<usize, ReadError> {
    let is_date = matches!(times.first, Some(Moment::Date(_)));
    let chosen = options.dates.filter(|_| is_date).map(|order| order as usize);
    let verdict = times.evidence.verdict(chosen, rows.iter().map(|row| row.time)).map_err(|(place, cell)| {
        let other = if chosen.is_some() { "was chosen" } else { "those above it" };
        table.refuse(*place, format!("the time {cell} is written another way than {other}"))
    })?;
    match (verdict, &times.evidence.doubtful) {
        (None, Some((place, cell))) if is_date && (options.has_range() || sorted(rows, 0) != sorted(rows, 1)) => {
            let fault =
                format!("the date {cell} is ambiguous; say whether the day or the month comes first (option `dates`)");
            Err(table.refuse(*place, fault))
        }
        _ => Ok(verdict.unwrap_or(0)),
    }
}

/// A limit in the column's own units. An end lies just past the day, minute or second that it names.
fn limit(
    times: &Times,
    text: &str,
    is_end: bool,
    scale: Option<TimeScale>,
    period: &(String, String),
) -> Result<f64, ReadError> {
    let length = if is_end { [DAY, 60.0, 1.0][text.matches(':').count().min(2)] } else { 0.0 };
    let is_whole_date = text.split(|sign: char| !sign.is_alphanumeric()).filter(|part| !part.is_empty()).count() > 2;
    match (Moment::parse(text.trim()), scale, times.first) {
        (Some(Moment::Number([time, _])), _, Some(Moment::Number(_)))
            if scale.map_or(!time.is_nan(), |scale| scale.holds(time)) =>
        {
            Ok(if is_end { time.next_up() } else { time })
        }
        (Some(Moment::Date([time, other])), Some(TimeScale { per_second, at_1970 }), _)
            if is_whole_date && (time == other || time.is_nan() != other.is_nan()) =>
        {
            Ok((time.max(other) + length) * per_second + at_1970)
        }
        (Some(Moment::Clock(time)), _, Some(Moment::Clock(_))) => Ok(time + length),
        _ => Err(ReadError::Option(format!("{} cannot limit these times; write it like {}", quoted(text), period.0))),
    }
}

/// Gives each row without a time that of the one before, or of the first with one, and counts them.
fn fill_gaps(rows: &mut [UsableRow]) -> usize {
    let has_time = |row: &UsableRow| row.time.iter().any(|time| !time.is_nan());
    let mut latest =
        rows.iter().find(|row| has_time(row)).map_or(([f64::NAN; 2], [0; 3]), |row| (row.time, row.position));
    let mut missing = 0;
    for row in rows {
        if has_time(row) {
            latest = (row.time, row.position);
        } else {
            (row.time, row.position) = latest;
            missing += 1;
        }
    }
    missing
}

/// The rows' indices in order of time, then of position in the chain, then of the file.
fn sorted(rows: &[UsableRow], choice: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..rows.len()).collect();
    order.sort_by(|&a, &b| {
        rows[a].time[choice].total_cmp(&rows[b].time[choice]).then(rows[a].position.cmp(&rows[b].position))
    });
    order
}
