//! A snapshot of the network, whichever tool wrote it: nodes, and what each direction of a channel charges.

mod gossip;
mod json;
mod stream;

use std::collections::{HashMap, HashSet};
use std::io::Read;

use serde::{Deserialize, Serialize};

use super::{LightningError, LightningOptions};
use crate::input::{ChannelList, Held, counted};
use gossip::{archive, store};
use stream::Stream;

const MOST_NODES: usize = 500_000;
const MOST_DIRECTIONS: usize = 4_000_000;
/// JSON is held whole, unlike gossip.
const MOST_JSON_MEGABYTES: usize = 512;
/// The longest alias that gossip can carry.
const ALIAS_LENGTH: usize = 32;

/// Where a network came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SnapshotFormat {
    /// lnd's `describegraph`.
    #[default]
    Lnd,
    /// Core Lightning's `listchannels`.
    CoreLightning,
    /// The JSON that the time machine of lnresearch/topology restores.
    TimeMachine,
    /// No file: a made-up network.
    Generated,
    /// An archive of lnresearch/topology, which starts with `GSP`.
    GossipArchive,
    /// Core Lightning's `gossip_store`.
    GossipStore,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Node {
    pub key: String,
    pub alias: String,
}

impl Node {
    /// The alias, or else the start of the key.
    pub fn label(&self) -> String {
        if self.alias.is_empty() { self.key.chars().take(8).collect() } else { self.alias.clone() }
    }
}

/// What a direction charges, and which payments it takes. Amounts are in millisatoshis.
#[derive(Clone, Copy, Debug)]
pub(super) struct Tariff {
    base: f64,
    millionths: f64,
    /// NaN where the file states none, so that no amount is past it. So is `most`.
    least: f64,
    most: f64,
}

impl Tariff {
    pub fn new(base: f64, millionths: f64) -> Self {
        Self { base, millionths, least: f64::NAN, most: f64::NAN }
    }

    /// A maximum of 0 stands for none.
    fn within(self, least: Option<f64>, most: Option<f64>) -> Self {
        Self { least: least.unwrap_or(f64::NAN), most: most.filter(|&most| most > 0.0).unwrap_or(f64::NAN), ..self }
    }

    pub fn fee(&self, amount: f64) -> f64 {
        self.base + self.millionths * amount / 1e6
    }
}

/// A direction of a channel that can carry a payment.
#[derive(Clone, Copy, Debug)]
pub(super) struct Direction {
    pub from: usize,
    pub to: usize,
    pub tariff: Tariff,
}

#[derive(Debug)]
struct Announced {
    ends: [usize; 2],
    /// In satoshis.
    capacity: Option<f64>,
    /// What its two directions have in common, where they are listed apart.
    id: Option<String>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Snapshot {
    pub(super) format: SnapshotFormat,
    /// The moment that was restored from gossip, in Unix seconds.
    pub(super) at: Option<i64>,
    /// Names a moment that would show much more.
    pub(super) advice: Option<String>,
    pub(super) nodes: Vec<Node>,
    #[serde(skip)]
    pub(super) directions: Vec<Direction>,
    /// Usable or not. Where a file lists directions, a channel comes once for each.
    #[serde(skip)]
    channels: Vec<Announced>,
    /// Directions that are disabled, have no policy or lead back to their own node.
    unusable: usize,
    notes: Vec<String>,
    #[serde(skip)]
    numbers: HashMap<String, usize>,
}

impl Snapshot {
    /// Reads any format, plain or packed. Of the options, only gossip needs one: the moment.
    pub(crate) fn read(file: &mut dyn Read, options: &LightningOptions) -> Result<Self, LightningError> {
        // Both are checked now, since a large file takes minutes.
        let (at, _) = (options.moment()?, options.millisatoshis()?);
        let mut stream = Stream::open(file)?;
        if archive::starts(&stream.head) {
            return archive::read(&mut stream, at);
        }
        if store::starts(&stream.head) {
            return store::read(&mut stream, at);
        }
        let mut bytes = Vec::new();
        if stream.fill(&mut bytes, MOST_JSON_MEGABYTES << 20)? && !stream.has_ended()? {
            return Err(LightningError::TooLarge { what: "MB that are not gossip", limit: MOST_JSON_MEGABYTES });
        }
        let text = crate::input::unpack_text(&bytes, &Default::default(), &mut Default::default());
        let text = text.map_err(|error| match error.to_string() {
            // That advice is for a table of payments.
            cause if cause.contains("CSV") => LightningError::NotASnapshot("it is neither JSON nor gossip".into()),
            cause => LightningError::Unreadable(cause),
        })?;
        Self::from_json(&text)
    }

    /// Whether a file is gossip, or is packed as only gossip is.
    pub(crate) fn is_gossip(mut file: &[u8]) -> bool {
        let is_gossip =
            |it: Stream| it.packing == Some("bzip2") || archive::starts(&it.head) || store::starts(&it.head);
        !file.is_empty() && Stream::open(&mut file).is_ok_and(is_gossip)
    }

