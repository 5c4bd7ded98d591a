//! One lane's part in a sweep: its capacity, its costs to come, and its messages.

use std::ops::Range;

use super::Messages;
use super::values::{BLOCKED, Ways, least};
use crate::model::{Grid, Lanes, RunningSum, greater, lesser};

const POINTS_FOR_A_CROSSING: usize = 12;
const MOST_COARSE_POINTS: usize = 128;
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

    fn start_values(&mut self, lane: usize, grid: Grid, costs: Option<&[f32]>) {
        self.values.start(grid.points, (self.capitals[lane] * grid.step) as f32, costs);
    }

    /// Takes the values back over some crossings, and hands each row to `keep`.
    fn look_back(&mut self, crossings: Range<usize>, grid: Grid, keep: &mut dyn FnMut(usize, &[f32])) {
        let density = grid.step.recip();
        for crossing in crossings.rev() {
            let accept_cost = self.accept_cost(crossing);
            self.values.taken_out += f64::from(accept_cost) * f64::from(self.reference.accepts(crossing));
            self.values.step(self.reference.ways(crossing, density, accept_cost));
            keep(crossing, self.values.row());
        }
    }

    /// Keeps the cheapest of the lane's capacity and two others, under the present messages.
    pub(super) fn resize(&mut self, lane: usize, [one, other]: [f64; 2]) {
        let LaneState { grid, most_points, quantum, .. } = self.states[lane];
        let priced = [grid.capacity(), one, other].map(|capacity| {
            let grid = Grid::new(capacity, most_points, quantum);
            self.start_values(lane, grid, None);
            self.look_back(self.lanes.indices(lane), grid, &mut |_, _| {});
            (self.values.taken_out + f64::from(least(self.values.row())) + self.capitals[lane] * grid.capacity(), grid)
        });
        self.states[lane].grid =
            priced.into_iter().fold(priced[0], |best, next| if next.0 < best.0 { next } else { best }).1;
    }

    /// Begins a sweep: runs the lane back from its end, and keeps a checkpoint wherever an epoch ends.
    pub(super) fn start(&mut self, lane: usize) {
        let (crossings, grid) = (self.lanes.indices(lane), self.states[lane].grid);
        self.start_values(lane, grid, None);
        let (mut checkpoints, mut end) = (vec![self.values.row().to_vec()], crossings.end);
        for index in (1..self.epochs.len()).rev() {
            let epoch = &self.epochs[index];
            let start =
                crossings.start + self.lanes.lane(lane).partition_point(|crossing| crossing.payment() < epoch.start);
            if start > crossings.start && start < end {
                self.look_back(start..end, grid, &mut |_, _| {});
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
        let (epoch, width) = (epoch.clone(), last_row.len());
        rows[epoch.len() * width..].copy_from_slice(last_row);
        self.start_values(lane, grid, Some(last_row));
        self.look_back(epoch.clone(), grid, &mut |crossing, row| {
            rows[(crossing - epoch.start) * width..][..width].copy_from_slice(row);
        });
        later_cost + self.values.taken_out
    }

    /// Starts the plan from the lane's cheapest opening balance, and weighs an optional lane against closing it.
    fn open(&mut self, lane: usize, first_row: &[f32], taken_out: f64) {
        let (state, cheapest) = (&mut self.states[lane], least(first_row));
        let balance = first_row.iter().position(|&cost| cost == cheapest).unwrap_or(0);
        // The grid's shift moves its walls by up to half a step.
        let give = if state.grid.step == state.quantum { 0.0 } else { 0.5 };
        state.balance = RunningSum { sum: balance as f64, low: -give, high: (state.grid.points - 1) as f64 + give };
        if self.opening > 0.0 {
            let cost = taken_out + (f64::from(cheapest) + self.capitals[lane] * state.grid.capacity());
            state.deficit = (self.opening + cost) as f32;
        }
    }

    /// The forward pass: at each crossing, the costs so far and to come tell what carrying its payment adds.
    fn renew(&mut self, lane: usize, rows: &[f32]) {
        let state = &mut self.states[lane];
        let (grid, deficit, epoch) = (state.grid, state.deficit, state.epoch.clone());
        let (mut so_far, density) = (std::mem::take(&mut state.so_far), grid.step.recip());
        self.start_values(lane, grid, Some(&so_far));
        for (crossing, to_come) in epoch.zip(rows.chunks_exact(self.values.row().len()).skip(1)) {
            let payment = self.lanes.crossings[crossing].payment();
            let accept_cost = self.accept_cost(crossing);
            let Ways { exact, detour, cost } = self.reference.ways(crossing, density, accept_cost);
            let by_detour = self.values.step_and_price(Ways { exact: -exact, detour: -detour, cost }, to_come);
            let by_accepting = if self.reference.accepts(crossing) { -by_detour } else { by_detour };
            // Where only one decision fits, room could still be made for the other.
            let room = greater((self.capitals[lane] * self.lanes.amounts[payment]) as f32, self.stakes[payment])
                + self.feedback[payment].abs();
            let if_open = lesser(room, if by_accepting < -BLOCKED.sqrt() { -room } else { by_accepting });
            // Carrying it forces the lane open, and without it the lane may do better to close.
            let message = if_open + greater(deficit + greater(-(if_open + accept_cost), 0.0), 0.0);
            // The belief changes at once, so that the payment's next lane hears it in this sweep.
            let change = DAMPING * (lesser(message, f32::MAX.sqrt()) - self.messages[crossing]);
            self.messages[crossing] += change;
            self.beliefs[payment] += change;
        }
        so_far.copy_from_slice(&self.values.row()[..grid.points]);
        self.states[lane].so_far = so_far;
    }
}
