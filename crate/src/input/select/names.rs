//! Names that may not be the one party that they seem.

use std::collections::HashMap;

use super::{Gathered, Selection};
use crate::input::ReadError;
use crate::input::cell::is_hex_address;
use crate::input::notes::quoted;
use crate::input::numbering::Numbering;

const SEPARATORS: [char; 7] = [',', ';', '|', '&', '+', '/', '、'];
/// These hardly ever stand within one name.
const LIST_MARKS: [char; 2] = [';', '|'];
const CONJUNCTIONS: [&str; 4] = [" and ", " und ", " et ", " y "];
const SUFFIXES: &str = "jr sr ii iii phd md inc ltd llc llp plc co corp gmbh ag sa son sons partners";
const EVERYONE: [&str; 5] = ["all", "everyone", "everybody", "alle", "tous"];

/// Refuses a cell that lists several parties, since nothing says how they share the amount. If the user has named the
/// column, it is only noted. "Smith, Jo" and "Marks & Spencer" are one party, so a part must also occur elsewhere.
pub(super) fn check_lists(selection: &mut Selection) -> Result<(), ReadError> {
    let Selection { gathered: Gathered { rows, parties, .. }, table, options, preview, .. } = selection;
    let mut listings: HashMap<&str, usize> = HashMap::new();
    for part in parties.names.iter().filter(|name| name.contains(LIST_MARKS)).flat_map(|name| parts_of(name)).flatten()
    {
        *listings.entry(part).or_default() += 1;
    }
    let is_party = |part: &str| {
        parties.get(part).is_some() || (part.len() >= 40 && is_hex_address(part)) || listings.get(part) > Some(&1)
    };
    let is_list = |name: &str| parts_of(name).is_some_and(|parts| parts.into_iter().any(is_party));
    let may_be_list = |name: &str| {
        name.contains(LIST_MARKS)
            || EVERYONE.iter().any(|word| name.eq_ignore_ascii_case(word))
            || (name.contains(' ') && name.split(' ').all(|part| parties.get(part).is_some()))
    };
    let (mut is_judged, mut doubtful) = (vec![false; parties.names.len()], None);
    for (row, end) in rows.iter().flat_map(|row| [(row, 0), (row, 1)]) {
        let party = row.ends[end] as usize;
        let name = &parties.names[party];
        if std::mem::replace(&mut is_judged[party], true) || !(is_list(name) || may_be_list(name)) {
            continue;
        }
        if is_list(name) && [&options.from, &options.to][end].is_none() {
            *[&mut preview.columns.from, &mut preview.columns.to][end] = None;
            let (role, option, name) = (["payer", "payee"][end], ["from", "to"][end], quoted(name));
            let fault = format!(
                "the {role} {name} lists several people; split it into a row for each, with their share. \
                 If it is one name, choose this column yourself (option `{option}`)"
            );
            return Err(table.refuse(row.place, fault));
        }
        doubtful.get_or_insert(name);
    }
    let note = |name: &String| format!("Took {} for one party, though it may stand for several.", quoted(name));
    preview.notes.extend(doubtful.map(note));
    Ok(())
}

/// None unless there are several.
fn parts_of(name: &str) -> Option<Vec<&str>> {
    if !name.contains(SEPARATORS) && !CONJUNCTIONS.iter().any(|word| name.contains(word)) {
        return None;
    }
    let mut parts: Vec<&str> = name.split(SEPARATORS).collect();
    for word in CONJUNCTIONS {
        parts = parts.into_iter().flat_map(|part| part.split(word)).collect();
    }
    parts.iter_mut().for_each(|part| *part = part.trim_matches([' ', '[', ']', '{', '}', '\'', '"']));
    let is_suffix =
        |part: &str| SUFFIXES.split(' ').any(|suffix| part.trim_end_matches('.').eq_ignore_ascii_case(suffix));
    parts.retain(|part| !part.is_empty() && !is_suffix(part));
    (parts.len() > 1).then_some(parts)
}

/// Names that differ only in case or a full stop may be a slip, or ids in which that matters.
pub(super) fn note_lookalikes(parties: &Numbering, numbers: &[Option<usize>], notes: &mut Vec<String>) {
    let mut seen = HashMap::new();
    for (party, name) in parties.names.iter().enumerate().filter(|&(party, _)| numbers[party].is_some()) {
        if let Some(other) = seen.insert(name.trim_end_matches('.').to_lowercase(), party) {
            let (other, name) = (quoted(&parties.names[other]), quoted(name));
            return notes
                .push(format!("Names that are nearly the same, such as {other} and {name}, are different parties."));
        }
    }
}
