//! A node's channels to one peer can stand in for each other, so they may be pooled into one party.

use std::collections::HashMap;

use super::{Gathered, Selection};
use crate::input::ReadError;
use crate::input::cell::Alternatives;
use crate::input::gather::UsableRow;
use crate::input::notes::counted;

/// Pools them under the option `by_peer`, and otherwise offers it. Returns the fees of the forwards that this drops.
pub(super) fn settle(selection: &mut Selection) -> Result<Alternatives, ReadError> {
    let Selection { gathered: Gathered { rows, parties: channels, peer_keys: keys, .. }, options, preview, .. } =
        selection;
    let (mut firsts, mut pools) = (HashMap::new(), vec![None; channels.names.len()]);
    let mut sizes = vec![0; channels.names.len()];
    for channel in rows.iter().flat_map(|row| row.ends) {
        pools[channel as usize].get_or_insert_with(|| {
            let peer =
                [&keys[channel as usize], &channels.labels[channel as usize]].into_iter().find(|it| !it.is_empty());
            let first = peer.map_or(channel, |peer| *firsts.entry(peer).or_insert(channel));
            sizes[first as usize] += 1;
            first
        });
    }
    let shared = || sizes.iter().enumerate().filter(|&(_, &size)| size > 1);
    let (count, peers) = (shared().map(|(_, size)| size).sum::<usize>(), counted(shared().count(), "peer(s)"));
    let by = if keys.iter().all(String::is_empty) { "alias" } else { "key" };
    preview.notes.extend(match (options.by_peer, count) {
        (false, 0) => None,
        (false, _) => Some(format!(
            "Going by {by}, {count} channels lead to just {peers}. Each is counted alone, \
             though a peer's channels need less in funds together. They can be pooled (option `by_peer`)."
        )),
        (true, 0) if firsts.is_empty() => {
            Some("Nothing was pooled, since the file names no peer by key or alias.".into())
        }
        (true, 0) => Some("Nothing was pooled, since no peer has several channels.".into()),
        (true, _) => Some(format!("Going by {by}, pooled {count} channels to {peers}. A pool counts as one channel.")),
    });
    if !options.by_peer {
        return Ok([0.0; 2]);
    }
    for (first, size) in shared() {
        let peer = [&channels.labels[first], &keys[first]].into_iter().find(|it| !it.is_empty());
        channels.labels[first] = format!("{} ({size} channels)", peer.map_or("", String::as_str));
    }
    rows.iter_mut().for_each(|row| row.ends = row.ends.map(|channel| pools[channel as usize].unwrap_or(channel)));
    drop_circular(rows, &mut preview.notes)
}

fn drop_circular(rows: &mut Vec<UsableRow>, notes: &mut Vec<String>) -> Result<Alternatives, ReadError> {
    let circular: Vec<UsableRow> = rows.extract_if(.., |row| row.ends[0] == row.ends[1]).collect();
    if rows.is_empty() {
        return Err(ReadError::Option("every forward returns to its own peer, so pool none (option `by_peer`)".into()));
    }
    if !circular.is_empty() {
        notes.push(format!("Dropped {} between two channels of one peer.", counted(circular.len(), "forward(s)")));
    }
    Ok([0, 1].map(|mark| circular.iter().map(|row| row.fee[mark]).filter(|fee| !fee.is_nan()).sum()))
}
