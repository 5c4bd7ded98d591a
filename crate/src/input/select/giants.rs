//! Amounts that dwarf the rest are often tests or slips, and they swamp every total.

use crate::input::gather::UsableRow;
use crate::input::notes::counted;
use crate::input::table::Table;
use crate::model::{largest_ordinary, median, two_digits};

pub(super) fn note(rows: &[UsableRow], amounts: &[f64], table: &Table) -> Option<String> {
    let ordinary = largest_ordinary(amounts.to_vec());
    let giants = || rows.iter().zip(amounts).filter(|&(_, &amount)| amount > ordinary);
    let count = giants().count();
    // A single other amount says nothing of what is usual.
    let (row, largest) = giants().max_by(|a, b| a.1.total_cmp(b.1)).filter(|_| amounts.len() - count > 1)?;
    let ratio = two_digits(largest / median(amounts.to_vec()));
    Some(format!(
        "{} the rest: the largest ({}) is about {} times the median. \
         Such amounts swamp the totals and any invented prices, so check that they are real.",
        counted(count, if count == 1 { "amount dwarfs" } else { "amounts dwarf" }),
        table.place_name(row.place),
        if ratio < 1e6 { ratio.to_string() } else { format!("{ratio:e}") },
    ))
}
