//! Reads each tool's JSON in one pass, holding one entry at a time.
//!
//! An entry is known by its fields, not by the list that it is in, since the lists' names vary between releases.

use std::borrow::Cow;
use std::fmt;

use serde::Deserialize;
use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Unexpected, Visitor};
use serde_json::value::RawValue;

use super::{Announced, LightningError, Snapshot, SnapshotFormat, Tariff};

impl Snapshot {
    pub(crate) fn from_json(text: &str) -> Result<Self, LightningError> {
        let not_a_snapshot = |why: &str| Err(LightningError::NotASnapshot(why.into()));
        // With `--fix_missing`, the time machine prints a warning ahead of its JSON. Lines keep their numbers.
        let text = text.strip_prefix("WARNING:").map_or(text, |rest| rest.trim_start_matches(|letter| letter != '\n'));
        let is_object = match text.trim_start().bytes().next() {
            None => return not_a_snapshot("it is empty"),
            Some(first @ (b'{' | b'[')) => first == b'{',
            Some(_) => return not_a_snapshot("it is neither JSON nor gossip"),
        };
        let mut reader = Reader::default();
        let mut json = serde_json::Deserializer::from_str(text);
        let outcome = Part { reader: &mut reader, list: None }.deserialize(&mut json).and_then(|()| json.end());
        let Reader { snapshot, channel_lists, strangers, refusal } = reader;
        let found = !snapshot.directions.is_empty() || snapshot.unusable > 0;
        match (refusal, outcome) {
            (Some(error), _) => Err(error),
            (_, Err(error)) if error.is_eof() => {
                Err(LightningError::Damaged(format!("it is cut off at line {}", error.line())))
            }
            (_, Err(error)) if found || !snapshot.nodes.is_empty() || (is_object && channel_lists > strangers) => {
                Err(LightningError::Damaged(error.to_string()))
            }
            (_, Err(error)) => not_a_snapshot(&error.to_string()),
            _ if found && strangers > 0 => Err(LightningError::Damaged("its first channel lacks an end".into())),
            _ if strangers > 0 => not_a_snapshot("its entries do not name both ends of a channel"),
            _ if channel_lists == 0 => not_a_snapshot("it has no list of channels"),
            _ => Ok(snapshot),
        }
    }
}

#[derive(Default)]
struct Reader {
    snapshot: Snapshot,
    channel_lists: usize,
    /// Entries that stand where channels should, ahead of any channel, and are something else.
    strangers: usize,
    /// Why reading stopped, if the JSON itself is sound.
    refusal: Option<LightningError>,
}

#[derive(Clone, Copy, PartialEq)]
enum List {
    Nodes,
    Channels,
}

/// A value in the file: the outer object, or a list, or an entry of one.
struct Part<'a> {
    reader: &'a mut Reader,
    list: Option<List>,
}

impl<'de> DeserializeSeed<'de> for Part<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Part<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("nodes or channels")
    }

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        // A file that is only a list, as `jq .channels` leaves it, lists channels.
        self.reader.channel_lists += usize::from(self.list != Some(List::Nodes));
        let list = self.list.or(Some(List::Channels));
        while items.next_element_seed(Part { reader: self.reader, list })?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<(), A::Error> {
        if let Some(list) = self.list {
            let entry = Entry::deserialize(serde::de::value::MapAccessDeserializer::new(fields))?;
            return self.reader.add(list, entry).map_err(|error| match error {
                LightningError::Damaged(cause) => A::Error::custom(cause),
                error => A::Error::custom(self.reader.refusal.insert(error)),
            });
        }
        while let Some(name) = fields.next_key::<String>()? {
            let list = match name.as_str() {
                "nodes" => Some(List::Nodes),
                "edges" | "channels" | "adjacency" | "links" => Some(List::Channels),
                // JSON-RPC wraps its answer.
                "result" => None,
                _ => {
                    fields.next_value::<IgnoredAny>()?;
                    continue;
                }
            };
            fields.next_value_seed(Part { reader: self.reader, list })?;
        }
        Ok(())
    }
}

/// Borrowed from the file unless it has escapes.
#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// A node, a channel of lnd's, or a direction of Core Lightning's or the time machine's.
#[derive(Deserialize)]
struct Entry<'a> {
    #[serde(borrow, alias = "pubKey", alias = "nodeid")]
    pub_key: Option<Text<'a>>,
    id: Option<&'a RawValue>,
    alias: Option<&'a RawValue>,
    /// Only in a node's list of its own channels: Core Lightning's, or lnd's.
    #[serde(alias = "remote_pubkey", alias = "remotePubkey")]
    peer_id: Option<IgnoredAny>,
    #[serde(alias = "node1Pub")]
    node1_pub: Option<Text<'a>>,
    #[serde(alias = "node2Pub")]
    node2_pub: Option<Text<'a>>,
    #[serde(borrow, alias = "node1Policy")]
    node1_policy: Option<FeePolicy<'a>>,
    #[serde(borrow, alias = "node2Policy")]
    node2_policy: Option<FeePolicy<'a>>,
    /// In satoshis. Core Lightning states millisatoshis.
    capacity: Option<&'a RawValue>,
    amount_msat: Option<&'a RawValue>,
    #[serde(alias = "scid")]
    short_channel_id: Option<&'a RawValue>,
    source: Option<Text<'a>>,
    destination: Option<Text<'a>>,
    active: Option<bool>,
    base_fee_millisatoshi: Option<Fee>,
    fee_per_millionth: Option<Fee>,
    disabled: Option<bool>,
    fee_base_msat: Option<Fee>,
    fee_proportional_millionths: Option<Fee>,
    htlc_minimum_msat: Option<&'a RawValue>,
    /// As the time machine spells it.
    htlc_minimim_msat: Option<&'a RawValue>,
    htlc_maximum_msat: Option<&'a RawValue>,
}

