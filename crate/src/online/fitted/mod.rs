//! The default policy. It fits each channel to periods drawn from recent traffic, and keeps a tally of what those
//! fits would have saved on the periods that really followed. While that tally is a loss, it funds nothing.

mod forecast;
mod setup;
mod sizing;
mod trial;
mod tuning;

use forecast::Forecast;
use sizing::{Fit, fit};
use tuning::TUNING;

use super::history::Known;
use super::run::{NumberedPolicy, Outset};
use super::simulator::Room;
use super::{Decision, Funded, Prices, Simulator};
use crate::model::Payment;

pub(super) struct Fitted {
    effort: f64,
    /// The fit for the current period, which is made and judged even while the policy holds back.
    fit: Option<Fit>,
    /// What its fits have saved over opening nothing, with older periods counting less.
    tally: f64,
    holds_back: bool,
}

impl Fitted {
    pub fn new(effort: f64) -> Self {
        Self { effort, fit: None, tally: 0.0, holds_back: false }
    }

    /// With no tally yet: what a fit to the first half of the history saves on the second half.
    fn rehearsal(&self, known: &Known, outset: Outset) -> f64 {
        let half = known.since(known.now / 2.0);
        let prices =
            Prices { channel: known.prices.channel / 2.0, capital: known.prices.capital / 2.0, ..known.prices };
        let moments: Vec<f64> = known.moments[..half].iter().map(|moment| 2.0 * moment).collect();
        let earlier = Known { payments: &known.payments[..half], moments: &moments, prices, ..*known };
        let fit = fit(&Forecast::new(&earlier, outset.tree, self.effort), prices, &outset.left.carried_to(outset.tree));
        tried(&fit, known.names, &known.payments[half..], 1.0).0
    }
}

/// What a fit saves over opening nothing on payments that took `length` periods, and the balances that it leaves.
fn tried(fit: &Fit, names: &[String], payments: &[Payment], length: f64) -> (f64, Funded) {
    let prices = Prices { capital: fit.prices.capital * length, ..fit.prices };
    let mut simulator = Simulator::new(names, prices, fit.funded.clone(), &[]);
    simulator.play(payments, |payment, route| fit.decide(payment, route));
    let fees: f64 = payments.iter().map(|payment| payment.fee).sum();
    (fees - simulator.cost().total - fit.opening, simulator.funded)
}

impl NumberedPolicy for Fitted {
    fn fund(&mut self, known: &Known, outset: Outset) -> Result<Funded, String> {
        let (saved, imagined) = match &self.fit {
            Some(last) => tried(last, known.names, &known.payments[known.last_start..], known.last_length),
            None => (self.rehearsal(known, outset), Funded::default()),
        };
        self.tally = TUNING.memory * self.tally + saved;
        self.holds_back =
            self.tally < -TUNING.patience * known.recent(1.0).iter().map(|payment| payment.fee).sum::<f64>();
        let left = if self.holds_back { &imagined } else { outset.left }.carried_to(outset.tree);
        let fit = self.fit.insert(fit(&Forecast::new(known, outset.tree, self.effort), known.prices, &left));
        Ok(if self.holds_back { Funded::default().carried_to(outset.tree) } else { fit.funded.clone() })
    }

    fn decide(&mut self, payment: &Payment, _: Option<f64>, route: &[Room]) -> Result<Decision, String> {
        Ok(self.fit.as_ref().map_or(Decision::Reject, |fit| fit.decide(payment, route)))
    }

    fn holds_back(&self) -> bool {
        self.holds_back
    }
}
