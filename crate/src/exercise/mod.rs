//! Marking answers to an exercise. An answer is the exercise's scenario with the student's choices in it.

mod answer;
mod best_tree;
#[cfg(any(test, feature = "wasm"))]
mod class_list;
mod fairness;
#[cfg(any(test, feature = "wasm-loops"))]
pub(crate) mod hint;
mod key;
#[cfg(test)]
mod tests;

use answer::{Answer, name_beside};
#[cfg(any(test, feature = "wasm"))]
pub(crate) use class_list::ClassList;
pub(crate) use key::Key;
use serde::Serialize;

use crate::model::{Scenario, ScenarioError, Task};
use crate::prepared::Prepared;

/// A class's answers, beside the best.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Marks {
    /// What the students chose.
    pub task: Task,
    /// The cost of the best answer found. For task `live`, it is found with foresight.
    pub best: f64,
    /// Whether it is proven that no answer costs less.
    pub optimal: bool,
    /// Proven: no answer costs less than this.
    pub bound: f64,
    /// Whether any price is invented, so that the costs are not money.
    pub costs_chosen: bool,
    /// One for each answer, in order.
    pub answers: Vec<Mark>,
}

/// What one answer costs, or else why it cannot be marked.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Mark {
    /// The name in the link, or else the text beside it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// Its total cost.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
    /// How far that is above [`Marks::best`]. It is 0 for an answer as good, and negative for a better one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub excess: Option<f64>,
    /// Why it has no cost.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
}

/// Why no answer to an exercise can be marked.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ExerciseError {
    /// The scenario has no `exercise`.
    #[error("this scenario is not an exercise: it needs a field such as \"exercise\": {{\"task\": \"decisions\"}}")]
    NotAnExercise,
    /// The scenario does not suit its task.
    #[error("this exercise cannot be set: {0}")]
    Unsuited(String),
    /// The scenario itself is refused.
    #[error(transparent)]
    Scenario(#[from] ScenarioError),
}

/// Marks answers to an exercise. Each is a share link, perhaps after a name, or the text of a scenario file.
///
/// One that cannot be read, or that changes what the exercise fixes, gets an error, and the rest are still marked.
///
/// ```
/// let question = r#"
///     "exercise": {"task": "decisions"},
///     "costs": {"channel": 1, "capital": 1, "fee_rate": 0.5, "fee_base": 0},
///     "transactions": [{"from": "a", "to": "b", "amount": 100}]"#;
/// let exercise = doublestar::Scenario::from_json(&format!("{{{question}}}"))?;
/// let rejecting = format!(r#"{{{question}, "flips": [{{"payment": 0, "accept": false}}]}}"#);
/// let marks = doublestar::mark(&exercise, [doublestar::to_link(&exercise)?, rejecting])?;
/// assert_eq!((marks.best, marks.answers[0].cost, marks.answers[1].cost), (51.0, Some(101.0), Some(51.0)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn mark(exercise: &Scenario, answers: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Marks, ExerciseError> {
    mark_prepared(&Prepared::new(exercise.clone())?, answers)
}

pub(crate) fn mark_prepared(
    exercise: &Prepared,
    answers: impl IntoIterator<Item = impl AsRef<str>>,
) -> Result<Marks, ExerciseError> {
    let key = Key::to(exercise)?;
    let marked = |text: &str| {
        let answer = Answer::read(text);
        let name = answer.as_ref().ok().and_then(|answer| answer.student.clone()).or_else(|| name_beside(text));
        let cost = answer.and_then(|answer| key.choice_in(&answer)).and_then(|choice| key.cost_of(&choice));
        let (error, cost) = (cost.clone().err(), cost.ok());
        Mark { name, cost, excess: cost.map(|cost| key.excess(cost)), error }
    };
    let answers: Vec<Mark> = answers.into_iter().map(|text| marked(text.as_ref())).collect();
    // A game on the tree of an earlier release's search is outside the proof.
    let below_bound =
        answers.iter().filter_map(|mark| mark.cost).filter(|&cost| key.without_dust(cost - key.bound) < 0.0);
    let bound = below_bound.fold(key.bound, f64::min);
    Ok(Marks {
        task: key.task,
        best: key.cost,
        optimal: key.excess(bound) == 0.0,
        bound,
        costs_chosen: exercise.settings.costs.invents(&exercise.traffic),
        answers,
    })
}
