//! Better decisions on fixed channels, by simulated annealing in which the funding program prices each move.
//!
//! A move flips a chain of payments that offset each other at a party. The program's duals give a least price for it,
//! which rules out most moves. The rest take a few pivots. Every so often a replay looks for cuts that are missing.

use super::course::{Course, Flip};
use super::funder::{Funder, Goal, Program, total};
use super::work::FOR_A_TERM;
use crate::model::{Network, Payment};
use crate::random::QuickRandom;

const MOST_FLIPS: usize = 5;
const LONGER_CHAIN: f64 = 0.5;
/// How far among a party's payments the next link of a chain is looked for, and how often.
const REACHES: [usize; 3] = [3, 6, 14];
const LOOKS: usize = 6;
/// Accepted payments are the many, so they are passed over for rejected ones with this chance.
const PASS_OVER: f64 = 0.6;
/// Temperatures, as shares of the first flip's fee: the least and the most to start from, and the one to end at.
const HOT: (f64, f64) = (0.02, 0.5);
const COLD: f64 = 0.01;
/// It starts hottest if it can make so many proposals for each payment, since a hot start takes long to recover from.
const PROPOSALS_TO_MELT: f64 = 350.0;
/// The temperature falls in at least so many steps. A replay comes after each, and after at most so many moves.
const STEPS: u64 = 40;
const MOVES_BETWEEN_REPLAYS: usize = 30;
const GAP: f64 = 1e-4;
/// The work of a proposal, and of looking up one flip in one cut.
const WORK: (u64, u64) = (300, 12);
/// It keeps a place for each payment in each cut, and stops past so many.
const MOST_PLACES: usize = 8_000_000;

pub(super) struct Annealer<'a> {
    funder: Funder<'a>,
    program: Program,
    courses: Vec<Course>,
    /// For each payment: what rejecting it costs, in the funder's units.
    fees: Vec<f64>,
    /// The payments that may be flipped: all, and for each party its own.
    free: Vec<usize>,
    by_party: Vec<Vec<usize>>,
    random: QuickRandom,
}

impl<'a> Annealer<'a> {
    /// A payment that may be flipped has a fee, in units of the price of capital.
    pub fn new(
        network: &'a Network,
        payments: &[Payment],
        fees: &[Option<f64>],
        accepted: Vec<bool>,
        sets: &[Vec<u32>],
        seed: u32,
    ) -> Self {
        let funder = Funder::new(network, payments, accepted, sets);
        let free: Vec<usize> = (0..payments.len()).filter(|&payment| fees[payment].is_some()).collect();
        let mut by_party = vec![Vec::new(); network.parties()];
        for &payment in &free {
            [payments[payment].from, payments[payment].to].iter().for_each(|&party| by_party[party].push(payment));
        }
        let (fees, program) =
            (fees.iter().map(|fee| fee.unwrap_or(0.0) / funder.unit).collect(), funder.program(&|_| Some(1.0)));
        Self { funder, program, courses: Vec::new(), fees, free, by_party, random: QuickRandom::quick(seed) }
    }

    /// Returns the cheapest decisions that it has met, if it could start.
    pub fn run(&mut self, budget: u64) -> Option<Vec<bool>> {
        let (goal, mut best, mut hot) = (Goal::within(GAP, 2 * budget), (f64::INFINITY, None), None);
        while !self.free.is_empty() && self.funder.cuts.list.len() * self.fees.len() <= MOST_PLACES {
            let Some(funds) = self.funder.solve(&mut self.program, goal) else { break };
            let lost = self.fees.iter().zip(&self.funder.accepted).filter(|&(_, &accepted)| !accepted);
            let cost = total(&funds) + lost.map(|(fee, _)| fee).sum::<f64>();
            if cost < best.0 {
                best = (cost, Some(self.funder.accepted.clone()));
            }
            if self.funder.work >= budget || self.funder.satisfy(&mut self.program, goal).is_err() {
                break;
            }
            for cut in self.courses.len()..self.funder.cuts.list.len() {
                self.courses.push(Course::new(&mut self.funder, cut));
            }
            let (start, from) = (self.funder.work, hot.unwrap_or(HOT.0));
            let temperature = from * libm::pow(COLD / from, start as f64 / budget as f64);
            let proposals = self.step(temperature, Goal { work: start + budget / STEPS, ..goal });
            // The first step tells how many proposals the budget will make.
            let expected =
                proposals as f64 * budget as f64 / (self.funder.work - start) as f64 / self.free.len() as f64;
            hot.get_or_insert((HOT.1 * (expected / PROPOSALS_TO_MELT).powi(2)).clamp(HOT.0, HOT.1));
        }
        best.1
    }

