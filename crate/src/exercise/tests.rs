use proptest::prelude::*;
use serde_json::{Value, json};

use super::best_tree::best_tree;
use super::hint::{Hint, check, swapped};
use super::key::given;
use super::*;
use crate::link::write_link;
use crate::model::{Exercise, Flip, Method};
use crate::testing::{Instance, config, priced_instances, same, timed_instances};
use crate::topology::tree_for;

/// Ana and Ben pay each other 10, and then Ana pays Cai 500 by way of Ben.
fn scenario(task: &str, changes: Value) -> Scenario {
    let pay = |from: &str, to: &str, amount: u32| json!({"from": from, "to": to, "amount": amount});
    let mut fields = json!({
        "exercise": {"task": task},
        "costs": {"channel": 1, "capital": 1, "fee_rate": 0.6, "fee_base": 0},
        "topology": {"root": "Ana", "channels": [["Ben", "Ana"], ["Cai", "Ben"]]},
        "transactions": [pay("Ana", "Ben", 10), pay("Ben", "Ana", 10), pay("Ana", "Cai", 500)],
    });
    for (pointer, value) in changes.as_object().unwrap() {
        match fields.pointer_mut(pointer) {
            Some(field) => *field = value.clone(),
            None => fields[pointer] = value.clone(),
        }
    }
    serde_json::from_value(fields).unwrap()
}

fn link(task: &str, changes: Value, view: Value) -> String {
    write_link(&Prepared::new(scenario(task, changes)).unwrap(), &view.to_string()).unwrap()
}

fn outcomes(task: &str, answers: &[String]) -> Vec<Result<f64, String>> {
    let marks = mark(&scenario(task, json!({})), answers).unwrap();
    marks.answers.into_iter().map(|mark| mark.cost.ok_or_else(|| mark.error.unwrap())).collect()
}

fn answers_in(list: impl AsRef<[u8]>) -> Vec<String> {
    ClassList::read(list.as_ref(), &Default::default()).unwrap().answers
}

fn set(instance: &Instance, task: Task) -> Prepared {
    Prepared::new(Scenario { exercise: Some(Exercise::new(task)), ..instance.scenario() }).unwrap()
}

#[test]
fn decisions_start_accepted_and_the_same_channels_may_be_written_another_way() {
    let rejecting = json!({"flips": [{"payment": 2, "accept": false}], "method": "reject-all", "title": "Mine",
        "/topology": {"root": "Cai", "channels": [["Ana", "Ben"], ["Ben", "Cai"]]}});
    let answers = [link("decisions", json!({}), json!({})), link("decisions", rejecting, json!({"student": " Eva "}))];
    let marks = mark(&scenario("decisions", json!({})), answers).unwrap();
    assert_eq!((marks.best, marks.optimal), (312.0, true));
    let rows: Vec<_> = marks.answers.iter().map(|mark| (mark.name.as_deref(), mark.cost, mark.excess)).collect();
    assert_eq!(rows, [(None, Some(1002.0), Some(690.0)), (Some("Eva"), Some(312.0), Some(0.0))]);
}

#[test]
fn an_answer_that_changes_the_question_gets_its_own_error() {
    let cases = [
        (json!({"/transactions/1/amount": 11}), "payment 2 differs"),
        (json!({"/transactions/2/from": "Ben"}), "payment 3 differs"),
        (json!({"/transactions": [{"from": "Ana", "to": "Ben", "amount": 10}]}), "it has 1, not 3"),
        (json!({"/costs/fee_rate": 0.1}), "price of rejecting"),
        (json!({"/costs/capital": 0.1}), "price of locking"),
        (json!({"/costs/channel": 0}), "price of opening"),
        (json!({"connected": false}), "unused channels"),
        (json!({"/topology/channels/1/1": "Ana"}), "channels differ"),
        (json!({"/topology": "star", "parties": ["Hub"]}), "parties differ"),
        (json!({"/exercise/task": "live"}), "another task"),
        (json!({"/exercise": null}), "not an answer"),
    ];
    for (changes, expected) in cases {
        let answers = [link("decisions", changes, json!({})), link("decisions", json!({}), json!({}))];
        let marked = outcomes("decisions", &answers);
        assert!(marked[0].as_ref().is_err_and(|error| error.contains(expected)), "{expected}: {marked:?}");
        assert_eq!(marked[1], Ok(1002.0));
    }
}

