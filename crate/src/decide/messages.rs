//! Deciding by message passing: min-sum belief propagation between lanes and payments.
//!
//! Each lane fixes a capacity, solves its own accept-or-reject problem by dynamic programming, and
//! tells each payment what carrying it would cost. Payments pass that on to their other lanes. Beliefs
//! are fed back ever more strongly until they agree, and capacities move to where their lane is
//! cheapest. Every sweep ends in a plan, read off with true balances. A sweep is linear in the crossings.

use std::ops::Range;

use super::values::{cost_at, cost_of_moving, least, step};
use crate::model::{Grid, Lanes, Routes, Span, greater, lesser};
use crate::relax::Relaxed;

/// The most costs that are tabled at once. A longer sequence is swept in epochs.
const TABLE_SIZE: usize = 1 << 24;
const POINTS_FOR_A_CROSSING: usize = 12;
/// A message moves this share of the way to its new value.
const DAMPING: f32 = 0.7;
/// Messages and feedback stay within this multiple of a payment's stake.
const STRONGEST: f32 = 3.0;
/// Changes of capacity that are tried in turn, and shrink as the sweeps go on.
const CAPACITY_STEPS: [f64; 3] = [0.16, 0.08, 0.03];

struct Lane {
    grid: Grid,
    most_points: usize,
    quantum: f64,
    /// The crossings in the current epoch, and where their rows start in the table.
    epoch: Range<usize>,
    table_start: usize,
    /// The least cost so far of each balance.
    so_far: Vec<f32>,
    /// The cost to come at the end of each epoch that is left, the last first.
    checkpoints: Vec<Vec<f32>>,
    /// The balance of the plan being read off, in steps, and the walls that it has pushed out.
    balance: Span,
    /// What was taken out of the rows after the first epoch.
    later_cost: f64,
    /// How much dearer the lane is open than closed, where it may be closed.
    deficit: f32,
}

/// Costs are in units of a typical rejection, as `f32` for speed.
pub(super) struct Messages<'a> {
    lanes: &'a Lanes,
    routes: &'a Routes,
    states: Vec<Lane>,
    epochs: Vec<Range<usize>>,
    capital: f64,
    opening: f64,
    /// For each payment: what accepting saves, its stake, what it costs by all messages less that, and the feedback.
    savings: Vec<f32>,
    stakes: Vec<f32>,
    beliefs: Vec<f32>,
    feedback: Vec<f32>,
    /// For each crossing.
    messages: Vec<f32>,
    table: Vec<f32>,
}

impl<'a> Messages<'a> {
    /// Lanes start at the given `capacities`. Some payment must save something.
    pub fn new(
        lanes: &'a Lanes,
        routes: &'a Routes,
        relaxed: &Relaxed,
        capacities: &[f64],
        most_points: usize,
    ) -> Self {
        let saving = |payment: usize| lanes.saving(payment);
        let unit = (0..lanes.payments()).map(saving).sum::<f64>() / lanes.payments() as f64;
        let capital = lanes.capital / unit;
        let savings: Vec<f32> = (0..lanes.payments()).map(|payment| (saving(payment) / unit) as f32).collect();
        let stakes = (0..lanes.payments()).map(|payment| (lanes.stake(payment) / unit) as f32).collect();
        let priced = lanes.crossings.iter().zip(&relaxed.prices);
        let mut messages: Vec<f32> =
            priced.map(|(&crossing, price)| (capital * price * lanes.signed_amount(crossing)) as f32).collect();
        messages.iter_mut().zip(&relaxed.tolls).for_each(|(message, toll)| *message += (toll / unit) as f32);
        let mut beliefs: Vec<f32> = savings.iter().map(|saving| -saving).collect();
        lanes.crossings.iter().zip(&messages).for_each(|(crossing, message)| beliefs[crossing.payment()] += message);
        let state = |lane: usize| {
            let most_points = most_points.min(2 + POINTS_FOR_A_CROSSING * lanes.span(lane).len());
            let quantum = lanes.quantum(lane);
            let grid = Grid::new(capacities[lane], most_points, quantum);
            Lane {
                grid,
                most_points,
                quantum,
                epoch: 0..0,
                table_start: 0,
                so_far: Vec::new(),
                checkpoints: Vec::new(),
                balance: Span::default(),
                later_cost: 0.0,
                deficit: f32::NEG_INFINITY,
            }
        };
        let count = (lanes.crossings.len() * most_points).div_ceil(TABLE_SIZE);
        let length = lanes.payments().div_ceil(count);
        let epochs = (0..count).map(|epoch| epoch * length..lanes.payments().min((epoch + 1) * length)).collect();
        let (states, feedback) = ((0..lanes.count()).map(state).collect(), vec![0.0; lanes.payments()]);
        Self {
            lanes,
            routes,
            states,
            epochs,
            capital,
            opening: lanes.opening / unit,
            savings,
            stakes,
            beliefs,
            feedback,
            messages,
            table: Vec::new(),
        }
    }

