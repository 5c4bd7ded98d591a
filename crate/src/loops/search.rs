//! Funds and decisions for a network and, where some may stay closed, its channels. From the best of a few starts,
//! it takes turns at changing the channels for fixed decisions, and the decisions for fixed channels.

use super::Listener;
use super::anneal::Annealer;
use super::branches::Branches;
use super::candidate::{Candidate, Demand, kept};
use super::funder::Goal;
use super::funding::{MOST_CHANNELS, least_funds_in};
use super::guess::{Duals, Guess, by_halves, guess};
use super::wiring::{Wiring, numbers};
use super::work::{FOR_A_PROGRAM, budget};
use crate::model::tolerance::DUST;
use crate::model::{Payment, RunningSum, net_flows};
use crate::random::QuickRandom;

/// Turns at effort 1. More effort makes both more of them and longer ones.
const TURNS: f64 = 8.0;
/// With more open channels in the core than this, a turn would not even fund its start.
const MOST_SEARCHED: usize = 250;
/// Changing channels runs out of gains sooner than annealing does, so a search that does both gets this share of the work.
const SHARE_IF_REWIRING: f64 = 0.45;
/// Of a turn's work, where it changes both channels and decisions.
const SHARE_OF_WIRING: f64 = 0.6;
/// A core is sparse if its funds are above this share of its parties' ranges. It then gets so many more guesses, from
/// programs that are solved to this gap, unless there are more payments than this.
const SPARSE: f64 = 0.66;
const GUESSES: usize = 2;
const GUESSING_GAP: f64 = 0.01;
const MOST_GUESSED_AGAIN: usize = 100_000;
/// A plan is funded this near its bound while the search goes on.
const GAP: f64 = 2e-4;

/// Which channels of the core are open, and the decisions.
#[derive(Clone, PartialEq)]
pub(super) struct Choices {
    pub open: Vec<bool>,
    pub accepted: Vec<bool>,
}

pub(super) struct Search<'a> {
    branches: &'a Branches<'a>,
    demand: Demand<'a>,
    /// Whether it may close the core's channels, and reject payments.
    may_close: bool,
    may_reject: bool,
    effort: f64,
    work: f64,
    /// Of the core's parties: those that have lately been short.
    sets: Vec<Vec<u32>>,
    best: Option<(Choices, Candidate)>,
    /// On the cost of funds and rejections, with any of the channels.
    pub bound: f64,
}

impl<'a> Search<'a> {
    /// The network must join the ends of every payment.
    pub fn new(branches: &'a Branches, demand: Demand<'a>, may_close: bool, may_reject: bool, effort: f64) -> Self {
        let work = budget(branches.core.parties(), demand.payments.len(), effort)
            * if may_close { SHARE_IF_REWIRING } else { 1.0 };
        Self { branches, demand, may_close, may_reject, effort, work, sets: Vec::new(), best: None, bound: 0.0 }
    }

    /// Decisions that suit a dense core.
    pub fn first_guess(&mut self) -> Vec<bool> {
        let guess = guess(self.branches, self.demand, &by_halves(self.branches.core.parties()), self.effort);
        self.bound = guess.bound;
        if self.may_reject { guess.accepted } else { vec![true; guess.accepted.len()] }
    }

    /// Starts from these decisions on a thinned core. It is at first dense, unless its `open` channels are given.
    pub fn start_thinned(&mut self, open: Option<Vec<bool>>, accepted: Vec<bool>) {
        let work = self.for_a_program() / 2;
        let open = self.with_wiring(&accepted, |wiring| wiring.thinned(open.unwrap_or_else(|| wiring.dense()), work));
        self.start_rewired(Choices { open, accepted });
    }

    pub fn start_rewired(&mut self, Choices { open, accepted }: Choices) {
        let (work, random) = ((self.work / TURNS) as u64, &mut QuickRandom::quick(0));
        let open = self.with_wiring(&accepted, |wiring| wiring.rewired(open, work, random));
        self.offer(Choices { open, accepted });
    }

    pub fn offer(&mut self, choices: Choices) -> bool {
        if self.best.as_ref().is_some_and(|(best, _)| *best == choices) {
            return false;
        }
        let candidate = self.candidate(&choices, Goal::within(GAP, self.for_a_program()));
        let is_better = self.best.as_ref().is_none_or(|(_, best)| candidate.cost.total < best.cost.total);
        if is_better {
            self.best = Some((choices, candidate));
        }
        is_better
    }

