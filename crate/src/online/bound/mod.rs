//! A proven lower bound on any run, even one with foresight.
//!
//! Balances are let start each period anywhere for free, so that each period is bounded alone. There, every payment
//! gets a charge such that no set of payments is charged more than carrying it must cost. Each payment then costs at
//! least the lesser of its charge and its fee. What is left of the fees pays towards opening each channel once.

mod charges;
mod swings;

use super::History;
use super::trees::with_newcomers;
use crate::model::{Costs, Lanes, Problem, Routes, ScenarioError, Tree, greater, lesser};
use crate::online::Prices;

pub(crate) struct PeriodBound {
    /// On this period, leaving out the price of channels.
    pub alone: f64,
    /// On all periods up to this one's end.
    pub so_far: f64,
}

/// One for each period that is played. It holds on the scenario's own tree if it has one, and else on any network.
pub(crate) fn bounds(history: &History, progress: &mut dyn FnMut(f64)) -> Result<Vec<PeriodBound>, ScenarioError> {
    let (mut bounder, mut bounds) = (Bounder::default(), Vec::new());
    for period in history.periods() {
        let (tree, prices) = (with_newcomers(history, period, &Tree::default())?, history.prices(period));
        let problem = Problem::new(&history.traffic.payments[history.payments(period)], &tree, prices.as_costs());
        bounds.push(bounder.add(&problem, &prices, history.given.is_some()));
        progress(period as f64 / history.periods().len() as f64);
    }
    Ok(bounds)
}

#[derive(Default)]
pub(super) struct Bounder {
    /// For each lane, how much of the price of opening it no payment has been charged yet.
    unpaid: Vec<f64>,
    so_far: f64,
}

impl Bounder {
    /// Bounds the next period: on the network's tree, or else on any.
    pub fn add(&mut self, problem: &Problem, prices: &Prices, on_its_tree: bool) -> PeriodBound {
        let problem = Problem { costs: Costs { channel: 0.0, ..problem.costs }, ..*problem };
        // A party's lane stands for all its channels, and each channel has two parties to share its costs.
        let (lanes, share) = if on_its_tree {
            (Lanes::of_tree(&problem), 1.0)
        } else {
            (Lanes::of_parties(problem.priced(), problem.tree.parties()), 0.5)
        };
        let (alone, charges) = charges::best(&lanes, prices.refill_rate.map(|rate| share * rate));
        let alone = greater(alone, 0.0);

        self.unpaid.resize(lanes.count(), share * prices.channel);
        let routes = Routes::new(&lanes);
        for (payment, (charge, fee)) in charges.iter().zip(&lanes.rejections).enumerate() {
            let unpaid: f64 = routes.of(payment).iter().map(|place| self.unpaid[place.lane()]).sum();
            let paid = lesser(fee - charge, unpaid);
            if paid > 0.0 {
                routes.of(payment).iter().for_each(|place| self.unpaid[place.lane()] *= 1.0 - paid / unpaid);
                self.so_far += paid;
            }
        }
        self.so_far += alone;
        PeriodBound { alone: alone + 0.0, so_far: self.so_far }
    }
}
