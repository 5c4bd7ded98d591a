//! The bound for a plan's own channels: the relaxation, and then depth-first branch and bound on it.
//!
//! The number of branches can be exponential. A budget caps it, and the bound is then that of the cheapest one left.

use super::candidate::Demand;
use super::relaxation::{Program, Relaxation};
use super::simplex::Halt;
use crate::model::tolerance::{CLEAR, PRECISION};
use crate::model::{Balances, Network};

/// Past so many variables the simplex table is too large to try, and past the second number too large to branch on.
const MOST_VARIABLES: (usize, usize) = (4000, 600);

pub(super) struct Prover<'a> {
    relaxation: Relaxation<'a>,
    root: Program,
    is_solved: bool,
    /// Like all costs here, it leaves out what every plan on these channels pays.
    pub bound: f64,
}

/// Takes decisions and which channels are open, and returns the least cost of any plan that it has yet been shown.
pub(super) type Judge<'a> = &'a mut dyn FnMut(Vec<bool>, Vec<bool>) -> f64;

impl<'a> Prover<'a> {
    /// Solves the relaxation as far as the work allows, unless it is too large.
    pub fn new(network: &'a Network, balances: Option<&Balances>, demand: Demand, work: u64) -> Option<Self> {
        let funds = if balances.is_some() { 0 } else { 2 * network.ends().len() };
        let mut relaxation =
            (funds + demand.payments.len() <= MOST_VARIABLES.0).then(|| Relaxation::new(network, balances, demand))?;
        let mut root = relaxation.program();
        let is_solved = relaxation.solve(&mut root, f64::INFINITY, work).is_ok();
        Some(Self { bound: relaxation.bound(&root), relaxation, root, is_solved })
    }

    /// The relaxation's shares, rounded, if it was solved.
    pub fn rounded(&self) -> Option<Vec<bool>> {
        self.is_solved.then(|| self.choices(&self.root).0)
    }

    /// Raises the bound towards the `cost` of the best plan known, and shows the judge any that may be better.
    /// Where amounts lie too far apart, a branch could be taken for infeasible when it is not, so there are none.
    pub fn branch(&mut self, mut cost: f64, work: u64, judge: Judge) {
        let is_clear = self.relaxation.payments.iter().all(|payment| payment.amount >= CLEAR);
        if !self.is_solved || !is_clear || self.relaxation.variables() > MOST_VARIABLES.1 {
            return;
        }
        let (work, mut open, mut unsettled) =
            (self.relaxation.work + work, vec![(self.bound, self.root.clone())], f64::INFINITY);
        while let Some((bound, program)) = open.pop_if(|_| self.relaxation.work < work) {
            let is_beaten = |bound: f64, cost: f64| bound >= cost * (1.0 - PRECISION / 4.0);
            if is_beaten(bound, cost) {
                continue;
            }
            let Some(variable) = self.most_in_doubt(&program) else {
                let (accepted, channels) = self.choices(&program);
                cost = judge(accepted, channels);
                unsettled = if is_beaten(bound, cost) { unsettled } else { unsettled.min(bound) };
                continue;
            };
            let first = open.len();
            for value in [0.0, 1.0] {
                let mut child = program.clone();
                child.set_bounds(variable, (value, value));
                self.relaxation.work += 4 * child.size() + 5000;
                let outcome = self.relaxation.solve(&mut child, cost, work);
                let own = bound.max(self.relaxation.bound(&child));
                match outcome {
                    Ok(()) => open.push((own, child)),
                    Err(Halt::Stalled) => unsettled = unsettled.min(own),
                    Err(Halt::Infeasible) => {}
                }
            }
            // The cheaper branch goes on top of the stack.
            if matches!(&open[first..], [one, other] if one.0 < other.0) {
                open.swap(first, first + 1);
            }
        }
        self.bound = open.iter().map(|&(bound, _)| bound).fold(unsettled.min(cost), f64::min);
    }

    /// Whether to open a channel settles many payments at once, so it comes first. Then comes the payment that moves
    /// the most if it is rounded.
    fn most_in_doubt(&self, program: &Program) -> Option<usize> {
        let Relaxation { shares, payments, .. } = &self.relaxation;
        let doubt = |variable: usize| {
            let ((least, most), value) = (program.bounds(variable), program.values[variable]);
            let weight = payments.get(variable - shares.start).map_or(1e6, |payment| payment.amount);
            if least < most && value * (1.0 - value) > 1e-12 { weight * (value * (1.0 - value)).sqrt() } else { 0.0 }
        };
        let doubtful = (shares.start..program.values.len()).filter(|&variable| doubt(variable) > 0.0);
        doubtful.max_by(|&a, &b| doubt(a).total_cmp(&doubt(b)))
    }

    /// The second list is empty where every channel is open.
    fn choices(&self, program: &Program) -> (Vec<bool>, Vec<bool>) {
        let shares = self.relaxation.shares.clone();
        let rounded = |values: &[f64]| values.iter().map(|&value| value > 0.5).collect();
        (rounded(&program.values[shares.clone()]), rounded(&program.values[shares.end..]))
    }
}
