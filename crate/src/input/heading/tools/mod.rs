//! The columns of each tool's export, and the usual names in any other table.

mod balance_of_satoshis;
mod cloth;
mod core_lightning;
mod eclair;
mod ethereum_etl;
mod etherscan;
mod generic;
mod lnd;
mod lndg;
mod simln;
mod venmo;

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
    /// In forwards: the public keys of the two channels' peers.
    pub peer_keys: [Keys; 2],
    /// Columns that tell whether a payment went through.
    pub status: &'static [(Keys, FailsWhen)],
    /// Whether every payment counts, whatever its outcome.
    pub simulated: bool,
    /// Columns, each with the values which say that a failed forward asked for a channel that may not exist.
    pub unknown_channel: &'static [(Keys, Keys)],
    /// Columns that tell one record from another.
    pub ids: Keys,
    /// Whether equal payments can share an id, as the transfers of one transaction do.
    pub shares_ids: bool,
    /// Whether amounts have a sign that only repeats what the parties say.
    pub signed: bool,
    /// The type of row that lists its payee first.
    pub reversed: Option<&'static str>,
    /// Whether the rows are forwards between the channels of one node.
    pub forwards: bool,
    /// What is assumed of this tool's files.
    pub note: &'static str,
    /// Whether these are lnd's forwards, which come a page at a time.
    pub paged: bool,
}

impl Tool {
    /// Whether this stands for any table, and no tool's.
    pub fn is_plain(&self) -> bool {
        self.signature.is_empty()
    }
}

/// What marks a failure in a column, besides a word such as "failed".
#[derive(Clone, Copy, PartialEq)]
pub(in crate::input) enum FailsWhen {
    Said,
    /// As under "success".
    False,
    /// As under "error": anything but nothing, false or a word of success.
    Filled,
}

/// Where a tool tells what a forward earned, and in which unit.
pub(in crate::input) enum ToolFee {
    Column(Keys, &'static str),
    /// What came in, less what went out.
    Difference(Keys, Keys, &'static str),
}

/// The more particular come first.
const TOOLS: [&Tool; 19] = [
    &lndg::FORWARDS,
    &lndg::FAILED,
    &lnd::FORWARDS,
    &eclair::EXPORTED,
    &eclair::RELAYED,
    &balance_of_satoshis::ACCOUNTING,
    &balance_of_satoshis::FORWARDS,
    &venmo::STATEMENT,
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
    &ethereum_etl::TRACES,
];

pub(in crate::input) fn recognise(headings: &[Heading]) -> &'static Tool {
    let fits = |tool: &&Tool| tool.signature.iter().all(|names| find(headings, names).is_some());
    TOOLS.into_iter().find(fits).unwrap_or(&GENERIC)
}

/// The first alias in a table of forwards. Ride The Lightning quotes no cell, and aliases hold commas and quotes.
pub(in crate::input) fn first_alias(headings: &[Heading]) -> Option<usize> {
    headings.iter().position(|heading| heading.key.contains("alias")).filter(|_| recognise(headings).forwards)
}

/// The column with the best of these names.
pub(in crate::input) fn find(headings: &[Heading], names: Keys) -> Option<usize> {
    names.split_whitespace().find_map(|name| headings.iter().position(|heading| heading.is(name)))
}
