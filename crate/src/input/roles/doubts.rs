//! Checks the columns that the user did not name against their cells.

use std::collections::BTreeSet;

use super::guess::{holds_fractions, overlap};
use super::times::{holds_dates, holds_numeric_times};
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
    let holds_rising_times = |column: usize| {
        table.headings[column].key.len() < 2
            && table.distinct(column) > 2
            && holds_numeric_times(table, column)
            && is_in_order(table, column)
            && !are_ids
    };
    let ends = [(&mut columns.from, &options.from, "payer", "from"), (&mut columns.to, &options.to, "payee", "to")];
    for (end, chosen, role, option) in ends {
        let what = match end.filter(|_| chosen.is_none()) {
            Some(column) if holds_dates(table, column) => described(column, "dates"),
            Some(column) if !are_ids && holds_fractions(table, column) => described(column, "decimals"),
            Some(column) if holds_rising_times(column) => described(column, "rising times"),
            _ => continue,
        };
        *end = None;
        return Err(ReadError::Option(format!(
            "{what}, more like a time or an amount than a party; say which column has the {role} (option `{option}`)"
        )));
    }
    if let Some(column) =
        columns.amount.filter(|&column| options.amount.is_none() && holds_numeric_times(table, column))
    {
        let (count, is_constant) = (table.sampled(column).count(), table.distinct(column) == 1);
        let what = described(column, "what look like dates or Unix times,");
        if !is_constant && (!is_amount_headed || (is_in_order(table, column) && count >= 5)) {
            columns.amount = None;
            return Err(ReadError::Option(format!("{what}; say which column has the amount (option `amount`)")));
        } else if !is_constant && count >= 3 {
            preview.notes.push(format!("The amount's column {what}."));
        }
    }
    Ok(())
}

/// jq and JavaScript write a long id as the shortest digits that give the same float, and few real ids are such.
pub(super) fn rounded_ids(table: &Table, ends: [usize; 2]) -> Option<String> {
    let ids: BTreeSet<&str> = ends.into_iter().flat_map(|end| table.sampled(end)).collect();
    let is_rounded = |id: &&&str| id.len() > 17 && id.parse().is_ok_and(|number: f64| number.to_string() == **id);
    let rounded: Vec<_> = ids.iter().filter(is_rounded).collect();
    (rounded.len() > 1 && 2 * rounded.len() > ids.len()).then(|| {
        format!(
            "Ids such as {} seem to have lost their last digits, as jq or JavaScript rounds them, \
             so different ones may have become one. Use the original export.",
            quoted(rounded[0])
        )
    })
}

fn is_in_order(table: &Table, column: usize) -> bool {
    let times = || table.sampled(column).filter_map(|cell| cell.parse::<f64>().ok());
    times().is_sorted() || times().is_sorted_by(|earlier, later| earlier >= later)
}
