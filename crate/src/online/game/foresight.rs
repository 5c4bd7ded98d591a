//! The cheapest play of a game, for one who knows its payments.
//!
//! Without refills that is a plan, and the exact method finds it. With them, each lane's funds are chosen exactly for
//! any decisions, and those by single flips and then a depth-first branch and bound, within a budget of work.

use std::collections::HashMap;

use crate::decide::exact;
use crate::model::{Balances, Lanes, Problem, Purse, Routes, greater};
use crate::online::Prices;
use crate::online::bound::Bounder;
use crate::random::running_totals;

/// Of the exact method.
const EFFORT: f64 = 0.1;
/// Payments that may be simulated.
const WORK: u64 = 100_000_000;
/// What looking up a lane's cost counts for, beside its payments.
const LOOKUP_WORK: u64 = 30;

/// Funds, decisions, and a lower bound on any play.
pub(super) fn search(problem: &Problem, prices: &Prices) -> (Balances, Vec<bool>, f64) {
    let lanes = Lanes::of_tree(problem);
    let plan = exact(&lanes, crate::solve::draft(problem), EFFORT, &mut |_| {});
    let mut funds = problem.replay(&plan.accepted).balances();
    let mut bound = Bounder::default().add(problem, prices, true).so_far;
    if prices.refill_rate.is_none() {
        return (funds, plan.accepted, greater(bound, plan.bound));
    }
    let mut finder = PlayFinder { lanes: &lanes, routes: Routes::new(&lanes), prices, known: HashMap::new(), work: 0 };
    let mut best = (lanes.cost(&plan.accepted), plan.accepted);
    let planned = best.0;
    for start in [best.1.clone(), vec![true; lanes.payments()]] {
        finder.descend(start, &mut best);
    }
    if finder.branch(&mut Vec::new(), 0.0, &mut best).is_some() {
        bound = best.0;
    }
    if best.0 < planned {
        let purse = |lane: usize| finder.known.get(&finder.key(lane, &best.1)).map(|&(_, purse)| purse);
        funds = (0..lanes.count()).map(purse).map(Option::unwrap_or_default).collect();
    }
    (funds, best.1, bound)
}

/// Its methods return `None` once the work is spent.
struct PlayFinder<'a> {
    lanes: &'a Lanes,
    routes: Routes,
    prices: &'a Prices,
    /// For a lane and the payments that it carries: the least cost, and the funds for that.
    known: HashMap<(usize, Vec<usize>), (f64, Purse)>,
    work: u64,
}

/// A cost and its decisions.
type Found = (f64, Vec<bool>);

impl PlayFinder<'_> {
    /// The lane and its accepted crossings. `accepted` may cover only the earlier payments.
    fn key(&self, lane: usize, accepted: &[bool]) -> (usize, Vec<usize>) {
        let is_carried = |&crossing: &usize| accepted.get(self.lanes.crossings[crossing].payment()) == Some(&true);
        (lane, self.lanes.indices(lane).filter(is_carried).collect())
    }

    fn lane_cost(&mut self, lane: usize, accepted: &[bool]) -> Option<f64> {
        let key = self.key(lane, accepted);
        let known = self.known.get(&key).map(|&(cost, _)| cost);
        let count = key.1.len() as u64;
        self.work += LOOKUP_WORK + if known.is_some() { count } else { 20 * LOOKUP_WORK + (count + 1).pow(4) };
        if self.work > WORK {
            return None;
        }
        known.or_else(|| {
            let flows: Vec<f64> = key.1.iter().map(|&at| self.lanes.signed_amount(self.lanes.crossings[at])).collect();
            Some(self.known.entry(key).or_insert(cheapest_funds(&flows, self.prices)).0)
        })
    }

    fn cost(&mut self, accepted: &[bool]) -> Option<f64> {
        let lanes = self.lanes;
        let funding: Option<f64> = lanes.used().map(|lane| self.lane_cost(lane, accepted)).sum();
        Some(funding? + lanes.rejection_cost(|payment| f64::from(accepted[payment])))
    }

    fn descend(&mut self, mut accepted: Vec<bool>, best: &mut Found) -> Option<()> {
        let (mut cost, mut untried) = (self.cost(&accepted)?, accepted.len());
        for payment in (0..accepted.len()).cycle() {
            if cost < best.0 {
                *best = (cost, accepted.clone());
            }
            let Some(left) = untried.checked_sub(1) else { break };
            accepted[payment] ^= true;
            match self.cost(&accepted)? {
                flipped if flipped < cost => (cost, untried) = (flipped, accepted.len()),
                _ => (accepted[payment], untried) = (!accepted[payment], left),
            }
        }
        Some(())
    }

    /// Tries all ways to go on from some first decisions, which cost `so_far`. Later ones can only add to that.
    fn branch(&mut self, decided: &mut Vec<bool>, so_far: f64, best: &mut Found) -> Option<()> {
        let payment = decided.len();
        if so_far >= best.0 {
            return Some(());
        } else if payment == self.lanes.payments() {
            *best = (so_far, decided.clone());
            return Some(());
        }
        decided.push(true);
        let mut added = 0.0;
        for place in self.routes.of(payment).to_vec() {
            added += self.lane_cost(place.lane(), decided)? - self.lane_cost(place.lane(), &decided[..payment])?;
        }
        self.branch(decided, so_far + added, best)?;
        decided[payment] = false;
        self.branch(decided, so_far + self.lanes.rejections[payment], best)?;
        decided.pop();
        Some(())
    }
}

/// The least that one channel costs which carries these flows and is refilled only by what they lack, and its funds.
///
/// The cost is linear in the funds until some payment just fits. So the best capacity is a sum of consecutive flows,
/// and one end starts with a sum of the first flows. That makes O(n³) candidates, of O(n) each.
fn cheapest_funds(flows: &[f64], prices: &Prices) -> (f64, Purse) {
    if flows.is_empty() {
        return Default::default();
    }
    let sums = running_totals([&[0.0], flows].concat());
    let largest = flows.iter().map(|flow| flow.abs()).fold(0.0, greater);
    let differences = sums.iter().flat_map(|high| sums.iter().map(move |low| high - low));
    let mut best = (f64::INFINITY, Purse::default());
    for capacity in differences.filter(|&capacity| capacity > largest).chain([largest]) {
        let starts = sums.iter().flat_map(|&sum| [sum, capacity + sum]);
        for start in starts.filter(|start| (0.0..=capacity).contains(start)) {
            let opening = Purse::new([start, capacity - start]);
            let (mut purse, mut cost) = (opening, prices.channel + prices.capital * capacity);
            for &flow in flows {
                let (end, amount) = (usize::from(flow < 0.0), flow.abs());
                let lacking = purse.lacks(end, amount);
                purse.pay(end, amount - lacking);
                cost += prices.refill(lacking).filter(|_| lacking > 0.0).unwrap_or(0.0);
            }
            if cost < best.0 {
                best = (cost, opening);
            }
        }
    }
    best
}
