use super::Evidence;
use crate::input::cell::{Alternatives, DAY, Moment, is_absent};
use crate::input::notes::quoted;
use crate::input::table::Place;

const NO_TIME: Alternatives = [f64::NAN; 2];

/// What a time column has shown so far.
#[derive(Default)]
pub(in crate::input) struct Times {
    pub evidence: Evidence,
    /// The column's first moment. The others must be of its kind.
    pub first: Option<Moment>,
    pub unreadable: Option<(Place, String)>,
}

impl Times {
    pub(super) fn see(&mut self, cell: &str, clock: &str, place: Place) -> Alternatives {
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
}
