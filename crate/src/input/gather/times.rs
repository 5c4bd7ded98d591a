use super::faults::Faults;
use super::row::Row;
use super::{Evidence, UNKNOWN};
use crate::input::cell::{Alternatives, Moment};
use crate::input::notes::quoted;
use crate::model::DAY;

/// What a time column has shown so far.
#[derive(Default)]
pub(in crate::input) struct Times {
    pub evidence: Evidence,
    /// The column's first moment. The others must be of its kind.
    pub first: Option<Moment>,
    /// Each with its cell in quotes.
    pub unreadable: Faults,
}

impl Times {
    pub(super) fn see(&mut self, row: &Row) -> Alternatives {
        let Some(cell) = row.time() else { return UNKNOWN };
        let (clock, place) = (row.cell(row.roles.clock), row.place);
        let moment = match (Moment::parse(cell), row.filled(row.roles.clock).map(Moment::parse)) {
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
                self.unreadable.add(place, quoted(format!("{cell} {clock}").trim_end()));
                UNKNOWN
            }
        };
        self.evidence.see(time, place, cell);
        time
    }
}
