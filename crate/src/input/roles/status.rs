//! Columns that say whether a payment went through and which way, whatever their heading.

use crate::input::cell::{RowType, Status, is_no_error, plain_word};
use crate::input::heading::tools::FailsWhen;
use crate::input::table::Table;

const ABOUT_SUCCESS: &str = "success successful succeeded ok valid confirmed settled completed complete paid approved \
                             accepted executed cleared erfolg erfolgreich";
const ABOUT_FAILURE: &str = "error err errcode failcode failreason failed fail failure reverted revert rejected declined cancelled \
                             canceled voided unsuccessful fehler";
const ABOUT_OUTCOME: &str = "status state result outcome ergebnis statut estado статус 状态";
/// Counts and the like, as in "failed attempts".
const NOT_OUTCOMES: &str = "attempts count rate total amount fee";
const ABOUT_DIRECTION: &str =
    "type kind sign direction dir action side flow operation typ art dc drcr crdr debit credit";
/// "Debit" is also a kind of card.
const NOT_DIRECTIONS: &str = "card method funding account reason status";
const MEMOS: &str = "memo note notes description comment purpose";

pub(super) fn columns(spare: &[usize], table: &Table, notes: &mut Vec<String>) -> Vec<(usize, FailsWhen)> {
    let mut found = table.find_each(table.tool.status);
    if table.tool.simulated {
        return found;
    }
    let mut unclear = Vec::new();
    for &column in spare {
        let known = found.iter().position(|&(own, _)| own == column);
        match (known, rule_of(table, column)) {
            (None, Some(rule)) => found.push((column, rule)),
            (Some(index), Some(FailsWhen::False)) if found[index].1 == FailsWhen::Said => {
                found[index].1 = FailsWhen::False
            }
            (_, None) if known.is_none_or(|index| found[index].1 == FailsWhen::Said) && is_unclear(table, column) => {
                unclear.push(column)
            }
            _ => {}
        }
    }
    // A tool's own flags, such as whether a forward was claimed on chain, are no doubt.
    if !unclear.is_empty() && !table.tool.forwards {
        let columns = table.column_names(&unclear);
        notes.push(format!("Rows count whatever they have in {columns}, which may mark those that failed."));
    }
    found
}

fn rule_of(table: &Table, column: usize) -> Option<FailsWhen> {
    let heading = &table.headings[column];
    let is_about = |words: &str| heading.has_word(words) && !heading.has_word(NOT_OUTCOMES);
    let has = |status: Status| table.sampled(column).any(|cell| Status::parse(cell) == Some(status));
    let is_flag = |cell: &str| matches!(Status::parse(cell), Some(Status::True | Status::False));
    let is_word = |cell: &str| Status::parse(cell).is_some() && !is_flag(cell);
    let (are_flags, is_outcome) = (table.always(column, is_flag), is_about(ABOUT_OUTCOME));
    // A status of 0 is a failure on Ethereum and a success in an exit code. Most payments succeed.
    let is_mostly_zero = table.mostly(column, |cell| plain_word(cell) == "0");
    // Where every row has some code or figure, being filled means nothing.
    let is_clear =
        |cell: &str| matches!(Status::parse(cell), Some(Status::False | Status::Succeeded)) || is_no_error(cell);
    let has_clear_rows = table.sampled(column).count() < table.sample.len() || table.sampled(column).any(is_clear);
    if is_about(ABOUT_FAILURE) && !heading.has_word("no not") && (has_clear_rows || are_flags) {
        Some(FailsWhen::Filled)
    } else if are_flags && (is_about(ABOUT_SUCCESS) || (is_outcome && !is_mostly_zero)) {
        Some(FailsWhen::False)
    } else {
        let has_both = has(Status::Succeeded) && has(Status::Failed);
        // A few memos such as "paid" among empty cells are no status.
        let is_full = table.is_mostly_filled(column);
        let has_few_values = table.distinct(column) < table.sampled(column).count().min(5) && !heading.has_word(MEMOS);
        let is_said = (is_full && (table.always(column, is_word) || (has_few_values && has(Status::Failed))))
            || (has_both && table.mostly(column, is_word));
        (is_said || is_outcome && table.sampled(column).any(is_word)).then_some(FailsWhen::Said)
    }
}

/// True and false, or yes and no, under any heading, or codes that differ under one such as "result".
fn is_unclear(table: &Table, column: usize) -> bool {
    let is_truth = |cell: &str| ["true", "false", "yes", "no"].iter().any(|word| cell.eq_ignore_ascii_case(word));
    let heading = &table.headings[column];
    let is_coded = heading.has_word("state") && table.always(column, |cell| cell.len() == 1);
    table.distinct(column) > 1
        && (table.always(column, is_truth) || is_coded || heading.has_word("status result outcome error"))
}

/// The column of words such as "charge" or "credit", or one that is headed as if it could hold them further down.
pub(super) fn row_type(spare: &[usize], table: &Table) -> Option<usize> {
    let is_headed = |column: usize| table.headings[column].has_word(ABOUT_DIRECTION);
    let is_type = |cell: &str| RowType::parse(cell).is_some();
    let is_ordinary = |cell: &str| matches!(&*plain_word(cell), "payment" | "pay" | "transfer" | "purchase" | "sale");
    let holds_types = |column: usize| {
        table.sampled(column).any(is_type)
            && (is_headed(column)
                || table.mostly(column, |cell| cell.len() > 1 && (is_type(cell) || is_ordinary(cell))))
    };
    let spare = || {
        spare
            .iter()
            .copied()
            .filter(|&column| ![NOT_DIRECTIONS, MEMOS].iter().any(|words| table.headings[column].has_word(words)))
    };
    spare().find(|&column| holds_types(column)).or_else(|| spare().find(|&column| is_headed(column)))
}
