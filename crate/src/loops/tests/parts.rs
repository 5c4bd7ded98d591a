use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::loops::branches::Branches;
use crate::loops::candidate::Demand;
use crate::loops::funder::Goal;
use crate::loops::guess::{Duals, by_halves, guess};
use crate::loops::least_funds;
use crate::loops::proof::Prover;
use crate::loops::rationing::Rationing;
use crate::loops::simplex::{FEASIBLE, Halt, Simplex};
use crate::model::{Balances, Network};
use crate::testing::{at_most, config, same};

impl Case {
    fn network(&self) -> Network {
        Network::new(self.instance.tree.parties(), self.pairs.iter().copied())
    }

    fn demand(&self) -> Demand<'_> {
        Demand { payments: self.payments(), costs: Costs { optional_channels: false, ..self.instance.costs } }
    }

    /// By minilp, with a constraint for every set at every moment. It leaves out what is given.
    fn relaxed(&self, has_funds: bool) -> f64 {
        let (mut problem, fees) = (Problem::new(OptimizationDirection::Minimize), self.demand().fees());
        let mut side = |held: f64| match has_funds {
            true => problem.add_var(0.0, (held, held)),
            false => problem.add_var(self.instance.costs.capital, (0.0, f64::INFINITY)),
        };
        let sides: Vec<_> = self.balances.iter().map(|ends| ends.map(&mut side)).collect();
        let shares: Vec<_> = fees.iter().map(|fee| problem.add_var(-fee, (0.0, 1.0))).collect();
        for set in 0..1 << self.instance.tree.parties() {
            let mut terms: Vec<_> =
                leaving(&self.pairs, set).map(|(channel, end)| (sides[channel][end], 1.0)).collect();
            for (it, &share) in
                self.payments().iter().zip(&shares).filter(|(it, _)| (set >> it.from ^ set >> it.to) & 1 == 1)
            {
                terms.push((share, if set >> it.from & 1 == 1 { -it.amount } else { it.amount }));
                problem.add_constraint(&terms[..], ComparisonOp::Ge, 0.0);
            }
        }
        problem.solve().unwrap().objective() + fees.iter().sum::<f64>()
    }
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn the_simplex_method_agrees_with_minilp(costs in vec(-3..4i8, 6), rows in vec((vec(-2..4i8, 6), -3..8i8), 1..10)) {
        let (costs, mut problem): (Vec<f64>, _) = (costs.into_iter().map(f64::from).collect(), Problem::new(OptimizationDirection::Minimize));
        let variables: Vec<_> = costs.iter().map(|&cost| problem.add_var(cost, (0.0, 2.0))).collect();
        let terms = |row: &[i8]| row.iter().map(|&factor| f64::from(factor)).enumerate().collect::<Vec<_>>();
        for (row, least) in &rows {
            let terms: Vec<_> = terms(row).into_iter().map(|(at, factor)| (variables[at], factor)).collect();
            problem.add_constraint(terms, ComparisonOp::Ge, f64::from(*least));
        }
        let (mut simplex, mut outcome) = (Simplex::new(costs, vec![(0.0, 2.0); 6]), Ok(()));
        while outcome.is_ok() {
            let shortfall = |(row, least): &(Vec<i8>, i8)| f64::from(*least) - terms(row).iter().map(|&(at, it)| it * simplex.values[at]).sum::<f64>();
            let Some((row, shortfall)) = rows.iter().map(|row| (&row.0, shortfall(row))).find(|it| it.1 > FEASIBLE) else { break };
            outcome = simplex.enforce((), &mut terms(row).into_iter(), shortfall);
        }
        match problem.solve() {
            Ok(solution) => prop_assert!(outcome.is_ok() && (solution.objective() - simplex.cost()).abs() < 1e-7),
            Err(_) => prop_assert_eq!(outcome, Err(Halt::Infeasible)),
        }
    }

    #[test]
    fn the_least_funds_are_minilps(case in cases(7, 30), chosen: u32) {
        let accepted: Vec<bool> = (0..case.payments().len()).map(|at| (chosen | chosen >> 1) >> at & 1 == 1).collect();
        let (least, found) = (case.least_funds(&case.pairs, &accepted), least_funds(&case.network(), case.payments(), &accepted));
        prop_assert_eq!(found.is_some(), least.is_finite());
        if let Some(found) = found {
            prop_assert!(same(found.balances.locked(), least) && same(found.lower_bound, least));
            prop_assert!(case.carries(&case.pairs, found.balances.by_side().as_chunks().0, &accepted));
        }
    }

    #[test]
    fn the_relaxation_is_minilps(case in cases(5, 14), has_funds: bool) {
        let (network, balances) = (case.network(), Balances::of_sides(case.balances.as_flattened()));
        let bound = Prover::new(&network, has_funds.then_some(&balances), case.demand(), u64::MAX).unwrap().bound;
        prop_assert!(same(1e3 + bound, 1e3 + case.relaxed(has_funds)), "{bound}");
    }

    #[test]
    fn the_bound_from_shared_fees_holds(case in cases(5, 11)) {
        let (network, balances) = (case.network(), Balances::of_sides(case.balances.as_flattened()));
        let fitting = case.decisions().filter(|accepted| case.carries(&case.pairs, &case.balances, accepted));
        let least_lost = fitting.map(|accepted| case.lost(&accepted)).fold(f64::INFINITY, f64::min);
        prop_assert!(at_most(1.0 + Rationing::new(&network, &balances, case.demand()).bound(1.0), 1.0 + least_lost));
    }

    #[test]
    fn the_bounds_from_packed_sets_hold(case in cases(5, 6)) {
        prop_assume!(joins_all(&case.pairs, case.instance.tree.parties()));
        let (network, demand) = (case.network(), case.demand());
        let branches = Branches::of(&network, &|_| false);
        let mut duals = Duals::new(&branches.core);
        duals.add(&branches.in_core(case.payments()).1, Goal::within(0.0, u64::MAX));
        let optimum = case.optimum_on(&case.pairs) - demand.costs.channel * case.pairs.len() as f64;
        for packing in [by_halves(branches.core.parties()), duals.packing()] {
            prop_assert!(at_most(1.0 + guess(&branches, demand, &packing, 1.0).bound, 1.0 + optimum));
        }
    }
}

#[test]
fn a_network_too_large_for_a_program_is_funded_for_less_than_a_tree_in_it_is() {
    let generator = crate::Generator { clusters: 1, cluster_size: 400, payments: 2000, ..Default::default() };
    let payments = crate::prepared::Prepared::new(Scenario { generator: Some(generator), ..Scenario::default() })
        .unwrap()
        .traffic
        .payments;
    let settings = crate::NetworkGenerator { links: Some(4), ..crate::NetworkGenerator::new(crate::Shape::PowerLaw) };
    let network = crate::generate::generate_network(&settings, 400).network;
    let found = least_funds(&network, &payments, &[true; 2000]).unwrap();
    assert!(!crate::loops::first_come(&network, &found.balances, &payments).contains(&false));
    let tree = crate::model::Tree::spanning(400, 0, &mut network.ends().iter().copied()).unwrap();
    let on_tree = least_funds(tree.network(), &payments, &[true; 2000]).unwrap().balances.locked();
    assert!(
        (found.lower_bound..0.8 * on_tree).contains(&found.balances.locked()),
        "{}",
        found.balances.locked() / on_tree
    );
}
