//! The simple policies: last period's plan, with a rule that looks only at the payment in hand.

use super::balances::Room;
use super::history::Known;
use super::run::{Operator, Outset};
use super::{Balances, Decision, Prices};
use crate::model::{Network, Payment};

/// The share of a balance that one payment may take.
pub(crate) const CAP: f64 = 0.8;

pub(super) struct LastPlan(pub fn(&Payment, &[Room]) -> Decision);

impl Operator for LastPlan {
    fn fund(&mut self, known: &Known, Outset { tree, .. }: Outset) -> Result<Balances, String> {
        let network = Network::new(known.recent(1.0), tree, known.prices.as_costs());
        Ok(Balances::of_plan(tree, &network.replay(&crate::solve::draft(&network))))
    }

    fn decide(&mut self, payment: &Payment, _: Option<f64>, route: &[Room]) -> Result<Decision, String> {
        Ok(self.0(payment, route))
    }
}

fn accept_if(holds: bool) -> Decision {
    if holds { Decision::Accept } else { Decision::Reject }
}

/// First come, first served.
pub(super) fn first_come(payment: &Payment, route: &[Room]) -> Decision {
    accept_if(route.iter().all(|room| room.lacks(payment.amount) == 0.0))
}

pub(super) fn capped(payment: &Payment, route: &[Room]) -> Decision {
    accept_if(route.iter().all(|room| payment.amount <= CAP * room.balance))
}

/// What moving exactly what a payment lacks would cost, if that can be done and is needed.
pub(super) fn least_refill(prices: &Prices, payment: &Payment, route: &[Room]) -> Option<(Decision, f64)> {
    let lacking: Vec<f64> = route.iter().map(|room| room.lacks(payment.amount)).collect();
    let costs = lacking.iter().filter(|&&lack| lack > 0.0).map(|&lack| prices.refill(lack));
    let cost = costs.reduce(|sum, cost| Some(sum? + cost?))??;
    route.iter().all(|room| room.can_hold(payment.amount)).then_some((Decision::Refill(lacking), cost))
}
