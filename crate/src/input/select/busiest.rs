use std::cmp::Reverse;

use super::Selection;
use crate::input::ReadError;
use crate::input::notes::counted;

/// The indices of the counts above zero, the largest first. Ties keep their order.
pub(super) fn commonest(counts: &[usize]) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..counts.len()).filter(|&index| counts[index] > 0).collect();
    indices.sort_by_key(|&index| Reverse(counts[index]));
    indices
}

/// Keeps the payments among the `count` parties that make or take the most.
pub(super) fn keep(selection: &mut Selection, count: usize) -> Result<(), ReadError> {
    let (rows, parties) = (&mut selection.gathered.rows, selection.gathered.parties.names.len());
    if count < 2 {
        return Err(ReadError::Option("a payment takes two parties, so keep at least the 2 busiest".into()));
    }
    let mut payments = vec![0; parties];
    for party in rows.iter().flat_map(|row| row.ends) {
        payments[party as usize] += 1;
    }
    let (ranked, mut is_kept, before) = (commonest(&payments), vec![false; parties], rows.len());
    for &party in ranked.iter().take(count) {
        is_kept[party] = true;
    }
    rows.retain(|row| row.ends.iter().all(|&party| is_kept[party as usize]));
    if rows.is_empty() {
        return Err(ReadError::Option(format!("the {count} busiest parties never pay each other; keep more")));
    }
    if rows.len() < before {
        let (kept, left, all) = (counted(rows.len(), "payment(s)"), before - rows.len(), ranked.len());
        let note = format!("Kept the {kept} among the {count} busiest of {all} parties and left out {left}.");
        selection.preview.notes.push(note);
    }
    Ok(())
}
