use crate::input::cell::{Amount, Moment, is_absent, known_unit};
use crate::input::preview::Columns;
use crate::input::table::Table;

/// Without a header, the cells must leave little doubt: besides a time, the payer, the payee and then the amount.
pub(super) fn guess(table: &Table) -> Columns {
    let mostly = |column: usize, holds: &dyn Fn(&str) -> bool| {
        let count = table.sample.iter().filter(|row| row.get(column).is_some_and(|cell| holds(cell))).count();
        count > 0 && 2 * count >= table.sample.len()
    };
    let mut columns: Vec<usize> =
        (0..table.headings.len()).filter(|&column| mostly(column, &|cell| !cell.is_empty())).collect();
    let is_date = |cell: &str| matches!(Moment::parse(cell), Some(Moment::Date(_) | Moment::Clock(_)));
    let is_epoch = |cell: &str| cell.parse().is_ok_and(|seconds: f64| (1e9..2.2e9).contains(&seconds));
    let last_that = |holds: &dyn Fn(&str) -> bool| columns.iter().copied().rfind(|&column| mostly(column, holds));
    let time = last_that(&is_date).or_else(|| last_that(&is_epoch).filter(|_| columns.len() > 3));
    columns.retain(|&column| Some(column) != time);
    let numeric: Vec<bool> = columns.iter().map(|&column| mostly(column, &Amount::is_number)).collect();
    let [from, to, amount] = match numeric[..] {
        [_, _, true] => [0, 1, 2],
        [false, true, false] => [0, 2, 1],
        [true, false, false] => [1, 2, 0],
        [false, false, true, ref rest @ ..] if !rest.contains(&true) => [0, 1, 2],
        _ => return Columns { time, ..Columns::default() },
    }
    .map(|position| Some(columns[position]));
    let is_unit = |cell: &str| known_unit(cell).is_some();
    Columns {
        from,
        to,
        amount,
        time,
        fee: None,
        asset_column: columns.iter().skip(3).copied().find(|&column| mostly(column, &is_unit)),
    }
}

/// Under headings such as `u,v,amount` or `s,t,x`, the two columns left over are the parties if a name is in both.
pub(super) fn guess_parties(table: &Table, named: Columns) -> Option<Columns> {
    if named.from.is_some() && named.to.is_some() {
        return None;
    }
    let are_letters = table.headings.len() == 3 && table.headings.iter().all(|heading| heading.key.len() == 1);
    let amount = named.amount.or(are_letters.then_some(2))?;
    let is_left = |&column: &usize| ![Some(amount), named.time, named.fee, named.asset_column].contains(&Some(column));
    let left: Vec<usize> =
        (0..table.headings.len()).filter(is_left).filter(|&column| !table.headings[column].text.is_empty()).collect();
    let [from, to] = match left[..] {
        [first, second] if named.from == Some(second) || named.to == Some(first) => [second, first],
        [first, second] => [first, second],
        _ => return None,
    };
    let names =
        |column: usize| table.sample.iter().filter_map(move |row| row.get(column)).filter(|name| !is_absent(name));
    let columns = Columns { from: Some(from), to: Some(to), amount: Some(amount), ..named };
    names(from).any(|payer| names(to).any(|payee| payer == payee)).then_some(columns)
}
