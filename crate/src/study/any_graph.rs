//! The paper's LP for accepting every payment on any graph, solved by cutting planes.
//!
//! Payments may split over routes, so by max-flow min-cut some opening balances carry them all exactly when, for
//! each set of parties, the balances that point out of the set cover the most that it is ever down. That LP has the
//! optimum of the paper's, with two variables for each channel however many payments there are. Its constraints are
//! found by replay: where a payment gets stuck, the parties that the payer can still reach are a set that lacks funds.

use std::collections::VecDeque;

use minilp::{ComparisonOp, OptimizationDirection, Problem, Solution, Variable};

use crate::model::{Payment, RunningSum};

/// A set of parties, one bit each.
type Set = u64;

/// Of the largest payment: the shortfall that is put down to rounding.
const ROUNDING: f64 = 1e-10;
/// Funds within this share of the lower bound are called optimal.
const GAP: f64 = 1e-6;
const MOST_ROUNDS: usize = 400;
/// How far each replay of a round moves from balances that suffice towards the LP's.
const STEPS: [f64; 7] = [0.1, 0.1, 0.1, 0.2, 0.3, 0.5, 1.0];

pub(super) struct Funds {
    /// Channel c locks `balances[2c]` at its first end and `balances[2c + 1]` at its second.
    pub balances: Vec<f64>,
    /// No balances that carry the payments have a smaller sum.
    pub lower_bound: f64,
    pub optimal: bool,
}

/// A graph whose channel c has the sides 2c and 2c + 1, each of which pays towards the other.
pub(super) struct Sides {
    /// The party at each side.
    owners: Vec<usize>,
    of_party: Vec<Vec<usize>>,
}

impl Sides {
    /// Takes at most 64 parties.
    pub fn new(parties: usize, channels: &[(usize, usize)]) -> Self {
        let owners: Vec<usize> = channels.iter().flat_map(|&(a, b)| [a, b]).collect();
        let mut of_party = vec![Vec::new(); parties];
        owners.iter().enumerate().for_each(|(side, &owner)| of_party[owner].push(side));
        Self { owners, of_party }
    }

    /// The sides along a shortest route that uses only `open` ones, or else the parties that can be reached.
    pub fn route(&self, from: usize, to: usize, open: &dyn Fn(usize) -> bool) -> Result<Vec<usize>, Set> {
        let (mut reached, mut came_by): (Set, _) = (1 << from, [0; Set::BITS as usize]);
        let mut waiting = VecDeque::from([from]);
        while let Some(party) = waiting.pop_front() {
            for &side in &self.of_party[party] {
                let next = self.owners[side ^ 1];
                if has(reached, next) || !open(side) {
                    continue;
                }
                if next == to {
                    let before = |&side: &usize| (self.owners[side] != from).then(|| came_by[self.owners[side]]);
                    return Ok(std::iter::successors(Some(side), before).collect());
                }
                reached |= 1 << next;
                came_by[next] = side;
                waiting.push_back(next);
            }
        }
        Err(reached)
    }

