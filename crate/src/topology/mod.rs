//! Choosing the channels.

mod alone;
mod clusters;
pub(crate) mod graph;
pub(crate) mod louvain;
mod pricer;
mod rewire;
mod search;
mod stars;
#[cfg(test)]
mod tests;

pub(crate) use search::{Design, Search};

use crate::model::{Payment, ScenarioError, Topology, Tree, limits};
use crate::prepared::Prepared;

const HIERARCHY_DEPTH: usize = 2;

/// A scenario's tree. For `auto`, it is the double star that the search starts from.
pub(crate) fn tree_for(prepared: &Prepared) -> Result<Tree, ScenarioError> {
    tree_as(prepared, &prepared.settings.topology)
}

/// The tree that a scenario would have under `topology`.
pub(crate) fn tree_as(prepared: &Prepared, topology: &Topology) -> Result<Tree, ScenarioError> {
    let Prepared { settings, traffic } = prepared;
    let stars = |depth: usize| {
        stars::star_of_stars(traffic, &clusters::nested_clusters(traffic, depth, settings.clusters), prepared.centre()?)
    };
    let tree = match topology {
        Topology::Star => stars(0),
        Topology::DoubleStar | Topology::Auto => stars(1),
        Topology::Hierarchy => stars(settings.depth.unwrap_or(HIERARCHY_DEPTH)),
        _ => prepared.require_tree("this method").and_then(|()| Ok(prepared.listed_tree()?.unwrap_or_default())),
    }?;
    check_size(&traffic.payments, &tree)?;
    Ok(tree)
}

fn check_size(payments: &[Payment], tree: &Tree) -> Result<(), ScenarioError> {
    if payments.iter().map(|payment| tree.crossed(payment).count()).sum::<usize>() > limits::CROSSINGS {
        return Err(ScenarioError::TOO_MANY_CROSSINGS);
    }
    Ok(())
}
