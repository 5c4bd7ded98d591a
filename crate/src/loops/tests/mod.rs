//! Small networks, and slow, plain answers that list every set of parties and every choice.

mod parts;
mod plans;
mod played;

use minilp::{ComparisonOp, OptimizationDirection, Problem};
use proptest::prelude::*;

use crate::model::{Channel, Costs, Method, Payment, Plan, Scenario, Topology};
use crate::testing::{Instance, priced_instances};

#[derive(Clone, Debug)]
struct Case {
    /// Its tree plays no part.
    instance: Instance,
    pairs: Vec<[usize; 2]>,
    /// For each pair.
    balances: Vec<[f64; 2]>,
}

/// Most have loops, and some leave parties apart.
fn cases(most_parties: usize, most_payments: usize) -> impl Strategy<Value = Case> {
    let channel = prop::option::weighted(0.75, (0.0..2.5, 0.0..2.5, any::<bool>()));
    let drawn =
        (priced_instances(most_parties, most_payments), prop::collection::vec(channel, most_parties * most_parties));
    drawn.prop_map(|(instance, channels)| {
        let (parties, typical) = (instance.tree.parties(), instance.traffic.payments[0].amount);
        let held = |share: f64, is_whole: bool| if is_whole { (share * typical).floor() } else { share * typical };
        let all = (0..parties).flat_map(|a| (0..a).map(move |b| [a, b])).zip(channels);
        let (pairs, balances) =
            all.filter_map(|(pair, it)| it.map(|(a, b, whole)| (pair, [held(a, whole), held(b, whole)]))).unzip();
        Case { instance, pairs, balances }
    })
}

impl Case {
    fn payments(&self) -> &[Payment] {
        &self.instance.traffic.payments
    }

    fn scenario(&self, topology: Topology, method: Method) -> Scenario {
        Scenario { topology, method, ..self.instance.scenario() }
    }

    fn unfunded(&self) -> Topology {
        Topology::Channels { channels: self.pairs.iter().map(|[a, b]| (a.to_string(), b.to_string())).collect() }
    }

    fn funded(&self) -> Topology {
        let named = |([a, b], held): (&[usize; 2], &[f64; 2])| (a.to_string(), b.to_string(), held[0], held[1]);
        Topology::Funded { root: None, channels: self.pairs.iter().zip(&self.balances).map(named).collect() }
    }

    /// For each set of parties, as bits: the most that it is ever down.
    fn debts(&self, accepted: &[bool]) -> Vec<f64> {
        let debt = |set: usize| {
            let outflows = self.payments().iter().zip(accepted).filter(|(_, accepted)| **accepted);
            let outflows =
                outflows.map(|(it, _)| it.amount * ((set >> it.from & 1) as f64 - (set >> it.to & 1) as f64));
            outflows.fold((0.0, 0f64), |(sum, most), outflow| (sum + outflow, most.max(sum + outflow))).1
        };
        (0..1 << self.instance.tree.parties()).map(debt).collect()
    }

    fn carries(&self, pairs: &[[usize; 2]], balances: &[[f64; 2]], accepted: &[bool]) -> bool {
        let held = |set: usize| -> f64 { leaving(pairs, set).map(|(channel, end)| balances[channel][end]).sum() };
        self.debts(accepted).iter().enumerate().all(|(set, debt)| *debt <= held(set) * (1.0 + 1e-9) + 1e-9)
    }

    /// By minilp. It is infinite if the pairs do not join some payment's ends.
    fn least_funds(&self, pairs: &[[usize; 2]], accepted: &[bool]) -> f64 {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let sides: Vec<_> =
            pairs.iter().map(|_| [(); 2].map(|()| problem.add_var(1.0, (0.0, f64::INFINITY)))).collect();
        for (set, debt) in self.debts(accepted).into_iter().enumerate().filter(|(_, debt)| *debt > 0.0) {
            let terms: Vec<_> = leaving(pairs, set).map(|(channel, end)| (sides[channel][end], 1.0)).collect();
            if terms.is_empty() {
                return f64::INFINITY;
            }
            problem.add_constraint(terms, ComparisonOp::Ge, debt);
        }
        problem.solve().unwrap().objective()
    }

    fn decisions(&self) -> impl Iterator<Item = Vec<bool>> {
        subsets(self.payments().len())
    }

    fn lost(&self, accepted: &[bool]) -> f64 {
        let Costs { own_fees, fee_rate, fee_base, .. } = self.instance.costs;
        let rejected = self.payments().iter().zip(accepted).filter(|(_, accepted)| !**accepted);
        rejected.map(|(it, _)| if own_fees { it.fee } else { fee_rate * it.amount + fee_base }).sum()
    }

    /// With all of these pairs opened.
    fn optimum_on(&self, pairs: &[[usize; 2]]) -> f64 {
        let Costs { channel, capital, .. } = self.instance.costs;
        let cost = |accepted: Vec<bool>| {
            let funds = self.least_funds(pairs, &accepted);
            if funds.is_finite() { capital * funds + self.lost(&accepted) } else { funds }
        };
        channel * pairs.len() as f64 + self.decisions().map(cost).fold(f64::INFINITY, f64::min)
    }

    /// Over those parts of these pairs that are `allowed`.
    fn optimum_within(&self, pairs: &[[usize; 2]], allowed: impl Fn(&[[usize; 2]]) -> bool) -> f64 {
        let part = |open: Vec<bool>| {
            pairs.iter().zip(open).filter_map(|(pair, open)| open.then_some(*pair)).collect::<Vec<_>>()
        };
        subsets(pairs.len())
            .map(part)
            .filter(|part| allowed(part))
            .map(|part| self.optimum_on(&part))
            .fold(f64::INFINITY, f64::min)
    }

    /// Checks that a plan carries what it accepts, at the cost that it states.
    fn check(&self, plan: &Plan) {
        let (pairs, balances) =
            (pairs_of(plan), plan.channels.iter().map(|it| [it.balance_a, it.balance_b]).collect::<Vec<_>>());
        assert!(self.carries(&pairs, &balances, &plan.accepted), "{plan:?}");
        let Costs { channel, capital, .. } = self.instance.costs;
        let total = channel * pairs.len() as f64
            + capital * balances.as_flattened().iter().sum::<f64>()
            + self.lost(&plan.accepted);
        assert!(crate::testing::same(total, plan.cost.total), "{plan:?}");
    }
}

fn pairs_of(plan: &Plan) -> Vec<[usize; 2]> {
    plan.channels.iter().map(|Channel { a, b, .. }| [a, b].map(|name| name.parse().unwrap())).collect()
}

fn subsets(count: usize) -> impl Iterator<Item = Vec<bool>> {
    (0..1 << count).map(move |chosen: usize| (0..count).map(|at| chosen >> at & 1 == 1).collect())
}

/// Each channel that leaves a set, with the end that is in it.
fn leaving(pairs: &[[usize; 2]], set: usize) -> impl Iterator<Item = (usize, usize)> {
    let crossing = pairs.iter().enumerate().filter(move |(_, [a, b])| (set >> a ^ set >> b) & 1 == 1);
    crossing.map(move |(channel, [_, b])| (channel, set >> b & 1))
}

fn joins_all(pairs: &[[usize; 2]], parties: usize) -> bool {
    (1..(1 << parties) - 1).all(|set| leaving(pairs, set).next().is_some())
}
