//! Choosing which of a core's channels to open, for fixed decisions.
//!
//! A dense start is thinned by funding it again and again, each time with funds dearer in the channels that held
//! little. Then single channels are closed, opened or swapped, each priced by the warm funding program. Only a few
//! closed channels are in that program: those that would cross the most of its priced cuts.

use super::funder::{Funder, Goal, Program, total};
use crate::model::tolerance::DUST;
use crate::model::{Network, Payment, RunningSum, greater, ranked};
use crate::random::QuickRandom;

/// In the dense start, each party has channels to so many of those whose swings cancel its own the most.
const FIRST_PEERS: usize = 8;
const THINNINGS: usize = 10;
/// While thinning, a channel's price is spread over its funds and this share of a mean payment.
const CUSHION: f64 = 0.2;
/// That raises the price of funds by at most this factor.
const DEAREST: f64 = 1e6;
/// To which programs are solved while thinning, and in trials.
const GAPS: (f64, f64) = (0.03, 0.002);
/// So many closed channels are on offer, for each party.
const CLOSED_FOR_A_PARTY: usize = 2;
/// Changes are tried in order of promise. Closing an empty channel counts like opening one that saves this much a unit.
const ZEAL_TO_CLOSE: f64 = 4.0;
/// A channel that saves less than this share of its price is not worth a swap.
const WORTH_A_SWAP: f64 = 0.1;
/// Sets with less than this share to spare are handed on.
const SPARE: f64 = 0.15;

pub(super) struct Wiring<'a> {
    /// With every channel that may be opened.
    pub core: &'a Network,
    /// The accepted ones.
    pub payments: &'a [Payment],
    /// What a channel costs, in funds.
    pub opening: f64,
    /// Whether everyone must be joined, or only the ends of each payment.
    pub joins_all: bool,
    /// Where the next funder starts.
    pub sets: &'a mut Vec<Vec<u32>>,
}

impl Wiring<'_> {
    /// Tells of each channel of the core whether it is open, as the other methods do.
    pub fn dense(&self) -> Vec<bool> {
        let range = |parties: [usize; 2]| {
            let (mut flow, holds) = (RunningSum::default(), |party: usize| f64::from(parties.contains(&party)));
            self.payments
                .iter()
                .for_each(|payment| flow.add(payment.amount * (holds(payment.from) - holds(payment.to))));
            flow.range()
        };
        let own: Vec<f64> = (0..self.core.parties()).map(|party| range([party; 2])).collect();
        let uncancelled =
            |&[a, b]: &[usize; 2]| (range([a, b]) - own[a] - own[b]) / greater(own[a] + own[b], 1e-300).sqrt();
        let (mut open, mut seen) = (vec![false; self.core.ends().len()], vec![0; own.len()]);
        for channel in ranked(&self.core.ends().iter().map(uncancelled).collect::<Vec<_>>()) {
            let ([a, b], groups) = (self.core.ends()[channel], self.core.components(&|channel| open[channel]));
            open[channel] = seen[a].min(seen[b]) < FIRST_PEERS || groups[a] != groups[b];
            (seen[a], seen[b]) = (seen[a] + 1, seen[b] + 1);
        }
        open
    }

    pub fn thinned(&mut self, mut open: Vec<bool>, work: u64) -> Vec<bool> {
        let mean = self.payments.iter().map(|payment| payment.amount).sum::<f64>() / self.payments.len().max(1) as f64;
        let mut prices = vec![1.0; open.len()];
        for _ in 0..THINNINGS {
            let channels = numbers(&open);
            let network = self.core.with_only(&channels);
            let mut funder = Funder::of_all(&network, self.payments, self.sets);
            let mut program = funder.program(&|at| Some(prices[channels[at]]));
            let Some(found) = funder.solve(&mut program, Goal::within(GAPS.0, work)) else { break };
            *self.sets = funder.tight_sets(&program, SPARE);
            let held = if funder.work > work { &found } else { &program.values };
            for (at, &channel) in channels.iter().enumerate() {
                let funds = funds_in(held, at) * funder.unit;
                prices[channel] = 1.0 + (self.opening / (funds + CUSHION * mean)).min(DEAREST);
                if funds <= DUST * mean {
                    open[channel] = false;
                    open[channel] = !self.joins(&open);
                }
            }
        }
        open
    }

    /// Closes, opens and swaps channels for as long as that saves and the work lasts.
    pub fn rewired(&mut self, mut open: Vec<bool>, work: u64, random: &mut QuickRandom) -> Vec<bool> {
        let mut channels = numbers(&open);
        let (network, goal) = (self.core.with_only(&channels), Goal::within(GAPS.1, 2 * work));
        let mut funder = Funder::of_all(&network, self.payments, self.sets);
        let mut program = funder.program(&|_| Some(1.0));
        funder.solve(&mut program, goal);
        channels.extend(self.promising(&funder, &program, &open, CLOSED_FOR_A_PARTY * self.core.parties()));

        let (network, spent) = (self.core.with_only(&channels), funder.work);
        let mut funder = Funder::of_all(&network, self.payments, &funder.tight_sets(&program, SPARE));
        let mut program = funder.program(&|at| open[channels[at]].then_some(1.0));
        let (opening, mut untried) = (self.opening / funder.unit, vec![true; channels.len()]);
        while funder.work + spent < work && funder.satisfy(&mut program, goal).is_ok() {
            let loads = loads(&funder, &program, &network);
            let promise = |at: usize| match open[channels[at]] {
                true => ZEAL_TO_CLOSE * opening / (funds_in(&program.values, at) + opening),
                false => loads[at],
            };
            let keys: Vec<f64> =
                (0..channels.len()).map(|at| -f64::from(untried[at]) * promise(at) * random.unit()).collect();
            let Some(&at) = ranked(&keys).first().filter(|&&at| keys[at] < 0.0) else { break };
            untried[at] = false;
            let trial = Trial { wiring: self, channels: &channels, opening, goal };
            if let Some(found) = trial.toggled(&mut funder, &program, &open, at) {
                (program, open) = found;
            }
        }
        *self.sets = funder.tight_sets(&program, SPARE);
        open
    }

    fn joins(&self, open: &[bool]) -> bool {
        let groups = self.core.components(&|channel| open[channel]);
        groups.windows(2).all(|pair| pair[0] == pair[1])
            || !self.joins_all && self.payments.iter().all(|payment| groups[payment.from] == groups[payment.to])
    }

    /// At most so many closed channels, in which funds would be worth the most.
    fn promising(&self, funder: &Funder, program: &Program, open: &[bool], count: usize) -> Vec<usize> {
        let keys: Vec<f64> = loads(funder, program, self.core).iter().map(|load| -load).collect();
        ranked(&keys).into_iter().filter(|&channel| !open[channel] && keys[channel] < 0.0).take(count).collect()
    }
}

