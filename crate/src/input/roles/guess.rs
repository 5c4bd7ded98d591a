//! Columns that no heading names.

use std::collections::HashSet;

use super::times::{holds_dates, holds_unix_times};
use crate::input::cell::{Amount, Moment, is_rounded_id, party_name};
use crate::input::preview::Columns;
use crate::input::table::Table;

/// Without a header, the cells must leave little doubt: besides a time, the payer, the payee and then the amount.
pub(super) fn columns(table: &Table) -> Columns {
    // Of all rows, where `Table::mostly` asks only the filled cells.
    let in_half = |column: usize, holds: &dyn Fn(&str) -> bool| {
        let count = table.sample.iter().filter(|row| row.get(column).is_some_and(|cell| holds(cell))).count();
        count > 0 && 2 * count >= table.sample.len()
    };
    let mut columns: Vec<usize> =
        (0..table.headings.len()).filter(|&column| in_half(column, &|cell| !cell.is_empty())).collect();
    let is_date = |cell: &str| matches!(Moment::parse(cell), Some(Moment::Date(_) | Moment::Clock(_)));
    let is_epoch = |cell: &str| cell.parse().is_ok_and(|seconds: f64| (1e9..2.2e9).contains(&seconds));
    let last_that = |holds: &dyn Fn(&str) -> bool| columns.iter().copied().rfind(|&column| in_half(column, holds));
    let unix_times = || columns.iter().copied().rfind(|&column| holds_unix_times(table, column));
    let dates = columns.iter().copied().rfind(|&column| holds_dates(table, column)).or_else(|| last_that(&is_date));
    let time = dates.or_else(|| last_that(&is_epoch).or_else(unix_times).filter(|_| columns.len() > 3));
    columns.retain(|&column| Some(column) != time && !in_half(column, &is_date));
    let numeric: Vec<bool> = columns.iter().map(|&column| in_half(column, &Amount::is_number)).collect();
    let order = match numeric[..] {
        [true, true, true] => among_numbers(table, [columns[0], columns[1], columns[2]]),
        [_, _, true] => Some([0, 1, 2]),
        [false, true, false] => Some([0, 2, 1]),
        [true, false, false] => Some([1, 2, 0]),
        [false, false, true, ref rest @ ..] if !rest.contains(&true) => Some([0, 1, 2]),
        _ => None,
    };
    let [from, to, amount] = [0, 1, 2].map(|role| Some(columns[order?[role]]));
    // A column of units is found later, as in any table.
    Columns { from, to, amount, time, ..Columns::default() }
}

/// Of three columns of numbers, the parties are whole, and the same ones pay and are paid.
fn among_numbers(table: &Table, columns: [usize; 3]) -> Option<[usize; 3]> {
    const ORDERS: [[usize; 3]; 3] = [[0, 1, 2], [1, 2, 0], [0, 2, 1]];
    let shared = ORDERS.map(|[from, to, _]| overlap(table, columns[from], columns[to]));
    let rival = if shared[1] >= shared[2] { 1 } else { 2 };
    // Numbers such as 7.0 are amounts, unless they are the likelier ids: pandas writes those so beside a gap.
    let has_points = |(place, order): (usize, usize)| {
        let is_full = table.sample.iter().all(|row| row.get(columns[place]).is_some_and(|cell| cell.contains('.')));
        holds_fractions(table, columns[place]) || (is_full && shared[order] >= shared[0] / 2.0)
    };
    match [(0, 1), (1, 2), (2, 0)].map(has_points) {
        [true, false, false] => Some(ORDERS[1]),
        [false, true, false] => Some(ORDERS[2]),
        [false, false, false] if table.sample.len() > 2 && shared[rival] >= 0.5 && shared[rival] > 2.0 * shared[0] => {
            (shared[0] == 0.0).then_some(ORDERS[rival])
        }
        _ => Some(ORDERS[0]),
    }
}

/// Numbers, of which some are not plain whole ones.
pub(super) fn holds_fractions(table: &Table, column: usize) -> bool {
    let has_mark = |cell: &str| cell.trim_end_matches(".0").contains(['.', ',']) && !is_rounded_id(cell);
    table.always(column, Amount::is_number) && table.sampled(column).any(has_mark)
}

/// The share of the values in two columns that are in both.
pub(super) fn overlap(table: &Table, first: usize, second: usize) -> f64 {
    let [first, second] = [first, second].map(|column| table.sampled(column).map(party_name).collect::<HashSet<_>>());
    first.intersection(&second).count() as f64 / first.union(&second).count().max(1) as f64
}

/// Under headings such as `u,v,amount` or `s,t,x`, the two columns left over are the parties if a name is in both.
pub(super) fn parties(table: &Table, named: Columns) -> Option<Columns> {
    if named.from.is_some() && named.to.is_some() {
        return None;
    }
    let are_letters = table.headings.len() == 3 && table.headings.iter().all(|heading| heading.key.len() == 1);
    let amount = named.amount.or_else(|| if are_letters { columns(table).amount.or(Some(2)) } else { None })?;
    let is_left = |&column: &usize| ![Some(amount), named.time, named.fee, named.asset_column].contains(&Some(column));
    let left: Vec<usize> =
        (0..table.headings.len()).filter(is_left).filter(|&column| !table.headings[column].text.is_empty()).collect();
    let [from, to] = match left[..] {
        [first, second] if named.from == Some(second) || named.to == Some(first) => [second, first],
        [first, second] => [first, second],
        _ => return None,
    };
    let columns = Columns { from: Some(from), to: Some(to), amount: Some(amount), ..named };
    (overlap(table, from, to) > 0.0).then_some(columns)
}
