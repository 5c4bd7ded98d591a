//! Bytes to payments.
//!
//! Each layer uses only those before it. `text` and `encoding` unpack and decode, `cell` reads one value, `heading` knows what
//! columns are called, `table` splits the text into cells, `roles` says which column holds what, `gather` collects
//! the usable rows, and `select` orders and filters them. `channels` reads a table of channels with the same layers.

mod cell;
mod channels;
mod encoding;
mod error;
mod gather;
mod heading;
mod limits;
mod notes;
mod numbering;
mod options;
pub(crate) mod preview;
mod roles;
mod select;
mod sheets;
mod table;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use channels::{ChannelList, Held};
pub use error::ReadError;
pub(crate) use notes::counted;
pub use options::{DateOrder, DecimalMark, ReadOptions};
pub(crate) use text::unpack_text;

use crate::link::finding::is_link;
use crate::link::open_link;
use crate::model::Scenario;
use crate::prepared::Prepared;
use channels::looks_like_channels;
use gather::Gathered;
use preview::Preview;
use roles::Roles;
use table::{Document, Table};

/// What a file holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// Its settings and its payments. [`read`] lists those of a generator too.
    pub scenario: Scenario,
    /// A sentence for whatever was dropped, reordered or assumed.
    pub notes: Vec<String>,
}

/// Reads a table of payments, a tool's export, a scenario file or a share link. The format is found from the bytes.
/// An xlsx workbook needs the feature `xlsx`.
///
/// ```
/// let file = "Sender;Receiver;Amount\nAna;Kim;1.234,50\nKim;Kim;3\n";
/// let reading = doublestar::read(file.as_bytes(), &Default::default())?;
/// assert_eq!(reading.scenario.transactions, [doublestar::Transaction::new("Ana", "Kim", 1234.5)]);
/// assert_eq!(reading.notes, ["Dropped 1 payment from a party to itself (line 3)."]);
/// # Ok::<(), doublestar::ReadError>(())
/// ```
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    let mut preview = Preview::default();
    let scenario = read_prepared(bytes, options, &mut preview)?.spelt_out();
    Ok(Reading { scenario, notes: preview.notes })
}

/// Fills `preview` as far as reading gets, so that a refusal can be shown beside the table.
pub(crate) fn read_prepared(bytes: &[u8], options: &ReadOptions, preview: &mut Preview) -> Result<Prepared, ReadError> {
    #[cfg(feature = "xlsx")]
    if bytes.starts_with(text::ZIP) {
        return read_prepared(&doublestar_xlsx::sheets(bytes).map_err(ReadError::Format)?, options, preview);
    }
    let text = unpack_text(bytes, options, preview)?;
    let text = sheets::choose(text::without_fence(&text), options, preview)?;
    let (format, prepared) = if is_link(text.trim()) {
        ("Share link", open_link(text.trim())?.prepared)
    } else {
        match Document::open(text, options, &mut preview.notes)? {
            Document::Table(table) => return read_table(&table, options, preview),
            Document::Scenario(scenario) => ("Scenario", Prepared::new(*scenario)?),
        }
    };
    preview.format = format;
    // These two may be meant for a network that is read beside it.
    if *options
        != (ReadOptions { encoding: options.encoding.clone(), decimal: options.decimal, ..ReadOptions::default() })
    {
        return Err(ReadError::Option("a scenario is taken whole; columns and filters apply only to tables".into()));
    }
    Ok(prepared)
}

/// The text of a file that holds no payments, found as that of one which does, and the notes on that.
pub(crate) fn text_of(bytes: &[u8], options: &ReadOptions) -> Result<(String, Vec<String>), ReadError> {
    #[cfg(feature = "xlsx")]
    if bytes.starts_with(text::ZIP) {
        return text_of(&doublestar_xlsx::sheets(bytes).map_err(ReadError::Format)?, options);
    }
    let mut preview = Preview::default();
    let text = unpack_text(bytes, options, &mut preview)?;
    Ok((sheets::choose(text::without_fence(&text), options, &mut preview)?.to_owned(), preview.notes))
}

fn read_table(table: &Table, options: &ReadOptions, preview: &mut Preview) -> Result<Prepared, ReadError> {
    preview.show(table);
    let channels = looks_like_channels(table).filter(|_| options.amount.is_none());
    let roles = Roles::find(table, options, preview).map_err(|error| match channels {
        Some(true) => ReadError::Option(format!(
            "{error}. If these are channels, give them beside some payments (option `network`)"
        )),
        _ => error,
    })?;
    preview.notes.extend(
        channels.map(|_| "These rows look like channels, and were read as payments (option `network`).".into()),
    );
    let gathered = Gathered::from_table(table, &roles, options, preview)?;
    select::select(&mut select::Selection { gathered, table, roles: &roles, options, preview })
}
