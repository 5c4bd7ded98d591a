//! The rows of a table of channels, where each may be a channel or one direction of it.

use std::collections::HashMap;

use super::{ChannelList, Columns, Held};
use crate::input::cell::{Alternatives, Amount, converted, is_absent, is_formula_error, known_unit, party_name};
use crate::input::gather::Evidence;
use crate::input::notes::{counted, quoted};
use crate::input::select::decimal_mark;
use crate::input::table::{Place, RowShape, Table, member};
use crate::input::{ReadError, ReadOptions};
use crate::model::tolerance::CLEAR;
use crate::model::{ScenarioError, limits};

struct Row {
    place: Place,
    ends: [String; 2],
    id: String,
    /// The two balances and the capacity, where the table has them.
    funds: [Option<Alternatives>; 3],
}

pub(super) fn read(
    table: &Table,
    columns: &Columns,
    options: &ReadOptions,
    notes: Vec<String>,
) -> Result<ChannelList, ReadError> {
    let (mut list, mut rows, mut marks) =
        (ChannelList { notes, ..ChannelList::default() }, Vec::new(), Evidence::default());
    let needed = 1 + columns.funds().chain(columns.ends).max().unwrap_or(0);
    let ChannelList { unit, labels, notes, .. } = &mut list;
    table.each_row(&RowShape { needed, typed: true, free_text: None }, notes, &mut |place, cells| {
        if rows.len() == 2 * limits::CHANNELS {
            return Err(ScenarioError::TOO_MANY_CHANNELS.into());
        }
        let refuse = |column: usize, fault: &str| {
            table.refuse(place, format!("{} in {} {fault}", quoted(&cells[column]), table.column_name(column)))
        };
        let mut amount = |column: usize| {
            let cell = &cells[column][..];
            let amount = Amount::parse_signed(cell, false)
                .map_err(|fault| refuse(column, fault.split(';').next().unwrap_or(fault)))?;
            marks.see(amount.value, place, cell);
            let own = if amount.unit.is_empty() {
                &columns.units[column]
            } else {
                known_unit(amount.unit).unwrap_or(amount.unit)
            };
            if own.is_empty() {
                return Ok(amount.value);
            }
            let common = unit.get_or_insert_with(|| own.into());
            let [Some(point), Some(comma)] = amount.value.map(|value| converted(value, own, common)) else {
                return Err(refuse(column, &format!("is in {own}, and the funds before it are in {common}")));
            };
            Ok([point, comma])
        };
        let [first, second, capacity] =
            [columns.balances[0], columns.balances[1], columns.capacity].map(|it| it.map(&mut amount).transpose());
        let [a, b] = columns.ends.map(|column| {
            // SimLN describes each end with an object.
            let cell = member(&cells[column], "pubkey").unwrap_or(cells[column][..].into());
            let name = party_name(&cell).into_owned();
            labels.extend(member(&cells[column], "alias").map(|alias| (name.clone(), party_name(&alias).into_owned())));
            if is_absent(&name) || is_formula_error(&name) { Err(refuse(column, "names no party")) } else { Ok(name) }
        });
        let id = columns.id.and_then(|column| cells.get(column)).map(|id| id.to_string()).unwrap_or_default();
        rows.push(Row { place, ends: [a?, b?], id, funds: [first?, second?, capacity?] });
        Ok(())
    })?;
    let values = || rows.iter().flat_map(|row| row.funds).flatten();
    let mark = decimal_mark::among(&marks, &values, table, options, &mut list.notes)?;
    let (mirrors, has_one_balance) = (mirrors(&rows), columns.balances.iter().flatten().count() == 1);
    let mirrored = mirrors.iter().flatten().count();
    // Without ids, only a table that lists every channel both ways is surely one of directions.
    let are_directions = mirrored > 0 && (has_one_balance || columns.id.is_some() || mirrored == rows.len());
    if are_directions || (has_one_balance && columns.capacity.is_none()) {
        let alone = counted(rows.len() - mirrored, "row(s)");
        let lacking = has_one_balance && columns.capacity.is_none() && mirrored < rows.len();
        let rest = if lacking {
            format!(" For {alone} with no row back, the other end holds nothing.")
        } else {
            String::new()
        };
        list.notes.push(format!("Took each of the network's rows as one direction of a channel.{rest}"));
    }
    for (at, row) in rows.iter().enumerate() {
        let mirror = mirrors[at].filter(|_| are_directions);
        if mirror.is_none_or(|mirror| mirror > at) {
            let [mut first, mut second, capacity] = row.funds.map(|value| value.map(|value| value[mark]));
            if let Some(back) = mirror.map(|mirror| rows[mirror].funds) {
                (first, second) = (first.or(back[1].map(|it| it[mark])), second.or(back[0].map(|it| it[mark])));
            }
            let funds = held(first, second, capacity)
                .ok_or_else(|| table.refuse(row.place, "the balances come to more than the capacity".into()))?;
            list.channels.push((row.ends.clone(), funds));
        }
    }
    Ok(list)
}

/// For each row: the one that says the same of the same channel from its other end, if there is one.
fn mirrors(rows: &[Row]) -> Vec<Option<usize>> {
    let (mut mirrors, mut waiting) = (vec![None; rows.len()], HashMap::<_, Vec<usize>>::new());
    for (at, Row { ends: [a, b], id, funds, .. }) in rows.iter().enumerate() {
        let [first, second, capacity] = funds.map(|value| value.map(|value| value.map(f64::to_bits)));
        let both = first.zip(second);
        match waiting.get_mut(&(b, a, id, capacity, both.map(|(first, second)| (second, first)))).and_then(Vec::pop) {
            Some(earlier) => (mirrors[at], mirrors[earlier]) = (Some(earlier), Some(at)),
            None => waiting.entry((a, b, id, capacity, both)).or_default().push(at),
        }
    }
    mirrors
}

/// `None` if the balances do not fit the capacity. They may fall short of it, by a reserve or a fee.
fn held(first: Option<f64>, second: Option<f64>, capacity: Option<f64>) -> Option<Held> {
    let rest = |other: Option<f64>| capacity.map_or(0.0, |capacity| (capacity - other.unwrap_or(0.0)).max(0.0));
    if first.is_none() && second.is_none() {
        return Some(capacity.map_or(Held::Unknown, Held::Together));
    }
    let [first, second] = [first.unwrap_or_else(|| rest(second)), second.unwrap_or_else(|| rest(first))];
    capacity.is_none_or(|capacity| first + second <= capacity * (1.0 + CLEAR)).then_some(Held::Apart([first, second]))
}
