//! What a plan on loops is asked to do: its network, its limits, and the payments that are worth a thought.

use crate::generate::generate_network;
use crate::model::{
    Balances, Carrier, Costs, Given, Method, Network, Payment, Purse, Router, ScenarioError, Topology, limits,
    sorted_by,
};
use crate::prepared::Prepared;

/// The length of the routes is judged from so many payments.
const SAMPLE: usize = 100;

/// The channels that a scenario lists or generates.
pub(crate) fn given_network(prepared: &Prepared) -> Option<Given> {
    match &prepared.settings.topology {
        Topology::Generated(generator) => Some(generate_network(generator, prepared.traffic.names.len())),
        _ => prepared.listed(),
    }
}

/// If given channels form a tree, turns each so that its first end is its lower, and gives the root.
pub(crate) fn rooted(prepared: &Prepared, network: &mut Network, balances: &mut Balances) -> Option<usize> {
    let given = Given { network: network.clone(), balances: None };
    let is_tree = prepared.settings.topology != Topology::Mesh && network.is_tree();
    let tree = is_tree.then(|| given.tree(prepared.root().ok()?).ok()).flatten()?;
    let turned = |(&[a, b], purse): (&[usize; 2], &Purse)| match tree.parents()[a] == b {
        true => ([a, b], *purse),
        false => ([b, a], Purse::new([purse.holds(1), purse.holds(0)])),
    };
    let (ends, purses): (Vec<_>, _) = network.ends().iter().zip(&balances.0).map(turned).unzip();
    (*network, *balances) = (Network::new(network.parties(), ends), Balances(purses));
    tree.root()
}

/// Refuses what only the methods for trees can do.
pub(super) fn check_settings(prepared: &Prepared) -> Result<(), ScenarioError> {
    if prepared.settings.method == Method::Paper {
        prepared.require_tree("method paper")?;
    }
    prepared.require_one_price()
}

/// Refuses payments whose shortest routes are too long in all.
pub(crate) fn check_length(network: &Network, payments: &[Payment]) -> Result<(), ScenarioError> {
    let (mut router, stride) = (Router::new(network), payments.len().div_ceil(SAMPLE).max(1));
    let hops = |payment: &Payment| router.route(payment.from, payment.to, |_| true).map_or(0, <[_]>::len) as f64;
    let hops = stride as f64 * payments.iter().step_by(stride).map(hops).sum::<f64>();
    if hops > limits::CROSSINGS as f64 {
        return Err(ScenarioError::TOO_MANY_CROSSINGS);
    }
    let looked_at = stride as u64 * router.work;
    let what = "millions of channels to search in finding its routes";
    if looked_at > limits::SEARCHED_MILLIONS as u64 * 1_000_000 {
        return Err(ScenarioError::TooLarge { what, limit: limits::SEARCHED_MILLIONS });
    }
    Ok(())
}

/// For each payment, whether the network could ever carry it.
pub(super) fn possible(Given { network, balances }: &Given, payments: &[Payment]) -> Vec<bool> {
    let Some(balances) = balances else {
        let groups = network.components(&|_| true);
        return payments.iter().map(|payment| groups[payment.from] == groups[payment.to]).collect();
    };
    let mut carrier = Carrier::new(network, balances.0.iter().map(|purse| Purse::new([purse.capacity(); 2])).collect());
    payments.iter().map(|payment| (carrier.pay_anyhow(payment), carrier.undo()).0).collect()
}

/// The largest amount that a best plan can accept where funds are chosen. Accepting one locks at least its amount,
/// which must cost no more than rejecting it and all that are smaller.
pub(super) fn largest_worthwhile(payments: &[Payment], costs: Costs) -> f64 {
    let (mut fees, mut largest) = (0.0, 0.0);
    for payment in sorted_by(payments.to_vec(), |payment| payment.amount) {
        fees += costs.rejection(&payment);
        largest = if costs.capital * payment.amount <= fees { payment.amount } else { largest };
    }
    largest
}
