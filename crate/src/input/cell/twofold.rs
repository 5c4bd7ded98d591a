//! Cells such as 1,234 and 01/02/2024 can be read in two ways. The rest of their column decides which.

use crate::input::notes::quoted;
use crate::input::table::Place;

/// A cell's value under each of two conventions; NaN where one does not fit.
pub(in crate::input) type Twofold = [f64; 2];

/// A cell, and its text in quotes.
type Witness = Option<(Place, String)>;

#[derive(Default)]
pub(in crate::input) struct Evidence {
    /// For each convention, the first cell that fits no other.
    pub only: [Witness; 2],
    /// The first cell that fits both, with different values.
    pub doubtful: Witness,
}

impl Evidence {
    pub fn see(&mut self, [first, second]: Twofold, place: Place, cell: &str) {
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
        let shown = (0..2).filter_map(|side| Some((self.only[side].as_ref()?.0, side))).min().map(|(_, side)| side);
        let Some(side) = chosen.or(shown) else { return Ok(None) };
        self.only[1 - side].as_ref().map_or(Ok(Some(side)), Err)
    }
}
