use super::limits;
use crate::link::LinkError;
use crate::model::ScenarioError;

/// Why a file cannot be read. Where a field of [`ReadOptions`](crate::ReadOptions) would help, the message names it.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The file is damaged, holds no payments, or is of a kind that is not read.
    #[error("{0}")]
    Format(String),
    /// One row cannot be used.
    #[error("line {line}{}: {fault}", record.map(|record| format!(", record {record}")).unwrap_or_default())]
    #[non_exhaustive]
    Row {
        /// Where it starts, counted from 1.
        line: usize,
        /// Its position among the records of a JSON file, counted from 1.
        record: Option<usize>,
        /// What is wrong with it.
        fault: String,
    },
    /// An option is needed, or does not fit the file.
    #[error("{0}")]
    Option(String),
    /// The file is past a limit.
    #[error("this file has more than {limit} {what}, which is the limit")]
    #[non_exhaustive]
    TooLarge {
        /// What there are too many of.
        what: &'static str,
        /// How many there may be.
        limit: usize,
    },
    /// The file is a scenario, or gives one, that is not valid.
    #[error(transparent)]
    Scenario(#[from] ScenarioError),
    /// The text is a share link that cannot be opened.
    #[error(transparent)]
    Link(#[from] LinkError),
}

impl ReadError {
    pub(super) const TOO_MANY_BYTES: Self = Self::TooLarge { what: "MB unpacked", limit: limits::MEGABYTES };
    pub(super) const TOO_MANY_ROWS: Self = Self::TooLarge { what: "rows", limit: limits::ROWS };
    pub(super) const TOO_MANY_COLUMNS: Self = Self::TooLarge { what: "columns", limit: limits::COLUMNS };
}