    /// Runs sweep `number` of `count`, and returns its plan.
    pub fn sweep(&mut self, number: usize, count: usize) -> Vec<bool> {
        let (lanes, done) = (self.lanes, number as f64 / count as f64);
        for lane in lanes.used() {
            if number % 2 == 1 {
                self.resize(lane, 1.0 + CAPACITY_STEPS[number / 2 % CAPACITY_STEPS.len()] * (1.05 - done));
            }
            self.start(lane);
        }
        let mut accepted = Vec::with_capacity(lanes.payments());
        for epoch in self.epochs.clone() {
            let mut table_end = 0;
            for lane in lanes.used() {
                table_end = self.pass_messages(lane, epoch.end, table_end);
            }
            accepted.extend(epoch.map(|payment| self.read_off(payment)));
        }
        for ((feedback, belief), stake) in self.feedback.iter_mut().zip(&self.beliefs).zip(&self.stakes) {
            *feedback =
                (done * done) as f32 * lesser(greater(belief + *feedback, -STRONGEST * stake), STRONGEST * stake);
        }
        accepted
    }

    /// What accepting a crossing's payment costs, by all but this lane.
    fn field(&self, crossing: usize) -> f32 {
        let payment = self.lanes.crossings[crossing].payment();
        self.beliefs[payment] - self.messages[crossing] + self.feedback[payment]
    }

    fn shift(&self, crossing: usize, grid: Grid) -> f32 {
        grid.steps(self.lanes.signed_amount(self.lanes.crossings[crossing]))
    }

    /// Takes `row` back over some crossings. Returns the constant that was taken out of it.
    fn look_back(&self, crossings: Range<usize>, grid: Grid, row: &mut Vec<f32>) -> f64 {
        let mut next = row.clone();
        let back = |crossing: usize| {
            let base = step(row, &mut next, self.shift(crossing, grid), self.field(crossing));
            std::mem::swap(row, &mut next);
            f64::from(base)
        };
        crossings.rev().map(back).sum()
    }

    fn resize(&mut self, lane: usize, factor: f64) {
        let Lane { grid, most_points, quantum, .. } = self.states[lane];
        let capacity = grid.capacity();
        let choices = [
            capacity,
            (capacity * factor).max(capacity + quantum),
            (capacity / factor).min(capacity - quantum).max(0.0),
        ];
        let priced = choices.map(|capacity| {
            let grid = Grid::new(capacity, most_points, quantum);
            let mut row = vec![0.0; grid.points];
            let base = self.look_back(self.lanes.span(lane), grid, &mut row);
            (base + f64::from(least(&row)) + self.capital * grid.capacity(), grid)
        });
        self.states[lane].grid =
            priced.into_iter().fold(priced[0], |best, next| if next.0 < best.0 { next } else { best }).1;
    }

    fn start(&mut self, lane: usize) {
        let (span, grid) = (self.lanes.span(lane), self.states[lane].grid);
        let mut row = vec![0.0; grid.points];
        let (mut checkpoints, mut end) = (vec![row.clone()], span.end);
        let mut later_cost = 0.0;
        for epoch in self.epochs[1..].iter().rev() {
            let start = span.start + self.lanes.lane(lane).partition_point(|crossing| crossing.payment() < epoch.start);
            if start > span.start && start < end {
                later_cost += self.look_back(start..end, grid, &mut row);
                checkpoints.push(row.clone());
                end = start;
            }
        }
        let state = &mut self.states[lane];
        (state.checkpoints, state.so_far, state.epoch) = (checkpoints, vec![0.0; grid.points], span.start..span.start);
        state.later_cost = later_cost;
    }

