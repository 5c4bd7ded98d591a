//! The paper's method on stars, double stars and deeper trees.

use std::collections::BTreeMap;

use proptest::prelude::*;

use crate::decide::reserves::ROOT_3;
use crate::decide::{PaperTrace, round_as_paper};
use crate::model::{Costs, PaperFacts, RunningSum, Tree};
use crate::relax::{GAP, Program};
use crate::testing::{Instance, at_most, config, instances, same, traffic};

/// Party 0 leads 1 and 2, each of which leads two more, each of which leads one more.
const THREE_LEVELS: [usize; 11] = [0, 0, 0, 1, 1, 2, 2, 3, 4, 5, 6];

fn on(parents: impl Fn(usize) -> usize, instance: Instance) -> Instance {
    Instance { tree: Tree::from_parents((0..instance.tree.parties()).map(parents).collect()).unwrap(), ..instance }
}

fn rounded(instance: &Instance, shares: Option<Vec<f64>>) -> (Vec<bool>, PaperFacts, PaperTrace) {
    let lanes = instance.lanes();
    let program = Program::paper(&lanes);
    let shares = shares.unwrap_or_else(|| program.solve(GAP, &mut |_| {}).shares);
    let mut trace = PaperTrace::of(0..shares.len());
    let (accepted, facts) = round_as_paper(&instance.problem(), &program, &shares, &mut trace);
    (accepted, facts, trace)
}

/// With any shares, which round far more wildly than an LP's.
fn with_shares(instances: impl Strategy<Value = Instance>) -> impl Strategy<Value = (Instance, Vec<f64>)> {
    instances.prop_flat_map(|instance| {
        let shares = prop::collection::vec(0.0..=1.0, instance.traffic.payments.len());
        (Just(instance), shares)
    })
}

fn three_levels() -> impl Strategy<Value = Instance> {
    instances(THREE_LEVELS.len(), 150)
        .prop_filter("three levels", |instance| instance.tree.parties() > 7)
        .prop_map(|instance| on(|party| THREE_LEVELS[party], instance))
}

/// Each channel's reserves, and the drift beyond them in all, from the decisions and the trace alone.
/// Parents must come before their children.
fn reserves_by_channel(instance: &Instance, accepted: &[bool], trace: &PaperTrace) -> (Vec<f64>, f64) {
    let (tree, lanes) = (&instance.tree, instance.lanes());
    let lp_shares: Vec<f64> = trace.steps.iter().map(|step| step.lp_share).collect();
    let (mut reserves, mut top_up) = (vec![0.0; tree.parties()], 0.0);
    for &[channel, node] in tree.ends() {
        let (mut pairs, mut drift) = (BTreeMap::new(), None);
        for &crossing in lanes.lane(tree.channel_above(channel)) {
            let step = &trace.steps[crossing.payment()];
            let share = if step.node == node { step.share } else { f64::from(u8::from(accepted[step.payment])) };
            if step.node != node || share != step.lp_share {
                drift.get_or_insert(RunningSum::default()).add(lanes.signed_amount(crossing) * (share - step.lp_share));
            }
            pairs.extend((step.node == node).then_some((step.pair.0 + step.pair.1, ROOT_3 * step.capacity)));
        }
        reserves[channel] = pairs.values().sum();
        if let Some(drift) = drift {
            let members = || (0..tree.parties()).filter(|&party| party == node || tree.parents()[party] == node);
            let channels = members().filter(|&member| tree.depth(member) > 0).map(|member| tree.channel_above(member));
            let largest =
                channels.map(|channel| Program::paper(&lanes).capacity(channel, &lp_shares)).fold(0.0, f64::max);
            let reserve = 2.0 * largest + reserves[node] / members().count() as f64;
            reserves[channel] += reserve;
            top_up += (drift.range() - reserve).max(0.0);
        }
    }
    (reserves, top_up)
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn the_theorem_for_the_star_holds(instance in instances(7, 80).prop_map(|instance| on(|_| 0, instance))) {
        let (accepted, facts, _) = rounded(&instance, None);
        let (cost, parties) = (instance.problem().replay(&accepted).cost, instance.tree.parties() as f64);
        prop_assert!(at_most(cost.rejection, (1.0 + ROOT_3) * facts.lp_rejection));
        prop_assert!(at_most(cost.capacity, facts.provisioned));
        prop_assert!(at_most(facts.provisioned, (1.0 + (parties - 1.0) * ROOT_3) * facts.lp_capacity));
        prop_assert_eq!(facts.top_up, 0.0);
    }

    #[test]
    fn the_reserves_carry_the_decisions_on_any_tree(
        (instance, shares) in with_shares(prop_oneof![instances(9, 150), three_levels()]),
    ) {
        let (accepted, facts, _) = rounded(&instance, Some(shares));
        prop_assert!(at_most(instance.problem().replay(&accepted).cost.capacity, facts.provisioned + facts.top_up));
    }

    #[test]
    fn the_funds_that_are_stated_follow_from_the_trace(
        (instance, shares) in with_shares(prop_oneof![instances(6, 150), three_levels()]),
    ) {
        let (accepted, facts, trace) = rounded(&instance, Some(shares.clone()));
        let (reserves, top_up) = reserves_by_channel(&instance, &accepted, &trace);
        let capital = instance.costs.capital;
        prop_assert!(same(facts.provisioned, facts.lp_capacity + capital * reserves.iter().sum::<f64>()));
        prop_assert!(same(facts.provisioned + facts.top_up, facts.provisioned + capital * top_up));
    }

    #[test]
    fn on_three_levels_each_payment_is_rounded_once_from_its_transported_share(
        (instance, mut shares) in with_shares(three_levels()),
    ) {
        let (accepted, _, trace) = rounded(&instance, Some(shares.clone()));
        for transport in &trace.transports {
            for &(payment, raised) in &transport.via {
                let moved = transport.amount / instance.traffic.payments[payment].amount;
                shares[payment] += if raised { moved } else { -moved };
            }
        }
        prop_assert!(trace.steps.iter().map(|step| step.payment).eq(0..shares.len()));
        for (step, share) in trace.steps.iter().zip(&shares) {
            prop_assert!((step.share - share).abs() < 1e-9 && (0.0..=1.0).contains(&step.share));
            prop_assert!(same(step.after.0 + step.after.1, ROOT_3 * step.capacity));
            prop_assert!(same(2.0 * step.threshold + step.capacity, ROOT_3 * step.capacity));
        }
        let rejected = instance.problem().replay(&accepted).cost.rejection;
        prop_assert!(at_most(rejected, (1.0 + ROOT_3) * instance.problem().replay_shares(shares).cost.rejection + 1e-9));
    }
}

