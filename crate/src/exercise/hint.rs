//! What a student is told on checking an answer.
//!
//! A hint is always a step towards the best answer, and of those steps the one that helps most at once. So following
//! hints ends there, even from an answer that no single change improves.

use serde::Serialize;

use super::answer::Answer;
use super::key::{Channels, Choice, Key, given, plan_on};
use crate::explain::reversals;
use crate::model::tolerance::DUST;
use crate::model::{Payment, Topology, Tree};
use crate::online::Play;
use crate::prepared::Prepared;

/// Each takes a replay, and a large tree has thousands.
const MOST_SWAPS: usize = 200;
/// On loops, each flip is funded anew.
const MOST_FLIPS: usize = 30;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Checked {
    pub cost: f64,
    pub best: f64,
    pub optimal: bool,
    /// See `Mark`.
    pub excess: f64,
    /// Absent where the answer is as good as the best.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hint: Option<Hint>,
    pub solution: BestAnswer,
}

/// Parties are indices, and `change` is what this step alone does to the cost.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Hint {
    Flip {
        payment: usize,
        accept: bool,
        change: f64,
    },
    Swap {
        open: [usize; 2],
        close: [usize; 2],
        change: f64,
    },
    /// The best play gives `party` more, or less, in its channel with `peer`.
    Funds {
        party: usize,
        peer: usize,
        more: bool,
    },
    /// The best play has the same funds, and first differs here.
    Move {
        payment: usize,
    },
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "task", rename_all = "kebab-case")]
pub(crate) enum BestAnswer {
    Decisions { rejected: Vec<usize> },
    Channels { topology: Topology },
    Live { play: Play },
}

/// Checks the answer that an exercise's own scenario holds.
pub(crate) fn check(prepared: &Prepared, game: Option<Play>) -> Result<Checked, String> {
    let key = Key::to(prepared).map_err(|error| error.to_string())?;
    let choice = key.choice_in(&Answer { prepared: prepared.clone(), student: None, game })?;
    let cost = key.cost_of(&choice)?;
    let excess = key.excess(cost);
    let hint = match (&choice, &key.best) {
        _ if excess <= 0.0 => None,
        (Choice::Decisions(accepted), Choice::Decisions(best)) => flip(&key, accepted, best, cost),
        (Choice::Channels(tree), Choice::Channels(best)) => swap(&key, tree, best, cost),
        (Choice::Live(play), Choice::Live(best)) => funds(&key, play, best).or_else(|| first_move(play, best)),
        _ => None,
    };
    let optimal = key.is_optimal();
    let solution = match key.best {
        Choice::Decisions(accepted) => {
            BestAnswer::Decisions { rejected: (0..accepted.len()).filter(|&payment| !accepted[payment]).collect() }
        }
        Choice::Channels(tree) => BestAnswer::Channels { topology: given(prepared, &tree) },
        Choice::Live(play) => BestAnswer::Live { play },
    };
    Ok(Checked { cost, best: key.cost, optimal, excess, hint, solution })
}

fn flip(key: &Key, accepted: &[bool], best: &[bool], cost: f64) -> Option<Hint> {
    let differing = (0..accepted.len()).filter(|&payment| accepted[payment] != best[payment]);
    let changes: Vec<(usize, f64)> = match &key.channels {
        Channels::Tree(tree) => {
            let reversals = reversals(&key.exercise.on(tree), accepted, 0..accepted.len());
            differing.map(|payment| (payment, reversals[payment].total)).collect()
        }
        Channels::Given(_) => {
            let change = |payment: usize| {
                let flipped = accepted.iter().enumerate().map(|(other, &accept)| accept != (other == payment));
                Some((payment, key.cost_of(&Choice::Decisions(flipped.collect())).ok()? - cost))
            };
            differing.take(MOST_FLIPS).filter_map(change).collect()
        }
    };
    let (payment, change) = changes.into_iter().min_by(|a, b| a.1.total_cmp(&b.1))?;
    Some(Hint::Flip { payment, accept: best[payment], change: key.without_dust(change) })
}

/// Opens a channel of the best tree, and closes one on the cycle that this makes which the best tree lacks.
fn swap(key: &Key, tree: &Tree, best: &Tree, cost: f64) -> Option<Hint> {
    let exercise = key.exercise;
    let accepted = plan_on(exercise, tree).ok()?.accepted;
    let missing = best.ends().iter().copied().filter(|&[a, b]| tree.side(a, b).is_none());
    let swaps = missing.flat_map(|open| {
        let cycle = tree.crossed(&Payment::new(open[0], open[1], 1.0)).map(|side| tree.ends()[side.channel()]);
        cycle.filter(|&[a, b]| best.side(a, b).is_none()).map(|close| (open, close)).collect::<Vec<_>>()
    });
    let priced = swaps.take(MOST_SWAPS).filter_map(|(open, close)| {
        let swapped = swapped(tree, open, close)?;
        Some((exercise.on(&swapped).replay(&accepted).cost.total, open, close, swapped))
    });
    let (_, open, close, swapped) = priced.min_by(|a, b| a.0.total_cmp(&b.0))?;
    let change = key.without_dust(plan_on(exercise, &swapped).ok()?.funding.cost.total - cost);
    Some(Hint::Swap { open, close, change })
}

pub(super) fn swapped(tree: &Tree, open: [usize; 2], close: [usize; 2]) -> Option<Tree> {
    let kept = tree.ends().iter().copied().filter(|&channel| channel != close);
    Tree::spanning(tree.parties(), tree.root()?, &mut kept.chain([open])).ok()
}

/// The end of a channel whose funds are farthest from the best play's.
fn funds(key: &Key, play: &Play, best: &Play) -> Option<Hint> {
    let names = &key.exercise.traffic.names;
    let held = |play: &Play, [party, peer]: [usize; 2]| -> f64 {
        let sides = play.funds.iter().flat_map(|it| [(&it.a, &it.b, it.balance_a), (&it.b, &it.a, it.balance_b)]);
        sides.filter(|&(a, b, _)| (a, b) == (&names[party], &names[peer])).map(|(_, _, balance)| balance).sum()
    };
    let sides = key.network().ends().iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
    let gaps = sides.map(|side| (side, held(best, side) - held(play, side)));
    let ([party, peer], gap) = gaps.max_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))?;
    (gap.abs() > DUST * held(best, [party, peer])).then_some(Hint::Funds { party, peer, more: gap > 0.0 })
}

fn first_move(play: &Play, best: &Play) -> Option<Hint> {
    play.moves.iter().zip(&best.moves).position(|(own, best)| own != best).map(|payment| Hint::Move { payment })
}