/// What it takes to try one change. The funder has just these `channels` of the core.
struct Trial<'a> {
    wiring: &'a Wiring<'a>,
    channels: &'a [usize],
    opening: f64,
    goal: Goal,
}

impl Trial<'_> {
    /// Closes or opens one channel if that saves. One that does not pay for itself is tried in place of the channel
    /// that it relieves the most.
    fn toggled(&self, funder: &mut Funder, before: &Program, open: &[bool], at: usize) -> Option<(Program, Vec<bool>)> {
        let Self { channels, opening, goal, .. } = *self;
        let (mut program, mut open, funds) = (before.clone(), open.to_vec(), before.cost());
        open[channels[at]] ^= true;
        funder.work += program.size();
        funder.set_open(&mut program, at, open[channels[at]]);
        let mut cutoff = funds + if open[channels[at]] { -opening } else { opening };
        if open[channels[at]] {
            let little = WORTH_A_SWAP * opening;
            let worthwhile = funds - little;
            funder
                .satisfy(&mut program, Goal { cutoff: worthwhile, ..goal })
                .ok()
                .filter(|_| program.cost() < worthwhile)?;
            if program.cost() >= cutoff {
                let left = |other: usize| {
                    let [then, now] = [before, &program].map(|program| funds_in(&program.values, other));
                    let may_close = other != at && open[channels[other]];
                    if may_close { (now + opening) * (now + little) / (then + little) } else { f64::INFINITY }
                };
                let relieved = ranked(&(0..channels.len()).map(left).collect::<Vec<_>>())[0];
                (open[channels[relieved]], cutoff) = (false, funds);
                funder.set_open(&mut program, relieved, false);
            }
        }
        self.wiring.joins(&open).then_some(())?;
        funder.solve(&mut program, Goal { cutoff, ..goal })?;
        funder.satisfy(&mut program, Goal { cutoff, ..goal }).ok()?;
        (program.cost() < cutoff).then_some((program, open))
    }
}

/// For each channel of a network: what a unit at each of its ends would save beyond its own price, by the duals.
fn loads(funder: &Funder, program: &Program, network: &Network) -> Vec<f64> {
    let (mut loads, mut inside) = (vec![[0.0; 2]; network.ends().len()], vec![false; network.parties()]);
    for ((cut, way), price) in program.duals() {
        inside.fill(false);
        funder.cuts.list[cut].members.iter().for_each(|&party| inside[party as usize] = true);
        for (load, &[_, b]) in loads.iter_mut().zip(network.ends()).filter(|&(_, &[a, b])| inside[a] != inside[b]) {
            load[way ^ usize::from(inside[b])] += price;
        }
    }
    loads.iter().map(|ends| ends.iter().map(|load| greater(load - 1.0, 0.0)).sum()).collect()
}

fn funds_in(balances: &[f64], channel: usize) -> f64 {
    total(&balances[2 * channel..][..2])
}

/// Those that are open.
pub(super) fn numbers(open: &[bool]) -> Vec<usize> {
    (0..open.len()).filter(|&channel| open[channel]).collect()
}