#[test]
fn channels_are_costed_by_the_exercises_method() {
    let direct = json!({"/topology/channels/1/1": "Ana"});
    let answers = [direct.clone(), json!({"/topology": "auto"}), json!({"method": "accept-all"})];
    let marked = outcomes("channels", &answers.map(|changes| link("channels", changes, json!({}))));
    assert_eq!(marked[0], Ok(312.0));
    assert!(marked[1].as_ref().unwrap_err().contains("no channels drawn"));
    assert!(marked[2].as_ref().unwrap_err().contains("its method"));
    let carrying = scenario("channels", json!({"method": "accept-all"}));
    let marks = mark(&carrying, [serde_json::to_string(&carrying).unwrap()]).unwrap();
    assert_eq!((marks.best, marks.optimal, marks.answers[0].cost), (512.0, true, Some(1002.0)));
}

#[test]
fn a_game_is_replayed() {
    let game = |balance: u32, moves: &[&str]| json!({"funds": [{"a": "Ana", "b": "Ben", "balance_a": balance, "balance_b": 0}], "moves": moves});
    let played = ["accept", "accept", "reject"];
    let games = [game(25, &played), game(5, &played), game(25, &played[..1]), Value::Null];
    let marked = outcomes("live", &games.map(|game| link("live", json!({}), json!({"game": game}))));
    assert_eq!(marked[0], Ok(326.0));
    for (outcome, expected) in marked[1..].iter().zip(["cannot accept payment 1", "stops at payment 2", "no game"]) {
        assert!(outcome.as_ref().unwrap_err().contains(expected), "{outcome:?}");
    }
    let exercise = Prepared::new(scenario("live", json!({}))).unwrap();
    let checked = check(&exercise, serde_json::from_value(game(25, &played)).unwrap()).unwrap();
    assert_eq!((checked.best, checked.hint), (311.0, Some(Hint::Funds { party: 0, peer: 1, more: false })));
    let checked = check(&exercise, serde_json::from_value(game(10, &["accept", "reject", "reject"])).unwrap());
    assert_eq!(checked.unwrap().hint, Some(Hint::Move { payment: 1 }));
}

#[test]
fn a_pasted_list_may_have_names_remarks_wrapped_links_and_rubbish() {
    let link = format!("https://example.org/v1.2/#{}", link("decisions", json!({}), json!({})));
    let (start, end) = link.split_at(60);
    let text =
        format!("\u{feff}\"Lee, Ann\",{link}\r\n\nBo: <{start}\n  {end}>\nsorry\n{link} late\nCy\t{start}\n{link}");
    let marks = mark(&scenario("decisions", json!({})), answers_in(&text)).unwrap();
    let rows: Vec<_> = marks.answers.iter().map(|mark| (mark.name.as_deref(), mark.cost.is_some())).collect();
    let expected = [(Some("Lee, Ann"), true), (Some("Bo"), true), (None, false), (None, true), (Some("Cy"), false)];
    assert_eq!(rows, [&expected[..], &[(None, true)]].concat());
    assert_eq!(answers_in("from,to\na,b").len(), 1);
}

