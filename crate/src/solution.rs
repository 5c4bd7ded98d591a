//! A plan in the solvers' own terms, and the progress of the work towards one.

use serde::Serialize;

use crate::model::{Bounds, Cost, Costs, Funding, Method, PaperFacts, Plan, Problem, Tree};
use crate::prepared::Prepared;

#[derive(Clone, Debug)]
pub(crate) struct Solution {
    pub method: Method,
    pub costs: Costs,
    pub tree: Tree,
    pub accepted: Vec<bool>,
    pub funding: Funding,
    /// The accepted share of each payment in the paper's LP for method `paper`, else in the relaxation.
    pub shares: Vec<f64>,
    pub bounds: Bounds,
    pub optimal: bool,
    pub blurred: bool,
    pub paper: Option<PaperFacts>,
    /// If a comparison was asked for: its own method, and then the others on the same tree.
    pub rivals: Vec<Rival>,
}

/// How one method does on the solution's tree.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Rival {
    pub method: Method,
    pub cost: Cost,
    pub rejected: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub paper: Option<PaperFacts>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Stage {
    Topology,
    Bounds,
    Deciding,
    Comparing,
}

pub(crate) struct Progress<'a> {
    pub stage: Stage,
    /// Of the whole solve, from 0 to 1.
    pub fraction: f64,
    /// A valid plan, cheaper or better bounded than the last one reported.
    pub solution: Option<&'a Solution>,
}

impl Solution {
    pub fn problem<'a>(&'a self, prepared: &'a Prepared) -> Problem<'a> {
        Problem { use_times: prepared.use_times(), ..Problem::new(&prepared.traffic.payments, &self.tree, self.costs) }
    }

    /// The plan without its channels and decisions, whose lists can be long.
    pub fn summary(&self, prepared: &Prepared) -> Plan {
        let Self { method, bounds, optimal, blurred, paper, .. } = *self;
        Plan { method, bounds, optimal, blurred, paper, ..unproven(prepared, self.costs, self.funding.cost) }
    }
}

/// The summary of a plan of which nothing is proven.
pub(crate) fn unproven(prepared: &Prepared, costs: Costs, cost: Cost) -> Plan {
    Plan {
        method: prepared.settings.method,
        costs,
        costs_chosen: prepared.settings.costs.invents(&prepared.traffic),
        own_fees: costs.own_fees,
        interest: prepared.interest(),
        interest_over: prepared.interest_over(),
        connected: !costs.optional_channels,
        channels: Vec::new(),
        accepted: Vec::new(),
        cost,
        bounds: Bounds { this_topology: 0.0, any_topology: 0.0 },
        optimal: false,
        blurred: false,
        paper: None,
    }
}
