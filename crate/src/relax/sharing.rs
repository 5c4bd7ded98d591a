//! How each payment's saving is shared among its lanes, and what the lanes then cost alone.

use super::Relaxed;
use super::passage::Passage;
use super::whole_lane::{Reach, Sizing, WholeLane};
use crate::model::{Crossing, Lanes, RunningSum};

/// A lane's grid reaches to this multiple of its capacity in the relaxation.
const HEADROOM: f64 = 8.0;
/// A grid is exact if that takes at most this multiple of the steps that it would get otherwise.
const MOST_EXACT_STEPS: f64 = 3.0;
/// The limits of a grid's `fineness`.
const FINENESS: (f64, f64) = (0.25, 3.0);
/// A row of a grid takes as long as so many more points.
const WORK_FOR_A_ROW: usize = 30;
const MOMENTUM: f64 = 0.5;
/// The weight of a round in a payment's favour.
const RECENCY: f64 = 0.03;
/// So many of the capacities that a lane chose last are handed on.
const PROMISING: usize = 5;

struct LaneGrid {
    lane: usize,
    /// In the relaxation.
    capacity: f64,
    quantum: f64,
    /// Its steps, as a multiple of the usual. They go where funds are dear and crossings few.
    fineness: f64,
    step: f64,
    sizing: Sizing,
}

pub(super) struct Sharing<'a> {
    lanes: &'a Lanes,
    relaxed: &'a Relaxed,
    solver: WholeLane,
    grids: Vec<LaneGrid>,
    /// For each crossing: its costs, whether its lane takes it, and how the costs last moved.
    passages: Vec<Passage>,
    taken: Vec<bool>,
    directions: Vec<f64>,
    /// For each payment: the share of its lanes that have taken it lately.
    pub favour: Vec<f64>,
}

impl<'a> Sharing<'a> {
    pub fn new(lanes: &'a Lanes, relaxed: &'a Relaxed) -> Self {
        let (charges, tolls) = (lanes.charges(&relaxed.duals), lanes.by_payment(&relaxed.tolls));
        let passage = |(index, &crossing): (usize, &Crossing)| {
            let (payment, toll) = (crossing.payment(), relaxed.tolls.get(index).copied().unwrap_or(0.0));
            // What is left after the relaxation's charges is shared evenly.
            let loss =
                lanes.capital * lanes.amounts[payment] * charges[payment] + tolls[payment] - lanes.saving(payment);
            let own_loss = loss / f64::from(lanes.route_lengths[payment]) - toll;
            let accept_cost = own_loss - lanes.capital * relaxed.duals[index] * lanes.signed_amount(crossing);
            let is_followed = relaxed.shares[payment] > 0.5;
            Passage::new(accept_cost, is_followed, is_followed && lanes.surely_accepted(payment))
        };
        let worth = |lane: usize| lanes.capital_in(lane) * relaxed.capacity(lanes, lane);
        let usual_worth = lanes.used().map(worth).sum::<f64>() / lanes.crossings.len() as f64 + f64::MIN_POSITIVE;
        let grid = |lane: usize| {
            // What a grid loses is inverse to its steps, and its proof's time is quadratic in them.
            let fineness = libm::pow(worth(lane) / lanes.lane(lane).len() as f64 / usual_worth, 1.0 / 3.0);
            LaneGrid {
                lane,
                capacity: relaxed.capacity(lanes, lane),
                quantum: lanes.quantum(lane),
                fineness: fineness.clamp(FINENESS.0, FINENESS.1),
                step: 0.0,
                sizing: Sizing::default(),
            }
        };
        Self {
            lanes,
            relaxed,
            solver: WholeLane::new(lanes.opening),
            grids: lanes.used().map(grid).collect(),
            passages: lanes.crossings.iter().enumerate().map(passage).collect(),
            taken: Vec::new(),
            directions: vec![0.0; lanes.crossings.len()],
            favour: relaxed.shares.clone(),
        }
    }