#[test]
fn a_class_list_is_read_whole_however_it_was_saved() {
    let right = link("decisions", json!({"flips": [{"payment": 2, "accept": false}]}), json!({}));
    let wrong = format!("https://example.org/#{}", link("decisions", json!({}), json!({})));
    let lines = format!("Zoë Müller {right}\r\nJosé v2.0 {wrong}\r\n");
    let utf16: Vec<u8> = format!("\u{feff}{lines}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let lists = [
        lines.replace('\n', "").into_bytes(),
        lines.replace("\r\n", ", ").into_bytes(),
        utf16,
        encoding_rs::WINDOWS_1252.encode(&lines).0.into_owned(),
        format!("Nom;Lien\nZoë Müller;{right}\n;\nJosé v2.0;{wrong}\n").into_bytes(),
        format!("Link,Name\n\"{right}\",\"Zoë Müller\"\n{wrong},José v2.0\n").into_bytes(),
    ];
    for list in lists {
        let marks = mark(&scenario("decisions", json!({})), answers_in(&list)).unwrap();
        let rows: Vec<_> = marks.answers.iter().map(|mark| (mark.name.as_deref(), mark.cost)).collect();
        let expected = [(Some("Zoë Müller"), Some(312.0)), (Some("José v2.0"), Some(1002.0))];
        assert_eq!(rows, expected, "{}", String::from_utf8_lossy(&list));
    }
}

#[test]
fn no_student_goes_missing_without_a_word() {
    let link = link("decisions", json!({}), json!({}));
    let headed = ClassList::read(format!("Name;Link\nAna;{link}").as_bytes(), &Default::default()).unwrap();
    assert_eq!(headed.notes, ["Took the first line for a header: \"Name;Link\"."]);
    let marked =
        outcomes("decisions", &[answers_in(format!("Ben;\nAna;{link}")), vec![format!("{link} {link}")]].concat());
    assert!(marked[0].as_ref().unwrap_err().ends_with("\"Ben;\"") && marked[1] == Ok(1002.0));
    assert!(marked[2].as_ref().unwrap_err().contains("several links"));
}

/// Its best tree is no double star.
fn searched(task: &str) -> Scenario {
    let pay = |(from, to, amount)| json!({"from": from, "to": to, "amount": amount});
    let transactions = [("a", "c", 20), ("a", "b", 10), ("c", "a", 20), ("c", "d", 20)].map(pay);
    scenario(
        task,
        json!({"/topology": "auto", "/costs/channel": 5, "/costs/fee_rate": 3, "/transactions": transactions}),
    )
}

#[test]
fn a_live_exercise_is_played_on_the_plans_tree() {
    let marks = mark(&searched("live"), [""]).unwrap();
    assert_eq!((marks.best, marks.optimal, crate::solve(&searched("live")).unwrap().cost.total), (65.0, true, 65.0));
}

#[test]
fn a_game_that_was_played_on_another_searched_tree_is_still_marked() {
    let double_star = Scenario { topology: crate::Topology::DoubleStar, ..searched("live") };
    let game = json!({"funds": crate::solve(&double_star).unwrap().channels, "moves": vec!["accept"; 4]});
    let answer = write_link(&Prepared::new(searched("live")).unwrap(), &json!({"game": game}).to_string()).unwrap();
    assert_eq!(mark(&searched("live"), [answer]).unwrap().answers[0].cost, Some(75.0));
}

#[test]
fn the_same_channels_get_the_same_mark_under_any_root() {
    for method in [Method::Best, Method::Paper] {
        let generated = r#"{"generator": {"payments": 150, "clusters": 2, "cluster_size": 4}, "effort": 0}"#;
        let exercise = Some(Exercise::new(Task::Channels));
        let exercise = Scenario { method, exercise, ..Scenario::from_json(generated).unwrap() };
        let prepared = Prepared::new(exercise.clone()).unwrap();
        let crate::Topology::Tree { channels, .. } = given(&prepared, &tree_for(&prepared).unwrap()) else { panic!() };
        let rooted = |root: &String| crate::Topology::Tree { root: root.clone(), channels: channels.clone() };
        let answer = |root| serde_json::to_string(&Scenario { topology: rooted(root), ..exercise.clone() }).unwrap();
        let marks = mark(&exercise, prepared.traffic.names.iter().map(answer)).unwrap().answers;
        assert!(marks.iter().all(|mark| mark.cost.is_some() && mark.cost == marks[0].cost), "{marks:?}");
    }
}

