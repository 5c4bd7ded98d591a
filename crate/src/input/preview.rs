//! What was understood of a file, for the user to check before taking it.

use serde::Serialize;

use super::notes::shortened;
use super::table::Table;

const SHOWN_ROWS: usize = 6;

#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Preview {
    /// The kind of file, in words.
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub format: &'static str,
    pub notes: Vec<String>,
    /// A workbook's sheets, and the one that was read.
    pub sheets: Vec<String>,
    pub sheet: Option<String>,
    /// The encoding that was guessed or chosen, if the text is not plainly Unicode.
    pub encoding: Option<String>,
    /// Empty unless the file is a table.
    pub headings: Vec<String>,
    /// The first few rows.
    pub rows: Vec<Vec<String>>,
    pub columns: Columns,
    /// The commonest assets, if there are several.
    pub assets: Vec<AssetCount>,
    /// The first and last time before filtering, as the options `since` and `until` take them.
    pub period: Option<(String, String)>,
    /// The types of row that the option `reverse` can take.
    pub reversible: Vec<String>,
    /// Whether any row is marked as failed.
    pub has_failed: bool,
    /// Whether the file is a tool's list of forwards, which needs no option `hub`.
    pub is_forwards: bool,
    /// Whether it is a plain table with a column headed as a fee, and so may be a node's forwards.
    pub may_be_forwards: bool,
    /// Whether, with no column of fees, a forward's fee is what came in less what went out.
    pub has_implied_fees: bool,
}

/// The columns in use, counted from 0.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Columns {
    pub from: Option<usize>,
    pub to: Option<usize>,
    pub amount: Option<usize>,
    pub time: Option<usize>,
    pub fee: Option<usize>,
    pub asset_column: Option<usize>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct AssetCount {
    /// What the option `asset` takes.
    pub id: String,
    pub name: String,
    pub payments: usize,
}

impl Preview {
    pub(super) fn show(&mut self, table: &Table) {
        self.format = if self.sheet.is_some() { "Workbook" } else { table.kind() };
        self.headings = table.headings.iter().map(|heading| shortened(&heading.text)).collect();
        let shown = table.sample.iter().take(SHOWN_ROWS);
        self.rows = shown.map(|row| row.iter().map(|cell| shortened(cell)).collect()).collect();
    }
}
