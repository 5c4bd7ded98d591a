//! The columns of each tool's export, and the usual names in any other table.

mod cloth;
mod core_lightning;
mod ethereum_etl;
mod etherscan;
mod generic;
mod lnd;
mod simln;

pub(super) use generic::GENERIC;

use super::table::Heading;

/// Keys of headings (see [`Heading::key`]) with spaces between, the best first.
pub(super) type Names = &'static str;

pub(super) struct Tool {
    pub name: &'static str,
    /// A table is this tool's if it has a heading from each of these.
    pub signature: &'static [Names],
    pub from: Names,
    pub to: Names,
    /// Columns and their unit. A row's amount is the first that is there and not zero.
    pub amounts: &'static [(Names, &'static str)],
    /// Millisatoshis offered, for a failed forward that has no outgoing amount.
    pub offered: Names,
    /// A row's fee is the first of these that it has.
    pub fees: &'static [Fee],
    pub time: Names,
    /// Orders rows of equal time.
    pub block: Names,
    pub asset: Names,
    pub asset_label: Names,
    /// How many decimals a token has.
    pub decimals: Names,
    /// Whether amounts always count a token's smallest unit.
    pub raw: bool,
    pub from_label: Names,
    pub to_label: Names,
    /// Columns that tell whether a payment went through, each with the values that say it failed.
    pub status: &'static [(Names, Names)],
    /// Whether the rows are forwards between the channels of one node.
    pub forwards: bool,
    /// What is assumed of this tool's files.
    pub note: &'static str,
    /// How many rows the tool stops at unless told otherwise, and a note for a file with just that many.
    pub full_page: Option<(usize, &'static str)>,
}

/// Where a tool tells what a forward earned, and in which unit.
pub(super) enum Fee {
    Column(Names, &'static str),
    /// What came in, less what went out.
    Difference(Names, Names, &'static str),
}

/// The more particular come first.
const TOOLS: [&Tool; 11] = [
    &lnd::FORWARDS,
    &core_lightning::FORWARDS,
    &cloth::PAYMENTS,
    &simln::RESULTS,
    &etherscan::INTERNAL,
    &etherscan::TRANSACTIONS,
    &etherscan::API_TOKEN_TRANSFERS,
    &etherscan::TOKEN_TRANSFERS,
    &etherscan::PAGE,
    &ethereum_etl::TOKEN_TRANSFERS,
    &ethereum_etl::TRANSACTIONS,
];

pub(super) fn recognise(headings: &[Heading]) -> &'static Tool {
    let fits = |tool: &&Tool| tool.signature.iter().all(|names| find(headings, names).is_some());
    TOOLS.into_iter().find(fits).unwrap_or(&GENERIC)
}

/// The column with the best of these names.
pub(super) fn find(headings: &[Heading], names: Names) -> Option<usize> {
    names.split_whitespace().find_map(|name| headings.iter().position(|heading| heading.key == name))
}
