//! Eclair lists a relay's incoming and outgoing parts. This turns them into rows from one channel to another.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::Cells;
use crate::input::heading::Heading;
use crate::input::heading::tools::find;
use crate::input::notes::counted;

/// Eclair's own headings for a relay of one part, one that tells equal rows of a relay apart, and two for the peers.
const FLAT: [&str; 8] =
    ["fromChannelId", "toChannelId", "amountIn", "amountOut", "startedAt", "part", "fromNodeId", "toNodeId"];
/// A payment has at most this many HTLCs in a channel. Longer lists are left unread.
const MOST_PARTS: usize = 483;

pub(super) struct RelayColumns {
    /// Incoming and outgoing.
    lists: [usize; 2],
    flat: [usize; FLAT.len()],
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct RelayPart<'a> {
    channel_id: String,
    remote_node_id: Option<String>,
    amount: u64,
    #[serde(borrow)]
    received_at: Option<&'a RawValue>,
}

pub(super) fn has_parts(headings: &[Heading]) -> bool {
    ["incoming", "outgoing", "paymenthash"].iter().all(|key| find(headings, key).is_some())
}

pub(super) fn note(relays: usize) -> String {
    format!(
        "Split {} of several parts into a payment for each pair of channels, sharing the fee by amount.",
        counted(relays, "relay(s)")
    )
}

impl RelayColumns {
    /// Adds whichever flat headings are missing, if these are relays with parts.
    pub fn add_to(headings: &mut Vec<Heading>) -> Option<Self> {
        let lists = [find(headings, "incoming")?, find(headings, "outgoing")?];
        has_parts(headings).then(|| {
            let flat = FLAT.map(|name| {
                headings.iter().position(|heading| heading.text == name).unwrap_or_else(|| {
                    headings.push(Heading::new(name));
                    headings.len() - 1
                })
            });
            Self { lists, flat }
        })
    }

    /// Lays the incoming parts along the outgoing ones, and cuts wherever either ends.
    pub fn rows<'a>(&self, cells: &[Cow<'a, str>]) -> Option<Vec<Cells<'a>>> {
        let [incoming, outgoing] = self.lists.map(|list| serde_json::from_str::<Vec<RelayPart>>(&cells[list]).ok());
        let (incoming, outgoing) = (incoming?, outgoing?);
        let (in_ends, out_ends) = (running_sums(&incoming)?, running_sums(&outgoing)?);
        let (&total_in, &total_out) = (in_ends.last()?, out_ends.last()?);
        let fee_up_to = |sent: i128| sent * (total_in - total_out) / total_out;
        let mut record = cells.to_vec();
        self.lists.iter().for_each(|&list| record[list] = "".into());
        let (mut rows, mut sent, mut from, mut to) = (Vec::new(), 0, 0, 0);
        while sent < total_out {
            let in_end = in_ends[from] * total_out / total_in;
            let end = in_end.min(out_ends[to]);
            let time = incoming[from].received_at.map_or(&*cells[self.flat[4]], RawValue::get);
            let values = [
                incoming[from].channel_id.clone(),
                outgoing[to].channel_id.clone(),
                (end - sent + fee_up_to(end) - fee_up_to(sent)).to_string(),
                (end - sent).to_string(),
                time.to_owned(),
                (rows.len() + 1).to_string(),
                incoming[from].remote_node_id.clone().unwrap_or_default(),
                outgoing[to].remote_node_id.clone().unwrap_or_default(),
            ];
            self.flat.iter().zip(values).for_each(|(&column, value)| record[column] = value.into());
            rows.extend((end > sent).then(|| record.clone()));
            (from, to, sent) = (from + usize::from(end == in_end), to + usize::from(end == out_ends[to]), end);
        }
        Some(rows)
    }
}

/// None unless they come to something, and to no more than all bitcoin.
fn running_sums(parts: &[RelayPart]) -> Option<Vec<i128>> {
    let mut sum = 0;
    let sums = parts.iter().map(|part| {
        sum += i128::from(part.amount);
        sum
    });
    let sums: Vec<i128> = sums.collect();
    (parts.len() <= MOST_PARTS && (1..1 << 62).contains(&sum)).then_some(sums)
}
