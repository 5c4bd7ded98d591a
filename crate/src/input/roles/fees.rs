//! Where a row's fee stands. An explorer's "fee" is gas, which nobody here earns, so a heading alone is not enough.

use crate::input::ReadOptions;
use crate::input::cell::{MSAT, SAT};
use crate::input::heading::Heading;
use crate::input::heading::amounts::unit_of;
use crate::input::heading::tools::Keys;
use crate::input::preview::{Columns, Preview};
use crate::input::table::Table;

/// A heading holds fees if it has one of the first words, and none of the second.
const FEE_WORDS: (Keys, Keys) = (
    "fee fees txfee txnfee commission gebühr gebuehr frais comisión comision",
    "rate ppm base percent currency unit type asset inbound missed skimmed limit",
);

pub(in crate::input) struct FeeColumn {
    pub column: usize,
    /// A column to subtract from it.
    pub less: Option<usize>,
    /// If empty, that of the amount.
    pub unit: String,
}

/// The tool's own column of fees, or with the option `hub` the one that is headed so.
pub(super) fn by_heading(table: &Table, options: &ReadOptions) -> Option<usize> {
    match of_tool(table).first() {
        Some(best) => best.less.is_none().then_some(best.column),
        None => headed_as_fee(&table.headings).filter(|_| options.hub && table.tool.is_plain()),
    }
}

/// The columns of fees, once those of the amounts are known.
pub(super) fn settle(
    table: &Table,
    amounts: &[(usize, String)],
    columns: &mut Columns,
    options: &ReadOptions,
    preview: &mut Preview,
) -> Vec<FeeColumn> {
    let Table { headings, tool, .. } = table;
    let mut own = of_tool(table);
    // A tool's fees are in bitcoin, and say nothing about amounts that the user has taken from elsewhere.
    let is_fee = |column: usize| own.iter().any(|fee| fee.column == column && fee.less.is_none());
    if tool.forwards && amounts.iter().any(|(column, unit)| ![MSAT, SAT].contains(&&**unit) || is_fee(*column)) {
        own.clear();
        columns.fee = columns.fee.filter(|_| options.fee.is_some());
    }
    preview.may_be_forwards = tool.is_plain() && headed_as_fee(headings).is_some();
    preview.has_implied_fees = own.first().is_some_and(|best| best.less.is_some());
    if options.fee.is_none() && !own.is_empty() {
        return own;
    }
    if columns.fee.is_none() && options.fee.is_none() && !tool.forwards {
        let unused =
            headed_as_fee(headings).filter(|&fee| ![columns.from, columns.to, columns.amount].contains(&Some(fee)));
        preview.notes.extend(offer(table, columns, unused, tool.is_plain() && !options.hub));
    }
    Vec::from_iter(columns.fee.map(|column| FeeColumn { column, less: None, unit: unit_of(&headings[column], tool) }))
}

/// Those of the tool's own fees that the table has.
fn of_tool(table: &Table) -> Vec<FeeColumn> {
    let found = |&(own, less): &(Keys, Keys)| {
        let (column, less) = (table.find(own)?, if less.is_empty() { None } else { Some(table.find(less)?) });
        Some(FeeColumn { column, less, unit: unit_of(&table.headings[column], table.tool) })
    };
    table.tool.fees.iter().filter_map(found).collect()
}

fn headed_as_fee(headings: &[Heading]) -> Option<usize> {
    let is_fee = |it: &Heading| (it.has_word(FEE_WORDS.0) || it.is_with_any_unit("fee")) && !it.has_word(FEE_WORDS.1);
    (0..headings.len()).filter(|&column| is_fee(&headings[column])).min_by_key(|&column| headings[column].words.len())
}

/// The note that offers the option `hub` or `fee`, where the table seems to call for it.
fn offer(table: &Table, columns: &Columns, unused: Option<usize>, may_be_forwards: bool) -> Option<String> {
    let has_channels = [columns.from, columns.to].into_iter().flatten().all(|end| table.always(end, is_channel));
    let unused = unused.map(|column| format!("The column {} was not used.", table.column_name(column)));
    let has_fee = unused.is_some();
    let sentences = [
        (has_fee, &*unused.unwrap_or_default()),
        (may_be_forwards && has_channels, "The parties look like channels."),
        (
            may_be_forwards && (has_channels || has_fee),
            "If these are a routing node's forwards, say so (option `hub`).",
        ),
        (has_fee && !has_channels, "If carrying a payment earns that column, choose it as the fee (option `fee`)."),
    ];
    let note = sentences.iter().filter(|it| it.0).map(|it| it.1).collect::<Vec<_>>().join(" ");
    (!note.is_empty()).then_some(note)
}

/// Such as `800000x1x0`, the same as one number, or `ch12`.
fn is_channel(party: &str) -> bool {
    let is_number = |digits: &str| digits.parse::<u64>().is_ok();
    let word = party.trim_end_matches(|sign: char| !sign.is_alphabetic());
    (party.split(['x', ':']).count() == 3 && party.split(['x', ':']).all(is_number))
        || (party.len() == 18 || party.len() == 19) && party.parse::<u64>().is_ok_and(|id| id & 0xffff < 256)
        || ["ch", "chan", "channel"].iter().any(|known| word.eq_ignore_ascii_case(known))
}
