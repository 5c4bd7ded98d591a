//! A table of channels: from its rows to a list, and from that to a scenario's topology.

mod columns;
mod merge;
mod rows;

use std::collections::HashMap;

pub(super) use columns::{Columns, looks_like_channels};

use super::table::Table;
use super::{ReadError, ReadOptions};

/// Channels as a file lists them. Two parties may have several.
#[derive(Debug, Default)]
pub(crate) struct ChannelList {
    /// All know their funds, or none does.
    pub channels: Vec<([String; 2], Held)>,
    /// What those are counted in, if the file says.
    pub unit: Option<String>,
    pub labels: HashMap<String, String>,
    pub notes: Vec<String>,
}

/// What a file says of a channel's funds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Held {
    Unknown,
    /// Only its capacity.
    Together(f64),
    Apart([f64; 2]),
}

impl ChannelList {
    /// From delimited text or JSON. `is_party` helps to tell a header such as `a,b` from a channel.
    pub fn from_text(text: &str, options: &ReadOptions, is_party: &dyn Fn(&str) -> bool) -> Result<Self, ReadError> {
        let mut notes = Vec::new();
        let table =
            Table::of_channels(text, &|headings, below| Columns::is_header(headings, below, is_party), &mut notes)?;
        let columns = Columns::find(&table, &mut notes)?;
        rows::read(&table, &columns, options, notes)
    }
}
