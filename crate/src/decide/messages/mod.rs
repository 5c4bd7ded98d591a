//! Deciding by message passing: min-sum belief propagation between lanes and payments.
//!
//! Each lane fixes a capacity, solves its own accept-or-reject problem by dynamic programming, and
//! tells each payment what carrying it would cost. Payments pass that on to their other lanes. Beliefs
//! are fed back ever more strongly until they agree (reinforcement), and capacities move to where their lane is
//! cheapest. Every sweep ends in a plan, read off with true balances.
//! A sweep takes O(crossings × grid points) time.

mod lane;
mod reference;
mod values;

use std::ops::Range;

use lane::LaneState;
use reference::Reference;
use values::{Values, cost_at};

use crate::model::{CHUNK, Lanes, Routes, greater, lesser};
use crate::random::QuickRandom;
use crate::relax::Relaxed;

/// A long sequence is swept in epochs. The costs that are tabled at once: so many fit the cache, and so many at most.
const TABLE_SIZE: (usize, usize) = (1 << 20, 1 << 23);
/// Feedback stays within this multiple of a payment's stake.
const STRONGEST: f32 = 3.0;
/// The share of a belief that is fed back grows with the fourth power of the run's progress, up to this.
const LAST_FEEDBACK: f64 = 1.3;
/// For most lanes, and for long ones.
const SWEEPS_BETWEEN_RESIZING: (usize, usize) = (2, 6);
/// A capacity changes by up to the first share over the root of its lane's crossings, and by the second at the most.
const RESIZING: (f64, f64) = (4.0, 0.35);
/// It changes by at least this share of that reach.
const LEAST_RESIZING: f64 = 0.1;
/// That reach narrows by this share over a run.
const LAST_NARROWING: f64 = 0.8;
/// Where a lane has promising capacities, this is the chance that one is tried in place of a change.
const PROMISING_CHANCE: f64 = 0.7;
/// Savings are shaken by up to the first share under seed 0, which breaks the ties between equal amounts, and by the
/// second under any other, so that it gives another plan.
const NOISE: (f64, f64) = (0.002, 0.015);

/// Whether a lane has so many crossings that the relaxation's capacity is all but right for it.
pub(super) fn is_long(lanes: &Lanes, lane: usize) -> bool {
    lanes.lane(lane).len() > 20_000
}

/// Costs are in units of a typical rejection, as `f32` for speed.
pub(super) struct Messages<'a> {
    lanes: &'a Lanes,
    routes: &'a Routes,
    states: Vec<LaneState>,
    epochs: Vec<Range<usize>>,
    /// For each lane: what locking a unit costs.
    capitals: Vec<f64>,
    unit: f64,
    opening: f64,
    /// For each payment: what accepting saves, its stake, what it costs by all messages less that, and the feedback.
    savings: Vec<f32>,
    stakes: Vec<f32>,
    beliefs: Vec<f32>,
    feedback: Vec<f32>,
    /// For each crossing.
    messages: Vec<f32>,
    reference: Reference,
    table: Vec<f32>,
    values: Values,
    random: QuickRandom,
    /// For each lane, if any are known: capacities that are worth a try.
    promising: &'a [Vec<f64>],
    /// For each payment: the decision that it is held to, if any.
    pinned: Vec<Option<bool>>,
}

impl<'a> Messages<'a> {
    /// Lanes start at the given `capacities`. Some payment must save something.
    pub fn new(
        lanes: &'a Lanes,
        routes: &'a Routes,
        relaxed: &Relaxed,
        capacities: &[f64],
        most_points: usize,
        seed: u32,
        promising: &'a [Vec<f64>],
    ) -> Self {
        let (payments, mut random) = (0..lanes.payments(), QuickRandom::quick(seed));
        let unit = payments.clone().map(|payment| lanes.saving(payment)).sum::<f64>() / lanes.payments() as f64;
        let (capital, noise) = (lanes.capital / unit, if seed == 0 { NOISE.0 } else { NOISE.1 });
        let shaken = |payment: usize| (lanes.saving(payment) / unit * random.around_one(noise)) as f32;
        let savings: Vec<f32> = payments.clone().map(shaken).collect();
        // The first messages are what the relaxation charges.
        let duals = lanes.crossings.iter().zip(&relaxed.duals);
        let mut messages: Vec<f32> =
            duals.map(|(&crossing, dual)| (capital * dual * lanes.signed_amount(crossing)) as f32).collect();
        messages.iter_mut().zip(&relaxed.tolls).for_each(|(message, toll)| *message += (toll / unit) as f32);
        let mut beliefs: Vec<f32> = savings.iter().map(|saving| -saving).collect();
        lanes.crossings.iter().zip(&messages).for_each(|(crossing, message)| beliefs[crossing.payment()] += message);
        let [cached, fewest] =
            [TABLE_SIZE.0, TABLE_SIZE.1].map(|size| (lanes.crossings.len() * most_points).div_ceil(size));
        // Each lane keeps a row for each epoch, and those rows should not outweigh the table.
        let count = cached.min((lanes.crossings.len() / lanes.count()).isqrt()).max(fewest);
        let length = lanes.payments().div_ceil(count);
        Self {
            lanes,
            routes,
            states: (0..lanes.count()).map(|lane| LaneState::new(lanes, lane, capacities[lane], most_points)).collect(),
            epochs: (0..count).map(|epoch| epoch * length..lanes.payments().min((epoch + 1) * length)).collect(),
            capitals: lanes.weights.iter().map(|weight| capital * weight).collect(),
            unit,
            opening: lanes.opening / unit,
            savings,
            stakes: payments.map(|payment| (lanes.stake(payment) / unit) as f32).collect(),
            beliefs,
            feedback: vec![0.0; lanes.payments()],
            messages,
            reference: Reference::new(lanes, |payment| relaxed.shares[payment] > 0.5),
            table: Vec::new(),
            values: Values::default(),
            random,
            promising,
            pinned: vec![None; lanes.payments()],
        }
    }

