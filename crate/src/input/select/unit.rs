//! What the kept amounts count.

use super::{Gathered, Selection};
use crate::input::cell::{SAT, known_unit};
use crate::input::heading::tools::Tool;
use crate::input::preview::Preview;

/// A file that states more is mistaken.
const MOST_DECIMALS: u32 = 36;
/// The best-known contracts on Ethereum, with their symbols and decimals.
const TOKENS: [(&str, &str, u32); 5] = [
    ("0xc02aaa39b223fe8d0a0e5c4f27ead9083c756cc2", "WETH", 18),
    ("0xdac17f958d2ee523a2206206994597c13d831ec7", "USDT", 6),
    ("0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48", "USDC", 6),
    ("0x6b175474e89094c44da98b954eedeac495271d0f", "DAI", 18),
    ("0x2260fac5e5542a773aa44fbcfedf7c193bc2c599", "WBTC", 8),
];
const RAW: &str = "The amounts seem to count the token's smallest unit. \
                   To see whole tokens, give its decimals (option `decimals`).";

/// The scenario's `unit` and `decimals`.
pub(super) fn settle(selection: &mut Selection, asset: usize, amounts: &[f64]) -> (Option<String>, Option<u32>) {
    let Selection { gathered: Gathered { assets, .. }, table, roles, options, preview: Preview { notes, .. } } =
        selection;
    let (id, label) = (&assets.numbering.names[asset], &assets.numbering.labels[asset]);
    let token = TOKENS.iter().find(|(contract, ..)| contract == id);
    let unit = if roles.is_hub && id.is_empty() { of_forwards(amounts, notes) } else { symbol(id, label) };
    let stated = assets.decimals[asset].filter(|decimals| (1..=MOST_DECIMALS).contains(decimals));
    let decimals = match (options.decimals, stated, token) {
        (Some(chosen), ..) => Some(chosen),
        (None, Some(stated), _) if table.tool.raw => Some(stated),
        (None, Some(stated), _) => are_raw(amounts, stated, table.tool).then(|| {
            notes.push(format!(
                "Took the amounts to count the smallest unit of a token with {stated} decimals (option `decimals`)."
            ));
            stated
        }),
        (None, None, Some(&(_, symbol, known))) if are_raw(amounts, known, table.tool) => {
            notes.push(format!(
                "This contract is {symbol} on Ethereum, which has {known} decimals (option `decimals`)."
            ));
            Some(known)
        }
        (None, None, _) => {
            if id.starts_with("0x") && are_raw(amounts, 6, table.tool) {
                notes.push(RAW.into());
            }
            None
        }
    };
    // A raw amount is so many of the token only once it is divided.
    let known = token.filter(|_| decimals.is_some_and(|decimals| decimals > 0)).map(|&(_, symbol, _)| symbol.into());
    (unit.or(known), decimals.filter(|&decimals| decimals > 0))
}

/// The asset's label or id, if that is fit to stand after a number.
fn symbol(id: &str, label: &str) -> Option<String> {
    let unit = [label, id].into_iter().find(|unit| !unit.is_empty());
    unit.filter(|unit| known_unit(unit).is_some() || (unit.len() <= 12 && !unit.starts_with("0x"))).map(Into::into)
}

/// Forwards that go to just three decimals are satoshis, counted to the millisatoshi.
fn of_forwards(amounts: &[f64], notes: &mut Vec<String>) -> Option<String> {
    let all_end_at = |scale: f64| amounts.iter().all(|amount| (amount * scale).round() / scale == *amount);
    (all_end_at(1000.0) && !all_end_at(100.0)).then(|| {
        notes.push("The table names no unit. Its amounts have three decimals, so they were taken as satoshis.".into());
        SAT.into()
    })
}

/// Whether the amounts count a token's smallest unit. Those that are already divided have fractions or are too small.
fn are_raw(amounts: &[f64], decimals: u32, tool: &Tool) -> bool {
    let large = libm::pow(10.0, decimals.min(14).into());
    let are_large = || 2 * amounts.iter().filter(|&&amount| amount >= large).count() >= amounts.len();
    tool.raw || (tool.is_plain() && amounts.iter().all(|amount| amount.fract() == 0.0) && are_large())
}
