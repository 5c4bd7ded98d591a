use std::collections::HashMap;

use super::{Payment, ScenarioError, limits};

/// A rooted tree over the parties. A channel goes by the party at its lower end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tree {
    /// The root is its own parent.
    parent: Vec<usize>,
    depth: Vec<usize>,
}

/// A channel, and the way in which a route runs over it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DirectedChannel {
    pub channel: usize,
    /// Towards the root.
    pub upward: bool,
}

impl DirectedChannel {
    pub fn signed(self, amount: f64) -> f64 {
        if self.upward { amount } else { -amount }
    }
}

impl Tree {
    pub fn from_parents(parent: Vec<usize>) -> Result<Self, ScenarioError> {
        let roots = parent.iter().enumerate().filter(|&(party, &above)| party == above).count();
        if roots != parent.len().min(1) || parent.iter().any(|&above| above >= parent.len()) {
            return Err(ScenarioError::NotATree("it needs exactly one root".into()));
        }
        let depth_of = |party: usize| {
            std::iter::successors(Some(party), |&below| Some(parent[below]))
                .take(limits::TREE_DEPTH + 1)
                .position(|ancestor| parent[ancestor] == ancestor)
                .ok_or(ScenarioError::TooLarge {
                    what: "channels between the root and a party",
                    limit: limits::TREE_DEPTH,
                })
        };
        let depth = (0..parent.len()).map(depth_of).collect::<Result<_, _>>()?;
        Ok(Self { parent, depth })
    }

    pub fn from_channels(names: &[String], root: &str, channels: &[(String, String)]) -> Result<Self, ScenarioError> {
        let numbers: HashMap<&str, usize> = names.iter().map(String::as_str).zip(0..).collect();
        let number = |name: &str| {
            numbers
                .get(name)
                .copied()
                .ok_or_else(|| ScenarioError::UnknownParty { setting: "topology", party: name.into() })
        };
        let mut neighbours = vec![Vec::new(); names.len()];
        for (index, (a, b)) in channels.iter().enumerate() {
            let (a, b) = (number(a)?, number(b)?);
            neighbours[a].push((b, index));
            neighbours[b].push((a, index));
        }
        let mut parent = vec![None; names.len()];
        let start = number(root)?;
        parent[start] = Some(start);
        let mut waiting = vec![(start, usize::MAX)];
        while let Some((party, came_by)) = waiting.pop() {
            for &(other, index) in neighbours[party].iter().filter(|&&(_, index)| index != came_by) {
                if parent[other].replace(party).is_some() {
                    let (a, b) = &channels[index];
                    return Err(ScenarioError::NotATree(format!(
                        "the channel between \"{a}\" and \"{b}\" is on a cycle"
                    )));
                }
                waiting.push((other, index));
            }
        }
        let reached = |(above, name): (Option<usize>, &String)| {
            above.ok_or_else(|| {
                ScenarioError::NotATree(format!("no channels connect \"{name}\" to the root \"{root}\""))
            })
        };
        Self::from_parents(parent.into_iter().zip(names).map(reached).collect::<Result<_, _>>()?)
    }

    pub fn parties(&self) -> usize {
        self.parent.len()
    }

    /// `None` where there are no parties.
    pub fn root(&self) -> Option<usize> {
        self.depth.iter().position(|&depth| depth == 0)
    }

    pub fn parents(&self) -> &[usize] {
        &self.parent
    }

    pub fn depth(&self, party: usize) -> usize {
        self.depth[party]
    }

    pub fn channels(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.parties()).filter(|&party| self.depth[party] > 0)
    }

    /// Whether this is a routing node's: a star whose centre only forwards these payments.
    pub fn is_routing_node(&self, payments: &[Payment]) -> bool {
        let is_leaf = |party: usize| self.depth[party] == 1;
        !payments.is_empty()
            && self.channels().all(is_leaf)
            && payments.iter().all(|payment| is_leaf(payment.from) && is_leaf(payment.to))
    }

    /// The party that a directed channel leaves, and the one that it reaches.
    pub fn parties_of(&self, DirectedChannel { channel, upward }: DirectedChannel) -> (usize, usize) {
        if upward { (channel, self.parent[channel]) } else { (self.parent[channel], channel) }
    }

    /// The channels that a payment crosses, deepest first.
    pub fn route(&self, payment: &Payment) -> impl Iterator<Item = DirectedChannel> + use<'_> {
        let (mut from, mut to) = (payment.from, payment.to);
        std::iter::from_fn(move || {
            if from == to {
                return None;
            }
            let upward = self.depth[from] >= self.depth[to];
            let end = if upward { &mut from } else { &mut to };
            let channel = std::mem::replace(end, self.parent[*end]);
            Some(DirectedChannel { channel, upward })
        })
    }
}
