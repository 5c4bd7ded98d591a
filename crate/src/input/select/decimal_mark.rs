//! Whether 1,234 is a thousand or one.

use super::{Gathered, Selection};
use crate::input::cell::Alternatives;
use crate::input::gather::Evidence;
use crate::input::table::{Delimiter, Table};
use crate::input::{ReadError, ReadOptions};

/// Which alternative of the amounts holds: 0 for a decimal point, 1 for a comma.
pub(super) fn settle(selection: &mut Selection) -> Result<usize, ReadError> {
    let Selection { gathered: Gathered { rows, decimal_marks, .. }, table, options, preview, .. } = selection;
    let kept = || rows.iter().flat_map(|row| [row.amount, row.fee]);
    among(decimal_marks, &kept, table, options, &mut preview.notes)
}

/// The same for any cells, of which those that are `kept` matter.
pub(in crate::input) fn among<Values: Iterator<Item = Alternatives>>(
    seen: &Evidence,
    kept: &dyn Fn() -> Values,
    table: &Table,
    options: &ReadOptions,
    notes: &mut Vec<String>,
) -> Result<usize, ReadError> {
    let verdict = seen.verdict(options.decimal.map(|mark| mark as usize), kept()).map_err(|(place, cell)| {
        let other = if options.decimal.is_some() { "the one chosen" } else { "the amounts above it" };
        table.refuse(*place, format!("the amount {cell} has another decimal mark than {other}"))
    })?;
    let (None, Some((place, cell))) = (verdict, &seen.doubtful) else { return Ok(verdict.unwrap_or(0)) };
    if kept().all(|[point, comma]| point == comma || point.is_nan()) {
        return Ok(0);
    }
    // Where the comma is the decimal mark, spreadsheets put semicolons between cells, and never commas.
    let (has_comma, delimiter) = (cell.contains(','), table.delimiter().unwrap_or(Delimiter::Comma));
    if delimiter == Delimiter::Semicolon || (has_comma && delimiter != Delimiter::Comma) {
        let fault = format!(
            "the amount {cell} is ambiguous, with either decimals or thousands; choose the decimal mark (option `decimal`)"
        );
        return Err(table.refuse(*place, fault));
    }
    if has_comma || delimiter != Delimiter::Comma {
        let reading = if has_comma { "comma as a thousands separator" } else { "point as the decimal mark" };
        notes.push(format!("In amounts such as {cell}, took the {reading} (option `decimal`)."));
    }
    Ok(0)
}
