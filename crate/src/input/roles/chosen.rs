//! Columns that the user names, or has to.

use crate::input::heading::{Heading, by_heading, by_number};
use crate::input::notes::{listed, quoted};
use crate::input::preview::Columns;
use crate::input::table::Table;
use crate::input::{ReadError, ReadOptions};

pub(super) fn with_options(found: Columns, headings: &[Heading], options: &ReadOptions) -> Result<Columns, ReadError> {
    let choose = |option: &Option<String>, found: Option<usize>| {
        let Some(name) = option else { return Ok(found) };
        match by_number(headings, name).or_else(|| by_heading(headings, name)) {
            None if name != "none" => {
                Err(ReadError::Option(format!("there is no column {}; {}", quoted(name), on_offer(headings))))
            }
            column => Ok(column),
        }
    };
    let (from, to) = (choose(&options.from, found.from)?, choose(&options.to, found.to)?);
    let amount = choose(&options.amount, found.amount)?;
    let if_free = |column: Option<usize>| column.filter(|_| ![from, to, amount].contains(&column));
    let (time, asset_column) =
        (choose(&options.time, if_free(found.time))?, choose(&options.asset_column, if_free(found.asset_column))?);
    let fee = choose(&options.fee, if_free(found.fee))?;
    if fee.is_some() && if_free(fee).is_none() {
        return Err(ReadError::Option("the fee needs a column of its own (option `fee`)".into()));
    }
    Ok(Columns { from, to, amount, time, fee, asset_column })
}

fn on_offer(headings: &[Heading]) -> String {
    if headings.iter().all(|heading| heading.text.is_empty()) {
        return format!("the table has no header, and {} columns", headings.len());
    }
    format!("the columns are {}", listed(headings.iter().map(|heading| heading.text.as_str())))
}

pub(super) fn essentials(columns: Columns, table: &Table) -> Result<[usize; 3], ReadError> {
    if let (Some(from), Some(to), Some(amount)) = (columns.from, columns.to, columns.amount) {
        if from == to || from == amount || to == amount {
            return Err(ReadError::Option("the payer, the payee and the amount need three different columns".into()));
        }
        return Ok([from, to, amount]);
    }
    let roles =
        [(columns.from, "payer", "`from`"), (columns.to, "payee", "`to`"), (columns.amount, "amount", "`amount`")];
    let (roles, options): (Vec<_>, Vec<_>) =
        roles.iter().filter(|role| role.0.is_none()).map(|role| (role.1, role.2)).unzip();
    let (roles, options, offer) = (roles.join(" or the "), options.join(", "), on_offer(&table.headings));
    Err(ReadError::Option(format!(
        "no column was recognised as the {roles}; {offer}. Say which to use (option {options})"
    )))
}
