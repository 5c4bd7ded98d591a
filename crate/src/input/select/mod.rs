//! From the usable rows to a scenario: one asset, in order of time, filtered as asked.

mod asset;
mod busiest;
pub(super) mod decimal_mark;
mod direction;
mod fees;
mod giants;
mod names;
mod order;
mod peers;
mod scale;
mod unit;

use super::gather::Gathered;
use super::preview::Preview;
use super::roles::Roles;
use super::table::Table;
use super::{ReadError, ReadOptions};
use crate::model::{DAY, InterestOver, Scenario, Topology, TrafficBuilder, limits};
use crate::prepared::Prepared;

/// The party that stands for the node whose forwards these are.
const NODE: &str = "This node";

/// The rows that are left, with all that each step reads and notes.
pub(super) struct Selection<'a> {
    pub gathered: Gathered,
    pub table: &'a Table<'a>,
    pub roles: &'a Roles,
    pub options: &'a ReadOptions,
    pub preview: &'a mut Preview,
}

pub(super) fn select(selection: &mut Selection) -> Result<Prepared, ReadError> {
    let Selection { table, roles, options, .. } = *selection;
    let check = |Gathered { faults, rows, .. }: &Gathered| {
        faults.first_among(rows).map_or(Ok(()), |(place, fault)| Err(table.refuse(*place, fault.clone())))
    };
    direction::settle(selection)?;
    // With no amount at all, there is nothing to filter by.
    if selection.gathered.rows.iter().all(|row| row.asset.is_none()) {
        check(&selection.gathered)?;
    }
    let asset = asset::keep_one(selection)?;
    let scale = order::arrange(selection)?;
    let pooled_fees = if roles.is_hub { peers::settle(selection)? } else { [0.0; 2] };
    if let Some(count) = options.busiest {
        busiest::keep(selection, count)?;
    }
    check(&selection.gathered)?;
    order::check_readable(selection)?;
    if table.tool.is_plain() {
        names::check_lists(selection)?;
    }

    let mark = decimal_mark::settle(selection)?;
    let (rows, notes) = (&mut selection.gathered.rows, &mut selection.preview.notes);
    let has_fees = fees::complete(rows, mark, notes);
    let amounts: Vec<f64> = rows.iter().map(|row| row.amount[mark]).collect();
    notes.extend(giants::note(rows, &amounts, table));
    let (unit, decimals) = unit::settle(selection, asset, &amounts);
    let (Gathered { rows, parties, assets, circular_fees, .. }, notes) =
        (&mut selection.gathered, &mut selection.preview.notes);
    if assets.decimals.len() == 1 {
        notes.extend(fees::circular_note(circular_fees[mark] + pooled_fees[mark], unit.as_deref()));
    }
    let seconds = scale.map(|(scale, choice)| scale.unix_times(rows, choice, notes));
    let is_one_day = seconds.as_ref().is_some_and(|times| times[times.len() - 1] - times[0] <= DAY);
    if is_one_day && !table.tool.last_day.is_empty() && !options.has_range() {
        notes.push(format!("There may be more forwards, since these span a day at most: {}", table.tool.last_day));
    }
    let mut settings = Scenario { unit, decimals, ..Scenario::default() };
    let mut builder = TrafficBuilder::default();
    if roles.is_hub {
        builder.party(NODE)?;
        (settings.topology, settings.centre) = (Topology::Star, Some(NODE.into()));
        settings.costs.interest_over = seconds.is_some().then_some(InterestOver::Use);
    }
    let mut numbers = vec![None; parties.names.len()];
    for (index, row) in std::mem::take(rows).into_iter().enumerate() {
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
    names::note_lookalikes(parties, &numbers, notes);
    Ok(Prepared::from_parts(settings, builder.finish())?)
}

fn too_many_parties() -> ReadError {
    let limit = limits::PARTIES;
    ReadError::Option(format!(
        "this file has more than {limit} parties, which is the limit; keep the busiest (option `busiest`)"
    ))
}
