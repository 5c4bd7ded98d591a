//! Ethereum's calls: which of them move nothing, and which only repeat their transaction.

use std::collections::HashMap;

use super::UsableRow;
use super::row::Row;

#[derive(Default)]
pub(super) struct Traces {
    /// The transaction and address of the call that failed last. The calls within it follow it, and are undone too.
    reverted: Option<(String, Vec<u32>)>,
    /// The transactions, and the calls that may be outermost, each with its index among the usable rows.
    transactions: HashMap<String, usize>,
    outermost: Vec<(usize, String)>,
}

/// These run another contract's code in the caller's own account, and only show the value of the call around them.
pub(super) fn moves_nothing(row: &Row) -> bool {
    let is_kind = |cell: &str, kind: &str| cell.get(..kind.len()).is_some_and(|start| start.eq_ignore_ascii_case(kind));
    let mut cells = row.roles.identity.call_types.iter().map(|&column| row.cell(column));
    cells.any(|cell| ["delegatecall", "staticcall", "callcode"].iter().any(|kind| is_kind(cell, kind)))
}

fn hash<'r>(row: &Row<'r, '_>) -> Option<&'r str> {
    row.roles.identity.hashes.iter().find_map(|&column| row.filled(column))
}

/// None unless the row is a call. It is empty for the outermost, and where the file has no addresses.
fn address(row: &Row) -> Option<Vec<u32>> {
    let identity = &row.roles.identity;
    let steps = row.cell(identity.trace_address).split(|sign: char| !sign.is_ascii_digit());
    let is_call = identity.trace_type.map_or(identity.trace_address.is_some(), |kind| row.filled(kind).is_some());
    is_call.then(|| steps.filter_map(|step| step.parse().ok()).collect())
}

impl Traces {
    /// Whether the row is a call within one that failed.
    pub fn is_undone(&mut self, row: &Row, has_failed: bool) -> bool {
        let (Some(address), Some(hash)) = (address(row), hash(row)) else { return false };
        let is_undone =
            self.reverted.as_ref().is_some_and(|(other, outer)| other == hash && address.starts_with(outer));
        if has_failed && !is_undone && row.roles.identity.trace_address.is_some() {
            self.reverted = Some((hash.to_owned(), address));
        }
        is_undone
    }

    pub fn see_usable(&mut self, row: &Row, index: usize) {
        let Some(hash) = row.roles.identity.trace_address.or(row.roles.identity.trace_type).and_then(|_| hash(row))
        else {
            return;
        };
        match address(row) {
            Some(address) => self.outermost.extend(address.is_empty().then(|| (index, hash.to_owned()))),
            // A token's transfer has the hash of its transaction too.
            None if row.cell(row.roles.position[2]).is_empty() => self.transactions.extend([(hash.to_owned(), index)]),
            None => {}
        }
    }

    /// The indices of the calls that are a listed transaction itself.
    pub fn own_traces(&mut self, rows: &[UsableRow]) -> Vec<usize> {
        let payment = |index: usize| (rows[index].ends, rows[index].amount.map(f64::to_bits));
        self.outermost.retain(|(index, hash)| {
            let is_own = self.transactions.get(hash).is_some_and(|&listed| payment(listed) == payment(*index));
            is_own && self.transactions.remove(hash).is_some()
        });
        self.outermost.iter().map(|&(index, _)| index).collect()
    }
}