    /// Gives a usual lane's capacity about so many steps. The sharing stays as it is.
    pub fn lay_grids(&mut self, steps: f64) {
        let Self { lanes, relaxed, .. } = *self;
        for LaneGrid { lane, capacity, quantum, fineness, step, sizing } in &mut self.grids {
            let wanted = *capacity / (steps * *fineness);
            let before = std::mem::replace(step, if wanted <= MOST_EXACT_STEPS * *quantum { *quantum } else { wanted });
            if *step == before {
                continue;
            }
            let mut shift = RunningSum::default();
            for index in lanes.indices(*lane) {
                let length = lanes.signed_amount(lanes.crossings[index]) / *step;
                self.passages[index].lay(length, lanes.capital * relaxed.duals[index] * *step, &mut shift);
            }
            let spare = shift.range();
            let most = (HEADROOM * *capacity / *step + spare) as usize;
            let in_steps = |capacity: f64| most.min((capacity / *step + spare + 0.5) as usize);
            let anew = |steps: &usize| in_steps((*steps as f64 - sizing.spare) * before);
            let guess = if before > 0.0 { anew(&sizing.guess) } else { in_steps(*capacity) };
            let earlier = sizing.earlier.iter().map(anew).collect();
            *sizing = Sizing { step_cost: lanes.capital_in(*lane) * *step, spare, most, guess, earlier };
        }
    }

    /// Of solving each lane for one capacity. A grid that is not exact has two ways for each detour.
    pub fn work(&self) -> f64 {
        let work = |LaneGrid { lane, quantum, step, sizing, .. }: &LaneGrid| {
            let ways = if step == quantum { 1.0 } else { 2.0 };
            ways * self.lanes.lane(*lane).len() as f64 * (sizing.guess + WORK_FOR_A_ROW) as f64
        };
        self.grids.iter().map(work).sum()
    }

    /// The sum of what the lanes cost alone. It is a bound if they reach all capacities.
    pub fn solve_lanes(&mut self, reach: Reach) -> f64 {
        let lanes = self.lanes;
        let mut sum: f64 = (0..lanes.payments()).map(|payment| lanes.saving(payment)).sum();
        self.taken.clear();
        for LaneGrid { lane, sizing, .. } in &mut self.grids {
            sum += self.solver.solve(&self.passages[lanes.indices(*lane)], sizing, reach, &mut self.taken);
        }
        sum
    }

    pub fn capacities(&self) -> Vec<f64> {
        let mut capacities = vec![0.0; self.lanes.count()];
        for &LaneGrid { lane, step, ref sizing, .. } in &self.grids {
            let is_open = self.lanes.opening == 0.0 || self.taken[self.lanes.indices(lane)].contains(&true);
            capacities[lane] = if is_open { step * sizing.guess as f64 } else { 0.0 };
        }
        capacities
    }

    pub fn promising(&self) -> Vec<Vec<f64>> {
        let mut promising = vec![Vec::new(); self.lanes.count()];
        for LaneGrid { lane, step, sizing, .. } in &self.grids {
            let latest = [&sizing.guess].into_iter().chain(sizing.earlier.iter().rev()).take(PROMISING);
            promising[*lane] = latest.map(|&steps| step * steps as f64).collect();
        }
        promising
    }

    /// A subgradient step with momentum. It keeps the sum of each payment's costs, so the sharing stays one.
    pub fn step(&mut self, size: f64) {
        let lanes = self.lanes;
        let votes: Vec<f64> = self.taken.iter().map(|&taken| f64::from(taken)).collect();
        let mut in_favour = lanes.by_payment(&votes);
        for ((share, &length), favour) in in_favour.iter_mut().zip(&lanes.route_lengths).zip(&mut self.favour) {
            *share /= f64::from(length);
            *favour += RECENCY * (*share - *favour);
        }
        for (index, crossing) in lanes.crossings.iter().enumerate() {
            let (payment, towards) = (crossing.payment(), &mut self.directions[index]);
            let dissent = votes[index] - in_favour[payment];
            *towards += (1.0 - MOMENTUM) * (dissent - *towards);
            self.passages[index].accept_cost += size * lanes.stake(payment) * *towards;
        }
    }
}
