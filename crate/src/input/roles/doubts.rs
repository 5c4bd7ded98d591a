//! Checks the columns that the user did not name against their cells.

use super::guess::{holds_fractions, overlap};
use super::times::{holds_dates, holds_unix_times};
use crate::input::notes::quoted;
use crate::input::preview::Preview;
use crate::input::table::Table;
use crate::input::{ReadError, ReadOptions};

/// Takes a column that does not fit out of the preview, so that choosing it there settles the doubt.
pub(super) fn check(
    table: &Table,
    is_amount_headed: bool,
    options: &ReadOptions,
    preview: &mut Preview,
) -> Result<(), ReadError> {
    let columns = &mut preview.columns;
    let described = |column: usize, what: &str| {
        let example = quoted(table.sampled(column).next().unwrap_or_default());
        format!("{} holds {what} such as {example}", table.column_name(column))
    };
    // Ids such as 1.2 show by standing on both sides.
    let are_ids = columns.from.zip(columns.to).is_some_and(|(from, to)| overlap(table, from, to) > 0.25);
    let ends = [(&mut columns.from, &options.from, "payer", "from"), (&mut columns.to, &options.to, "payee", "to")];
    for (end, chosen, role, option) in ends {
        let what = match *end {
            Some(column) if chosen.is_none() && holds_dates(table, column) => described(column, "dates"),
            Some(column) if chosen.is_none() && !are_ids && holds_fractions(table, column) => {
                described(column, "decimals")
            }
            _ => continue,
        };
        *end = None;
        return Err(ReadError::Option(format!(
            "{what}, more like a time or an amount than a party; say which column has the {role} (option `{option}`)"
        )));
    }
    if let Some(column) = columns.amount.filter(|&column| options.amount.is_none() && holds_unix_times(table, column)) {
        let times = || table.sampled(column).filter_map(|cell| cell.parse::<f64>().ok());
        let (count, is_in_order) = (times().count(), times().is_sorted() || times().is_sorted_by(|a, b| a >= b));
        let is_constant = times().all(|time| Some(time) == times().next());
        let what = described(column, "what look like Unix times,");
        if !is_constant && (!is_amount_headed || (is_in_order && count >= 5)) {
            columns.amount = None;
            return Err(ReadError::Option(format!("{what}; say which column has the amount (option `amount`)")));
        } else if !is_constant && count >= 3 {
            preview.notes.push(format!("The amount's column {what}."));
        }
    }
    Ok(())
}