    /// The least opening balances that carry all payments. Each payment's ends must be connected.
    pub fn least_funds(&self, payments: &[Payment]) -> Funds {
        let unit = payments.iter().map(|payment| payment.amount).fold(0.0, f64::max);
        let payments: Vec<Payment> = payments.iter().map(|p| Payment { amount: p.amount / unit, ..*p }).collect();
        let mut cuts = Cuts { payments: &payments, debts: Vec::new() };
        (0..self.of_party.len()).flat_map(|party| [1 << party, !(1 << party)]).for_each(|set| cuts.add(set));
        let mut best = vec![0.0; self.owners.len()];
        self.top_up(&mut best, &mut cuts);
        // Balances that suffice, spread evenly. Sets that run short near these cut deeper than those at the LP's corner.
        let mut safe = vec![total(&best) / best.len() as f64; best.len()];
        self.top_up(&mut safe, &mut cuts);
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let sides: Vec<Variable> = best.iter().map(|_| problem.add_var(1.0, (0.0, f64::INFINITY))).collect();
        let (mut solved, mut known, mut lower_bound) = (problem.solve().ok(), 0, 0.0);
        for _ in 0..MOST_ROUNDS {
            solved = solved.and_then(|solved| self.tighten(solved, &sides, &cuts.debts[known..]));
            let Some(solution) = &solved else { break };
            let cheapest: Vec<f64> = sides.iter().map(|&side| solution[side].max(0.0)).collect();
            (known, lower_bound) = (cuts.debts.len(), total(&cheapest));
            for step in STEPS {
                let mut trial: Vec<f64> =
                    safe.iter().zip(&cheapest).map(|(from, to)| from + step * (to - from)).collect();
                self.top_up(&mut trial, &mut cuts);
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
            if cuts.debts.len() == known || total(&best) <= lower_bound * (1.0 + ROUNDING) {
                break;
            }
        }
        Funds {
            optimal: total(&best) <= lower_bound * (1.0 + GAP),
            lower_bound: lower_bound.min(total(&best)) * unit,
            balances: best.iter().map(|balance| balance * unit).collect(),
        }
    }

    fn out_of(&self, set: Set) -> impl Iterator<Item = usize> {
        (0..self.owners.len()).filter(move |&side| has(set, self.owners[side]) && !has(set, self.owners[side ^ 1]))
    }

    /// Adds constraints to a solved LP. Each takes a few pivots, where solving afresh takes hundreds.
    fn tighten(&self, solved: Solution, sides: &[Variable], debts: &[(Set, f64)]) -> Option<Solution> {
        debts.iter().filter(|&&(_, debt)| debt > 0.0).try_fold(solved, |solved, &(set, debt)| {
            let terms: Vec<(Variable, f64)> = self.out_of(set).map(|side| (sides[side], 1.0)).collect();
            solved.add_constraint(terms.as_slice(), ComparisonOp::Ge, debt).ok()
        })
    }

    /// Replays the payments and adds to `opening` whatever they lack. Sets that run short join `cuts`.
    fn top_up(&self, opening: &mut [f64], cuts: &mut Cuts) {
        let mut balances = opening.to_vec();
        for &Payment { from, to, amount, .. } in cuts.payments {
            let mut left = amount;
            while left > 0.0 {
                let (route, sent) = match self.route(from, to, &|side| balances[side] > 0.0) {
                    Ok(route) => {
                        let sent = route.iter().map(|&side| balances[side]).fold(left, f64::min);
                        (route, sent)
                    }
                    Err(reached) => {
                        if left > ROUNDING {
                            cuts.add(reached);
                        }
                        (self.route(from, to, &|_| true).expect("the ends are connected"), left)
                    }
                };
                for side in route {
                    opening[side] += (sent - balances[side]).max(0.0);
                    balances[side] = (balances[side] - sent).max(0.0);
                    balances[side ^ 1] += sent;
                }
                left -= sent;
            }
        }
    }
}

/// The LP's constraints so far.
struct Cuts<'a> {
    payments: &'a [Payment],
    /// Sets, each with the most that it has ever paid beyond what it has been paid.
    debts: Vec<(Set, f64)>,
}

impl Cuts<'_> {
    fn add(&mut self, set: Set) {
        if self.debts.iter().any(|&(known, _)| known == set) {
            return;
        }
        let mut running = RunningSum::default();
        for payment in self.payments.iter().filter(|payment| has(set, payment.from) != has(set, payment.to)) {
            running.add(if has(set, payment.from) { payment.amount } else { -payment.amount });
        }
        self.debts.push((set, running.high));
    }
}

fn has(set: Set, party: usize) -> bool {
    set >> party & 1 == 1
}

fn total(balances: &[f64]) -> f64 {
    balances.iter().sum()
}