/// Protocol buffers' JSON may leave out what is zero or false, and may spell names in camel case.
#[derive(Deserialize)]
#[serde(expecting = "a policy or null")]
struct FeePolicy<'a> {
    #[serde(alias = "feeBaseMsat")]
    fee_base_msat: Option<Fee>,
    /// In millionths, despite its name.
    #[serde(alias = "feeRateMilliMsat")]
    fee_rate_milli_msat: Option<Fee>,
    disabled: Option<bool>,
    /// In millisatoshis.
    #[serde(borrow, alias = "minHtlc")]
    min_htlc: Option<&'a RawValue>,
    #[serde(borrow, alias = "maxHtlcMsat")]
    max_htlc_msat: Option<&'a RawValue>,
}

/// A value that the study can do without, and so is no reason to refuse a file.
fn if_readable<'a, T: Deserialize<'a>>(value: Option<&'a RawValue>) -> Option<T> {
    serde_json::from_str(value?.get()).ok()
}

fn tariff(fees: [Option<Fee>; 2], limits: [Option<&RawValue>; 2]) -> Tariff {
    let [base, millionths] = fees.map(|fee| fee.map_or(0.0, |Fee(fee)| fee));
    let [least, most] = limits.map(|limit| if_readable(limit).map(|Fee(limit)| limit));
    Tariff::new(base, millionths).within(least, most)
}

impl Reader {
    fn add(&mut self, list: List, entry: Entry) -> Result<(), LightningError> {
        let snapshot = &mut self.snapshot;
        if list == List::Nodes {
            if let Some(Text(key)) = entry.pub_key.or(if_readable(entry.id)) {
                let node = snapshot.node(&key)?;
                snapshot.name(node, &if_readable(entry.alias).map(|Text(alias)| alias).unwrap_or_default());
            }
        } else if let (Some(Text(first)), Some(Text(second))) = (entry.node1_pub, entry.node2_pub) {
            let (first, second) = (snapshot.node(&first)?, snapshot.node(&second)?);
            let capacity = if_readable(entry.capacity).map(|Fee(capacity)| capacity);
            snapshot.channels.push(Announced { ends: [first, second], capacity, id: None });
            for (from, to, stated) in [(first, second, entry.node1_policy), (second, first, entry.node2_policy)] {
                let enabled = stated.filter(|stated| stated.disabled != Some(true)).map(|stated| {
                    tariff([stated.fee_base_msat, stated.fee_rate_milli_msat], [stated.min_htlc, stated.max_htlc_msat])
                });
                snapshot.direction(from, to, enabled)?;
            }
        } else if let (Some(Text(from)), Some(Text(to))) = (entry.source, entry.destination) {
            let (from, to) = (snapshot.node(&from)?, snapshot.node(&to)?);
            let capacity = if_readable(entry.amount_msat).map(|Fee(capacity)| capacity / 1000.0);
            // The time machine's ids end in their direction.
            let id = entry.short_channel_id.and_then(|id| id.get().trim_matches('"').split('/').next());
            snapshot.channels.push(Announced { ends: [from, to], capacity, id: Some(id.unwrap_or_default().into()) });
            if entry.base_fee_millisatoshi.is_some() {
                snapshot.format = SnapshotFormat::CoreLightning;
            } else if entry.fee_base_msat.is_some() {
                snapshot.format = SnapshotFormat::TimeMachine;
            }
            let base = entry.base_fee_millisatoshi.or(entry.fee_base_msat);
            let rate = entry.fee_per_millionth.or(entry.fee_proportional_millionths);
            if base.is_some() != rate.is_some() {
                return Err(LightningError::Damaged("a channel has only one of its two fees".into()));
            }
            let usable = base.is_some() && entry.active != Some(false) && entry.disabled != Some(true);
            let limits = [entry.htlc_minimum_msat.or(entry.htlc_minimim_msat), entry.htlc_maximum_msat];
            snapshot.direction(from, to, usable.then(|| tariff([base, rate], limits)))?;
        } else if entry.peer_id.is_some() {
            let cause = "it lists only one node's own channels, as `lightning-cli listpeerchannels` and \
                         `lncli listchannels` do";
            return Err(LightningError::NotASnapshot(cause.into()));
        } else if snapshot.directions.is_empty() && snapshot.unusable == 0 {
            self.strangers += 1;
        } else {
            return Err(LightningError::Damaged("a channel lacks an end".into()));
        }
        Ok(())
    }
}

/// Written as a number, as digits in quotes, or as `"1000msat"`.
#[derive(Clone, Copy)]
struct Fee(f64);

impl<'de> Deserialize<'de> for Fee {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(FeeVisitor)
    }
}

struct FeeVisitor;

impl Visitor<'_> for FeeVisitor {
    type Value = Fee;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a fee: a whole number, zero or more")
    }

    fn visit_u64<E: Error>(self, fee: u64) -> Result<Fee, E> {
        Ok(Fee(fee as f64))
    }

    fn visit_f64<E: Error>(self, fee: f64) -> Result<Fee, E> {
        if fee as u64 as f64 == fee { Ok(Fee(fee)) } else { Err(E::invalid_value(Unexpected::Float(fee), &self)) }
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Fee, E> {
        match text.trim().trim_end_matches("msat").parse() {
            Ok(fee) => self.visit_u64(fee),
            Err(_) => Err(E::invalid_value(Unexpected::Str(text), &self)),
        }
    }
}
