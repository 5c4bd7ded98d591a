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
        let witness = match (first.is_nan(), second.is_nan()) {
            (false, true) => &mut self.only[0],
            (true, false) => &mut self.only[1],
            (false, false) if first != second => &mut self.doubtful,
            _ => return,
        };
        witness.get_or_insert_with(|| (place, quoted(cell)));
    }

    /// The convention that was `chosen` or that the column shows, if any. The error is a cell that goes against it.
    pub fn verdict(&self, chosen: Option<usize>) -> Result<Option<usize>, &(Place, String)> {
        let shown =
            (0..2).filter_map(|choice| Some((self.only[choice].as_ref()?.0, choice))).min().map(|(_, choice)| choice);
        let Some(choice) = chosen.or(shown) else { return Ok(None) };
        self.only[1 - choice].as_ref().map_or(Ok(Some(choice)), Err)
    }
}
