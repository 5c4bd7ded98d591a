//! Whether an answer left alone all that its exercise fixes.

use std::collections::BTreeSet;

use super::key::Channels;
use crate::model::{Payment, Task, Traffic, Tree};
use crate::prepared::Prepared;
use crate::topology::tree_for;

/// The first difference other than in the tree.
pub(super) fn same_terms(exercise: &Prepared, answer: &Prepared, task: Task) -> Result<(), String> {
    if answer.settings.exercise.as_ref().ok_or("this is a scenario, not an answer to an exercise")?.task != task {
        return Err("this answers another task than the exercise's".into());
    }
    same_payments(&exercise.traffic, &answer.traffic)?;
    let (asked, given) = (exercise.costs(), answer.costs());
    let refills = |prepared: &Prepared| {
        let costs = prepared.settings.costs;
        costs.refill_rate.map(|rate| (rate, costs.refill_base.unwrap_or(0.0)))
    };
    let differences = [
        ("its price of opening a channel", asked.channel != given.channel),
        ("its price of locking funds", asked.capital != given.capital || exercise.use_times() != answer.use_times()),
        (
            "its price of rejecting a payment",
            (asked.own_fees, asked.fee_rate, asked.fee_base) != (given.own_fees, given.fee_rate, given.fee_base),
        ),
        ("its price of a refill", task == Task::Live && refills(exercise) != refills(answer)),
        ("its rule on opening unused channels", asked.optional_channels != given.optional_channels),
        ("its method", task == Task::Channels && exercise.settings.method != answer.settings.method),
    ];
    let first = differences.into_iter().find(|&(_, differs)| differs);
    first.map_or(Ok(()), |(what, _)| Err(format!("{what} differs from the exercise's")))
}

fn same_payments(asked: &Traffic, given: &Traffic) -> Result<(), String> {
    let (expected, count) = (asked.payments.len(), given.payments.len());
    if count != expected {
        return Err(format!("its payments differ from the exercise's: it has {count}, not {expected}"));
    }
    let same = |a: &Payment, b: &Payment| {
        (&asked.names[a.from], &asked.names[a.to], a.amount, a.fee)
            == (&given.names[b.from], &given.names[b.to], b.amount, b.fee)
    };
    if let Some(index) = asked.payments.iter().zip(&given.payments).position(|(a, b)| !same(a, b)) {
        return Err(format!("its payment {} differs from the exercise's", index + 1));
    }
    if BTreeSet::from_iter(&asked.names) != BTreeSet::from_iter(&given.names) {
        return Err("its parties differ from the exercise's".into());
    }
    Ok(())
}

/// The `channels` are the exercise's.
pub(super) fn same_channels(exercise: &Prepared, channels: &Channels, answer: &Prepared) -> Result<(), String> {
    let (asked, given) = (&exercise.settings, &answer.settings);
    // Spares searching again for a tree that was searched for.
    let found_alike = (&asked.topology, &asked.centre, asked.clusters, asked.depth)
        == (&given.topology, &given.centre, given.clusters, given.depth);
    let is_same = |tree: &Tree| tree_for(answer).is_ok_and(|other| named(answer, &other) == named(exercise, tree));
    if found_alike || matches!(channels, Channels::Tree(tree) if answer.beyond_trees().is_none() && is_same(tree)) {
        return Ok(());
    }
    Err("its channels differ from the exercise's".into())
}

fn named<'a>(prepared: &'a Prepared, tree: &Tree) -> BTreeSet<BTreeSet<&'a String>> {
    let names = &prepared.traffic.names;
    tree.ends().iter().map(|&[a, b]| BTreeSet::from([&names[a], &names[b]])).collect()
}
