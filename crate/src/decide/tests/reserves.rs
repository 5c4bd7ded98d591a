//! Algorithm 1 on one pair.

use proptest::prelude::*;

use crate::decide::reserves::{ROOT_3, Reserves, Rule};
use crate::testing::{at_most, config};

const CAPACITY: f64 = 10.0;

/// The paying side, the amount and the LP's share.
type Offer = (usize, f64, f64);

fn offers() -> impl Strategy<Value = Vec<Offer>> {
    let share = prop_oneof![Just(0.0), Just(1.0), 0.0..1.0, 0.6..0.7];
    let amount = prop_oneof![Just(CAPACITY), 0.1..CAPACITY];
    (0.5..1.0).prop_flat_map(move |lean| {
        let side = prop::bool::weighted(lean).prop_map(usize::from);
        prop::collection::vec((side, amount.clone(), share.clone()), 1..80)
    })
}

fn decisions(offers: &[Offer]) -> Vec<bool> {
    let (mut reserves, mut accepted) = (Reserves::new(CAPACITY), Vec::new());
    for (payment, &(side, amount, share)) in offers.iter().enumerate() {
        let (rule, undone) = reserves.decide(payment, side, amount, share);
        accepted.push(rule != Rule::Weak);
        undone.into_iter().for_each(|earlier| accepted[earlier] = false);
    }
    accepted
}

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn reserves_stay_within_root_3_capacities_at_every_step(offers in offers()) {
        let mut reserve = ROOT_3 / 2.0 * CAPACITY;
        for (&(side, amount, share), accepted) in offers.iter().zip(decisions(&offers)) {
            let beyond_the_lp = amount * (f64::from(u8::from(accepted)) - share);
            reserve += if side == 0 { -beyond_the_lp } else { beyond_the_lp };
            prop_assert!((-1e-9..=ROOT_3 * CAPACITY + 1e-9).contains(&reserve), "a reserve of {reserve}");
        }
    }

    #[test]
    fn rejected_volume_and_count_stay_within_1_plus_root_3_of_the_lp(offers in offers()) {
        let accepted = decisions(&offers);
        for weight in [|amount: f64| amount, |_| 1.0] {
            let by_lp: f64 = offers.iter().map(|&(_, amount, share)| weight(amount) * (1.0 - share)).sum();
            let rejected = offers.iter().zip(&accepted).filter(|(_, accepted)| !**accepted);
            prop_assert!(at_most(rejected.map(|(offer, _)| weight(offer.1)).sum(), (1.0 + ROOT_3) * by_lp));
        }
    }
}

#[test]
fn a_fully_accepted_payment_is_never_undone() {
    // The paper's listing puts the third on the heap, and the fourth then pops it as the largest and latest.
    let offers = [(10.0, 6.5), (7.0, 4.5), (10.0, 10.0), (9.9, 6.5)].map(|(amount, taken)| (0, amount, taken / amount));
    let accepted = decisions(&offers);
    assert!(accepted[2]);
    assert!(accepted.contains(&false));
}
