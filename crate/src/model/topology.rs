use std::fmt;

use serde::de::{self, MapAccess, Visitor, value::MapAccessDeserializer};
use serde::{Deserialize, Deserializer, Serialize};

/// Which channels to open, or how to find them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(
    feature = "wasm",
    tsify(type = r#""star" | "double-star" | "hierarchy" | "auto" | { root: string; channels: [string, string][] }"#)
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
    /// These channels. They may bring in parties who neither pay nor are paid.
    #[serde(untagged)]
    Tree {
        /// The party at the centre.
        root: String,
        /// Pairs of parties, each in either order.
        channels: Vec<(String, String)>,
    },
}

// By hand, since the derived reader of an untagged variant cannot say what was wrong.
impl<'de> Deserialize<'de> for Topology {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(NameOrTree)
    }
}

struct NameOrTree;

impl<'de> Visitor<'de> for NameOrTree {
    type Value = Topology;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a topology: star, double-star, hierarchy, auto, or a tree with root and channels")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Topology, E> {
        match name {
            "star" => Ok(Topology::Star),
            "double-star" => Ok(Topology::DoubleStar),
            "hierarchy" => Ok(Topology::Hierarchy),
            "auto" => Ok(Topology::Auto),
            _ => Err(E::invalid_value(de::Unexpected::Str(name), &self)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Topology, A::Error> {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Given {
            root: String,
            channels: Vec<(String, String)>,
        }
        let Given { root, channels } = Given::deserialize(MapAccessDeserializer::new(map))?;
        Ok(Topology::Tree { root, channels })
    }
}