    /// Every channel with its capacity, as a network to plan on.
    pub(crate) fn into_channels(self) -> ChannelList {
        let mut list = ChannelList { unit: Some("sat".into()), notes: self.notes, ..ChannelList::default() };
        list.notes.extend(self.advice.map(|advice| format!("{advice}.")));
        list.notes.push("A snapshot's fees and limits play no part, and its disabled channels count too.".into());
        let (mut seen, has_capacities) = (HashSet::new(), self.channels.iter().any(|it| it.capacity.is_some()));
        let mut unsized_channels = 0;
        for Announced { ends, capacity, id } in self.channels {
            if id.is_some_and(|id| !seen.insert((id, ends[0].min(ends[1]), ends[0].max(ends[1])))) {
                continue;
            } else if has_capacities && capacity.is_none() {
                unsized_channels += 1;
            } else {
                let (ends, funds) =
                    (ends.map(|node| self.nodes[node].key.clone()), capacity.map_or(Held::Unknown, Held::Together));
                list.channels.push((ends, funds));
            }
        }
        list.notes.extend(
            (unsized_channels > 0)
                .then(|| format!("Left out {}: no capacity.", counted(unsized_channels, "channel(s)"))),
        );
        list.labels =
            self.nodes.into_iter().filter(|node| !node.alias.is_empty()).map(|node| (node.key, node.alias)).collect();
        list
    }

    /// Numbers nodes in the order they are met. Keys are hexadecimal, so they match in any case.
    pub(super) fn node(&mut self, key: &str) -> Result<usize, LightningError> {
        if let Some(&number) = self.numbers.get(key) {
            return Ok(number);
        }
        let key = key.trim();
        let key = if key.bytes().all(|byte| byte.is_ascii_hexdigit()) { key.to_ascii_lowercase() } else { key.into() };
        if key.is_empty() {
            return Err(LightningError::Damaged("a node's key is empty".into()));
        }
        let number = *self.numbers.entry(key.clone()).or_insert(self.nodes.len());
        if number == MOST_NODES {
            return Err(LightningError::TooLarge { what: "nodes", limit: MOST_NODES });
        }
        if number == self.nodes.len() {
            self.nodes.push(Node { key, alias: String::new() });
        }
        Ok(number)
    }

    /// Anyone can choose an alias, so nothing is kept of it that would break or reverse a line. Some are zero-padded.
    fn name(&mut self, node: usize, alias: &str) {
        let steers = |letter: char| matches!(letter, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        let letters = alias.chars().filter(|&letter| !letter.is_control() && !steers(letter));
        self.nodes[node].alias = letters.take(ALIAS_LENGTH).collect::<String>().trim().into();
    }

    /// Adds a direction, which has no `tariff` if it cannot be used.
    pub(super) fn direction(&mut self, from: usize, to: usize, tariff: Option<Tariff>) -> Result<(), LightningError> {
        if self.directions.len() == MOST_DIRECTIONS {
            return Err(LightningError::TooLarge { what: "channel directions", limit: MOST_DIRECTIONS });
        }
        match tariff {
            Some(tariff) if from != to => self.directions.push(Direction { from, to, tariff }),
            _ => self.unusable += 1,
        }
        Ok(())
    }

    /// How many directions take no payment of this amount, if any direction says what it takes.
    pub(super) fn refusing(&self, amount: f64) -> Option<usize> {
        let tariffs = || self.directions.iter().map(|direction| direction.tariff);
        let refuses = |tariff: &Tariff| amount < tariff.least || amount > tariff.most;
        tariffs().any(|tariff| !tariff.least.is_nan()).then(|| tariffs().filter(refuses).count())
    }

    pub(super) fn notes(&self, component: usize) -> Vec<String> {
        let note = |left_out: usize, kept: usize, what: &str| {
            (left_out > 0).then(|| format!("Left out {left_out} of {} {what}.", left_out + kept))
        };
        let directions = note(self.unusable, self.directions.len(), "channel directions: disabled, or with no policy");
        let nodes = note(self.nodes.len() - component, component, "nodes: outside the largest connected component");
        let advice = self.advice.iter().map(|advice| format!("{advice}."));
        advice.chain(self.notes.iter().cloned()).chain(directions).chain(nodes).collect()
    }

    /// All but the directions as JSON, and those as numbers, for a caller who keeps it between studies.
    pub(crate) fn pack(&self) -> (String, Vec<f64>) {
        let numbers = |&Direction { from, to, tariff: Tariff { base, millionths, least, most } }: &Direction| {
            [from as f64, to as f64, base, millionths, least, most]
        };
        let head = serde_json::to_string(self).expect("our own types serialize");
        (head, self.directions.iter().flat_map(numbers).collect())
    }

    pub(crate) fn unpack(head: &str, numbers: &[f64]) -> serde_json::Result<Self> {
        let direction = |&[from, to, base, millionths, least, most]: &[f64; 6]| Direction {
            from: from as usize,
            to: to as usize,
            tariff: Tariff { base, millionths, least, most },
        };
        Ok(Self { directions: numbers.as_chunks().0.iter().map(direction).collect(), ..serde_json::from_str(head)? })
    }
}
