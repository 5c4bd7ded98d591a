//! Eclair and ldk-server list a relay's incoming and outgoing parts. This turns them into rows from channel to channel.

use std::borrow::Cow;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::Cells;
use crate::input::heading::Heading;
use crate::input::heading::tools::{Keys, find};
use crate::model::ranked;

const LISTS: [Keys; 2] = ["incoming prevhtlcs", "outgoing nexthtlcs"];
/// The columns of a relay of one part, and one that tells equal rows of a relay apart. Each is added under the
/// first name, unless the table has it under that or the second.
const FLAT: [(&str, Keys); 8] = [
    ("fromChannelId", "prevchannelid"),
    ("toChannelId", "nextchannelid"),
    ("fromNodeId", "prevnodeid"),
    ("toNodeId", "nextnodeid"),
    ("amountIn", ""),
    ("amountOut", ""),
    ("startedAt", "receivedat"),
    ("part", ""),
];
/// A payment has at most this many HTLCs in a channel. Longer lists are left unread.
const MOST_PARTS: usize = 483;

pub(super) struct RelayColumns {
    lists: [usize; 2],
    flat: [usize; FLAT.len()],
    aliases: [Option<usize>; 2],
    kind: Option<usize>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Part {
    #[serde(alias = "channel_id")]
    channel_id: String,
    #[serde(alias = "node_id")]
    remote_node_id: Option<String>,
    channel_alias: Option<String>,
    /// In millisatoshis. ldk-server gives only the whole relay's.
    amount: Option<Box<RawValue>>,
    received_at: Option<Box<RawValue>>,
}

/// Which incoming part pays which outgoing one, with what comes in and what goes out, unless the record says that.
type Leg = ([usize; 2], Option<[i128; 2]>);

pub(super) fn has_parts(headings: &[Heading]) -> bool {
    LISTS.into_iter().chain(["paymenthash outboundamountforwardedmsat"]).all(|keys| find(headings, keys).is_some())
}

impl RelayColumns {
    /// Adds whichever flat headings are missing, if these are relays with parts.
    pub fn add_to(headings: &mut Vec<Heading>) -> Option<Self> {
        let lists = [find(headings, LISTS[0])?, find(headings, LISTS[1]).filter(|_| has_parts(headings))?];
        let flat = FLAT.map(|(name, other)| {
            let heading = Heading::new(name);
            find(headings, &format!("{} {other}", heading.key)).unwrap_or_else(|| {
                headings.push(heading);
                headings.len() - 1
            })
        });
        let aliases = ["fromchannelalias", "tochannelalias"].map(|key| find(headings, key));
        Some(Self { lists, flat, aliases, kind: find(headings, "type") })
    }

    /// None for a record without parts, or with parts that tell nothing.
    pub fn rows<'a>(&self, cells: &[Cow<'a, str>]) -> Option<Vec<Cells<'a>>> {
        let sides = [parts_in(cells.get(self.lists[0])?)?, parts_in(cells.get(self.lists[1])?)?];
        let is_trampoline = self.kind.and_then(|kind| cells.get(kind)).is_none_or(|kind| kind != "payment-relayed");
        let mut record = cells.to_vec();
        record.resize(self.flat.iter().fold(cells.len(), |width, column| width.max(column + 1)), "".into());
        self.lists.iter().for_each(|&list| record[list] = "".into());
        let row = |(number, (ends, amounts)): (usize, Leg)| {
            let (mut row, parts) = (record.clone(), [0, 1].map(|end| &sides[end][ends[end]]));
            let [channels, keys] =
                [parts.map(|it| Some(it.channel_id.clone())), parts.map(|it| it.remote_node_id.clone())];
            let amounts = [0, 1].map(|end| amounts.map(|amounts| format!("{} msat", amounts[end])));
            let rest = [parts[0].received_at.as_ref().map(ToString::to_string), Some((number + 1).to_string())];
            let values = [channels, keys, amounts, rest, parts.map(|it| it.channel_alias.clone())];
            for (column, value) in self.flat.map(Some).into_iter().chain(self.aliases).zip(values.into_iter().flatten())
            {
                if let (Some(cell), Some(value)) = (column.and_then(|column| row.get_mut(column)), value) {
                    *cell = value.into();
                }
            }
            row
        };
        Some(legs(&sides, is_trampoline)?.into_iter().enumerate().map(row).collect())
    }
}

/// Ride The Lightning's CSV has each part in brackets, with semicolons for commas.
fn parts_in(cell: &str) -> Option<Vec<Part>> {
    let parts: Vec<Part> = match cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        Some(inner) => {
            serde_json::from_str(&format!("[{}]", inner.replace("})({", "},{").replace(";\"", ",\""))).ok()?
        }
        None => serde_json::from_str(cell).ok()?,
    };
    (1..=MOST_PARTS).contains(&parts.len()).then_some(parts)
}

fn legs(sides: &[Vec<Part>; 2], is_trampoline: bool) -> Option<Vec<Leg>> {
    let amount = |part: &Part| {
        let written = part.amount.as_ref().map_or("0", |amount| amount.get().trim_matches('"'));
        written.trim_end_matches(".0").parse::<u64>().ok().map(i128::from)
    };
    let [incoming, outgoing] = sides.each_ref().map(|parts| parts.iter().map(amount).collect::<Option<Vec<_>>>());
    let amounts = [incoming?, outgoing?];
    let totals = amounts.each_ref().map(|amounts| amounts.iter().sum::<i128>());
    if totals == [0, 0] {
        let is_one_channel = |parts: &Vec<Part>| parts.iter().all(|part| part.channel_id == parts[0].channel_id);
        return sides.iter().all(is_one_channel).then(|| vec![([0, 0], None)]);
    }
    // No more than all bitcoin.
    let are_sound = totals.iter().all(|total| (1..1 << 62).contains(total));
    are_sound
        .then(|| if is_trampoline || sides[0].len() != sides[1].len() { shared(&amounts) } else { paired(&amounts) })
}

/// Independent forwards that were merged for their payment hash: the largest that came in is the largest that went out.
fn paired(amounts: &[Vec<i128>; 2]) -> Vec<Leg> {
    let [incoming, outgoing] = amounts.each_ref().map(|side| ranked(&Vec::from_iter(side.iter().map(|&it| it as f64))));
    let mut pairs: Vec<_> = incoming.into_iter().zip(outgoing).collect();
    pairs.sort_unstable();
    pairs.into_iter().map(|(from, to)| ([from, to], Some([amounts[0][from], amounts[1][to]]))).collect()
}

/// Lays the incoming parts along the outgoing ones, cuts wherever either ends, and shares the fee by amount.
fn shared([incoming, outgoing]: &[Vec<i128>; 2]) -> Vec<Leg> {
    let sum = |amounts: &[i128]| amounts.iter().sum::<i128>();
    let (total_in, total_out) = (sum(incoming), sum(outgoing));
    let fee_up_to = |sent: i128| sent * (total_in - total_out) / total_out;
    let (mut legs, mut sent, mut from, mut to) = (Vec::new(), 0, 0, 0);
    while sent < total_out {
        let (in_end, out_end) = (sum(&incoming[..=from]) * total_out / total_in, sum(&outgoing[..=to]));
        let end = in_end.min(out_end);
        legs.extend(
            (end > sent).then(|| ([from, to], Some([end - sent + fee_up_to(end) - fee_up_to(sent), end - sent]))),
        );
        (from, to, sent) = (from + usize::from(end == in_end), to + usize::from(end == out_end), end);
    }
    legs
}
