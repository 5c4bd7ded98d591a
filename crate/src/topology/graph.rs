//! An undirected weighted graph in flat arrays, for clustering.

pub(crate) struct Graph {
    starts: Vec<usize>,
    targets: Vec<u32>,
    weights: Vec<f64>,
    /// Each node's total weight, counting a loop twice.
    pub degrees: Vec<f64>,
}

impl Graph {
    /// Takes each edge once, in either direction. Edges may repeat and loop.
    pub fn new(nodes: usize, edges: impl Iterator<Item = (usize, usize, f64)> + Clone) -> Self {
        let mut starts = vec![0; nodes + 1];
        let mut degrees = vec![0.0; nodes];
        for (a, b, weight) in edges.clone() {
            for end in [a, b] {
                degrees[end] += weight;
                starts[end + 1] += usize::from(a != b);
            }
        }
        for node in 0..nodes {
            starts[node + 1] += starts[node];
        }
        let (mut targets, mut weights) = (vec![0; starts[nodes]], vec![0.0; starts[nodes]]);
        let mut free = starts.clone();
        for (a, b, weight) in edges.filter(|&(a, b, _)| a != b) {
            for (end, other) in [(a, b), (b, a)] {
                (targets[free[end]], weights[free[end]]) = (other as u32, weight);
                free[end] += 1;
            }
        }
        Self { starts, targets, weights, degrees }
    }

    pub fn nodes(&self) -> usize {
        self.degrees.len()
    }

    /// Loops are left out; a repeated edge comes once for each time it was given.
    pub fn neighbours(&self, node: usize) -> impl Iterator<Item = (usize, f64)> + '_ {
        let running = self.starts[node]..self.starts[node + 1];
        self.targets[running.clone()].iter().map(|&target| target as usize).zip(self.weights[running].iter().copied())
    }

    /// One node for each cluster, with the weights between clusters summed.
    pub fn contract(&self, clustering: &Clustering) -> Self {
        let mut tally = Tally::new(clustering.count);
        let mut coarse = Self { starts: vec![0], targets: Vec::new(), weights: Vec::new(), degrees: Vec::new() };
        for (cluster, members) in clustering.members().iter().enumerate() {
            for (other, weight) in members.iter().flat_map(|&member| self.neighbours(member)) {
                tally.add(clustering.of[other], weight);
            }
            for (other, weight) in tally.drain().filter(|&(other, _)| other != cluster) {
                coarse.targets.push(other as u32);
                coarse.weights.push(weight);
            }
            coarse.starts.push(coarse.targets.len());
            coarse.degrees.push(members.iter().map(|&member| self.degrees[member]).sum());
        }
        coarse
    }
}

/// A partition of nodes, with clusters numbered in order of their first member.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Clustering {
    pub of: Vec<usize>,
    pub count: usize,
}

impl Clustering {
    /// Labels must be below the number of nodes.
    pub fn from_labels(mut labels: Vec<usize>) -> Self {
        let mut numbers = vec![None; labels.len()];
        let mut count = 0;
        for label in &mut labels {
            *label = *numbers[*label].get_or_insert_with(|| {
                count += 1;
                count - 1
            });
        }
        Self { of: labels, count }
    }

    /// Merges clusters as `coarser`, a clustering of the clusters, says.
    pub fn then(&self, coarser: &Self) -> Self {
        Self { of: self.of.iter().map(|&cluster| coarser.of[cluster]).collect(), count: coarser.count }
    }

    pub fn members(&self) -> Vec<Vec<usize>> {
        let mut members = vec![Vec::new(); self.count];
        for (node, &cluster) in self.of.iter().enumerate() {
            members[cluster].push(node);
        }
        members
    }
}

/// Sums positive weights by key, and is emptied in time proportional to the keys used.
pub(crate) struct Tally {
    sums: Vec<f64>,
    used: Vec<usize>,
}

impl Tally {
    pub fn new(keys: usize) -> Self {
        Self { sums: vec![0.0; keys], used: Vec::new() }
    }

    pub fn add(&mut self, key: usize, weight: f64) {
        if self.sums[key] == 0.0 && weight > 0.0 {
            self.used.push(key);
        }
        self.sums[key] += weight;
    }

    pub fn get(&self, key: usize) -> f64 {
        self.sums[key]
    }

    /// Must be run to its end.
    pub fn drain(&mut self) -> impl Iterator<Item = (usize, f64)> + '_ {
        self.used.drain(..).map(|key| (key, std::mem::take(&mut self.sums[key])))
    }
}
