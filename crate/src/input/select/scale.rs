//! From the numbers of a time column to Unix seconds.

use crate::input::gather::UsableRow;
use crate::input::notes::counted;
use crate::model::DAY;

/// Spreadsheets count days from the end of 1899.
const DAYS_TO_1970: f64 = 25_569.0;

/// How a column's values map to seconds since 1970.
#[derive(Clone, Copy)]
pub(super) struct TimeScale {
    pub per_second: f64,
    pub at_1970: f64,
}

impl TimeScale {
    /// Numbers are dates if they fall between 2001 and 2100 in one of the usual units.
    pub fn of(first: f64, last: f64, heading: &str) -> Option<Self> {
        let units = [1.0, 1e3, 1e6, 1e9].map(|per_second| Self { per_second, at_1970: 0.0 });
        let days = heading.contains("dat").then_some(Self { per_second: 1.0 / DAY, at_1970: DAYS_TO_1970 });
        units.into_iter().chain(days).find(|unit| unit.holds(first) && unit.holds(last))
    }

    /// The Unix times of rows that are in order. The time 0 stands for one that was not recorded.
    pub fn unix_times(&self, rows: &[UsableRow], choice: usize, notes: &mut Vec<String>) -> Vec<f64> {
        // A float holds no more than microseconds, or milliseconds where it counts days.
        let ticks = if self.per_second < 1.0 { 1e3 } else { 1e6 };
        let seconds = |row: &UsableRow| match row.time[choice] {
            0.0 => 0.0,
            time => ((time - self.at_1970) * (ticks / self.per_second)).round() / ticks,
        };
        let mut times: Vec<f64> = rows.iter().map(seconds).collect();
        let unrecorded = times.iter().take_while(|&&time| time == 0.0).count();
        if let (1.., Some(&earliest)) = (unrecorded, times.get(unrecorded)) {
            times[..unrecorded].fill(earliest);
            notes.push(format!("Gave {} with the time 0 that of the next.", counted(unrecorded, "payment(s)")));
        }
        times
    }

    pub fn holds(&self, time: f64) -> bool {
        (1e9..4.1e9).contains(&((time - self.at_1970) / self.per_second))
    }
}
