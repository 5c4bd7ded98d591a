//! How near plans and bounds come to each other. A search or a bound that stays sound but stops working fails here.

use crate::loops::solve;
use crate::model::{Amounts, Generator, Scenario};
use crate::prepared::Prepared;
use crate::relax::{GAP, Program};
use crate::topology::tree_for;

fn generated(payments: usize, amounts: Amounts) -> Scenario {
    crate::prepared::generate(&Generator { payments, amounts, ..Generator::default() }).unwrap()
}

fn gap(scenario: &Scenario) -> f64 {
    let plan = solve(scenario).unwrap();
    plan.cost.total / plan.bounds.this_topology - 1.0
}

#[test]
fn whole_amounts_are_proven_within_half_a_percent() {
    let gap = gap(&generated(300, Amounts::Lognormal));
    assert!(gap < 0.005, "{gap}");
}

#[test]
fn amounts_that_fit_no_grid_are_proven_within_one_and_a_half_percent() {
    let mut scenario = generated(300, Amounts::Lognormal);
    (0..).zip(&mut scenario.transactions).for_each(|(index, paid)| paid.amount += libm::sin(f64::from(index)).abs());
    let gap = gap(&scenario);
    assert!(gap < 0.015, "{gap}");
}

#[test]
fn ties_between_equal_amounts_do_not_stall_the_search() {
    let gap = gap(&generated(3000, Amounts::Equal));
    assert!(gap < 0.007, "{gap}");
}

#[test]
fn the_price_method_needs_few_rounds_on_long_lanes() {
    let prepared = Prepared::new(generated(3000, Amounts::Lognormal)).unwrap();
    let lanes = crate::model::Lanes::of_tree(&prepared.on(&tree_for(&prepared).unwrap()));
    let mut rounds = 1;
    Program::relaxation(&lanes).by_duals(GAP, &mut |_| rounds += 1);
    assert!(rounds <= 16, "{rounds}");
}