    /// Tables a lane's costs to come, for its crossings before payment `end`, and renews their messages.
    fn pass_messages(&mut self, lane: usize, end: usize, table_start: usize) -> usize {
        let (lanes, span) = (self.lanes, self.lanes.span(lane));
        let state = &mut self.states[lane];
        let epoch = state.epoch.end..span.start + lanes.lane(lane).partition_point(|crossing| crossing.payment() < end);
        let Some(last_row) = state.checkpoints.pop_if(|_| !epoch.is_empty()) else { return table_start };
        let (grid, mut so_far) = (state.grid, std::mem::take(&mut state.so_far));
        let (points, mut table) = (grid.points, std::mem::take(&mut self.table));
        let table_end = table_start + (epoch.len() + 1) * points;
        table.resize(table.len().max(table_end), 0.0);
        let rows = &mut table[table_start..table_end];
        rows[epoch.len() * points..].copy_from_slice(&last_row);
        let mut cost = self.states[lane].later_cost;
        for (index, crossing) in epoch.clone().enumerate().rev() {
            let (before, after) = rows[index * points..(index + 2) * points].split_at_mut(points);
            cost += f64::from(step(after, before, self.shift(crossing, grid), self.field(crossing)));
        }
        if self.opening > 0.0 && epoch.start == span.start {
            cost += f64::from(least(&rows[..points])) + self.capital * grid.capacity();
            self.states[lane].deficit = (self.opening + cost) as f32;
        }
        let deficit = self.states[lane].deficit;
        let mut next = last_row;
        for (crossing, to_come) in epoch.clone().zip(rows[points..].chunks_exact(points)) {
            let (payment, shift, field) =
                (lanes.crossings[crossing].payment(), self.shift(crossing, grid), self.field(crossing));
            // A payment that does not fit could still be made room for.
            let most = greater((self.capital * lanes.amounts[payment]) as f32, STRONGEST * self.stakes[payment]);
            let message =
                lesser(most + self.feedback[payment].abs(), cost_of_moving(&so_far, to_come, shift, &mut next));
            // Carrying it forces the lane open, and without it the lane may do better to close.
            let message = message + greater(deficit + greater(-(message + field), 0.0), 0.0);
            let change = DAMPING * (lesser(message, f32::MAX.sqrt()) - self.messages[crossing]);
            self.messages[crossing] += change;
            self.beliefs[payment] += change;
            step(&so_far, &mut next, -shift, field);
            std::mem::swap(&mut so_far, &mut next);
        }
        let state = &mut self.states[lane];
        if epoch.start == span.start {
            let cheapest = least(&rows[..points]);
            let opening = rows[..points].iter().position(|&cost| cost == cheapest).unwrap_or(0);
            state.balance = Span { sum: opening as f64, low: 0.0, high: (points - 1) as f64 };
        }
        (state.epoch, state.table_start, state.so_far, self.table) = (epoch, table_start, so_far, table);
        table_end
    }

    fn read_off(&mut self, payment: usize) -> bool {
        let (lanes, route) = (self.lanes, self.routes.of(payment));
        let (saving, stake, feedback) = (self.savings[payment], self.stakes[payment], self.feedback[payment]);
        let mut cost = feedback;
        for stop in route {
            let Lane { grid, epoch, table_start, balance, deficit, .. } = &self.states[stop.lane()];
            let to_come = &self.table[table_start + (stop.crossing() + 1 - epoch.start) * grid.points..][..grid.points];
            let after = balance.sum + lanes.signed_amount(lanes.crossings[stop.crossing()]) / grid.step;
            let overflow = greater(greater(after - balance.high, balance.low - after), 0.0) * grid.step;
            cost += cost_at(to_come, after) - cost_at(to_come, balance.sum);
            // Feedback has scaled the other terms up, and must not push the walls out.
            cost += (self.capital * overflow) as f32 * (1.0 + feedback.abs() / stake);
            cost += greater(*deficit, 0.0) * (1.0 + feedback.abs() / stake);
        }
        let accept = cost < saving || lanes.surely_accepted(payment);
        for stop in route.iter().filter(|_| accept) {
            let Lane { grid, balance, deficit, .. } = &mut self.states[stop.lane()];
            *deficit = lesser(*deficit, 0.0);
            balance.add(lanes.signed_amount(lanes.crossings[stop.crossing()]) / grid.step);
        }
        accept
    }
}
