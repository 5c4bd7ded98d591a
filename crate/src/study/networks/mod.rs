//! What it takes to accept every payment: on any graph, and on the three that the paper compares.

#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::loops::{check_length, least_funds};
use crate::model::tolerance::CLEAR;
use crate::model::{
    Balances, Channel, Cost, CostSettings, Costs, Given, Method, Network, Payment, Problem, Scenario, ScenarioError,
    Topology, Traffic, TrafficBuilder, Transaction, ranked,
};
use crate::prepared::Prepared;
use crate::topology::tree_for;

const MOST_PARTIES: usize = 24;
const MOST_PAYMENTS: usize = 5_000;

/// Channels with opening balances that carry every payment. A payment may split over routes.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FundedNetwork {
    /// Every channel, funded or not. In a graph that is not a tree, neither end is special.
    pub channels: Vec<Channel>,
    /// The sum of all balances.
    pub funds: f64,
    /// No smaller sum carries the payments on these channels.
    pub lower_bound: f64,
    /// Whether `funds` is within a millionth of `lower_bound`. It is not where the work ran out first.
    pub optimal: bool,
    /// Of opening the channels and locking the funds.
    pub cost: Cost,
}

/// Three networks for the same payments, all of which are accepted.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NetworkComparison {
    /// The prices that they were funded under.
    pub costs: Costs,
    /// A channel between every two parties. No network locks less.
    pub complete: FundedNetwork,
    /// It locks at most twice as much.
    pub star: FundedNetwork,
    /// It locks at most four times as much.
    pub double_star: FundedNetwork,
    /// The cost of a channel at which the complete graph and the star cost the same; absent where they are one graph.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub break_even: Option<f64>,
}

/// Funds any channels so that they carry every payment.
///
/// ```
/// use doublestar::{Scenario, Transaction, fund_network};
///
/// let mut scenario = Scenario::default();
/// let triangle = [("a", "b"), ("b", "c"), ("c", "a")];
/// scenario.transactions = triangle.map(|(from, to)| Transaction::new(from, to, 10.0)).into();
/// assert!((fund_network(&scenario, &triangle)?.funds - 20.0).abs() < 1e-6);
/// # Ok::<(), doublestar::ScenarioError>(())
/// ```
pub fn fund_network(scenario: &Scenario, channels: &[(&str, &str)]) -> Result<FundedNetwork, ScenarioError> {
    fund_prepared(&Prepared::new(scenario.clone())?, channels)
}

/// Funds the complete graph, the star and the double star, for at most 24 parties and 5,000 payments.
pub fn compare_networks(scenario: &Scenario) -> Result<NetworkComparison, ScenarioError> {
    compare_prepared(&Prepared::new(scenario.clone())?)
}

pub(crate) fn fund_prepared(prepared: &Prepared, channels: &[(&str, &str)]) -> Result<FundedNetwork, ScenarioError> {
    let Traffic { names, payments, .. } = &prepared.traffic;
    let network = Given::network("channels", names, &channels.iter().map(|&(a, b)| [a, b]).collect::<Vec<_>>())?;
    let groups = network.components(&|_| true);
    if let Some(&Payment { from, to, .. }) = payments.iter().find(|it| groups[it.from] != groups[it.to]) {
        let (from, to) = (&names[from], &names[to]);
        let expected = format!("enough for every payment, but no route leads from \"{from}\" to \"{to}\"");
        return Err(ScenarioError::Setting { name: "channels", expected });
    }
    check_length(&network, payments)?;
    Ok(fund_graph(prepared, &network))
}

pub(crate) fn compare_prepared(prepared: &Prepared) -> Result<NetworkComparison, ScenarioError> {
    check_size(&prepared.traffic)?;
    let parties = prepared.traffic.names.len();
    let every = Network::new(parties, (0..parties).flat_map(|a| (0..a).map(move |b| [a, b])));
    let (costs, complete, star) =
        (prepared.costs(), fund_graph(prepared, &every), fund_tree(prepared, Topology::Star)?);
    let extra = complete.channels.len() - star.channels.len();
    let break_even = (extra > 0).then(|| (star.cost.capacity - complete.cost.capacity).max(0.0) / extra as f64);
    Ok(NetworkComparison { costs, complete, star, double_star: fund_tree(prepared, Topology::DoubleStar)?, break_even })
}

