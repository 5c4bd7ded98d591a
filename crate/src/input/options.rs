use serde::Deserialize;

/// How to read a table. Whatever is left out is found from the file.
///
/// A column is given by its heading or by its number, counted from 1.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
    /// The character encoding of a text file, such as `windows-1251` or `shift_jis`.
    pub encoding: Option<String>,
    /// The column of payers.
    pub from: Option<String>,
    /// The column of payees.
    pub to: Option<String>,
    /// The column of amounts.
    pub amount: Option<String>,
    /// The column of times to order by, or `none` to keep the file's order and no times.
    pub time: Option<String>,
    /// The column of the fee that each payment earns, or `none`. Only a node's forwards have one by default.
    pub fee: Option<String>,
    /// Takes the rows for one node's forwards, from channel to channel.
    pub hub: bool,
    /// For forwards: a peer's channels are one party. Peers are told apart by key, or else by alias.
    pub by_peer: bool,
    /// The column that names each row's asset, or `none`.
    pub asset_column: Option<String>,
    /// The asset to keep. By default it is the one with the most payments.
    pub asset: Option<String>,
    /// Amounts count a token's smallest unit, and are shown divided by ten to this power.
    pub decimals: Option<u32>,
    /// Keeps only payments among this many parties, those with the most payments.
    pub busiest: Option<usize>,
    /// Keeps payments from this date, or this value of the time column, on.
    pub since: Option<String>,
    /// Keeps payments up to and including this date, or this value of the time column.
    pub until: Option<String>,
    /// Keeps failed payments too, where they name both ends.
    pub failed: bool,
    /// Rows of these types, such as `charge,refund`, go from their payee to their payer; or `none`.
    pub reverse: Option<String>,
    /// Drops an amount's sign, since the row's parties give its direction.
    pub unsigned: bool,
    /// The decimal mark of amounts.
    pub decimal: Option<DecimalMark>,
    /// How to read a date such as 01/02/2024.
    pub dates: Option<DateOrder>,
}

impl ReadOptions {
    pub(super) fn has_range(&self) -> bool {
        self.since.is_some() || self.until.is_some()
    }
}

/// What stands between the whole part of an amount and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DecimalMark {
    /// As in 1,234.5.
    Point,
    /// As in 1.234,5.
    Comma,
}

/// Which comes first in a date that ends with its year.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DateOrder {
    /// As in 31/01/2024.
    DayFirst,
    /// As in 01/31/2024.
    MonthFirst,
}
