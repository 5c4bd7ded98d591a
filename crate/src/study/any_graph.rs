//! The paper's LP for accepting every payment on any graph, solved by cutting planes.
//!
//! Payments may split over routes, so by max-flow min-cut some opening balances carry them all exactly when, for
//! each set of parties, the balances that point out of the set cover the most that it is ever down. That LP has the
//! optimum of the paper's, with two variables for each channel however many payments there are. Its constraints are
//! found by replay: where a payment gets stuck, the parties that the payer can still reach are a set that lacks funds.

use minilp::{ComparisonOp, OptimizationDirection, Problem, Solution, Variable};

use crate::model::tolerance::{CLEAR, DUST};
use crate::model::{Balances, Network, Payment, Purse, Router, RunningSum};

/// For each party, whether it is a member.
type Set = Vec<bool>;

const MOST_ROUNDS: usize = 400;
/// How far each replay of a round moves from balances that suffice towards the LP's.
const STEPS: [f64; 7] = [0.1, 0.1, 0.1, 0.2, 0.3, 0.5, 1.0];

pub(super) struct LeastFunds {
    pub balances: Balances,
    /// No balances that carry the payments have a smaller sum.
    pub lower_bound: f64,
    pub optimal: bool,
}

/// The least opening balances that carry all payments. Each payment's ends must be connected.
pub(super) fn least_funds(network: &Network, payments: &[Payment]) -> LeastFunds {
    let unit = payments.iter().map(|payment| payment.amount).fold(0.0, f64::max);
    let payments: Vec<Payment> = payments.iter().map(|p| Payment { amount: p.amount / unit, ..*p }).collect();
    let mut cuts = Cuts { router: Router::new(network), payments: &payments, debts: Vec::new() };
    for (party, is_member) in (0..network.parties()).flat_map(|party| [(party, true), (party, false)]) {
        cuts.add((0..network.parties()).map(|other| (other == party) == is_member).collect());
    }
    // These lists have a balance for each side.
    let mut best = vec![0.0; network.sides().count()];
    cuts.top_up(&mut best);
    // Balances that suffice, spread evenly. Sets that run short near these cut deeper than those at the LP's corner.
    let mut safe = vec![total(&best) / best.len() as f64; best.len()];
    cuts.top_up(&mut safe);
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let sides: Vec<Variable> = best.iter().map(|_| problem.add_var(1.0, (0.0, f64::INFINITY))).collect();
    let (mut solved, mut known, mut lower_bound) = (problem.solve().ok(), 0, 0.0);
    for _ in 0..MOST_ROUNDS {
        solved = solved.and_then(|solved| cuts.tighten(solved, &sides, known));
        let Some(solution) = &solved else { break };
        let cheapest: Vec<f64> = sides.iter().map(|&side| solution[side].max(0.0)).collect();
        (known, lower_bound) = (cuts.debts.len(), total(&cheapest));
        for step in STEPS {
            let mut trial: Vec<f64> = safe.iter().zip(&cheapest).map(|(from, to)| from + step * (to - from)).collect();
            cuts.top_up(&mut trial);
            if total(&trial) < total(&best) {
                best.clone_from(&trial);
            }
            if total(&trial) < total(&safe) {
                safe = trial;
            }
            if cuts.debts.len() > known {
                break;
            }
        }
        if cuts.debts.len() == known || total(&best) <= lower_bound * (1.0 + DUST) {
            break;
        }
    }
    LeastFunds {
        optimal: total(&best) <= lower_bound * (1.0 + CLEAR),
        lower_bound: lower_bound.min(total(&best)) * unit,
        balances: best.chunks(2).map(|ends| Purse::new([ends[0] * unit, ends[1] * unit])).collect(),
    }
}

/// The LP's constraints so far.
struct Cuts<'a> {
    router: Router<'a>,
    /// In units of the largest.
    payments: &'a [Payment],
    /// Sets, each with the most that it has ever paid beyond what it has been paid.
    debts: Vec<(Set, f64)>,
}

impl Cuts<'_> {
    fn add(&mut self, set: Set) {
        if self.debts.iter().any(|(known, _)| *known == set) {
            return;
        }
        let mut running = RunningSum::default();
        for payment in self.payments.iter().filter(|payment| set[payment.from] != set[payment.to]) {
            running.add(if set[payment.from] { payment.amount } else { -payment.amount });
        }
        self.debts.push((set, running.high));
    }

    /// Adds all but the first `known` to a solved LP. Each takes a few pivots, where solving afresh takes hundreds.
    fn tighten(&self, solved: Solution, sides: &[Variable], known: usize) -> Option<Solution> {
        let network = self.router.network;
        self.debts[known..].iter().filter(|(_, debt)| *debt > 0.0).try_fold(solved, |solved, (set, debt)| {
            let leaving = network.sides().filter(|&side| network.parties_of(side).map(|end| set[end]) == [true, false]);
            let terms: Vec<(Variable, f64)> = leaving.map(|side| (sides[side.index()], 1.0)).collect();
            solved.add_constraint(terms.as_slice(), ComparisonOp::Ge, *debt).ok()
        })
    }

    /// Plays the payments and adds to `opening` whatever they lack. Sets that run short become constraints.
    fn top_up(&mut self, opening: &mut [f64]) {
        // Not purses, whose funds are fixed, and which a route never drains to exactly nothing.
        let mut held = opening.to_vec();
        for &Payment { from, to, amount, .. } in self.payments {
            let mut left = amount;
            while left > 0.0 {
                let (route, sent) = match self.router.route(from, to, &|side| held[side.index()] > 0.0) {
                    Ok(route) => {
                        let sent = route.iter().map(|side| held[side.index()]).fold(left, f64::min);
                        (route, sent)
                    }
                    Err(reached) => {
                        if left > DUST {
                            self.add(reached);
                        }
                        (self.router.route(from, to, &|_| true).expect("the ends are connected"), left)
                    }
                };
                for side in route {
                    opening[side.index()] += (sent - held[side.index()]).max(0.0);
                    held[side.index()] = (held[side.index()] - sent).max(0.0);
                    held[side.opposite().index()] += sent;
                }
                left -= sent;
            }
        }
    }
}

fn total(balances: &[f64]) -> f64 {
    balances.iter().sum()
}
