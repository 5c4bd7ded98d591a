//! Choosing the channels.

pub(crate) mod graph;
pub(crate) mod louvain;

use crate::model::{ScenarioError, Topology, Tree, net_ranges};
use crate::packed::Packed;

pub(crate) fn tree_for(packed: &Packed) -> Result<Tree, ScenarioError> {
    let ranges = net_ranges(&packed.traffic);
    let widest = (0..ranges.len()).max_by(|&a, &b| ranges[a].total_cmp(&ranges[b])).unwrap_or(0);
    match &packed.settings.topology {
        Topology::Tree { root, channels } => Tree::from_channels(&packed.traffic.names, root, channels),
        _ => Ok(Tree::star(ranges.len(), packed.centre()?.unwrap_or(widest))),
    }
}
