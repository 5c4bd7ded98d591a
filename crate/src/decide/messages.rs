//! Deciding by message passing: min-sum belief propagation between lanes and payments.
//!
//! Each lane fixes a capacity, solves its own accept-or-reject problem by dynamic programming, and
//! tells each payment what carrying it would cost. Payments pass that on to their other lanes. Beliefs
//! are fed back ever more strongly until they agree (reinforcement), and capacities move to where their lane is
//! cheapest. Every sweep ends in a plan, read off with true balances.
//! A sweep takes O(crossings × grid points) time.

use std::ops::Range;

use super::values::{cost_at, cost_of_moving, least, step};
use crate::model::{Grid, Lanes, Routes, RunningSum, greater, lesser};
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

struct LaneState {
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
    balance: RunningSum,
    /// What was taken out of the rows after the first epoch.
    later_cost: f64,
    /// How much dearer the lane is open than closed, where it may be closed.
    deficit: f32,
}

/// Costs are in units of a typical rejection, as `f32` for speed.
pub(super) struct Messages<'a> {
    lanes: &'a Lanes,
    routes: &'a Routes,
    states: Vec<LaneState>,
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
        // The first messages are what the relaxation charges.
        let priced = lanes.crossings.iter().zip(&relaxed.prices);
        let mut messages: Vec<f32> =
            priced.map(|(&crossing, price)| (capital * price * lanes.signed_amount(crossing)) as f32).collect();
        messages.iter_mut().zip(&relaxed.tolls).for_each(|(message, toll)| *message += (toll / unit) as f32);
        let mut beliefs: Vec<f32> = savings.iter().map(|saving| -saving).collect();
        lanes.crossings.iter().zip(&messages).for_each(|(crossing, message)| beliefs[crossing.payment()] += message);
        let state = |lane: usize| {
            let most_points = most_points.min(2 + POINTS_FOR_A_CROSSING * lanes.indices(lane).len());
            let quantum = lanes.quantum(lane);
            let grid = Grid::new(capacities[lane], most_points, quantum);
            LaneState {
                grid,
                most_points,
                quantum,
                epoch: 0..0,
                table_start: 0,
                so_far: Vec::new(),
                checkpoints: Vec::new(),
                balance: RunningSum::default(),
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
        // Each epoch's table is read off before the next one overwrites it.
        let mut accepted = Vec::with_capacity(lanes.payments());
        for epoch in self.epochs.clone() {
            let mut table_end = 0;
            for lane in lanes.used() {
                table_end = self.pass_messages(lane, epoch.end, table_end);
            }
            accepted.extend(epoch.map(|payment| self.read_off(payment)));
        }
        // Each payment leans further the way that it leans already, so that the beliefs settle.
        for ((feedback, belief), stake) in self.feedback.iter_mut().zip(&self.beliefs).zip(&self.stakes) {
            *feedback =
                (done * done) as f32 * lesser(greater(belief + *feedback, -STRONGEST * stake), STRONGEST * stake);
        }
        accepted
    }

    /// What accepting a crossing's payment costs, by all but this lane.
    fn accept_cost(&self, crossing: usize) -> f32 {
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
            let base = step(row, &mut next, self.shift(crossing, grid), self.accept_cost(crossing));
            std::mem::swap(row, &mut next);
            f64::from(base)
        };
        crossings.rev().map(back).sum()
    }

    /// Keeps the cheapest of the lane's capacity, a larger one and a smaller one, under the present messages.
    fn resize(&mut self, lane: usize, factor: f64) {
        let LaneState { grid, most_points, quantum, .. } = self.states[lane];
        let capacity = grid.capacity();
        let choices = [
            capacity,
            (capacity * factor).max(capacity + quantum),
            (capacity / factor).min(capacity - quantum).max(0.0),
        ];
        let priced = choices.map(|capacity| {
            let grid = Grid::new(capacity, most_points, quantum);
            let mut row = vec![0.0; grid.points];
            let base = self.look_back(self.lanes.indices(lane), grid, &mut row);
            (base + f64::from(least(&row)) + self.capital * grid.capacity(), grid)
        });
        self.states[lane].grid =
            priced.into_iter().fold(priced[0], |best, next| if next.0 < best.0 { next } else { best }).1;
    }

    /// Begins a sweep: runs the lane back from its end, and keeps a checkpoint wherever an epoch ends.
    fn start(&mut self, lane: usize) {
        let (running, grid) = (self.lanes.indices(lane), self.states[lane].grid);
        let mut row = vec![0.0; grid.points];
        let (mut checkpoints, mut end) = (vec![row.clone()], running.end);
        let mut later_cost = 0.0;
        for epoch in self.epochs[1..].iter().rev() {
            let start =
                running.start + self.lanes.lane(lane).partition_point(|crossing| crossing.payment() < epoch.start);
            if start > running.start && start < end {
                later_cost += self.look_back(start..end, grid, &mut row);
                checkpoints.push(row.clone());
                end = start;
            }
        }
        let state = &mut self.states[lane];
        (state.checkpoints, state.so_far, state.epoch) =
            (checkpoints, vec![0.0; grid.points], running.start..running.start);
        state.later_cost = later_cost;
    }

    /// Renews a lane's messages, for its crossings before payment `end`. Its costs to come stay in the table from
    /// `table_start` on, for reading off the plan. Returns where they end.
    fn pass_messages(&mut self, lane: usize, end: usize, table_start: usize) -> usize {
        let (lanes, first) = (self.lanes, self.lanes.indices(lane).start);
        let state = &mut self.states[lane];
        let epoch = state.epoch.end..first + lanes.lane(lane).partition_point(|crossing| crossing.payment() < end);
        let Some(last_row) = state.checkpoints.pop_if(|_| !epoch.is_empty()) else { return table_start };
        let table_end = table_start + (epoch.len() + 1) * state.grid.points;
        (state.epoch, state.table_start) = (epoch.clone(), table_start);

        let mut table = std::mem::take(&mut self.table);
        table.resize(table.len().max(table_end), 0.0);
        let rows = &mut table[table_start..table_end];
        let taken_out = self.tabulate(lane, &last_row, rows);
        if epoch.start == first {
            self.open(lane, &rows[..last_row.len()], taken_out);
        }
        self.renew(lane, rows);
        self.table = table;
        table_end
    }

    /// The backward pass: fills `rows` with the cost to come before each crossing of the epoch, and after its last.
    /// Returns the constant that was taken out of the first row.
    fn tabulate(&self, lane: usize, last_row: &[f32], rows: &mut [f32]) -> f64 {
        let LaneState { grid, ref epoch, later_cost, .. } = self.states[lane];
        let (points, mut taken_out) = (grid.points, later_cost);
        rows[epoch.len() * points..].copy_from_slice(last_row);
        for (index, crossing) in epoch.clone().enumerate().rev() {
            let (before, after) = rows[index * points..(index + 2) * points].split_at_mut(points);
            taken_out += f64::from(step(after, before, self.shift(crossing, grid), self.accept_cost(crossing)));
        }
        taken_out
    }

    /// Starts the plan from the lane's cheapest opening balance, and weighs an optional lane against closing it.
    fn open(&mut self, lane: usize, first_row: &[f32], taken_out: f64) {
        let (state, cheapest) = (&mut self.states[lane], least(first_row));
        let balance = first_row.iter().position(|&cost| cost == cheapest).unwrap_or(0);
        state.balance = RunningSum { sum: balance as f64, low: 0.0, high: (first_row.len() - 1) as f64 };
        if self.opening > 0.0 {
            let cost = taken_out + (f64::from(cheapest) + self.capital * state.grid.capacity());
            state.deficit = (self.opening + cost) as f32;
        }
    }

    /// The forward pass: at each crossing, the costs so far and to come tell what carrying its payment adds.
    fn renew(&mut self, lane: usize, rows: &[f32]) {
        let state = &mut self.states[lane];
        let (grid, deficit, epoch) = (state.grid, state.deficit, state.epoch.clone());
        let (mut so_far, mut next) = (std::mem::take(&mut state.so_far), vec![0.0; grid.points]);
        for (crossing, to_come) in epoch.zip(rows[grid.points..].chunks_exact(grid.points)) {
            let payment = self.lanes.crossings[crossing].payment();
            let (shift, accept_cost) = (self.shift(crossing, grid), self.accept_cost(crossing));
            // A payment that does not fit could still be made room for.
            let room = greater((self.capital * self.lanes.amounts[payment]) as f32, STRONGEST * self.stakes[payment]);
            let if_open =
                lesser(room + self.feedback[payment].abs(), cost_of_moving(&so_far, to_come, shift, &mut next));
            // Carrying it forces the lane open, and without it the lane may do better to close.
            let message = if_open + greater(deficit + greater(-(if_open + accept_cost), 0.0), 0.0);
            // The belief changes at once, so that the payment's next lane hears it in this sweep.
            let change = DAMPING * (lesser(message, f32::MAX.sqrt()) - self.messages[crossing]);
            self.messages[crossing] += change;
            self.beliefs[payment] += change;
            step(&so_far, &mut next, -shift, accept_cost);
            std::mem::swap(&mut so_far, &mut next);
        }
        self.states[lane].so_far = so_far;
    }

    /// Decides a payment from the plan's true balances: accepted if what it saves is worth what it moves.
    fn read_off(&mut self, payment: usize) -> bool {
        let (lanes, route) = (self.lanes, self.routes.of(payment));
        let (saving, stake, feedback) = (self.savings[payment], self.stakes[payment], self.feedback[payment]);
        let mut cost = feedback;
        for place in route {
            let LaneState { grid, epoch, table_start, balance, deficit, .. } = &self.states[place.lane()];
            let to_come =
                &self.table[table_start + (place.crossing() + 1 - epoch.start) * grid.points..][..grid.points];
            let after = balance.sum + lanes.signed_amount(lanes.crossings[place.crossing()]) / grid.step;
            let overflow = greater(greater(after - balance.high, balance.low - after), 0.0) * grid.step;
            cost += cost_at(to_come, after) - cost_at(to_come, balance.sum);
            // Feedback has scaled the other terms up, and must not push the walls out.
            cost += (self.capital * overflow) as f32 * (1.0 + feedback.abs() / stake);
            cost += greater(*deficit, 0.0) * (1.0 + feedback.abs() / stake);
        }
        let accept = cost < saving || lanes.surely_accepted(payment);
        for place in route.iter().filter(|_| accept) {
            let LaneState { grid, balance, deficit, .. } = &mut self.states[place.lane()];
            *deficit = lesser(*deficit, 0.0);
            balance.add(lanes.signed_amount(lanes.crossings[place.crossing()]) / grid.step);
        }
        accept
    }
}
