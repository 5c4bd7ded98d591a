use std::fmt;

use serde::de::{self, MapAccess, SeqAccess, Visitor, value::MapAccessDeserializer};
use serde::{Deserialize, Deserializer, Serialize};

use super::{Capacities, NetworkGenerator, Shape};

/// Which channels to open, or how to find them.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(
    feature = "wasm",
    tsify(type = r#""star" | "double-star" | "hierarchy" | "auto" | "mesh" | NetworkGenerator
      | { root?: string; channels: [string, string][] | [string, string, number, number][] }"#)
)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Topology {
    /// Every party has one channel, to the centre.
    Star,
    /// A star of stars, one for each cluster in the traffic.
    #[default]
    DoubleStar,
    /// Clusters within clusters.
    Hierarchy,
    /// The cheapest tree that a search finds.
    Auto,
    /// The cheapest network that a search finds, with loops where they pay.
    Mesh,
    /// These channels, which must join everyone to a root, and may form loops. They may bring in parties who neither
    /// pay nor are paid.
    #[serde(untagged)]
    Tree {
        /// The party at the centre.
        root: String,
        /// Pairs of parties, each in either order.
        channels: Vec<(String, String)>,
    },
    /// These channels. A payment is rejected if they do not join its parties.
    #[serde(untagged)]
    Channels {
        /// Pairs of parties, each in either order.
        channels: Vec<(String, String)>,
    },
    /// These channels with these opening balances, so that only the decisions are chosen.
    #[serde(untagged)]
    Funded {
        /// The party at the centre. It has no effect on the plan.
        #[serde(skip_serializing_if = "Option::is_none")]
        root: Option<String>,
        /// Two parties, and what each holds.
        channels: Vec<(String, String, f64, f64)>,
    },
    /// Seeded channels over the scenario's parties.
    #[serde(untagged)]
    Generated(NetworkGenerator),
}

// Balances and capacities that are not numbers are refused before any use.
impl Eq for Topology {}

impl Topology {
    /// The parties of each channel, if it lists them.
    pub(crate) fn pairs(&self) -> Option<Vec<[&str; 2]>> {
        match self {
            Self::Tree { channels, .. } | Self::Channels { channels } => {
                Some(channels.iter().map(|(a, b)| [&a[..], b]).collect())
            }
            Self::Funded { channels, .. } => Some(channels.iter().map(|(a, b, ..)| [&a[..], b]).collect()),
            _ => None,
        }
    }

    pub(crate) fn root(&self) -> Option<&str> {
        match self {
            Self::Tree { root, .. } | Self::Funded { root: Some(root), .. } => Some(root),
            _ => None,
        }
    }
}

// By hand, since the derived reader of an untagged variant cannot say what was wrong.
impl<'de> Deserialize<'de> for Topology {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(NameOrFields)
    }
}

struct NameOrFields;

impl<'de> Visitor<'de> for NameOrFields {
    type Value = Topology;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .write_str("a topology: star, double-star, hierarchy, auto, mesh, or an object with channels or a shape")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Topology, E> {
        match name {
            "star" => Ok(Topology::Star),
            "double-star" => Ok(Topology::DoubleStar),
            "hierarchy" => Ok(Topology::Hierarchy),
            "auto" => Ok(Topology::Auto),
            "mesh" => Ok(Topology::Mesh),
            _ => Err(E::invalid_value(de::Unexpected::Str(name), &self)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Topology, A::Error> {
        Fields::deserialize(MapAccessDeserializer::new(map))?.topology().map_err(de::Error::custom)
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Fields {
    root: Option<String>,
    channels: Option<Vec<Listed>>,
    shape: Option<Shape>,
    links: Option<usize>,
    capacity: Option<f64>,
    capacities: Option<Capacities>,
    seed: Option<u32>,
}

impl Fields {
    fn topology(self) -> Result<Topology, &'static str> {
        let Self { root, channels, shape, links, capacity, capacities, seed } = self;
        let is_plain = links.is_none() && capacity.is_none() && capacities.is_none() && seed.is_none();
        let listed = match (shape, channels) {
            (None, Some(listed)) if is_plain => listed,
            (Some(shape), None) if root.is_none() => {
                return Ok(Topology::Generated(NetworkGenerator { shape, links, capacity, capacities, seed }));
            }
            _ => return Err("a topology has either `channels` and perhaps a `root`, or a `shape` and its settings"),
        };
        let (mut pairs, mut funded) = (Vec::new(), Vec::new());
        for Listed(a, b, balances) in listed {
            match balances {
                Some([balance_a, balance_b]) => funded.push((a, b, balance_a, balance_b)),
                None => pairs.push((a, b)),
            }
        }
        match root {
            _ if !funded.is_empty() && !pairs.is_empty() => Err("either every channel has balances or none has"),
            _ if !funded.is_empty() => Ok(Topology::Funded { root, channels: funded }),
            Some(root) => Ok(Topology::Tree { root, channels: pairs }),
            None => Ok(Topology::Channels { channels: pairs }),
        }
    }
}

/// A channel as a scenario file has it.
struct Listed(String, String, Option<[f64; 2]>);

impl<'de> Deserialize<'de> for Listed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(TwoOrFour)
    }
}

struct TwoOrFour;

impl<'de> Visitor<'de> for TwoOrFour {
    type Value = Listed;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a channel: [a, b] or [a, b, balance_a, balance_b]")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Listed, A::Error> {
        let short = |length| de::Error::invalid_length(length, &self);
        let a = items.next_element()?.ok_or_else(|| short(0))?;
        let b = items.next_element()?.ok_or_else(|| short(1))?;
        let Some(first) = items.next_element()? else { return Ok(Listed(a, b, None)) };
        Ok(Listed(a, b, Some([first, items.next_element()?.ok_or_else(|| short(3))?])))
    }
}
