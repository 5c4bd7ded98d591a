//! Orders entries by their time column, and keeps a range of it.

use crate::input::cell::{DAY, Evidence, Moment, Twofold, is_absent, iso_date};
use crate::input::layout::Layout;
use crate::input::ledger::Entry;
use crate::input::notes::{counted, quoted};
use crate::input::preview::Preview;
use crate::input::table::{Place, Table};
use crate::input::{ReadError, ReadOptions};

const NO_TIME: Twofold = [f64::NAN; 2];
const KEEP_ORDER: &str = "choose another time column, or none (option `time`)";
/// Spreadsheets count days from the end of 1899.
const DAYS_TO_1970: f64 = 25_569.0;

/// What a time column has shown so far.
#[derive(Default)]
pub(in crate::input) struct Times {
    evidence: Evidence,
    /// The column's first moment. The others must be of its kind.
    first: Option<Moment>,
    unreadable: Option<(Place, String)>,
}

/// How a column's values map to seconds since 1970.
#[derive(Clone, Copy)]
pub(super) struct Calendar {
    per_second: f64,
    at_1970: f64,
}

impl Times {
    pub fn see(&mut self, cell: &str, clock: &str, place: Place) -> Twofold {
        if is_absent(cell) {
            return NO_TIME;
        }
        let moment = match (Moment::parse(cell), (!is_absent(clock)).then(|| Moment::parse(clock))) {
            (moment, None) => moment,
            (Some(Moment::Date(date)), Some(Some(Moment::Clock(clock)))) => {
                Some(Moment::Date(date.map(|date| date + clock)))
            }
            (Some(Moment::Number(day)), Some(Some(Moment::Clock(clock)))) => {
                Some(Moment::Number(day.map(|day| day + clock / DAY)))
            }
            _ => None,
        };
        self.first = self.first.or(moment);
        let time = match (moment, self.first) {
            (Some(Moment::Number(time)), Some(Moment::Number(_)))
            | (Some(Moment::Date(time)), Some(Moment::Date(_))) => time,
            (Some(Moment::Clock(time)), Some(Moment::Clock(_))) => [time; 2],
            _ => {
                self.unreadable.get_or_insert_with(|| (place, quoted(format!("{cell} {clock}").trim_end())));
                NO_TIME
            }
        };
        self.evidence.see(time, place, cell);
        time
    }

    /// If the times are real ones, gives their calendar and which of their two readings holds.
    pub(super) fn order(
        &self,
        entries: &mut Vec<Entry>,
        table: &Table,
        layout: &Layout,
        options: &ReadOptions,
        preview: &mut Preview,
    ) -> Result<Option<(Calendar, usize)>, ReadError> {
        let has_range = options.since.is_some() || options.until.is_some();
        let name = layout.time.map(|column| table.column_name(column)).unwrap_or_default();
        if let Some((place, cell)) = &self.unreadable {
            if self.first.is_some() || options.time.is_some() {
                return Err(table.refuse(
                    *place,
                    format!("the time {cell} is unreadable, or unlike those above it; correct it, {KEEP_ORDER}"),
                ));
            }
            preview
                .notes
                .push(format!("Kept the file's order, since the times in {name}, such as {cell}, are unreadable."));
        }
        let missing = fill_gaps(entries);
        let (Some(column), true) = (layout.time, missing < entries.len()) else {
            let fault = "a time range needs a column of times (option `time`)";
            return if has_range { Err(ReadError::Option(fault.into())) } else { Ok(None) };
        };
        if missing > 0 {
            preview.notes.push(format!("Gave {} with no time that of the row before.", counted(missing, "payment(s)")));
        }
        let side = self.convention(entries, table, options)?;
        let order = sorted(entries, side);
        if !order.is_sorted() {
            preview.notes.push(format!("Put the payments in order of {name}, which the file was not in."));
            *entries = order.iter().map(|&index| entries[index]).collect();
        }
        let [first, last] = [0, entries.len() - 1].map(|index| entries[index].time[side]);
        let calendar = match self.first {
            Some(Moment::Date(_)) => Some(Calendar { per_second: 1.0, at_1970: 0.0 }),
            Some(Moment::Number(_)) => {
                // Core Lightning gives its oldest forwards the time 0.
                let earliest = entries.iter().map(|entry| entry.time[side]).find(|&time| time != 0.0);
                Calendar::of(earliest.unwrap_or(first), last, &table.headings[column].key)
            }
            _ => None,
        };
        let is_clock = matches!(self.first, Some(Moment::Clock(_)));
        let show = |time: f64| match calendar {
            Some(Calendar { per_second, at_1970 }) => iso_date((time - at_1970) / per_second),
            None if is_clock => iso_date(time)[11..].to_owned(),
            None => time.to_string(),
        };
        let period = preview.period.insert((show(first), show(last)));
        if has_range {
            let limit = |text: &Option<String>, is_end| {
                text.as_ref().map(|text| self.limit(text, is_end, calendar, period)).transpose()
            };
            let range =
                limit(&options.since, false)?.unwrap_or(f64::MIN)..limit(&options.until, true)?.unwrap_or(f64::MAX);
            let before = entries.len();
            entries.retain(|entry| range.contains(&entry.time[side]));
            if entries.is_empty() {
                return Err(ReadError::Option(format!(
                    "no payment is in that time range; they run from {} to {}",
                    period.0, period.1
                )));
            } else if entries.len() < before {
                preview.notes.push(format!(
                    "Left out {} outside the time range.",
                    counted(before - entries.len(), "payment(s)")
                ));
            }
        }
        if let (Some(Moment::Date(_)), None, [None, None], Some((_, cell))) =
            (self.first, options.dates, &self.evidence.only, &self.evidence.doubtful)
        {
            preview.notes.push(format!(
                "The payments have no times, since dates such as {cell} are ambiguous. \
                 Say whether the day or the month comes first (option `dates`)."
            ));
            return Ok(None);
        }
        Ok(calendar.filter(|_| layout.block != layout.time).map(|calendar| (calendar, side)))
    }

