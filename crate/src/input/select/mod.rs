//! From the usable rows to a scenario: one asset, in order of time, filtered as asked.

mod asset;
mod busiest;
mod fees;
mod order;
mod scale;
mod unit;

use std::collections::HashMap;

use super::gather::{Evidence, Gathered, Numbering};
use super::notes::quoted;
use super::preview::Preview;
use super::roles::Roles;
use super::table::{Delimiter, Table};
use super::{ReadError, ReadOptions};
use crate::model::{Scenario, Topology, TrafficBuilder, limits};
use crate::prepared::Prepared;

/// The party that stands for the node whose forwards these are.
const NODE: &str = "This node";

pub(super) fn select(
    gathered: Gathered,
    table: &Table,
    roles: &Roles,
    options: &ReadOptions,
    preview: &mut Preview,
) -> Result<Prepared, ReadError> {
    let Gathered { mut rows, parties, assets, asset_decimals, decimal_marks, times, .. } = gathered;
    let mark = decimal_mark(&decimal_marks, table, options, &mut preview.notes)?;
    let asset = asset::keep_one(&mut rows, &assets, roles.asset.is_some(), options, preview)?;
    let scale = order::arrange(&times, &mut rows, table, roles, options, preview)?;
    if let Some(count) = options.busiest {
        busiest::keep(&mut rows, parties.names.len(), count, &mut preview.notes)?;
    }

    let notes = &mut preview.notes;
    let has_fees = fees::complete(&mut rows, mark, notes);
    let amounts: Vec<f64> = rows.iter().map(|row| row.amount[mark]).collect();
    let is_unnamed = roles.is_hub && assets.names[asset].is_empty();
    let unit = if is_unnamed { unit::of_forwards(&amounts, notes) } else { unit::of_asset(&assets, asset) };
    let decimals = unit::decimals(asset_decimals[asset], &amounts, roles, notes).map(Into::into);
    let seconds = scale.map(|(scale, choice)| scale.unix_times(&rows, choice, notes));
    let mut settings = Scenario { unit, decimals, ..Scenario::default() };
    let mut builder = TrafficBuilder::default();
    if roles.is_hub {
        builder.party(NODE)?;
        (settings.topology, settings.centre) = (Topology::Star, Some(NODE.into()));
    }
    let mut numbers = vec![None; parties.names.len()];
    for (index, row) in rows.into_iter().enumerate() {
        let [from, to] = row.ends.map(|party| {
            let (name, label) = (&parties.names[party as usize], &parties.labels[party as usize]);
            let number = &mut numbers[party as usize];
            if number.is_none() {
                *number = builder.party(name).ok();
                settings.labels.extend((!label.is_empty()).then(|| (name.clone(), label.clone())));
            }
            number.ok_or_else(too_many_parties)
        });
        let time = seconds.as_ref().map(|seconds| seconds[index]);
        builder.record(from?, to?, amounts[index], has_fees.then_some(row.fee[mark]), time)?;
    }
    note_lookalikes(&parties, &numbers, &mut preview.notes);
    Ok(Prepared::from_parts(settings, builder.finish())?)
}

fn too_many_parties() -> ReadError {
    let limit = limits::PARTIES;
    ReadError::Option(format!(
        "this file has more than {limit} parties, which is the limit; keep the busiest (option `busiest`)"
    ))
}

/// Which alternative of the amounts holds: 0 for a decimal point, 1 for a comma.
fn decimal_mark(
    seen: &Evidence,
    table: &Table,
    options: &ReadOptions,
    notes: &mut Vec<String>,
) -> Result<usize, ReadError> {
    let verdict = seen.verdict(options.decimal.map(|mark| mark as usize)).map_err(|(place, cell)| {
        let other = if options.decimal.is_some() { "the one chosen" } else { "the amounts above it" };
        table.refuse(*place, format!("the amount {cell} has another decimal mark than {other}"))
    })?;
    let (None, Some((place, cell))) = (verdict, &seen.doubtful) else { return Ok(verdict.unwrap_or(0)) };
    // Where the comma is the decimal mark, spreadsheets put semicolons between cells, and never commas.
    let (has_comma, delimiter) = (cell.contains(','), table.delimiter().unwrap_or(Delimiter::Comma));
    if delimiter == Delimiter::Semicolon || (has_comma && delimiter != Delimiter::Comma) {
        let fault = format!(
            "the amount {cell} is ambiguous, with either decimals or thousands; choose the decimal mark (option `decimal`)"
        );
        return Err(table.refuse(*place, fault));
    }
    if has_comma || delimiter != Delimiter::Comma {
        let reading = if has_comma { "comma as a thousands separator" } else { "point as the decimal mark" };
        notes.push(format!("In amounts such as {cell}, took the {reading} (option `decimal`)."));
    }
    Ok(0)
}

/// Names that differ only in case or a full stop may be a slip, or ids in which that matters.
fn note_lookalikes(parties: &Numbering, numbers: &[Option<usize>], notes: &mut Vec<String>) {
    let mut seen = HashMap::new();
    for (party, name) in parties.names.iter().enumerate().filter(|&(party, _)| numbers[party].is_some()) {
        if let Some(other) = seen.insert(name.trim_end_matches('.').to_lowercase(), party) {
            let (other, name) = (quoted(&parties.names[other]), quoted(name));
            return notes
                .push(format!("Names that are nearly the same, such as {other} and {name}, are different parties."));
        }
    }
}
