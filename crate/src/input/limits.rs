//! The largest file that is read. What is kept of it must also be within the limits of a scenario.

/// Of a file, and of what it unpacks to.
pub(super) const MEGABYTES: usize = 512;
pub(super) const BYTES: usize = MEGABYTES << 20;
/// Rows or JSON records, usable or not.
pub(super) const ROWS: usize = 4_000_000;
pub(super) const COLUMNS: usize = 1000;
/// Parties or assets, before any filter.
pub(super) const NAMES: usize = 1_000_000;
pub(super) const NAME_BYTES: usize = 1000;
pub(super) const SHEETS: usize = 1000;
pub(super) const JSON_DEPTH: usize = 64;
