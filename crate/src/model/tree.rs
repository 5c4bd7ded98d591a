use petgraph::unionfind::UnionFind;

use super::{Network, Payment, ScenarioError, Side, Topology, limits};

/// A network that joins all its parties without a loop, hung from a root. So a payment has just one route.
///
/// A channel's first end is its lower, and the channels are in the order of those.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tree {
    network: Network,
    root: usize,
    /// The root is its own parent.
    parent: Vec<usize>,
    depth: Vec<usize>,
}

impl Tree {
    pub fn from_parents(parent: Vec<usize>) -> Result<Self, ScenarioError> {
        let parties = parent.len();
        let ends = parent.iter().enumerate().map(|(party, &above)| [party, above]);
        let network = Network::new(parties, ends.filter(|[party, above]| party != above));
        if network.channels().len() != parties.saturating_sub(1) || parent.iter().any(|&above| above >= parties) {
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
        let depth: Vec<usize> = (0..parties).map(depth_of).collect::<Result<_, _>>()?;
        let root = depth.iter().position(|&depth| depth == 0).unwrap_or(0);
        Ok(Self { network, root, parent, depth })
    }

    /// From the [network](Tree::network) of a tree.
    pub fn of(network: &Network) -> Result<Self, ScenarioError> {
        let mut parent: Vec<usize> = (0..network.parties()).collect();
        network.ends().iter().for_each(|&[lower, upper]| parent[lower] = upper);
        Self::from_parents(parent)
    }

    /// Of these channels, each that closes no loop with those before it. Parties who stay apart hang from the root.
    pub fn spanning(
        parties: usize,
        root: usize,
        channels: &mut dyn Iterator<Item = [usize; 2]>,
    ) -> Result<Self, ScenarioError> {
        let (mut joined, to_root) = (UnionFind::<usize>::new(parties), (0..parties).map(|party| [party, root]));
        let network = Network::new(parties, channels.chain(to_root).filter(|&[a, b]| joined.union(a, b)));
        Self::from_parents(network.reach(root, &|_| true).iter().map(|above| above.unwrap_or(root)).collect())
    }

    /// As a scenario gives it. There must be a party.
    pub fn to_topology(&self, names: &[String]) -> Topology {
        let channels = self.ends().iter().map(|&[a, b]| (names[a].clone(), names[b].clone()));
        Topology::Tree { root: names[self.root].clone(), channels: channels.collect() }
    }

    pub fn network(&self) -> &Network {
        &self.network
    }

    pub fn parties(&self) -> usize {
        self.parent.len()
    }

    /// For each channel: a party and its parent.
    pub fn ends(&self) -> &[[usize; 2]] {
        self.network.ends()
    }

    /// `None` where there are no parties.
    pub fn root(&self) -> Option<usize> {
        (self.parties() > 0).then_some(self.root)
    }

    pub fn parents(&self) -> &[usize] {
        &self.parent
    }

    pub fn depth(&self, party: usize) -> usize {
        self.depth[party]
    }

    /// The party, or its ancestor at this depth if it lies deeper.
    pub fn lifted(&self, mut party: usize, depth: usize) -> usize {
        while self.depth[party] > depth {
            party = self.parent[party];
        }
        party
    }

    /// How many channels each party has.
    pub fn degrees(&self) -> Vec<usize> {
        let mut degrees = vec![0; self.parties()];
        self.ends().iter().flatten().for_each(|&party| degrees[party] += 1);
        degrees
    }

    /// The greatest depth of any party.
    pub fn height(&self) -> usize {
        self.depth.iter().copied().max().unwrap_or(0)
    }

    /// The channel from a party, who is not the root, to its parent.
    pub fn channel_above(&self, party: usize) -> usize {
        party - usize::from(party > self.root)
    }

    /// The side from which one party pays another, if they share a channel.
    pub fn side(&self, from: usize, to: usize) -> Option<Side> {
        let hangs = |lower: usize, upper: usize| lower != upper && self.parent.get(lower) == Some(&upper);
        let upward = hangs(from, to).then(|| Side::new(self.channel_above(from), 0));
        upward.or_else(|| hangs(to, from).then(|| Side::new(self.channel_above(to), 1)))
    }

    /// Whether this is a routing node's: a star whose centre only forwards these payments.
    pub fn is_routing_node(&self, payments: &[Payment]) -> bool {
        self.height() == 1
            && !payments.is_empty()
            && payments.iter().all(|payment| payment.from != self.root && payment.to != self.root)
    }

    /// The sides of a payment's route, deepest first. It is quicker than [`Tree::route`].
    pub fn crossed(&self, payment: &Payment) -> impl Iterator<Item = Side> + use<'_> {
        let (mut from, mut to) = (payment.from, payment.to);
        std::iter::from_fn(move || {
            if from == to {
                return None;
            }
            let upward = self.depth[from] >= self.depth[to];
            let end = if upward { &mut from } else { &mut to };
            let lower = std::mem::replace(end, self.parent[*end]);
            Some(Side::new(self.channel_above(lower), usize::from(!upward)))
        })
    }

    /// Writes a payment's route, from payer to payee, over what `route` held.
    pub fn route(&self, payment: &Payment, route: &mut Vec<Side>) {
        route.clear();
        let mut summit = 0;
        for side in self.crossed(payment) {
            route.insert(summit, side);
            summit += 1 - side.end();
        }
    }
}
