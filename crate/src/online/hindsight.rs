//! What a plan's funding is worth to an operator who does not know the future, and so
//! accepts every payment that fits: first come, first served.

use serde::Serialize;

use super::baselines::first_come;
use super::{Funded, Prices, Simulator};
use crate::model::{Cost, Funding, Payment, Problem, Scenario, ScenarioError, Tree};
use crate::prepared::Prepared;
use crate::solve::{decided, designed};

/// The cost of a plan's funding when payments are accepted first come, first served.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hindsight {
    /// On the payments that the plan was made for.
    pub same_traffic: Outcome,
    /// On later payments. It needs at least two.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub held_out: Option<HeldOut>,
}

/// A plan made on the earlier half of the payments, tried on the later half from its opening balances.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HeldOut {
    /// The index of the first later payment.
    pub from: usize,
    /// The later half, first come, first served, on the earlier half's channels and funds.
    pub first_come: Outcome,
    /// The later half on the same channels, funded and decided by the same method with foresight.
    pub foresight: Outcome,
}

/// What some payments came to.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Outcome {
    /// Of the channels, their funds and the rejected payments.
    pub cost: Cost,
    /// How many were rejected.
    pub rejected: usize,
}

/// What a scenario's plan costs an operator who cannot see ahead, and so accepts whatever fits.
pub fn hindsight(scenario: &Scenario) -> Result<Hindsight, ScenarioError> {
    let prepared = Prepared::new(scenario.clone())?;
    let (tree, accepted) = designed(&prepared)?;
    hindsight_of(&prepared, &tree, &accepted)
}

pub(crate) fn hindsight_of(prepared: &Prepared, tree: &Tree, accepted: &[bool]) -> Result<Hindsight, ScenarioError> {
    let problem = prepared.on(tree);
    let held_out = (accepted.len() >= 2).then(|| held_out(prepared)).transpose()?;
    Ok(Hindsight { same_traffic: served_in_order(&problem, &problem.replay(accepted)), held_out })
}

fn held_out(prepared: &Prepared) -> Result<HeldOut, ScenarioError> {
    let count = prepared.traffic.payments.len();
    let mut settings = Scenario { costs: prepared.costs().into(), ..prepared.settings.clone() };
    if let Some(interest) = prepared.interest() {
        // Each half pays for its own time.
        (settings.costs.capital, settings.costs.interest) = (None, Some(interest));
        settings.costs.interest_over = prepared.interest_over();
    }
    let [past, later] = [0..count / 2, count / 2..count]
        .map(|half| Prepared { settings: settings.clone(), traffic: prepared.traffic.slice(half) });
    let (tree, accepted) = designed(&past)?;
    let future = later.on(&tree);
    let funding = past.on(&tree).replay(&accepted);
    let decisions = decided(&future, prepared.settings.method, prepared.effort());
    let rejected = decisions.iter().filter(|&&accepted| !accepted).count();
    Ok(HeldOut {
        from: count / 2,
        first_come: served_in_order(&future, &funding),
        foresight: Outcome { cost: future.replay(&decisions).cost, rejected },
    })
}

fn served_in_order(problem: &Problem, funding: &Funding) -> Outcome {
    let priced = |payment: &Payment| Payment { fee: problem.costs.rejection(payment), ..*payment };
    let funded = Funded { tree: problem.tree.clone(), balances: funding.balances() };
    let mut simulator = Simulator::new(&[], Prices::default(), funded, &[]);
    simulator.play(&problem.payments.iter().map(priced).collect::<Vec<_>>(), first_come);
    let rejected = simulator.recorder.record.accepted.iter().filter(|&&accepted| !accepted).count();
    let locking = problem.costs.capital * problem.weighted_funds(&funding.flows);
    Outcome { cost: Cost::new(funding.cost.channels, locking, simulator.cost().rejection), rejected }
}