fn check_size(traffic: &Traffic) -> Result<(), ScenarioError> {
    if traffic.names.len() > MOST_PARTIES {
        Err(ScenarioError::TooLarge { what: "parties for the complete graph", limit: MOST_PARTIES })
    } else if traffic.payments.len() > MOST_PAYMENTS {
        Err(ScenarioError::TooLarge { what: "payments for the complete graph", limit: MOST_PAYMENTS })
    } else {
        Ok(())
    }
}

/// It must join the ends of every payment.
fn fund_graph(prepared: &Prepared, network: &Network) -> FundedNetwork {
    let payments = &prepared.traffic.payments;
    let found = least_funds(network, payments, &vec![true; payments.len()]).expect("every payment has a route");
    let (funded, lower_bound) = (priced(prepared, network, &found.balances), found.lower_bound + 0.0);
    FundedNetwork { lower_bound, optimal: funded.funds <= lower_bound * (1.0 + CLEAR), ..funded }
}

/// A tree has one route for each payment, so replay funds it exactly.
fn fund_tree(prepared: &Prepared, topology: Topology) -> Result<FundedNetwork, ScenarioError> {
    let settings = Scenario { topology, method: Method::AcceptAll, ..prepared.settings.clone() };
    let tree = tree_for(&Prepared { settings, traffic: prepared.traffic.clone() })?;
    let payments = &prepared.traffic.payments;
    let funding = Problem::new(payments, &tree, prepared.costs()).replay(&vec![true; payments.len()]);
    Ok(priced(prepared, tree.network(), &funding.balances()))
}

fn priced(prepared: &Prepared, network: &Network, balances: &Balances) -> FundedNetwork {
    let (costs, funds) = (prepared.costs(), balances.locked());
    FundedNetwork {
        channels: balances.named(network, &prepared.traffic.names, |_| true),
        funds,
        lower_bound: funds,
        optimal: true,
        cost: Cost::new(costs.channel * network.ends().len() as f64, costs.capital * funds, 0.0),
    }
}

/// As much of a scenario as fits the limits: the parties with the most payments, and the first payments among them.
pub(crate) fn excerpt(prepared: &Prepared, parties: usize) -> Result<Prepared, ScenarioError> {
    let Traffic { names, payments, .. } = &prepared.traffic;
    let mut idleness = vec![0.0; names.len()];
    payments.iter().flat_map(|payment| [payment.from, payment.to]).for_each(|party| idleness[party] -= 1.0);
    let mut kept = vec![false; names.len()];
    ranked(&idleness).into_iter().take(parties.min(MOST_PARTIES)).for_each(|party| kept[party] = true);
    let mut builder = TrafficBuilder::default();
    for party in (0..names.len()).filter(|&party| kept[party]) {
        builder.party(&names[party])?;
    }
    for payment in payments.iter().filter(|payment| kept[payment.from] && kept[payment.to]).take(MOST_PAYMENTS) {
        builder.pay(&Transaction::new(&names[payment.from], &names[payment.to], payment.amount))?;
    }
    let (traffic, settings) = (builder.finish(), &prepared.settings);
    // The excerpt keeps no fees, and nothing in it is rejected.
    let uniform = Costs { own_fees: false, ..prepared.costs() };
    let settings = Scenario {
        costs: CostSettings { invented: settings.costs.invents(&prepared.traffic), ..uniform.into() },
        centre: settings.centre.clone().filter(|centre| traffic.names.contains(centre)),
        clusters: settings.clusters.filter(|_| traffic.names.len() == names.len()),
        labels: settings.labels.clone(),
        unit: settings.unit.clone(),
        decimals: settings.decimals,
        ..Scenario::default()
    };
    Prepared::from_parts(settings, traffic)
}
