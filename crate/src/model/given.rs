//! Channels that a scenario gives, by their parties' numbers.

use std::collections::HashMap;

use super::error::readable;
use super::{Balances, Network, Purse, ScenarioError, Topology, Tree, limits};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Given {
    pub network: Network,
    /// Absent where the funds are left to the solver.
    pub balances: Option<Balances>,
}

impl Given {
    /// Checks the channels that a topology lists. `None` if it lists none.
    pub fn listed(topology: &Topology, names: &[String]) -> Result<Option<Self>, ScenarioError> {
        let Some(pairs) = topology.pairs() else { return Ok(None) };
        let network = Self::network("topology.channels", names, &pairs)?;
        let Topology::Funded { channels, .. } = topology else { return Ok(Some(Self { network, balances: None })) };
        let mut balances = Balances::default();
        for &(ref a, ref b, balance_a, balance_b) in channels {
            if let Some(odd) = [balance_a, balance_b].iter().find(|it| !(0.0..=limits::LARGEST_FUNDS).contains(it)) {
                let [most, odd] = [limits::LARGEST_FUNDS, *odd].map(readable);
                let expected = format!("funded with 0 to {most}, but the one between \"{a}\" and \"{b}\" has {odd}");
                return Err(ScenarioError::Setting { name: "topology.channels", expected });
            }
            balances.0.push(Purse::new([balance_a, balance_b]));
        }
        Ok(Some(Self { network, balances: Some(balances) }))
    }

    /// Channels between these pairs, which the setting `name` lists.
    pub fn network(name: &'static str, names: &[String], pairs: &[[&str; 2]]) -> Result<Network, ScenarioError> {
        if pairs.len() > limits::CHANNELS {
            return Err(ScenarioError::TOO_MANY_CHANNELS);
        }
        let unknown = |party: &str| ScenarioError::UnknownParty { setting: name, party: party.into() };
        let (network, mut seen) = (Network::named(names, pairs.iter().copied()).map_err(unknown)?, HashMap::new());
        for (&[first, second], [a, b]) in network.ends().iter().zip(pairs) {
            let expected = if first == second {
                format!("between two parties, but one is from \"{a}\" to itself")
            } else if seen.insert((first.min(second) as u64) << 32 | first.max(second) as u64, 0u32).is_some() {
                format!("listed once each, but the one between \"{a}\" and \"{b}\" comes twice")
            } else {
                continue;
            };
            return Err(ScenarioError::Setting { name, expected });
        }
        Ok(network)
    }

    /// Why the solvers for trees cannot take it, in words that follow "this scenario has".
    pub fn beyond_trees(&self) -> Option<&'static str> {
        match self.balances {
            Some(_) => Some("given balances"),
            None if self.network.is_tree() => None,
            None if self.network.is_connected(&|_| true) => Some("channels that form loops"),
            None => Some("parties that no channels join"),
        }
    }

    /// It must be one. Without a `root`, that is the first party with the most channels.
    pub fn tree(&self, root: Option<usize>) -> Result<Tree, ScenarioError> {
        let sides = self.network.sides_by_party();
        let root = root.or_else(|| (0..sides.len()).rev().max_by_key(|&party| sides[party].len()));
        Tree::spanning(sides.len(), root.unwrap_or(0), &mut self.network.ends().iter().copied())
    }
}
