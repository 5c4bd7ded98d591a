use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::model::{Costs, Payment, Tree};
use crate::testing::config;

const COSTS: Costs = Costs::new(3.0, 0.5, 0.25, 2.0);

/// A tree, payments on it and decisions. Amounts are whole, so every sum is exact.
fn cases() -> impl Strategy<Value = (Tree, Vec<Payment>, Vec<bool>)> {
    (2..8_usize).prop_flat_map(|parties| {
        let payment = (0..parties, 1..parties, 1..20_u8, any::<bool>());
        (vec(any::<usize>(), parties), vec(payment, 0..40)).prop_map(move |(picks, drawn)| {
            let parents = picks.iter().enumerate().map(|(party, pick)| pick % party.max(1)).collect();
            let decided = |(from, gap, amount, accepted): (usize, usize, u8, bool)| {
                (Payment::new(from, (from + gap) % parties, f64::from(amount)), accepted)
            };
            let (payments, accepted) = drawn.into_iter().map(decided).unzip();
            (Tree::from_parents(parents).unwrap(), payments, accepted)
        })
    })
}

fn flipped(accepted: &[bool], payment: usize) -> Vec<bool> {
    accepted.iter().enumerate().map(|(index, &accepted)| accepted != (index == payment)).collect()
}

proptest! {
    #![proptest_config(config(256))]

    #[test]
    fn a_reversal_is_the_difference_of_two_replays((tree, payments, accepted) in cases(), from in 0..45_usize, length in 0..45_usize, own_fees: bool, optional_channels: bool) {
        let payments: Vec<Payment> = payments.iter().map(|&paid| Payment { fee: paid.amount % 3.0, ..paid }).collect();
        let problem = Problem::new(&payments, &tree, Costs { own_fees, optional_channels, ..COSTS });
        let (now, found) = (problem.replay(&accepted), reversals(&problem, &accepted, from..from + length));
        prop_assert_eq!(found.len(), (from..payments.len().min(from + length)).len());
        for (reversal, payment) in found.iter().zip(from..) {
            let then = problem.replay(&flipped(&accepted, payment));
            let changes: Vec<f64> = then.flows.iter().zip(&now.flows).map(|(then, now)| then.range() - now.range()).collect();
            prop_assert_eq!(reversal.funds, changes.iter().sum::<f64>());
            prop_assert_eq!(reversal.capacity, then.cost.capacity - now.cost.capacity);
            prop_assert_eq!(reversal.channels, then.cost.channels - now.cost.channels);
            prop_assert_eq!(reversal.rejection, then.cost.rejection - now.cost.rejection);
            prop_assert_eq!(reversal.total, then.cost.total - now.cost.total);
            let extreme = changes.iter().copied().fold(0.0, if reversal.funds < 0.0 { f64::min } else { f64::max });
            prop_assert_eq!(reversal.bottleneck.map(|it| (it.funds, changes[it.channel])), (extreme != 0.0).then_some((extreme, extreme)));
        }
    }

    #[test]
    fn a_growing_bottleneck_runs_short_where_it_says((tree, payments, accepted) in cases()) {
        let problem = Problem::new(&payments, &tree, COSTS);
        let now = problem.replay(&accepted);
        for (payment, reversal) in reversals(&problem, &accepted, 0..payments.len()).iter().enumerate() {
            let Some(Bottleneck { channel, drained, short, at, .. }) = reversal.bottleneck.filter(|it| it.funds > 0.0) else { continue };
            prop_assert!(tree.ends()[channel].contains(&drained));
            let decisions = flipped(&accepted, payment);
            let held = |last: usize| {
                let (funded, flow) = (now.flows[channel], problem.replay(&decisions[..=last]).flows[channel].sum);
                if drained == tree.ends()[channel][0] { funded.high - flow } else { flow - funded.low }
            };
            let lowest = (0..payments.len()).map(|last| (held(last), last)).min_by(|a, b| a.0.total_cmp(&b.0));
            prop_assert!(short > 0.0);
            prop_assert_eq!(lowest, Some((-short, at)));
        }
    }
}

#[test]
fn rounding_makes_no_bottleneck() {
    let tree = Tree::from_parents(vec![0, 0]).unwrap();
    let payments =
        [(1, 0, 0.3), (0, 1, 0.3), (1, 0, 0.1), (1, 0, 0.2)].map(|(from, to, amount)| Payment::new(from, to, amount));
    let problem = Problem::new(&payments, &tree, COSTS);
    let [reversal] = &reversals(&problem, &[true, true, true, false], 3..4)[..] else { panic!("one was asked for") };
    assert_eq!(reversal.funds, 0.0);
    assert!(reversal.bottleneck.is_none());
}
