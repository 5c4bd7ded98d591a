//! A finished game on loops, beside accepting what fits and beside foresight.
//!
//! Rebalancing changes no cut, so no play beats the best plan, which splits for free. Where payments may split, a
//! play can follow that plan. Where they may not, a depth-first search tries the moves that a player is offered.

use super::score::{Foresight, GameRival, GameScore};
use super::{GameError, LoopGame, Move, Play, Position};
use crate::loops::solve_any;
use crate::model::tolerance::DUST;
use crate::model::{Balances, Carrier, Method, Scenario, Topology};
use crate::online::BacktestCost;
use crate::prepared::Prepared;

/// Of the search, in turns times channels.
const WORK: usize = 1_000_000;

impl LoopGame<'_> {
    /// Scores a play that has a move for every payment.
    pub fn score(&self, play: &Play) -> Result<GameScore, GameError> {
        let (count, opening) = (self.payments.len(), self.opening(play)?);
        let Position { cost, record, next: None } = self.replay(play)? else {
            return Err(GameError::Moves { moves: play.moves.len(), payments: count });
        };
        let first_come = Play { funds: play.funds.clone(), moves: self.search(&opening, &vec![true; count], None) };
        let rival = GameRival { rule: "first-come", cost: self.replay(&first_come)?.cost };
        let mut foresight = self.foresight()?;
        for (play, cost) in [(play.clone(), cost), (first_come, rival.cost)] {
            if cost.total < foresight.cost.total {
                foresight = self.bounded(play, cost, foresight.bound);
            }
        }
        let fixed = if record.opens_all { cost.channels + cost.capacity } else { 0.0 };
        let reject_all = self.payments.iter().fold(fixed, |sum, payment| sum + payment.fee);
        Ok(GameScore { cost, rivals: vec![rival], reject_all, foresight })
    }

    pub fn foresight(&self) -> Result<Foresight, GameError> {
        let Prepared { settings, traffic } = self.prepared;
        let channels = self.network.ends().iter().map(|ends| ends.map(|party| traffic.names[party].clone()).into());
        let topology = match self.given {
            Some(_) => settings.topology.clone(),
            None => Topology::Channels { channels: channels.collect() },
        };
        let effort = Some(self.prepared.effort().max(1.0));
        let settings = Scenario { topology, connected: Some(false), method: Method::Best, effort, ..settings.clone() };
        let solved = solve_any(&Prepared { settings, traffic: traffic.clone() }, &mut |_, _| {})?;
        let (plan, summary) = (solved.candidate, solved.summary);
        let funds = if self.given.is_some() { Vec::new() } else { plan.balances.funded(&plan.network, &traffic.names) };
        let mut play = Play { funds, moves: Vec::new() };
        let bound = if summary.optimal { plan.cost.total } else { summary.bounds.this_topology };
        play.moves = self.search(&self.opening(&play)?, &plan.accepted, Some(plan.cost.rejection));
        let cost = self.replay(&play)?.cost;
        Ok(self.bounded(play, cost, bound))
    }

    fn bounded(&self, play: Play, cost: BacktestCost, bound: f64) -> Foresight {
        let bound = self.prepared.priced().stated_bound(bound, cost.total);
        Foresight { play, cost, bound, optimal: bound >= cost.total * (1.0 - DUST) }
    }

    /// It first accepts what is `wanted`, as far as it can. With a `goal`, it goes on until its moves cost only that.
    fn search(&self, opening: &Balances, wanted: &[bool], goal: Option<f64>) -> Vec<Move> {
        let (carrier, turns) = (Carrier::new(&self.network, opening.clone()), WORK / (self.network.ends().len() + 10));
        let goal = goal.unwrap_or(f64::INFINITY);
        let mut search = PlaySearch { game: self, carrier, wanted, goal, turns, moves: Vec::new(), best: None };
        search.go_on(0.0);
        search.best.map(|(_, moves)| moves).unwrap_or_default()
    }
}

struct PlaySearch<'a> {
    game: &'a LoopGame<'a>,
    carrier: Carrier<'a>,
    wanted: &'a [bool],
    goal: f64,
    /// How many are left to try.
    turns: usize,
    moves: Vec<Move>,
    best: Option<(f64, Vec<Move>)>,
}

impl PlaySearch<'_> {
    fn go_on(&mut self, spent: f64) {
        let is_over = |&(best, _): &(f64, _)| spent >= best || best <= self.goal * (1.0 + DUST) || self.turns == 0;
        if self.best.as_ref().is_some_and(is_over) {
            return;
        }
        let Some(payment) = self.game.payments.get(self.moves.len()) else {
            self.best = Some((spent, self.moves.clone()));
            return;
        };
        self.turns = self.turns.saturating_sub(1);
        let mut offers = self.game.offers(&mut self.carrier, payment);
        offers.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let worthwhile =
            offers.iter().filter(|offer| self.wanted[self.moves.len()] && offer.cost <= payment.fee).count();
        let mut choices: Vec<_> = offers.into_iter().map(|offer| (Move::Routed(offer.routed), offer.cost)).collect();
        choices.insert(worthwhile, (Move::Reject, payment.fee));
        let before = self.carrier.balances.clone();
        for (chosen, cost) in choices {
            self.carrier.balances.clone_from(&before);
            if let Move::Routed(routed) = &chosen {
                _ = self.game.follow(routed, payment, &mut self.carrier.balances, None);
            }
            self.moves.push(chosen);
            self.go_on(spent + cost);
            self.moves.pop();
        }
    }
}