/// Two neighbours, `up` and `down`, pay and are paid by the root, and trade in between. The LP's shares
/// are such that the first one's payments to the root are rounded up, and the second one's down.
/// Returns the range of the first one's drift.
fn drift(rounds: usize, parents: &[usize], transport: bool) -> f64 {
    let (up, down) = (parents.len() - 2, parents.len() - 1);
    let round = [(up, 0, 1.0), (down, 0, 1.0), (0, up, 1.0), (0, down, 1.0), (up, down, 2.0), (down, up, 2.0)];
    let instance = Instance {
        traffic: traffic(parents.len(), round.repeat(rounds)),
        tree: Tree::from_parents(parents.to_vec()).unwrap(),
        costs: Costs::new(0.0, 1.0, 0.1, 0.0),
    };
    let shares = [0.8, 0.2, 0.2, 0.8, 0.35, 0.65].repeat(rounds);
    let (accepted, _, trace) = rounded(&instance, Some(shares.clone()));
    let mut running = RunningSum::default();
    for ((payment, step), accepted) in instance.traffic.payments.iter().zip(&trace.steps).zip(accepted) {
        let inside = payment.from != 0 && payment.to != 0;
        let share = if !inside {
            f64::from(u8::from(accepted))
        } else if transport {
            step.share
        } else {
            step.lp_share
        };
        let sign = f64::from(i8::from(payment.from == up) - i8::from(payment.to == up));
        running.add(sign * payment.amount * (share - step.lp_share));
    }
    running.range()
}

#[test]
fn drift_that_no_payment_can_transport_is_topped_up() {
    // The shares balance each leaf, but its small payments are rounded up and its large ones down.
    let round = [(2, 0, 1.0), (0, 3, 1.0), (3, 0, 4.0), (0, 2, 4.0)];
    let instance = Instance {
        traffic: traffic(4, round.repeat(300)),
        tree: Tree::from_parents(vec![0, 0, 1, 1]).unwrap(),
        costs: Costs::new(0.0, 3.0, 0.1, 0.0),
    };
    let (accepted, facts, trace) = rounded(&instance, Some([0.8, 0.8, 0.2, 0.2].repeat(300)));
    assert!(facts.top_up > 0.0 && same(facts.top_up, 3.0 * reserves_by_channel(&instance, &accepted, &trace).1));
}

#[test]
fn transport_keeps_drift_bounded_where_leaving_it_out_does_not() {
    for parents in [&[0, 0, 1, 1][..], &[0, 0, 1, 2, 2]] {
        for rounds in [200, 2000] {
            let [without, with] = [false, true].map(|transport| drift(rounds, parents, transport));
            assert!(without > 0.05 * rounds as f64, "{without} after {rounds} rounds");
            assert!(with < 6.0, "{with} after {rounds} rounds");
        }
    }
}
