//! Where a row's fee stands. An explorer's "fee" is gas, which nobody here earns, so a heading alone is not enough.

use crate::input::cell::{MSAT, SAT};
use crate::input::heading::Heading;
use crate::input::heading::amounts::{is_amount, unit_of};
use crate::input::heading::tools::{self, Keys, Tool, ToolFee};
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

/// Those of the tool's own fees that the table has.
pub(super) fn of_tool(headings: &[Heading], tool: &Tool) -> Vec<FeeColumn> {
    let find = |names: Keys| tools::find(headings, names);
    let found = |fee: &ToolFee| match *fee {
        ToolFee::Column(names, unit) => Some(FeeColumn { column: find(names)?, less: None, unit: unit.into() }),
        ToolFee::Difference(incoming, outgoing, unit) => {
            Some(FeeColumn { column: find(incoming)?, less: Some(find(outgoing)?), unit: unit.into() })
        }
    };
    tool.fees.iter().filter_map(found).collect()
}

pub(super) fn headed_as_fee(headings: &[Heading]) -> Option<usize> {
    FEE.split_whitespace().find_map(|name| headings.iter().position(|heading| is_amount(heading, name)))
}

pub(super) fn in_column(column: usize, headings: &[Heading], tool: &Tool) -> FeeColumn {
    let own = of_tool(headings, tool).into_iter().find(|fee| fee.column == column && fee.less.is_none());
    own.unwrap_or_else(|| FeeColumn { column, less: None, unit: unit_of(&headings[column], tool) })
}

/// A tool's fees are in bitcoin, and say nothing about amounts that the user has taken from elsewhere.
pub(super) fn suit(amounts: &[(usize, String)]) -> bool {
    amounts.iter().all(|(_, unit)| [MSAT, SAT].contains(&unit.as_str()))
}

/// The note that offers the option `hub` or `fee`, where the table seems to call for it.
pub(super) fn offer(table: &Table, ends: [usize; 2], unused: Option<usize>, is_plain: bool) -> Option<String> {
    let mut parties = table.sample.iter().flat_map(|row| ends.map(|end| row.get(end))).flatten();
    let has_channels = is_plain && !table.sample.is_empty() && parties.all(|party| is_channel(party));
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
