//! A plan in the solvers' own terms, and the progress of the work towards one.

use serde::Serialize;

use crate::model::{Bounds, Channel, Cost, Costs, Funding, Method, Network, PaperFacts, Plan, Tree};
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
    /// Every method on the same tree, if a comparison was asked for.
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

impl Rival {
    pub const ORDER: [Method; 5] = [Method::Exact, Method::Best, Method::Paper, Method::AcceptAll, Method::RejectAll];

    pub fn place(method: Method) -> usize {
        Self::ORDER.iter().take_while(|&&other| other != method).count()
    }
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
    pub fn network<'a>(&'a self, prepared: &'a Prepared) -> Network<'a> {
        Network { use_times: prepared.use_times(), ..Network::new(&prepared.traffic.payments, &self.tree, self.costs) }
    }

    pub fn to_plan(&self, prepared: &Prepared) -> Plan {
        let channel = |party: usize| Channel {
            a: prepared.traffic.names[party].clone(),
            b: prepared.traffic.names[self.tree.parents()[party]].clone(),
            balance_a: self.funding.flows[party].high,
            balance_b: self.funding.flows[party].low.abs(),
        };
        let network = self.network(prepared);
        let opened = self.tree.channels().filter(|&channel| network.opens(self.funding.flows[channel]));
        Plan { channels: opened.map(channel).collect(), accepted: self.accepted.clone(), ..self.summary(prepared) }
    }

    /// The plan without its channels and decisions, whose lists can be long.
    pub fn summary(&self, prepared: &Prepared) -> Plan {
        Plan {
            method: self.method,
            costs: self.costs,
            costs_chosen: prepared.settings.costs.invents(&prepared.traffic),
            own_fees: self.costs.own_fees,
            interest: prepared.interest(),
            interest_over: prepared.interest_over(),
            connected: !self.costs.optional_channels,
            channels: Vec::new(),
            accepted: Vec::new(),
            cost: self.funding.cost,
            bounds: self.bounds,
            optimal: self.optimal,
            blurred: self.blurred,
            paper: self.paper,
        }
    }
}
