use super::bound::{flow, whole};
use super::*;
use crate::online::game::{Move, Play};
use crate::testing::{Instance, at_most, config, same};

/// The cheapest play, by trying all decisions and all whole funds.
fn best_play(instance: &Instance, costs: &CostSettings) -> f64 {
    let payments = &instance.traffic.payments;
    let channel_cost = |flows: &[f64], mut lower: f64, capacity: f64| {
        let mut cost = instance.costs.capital * capacity + if capacity > 0.0 { instance.costs.channel } else { 0.0 };
        for flow in flows {
            let wanted = lower - flow;
            lower = wanted.clamp(0.0, capacity);
            if lower != wanted {
                let rate = costs.refill_rate.filter(|_| flow.abs() <= capacity).unwrap_or(f64::INFINITY);
                cost += rate * (lower - wanted).abs() + costs.refill_base.unwrap_or(0.0);
            }
        }
        cost
    };
    let cost = |chosen: u32| {
        let (taken, rejected): (Vec<usize>, Vec<usize>) =
            (0..payments.len()).partition(|index| chosen >> index & 1 == 1);
        let channel = |channel: usize| {
            let flows: Vec<f64> = taken.iter().map(|&index| flow(instance, channel, &payments[index])).collect();
            let funds = (0..22).flat_map(|capacity| (0..=capacity).map(move |lower| (lower, capacity)));
            funds
                .map(|(lower, capacity)| channel_cost(&flows, lower.into(), capacity.into()))
                .fold(f64::INFINITY, f64::min)
        };
        let fees: f64 = rejected.iter().map(|&index| instance.costs.rejection(&payments[index])).sum();
        (1..instance.tree.parties()).map(channel).sum::<f64>() + fees
    };
    (0..1 << payments.len()).map(cost).fold(f64::INFINITY, f64::min)
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn foresight_finds_the_cheapest_play_of_a_small_game((instance, scenario) in whole(4, 7)) {
        let (best, prepared) = (best_play(&instance, &scenario.costs), Prepared::new(scenario).unwrap());
        let game = Game::on_the_plans_tree(&prepared).unwrap();
        let foresight = game.foresight();
        prop_assert!(foresight.optimal && same(foresight.cost.total, best), "{:?} for {best}", foresight.cost);
        prop_assert!(at_most(foresight.bound, best));
        prop_assert!(same(game.replay(&foresight.play).unwrap().cost.total, best));
    }
}

fn shop() -> Prepared {
    let text = r#"{
        "costs": {"channel": 1, "capital": 0.5, "fee_rate": 1, "fee_base": 0, "refill_rate": 0.1, "refill_base": 1},
        "topology": {"root": "hub", "channels": [["a", "hub"], ["b", "hub"], ["c", "hub"]]},
        "transactions": [
            {"from": "a", "to": "b", "amount": 9}, {"from": "a", "to": "b", "amount": 6},
            {"from": "a", "to": "b", "amount": 30}, {"from": "a", "to": "c", "amount": 1}
        ]
    }"#;
    Prepared::new(Scenario::from_json(text).unwrap()).unwrap()
}

fn play(moves: &[Move]) -> Play {
    Play {
        funds: vec![Channel::new("a", "hub", 10.0, 0.0), Channel::new("hub", "b", 20.0, 0.0)],
        moves: moves.to_vec(),
    }
}

#[test]
fn a_game_says_what_the_next_payment_lacks_and_scores_the_rules_on_the_same_funds() {
    let prepared = shop();
    let game = Game::on_the_plans_tree(&prepared).unwrap();
    let turn = game.replay(&play(&[Move::Accept])).unwrap().next.unwrap();
    assert_eq!(turn.route.iter().map(|leg| leg.lacks).collect::<Vec<_>>(), [5.0, 0.0]);
    assert_eq!((turn.moves, turn.refill_cost), (vec![Move::Reject, Move::Refill], Some(1.5)));
    let score = game.score(&play(&[Move::Accept, Move::Refill, Move::Reject, Move::Reject])).unwrap();
    // Two channels and 30 locked make 17.
    assert_eq!((score.cost.total, score.reject_all), (17.0 + 1.5 + 31.0, 46.0));
    let rivals: Vec<_> = score.rivals.iter().map(|rival| (rival.rule, rival.cost.total)).collect();
    assert_eq!(rivals, [("first-come", 17.0 + 37.0), ("cap", 17.0 + 40.0), ("refill", 49.5)]);
}

#[test]
fn an_impossible_play_is_refused_with_its_place() {
    use Move::*;
    let prepared = shop();
    let game = Game::on_the_plans_tree(&prepared).unwrap();
    let cases: [(&[Move], &str); 6] = [
        (&[Refill], "cannot refill for payment 1: it lacks nothing"),
        (&[Accept, Accept], "cannot accept payment 2: it does not fit"),
        (&[Reject, Reject, Refill], "payment 3: it is larger than a channel"),
        (&[Reject, Reject, Reject, Accept], "payment 4: a channel on its route is not open"),
        (&[const { Reject }; 5], "5 moves for 4 payments"),
        (&[const { Reject }; 3], "3 moves for 4 payments"),
    ];
    for (moves, message) in cases {
        let error = game.score(&play(moves)).err().unwrap().to_string();
        assert!(error.contains(message), "{error}");
    }
}
