//! A snapshot of the network, whichever tool wrote it: nodes, and what each direction of a channel charges.

mod json;

use std::collections::HashMap;

use serde::Serialize;

use super::LightningError;

const MOST_NODES: usize = 500_000;
const MOST_DIRECTIONS: usize = 4_000_000;
/// The paper prices every channel for a payment of this many millisatoshis.
pub(super) const PAYMENT_MSAT: f64 = 100.0;

/// Where a network came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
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
}

#[derive(Clone, Debug, PartialEq)]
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

/// A direction of a channel that can carry a payment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Direction {
    pub from: usize,
    pub to: usize,
    /// In millisatoshis.
    pub fee: f64,
}

#[derive(Debug, Default)]
pub(super) struct Snapshot {
    pub format: SnapshotFormat,
    pub nodes: Vec<Node>,
    pub directions: Vec<Direction>,
    /// Directions that are disabled, have no policy or lead back to their own node.
    pub unusable: usize,
    numbers: HashMap<String, usize>,
}

impl Snapshot {
    /// Numbers nodes in the order they are met. Keys are hexadecimal, so they match in any case.
    pub fn node(&mut self, key: &str) -> Result<usize, LightningError> {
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

    /// Adds a direction, which has no `fee` if it cannot be used.
    pub fn direction(&mut self, from: usize, to: usize, fee: Option<f64>) -> Result<(), LightningError> {
        if self.directions.len() == MOST_DIRECTIONS {
            return Err(LightningError::TooLarge { what: "channel directions", limit: MOST_DIRECTIONS });
        }
        match fee {
            Some(fee) if from != to => self.directions.push(Direction { from, to, fee }),
            _ => self.unusable += 1,
        }
        Ok(())
    }

    pub fn notes(&self, component: usize) -> Vec<String> {
        let note = |left_out: usize, kept: usize, what: &str| {
            (left_out > 0).then(|| format!("Left out {left_out} of {} {what}.", left_out + kept))
        };
        let directions = note(self.unusable, self.directions.len(), "channel directions: disabled, or with no policy");
        let nodes = note(self.nodes.len() - component, component, "nodes: outside the largest connected component");
        directions.into_iter().chain(nodes).collect()
    }
}
