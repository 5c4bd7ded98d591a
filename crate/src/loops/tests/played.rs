//! Records, games and exercises on loops.

use proptest::prelude::*;

use super::*;
use crate::exercise::hint::{BestAnswer, Hint, check};
use crate::loops::{Candidate, given_network, solve_any};
use crate::model::{Balances, Exercise, Flip, Network, Record, Routing, Task, Wanted};
use crate::online::{LoopGame, Move, Play};
use crate::prepared::Prepared;
use crate::testing::{at_most, config, same};

impl Case {
    fn exercise(&self, topology: Topology, task: Task, routing: Option<Routing>) -> Prepared {
        let exercise = Some(Exercise { routing, ..Exercise::new(task) });
        Prepared::new(Scenario { exercise, ..self.scenario(topology, Method::Best) }).unwrap()
    }

    fn optimum_as_funded(&self) -> f64 {
        let Costs { channel, capital, .. } = self.instance.costs;
        let fitting = self.decisions().filter(|accepted| self.carries(&self.pairs, &self.balances, accepted));
        let fixed = channel * self.pairs.len() as f64 + capital * self.balances.as_flattened().iter().sum::<f64>();
        fixed + fitting.map(|accepted| self.lost(&accepted)).fold(f64::INFINITY, f64::min)
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn a_blockage_is_a_cut_that_holds_too_little(case in cases(6, 12), splits: bool, wanted: [bool; 12]) {
        let (network, payments) = (Network::new(case.instance.tree.parties(), case.pairs.clone()), case.payments());
        let (opening, routing) = (Balances::of_sides(case.balances.as_flattened()), if splits { Routing::Split } else { Routing::Single });
        let record = Record::of_playing(&network, &opening, payments, Wanted::IfFitting(&wanted, routing));
        let mut held = case.balances.as_flattened().to_vec();
        for (index, payment) in payments.iter().enumerate() {
            let blockage = record.blockages.iter().flatten().find(|it| it.payment == index);
            prop_assert_eq!(record.accepted[index], wanted[index] && blockage.is_none());
            if let Some(blockage) = blockage {
                let cut = record.route(blockage.sides);
                let open = |side| opening.is_funded(crate::model::Side::channel(side)) && !cut.contains(&side);
                prop_assert!(network.reach(payment.from, &open)[payment.to].is_none(), "a route avoids the cut");
                let each = cut.iter().map(|side| held[side.index()]);
                let total = if splits { each.sum() } else { each.fold(0.0, f64::max) };
                prop_assert!(total < payment.amount && (total - blockage.held).abs() < 1e-9 * payment.amount);
            }
            for (_, route, amount) in record.parts(payments).filter(|part| part.0 == index && record.accepted[index]) {
                for side in route {
                    (held[side.index()], held[side.opposite().index()]) = (held[side.index()] - amount, held[side.opposite().index()] + amount);
                    prop_assert!(held[side.index()] > -1e-6 * payment.amount);
                }
            }
        }
    }

    #[test]
    fn a_plan_keeps_its_decisions_in_its_record_and_its_cost_when_decided_again(case in cases(5, 8), is_funded: bool) {
        let prepared = Prepared::new(case.scenario(if is_funded { case.funded() } else { case.unfunded() }, Method::Best))?;
        let plan = solve_any(&prepared, &mut |_, _| {})?.candidate;
        prop_assert_eq!(&plan.record(&prepared).accepted, &plan.accepted);
        let again = Candidate::redecided(&prepared, &plan.network, &plan.accepted);
        prop_assert!(again.accepted == plan.accepted && at_most(again.cost.rejection, plan.cost.rejection));
        prop_assert!(case.instance.costs.optional_channels || same(again.cost.total, plan.cost.total), "{again:?} {plan:?}");
    }

    #[test]
    fn the_best_play_is_the_optimum_if_payments_may_split_and_no_play_beats_its_bound(case in cases(5, 7), splits: bool, picks: [u8; 7]) {
        prop_assume!(!case.pairs.is_empty());
        let prepared = case.exercise(case.funded(), Task::Live, (!splits).then_some(Routing::Single));
        let (optimum, mut play) = (case.optimum_as_funded(), Play::default());
        let game = LoopGame::of(&prepared, &given_network(&prepared).unwrap().network, &play)?;
        while let Some(turn) = game.replay(&play)?.next {
            let offered = turn.offers.into_iter().flatten().map(|offer| Move::Routed(offer.routed));
            let moves: Vec<Move> = offered.chain(turn.moves).collect();
            play.moves.push(moves[usize::from(picks[turn.payment]) % moves.len()].clone());
        }
        let (score, accepted) = (game.score(&play)?, game.replay(&play)?.record.accepted);
        let best = score.foresight;
        prop_assert!(case.carries(&case.pairs, &case.balances, &accepted));
        prop_assert!(at_most(best.bound, optimum) && at_most(optimum, best.cost.total) && best.cost.total <= score.cost.total);
        prop_assert!(same(game.replay(&best.play)?.cost.total, best.cost.total));
        prop_assert!(!splits || same(best.cost.total, optimum), "{} {optimum}", best.cost.total);
    }

    #[test]
    fn hints_lead_to_the_best_decisions(case in cases(4, 5), is_funded: bool) {
        prop_assume!(!case.pairs.is_empty() && !case.instance.costs.optional_channels);
        let mut answer = case.exercise(if is_funded { case.funded() } else { case.unfunded() }, Task::Decisions, None);
        let optimum = if is_funded { case.optimum_as_funded() } else { case.optimum_on(&case.pairs) };
        for _ in 0..case.payments().len() {
            let Some(Hint::Flip { payment, accept, .. }) = check(&answer, None).unwrap().hint else { break };
            answer.settings.flips.push(Flip { payment, accept });
        }
        let checked = check(&answer, None).unwrap();
        prop_assert!(checked.excess <= 0.0 && same(checked.cost, optimum), "{checked:?} {optimum}");
    }
}

const TRIANGLE: &str = r#"{
    "exercise": {"task": "live", "routing": "single"},
    "costs": {"channel": 0, "capital": 0, "fee_rate": 1, "fee_base": 0, "refill_rate": 0.1},
    "topology": {"channels": [["a", "b", 2, 8], ["a", "c", 6, 0], ["c", "b", 5, 0]]},
    "transactions": [{"from": "a", "to": "b", "amount": 7}]}"#;