#[test]
fn beside_a_huge_payment_a_worse_answer_is_still_worse_and_none_is_proven_best() {
    let changes = |flips: &[usize]| {
        let flips: Vec<_> = flips.iter().map(|payment| json!({"payment": payment, "accept": false})).collect();
        json!({"/transactions/2/amount": 1e11, "flips": flips})
    };
    let answers = [&[2][..], &[0, 2]].map(|flips| link("decisions", changes(flips), json!({})));
    let marks = mark(&scenario("decisions", changes(&[])), answers).unwrap();
    assert_eq!((marks.optimal, marks.answers[0].excess, marks.answers[1].excess), (false, Some(0.0), Some(6.0)));
}

#[test]
fn a_scenario_without_a_question_or_payments_is_refused() {
    assert_eq!(mark(&scenario("live", json!({"/exercise": null})), [""]), Err(ExerciseError::NotAnExercise));
    assert!(matches!(mark(&scenario("live", json!({"/transactions": []})), [""]), Err(ExerciseError::Unsuited(_))));
}

#[test]
fn too_many_trees_to_try_leave_the_best_unproven() {
    let generated = r#"{"generator": {"payments": 40}, "effort": 0, "exercise": {"task": "channels"}}"#;
    let marks = mark(&Scenario::from_json(generated).unwrap(), [""]).unwrap();
    assert!(!marks.optimal && marks.bound < marks.best);
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn the_best_tree_is_that_of_trying_every_one(instance in prop_oneof![priced_instances(5, 5), timed_instances(5, 5)]) {
        let (tree, cost) = best_tree(instance.problem().priced(), instance.tree.parties(), true).unwrap();
        let fixed = instance.problem().fixed_cost();
        prop_assert!(same(cost, fixed + instance.optimum_on_any_tree()));
        let on_it = Instance { tree, ..instance };
        prop_assert!(same(cost, fixed + on_it.optimum()));
    }

    #[test]
    fn following_hints_ends_at_the_best_decisions(instance in priced_instances(4, 7)) {
        let mut answer = set(&instance, Task::Decisions);
        let mut checked = check(&answer, None).unwrap();
        while let Some(Hint::Flip { payment, accept, change }) = checked.hint {
            prop_assert!(answer.settings.flips.len() < instance.traffic.payments.len());
            answer.settings.flips.push(Flip { payment, accept });
            let promised = checked.cost + change;
            checked = check(&answer, None).unwrap();
            prop_assert!(same(1.0 + checked.cost, 1.0 + promised));
        }
        prop_assert!(same(checked.cost, instance.problem().fixed_cost() + instance.optimum()));
    }

    #[test]
    fn following_hints_ends_at_the_best_channels(instance in priced_instances(7, 9)) {
        let mut answer = set(&instance, Task::Channels);
        answer.settings.method = Method::AcceptAll;
        let mut checked = check(&answer, None).unwrap();
        for _ in instance.tree.ends() {
            let Some(Hint::Swap { open, close, change }) = checked.hint else { break };
            let tree = swapped(&tree_for(&answer).unwrap(), open, close).unwrap();
            answer.settings.topology = given(&answer, &tree);
            let promised = checked.cost + change;
            checked = check(&answer, None).unwrap();
            prop_assert!(same(checked.cost, promised));
        }
        prop_assert!(checked.optimal && checked.excess == 0.0);
    }

    #[test]
    fn any_text_is_marked_or_refused(text in "(\\PC{0,6}[ ,#\n{]?(v[12]\\.(abcdefgh)?)?){0,5}") {
        let answers = answers_in(&text);
        prop_assert!(answers.iter().all(|answer| Answer::read(answer).is_err()));
        answers.iter().for_each(|answer| drop(name_beside(answer)));
    }
}
