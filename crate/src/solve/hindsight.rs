//! What a plan's funding is worth to an operator who does not know the future, and so
//! accepts every payment that fits: first come, first served.

use serde::Serialize;

use super::planner::Planner;
use super::reporter::Reporter;
use crate::model::{Cost, Funding, Network, RunningSum, Scenario, ScenarioError, Tree};
use crate::prepared::Prepared;
use crate::solution::Progress;

/// A payment fits if it overdraws by less than this share of the capacity, which is rounding error.
const ROUNDING: f64 = 1e-12;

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
    let (planner, accepted) = super::design(&prepared, &mut Reporter::new(&mut |_| {}))?;
    hindsight_of(&prepared, &planner.tree, &accepted)
}

pub(crate) fn hindsight_of(prepared: &Prepared, tree: &Tree, accepted: &[bool]) -> Result<Hindsight, ScenarioError> {
    let network = prepared.on(tree);
    let held_out = (accepted.len() >= 2).then(|| held_out(prepared)).transpose()?;
    Ok(Hindsight { same_traffic: first_come(&network, &network.replay(accepted)), held_out })
}

fn held_out(prepared: &Prepared) -> Result<HeldOut, ScenarioError> {
    let count = prepared.traffic.payments.len();
    let mut settings = Scenario { costs: prepared.costs().into(), ..prepared.settings.clone() };
    if let Some(interest) = prepared.interest() {
        // Each half pays for its own time.
        (settings.costs.capital, settings.costs.interest) = (None, Some(interest));
    }
    let [past, later] = [0..count / 2, count / 2..count]
        .map(|half| Prepared { settings: settings.clone(), traffic: prepared.traffic.slice(half) });
    let mut unheard = |_: Progress| {};
    let mut reporter = Reporter::new(&mut unheard);
    let (planner, accepted) = super::design(&past, &mut reporter)?;
    let funding = Network { costs: later.costs(), ..planner.network() }.replay(&accepted);
    let mut future = Planner::new(&later.traffic.payments, planner.tree, later.costs(), prepared.effort());
    let method = prepared.settings.method;
    let decisions = future.decide(method, &mut reporter);
    let foresight = future.rival(method, &decisions);
    Ok(HeldOut {
        from: count / 2,
        first_come: first_come(&future.network(), &funding),
        foresight: Outcome { cost: foresight.cost, rejected: foresight.rejected },
    })
}

fn first_come(network: &Network, funding: &Funding) -> Outcome {
    let mut flows: Vec<RunningSum> = funding.flows.iter().map(|&running| RunningSum { sum: 0.0, ..running }).collect();
    let (mut rejection, mut rejected) = (0.0, 0);
    for payment in network.payments {
        let fits = network.tree.route(payment).all(|directed| {
            let running = flows[directed.channel];
            let room = if directed.upward { running.high - running.sum } else { running.sum - running.low };
            payment.amount <= room + ROUNDING * running.range()
        });
        if fits {
            network
                .tree
                .route(payment)
                .for_each(|directed| flows[directed.channel].sum += directed.signed(payment.amount));
        } else {
            rejection += network.costs.rejection(payment);
            rejected += 1;
        }
    }
    Outcome { cost: Cost::new(funding.cost.channels, funding.cost.capacity, rejection), rejected }
}
