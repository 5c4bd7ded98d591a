//! From the usable rows to a scenario: one asset, in order of time, filtered as asked.

mod asset;
mod busiest;
mod decimal_mark;
mod direction;
mod fees;
mod giants;
mod names;
mod order;
mod peers;
mod scale;
mod unit;

use super::gather::{Gathered, UsableRow};
use super::preview::Preview;
use super::roles::Roles;
use super::table::Table;
use super::{ReadError, ReadOptions};
use crate::model::{DAY, InterestOver, Scenario, Topology, TrafficBuilder, limits};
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
    let Gathered {
        mut rows,
        mut parties,
        peer_keys,
        assets,
        decimal_marks,
        times,
        faults,
        row_types,
        circular_fees,
        ..
    } = gathered;
    let check = |rows: &[UsableRow]| faults.first_among(rows).map(|(place, fault)| table.refuse(*place, fault.clone()));
    direction::settle(&mut rows, &row_types, table, roles, options, preview)?;
    // With no amount at all, there is nothing to filter by.
    if let (true, Some(refusal)) = (rows.iter().all(|row| row.asset.is_none()), check(&rows)) {
        return Err(refusal);
    }
    let asset = asset::keep_one(&mut rows, &assets.numbering, roles.asset.is_some(), options, preview)?;
    let scale = order::arrange(&times, &mut rows, table, roles, options, preview)?;
    let pooled_fees = if roles.is_hub {
        peers::settle(&mut rows, &mut parties, &peer_keys, options, &mut preview.notes)?
    } else {
        [0.0; 2]
    };
    if let Some(count) = options.busiest {
        busiest::keep(&mut rows, parties.names.len(), count, &mut preview.notes)?;
    }
    check(&rows).map_or(Ok(()), Err)?;
    order::check_readable(&times, &rows, table, options)?;
    if roles.tool.is_plain() {
        names::check_lists(&rows, &parties, table, options, preview)?;
    }

    let notes = &mut preview.notes;
    let mark = decimal_mark::settle(&decimal_marks, &rows, table, options, notes)?;
    let has_fees = fees::complete(&mut rows, mark, notes);
    let amounts: Vec<f64> = rows.iter().map(|row| row.amount[mark]).collect();
    notes.extend(giants::note(&rows, &amounts, table));
    let (unit, decimals) = unit::settle(&assets, asset, &amounts, roles, options, notes);
    if assets.decimals.len() == 1 {
        notes.extend(fees::circular_note(circular_fees[mark] + pooled_fees[mark], unit.as_deref()));
    }
    let seconds = scale.map(|(scale, choice)| scale.unix_times(&rows, choice, notes));
    let is_one_day = seconds.as_ref().is_some_and(|times| times[times.len() - 1] - times[0] <= DAY);
    if is_one_day && !roles.tool.last_day.is_empty() && options.since.is_none() && options.until.is_none() {
        notes.push(format!("There may be more forwards, since these span a day at most: {}", roles.tool.last_day));
    }
    let mut settings = Scenario { unit, decimals, ..Scenario::default() };
    let mut builder = TrafficBuilder::default();
    if roles.is_hub {
        builder.party(NODE)?;
        (settings.topology, settings.centre) = (Topology::Star, Some(NODE.into()));
        settings.costs.interest_over = seconds.is_some().then_some(InterestOver::Use);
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
    names::note_lookalikes(&parties, &numbers, &mut preview.notes);
    Ok(Prepared::from_parts(settings, builder.finish())?)
}

fn too_many_parties() -> ReadError {
    let limit = limits::PARTIES;
    ReadError::Option(format!(
        "this file has more than {limit} parties, which is the limit; keep the busiest (option `busiest`)"
    ))
}
