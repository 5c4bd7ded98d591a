//! Columns that hold currencies or token contracts, whatever their heading.

use super::guess::overlap;
use crate::input::cell::{Moment, RowType, Status, is_currency, is_hex_address};
use crate::input::heading::tools::GENERIC;
use crate::input::table::Table;

const ABOUT_CURRENCIES: &str = "currency währung waehrung devise moneda moeda valuta ccy";
const ABOUT_TOKENS: &str = "token asset coin symbol ticker denom";
/// These name an asset only by its address.
const ABOUT_CONTRACTS: &str = "contract mint";
const SHORTEST_ADDRESS: usize = 32;
/// What a token is, and not which.
const ABOUT_KINDS: &str = "type standard kind class hash logo url card auth access";
/// Addresses that take some other part in a payment.
const OTHER_ADDRESSES: &str =
    "from to sender recipient origin miner validator operator owner router pool spender signer relayer";
/// The currency of something else than the amount.
const OTHER_AMOUNTS: &str = "fee fees gas fiat quote native local home base original balance";

/// The `named` column, or else the spare one that best fits the amounts. Names the others in a note.
pub(super) fn among(
    spare: &[usize],
    table: &Table,
    ends: [usize; 2],
    (amount, unit): &(usize, String),
    named: Option<usize>,
    notes: &mut Vec<String>,
) -> Option<usize> {
    let heading = |column: usize| &table.headings[column];
    let label = table.find(GENERIC.asset_label);
    let holds_contracts = |column: usize| table.always(column, |cell| cell.len() == 42 && is_hex_address(cell));
    // Whatever the language of its heading, a column of a few addresses that never pay or are paid holds tokens.
    let are_tokens = |column: usize| {
        holds_contracts(column)
            && table.distinct(column) < table.sample.len()
            && !heading(column).has_word(OTHER_ADDRESSES)
            && ends.iter().all(|&end| overlap(table, column, end) == 0.0)
    };
    let are_tickers = |column: usize| table.always(column, is_ticker) && table.sampled(column).any(is_currency);
    let holds_assets = |column: usize| {
        is_headed(table, column) || table.mostly(column, is_currency) || are_tickers(column) || are_tokens(column)
    };
    let spare = || spare.iter().copied().filter(|&column| Some(column) != label);

    // An amount's currency usually follows it, and a contract is surer than a symbol.
    let fitting = spare().filter(|&column| holds_assets(column) && !heading(column).has_word(OTHER_AMOUNTS));
    let best = fitting.min_by_key(|&column| (!holds_contracts(column), column.abs_diff(*amount), column < *amount));
    let noticed = best.filter(|_| named.is_none() && unit.is_empty());
    if let Some(column) = noticed {
        notes.push(format!("Took each row's asset from {} (option `asset_column`).", table.column_name(column)));
    }
    let is_unused = |&column: &usize| {
        Some(column) != noticed && (holds_assets(column) || holds_contracts(column) || table.always(column, is_ticker))
    };
    let others: Vec<usize> = spare().filter(is_unused).filter(|&column| table.distinct(column) > 1).collect();
    if !others.is_empty() {
        let others = table.column_names(&others);
        notes.push(format!("Assets were not told apart by {others}, which may name them (option `asset_column`)."));
    }
    noticed.or(named)
}

fn is_headed(table: &Table, column: usize) -> bool {
    let heading = &table.headings[column];
    let is_name = |cell: &str| Moment::parse(cell).is_none() && Status::parse(cell).is_none();
    let is_address = |cell: &str| cell.len() >= SHORTEST_ADDRESS && !cell.contains(' ');
    let is_about_assets = heading.mentions(ABOUT_CURRENCIES) || heading.has_word(ABOUT_TOKENS);
    !heading.has_word(ABOUT_KINDS)
        && ((is_about_assets && table.mostly(column, is_name))
            || (heading.mentions(ABOUT_CONTRACTS) && table.mostly(column, is_address)))
}

fn is_ticker(cell: &str) -> bool {
    let is_word = Status::parse(cell).is_some() || RowType::parse(cell).is_some();
    (3..=4).contains(&cell.len()) && cell.bytes().all(|byte| byte.is_ascii_uppercase()) && !is_word
}