    /// Which of each time's two readings holds. A doubt that changes nothing is let pass.
    fn convention(&self, entries: &[Entry], table: &Table, options: &ReadOptions) -> Result<usize, ReadError> {
        let is_date = matches!(self.first, Some(Moment::Date(_)));
        let chosen = options.dates.filter(|_| is_date).map(|order| order as usize);
        let verdict = self.evidence.verdict(chosen).map_err(|(place, cell)| {
            let other = if chosen.is_some() { "was chosen" } else { "those above it" };
            table.refuse(*place, format!("the time {cell} is written another way than {other}"))
        })?;
        let has_range = options.since.is_some() || options.until.is_some();
        match (verdict, &self.evidence.doubtful) {
            (None, Some((place, cell))) if is_date && (has_range || sorted(entries, 0) != sorted(entries, 1)) => {
                let fault = format!(
                    "the date {cell} is ambiguous; say whether the day or the month comes first (option `dates`)"
                );
                Err(table.refuse(*place, fault))
            }
            _ => Ok(verdict.unwrap_or(0)),
        }
    }

    /// A limit in the column's own units. An end lies just past the day, minute or second that it names.
    fn limit(
        &self,
        text: &str,
        is_end: bool,
        calendar: Option<Calendar>,
        period: &(String, String),
    ) -> Result<f64, ReadError> {
        let span = if is_end { [DAY, 60.0, 1.0][text.matches(':').count().min(2)] } else { 0.0 };
        let is_whole_date =
            text.split(|sign: char| !sign.is_alphanumeric()).filter(|part| !part.is_empty()).count() > 2;
        match (Moment::parse(text.trim()), calendar, self.first) {
            (Some(Moment::Number([time, _])), _, Some(Moment::Number(_)))
                if calendar.map_or(!time.is_nan(), |calendar| calendar.holds(time)) =>
            {
                Ok(if is_end { time.next_up() } else { time })
            }
            (Some(Moment::Date([time, other])), Some(Calendar { per_second, at_1970 }), _)
                if is_whole_date && (time == other || time.is_nan() != other.is_nan()) =>
            {
                Ok((time.max(other) + span) * per_second + at_1970)
            }
            (Some(Moment::Clock(time)), _, Some(Moment::Clock(_))) => Ok(time + span),
            _ => {
                Err(ReadError::Option(format!("{} cannot limit these times; write it like {}", quoted(text), period.0)))
            }
        }
    }
}

impl Calendar {
    /// Numbers are dates if they fall between 2001 and 2100 in one of the usual units.
    fn of(first: f64, last: f64, heading: &str) -> Option<Self> {
        let units = [1.0, 1e3, 1e6, 1e9].map(|per_second| Self { per_second, at_1970: 0.0 });
        let days = heading.contains("dat").then_some(Self { per_second: 1.0 / DAY, at_1970: DAYS_TO_1970 });
        units.into_iter().chain(days).find(|unit| unit.holds(first) && unit.holds(last))
    }

    /// The Unix times of entries that are in order. The time 0 stands for one that was not recorded.
    pub fn unix_times(&self, entries: &[Entry], side: usize, notes: &mut Vec<String>) -> Vec<f64> {
        // A float holds no more than microseconds, or milliseconds where it counts days.
        let ticks = if self.per_second < 1.0 { 1e3 } else { 1e6 };
        let seconds = |entry: &Entry| match entry.time[side] {
            0.0 => 0.0,
            time => ((time - self.at_1970) * (ticks / self.per_second)).round() / ticks,
        };
        let mut times: Vec<f64> = entries.iter().map(seconds).collect();
        let unrecorded = times.iter().take_while(|&&time| time == 0.0).count();
        if let (1.., Some(&earliest)) = (unrecorded, times.get(unrecorded)) {
            times[..unrecorded].fill(earliest);
            notes.push(format!("Gave {} with the time 0 that of the next.", counted(unrecorded, "payment(s)")));
        }
        times
    }

    fn holds(&self, time: f64) -> bool {
        (1e9..4.1e9).contains(&((time - self.at_1970) / self.per_second))
    }
}

/// Gives each entry without a time that of the one before, or of the first with one, and counts them.
fn fill_gaps(entries: &mut [Entry]) -> usize {
    let has_time = |entry: &Entry| entry.time.iter().any(|time| !time.is_nan());
    let mut latest =
        entries.iter().find(|entry| has_time(entry)).map_or((NO_TIME, 0), |entry| (entry.time, entry.block));
    let mut missing = 0;
    for entry in entries {
        if has_time(entry) {
            latest = (entry.time, entry.block);
        } else {
            (entry.time, entry.block) = latest;
            missing += 1;
        }
    }
    missing
}

/// The entries' indices in order of time, then of block, then of the file.
fn sorted(entries: &[Entry], side: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..entries.len()).collect();
    order.sort_by(|&a, &b| {
        entries[a].time[side].total_cmp(&entries[b].time[side]).then(entries[a].block.cmp(&entries[b].block))
    });
    order
}
