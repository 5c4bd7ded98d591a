//! Seeded networks of four shapes. Links hold only the settings, so what this gives for them must never change.

use std::collections::HashSet;

use super::in_round_steps;
use crate::model::{Capacities, Given, Network, NetworkGenerator, Purse, Shape};
use crate::random::Random;

/// The chance that a channel of a small world leads to anyone.
const REWIRED: f64 = 0.2;

/// It joins everyone. The settings must have been checked.
pub(crate) fn generate_network(settings: &NetworkGenerator, parties: usize) -> Given {
    let mut builder =
        Builder { parties, random: Random::new(settings.seed.unwrap_or(1)), ends: Vec::new(), joined: HashSet::new() };
    match settings.shape {
        Shape::Ring => builder.small_world(1),
        Shape::Grid => builder.grid(),
        Shape::SmallWorld => builder.small_world(settings.links()),
        Shape::PowerLaw => builder.power_law(settings.links()),
    }
    let Builder { mut random, ends, .. } = builder;
    let mut half = |mean: f64| match settings.capacities {
        Some(Capacities::Random) => in_round_steps(2.0 * random.unit() * mean, mean),
        _ => mean,
    };
    let balances = settings.capacity.map(|mean| ends.iter().map(|_| Purse::new([half(mean / 2.0); 2])).collect());
    Given { network: Network::new(parties, ends), balances }
}

struct Builder {
    parties: usize,
    random: Random,
    ends: Vec<[usize; 2]>,
    joined: HashSet<[usize; 2]>,
}

impl Builder {
    /// Whether that is a new channel between two parties.
    fn join(&mut self, a: usize, b: usize) -> bool {
        let is_new = a != b && self.joined.insert([a.min(b), a.max(b)]);
        self.ends.extend(is_new.then_some([a, b]));
        is_new
    }

    fn grid(&mut self) {
        let columns = self.parties.saturating_sub(1).isqrt() + 1;
        for party in 1..self.parties {
            if party % columns > 0 {
                self.join(party - 1, party);
            }
            if party >= columns {
                self.join(party - columns, party);
            }
        }
    }

    /// The ring itself is never rewired, so that everyone stays joined.
    fn small_world(&mut self, links: usize) {
        for distance in 1..=links {
            for party in 0..self.parties {
                let anyone = (distance > 1 && self.random.chance(REWIRED)).then(|| self.random.below(self.parties));
                if !anyone.is_some_and(|anyone| self.join(party, anyone)) {
                    self.join(party, (party + distance) % self.parties);
                }
            }
        }
    }

    fn power_law(&mut self, links: usize) {
        for party in 1..self.parties {
            let earlier = self.ends.len();
            while self.ends.len() < earlier + links.min(party) {
                // An end drawn from all channels is a party drawn in proportion to its channels.
                let peer = if party <= links {
                    self.ends.len() - earlier
                } else {
                    self.ends.as_flattened()[self.random.below(2 * earlier)]
                };
                self.join(party, peer);
            }
        }
    }
}
