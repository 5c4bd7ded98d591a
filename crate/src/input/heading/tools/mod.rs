//! The columns of each tool's export, and the usual names in any other table.

mod ethereum;
mod generic;
mod lightning;
mod others;

use std::ops::RangeInclusive;

pub(in crate::input) use generic::GENERIC;

use super::Heading;

/// Keys of headings (see [`Heading::key`]) with spaces between, the best first.
pub(in crate::input) type Keys = &'static str;

pub(in crate::input) struct Tool {
    pub name: &'static str,
    /// A table is this tool's if it has a heading from each of these.
    pub signature: &'static [Keys],
    /// Of the payer and the payee. See [`Heading::rank_as`].
    pub ends: [Keys; 2],
    pub labels: [Keys; 2],
    /// A row's amount is the first of these that is there and not zero.
    pub amounts: &'static [Keys],
    /// Of those of its amounts and fees whose heading names none.
    pub unit: &'static str,
    /// Millisatoshis offered, for a failed forward that has no outgoing amount.
    pub offered: Keys,
    /// Columns, each with any column to subtract from it. A row's fee is the first of these that it has.
    pub fees: &'static [(Keys, Keys)],
    pub time: Keys,
    /// Orders rows of equal time.
    pub block: Keys,
    pub asset: Keys,
    pub asset_label: Keys,
    /// How many decimals a token has.
    pub decimals: Keys,
    /// Whether amounts always count a token's smallest unit.
    pub raw: bool,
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
    /// The sizes at which the tool ends a page, each with the way to get more.
    pub pages: &'static [(usize, &'static str)],
    /// The way to get more, if by default it gives only the last day.
    pub last_day: &'static str,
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
    /// Core Lightning's database numbers its states: offered, settled, failed and failed here.
    Numbered,
}

/// The more particular come first.
const TOOLS: [&Tool; 20] = [
    &lightning::LNDG,
    &lightning::LND,
    &lightning::LDK_SERVER,
    &lightning::ECLAIR_EXPORTED,
    &lightning::ECLAIR,
    &lightning::BALANCE_OF_SATOSHIS,
    &lightning::LN_SERVICE,
    &lightning::CORE_LIGHTNING,
    &others::VENMO,
    &others::PAYPAL,
    &others::CLOTH,
    &others::SIMLN,
    &ethereum::ETHERSCAN_INTERNAL,
    &ethereum::ETHERSCAN,
    &ethereum::ETHERSCAN_API_TOKENS,
    &ethereum::ETHERSCAN_TOKENS,
    &ethereum::ETHERSCAN_PAGE,
    &ethereum::ETL_TOKENS,
    &ethereum::ETL_TRANSACTIONS,
    &ethereum::ETL_TRACES,
];

/// The signatures of lists that look like payments and are not, each with what to do.
const LOOKALIKES: [(&[Keys], &str); 2] = [
    (
        &["intervalsecs"],
        "this is a SimLN activity, whose \"interval_secs\" makes each entry a rate and not a payment; \
         run the simulation, and open the CSV of its results",
    ),
    (
        &["account", "tag", "creditmsat debitmsat"],
        "these are Core Lightning's bookkeeper events, which list each channel's \
         side apart; open the output of lightning-cli listforwards",
    ),
];

fn has_signature(headings: &[Heading], signature: &[Keys]) -> bool {
    signature.iter().all(|names| find(headings, names).is_some())
}

pub(in crate::input) fn recognise(headings: &[Heading]) -> &'static Tool {
    TOOLS.into_iter().find(|tool| has_signature(headings, tool.signature)).unwrap_or(&GENERIC)
}

pub(in crate::input) fn lookalike(headings: &[Heading]) -> Option<&'static str> {
    LOOKALIKES.into_iter().find(|(signature, _)| has_signature(headings, signature)).map(|(_, advice)| advice)
}

/// From the first alias to the last, in forwards. Ride The Lightning quotes no cell, and aliases hold commas and quotes.
pub(in crate::input) fn aliases(headings: &[Heading]) -> Option<RangeInclusive<usize>> {
    let is_alias = |heading: &Heading| heading.mentions("alias");
    let range = headings.iter().position(is_alias)?..=headings.iter().rposition(is_alias)?;
    recognise(headings).forwards.then_some(range)
}

/// The column with the best of these names.
pub(in crate::input) fn find(headings: &[Heading], names: &str) -> Option<usize> {
    names.split_whitespace().find_map(|name| headings.iter().position(|heading| heading.is(name)))
}
