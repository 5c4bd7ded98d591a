//! Replays gossip up to a moment, in one pass and in any order.
//!
//! Only the newest update of each direction is kept, so memory follows the channels and not the messages.
//! That also serves where no moment is given: the newest update of all is known at the end, and only then needed.

use std::collections::HashMap;

use super::message::{ChannelId, Key, Message, Update};
use crate::input::counted;
use crate::lightning::LightningError;
use crate::lightning::options::written;
use crate::lightning::snapshot::{Announced, MOST_DIRECTIONS, MOST_NODES, Snapshot, SnapshotFormat, Tariff};

/// BOLT 7 lets a node forget a channel that has had no update for this many seconds.
const FORTNIGHT: i64 = 14 * 86_400;
const MOST_CHANNELS: usize = MOST_DIRECTIONS / 2;

#[derive(Default)]
struct Channel {
    /// Places in `Replay::nodes`, once it is announced.
    ends: Option<[u32; 2]>,
    updates: [Option<Update>; 2],
    closed: bool,
    /// In satoshis. Only a node's store has it.
    capacity: Option<u64>,
}

struct Node {
    key: Key,
    /// With the time that it was announced.
    alias: Option<(u32, [u8; 32])>,
}

#[derive(Default)]
pub(super) struct Replay {
    at: Option<i64>,
    channels: Vec<Channel>,
    channel_places: HashMap<ChannelId, u32>,
    nodes: Vec<Node>,
    node_places: HashMap<Key, u32>,
    /// The times of the oldest and the newest update, whatever the moment.
    span: Option<(u32, u32)>,
    pub notes: Vec<String>,
}

impl Replay {
    pub fn up_to(at: Option<i64>) -> Self {
        Self { at, ..Self::default() }
    }

    pub fn hear(&mut self, message: Message) -> Result<(), LightningError> {
        let at = self.at.unwrap_or(i64::MAX);
        match message {
            Message::Channel { id, ends: [first, second] } => {
                let ends = Some([self.node(first)?, self.node(second)?]);
                self.channel(id)?.ends = ends;
            }
            Message::Node { key, time, alias } => {
                let place = self.node(key)?;
                // The last name up to the moment, or else the first after it.
                let rank = |time: u32| if i64::from(time) <= at { i64::from(time) } else { -i64::from(time) };
                let known = &mut self.nodes[place as usize].alias;
                if known.is_none_or(|(known, _)| rank(known) <= rank(time)) {
                    *known = Some((time, alias));
                }
            }
            Message::Update { id, end, update } => {
                let (oldest, newest) = self.span.unwrap_or((update.time, update.time));
                self.span = Some((oldest.min(update.time), newest.max(update.time)));
                if i64::from(update.time) <= at {
                    let known = &mut self.channel(id)?.updates[end];
                    if known.is_none_or(|known| known.time <= update.time) {
                        *known = Some(update);
                    }
                }
            }
            Message::Other => {}
        }
        Ok(())
    }

    /// Its funds are spent, though it is still listed.
    pub fn close(&mut self, id: ChannelId) -> Result<(), LightningError> {
        self.channel(id).map(|channel| channel.closed = true)
    }

    pub fn size(&mut self, id: ChannelId, capacity: u64) -> Result<(), LightningError> {
        self.channel(id).map(|channel| channel.capacity = Some(capacity))
    }

    /// As if nothing had been heard of it.
    pub fn forget(&mut self, id: ChannelId) -> Result<(), LightningError> {
        self.channel(id).map(|channel| *channel = Channel::default())
    }

    fn channel(&mut self, id: ChannelId) -> Result<&mut Channel, LightningError> {
        let place = *self.channel_places.entry(id).or_insert(self.channels.len() as u32) as usize;
        if place == MOST_CHANNELS {
            return Err(LightningError::TooLarge { what: "channels", limit: MOST_CHANNELS });
        }
        if place == self.channels.len() {
            self.channels.push(Channel::default());
        }
        Ok(&mut self.channels[place])
    }

    fn node(&mut self, key: Key) -> Result<u32, LightningError> {
        let place = *self.node_places.entry(key).or_insert(self.nodes.len() as u32);
        if place as usize == MOST_NODES {
            return Err(LightningError::TooLarge { what: "nodes", limit: MOST_NODES });
        }
        if place as usize == self.nodes.len() {
            self.nodes.push(Node { key, alias: None });
        }
        Ok(place)
    }

