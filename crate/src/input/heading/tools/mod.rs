//! The columns of each tool's export, and the usual names in any other table.

mod cloth;
mod core_lightning;
mod ethereum_etl;
mod etherscan;
mod generic;
mod lnd;
mod simln;

pub(in crate::input) use generic::GENERIC;

use super::Heading;

/// Keys of headings (see [`Heading::key`]) with spaces between, the best first.
pub(in crate::input) type Keys = &'static str;

pub(in crate::input) struct Tool {
    pub name: &'static str,
    /// A table is this tool's if it has a heading from each of these.
    pub signature: &'static [Keys],
    pub from: Keys,
    pub to: Keys,
    /// Columns and their unit. A row's amount is the first that is there and not zero.
    pub amounts: &'static [(Keys, &'static str)],
    /// Millisatoshis offered, for a failed forward that has no outgoing amount.
    pub offered: Keys,
    /// A row's fee is the first of these that it has.
    pub fees: &'static [ToolFee],
    pub time: Keys,
    /// Orders rows of equal time.
    pub block: Keys,
    pub asset: Keys,
    pub asset_label: Keys,
    /// How many decimals a token has.
    pub decimals: Keys,
    /// Whether amounts always count a token's smallest unit.
    pub raw: bool,
    pub from_label: Keys,
    pub to_label: Keys,
    /// Columns that tell whether a payment went through, each with the values that say it failed.
    pub status: &'static [(Keys, Keys)],
    /// Whether the rows are forwards between the channels of one node.
    pub forwards: bool,
    /// What is assumed of this tool's files.
    pub note: &'static str,
    /// How many rows the tool stops at unless told otherwise, and a note for a file with just that many.
    pub full_page: Option<(usize, &'static str)>,
}

/// Where a tool tells what a forward earned, and in which unit.
pub(in crate::input) enum ToolFee {
    Column(Keys, &'static str),
    /// What came in, less what went out.
    Difference(Keys, Keys, &'static str),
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

pub(in crate::input) fn recognise(headings: &[Heading]) -> &'static Tool {
    let fits = |tool: &&Tool| tool.signature.iter().all(|names| find(headings, names).is_some());
    TOOLS.into_iter().find(fits).unwrap_or(&GENERIC)
}

/// The column with the best of these names.
pub(in crate::input) fn find(headings: &[Heading], names: Keys) -> Option<usize> {
    names.split_whitespace().find_map(|name| headings.iter().position(|heading| heading.key == name))
}
