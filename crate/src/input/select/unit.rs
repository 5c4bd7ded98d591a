//! What the kept amounts count.

use crate::input::cell::{SAT, known_unit};
use crate::input::gather::Numbering;
use crate::input::roles::Roles;

const MOST_DECIMALS: u8 = 36;

/// The asset's symbol or id, if that is fit to stand after a number.
pub(super) fn of_asset(assets: &Numbering, asset: usize) -> Option<String> {
    let unit = [&assets.labels[asset], &assets.names[asset]].into_iter().find(|unit| !unit.is_empty());
    unit.filter(|unit| known_unit(unit).is_some() || (unit.len() <= 12 && !unit.starts_with("0x"))).cloned()
}

/// Forwards that go to just three decimals are satoshis, counted to the millisatoshi.
pub(super) fn of_forwards(amounts: &[f64], notes: &mut Vec<String>) -> Option<String> {
    let all_end_at = |scale: f64| amounts.iter().all(|amount| (amount * scale).round() / scale == *amount);
    (all_end_at(1000.0) && !all_end_at(100.0)).then(|| {
        notes.push("The table names no unit. Its amounts have three decimals, so they were taken as satoshis.".into());
        SAT.into()
    })
}

/// The token's decimals, if the amounts count its smallest unit. Tables also list them beside amounts that are already
/// divided, which have fractions or are far too small.
pub(super) fn decimals(stated: Option<u8>, amounts: &[f64], roles: &Roles, notes: &mut Vec<String>) -> Option<u8> {
    let decimals = stated.filter(|decimals| (1..=MOST_DECIMALS).contains(decimals))?;
    if roles.tool.raw {
        return Some(decimals);
    }
    let large = libm::pow(10.0, f64::from(decimals) * 2.0 / 3.0);
    let is_raw = amounts.iter().all(|amount| amount.fract() == 0.0) && amounts.iter().any(|&amount| amount >= large);
    is_raw.then(|| {
        notes.push(format!("Took the amounts to count the smallest unit of a token with {decimals} decimals."));
        decimals
    })
}