    /// The sets that another search should start with.
    pub fn sets(&self) -> Vec<Vec<u32>> {
        self.funder.tight_sets(&self.program, 0.1)
    }

    /// Makes moves by Metropolis's rule until the goal's work is done, and returns how many it has proposed.
    fn step(&mut self, temperature: f64, goal: Goal) -> usize {
        let (mut flips, mut moves, mut proposals) = (Vec::new(), 0, 0);
        let mut duals: Vec<_> = self.program.duals().collect();
        while proposals == 0 || (self.funder.work < goal.work && moves < MOVES_BETWEEN_REPLAYS) {
            let first = self.propose(&mut flips);
            let gain: f64 = flips.iter().map(|&(payment, sign)| sign * self.fees[payment]).sum();
            let allowed = gain - temperature * self.fees[first] * libm::log(self.random.unit());
            let (mut least, mut read) = (0.0, 0);
            for &((cut, way), price) in &duals {
                let debts = self.courses[cut].debts_after(&flips, &mut read);
                least += debts.map_or(0.0, |debts| price * (debts[way] - self.funder.debts[cut][way]));
            }
            self.funder.work += WORK.0 + WORK.1 * (duals.len() * flips.len()) as u64 + FOR_A_TERM * read;
            proposals += 1;
            if least < allowed && self.make(&flips, allowed, goal) {
                (duals, moves) = (self.program.duals().collect(), moves + 1);
            }
        }
        proposals
    }

    /// Makes the flips unless the funds would rise by what is `allowed`, and tells whether it did.
    fn make(&mut self, flips: &[Flip], allowed: f64, goal: Goal) -> bool {
        let Self { funder, courses, .. } = self;
        let (before, mut program, mut read) = (funder.debts.clone(), self.program.clone(), 0);
        for (course, debts) in courses.iter().zip(&mut funder.debts) {
            *debts = course.debts_after(flips, &mut read).unwrap_or(*debts);
        }
        funder.work += WORK.1 * (courses.len() * flips.len()) as u64 + FOR_A_TERM * read + 2 * program.size();
        let cutoff = program.cost() + allowed;
        program.raise(|(cut, way)| funder.debts[cut][way] - before[cut][way]);
        if funder.satisfy(&mut program, Goal { cutoff, work: 2 * goal.work, ..goal }).is_err()
            || program.cost() >= cutoff
        {
            funder.debts = before;
            return false;
        }
        flips.iter().for_each(|&(payment, _)| funder.accepted[payment] ^= true);
        for course in courses.iter_mut().filter(|course| course.is_crossed_by(flips)) {
            funder.work += WORK.1 * course.refresh(&funder.accepted) as u64;
        }
        self.program = program;
        true
    }

    /// Draws a payment to flip, and returns it. Others nearby join it, whose flips move a shared party the opposite way.
    fn propose(&mut self, flips: &mut Vec<Flip>) -> usize {
        let Self { funder: Funder { payments, accepted, .. }, random, free, by_party, .. } = self;
        let flip = |payment: usize| (payment, if accepted[payment] { -1.0 } else { 1.0 });
        let mut first = free[random.below(free.len())];
        while accepted[first] && random.chance(PASS_OVER) {
            first = free[random.below(free.len())];
        }
        flips.clear();
        flips.push(flip(first));
        while flips.len() < MOST_FLIPS && random.chance(LONGER_CHAIN) {
            let (last, _) = flips[random.below(flips.len())];
            let party = [payments[last].from, payments[last].to][random.below(2)];
            let (own, reach) = (&by_party[party], REACHES[random.below(REACHES.len())]);
            let place = own.partition_point(|&other| other < last);
            let near = &own[place.saturating_sub(reach)..own.len().min(place + reach + 1)];
            let drains = |payment: usize| (payments[payment].from == party) != accepted[payment];
            let offsets = |&other: &usize| drains(other) != drains(last) && !flips.contains(&flip(other));
            let Some(link) = (0..LOOKS).map(|_| near[random.below(near.len())]).find(offsets) else { break };
            flips.push(flip(link));
        }
        flips.sort_unstable_by_key(|&(payment, _)| payment);
        first
    }
}