    /// Goes on from the cheapest start, of which there must be one.
    pub fn run(&mut self, listener: Listener) -> Candidate {
        let best = |search: &Self| search.best.clone().expect("the search has a start");
        listener(0.0, Some(&best(self).1));
        self.guess_again(best(self));
        let (turns, mut random) = ((TURNS * self.effort.sqrt()).ceil(), QuickRandom::quick(1));
        let work = self.work / turns;
        let shares =
            if self.may_close && self.may_reject { [SHARE_OF_WIRING, 1.0 - SHARE_OF_WIRING] } else { [1.0; 2] };
        let may_change = (self.may_close || self.may_reject) && numbers(&best(self).0.open).len() <= MOST_SEARCHED;
        for turn in (0..turns as u32).filter(|_| may_change) {
            let Choices { mut open, mut accepted } = best(self).0;
            if self.may_reject {
                accepted = self.annealed(&open, accepted, (shares[1] * work) as u64, turn);
            }
            if self.may_close {
                open = self.with_wiring(&accepted, |it| it.rewired(open, (shares[0] * work) as u64, &mut random));
            }
            let is_better = self.offer(Choices { open, accepted });
            listener(f64::from(turn + 1) / turns, is_better.then(|| best(self).1).as_ref());
        }
        let (choices, mut candidate) = best(self);
        candidate.improve(self.candidate(&choices, Goal::within(DUST, FOR_A_PROGRAM)));
        candidate
    }

    /// With the least funds, as far as the goal asks. A channel of the core that is not open is left out.
    fn candidate(&self, Choices { open, accepted }: &Choices, goal: Goal) -> Candidate {
        let branches = self.branches;
        let balances =
            least_funds_in(branches, &numbers(open), self.demand.payments, accepted, &self.sets, goal).balances;
        let mut stays = vec![true; balances.0.len()];
        branches.channels.iter().zip(open).for_each(|(&channel, &is_open)| stays[channel] = is_open);
        let balances = kept(&balances.0, &stays).copied().collect();
        self.demand.priced(branches.network.with_only(&numbers(&stays)), balances, accepted.clone())
    }

    /// On a sparse core a party's swings cost well over half their range, so other sets guess better.
    fn guess_again(&mut self, (mut choices, candidate): (Choices, Candidate)) {
        let (branches, demand, network) =
            (self.branches, self.demand, self.branches.core.with_only(&numbers(&choices.open)));
        let in_core = candidate.balances.locked() - branches.balances(demand.payments, &choices.accepted, &[]).locked();
        let ranges: f64 =
            net_flows(network.parties(), &self.carried(&choices.accepted)).iter().map(RunningSum::range).sum();
        if !self.may_reject
            || in_core <= SPARSE * ranges
            || network.ends().len() > MOST_CHANNELS
            || demand.payments.len() > MOST_GUESSED_AGAIN
        {
            return;
        }
        let (mut duals, joined) = (Duals::new(&network), self.joined(&choices.open));
        for _ in 0..GUESSES {
            duals.add(&self.carried(&choices.accepted), Goal::within(GUESSING_GAP, self.for_a_program() / 8));
            let Guess { accepted, bound } = guess(branches, demand, &duals.packing(), 0.0);
            choices.accepted =
                accepted.into_iter().zip(&joined).map(|(accepted, joined)| accepted && *joined).collect();
            self.bound = self.bound.max(if self.may_close { 0.0 } else { bound });
            self.offer(choices.clone());
        }
    }

    fn for_a_program(&self) -> u64 {
        (self.work / TURNS) as u64 + FOR_A_PROGRAM / 10
    }

    /// It leaves alone the payments that cross a branch, whose funds it does not see.
    fn annealed(&mut self, open: &[bool], mut accepted: Vec<bool>, work: u64, seed: u32) -> Vec<bool> {
        let Self { branches, demand, .. } = *self;
        let (network, (crosses, payments)) =
            (branches.core.with_only(&numbers(open)), branches.in_core(demand.payments));
        let (price, joined, places) = (demand.unit_price(), self.joined(open), numbers(&crosses));
        let fee = |&at: &usize| {
            let is_free = joined[at] && branches.crossed(&demand.payments[at]).next().is_none();
            is_free.then(|| demand.costs.rejection(&demand.payments[at]) / price)
        };
        let (fees, start): (Vec<_>, _) =
            (places.iter().map(fee).collect(), kept(&accepted, &crosses).copied().collect());
        let mut annealer = Annealer::new(&network, &payments, &fees, start, &self.sets, seed);
        if let Some(found) = annealer.run(work) {
            places.into_iter().zip(found).for_each(|(at, decision)| accepted[at] = decision);
            self.sets = annealer.sets();
        }
        accepted
    }

    /// For each payment, whether open channels join its ends.
    fn joined(&self, open: &[bool]) -> Vec<bool> {
        let (groups, anchors) = (self.branches.core.components(&|channel| open[channel]), &self.branches.anchors);
        self.demand.payments.iter().map(|it| groups[anchors[it.from]] == groups[anchors[it.to]]).collect()
    }

    /// The accepted payments, as the core sees them.
    fn carried(&self, accepted: &[bool]) -> Vec<Payment> {
        self.branches.in_core(&kept(self.demand.payments, accepted).copied().collect::<Vec<_>>()).1
    }

    fn with_wiring(&mut self, accepted: &[bool], task: impl FnOnce(&mut Wiring) -> Vec<bool>) -> Vec<bool> {
        let (costs, payments) = (self.demand.costs, &self.carried(accepted));
        let (opening, joins_all) = (costs.channel / self.demand.unit_price(), !costs.optional_channels);
        task(&mut Wiring { core: &self.branches.core, payments, opening, joins_all, sets: &mut self.sets })
    }
}
