//! Names that may not be the one party that they seem.

use std::collections::{HashMap, HashSet};

use crate::input::ReadError;
use crate::input::cell::is_hex_address;
use crate::input::gather::{Numbering, UsableRow};
use crate::input::notes::quoted;
use crate::input::table::Table;

const SEPARATORS: [char; 7] = [',', ';', '|', '&', '+', '/', '、'];
const CONJUNCTIONS: [&str; 4] = [" and ", " und ", " et ", " y "];
const EVERYONE: [&str; 5] = ["all", "everyone", "everybody", "alle", "tous"];

/// Refuses a cell that lists several parties, since nothing says how they share the amount. "Smith, Jo" and
/// "Marks & Spencer" are one party, so the parts must also stand alone elsewhere.
pub(super) fn check_lists(
    rows: &[UsableRow],
    parties: &Numbering,
    table: &Table,
    notes: &mut Vec<String>,
) -> Result<(), ReadError> {
    let lists: HashMap<u32, Vec<&str>> =
        (0..).zip(&parties.names).filter_map(|(party, name)| Some((party, parts_of(name)?))).collect();
    let (mut first_listed, mut doubtful) = (None, None);
    let mut judged = HashSet::new();
    for (row, end) in rows.iter().flat_map(|row| [(row, 0), (row, 1)]) {
        let party = row.ends[end];
        let name = &parties.names[party as usize];
        if end == 1 && EVERYONE.iter().any(|word| name.eq_ignore_ascii_case(word)) {
            doubtful.get_or_insert(name);
        }
        let Some(parts) = lists.get(&party).filter(|_| judged.insert(party)) else { continue };
        let known = parts.iter().filter(|part| parties.has(part) || (part.len() >= 40 && is_hex_address(part))).count();
        if known > 1
            || (known == 1 && (parts.len() > 2 || parts.contains(&&*parties.names[row.ends[1 - end] as usize])))
        {
            first_listed = Some(first_listed.unwrap_or((row.place, end, name)).min((row.place, end, name)));
        } else if known == 1 {
            doubtful.get_or_insert(name);
        }
    }
    if let Some((place, end, name)) = first_listed {
        let (role, name) = (["payer", "payee"][end], quoted(name));
        let fault = format!("the {role} {name} lists several people; split it into a row for each, with their share");
        return Err(table.refuse(place, fault));
    }
    notes.extend(doubtful.map(|name| format!("Took {} for one party, though it may stand for several.", quoted(name))));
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
    parts.retain(|part| !part.is_empty());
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
