//! One lane's part in a sweep: its capacity, its costs to come, and its messages.

use std::ops::Range;

use super::values::least;
use super::{Messages, STRONGEST};
use crate::model::{Grid, Lanes, RunningSum, greater, lesser};

const POINTS_FOR_A_CROSSING: usize = 12;
const MOST_COARSE_POINTS: usize = 160;
/// A message moves this share of the way to its new value.
const DAMPING: f32 = 0.85;

pub(super) struct LaneState {
    pub grid: Grid,
    most_points: usize,
    pub quantum: f64,
    /// The crossings in the current epoch, and where their rows start in the table.
    pub epoch: Range<usize>,
    pub table_start: usize,
    /// The least cost so far of each balance.
    so_far: Vec<f32>,
    /// The cost to come at the end of each epoch that is left, the last first.
    checkpoints: Vec<Vec<f32>>,
    /// The balance of the plan being read off, in steps, and the walls that it has pushed out.
    pub balance: RunningSum,
    /// What was taken out of the rows after the first epoch.
    later_cost: f64,
    /// How much dearer the lane is open than closed, where it may be closed.
    pub deficit: f32,
}

impl LaneState {
    pub fn new(lanes: &Lanes, lane: usize, capacity: f64, most_points: usize) -> Self {
        let most_points = most_points.min(2 + POINTS_FOR_A_CROSSING * lanes.indices(lane).len());
        let quantum = lanes.quantum(lane);
        // Many points pay only where they make the grid exact.
        let most_points =
            if capacity < quantum * most_points as f64 { most_points } else { most_points.min(MOST_COARSE_POINTS) };
        Self {
            grid: Grid::new(capacity, most_points, quantum),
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
    }
}

impl Messages<'_> {
    /// What accepting a crossing's payment costs, by all but this lane.
    fn accept_cost(&self, crossing: usize) -> f32 {
        let payment = self.lanes.crossings[crossing].payment();
        self.beliefs[payment] - self.messages[crossing] + self.feedback[payment]
    }

    fn shift(&self, crossing: usize, grid: Grid) -> f32 {
        grid.steps(self.lanes.signed_amount(self.lanes.crossings[crossing]))
    }

    /// Takes the values back over some crossings.
    fn look_back(&mut self, crossings: Range<usize>, grid: Grid) {
        for crossing in crossings.rev() {
            self.values.step(self.shift(crossing, grid), self.accept_cost(crossing));
        }
    }

    /// Keeps the cheapest of the lane's capacity and two others, under the present messages.
    pub(super) fn resize(&mut self, lane: usize, [one, other]: [f64; 2]) {
        let LaneState { grid, most_points, quantum, .. } = self.states[lane];
        let priced = [grid.capacity(), one, other].map(|capacity| {
            let grid = Grid::new(capacity, most_points, quantum);
            self.values.start(grid.points, None);
            self.look_back(self.lanes.indices(lane), grid);
            (self.values.taken_out + f64::from(least(self.values.row())) + self.capitals[lane] * grid.capacity(), grid)
        });
        self.states[lane].grid =
            priced.into_iter().fold(priced[0], |best, next| if next.0 < best.0 { next } else { best }).1;
    }

    /// Begins a sweep: runs the lane back from its end, and keeps a checkpoint wherever an epoch ends.
    pub(super) fn start(&mut self, lane: usize) {
        let (crossings, grid) = (self.lanes.indices(lane), self.states[lane].grid);
        self.values.start(grid.points, None);
        let (mut checkpoints, mut end) = (vec![self.values.row().to_vec()], crossings.end);
        for index in (1..self.epochs.len()).rev() {
            let epoch = &self.epochs[index];
            let start =
                crossings.start + self.lanes.lane(lane).partition_point(|crossing| crossing.payment() < epoch.start);
            if start > crossings.start && start < end {
                self.look_back(start..end, grid);
                checkpoints.push(self.values.row().to_vec());
                end = start;
            }
        }
        let state = &mut self.states[lane];
        (state.checkpoints, state.so_far, state.epoch) =
            (checkpoints, vec![0.0; grid.points], crossings.start..crossings.start);
        state.later_cost = self.values.taken_out;
    }

    /// Renews a lane's messages, for its crossings before payment `end`. Its costs to come stay in the table from
    /// `table_start` on, for reading off the plan. Returns where they end.
    pub(super) fn pass_messages(&mut self, lane: usize, end: usize, table_start: usize) -> usize {
        let (lanes, first) = (self.lanes, self.lanes.indices(lane).start);
        let state = &mut self.states[lane];
        let epoch = state.epoch.end..first + lanes.lane(lane).partition_point(|crossing| crossing.payment() < end);
        let Some(last_row) = state.checkpoints.pop_if(|_| !epoch.is_empty()) else { return table_start };
        let table_end = table_start + (epoch.len() + 1) * last_row.len();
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
    fn tabulate(&mut self, lane: usize, last_row: &[f32], rows: &mut [f32]) -> f64 {
        let LaneState { grid, ref epoch, later_cost, .. } = self.states[lane];
        let (earlier, last) = rows.split_at_mut(epoch.len() * last_row.len());
        last.copy_from_slice(last_row);
        self.values.start(grid.points, Some(last_row));
        for (crossing, row) in epoch.clone().zip(earlier.chunks_exact_mut(last_row.len())).rev() {
            self.values.step(self.shift(crossing, grid), self.accept_cost(crossing));
            row.copy_from_slice(self.values.row());
        }
        later_cost + self.values.taken_out
    }

    /// Starts the plan from the lane's cheapest opening balance, and weighs an optional lane against closing it.
    fn open(&mut self, lane: usize, first_row: &[f32], taken_out: f64) {
        let (state, cheapest) = (&mut self.states[lane], least(first_row));
        let balance = first_row.iter().position(|&cost| cost == cheapest).unwrap_or(0);
        state.balance = RunningSum { sum: balance as f64, low: 0.0, high: (state.grid.points - 1) as f64 };
        if self.opening > 0.0 {
            let cost = taken_out + (f64::from(cheapest) + self.capitals[lane] * state.grid.capacity());
            state.deficit = (self.opening + cost) as f32;
        }
    }

    /// The forward pass: at each crossing, the costs so far and to come tell what carrying its payment adds.
    fn renew(&mut self, lane: usize, rows: &[f32]) {
        let state = &mut self.states[lane];
        let (grid, deficit, epoch) = (state.grid, state.deficit, state.epoch.clone());
        self.values.start(grid.points, Some(&state.so_far));
        for (crossing, to_come) in epoch.zip(rows.chunks_exact(self.values.row().len()).skip(1)) {
            let payment = self.lanes.crossings[crossing].payment();
            let (shift, accept_cost) = (self.shift(crossing, grid), self.accept_cost(crossing));
            // A payment that does not fit could still be made room for.
            let room =
                greater((self.capitals[lane] * self.lanes.amounts[payment]) as f32, STRONGEST * self.stakes[payment]);
            let if_open =
                lesser(room + self.feedback[payment].abs(), self.values.step_and_price(-shift, accept_cost, to_come));
            // Carrying it forces the lane open, and without it the lane may do better to close.
            let message = if_open + greater(deficit + greater(-(if_open + accept_cost), 0.0), 0.0);
            // The belief changes at once, so that the payment's next lane hears it in this sweep.
            let change = DAMPING * (lesser(message, f32::MAX.sqrt()) - self.messages[crossing]);
            self.messages[crossing] += change;
            self.beliefs[payment] += change;
        }
        self.states[lane].so_far.copy_from_slice(&self.values.row()[..grid.points]);
    }
}