#[test]
fn a_payment_that_may_not_split_is_carried_after_rebalancing_round_a_loop() {
    let prepared = Prepared::new(Scenario::from_json(TRIANGLE).unwrap()).unwrap();
    let checked = check(&prepared, Some(Play { funds: Vec::new(), moves: vec![Move::Reject] })).unwrap();
    let BestAnswer::Live { play } = checked.solution else { panic!("it is a game") };
    let expected =
        r#"[{"rebalances":[{"path":["a","c","b","a"],"amount":5.0}],"routes":[{"path":["a","b"],"amount":7.0}]}]"#;
    assert_eq!(serde_json::to_string(&play.moves).unwrap(), expected);
    assert_eq!((checked.cost, checked.best, checked.optimal), (7.0, 0.5, false));
}

#[test]
fn a_play_on_loops_that_breaks_a_rule_is_refused_with_that_rule() {
    let prepared = Prepared::new(Scenario::from_json(TRIANGLE).unwrap()).unwrap();
    let route =
        |path: &str, amount: f64| serde_json::json!({"path": path.split(' ').collect::<Vec<_>>(), "amount": amount});
    for (rebalances, routes, cause) in [
        (vec![], vec![route("a b", 2.0), route("a c b", 5.0)], "may not be split"),
        (vec![], vec![route("a b", 2.0)], "another amount"),
        (vec![], vec![route("a b", 7.0)], "does not fit"),
        (vec![], vec![route("a", 7.0)], "does not follow the channels"),
        (vec![], vec![route("b a", 7.0)], "other ends"),
        (vec![route("b a", 5.0)], vec![route("a b", 7.0)], "other ends"),
        (vec![route("a b c a", -5.0)], vec![route("a b", 7.0)], "does not fit"),
    ] {
        let play = serde_json::json!({"funds": [], "moves": [{"rebalances": rebalances, "routes": routes}]});
        let error = check(&prepared, Some(serde_json::from_value(play).unwrap())).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}
