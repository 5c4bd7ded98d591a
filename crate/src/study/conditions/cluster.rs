//! A cluster's own payments, and what each of them adds to the two sides of a condition.

use crate::model::tolerance::{CLEAR, DUST};
use crate::model::{Payment, Tree};

/// Stands for any party that is not a member.
pub(super) const OUTSIDE: usize = usize::MAX;

/// An amount between members, who go by their place in the cluster.
pub(super) type Flow = Payment;

pub(super) struct Cluster {
    /// The inner node comes first.
    pub members: Vec<usize>,
    /// The payments with an end in the cluster, in order.
    pub flows: Vec<Flow>,
    /// The index of each in the whole sequence.
    pub positions: Vec<usize>,
}

pub(super) fn is_inside(flow: &Flow) -> bool {
    flow.from != OUTSIDE && flow.to != OUTSIDE
}

/// The clusters of a tree, and how many payments they count. An idle inner node without leaves is in none.
pub(super) fn split(payments: &[Payment], tree: &Tree, shares: Option<&[f64]>) -> (Vec<Cluster>, usize) {
    let mut inner = vec![false; tree.parties()];
    tree.parents().iter().for_each(|&parent| inner[parent] = true);
    let mut clusters = Vec::new();
    // Each party's cluster, and its place there.
    let mut seats = vec![(0, 0); tree.parties()];
    for middle in (0..tree.parties()).filter(|&party| inner[party]) {
        seats[middle].0 = clusters.len();
        clusters.push(Cluster { members: vec![middle], flows: Vec::new(), positions: Vec::new() });
    }
    for leaf in (0..tree.parties()).filter(|&party| !inner[party]) {
        let cluster = seats[tree.parents()[leaf]].0;
        seats[leaf] = (cluster, clusters[cluster].members.len());
        clusters[cluster].members.push(leaf);
    }
    let mut counted = 0;
    for (position, &Payment { from, to, amount, .. }) in payments.iter().enumerate() {
        if shares.is_some_and(|shares| !(CLEAR..=1.0 - CLEAR).contains(&shares[position])) {
            continue;
        }
        counted += 1;
        let mut add = |cluster: usize, from, to| {
            clusters[cluster].flows.push(Flow::new(from, to, amount));
            clusters[cluster].positions.push(position);
        };
        let ((source, payer), (target, payee)) = (seats[from], seats[to]);
        if source == target {
            add(source, payer, payee);
            continue;
        }
        // A middle node's own crossing payments use no channel of its cluster, so the relaxation lets them be.
        if shares.is_none() || !inner[from] {
            add(source, payer, OUTSIDE);
        }
        if shares.is_none() || !inner[to] {
            add(target, OUTSIDE, payee);
        }
    }
    clusters.retain(|cluster| cluster.members.len() > 1 || !cluster.flows.is_empty());
    (clusters, counted)
}

/// The two conditions on subsets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Condition {
    Mixed,
    Balanced,
}

/// The volumes that a condition compares.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Comparison {
    pub volume: f64,
    pub compared_with: f64,
}

/// The volume from a subset to the rest of its cluster, back, and inside the cluster altogether.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cut {
    pub out: f64,
    pub back: f64,
    pub inside: f64,
}

impl Cut {
    pub fn of(flow: &Flow, subset: &[bool]) -> Self {
        if !is_inside(flow) {
            return Self::default();
        }
        let (from, to) = (subset[flow.from], subset[flow.to]);
        let amount_if = |counts: bool| if counts { flow.amount } else { 0.0 };
        Self { out: amount_if(from & !to), back: amount_if(to & !from), inside: flow.amount }
    }
}

impl Condition {
    /// `None` where the condition says nothing about a subset of this size.
    pub fn least_ratio(self, size: usize, members: usize) -> Option<f64> {
        match self {
            Self::Mixed => (size > 0 && 2 * size <= members).then(|| size as f64 / (4 * members) as f64),
            Self::Balanced => (size > 0 && size < members).then_some(1.0 / 3.0),
        }
    }

    pub fn comparison(self, Cut { out, back, inside }: Cut) -> Comparison {
        match self {
            Self::Mixed => Comparison { volume: out + back, compared_with: inside },
            Self::Balanced => Comparison { volume: back, compared_with: out },
        }
    }
}

impl Comparison {
    /// Those of condition 1.
    pub fn closed(flow: &Flow) -> Self {
        let (volume, compared_with) = if is_inside(flow) { (flow.amount, 0.0) } else { (0.0, flow.amount) };
        Self { volume, compared_with }
    }

    pub fn sum(flows: &[Flow], of: impl Fn(&Flow) -> Self) -> Self {
        flows.iter().map(of).fold(Self::default(), |sum, next| Self {
            volume: sum.volume + next.volume,
            compared_with: sum.compared_with + next.compared_with,
        })
    }

    pub fn ratio(self) -> Option<f64> {
        (self.compared_with > 0.0).then(|| self.volume / self.compared_with)
    }

    /// Negative where the condition fails. It is linear, so a window's is the sum of its payments'.
    pub fn surplus(self, least_ratio: f64) -> f64 {
        self.volume - least_ratio * (1.0 - DUST) * self.compared_with
    }
}
