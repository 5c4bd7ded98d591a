//! Cells such as 1,234 and 01/02/2024 can be read in two ways. The rest of their column decides which.

use crate::input::cell::Alternatives;
use crate::input::notes::quoted;
use crate::input::table::Place;

/// A cell, and its text in quotes.
type SeenCell = Option<(Place, String)>;

#[derive(Default)]
pub(in crate::input) struct Evidence {
    /// For each convention, the first cell that fits no other.
    pub only: [SeenCell; 2],
    /// The first cell that fits both, with different values.
    pub doubtful: SeenCell,
}

impl Evidence {
    pub fn see(&mut self, [first, second]: Alternatives, place: Place, cell: &str) {
        let seen = match (first.is_nan(), second.is_nan()) {
            (false, true) => &mut self.only[0],
            (true, false) => &mut self.only[1],
            (false, false) if first != second => &mut self.doubtful,
            _ => return,
        };
        seen.get_or_insert_with(|| (place, quoted(cell)));
    }

    /// The convention that was `chosen` or that the column shows, if any. The error is a cell that goes against it,
    /// unless the values of the rows that are `kept` agree among themselves.
    pub fn verdict(
        &self,
        chosen: Option<usize>,
        kept: impl Iterator<Item = Alternatives>,
    ) -> Result<Option<usize>, &(Place, String)> {
        let shown = (0..2).filter_map(|choice| Some((self.only[choice].as_ref()?.0, choice))).min();
        let Some(choice) = chosen.or(shown.map(|(_, choice)| choice)) else { return Ok(None) };
        let Some(misfit) = &self.only[1 - choice] else { return Ok(Some(choice)) };
        let (mut fits, mut differ) = ([true; 2], false);
        for [first, second] in kept.filter(|value| !value.iter().all(|value| value.is_nan())) {
            (fits, differ) = ([fits[0] && !first.is_nan(), fits[1] && !second.is_nan()], differ || first != second);
        }
        match (chosen, fits) {
            (Some(choice), _) if fits[choice] => Ok(chosen),
            (None, [true, other]) if !(other && differ) => Ok(Some(0)),
            (None, [false, true]) => Ok(Some(1)),
            _ => Err(misfit),
        }
    }
}
