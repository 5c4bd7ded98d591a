//! Rows whose type may mean that the money went from the payee's column to the payer's.

use std::collections::HashSet;

use super::{Gathered, Selection};
use crate::input::ReadError;
use crate::input::cell::{RowType, plain_word};
use crate::input::gather::UsableRow;
use crate::input::notes::{counted, listed, quoted};

/// Reverses the types of row that the tool or the user names. With none named, refuses where the parties leave doubt.
pub(super) fn settle(selection: &mut Selection) -> Result<(), ReadError> {
    let Selection { gathered: Gathered { rows, row_types: types, .. }, table, roles, options, preview } = selection;
    preview.reversible = types.iter().map(|(_, word)| word.clone()).collect();
    let type_of = |row: &UsableRow| row.row_type.map(|index| &types[usize::from(index)]);
    let column = roles.row_type.map(|column| table.column_name(column)).unwrap_or_default();
    let Some(named) = options.reverse.as_deref().or(table.tool.reversed) else {
        let kind_of = |row: &UsableRow| type_of(row).map(|&(kind, _)| kind);
        let Some(row) = (!types.is_empty()).then(|| first_doubtful(rows, kind_of)).flatten() else {
            if let Some((_, word)) = rows.iter().filter_map(type_of).find(|(kind, _)| *kind == RowType::Refund) {
                let word = quoted(word);
                preview
                    .notes
                    .push(format!("Rows with {word} in {column} go from payer to payee too (option `reverse`)."));
            }
            return Ok(());
        };
        let word = quoted(type_of(row).map_or("", |(_, word)| word));
        let fault = format!(
            "{word} in {column} may reverse the row's direction, so that the payee pays; \
             say which types of row to reverse, or none (option `reverse`)"
        );
        return Err(table.refuse(row.place, fault));
    };
    let words: Vec<String> = named.split(',').map(plain_word).filter(|word| word != "none").collect();
    if let (Some(_), Some(word)) = (&options.reverse, words.iter().find(|word| !preview.reversible.contains(word))) {
        let offer = if types.is_empty() { "none".into() } else { listed(types.iter().map(|(_, word)| &**word)) };
        let fault = format!("no row has the type {}; the file has {offer} to reverse (option `reverse`)", quoted(word));
        return Err(ReadError::Option(fault));
    }
    let reversed = rows.iter_mut().filter(|row| type_of(row).is_some_and(|(_, word)| words.contains(word)));
    let count = reversed.map(|row| row.ends.reverse()).count();
    if count > 0 {
        let (count, words) = (counted(count, "row(s)"), listed(words.iter().map(String::as_str)));
        preview.notes.push(format!("Reversed {count} with {words} in {column}, where the payee is listed first."));
    }
    Ok(())
}

fn first_doubtful(rows: &[UsableRow], kind_of: impl Fn(&UsableRow) -> Option<RowType> + Copy) -> Option<&UsableRow> {
    let of = |kind: Option<RowType>| rows.iter().filter(move |row| kind_of(row) == kind);
    // Where every payment is a charge, that is just the table's word for a payment.
    let request = of(Some(RowType::Request)).next().filter(|_| of(None).next().is_some());

    // A refund that is written in its true direction mirrors a payment, and does not copy one.
    let paid: HashSet<[u32; 2]> =
        rows.iter().filter(|row| kind_of(row) != Some(RowType::Refund)).map(|row| row.ends).collect();
    let copies =
        |&&UsableRow { ends: [from, to], .. }: &&UsableRow| paid.contains(&[from, to]) && !paid.contains(&[to, from]);
    let refund = of(Some(RowType::Refund)).find(copies);

    // "In" and "out" say nothing new if one party, whose statement it is, stands on opposite sides of them.
    let (incoming, outgoing) = (of(Some(RowType::Incoming)), of(Some(RowType::Outgoing)));
    let sided = incoming.clone().next().filter(|first| {
        let is_owner = |end: usize| {
            let owner = first.ends[end];
            incoming.clone().all(|row| row.ends[end] == owner) && outgoing.clone().all(|row| row.ends[1 - end] == owner)
        };
        outgoing.clone().next().is_some() && !is_owner(0) && !is_owner(1)
    });
    request.or(refund).or(sided)
}
