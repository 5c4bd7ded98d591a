//! The simple policies: last period's plan, with a rule that looks only at the payment in hand.

use super::history::Known;
use super::run::{NumberedPolicy, Outset};
use super::simulator::Room;
use super::{Decision, Funded, Prices};
use crate::model::{Payment, Problem};

/// The share of a balance that one payment may take.
pub(crate) const CAP: f64 = 0.8;

pub(super) struct LastPlan(pub fn(&Payment, &[Room]) -> Decision);

impl NumberedPolicy for LastPlan {
    fn fund(&mut self, known: &Known, Outset { tree, .. }: Outset) -> Result<Funded, String> {
        let problem = Problem::new(known.recent(1.0), tree, known.prices.as_costs());
        Ok(Funded { tree: tree.clone(), balances: problem.replay(&crate::solve::draft(&problem)).balances() })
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
    accept_if(route.iter().all(|room| payment.amount <= CAP * room.balance()))
}

/// What moving exactly what a payment lacks would cost, if that can be done and is needed.
pub(super) fn least_refill(prices: &Prices, payment: &Payment, route: &[Room]) -> Option<(Decision, f64)> {
    let lacking: Vec<f64> = route.iter().map(|room| room.lacks(payment.amount)).collect();
    let costs = lacking.iter().filter(|&&lack| lack > 0.0).map(|&lack| prices.refill(lack));
    let cost = costs.reduce(|sum, cost| Some(sum? + cost?))??;
    route.iter().all(|room| room.purse.can_hold(payment.amount)).then_some((Decision::Refill(lacking), cost))
}
