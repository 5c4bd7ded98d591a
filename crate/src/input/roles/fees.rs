//! Where a row's fee stands. An explorer's "fee" is gas, which nobody here earns, so a heading alone is not enough.

use crate::input::ReadOptions;
use crate::input::cell::{MSAT, SAT};
use crate::input::heading::Heading;
use crate::input::heading::amounts::{is_amount, unit_of};
use crate::input::heading::tools::{self, Keys, Tool, ToolFee};
use crate::input::preview::{Columns, Preview};
use crate::input::table::Table;

const FEE: Keys = "fee fees feeearned earnedfee feesearned routingfee forwardingfee feeamount txfee txnfee \
                    transactionfee commission gebühr gebuehr frais comisión comision";

pub(in crate::input) struct FeeColumn {
    pub column: usize,
    /// A column to subtract from it.
    pub less: Option<usize>,
    /// If empty, that of the amount.
    pub unit: String,
}

/// The tool's own column of fees, or with the option `hub` the one that is headed so.
pub(super) fn by_heading(headings: &[Heading], tool: &Tool, options: &ReadOptions) -> Option<usize> {
    match of_tool(headings, tool).first() {
        Some(best) => best.less.is_none().then_some(best.column),
        None => headed_as_fee(headings).filter(|_| options.hub && tool.is_plain()),
    }
}

/// The columns of fees, once those of the amounts are known.
pub(super) fn settle(
    table: &Table,
    tool: &Tool,
    amounts: &[(usize, String)],
    columns: &mut Columns,
    options: &ReadOptions,
    preview: &mut Preview,
) -> Vec<FeeColumn> {
    let headings = &table.headings[..];
    let mut own = of_tool(headings, tool);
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
    Vec::from_iter(columns.fee.map(|column| in_column(column, headings, tool)))
}

/// Those of the tool's own fees that the table has.
fn of_tool(headings: &[Heading], tool: &Tool) -> Vec<FeeColumn> {
    let find = |names: Keys| tools::find(headings, names);
    let found = |fee: &ToolFee| match *fee {
        ToolFee::Column(names, unit) => Some(FeeColumn { column: find(names)?, less: None, unit: unit.into() }),
        ToolFee::Difference(incoming, outgoing, unit) => {
            Some(FeeColumn { column: find(incoming)?, less: Some(find(outgoing)?), unit: unit.into() })
        }
    };
    tool.fees.iter().filter_map(found).collect()
}

fn headed_as_fee(headings: &[Heading]) -> Option<usize> {
    FEE.split_whitespace().find_map(|name| headings.iter().position(|heading| is_amount(heading, name)))
}

fn in_column(column: usize, headings: &[Heading], tool: &Tool) -> FeeColumn {
    let own = of_tool(headings, tool).into_iter().find(|fee| fee.column == column && fee.less.is_none());
    own.unwrap_or_else(|| FeeColumn { column, less: None, unit: unit_of(&headings[column], tool) })
}

/// The note that offers the option `hub` or `fee`, where the table seems to call for it.
fn offer(table: &Table, columns: &Columns, unused: Option<usize>, is_plain: bool) -> Option<String> {
    let has_channels =
        is_plain && [columns.from, columns.to].into_iter().flatten().all(|end| table.always(end, is_channel));
    let unused = unused.map(|column| table.column_name(column));
    match (has_channels, unused) {
        (true, Some(fee)) => Some(format!(
            "The column {fee} was not used. The parties look like channels: \
             if these are a node's forwards, say so to count their fees (option `hub`)."
        )),
        (true, None) => Some(
            "The parties look like channels. If these are a node's forwards, say so to put it between them (option `hub`)."
                .into(),
        ),
        (false, Some(fee)) if is_plain => Some(format!(
            "The column {fee} was not used. If these are a routing node's forwards, say so (option `hub`). \
             If carrying a payment earns that in some other way, choose it as the fee (option `fee`)."
        )),
        (false, Some(fee)) => Some(format!(
            "The column {fee} was not used. If carrying a payment earns that, choose it as the fee (option `fee`)."
        )),
        (false, None) => None,
    }
}

/// Such as `800000x1x0`, the same as one number, or `ch12`.
fn is_channel(party: &str) -> bool {
    let is_number = |digits: &str| digits.parse::<u64>().is_ok();
    let word = party.trim_end_matches(|sign: char| !sign.is_alphabetic());
    (party.split(['x', ':']).count() == 3 && party.split(['x', ':']).all(is_number))
        || (party.len() == 18 || party.len() == 19) && party.parse::<u64>().is_ok_and(|id| id & 0xffff < 256)
        || ["ch", "chan", "channel"].iter().any(|known| word.eq_ignore_ascii_case(known))
}
