//! What a plan's funding is worth to an operator who does not know the future, and so
//! accepts every payment that fits: first come, first served.

use serde::Serialize;

use super::first_come::played;
use crate::loops::{Candidate, solve_any};
use crate::model::{Cost, Routing, Scenario, ScenarioError, Topology, Tree};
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
    hindsight_of(&prepared, &planned(&prepared)?)
}

pub(crate) fn hindsight_of(prepared: &Prepared, plan: &Candidate) -> Result<Hindsight, ScenarioError> {
    let held_out = (plan.accepted.len() >= 2).then(|| held_out(prepared)).transpose()?;
    Ok(Hindsight { same_traffic: served_in_order(prepared, plan, plan.cost.capacity), held_out })
}

/// On a tree this spares the bounds.
fn planned(prepared: &Prepared) -> Result<Candidate, ScenarioError> {
    if prepared.beyond_trees().is_some() {
        return Ok(solve_any(prepared, &mut |_, _| {})?.candidate);
    }
    let (tree, accepted) = designed(prepared)?;
    let problem = prepared.on(&tree);
    Ok(Candidate::on_tree(&problem, &problem.replay(&accepted), accepted))
}

fn held_out(prepared: &Prepared) -> Result<HeldOut, ScenarioError> {
    let count = prepared.traffic.payments.len();
    let mut settings = Scenario { costs: prepared.costs().into(), ..prepared.settings.clone() };
    if let Some(interest) = prepared.interest() {
        // Each half pays for its own time.
        (settings.costs.capital, settings.costs.interest) = (None, Some(interest));
        settings.costs.interest_over = prepared.interest_over();
    }
    let [past, mut later] = [0..count / 2, count / 2..count]
        .map(|half| Prepared { settings: settings.clone(), traffic: prepared.traffic.slice(half) });
    let plan = planned(&past)?;
    let (funds, foresight) = if prepared.beyond_trees().is_none() {
        let tree = Tree::of(&plan.network)?;
        let future = later.on(&tree);
        let funds = plan.balances.0.iter().zip(future.weights()).map(|(purse, weight)| weight * purse.capacity());
        let accepted = decided(&future, prepared.settings.method, prepared.effort());
        (funds.sum(), Outcome::of(future.replay(&accepted).cost, &accepted))
    } else {
        if later.settings.topology == Topology::Mesh {
            let channels =
                plan.network.ends().iter().map(|ends| ends.map(|party| prepared.traffic.names[party].clone()));
            later.settings.topology = Topology::Channels { channels: channels.map(|[a, b]| (a, b)).collect() };
        }
        let foresight = planned(&later)?;
        (plan.balances.locked(), Outcome::of(foresight.cost, &foresight.accepted))
    };
    Ok(HeldOut {
        from: count / 2,
        first_come: served_in_order(&later, &plan, later.costs().capital * funds),
        foresight,
    })
}

/// `locking` is what the plan's funds cost over these payments' time.
fn served_in_order(prepared: &Prepared, plan: &Candidate, locking: f64) -> Outcome {
    let payments = &prepared.traffic.payments;
    let accepted = played(&plan.network, &plan.balances, payments, Routing::Split).accepted;
    Outcome::of(Cost::new(plan.cost.channels, locking, prepared.costs().lost(payments, &accepted)), &accepted)
}

impl Outcome {
    fn of(cost: Cost, accepted: &[bool]) -> Self {
        Self { cost, rejected: accepted.iter().filter(|&&accepted| !accepted).count() }
    }
}
