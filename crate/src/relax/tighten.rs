//! A bound above the relaxation's, by Lagrangian decomposition.
//!
//! What accepting a payment saves is shared among its lanes, and each lane then takes whole payments as
//! suits it alone. Any sharing gives a bound. It starts from the relaxation's prices, and subgradient
//! steps move savings towards the lanes that turn a payment down. A round takes
//! O(crossings × grid points) time for each capacity that it tries.

use super::Relaxed;
use super::whole_lane::{Choice, WholeLane};
use crate::model::{Grid, Lanes, greater};

/// The budget in grid points visited: so much for each crossing, within these limits.
const WORK_FOR_A_CROSSING: f64 = 1e5;
const WORK: (f64, f64) = (4e8, 1e9);
/// One round visits at least about this many points for each crossing. None is begun that cannot end.
const LEAST_WORK_FOR_A_CROSSING: f64 = 8e3;
const ROUNDS: f64 = 60.0;
/// A lane's grid reaches to this multiple of its capacity in the relaxation.
const HEADROOM: f64 = 8.0;
/// It has a point for this much of a crossing's budget, within these limits.
const WORK_FOR_A_POINT: f64 = 40.0;
const POINTS: (f64, f64) = (1024.0, 2048.0);
/// The most costs that are tabled for one lane.
const TABLE_SIZE: usize = 1 << 24;
/// Steps are shares of a payment's stake. They shrink from this to 1 over the number of rounds.
const FIRST_STEP: f64 = 0.8;
const MOMENTUM: f64 = 0.7;

pub(crate) struct Tightened {
    /// It leaves out the channels that every plan opens.
    pub bound: f64,
    /// What each lane chose in the round that proved it, if any beat the relaxation.
    pub capacities: Option<Vec<f64>>,
}

/// It stops early on reaching `goal`, the cost of some plan.
/// Tells `progress` how much is done, from 0 to 1.
pub(crate) fn tighten(
    lanes: &Lanes,
    relaxed: &Relaxed,
    goal: f64,
    effort: f64,
    progress: &mut dyn FnMut(f64),
) -> Tightened {
    let crossings = lanes.crossings.len() as f64;
    let budget = effort * (WORK_FOR_A_CROSSING * crossings).clamp(WORK.0, WORK.1);
    let mut best = Tightened { bound: relaxed.bound, capacities: None };
    if best.bound >= goal || budget < LEAST_WORK_FOR_A_CROSSING * crossings {
        return best;
    }
    let mut sharing =
        Sharing::new(lanes, relaxed, (budget / crossings / WORK_FOR_A_POINT).clamp(POINTS.0, POINTS.1) as usize);
    let mut solver = WholeLane::new(lanes.opening, (2.0 * budget) as u64);
    for round in 1.. {
        let Some(bound) = sharing.bound(&mut solver) else { break };
        if bound > best.bound {
            best = Tightened { bound, capacities: Some(sharing.capacities()) };
        }
        let done = greater(f64::from(round) / (ROUNDS * effort.max(1.0)), solver.work as f64 / budget);
        if best.bound >= goal || done >= 1.0 {
            break;
        }
        let rounds = f64::from(round) / done;
        sharing.step(FIRST_STEP * libm::pow(1.0 / (rounds * FIRST_STEP), done));
        progress(done);
    }
    best
}

struct Sharing<'a> {
    lanes: &'a Lanes,
    /// For each used lane: its number, its grid and its best capacity there.
    grids: Vec<(usize, Grid, usize)>,
    /// For each crossing: its costs, its rounding error if its lane takes it, and how the costs last moved.
    choices: Vec<Choice>,
    taken: Vec<Option<f64>>,
    directions: Vec<(f64, f64)>,
}

impl<'a> Sharing<'a> {
    fn new(lanes: &'a Lanes, relaxed: &Relaxed, most_points: usize) -> Self {
        let (charges, tolls) = (lanes.charges(&relaxed.prices), lanes.by_payment(&relaxed.tolls));
        let (mut choices, mut grids) = (Vec::new(), Vec::new());
        for lane in lanes.used() {
            let crossings = lanes.lane(lane);
            let range = relaxed.capacity(lanes, lane);
            let points = (TABLE_SIZE / crossings.len()).clamp(2, most_points);
            let grid = Grid::new(HEADROOM * range, points, lanes.quantum(lane));
            choices.extend(crossings.iter().zip(lanes.indices(lane)).map(|(&crossing, index)| {
                let (price, toll) = (relaxed.prices[index], relaxed.tolls.get(index).copied().unwrap_or(0.0));
                let payment = crossing.payment();
                // What is left after the relaxation's charges is shared evenly.
                let loss =
                    lanes.capital * lanes.amounts[payment] * charges[payment] + tolls[payment] - lanes.saving(payment);
                let length = lanes.signed_amount(crossing) / grid.step;
                Choice::new(
                    length,
                    loss / f64::from(lanes.route_lengths[payment]) - toll,
                    lanes.capital * price * grid.step,
                )
            }));
            grids.push((lane, grid, (range / grid.step) as usize));
        }
        Self { lanes, grids, directions: vec![(0.0, 0.0); choices.len()], choices, taken: Vec::new() }
    }

    /// `None` if the solver's budget ends first.
    fn bound(&mut self, solver: &mut WholeLane) -> Option<f64> {
        let lanes = self.lanes;
        let mut bound: f64 = (0..lanes.payments()).map(|payment| lanes.saving(payment)).sum();
        self.taken.clear();
        for (lane, grid, capacity) in &mut self.grids {
            let choices = &self.choices[lanes.indices(*lane)];
            bound += solver.solve(choices, lanes.capital * grid.step, grid.points - 1, capacity, &mut self.taken)?;
        }
        Some(bound)
    }

    fn capacities(&self) -> Vec<f64> {
        let mut capacities = vec![0.0; self.lanes.count()];
        for &(lane, grid, steps) in &self.grids {
            let is_open = self.lanes.opening == 0.0 || self.taken[self.lanes.indices(lane)].iter().any(Option::is_some);
            capacities[lane] = if is_open { grid.step * steps as f64 } else { 0.0 };
        }
        capacities
    }

    /// A subgradient step with momentum. It keeps the sum of each payment's costs, so the sharing stays one.
    fn step(&mut self, size: f64) {
        let lanes = self.lanes;
        let vote = |taken: &Option<f64>| f64::from(u8::from(taken.is_some()));
        let mut votes = vec![0.0; lanes.payments()];
        lanes.crossings.iter().zip(&self.taken).for_each(|(crossing, taken)| votes[crossing.payment()] += vote(taken));
        let states = self.choices.iter_mut().zip(&mut self.directions);
        for ((crossing, taken), (choice, (towards, rounding))) in lanes.crossings.iter().zip(&self.taken).zip(states) {
            let payment = crossing.payment();
            let dissent = vote(taken) - votes[payment] / f64::from(lanes.route_lengths[payment]);
            *towards += (1.0 - MOMENTUM) * (dissent - *towards);
            *rounding += (1.0 - MOMENTUM) * (taken.unwrap_or(0.0) - *rounding);
            choice.accept_cost += size * lanes.stake(payment) * *towards;
            choice.rounding_price += size * lanes.stake(payment) / choice.length.abs().max(1.0) * *rounding;
        }
    }
}
