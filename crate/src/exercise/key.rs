//! An exercise's best answer, and the cost of any other.

use super::answer::Answer;
use super::best_tree::best_tree;
use super::{ExerciseError, fairness};
use crate::loops::{Candidate, given_network, solve_any};
use crate::model::tolerance::ROUNDING;
use crate::model::{Given, Method, Network, Scenario, ScenarioError, Task, Topology, Tree};
use crate::online::{Game, LoopGame, Play};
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

/// The channels that an exercise fixes or, where students choose them, the best.
pub(crate) enum Channels {
    Tree(Tree),
    /// Those that the solvers for trees cannot take.
    Given(Network),
}

pub(crate) struct Key<'a> {
    pub exercise: &'a Prepared,
    pub task: Task,
    pub channels: Channels,
    pub best: Choice,
    pub cost: f64,
    /// No answer costs less.
    pub bound: f64,
}

impl<'a> Key<'a> {
    pub fn to(exercise: &'a Prepared) -> Result<Self, ExerciseError> {
        let task = exercise.settings.exercise.as_ref().ok_or(ExerciseError::NotAnExercise)?.task;
        if exercise.traffic.payments.is_empty() {
            return Err(ExerciseError::Unsuited("it has no payments".into()));
        }
        let (channels, best, cost, bound) = match exercise.beyond_trees() {
            None => best_on_a_tree(exercise, task)?,
            Some(_) => best_on_loops(exercise, task)?,
        };
        let bound = exercise.priced().stated_bound(bound, cost);
        Ok(Self { exercise, task, channels, best, cost, bound })
    }

    pub fn network(&self) -> &Network {
        match &self.channels {
            Channels::Tree(tree) => tree.network(),
            Channels::Given(network) => network,
        }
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
            fairness::same_channels(self.exercise, &self.channels, prepared)?;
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
            Choice::Decisions(wanted) => Ok(match &self.channels {
                Channels::Tree(tree) => self.exercise.on(tree).replay(wanted).cost.total,
                Channels::Given(network) => Candidate::redecided(self.exercise, network, wanted).cost.total,
            }),
            Choice::Channels(tree) => {
                plan_on(self.exercise, tree).map(|plan| plan.funding.cost.total).map_err(|error| error.to_string())
            }
            Choice::Live(play) => {
                let position = match &self.channels {
                    Channels::Tree(tree) => Game::of(self.exercise, tree, play).and_then(|game| game.replay(play)),
                    Channels::Given(network) => {
                        LoopGame::of(self.exercise, network, play).and_then(|it| it.replay(play))
                    }
                };
                let position = position.map_err(|error| error.to_string())?;
                match position.next {
                    Some(turn) => Err(format!("its game is not finished: it stops at payment {}", turn.payment + 1)),
                    None => Ok(position.cost.total),
                }
            }
        }
    }
}

/// The best answer with its channels and its cost, and what no answer beats.
type Best = (Channels, Choice, f64, f64);

fn unsuited(cause: impl ToString) -> ExerciseError {
    ExerciseError::Unsuited(cause.to_string())
}

fn best_on_a_tree(exercise: &Prepared, task: Task) -> Result<Best, ExerciseError> {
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
            let game = Game::on_the_plans_tree(exercise).map_err(unsuited)?;
            let foresight = game.foresight();
            let bound = if foresight.optimal { foresight.cost.total } else { foresight.bound };
            (game.tree, Choice::Live(foresight.play), foresight.cost.total, bound)
        }
    };
    Ok((Channels::Tree(tree), best, cost, bound))
}

fn best_on_loops(exercise: &Prepared, task: Task) -> Result<Best, ExerciseError> {
    if task == Task::Channels {
        exercise.require_tree("task channels")?;
    }
    let Prepared { settings, traffic } = exercise;
    let given =
        given_network(exercise).ok_or_else(|| unsuited("it must list its channels, in place of topology mesh"))?;
    if task == Task::Live {
        let game = LoopGame::of(exercise, &given.network, &Play::default());
        let foresight = game.and_then(|game| game.foresight()).map_err(unsuited)?;
        let bound = if foresight.optimal { foresight.cost.total } else { foresight.bound };
        return Ok((Channels::Given(given.network), Choice::Live(foresight.play), foresight.cost.total, bound));
    }
    let solved = solve_any(&Prepared { settings: searching(settings), traffic: traffic.clone() }, &mut |_, _| {})?;
    let mut wanted = solved.candidate.accepted.clone();
    if given.balances.is_some() {
        // A payment that does not fit needs no rejecting.
        solved.candidate.record(exercise).blockages.iter().flatten().for_each(|blocked| wanted[blocked.payment] = true);
    }
    let cost = Candidate::redecided(exercise, &given.network, &wanted).cost.total;
    let bound = if solved.summary.optimal { solved.summary.cost.total } else { solved.summary.bounds.this_topology };
    Ok((Channels::Given(given.network), Choice::Decisions(wanted), cost, bound))
}

/// With a method that looks for the best decisions, and at least the usual effort.
fn searching(settings: &Scenario) -> Scenario {
    let method = if settings.method == Method::Exact { Method::Exact } else { Method::Best };
    Scenario { method, effort: Some(settings.effort.unwrap_or(1.0).max(1.0)), ..settings.clone() }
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
    solve_with(exercise, Scenario { topology: given(exercise, &tree), ..searching(settings) })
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
