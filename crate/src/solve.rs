//! From a scenario to its plan.

use crate::model::{Bounds, Method, Network, Plan, Scenario, ScenarioError};
use crate::packed::Packed;
use crate::solution::{Progress, Solution};

/// Plans a scenario.
pub fn solve(scenario: &Scenario) -> Result<Plan, ScenarioError> {
    let packed = Packed::new(scenario.clone())?;
    Ok(solve_packed(&packed, false, &mut |_| {})?.to_plan(&packed))
}

pub(crate) fn solve_packed(
    packed: &Packed,
    _compare: bool,
    _report: &mut dyn FnMut(Progress),
) -> Result<Solution, ScenarioError> {
    let (tree, costs, method) = (crate::topology::tree_for(packed)?, packed.costs(), packed.settings.method);
    let network = Network { payments: &packed.traffic.payments, tree: &tree, costs };
    let accepted = match method {
        Method::AcceptAll | Method::RejectAll => vec![method == Method::AcceptAll; network.payments.len()],
        _ => return Err(ScenarioError::Setting { name: "method", expected: "accept-all or reject-all".into() }),
    };
    let (funding, opening) = (network.replay(&accepted), network.opening_cost());
    let bounds = Bounds { this_topology: opening, any_topology: opening };
    let shares = accepted.iter().map(|&accepted| f64::from(u8::from(accepted))).collect();
    Ok(Solution {
        method,
        costs,
        tree,
        accepted,
        funding,
        shares,
        bounds,
        optimal: false,
        paper: None,
        rivals: Vec::new(),
    })
}
