//! Which of the paper's guarantees covers a scenario, and how its method really does there.

use serde::Serialize;

use super::{Conditions, Verdict};
use crate::model::{Method, Scenario, ScenarioError, Tree};
use crate::prepared::Prepared;
use crate::solution::Solution;
use crate::solve::solve_prepared;
use crate::topology::tree_for;

/// Which payments the clustering conditions count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Counted {
    /// Every payment, as the conditions are stated.
    #[default]
    All,
    /// The paper's relaxations: only payments that its LP accepts in part, and for each cluster, none between its
    /// middle node and another cluster.
    PartlyAccepted,
}

/// What the paper proves about its method on a scenario's tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Guarantee {
    /// O(p): the tree is a star, which needs no conditions.
    Linear,
    /// O(√p): a double star that meets the conditions, with at most ⌈√p⌉ clusters of at most ⌈√p⌉ parties.
    SquareRoot,
    /// O(max(m, k)): a double star that meets the conditions, with m clusters of up to k parties.
    Clustered,
    /// A double star on which no violation was found, though not every subset was checked.
    Unconfirmed,
    /// None: a double star on which a condition fails.
    Unmet,
    /// None: the tree is deeper than a double star, and the paper does not state the conditions for that.
    TooDeep,
    /// None: the payments have their own fees, and the paper's proofs need one rate and one base fee for all.
    OwnFees,
}

/// How the paper's method does on the scenario. A ratio is absent where it would divide by zero.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Ratios {
    /// The funds it provisions, top-up included, over those of the paper's LP.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capacity: Option<f64>,
    /// The most that this may be on a star: 1 + (p − 1)√3.
    pub capacity_on_a_star: f64,
    /// Its rejection cost over that of the paper's LP.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rejection: Option<f64>,
    /// The most that this may be on a star: 1 + √3.
    pub rejection_on_a_star: f64,
    /// Its total cost with the funds it provisions, over the lower bound for any network.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub provisioned: Option<f64>,
    /// The same with only the funds that its decisions need.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replayed: Option<f64>,
}

/// The paper's analysis of one scenario.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GuaranteeReport {
    /// What applies.
    pub guarantee: Guarantee,
    /// The paper's p.
    pub parties: usize,
    /// Which payments the conditions counted.
    pub counted: Counted,
    /// The clustering conditions, cluster by cluster.
    pub conditions: Conditions,
    /// What was seen.
    pub ratios: Ratios,
}

/// Checks the clustering conditions on a scenario's tree, and runs the paper's method there whatever its `method`.
pub fn check_guarantee(scenario: &Scenario, counted: Counted) -> Result<GuaranteeReport, ScenarioError> {
    assess(Prepared::new(scenario.clone())?, None, counted, &mut |_, _| {})
}

/// Takes the tree if it is known already. Reports the share of the work that is done and, if the conditions do not
/// wait for the LP, first a report without ratios.
pub(crate) fn assess(
    mut prepared: Prepared,
    tree: Option<Tree>,
    counted: Counted,
    report: &mut dyn FnMut(f64, Option<&GuaranteeReport>),
) -> Result<GuaranteeReport, ScenarioError> {
    prepared.require_tree("the paper's guarantee")?;
    let tree = tree.map_or_else(|| tree_for(&prepared), Ok)?;
    if tree.parties() > 0 {
        prepared.settings.topology = tree.to_topology(&prepared.traffic.names);
    }
    // The paper opens every channel, and has one price of capital for all.
    prepared.settings.costs.interest_over = None;
    (prepared.settings.method, prepared.settings.connected) = (Method::Paper, Some(true));
    let own_fees = prepared.costs().own_fees;
    let check = |shares: Option<&[f64]>| {
        let conditions = Conditions::check(&prepared.traffic, &tree, shares);
        let guarantee = if own_fees { Guarantee::OwnFees } else { Guarantee::of(&tree, &conditions) };
        GuaranteeReport { guarantee, parties: tree.parties(), counted, conditions, ratios: Ratios::unseen(&tree) }
    };
    let early = (counted == Counted::All).then(|| check(None));
    report(0.0, early.as_ref());
    let solution = solve_prepared(&prepared, false, &mut |progress| report(progress.fraction, None))?;
    Ok(GuaranteeReport { ratios: Ratios::of(&solution), ..early.unwrap_or_else(|| check(Some(&solution.shares))) })
}

impl Guarantee {
    pub(super) fn of(tree: &Tree, Conditions { verdict, clusters, .. }: &Conditions) -> Self {
        let widest = clusters.iter().map(|cluster| cluster.size).fold(clusters.len(), usize::max);
        match (tree.height(), verdict) {
            (0 | 1, _) => Self::Linear,
            (3.., _) => Self::TooDeep,
            (_, Verdict::Fails) => Self::Unmet,
            (_, Verdict::NoViolationFound) => Self::Unconfirmed,
            _ if widest as f64 <= (tree.parties() as f64).sqrt().ceil() => Self::SquareRoot,
            _ => Self::Clustered,
        }
    }
}

impl Ratios {
    fn unseen(tree: &Tree) -> Self {
        Self {
            capacity: None,
            capacity_on_a_star: 1.0 + tree.ends().len() as f64 * 3.0_f64.sqrt(),
            rejection: None,
            rejection_on_a_star: 1.0 + 3.0_f64.sqrt(),
            provisioned: None,
            replayed: None,
        }
    }

    fn of(solution: &Solution) -> Self {
        let (paper, cost) = (solution.paper.expect("the method is the paper's"), solution.funding.cost);
        let ratio = |over: f64, under: f64| (under > 0.0).then(|| over / under);
        let (funds, bound) = (paper.provisioned + paper.top_up, solution.bounds.any_topology);
        Self {
            capacity: ratio(funds, paper.lp_capacity),
            rejection: ratio(cost.rejection, paper.lp_rejection),
            provisioned: ratio(cost.channels + funds + cost.rejection, bound),
            replayed: ratio(cost.total, bound),
            ..Self::unseen(&solution.tree)
        }
    }
}