    /// Holds a payment to a decision, with feedback that no lane can outweigh.
    pub fn pin(&mut self, payment: usize, accept: bool) {
        let force = 2.0 * (self.lanes.cost_alone(payment) / self.unit) as f32 + self.savings[payment];
        (self.pinned[payment], self.feedback[payment]) = (Some(accept), if accept { -force } else { force });
    }

    /// Runs sweep `number` of `count`, and returns its plan.
    pub fn sweep(&mut self, number: usize, count: usize) -> Vec<bool> {
        let (lanes, done) = (self.lanes, number as f64 / count as f64);
        for lane in lanes.used() {
            let between = if is_long(lanes, lane) { SWEEPS_BETWEEN_RESIZING.1 } else { SWEEPS_BETWEEN_RESIZING.0 };
            if number % between == 1 {
                let others = self.other_capacities(lane, done);
                self.resize(lane, others);
            }
            self.start(lane);
        }
        // Each epoch's table is read off before the next one overwrites it.
        let mut accepted = Vec::with_capacity(lanes.payments());
        for epoch in self.epochs.clone() {
            let mut table_end = 0;
            for lane in lanes.used() {
                table_end = self.pass_messages(lane, epoch.end, table_end);
            }
            accepted.extend(epoch.map(|payment| self.read_off(payment)));
        }
        self.reference.follow(lanes, &|payment| accepted[payment]);
        // Each payment leans further the way that it leans already, so that the beliefs settle.
        let share = (LAST_FEEDBACK * (done * done) * (done * done)) as f32;
        for payment in (0..lanes.payments()).filter(|&payment| self.pinned[payment].is_none()) {
            let (leaning, most) = (self.beliefs[payment] + self.feedback[payment], STRONGEST * self.stakes[payment]);
            self.feedback[payment] = share * lesser(greater(leaning, -most), most);
        }
        accepted
    }

    /// Two capacities for a lane to try. They are promising ones by chance, or else a larger and a smaller one. If the
    /// last plan needed another capacity, that takes the place of one.
    fn other_capacities(&mut self, lane: usize, done: f64) -> [f64; 2] {
        let reach = lesser(RESIZING.0 / (self.lanes.lane(lane).len() as f64).sqrt(), RESIZING.1);
        let factor = 1.0 + (LEAST_RESIZING + self.random.small()) * reach * (1.0 - LAST_NARROWING * done);
        let LaneState { grid, quantum, .. } = self.states[lane];
        let now = grid.capacity();
        let promising = self.promising.get(lane).map_or(&[][..], Vec::as_slice);
        let [larger, smaller] = [(now * factor).max(now + quantum), (now / factor).min(now - quantum).max(0.0)];
        let needed = self.reference.range(self.lanes, lane);
        if (needed - now).abs() > 2.0 * grid.step {
            return [needed, if needed > now { smaller } else { larger }];
        }
        [larger, smaller].map(|near| {
            let is_promising = promising.len() > 1 && self.random.chance(PROMISING_CHANCE);
            if is_promising { promising[self.random.below(promising.len())] } else { near }
        })
    }

    /// Decides a payment from the plan's true balances: accepted if what it saves is worth what it moves.
    fn read_off(&mut self, payment: usize) -> bool {
        let (lanes, route) = (self.lanes, self.routes.of(payment));
        let (saving, stake, feedback) = (self.savings[payment], self.stakes[payment], self.feedback[payment]);
        let mut cost = feedback;
        for place in route {
            let LaneState { grid, epoch, table_start, balance, deficit, .. } = &self.states[place.lane()];
            let to_come = &self.table
                [table_start + (place.crossing() + 1 - epoch.start) * grid.points.next_multiple_of(CHUNK)..]
                [..grid.points];
            let after = balance.sum + lanes.signed_amount(lanes.crossings[place.crossing()]) / grid.step;
            let overflow = greater(greater(after - balance.high, balance.low - after), 0.0) * grid.step;
            let shift = self.reference.shift(place.crossing(), grid.step.recip());
            cost += cost_at(to_come, after - shift) - cost_at(to_come, balance.sum - shift);
            // Feedback has scaled the other terms up, and must not push the walls out.
            cost += (self.capitals[place.lane()] * overflow) as f32 * (1.0 + feedback.abs() / stake);
            cost += greater(*deficit, 0.0) * (1.0 + feedback.abs() / stake);
        }
        let accept = self.pinned[payment].unwrap_or(cost < saving || lanes.surely_accepted(payment));
        for place in route.iter().filter(|_| accept) {
            let LaneState { grid, balance, deficit, .. } = &mut self.states[place.lane()];
            *deficit = lesser(*deficit, 0.0);
            balance.add(lanes.signed_amount(lanes.crossings[place.crossing()]) / grid.step);
        }
        accept
    }
}
