//! Decisions for a network with loops, by the methods for trees.
//!
//! A branch's channel is a lane, as in a tree. So is any set of the core's parties, at a share of the price of capital.
//! A set's border must span its lane, so shares that add up to at most 1 over each channel prove a bound. Half for each
//! party suits a dense core, where a channel serves the swings of both its ends. A sparse core gets its shares from the
//! duals of the funding program.

use super::branches::Branches;
use super::candidate::Demand;
use super::cuts::Cuts;
use super::funder::{Funder, Goal};
use crate::decide::best;
use crate::model::{Lanes, Network, Payment, Side, greater, lesser, ranked};
use crate::relax::Program;
use crate::solve::gap_at;

/// Duals are averaged over the payments and over so many stretches of them, since those of one program price only
/// the sets that happen to be tight.
const STRETCHES: usize = 6;
/// Beside the parties, only so many of the heaviest sets become lanes.
const MOST_SETS: usize = 60;
/// Every party's lane has at least this share, so that every payment has a lane.
const LEAST_SHARE: f64 = 0.002;

/// Sets of the core's parties, each with its share of the price of capital.
pub(super) type Packing = Vec<(Vec<u32>, f64)>;

pub(super) struct Guess {
    pub accepted: Vec<bool>,
    /// On the cost of funds and rejections, with any channels that the packing holds for.
    pub bound: f64,
}

pub(super) fn guess(branches: &Branches, demand: Demand, packing: &Packing, effort: f64) -> Guess {
    let (channels, mut homes) = (branches.network.ends().len(), vec![Vec::new(); branches.core.parties()]);
    for (lane, (members, _)) in packing.iter().enumerate() {
        members.iter().for_each(|&party| homes[party as usize].push(channels + lane));
    }
    let weights = std::iter::repeat_n(1.0, channels).chain(packing.iter().map(|set| set.1)).collect();
    let lanes = Lanes::new(demand.payments, demand.costs, 1.0, weights, |payment| {
        let homes = [payment.from, payment.to].map(|party| &homes[branches.anchors[party]]);
        let left = move |end: usize| {
            homes[end].iter().filter(move |lane| !homes[1 - end].contains(lane)).map(move |&lane| Side::new(lane, end))
        };
        branches.crossed(payment).chain((0..2).flat_map(left))
    });
    let (relaxed, mut tightened) = (Program::relaxation(&lanes).solve(gap_at(effort), &mut |_| {}), None);
    let accepted = best(&lanes, &relaxed, &mut tightened, &[], effort, &mut |_, _| {});
    // Sets can share the opening of one channel, so lanes that each pay for it prove nothing.
    Guess { accepted, bound: if lanes.opening == 0.0 { tightened.map_or(relaxed.bound, |it| it.bound) } else { 0.0 } }
}

/// It holds for any channels.
pub(super) fn by_halves(parties: usize) -> Packing {
    (0..parties as u32).map(|party| (vec![party], 0.5)).collect()
}

/// The duals of funding programs on one network, added up for each cut.
pub(super) struct Duals<'a> {
    network: &'a Network,
    cuts: Cuts<'a>,
    sums: Vec<f64>,
    programs: f64,
}

impl<'a> Duals<'a> {
    pub fn new(network: &'a Network) -> Self {
        Self { network, cuts: Cuts::starting(network, &[]), sums: Vec::new(), programs: 0.0 }
    }

    /// Adds those for carrying some payments. Each program gets this goal.
    pub fn add(&mut self, payments: &[Payment], goal: Goal) {
        for stretch in [payments].into_iter().chain(payments.chunks(payments.len().div_ceil(STRETCHES).max(1))) {
            let sets: Vec<Vec<u32>> = self.cuts.list.iter().map(|cut| cut.members.clone()).collect();
            let mut funder = Funder::of_all(self.network, stretch, &sets);
            let mut program = funder.program(&|_| Some(1.0));
            funder.solve(&mut program, goal);
            for ((cut, _), price) in program.duals() {
                let cut = self.cuts.add(&funder.cuts.list[cut].members);
                self.sums.resize(self.cuts.list.len(), 0.0);
                // A lane's range spans both ways over the cut.
                self.sums[cut] += price / 2.0;
            }
            self.programs += 1.0;
        }
    }

    /// It holds for the network's channels.
    pub fn packing(&self) -> Packing {
        let (cuts, share) = (&self.cuts.list, |cut: usize| self.sums.get(cut).map_or(0.0, |sum| sum / self.programs));
        let (mut shares, mut loads) = (vec![0.0; cuts.len()], vec![0.0; self.network.ends().len()]);
        let (parties, sets): (Vec<usize>, Vec<usize>) =
            ranked(&(0..cuts.len()).map(|cut| -share(cut)).collect::<Vec<_>>())
                .into_iter()
                .partition(|&cut| cuts[cut].members.len() == 1);
        let mut raise = |cut: usize, by: &dyn Fn(f64) -> f64| {
            let room = cuts[cut].border.iter().map(|side| 1.0 - loads[side.channel()]).fold(1.0, lesser);
            let by = greater(lesser(by(room), room), 0.0);
            shares[cut] += by;
            cuts[cut].border.iter().for_each(|side| loads[side.channel()] += by);
        };
        parties.iter().for_each(|&cut| raise(cut, &|_| LEAST_SHARE));
        sets.iter().take(MOST_SETS).chain(&parties).for_each(|&cut| raise(cut, &|_| share(cut)));
        // The parties share out the room that the lighter sets have left.
        [0.5, 1.0].iter().for_each(|part| parties.iter().for_each(|&cut| raise(cut, &|room| part * room)));
        cuts.iter()
            .zip(shares)
            .filter(|(_, share)| *share > 0.0)
            .map(|(cut, share)| (cut.members.clone(), share))
            .collect()
    }
}
