//! The tree that a policy is offered: the scenario's own, or one found from recent payments.

use std::f64::consts::PI;

use super::history::{History, Known};
use crate::model::{Payment, Scenario, ScenarioError, Topology, Traffic, Tree, lesser};
use crate::prepared::Prepared;
use crate::topology::tree_as;

/// A tree is found from so many periods, which keeps the time linear in the payments.
const REMEMBERED_PERIODS: f64 = 4.0;
/// A new tree must need less than this share of the last one's funds, and repay its channels within as many periods.
const WORTH_MOVING: f64 = 0.9;

/// A tree over the known parties. `last` is the one offered a period before.
pub(super) fn offered(history: &History, known: &Known, last: &Tree) -> Result<Tree, ScenarioError> {
    if let Some(parents) = &history.given {
        return Tree::from_parents(parents[..known.names.len()].to_vec());
    }
    let payments = known.recent(REMEMBERED_PERIODS);
    let Scenario { topology, centre, clusters, depth, .. } = &history.settings;
    let past = Prepared {
        settings: Scenario { centre: centre.clone(), clusters: *clusters, depth: *depth, ..Scenario::default() },
        traffic: Traffic { names: known.names.to_vec(), payments: payments.to_vec(), ..Traffic::default() },
    };
    let funds = |tree: &Tree| likely_funds(tree, payments, lesser(known.now, REMEMBERED_PERIODS));
    let mut found = tree_as(&past, topology)?;
    if *topology == Topology::Auto {
        let star = tree_as(&past, &Topology::Star)?;
        if funds(&star) <= funds(&found) {
            found = star;
        }
    }
    let Some(kept) = extended(last, &found) else { return Ok(found) };
    let moved = found.ends().iter().filter(|&&[a, b]| kept.side(a, b).is_none()).count();
    let (before, after) = (funds(&kept), funds(&found));
    let repays = REMEMBERED_PERIODS * known.prices.capital * (before - after) >= known.prices.channel * moved as f64;
    Ok(if after < WORTH_MOVING * before && repays { found } else { kept })
}

/// A period's tree, with the parties who come during it: where a given tree has them, or else at the root.
pub(super) fn with_newcomers(history: &History, period: usize, tree: &Tree) -> Result<Tree, ScenarioError> {
    let root = tree.root().unwrap_or(0);
    let parent = |party: usize| history.given.as_ref().map_or(root, |parents| parents[party]);
    let newcomers = tree.parties()..history.known(period + 1).names.len();
    Tree::from_parents(tree.parents().iter().copied().chain(newcomers.map(parent)).collect())
}

/// About what carrying a period's payments locks, if each channel's balance is a random walk with their drift and
/// spread. The range that they really took is so noisy that it would change the tree for nothing.
fn likely_funds(tree: &Tree, payments: &[Payment], periods: f64) -> f64 {
    let mut sums = vec![(0.0, 0.0); tree.ends().len()];
    for payment in payments {
        for side in tree.crossed(payment) {
            sums[side.channel()].0 += side.signed(payment.amount) / periods;
            sums[side.channel()].1 += payment.amount * payment.amount / periods;
        }
    }
    // Without drift, the mean range of a walk is √(8/π) times its deviation.
    sums.iter().map(|(drift, variance)| (drift * drift + 8.0 / PI * variance).sqrt()).sum()
}

/// The last tree, with each newcomer where the found one has it if the shape allows, or else at the root.
fn extended(last: &Tree, found: &Tree) -> Option<Tree> {
    let (root, old) = (last.root()?, last.parties());
    let deepest = Some(found.height()).filter(|&height| height > 0)?;
    let place = |&parent: &usize| if parent < old && last.depth(parent) < deepest { parent } else { root };
    Tree::from_parents(last.parents().iter().copied().chain(found.parents()[old..].iter().map(place)).collect()).ok()
}
