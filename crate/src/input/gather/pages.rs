//! lnd gives its forwards a page at a time.

use crate::input::table::Table;

/// lncli gives this many forwards unless it is told otherwise, and lnd never more than the second.
const LND_PAGES: [usize; 2] = [100, 50_000];

/// Only lncli, which writes JSON, stops at the smaller size.
pub(super) fn note_if_full(table: &Table, rows: usize) -> Option<&'static str> {
    if table.last_page() == Some(LND_PAGES[0]) {
        Some("There may be more forwards: lncli stops at 100 unless it is given --max_events.")
    } else if table.last_page().unwrap_or(rows) == LND_PAGES[1] {
        Some("There may be more forwards: lnd gives 50,000 at a time. Append the next page, from --index_offset.")
    } else {
        None
    }
}
