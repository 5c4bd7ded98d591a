//! An exercise's best answer, and the cost of any other.

use super::answer::Answer;
use super::best_tree::best_tree;
use super::{ExerciseError, fairness};
use crate::model::tolerance::ROUNDING;
use crate::model::{Given, Method, Scenario, ScenarioError, Task, Topology, Tree};
use crate::online::{Game, Play};
use crate::prepared::Prepared;
use crate::solution::Solution;
use crate::solve::solve_prepared;
use crate::topology::tree_for;

/// What a student chose.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Choice {
    /// Whether each payment is accepted.
    Decisions(Vec<bool>),
    Channels(Tree),
    Live(Play),
}

pub(crate) struct Key<'a> {
    pub exercise: &'a Prepared,
    pub task: Task,
    /// The one that the exercise fixes or, where students choose it, the best.
    pub tree: Tree,
    pub best: Choice,
    pub cost: f64,
    /// No answer costs less.
    pub bound: f64,
}

impl<'a> Key<'a> {
    pub fn to(exercise: &'a Prepared) -> Result<Self, ExerciseError> {
        let task = exercise.settings.exercise.as_ref().ok_or(ExerciseError::NotAnExercise)?.task;
        exercise.require_tree("an exercise")?;
        if exercise.traffic.payments.is_empty() {
            return Err(ExerciseError::Unsuited("it has no payments".into()));
        }
        let (tree, best, cost, bound) = match task {
            Task::Decisions => {
                let Solution { tree, accepted, funding, bounds, .. } = best_decisions(exercise)?;
                (tree, Choice::Decisions(accepted), funding.cost.total, bounds.this_topology)
            }
            Task::Channels => {
                let (tree, bound) = best_channels(exercise)?;
                let cost = plan_on(exercise, &tree)?.funding.cost.total;
                (tree.clone(), Choice::Channels(tree), cost, bound)
            }
            Task::Live => {
                let game =
                    Game::on_the_plans_tree(exercise).map_err(|error| ExerciseError::Unsuited(error.to_string()))?;
                let foresight = game.foresight();
                let bound = if foresight.optimal { foresight.cost.total } else { foresight.bound };
                (game.tree, Choice::Live(foresight.play), foresight.cost.total, bound)
            }
        };
        let bound = exercise.priced().stated_bound(bound, cost);
        Ok(Self { exercise, task, tree, best, cost, bound })
    }

    pub fn is_optimal(&self) -> bool {
        self.excess(self.bound) == 0.0
    }

    /// How far a cost is above the best.
    pub fn excess(&self, cost: f64) -> f64 {
        self.without_dust(cost - self.cost)
    }

    pub fn without_dust(&self, difference: f64) -> f64 {
        if difference.abs() > self.cost * ROUNDING { difference } else { 0.0 }
    }

    /// What an answer chose, unless it also changed something else.
    pub fn choice_in(&self, Answer { prepared, game, .. }: &Answer) -> Result<Choice, String> {
        fairness::same_terms(self.exercise, prepared, self.task)?;
        if self.task != Task::Channels {
            fairness::same_tree(self.exercise, &self.tree, prepared)?;
        }
        match (self.task, &prepared.settings.topology) {
            (Task::Decisions, _) => {
                let mut accepted = vec![true; prepared.traffic.payments.len()];
                prepared.settings.flips.iter().for_each(|flip| accepted[flip.payment] = flip.accept);
                Ok(Choice::Decisions(accepted))
            }
            (Task::Channels, topology) => {
                let given = Given::listed(topology, &self.exercise.traffic.names).map_err(|error| error.to_string())?;
                let given = given.ok_or("it has no channels drawn that join all the parties")?;
                prepared.require_tree("this task").map_err(|error| error.to_string())?;
                let root = self.exercise.traffic.names.iter().position(|name| Some(&name[..]) == topology.root());
                given.tree(root).map(Choice::Channels).map_err(|error| error.to_string())
            }
            (Task::Live, _) => {
                game.clone().map(Choice::Live).ok_or("it holds no game; only the link from \"Hand in\" does".into())
            }
        }
    }

    pub fn cost_of(&self, choice: &Choice) -> Result<f64, String> {
        match choice {
            Choice::Decisions(accepted) => Ok(self.exercise.on(&self.tree).replay(accepted).cost.total),
            Choice::Channels(tree) => {
                plan_on(self.exercise, tree).map(|plan| plan.funding.cost.total).map_err(|error| error.to_string())
            }
            Choice::Live(play) => {
                let position = Game::of(self.exercise, &self.tree, play).and_then(|game| game.replay(play));
                let position = position.map_err(|error| error.to_string())?;
                match position.next {
                    Some(turn) => Err(format!("its game is not finished: it stops at payment {}", turn.payment + 1)),
                    None => Ok(position.cost.total),
                }
            }
        }
    }
}

fn solve_with(exercise: &Prepared, settings: Scenario) -> Result<Solution, ScenarioError> {
    solve_prepared(&Prepared { settings, traffic: exercise.traffic.clone() }, false, &mut |_| {})
}

/// A tree as a scenario gives it. A method's decisions may turn on the root, so that follows from the channels alone:
/// it is the first party with the most, as on the page, unless the tree would then be too deep.
pub(super) fn given(exercise: &Prepared, tree: &Tree) -> Topology {
    let degrees = tree.degrees();
    let root = (0..degrees.len()).rev().max_by_key(|&party| degrees[party]).unwrap_or(0);
    let rooted = Tree::spanning(tree.parties(), root, &mut tree.ends().iter().copied());
    rooted.as_ref().unwrap_or(tree).to_topology(&exercise.traffic.names)
}

/// The exercise's own method decides the payments on a student's channels, as it does on the page.
pub(super) fn plan_on(exercise: &Prepared, tree: &Tree) -> Result<Solution, ScenarioError> {
    solve_with(exercise, Scenario { topology: given(exercise, tree), ..exercise.settings.clone() })
}

fn best_decisions(exercise: &Prepared) -> Result<Solution, ScenarioError> {
    let settings = &exercise.settings;
    let searched = settings.topology == Topology::Auto;
    let tree = if searched { solve_with(exercise, settings.clone())?.tree } else { tree_for(exercise)? };
    let method = if settings.method == Method::Exact { Method::Exact } else { Method::Best };
    let effort = Some(exercise.effort().max(1.0));
    solve_with(exercise, Scenario { topology: given(exercise, &tree), method, effort, ..settings.clone() })
}

/// With a bound for every tree.
fn best_channels(exercise: &Prepared) -> Result<(Tree, f64), ScenarioError> {
    let may_reject = exercise.settings.method != Method::AcceptAll;
    if let Some(proven) = best_tree(exercise.priced(), exercise.traffic.names.len(), may_reject) {
        return Ok(proven);
    }
    let found = solve_with(exercise, Scenario { topology: Topology::Auto, ..exercise.settings.clone() })?;
    Ok((found.tree, found.bounds.any_topology))
}
