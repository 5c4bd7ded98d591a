//! Payments drawn from a study's clusters, as a scenario to plan.

use serde::Deserialize;

use super::{LightningError, LightningStudy, SnapshotFormat};
use crate::model::{Scenario, ScenarioError, Transaction, limits};
use crate::random::{Random, running_totals};

const USUAL_CLUSTERS: usize = 4;
const MOST_USERS: usize = 2_000;

/// What to draw from a [`LightningStudy`].
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Sampling {
    /// Indices into the study's clusters. If there are none, the four largest.
    pub clusters: Vec<usize>,
    /// The most users to take from each.
    pub users: usize,
    /// How many payments to draw.
    pub payments: usize,
    /// The same seed gives the same sample.
    pub seed: u32,
}

impl Default for Sampling {
    fn default() -> Self {
        Self { clusters: Vec::new(), users: 6, payments: 300, seed: 1 }
    }
}

impl LightningStudy {
    /// Draws users from clusters, and payments of the study's amount among them.
    ///
    /// Each user is as likely to be drawn for a payment as any other; the other end is drawn by estimated volume.
    pub fn sample(&self, sampling: &Sampling) -> Result<Scenario, LightningError> {
        let chosen = self.clusters_for(sampling).map_err(LightningError::Sampling)?;
        let mut random = Random::new(sampling.seed);
        let users: Vec<usize> =
            chosen.iter().flat_map(|&cluster| self.draw_users(cluster, sampling.users, &mut random)).collect();
        let mut drawn = vec![false; self.users];
        users.iter().for_each(|&user| drawn[user] = true);
        let partners_of = |&user: &usize| {
            (user, Urn::new(self.network.graph.neighbours(user).filter(|&(partner, _)| drawn[partner])))
        };
        let partners: Vec<(usize, Urn)> = users.iter().map(partners_of).filter(|(_, urn)| !urn.is_empty()).collect();
        if partners.is_empty() {
            return Err(LightningError::Sampling("the users drawn have no route between them".into()));
        }
        let nodes = &self.network.nodes;
        let payment = |_| {
            let (user, urn) = &partners[random.below(partners.len())];
            let mut ends = [*user, urn.draw(&mut random)];
            random.shuffle(&mut ends);
            Transaction::new(&nodes[ends[0]].key, &nodes[ends[1]].key, self.amount)
        };
        let source = if self.format == SnapshotFormat::Generated { "generated network" } else { "Lightning snapshot" };
        let mut scenario = Scenario {
            title: Some(format!("Sample of a {source}")),
            unit: Some("msat".into()),
            transactions: (0..sampling.payments).map(payment).collect(),
            ..Scenario::default()
        };
        for (user, _) in &partners {
            scenario.parties.push(nodes[*user].key.clone());
            scenario.labels.insert(nodes[*user].key.clone(), nodes[*user].label());
        }
        Ok(scenario)
    }

    fn clusters_for(&self, sampling: &Sampling) -> Result<Vec<usize>, String> {
        let count = self.clusters.len();
        if count == 0 {
            return Err("no two users have a route between them, so there are no clusters".into());
        }
        if sampling.clusters.iter().any(|&cluster| cluster >= count) {
            return Err(format!("a chosen cluster is not among the {count} that were found"));
        }
        let within = |name, value: usize, least: usize, most: usize| {
            ScenarioError::unless_within(name, value as f64, least as f64, most as f64).map_err(|e| e.to_string())
        };
        within("users", sampling.users, 2, MOST_USERS)?;
        within("payments", sampling.payments, 1, limits::PAYMENTS / 2)?;
        let mut wanted: Vec<bool> = (0..count).map(|at| sampling.clusters.is_empty() && at < USUAL_CLUSTERS).collect();
        sampling.clusters.iter().for_each(|&cluster| wanted[cluster] = true);
        let chosen: Vec<usize> = (0..count).filter(|&cluster| wanted[cluster]).collect();
        let users = chosen.iter().map(|&cluster| self.clusters[cluster].size.min(sampling.users)).sum();
        within("the users of all chosen clusters", users, 0, MOST_USERS)?;
        Ok(chosen)
    }

    /// Draws each user by its volume with those drawn before, so that they have someone to pay.
    fn draw_users(&self, cluster: usize, count: usize, random: &mut Random) -> Vec<usize> {
        let (graph, members) = (&self.network.graph, &self.clusters[cluster].members);
        let mut urn = Urn::new(members.iter().map(|&user| (user, graph.degrees[user])));
        let (mut drawn, mut pull) = (Vec::new(), vec![0.0; self.users]);
        while drawn.len() < count && !urn.is_empty() {
            let user = urn.draw(random);
            drawn.push(user);
            pull[user] = f64::NEG_INFINITY;
            graph.neighbours(user).for_each(|(partner, volume)| pull[partner] += volume);
            urn = Urn::new(members.iter().map(|&user| (user, pull[user])));
        }
        drawn
    }
}

/// Users to draw from, each in proportion to a weight.
struct Urn {
    users: Vec<usize>,
    totals: Vec<f64>,
}

impl Urn {
    fn new(weighted: impl Iterator<Item = (usize, f64)>) -> Self {
        let (users, weights) = weighted.filter(|&(_, weight)| weight > 0.0).unzip();
        Self { users, totals: running_totals(weights) }
    }

    fn is_empty(&self) -> bool {
        self.users.is_empty()
    }

    fn draw(&self, random: &mut Random) -> usize {
        self.users[random.weighted(&self.totals)]
    }
}