    /// The network at the moment. An update holds for a fortnight, but a node's store as it stands is taken whole,
    /// since the node drops what it no longer believes.
    pub fn finish(mut self, format: SnapshotFormat) -> Result<Snapshot, LightningError> {
        let Some((oldest, newest)) = self.span.filter(|_| self.channels.iter().any(|channel| channel.ends.is_some()))
        else {
            return Err(LightningError::NoUsers("it has no channel with an announcement and an update".into()));
        };
        let at = self.at.unwrap_or(newest.into());
        let is_whole = format == SnapshotFormat::GossipStore && self.at.is_none();
        let since = if is_whole { 0 } else { at - FORTNIGHT };
        let is_current = |update: &Update| i64::from(update.time) >= since;
        let mut snapshot = Snapshot { format, at: Some(at), ..Snapshot::default() };
        let (mut silent, mut closed, mut unannounced) = (0, 0, 0);
        for channel in self.channels.iter().filter(|channel| channel.updates.iter().any(Option::is_some)) {
            let updates = channel.updates.map(|update| update.filter(is_current));
            match channel.ends {
                _ if updates.iter().all(Option::is_none) => silent += 1,
                _ if channel.closed => closed += 1,
                None => unannounced += 1,
                Some(ends) => {
                    let [first, second] = ends.map(|end| self.nodes[end as usize].add_to(&mut snapshot));
                    let (first, second) = (first?, second?);
                    let capacity = channel.capacity.map(|capacity| capacity as f64);
                    snapshot.channels.push(Announced { ends: [first, second], capacity, id: None });
                    snapshot.direction(first, second, updates[0].and_then(tariff))?;
                    snapshot.direction(second, first, updates[1].and_then(tariff))?;
                }
            }
        }
        let span = format!("Its updates run from {} to {}", written(oldest.into()), written(newest.into()));
        if snapshot.nodes.is_empty() && !is_whole {
            return Err(LightningError::Option(format!(
                "no channel in this gossip has an update in the 14 days up to {}. {span}, so choose a moment \
                 between those (option `at`)",
                written(at)
            )));
        }
        if !is_whole {
            self.notes.push(format!("{span}."));
            snapshot.advice = self.fuller_moment(since);
        }
        let left_out =
            [(silent, "no update in 14 days"), (closed, "closed on the chain"), (unannounced, "never announced")];
        for (count, why) in left_out.into_iter().filter(|&(count, _)| count > 0) {
            self.notes.push(format!("Left out {}: {why}.", counted(count, "channel(s)")));
        }
        snapshot.notes = self.notes;
        Ok(snapshot)
    }

    /// Nodes date their own updates, so one wrong clock can put the newest update long after all the rest.
    /// Most directions were then last heard of in some earlier fortnight, whose end this names.
    fn fuller_moment(&self, since: i64) -> Option<String> {
        let updates = self.channels.iter().flat_map(|channel| channel.updates).flatten();
        let mut times: Vec<i64> = updates.map(|update| update.time.into()).collect();
        times.sort_unstable();
        let from = |start: i64| times.partition_point(|&time| time < start);
        let fortnights = times.iter().enumerate().map(|(last, &end)| (last + 1 - from(end - FORTNIGHT), end));
        let (most, end) = fortnights.max()?;
        (most > 2 * (times.len() - from(since)))
            .then(|| format!("Far more of the network is known at {} (option `at`)", written(end)))
    }
}

impl Node {
    fn add_to(&self, snapshot: &mut Snapshot) -> Result<usize, LightningError> {
        let digits = self.key.iter().flat_map(|byte| [byte >> 4, byte & 15]);
        let key: String = digits.filter_map(|digit| char::from_digit(digit.into(), 16)).collect();
        let known = snapshot.nodes.len();
        let number = snapshot.node(&key)?;
        if let Some((_, alias)) = self.alias.filter(|_| number == known) {
            // An alias is cut at 32 bytes, even within a character.
            snapshot.name(number, &alias.utf8_chunks().map(|chunk| chunk.valid()).collect::<String>());
        }
        Ok(number)
    }
}

fn tariff(Update { disabled, base, millionths, least, most, .. }: Update) -> Option<Tariff> {
    let (least, most) = (Some(least as f64), Some(most as f64));
    (!disabled).then(|| Tariff::new(base.into(), millionths.into()).within(least, most))
}
