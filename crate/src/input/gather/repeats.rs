//! A record counts once, however often overlapping exports list it. Equal payments with no identity all count.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::UsableRow;
use super::remarks::{Remark, Remarks};
use super::row::Row;
use crate::input::cell::is_rounded_id;
use crate::input::roles::IdentityColumns;
use crate::input::table::Place;

/// Hashes of a row's ids and of all its cells. Two million rows share one by chance in one file of ten million.
#[derive(Clone, Copy)]
pub(super) struct Fingerprint {
    id: u64,
    whole: u64,
}

fn hash_of(row: &Row, columns: &[usize]) -> u64 {
    let mut hasher = DefaultHasher::new();
    columns.iter().for_each(|&column| row.cell(column).hash(&mut hasher));
    hasher.finish()
}

impl Fingerprint {
    pub fn of(row: &Row) -> Option<Self> {
        let IdentityColumns { ids, compared, .. } = &row.roles.identity;
        let has_id = ids.iter().any(|&column| row.filled(column).is_some_and(|id| !is_rounded_id(id)));
        has_id.then(|| Self { id: hash_of(row, ids), whole: hash_of(row, compared) })
    }
}

/// Which rows repeat an earlier one. `pages` are the places where another export was appended.
pub(super) fn find(
    rows: &[UsableRow],
    prints: &[Option<Fingerprint>],
    pages: &[Place],
    identity: &IdentityColumns,
    remarks: &mut Remarks,
) -> Vec<bool> {
    let mut is_repeat = vec![false; rows.len()];
    let are_reused = !identity.is_trusted && are_reused(prints);
    if are_reused && !identity.is_hash {
        return is_repeat;
    }
    // The payments under one hash stand together, so a hash that comes back later is a repeat.
    let is_shared = identity.is_shared || are_reused;
    let (mut first_runs, mut run, mut previous) = (HashMap::new(), 0, None);
    for (index, (row, print)) in rows.iter().zip(prints).enumerate() {
        let Some(print) = print else { continue };
        let current = Some((print.id, pages.partition_point(|&start| start <= row.place)));
        run += usize::from(!is_shared || current != previous);
        previous = current;
        match first_runs.get(&print.whole) {
            None => drop(first_runs.insert(print.whole, run)),
            Some(&first) if first == run => remarks.add(Remark::EqualInTransaction, row.place),
            Some(_) => {
                is_repeat[index] = true;
                remarks.add(Remark::Repeated, row.place);
            }
        }
    }
    is_repeat
}

/// Whether many ids stand on rows that differ, as a customer's or a batch's do.
fn are_reused(prints: &[Option<Fingerprint>]) -> bool {
    let mut seen: HashMap<u64, (u64, bool)> = HashMap::new();
    for print in prints.iter().flatten() {
        let (first, differs) = seen.entry(print.id).or_insert((print.whole, false));
        *differs |= *first != print.whole;
    }
    4 * seen.values().filter(|(_, differs)| *differs).count() > seen.len()
}
