//! A bad cell refuses the file only if its row outlasts the filters.

use super::UsableRow;
use crate::input::table::Place;

/// In the order of the file.
#[derive(Default)]
pub(in crate::input) struct Faults(Vec<(Place, String)>);

impl Faults {
    pub(super) fn add(&mut self, place: Place, fault: String) {
        self.0.push((place, fault));
    }

    /// The first in the file that belongs to one of these rows.
    pub fn first_among(&self, rows: &[UsableRow]) -> Option<&(Place, String)> {
        let index_of = |row: &UsableRow| {
            let index = self.0.partition_point(|(place, _)| *place < row.place);
            (self.0.get(index)?.0 == row.place).then_some(index)
        };
        rows.iter().filter_map(index_of).min().map(|index| &self.0[index])
    }
}
