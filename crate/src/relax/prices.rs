//! The price method: ADMM between payments and lanes, stopped at a proven gap.
//!
//! Each lane keeps its own copy of its payments' flow, and prices that push the copies to agree. Any
//! prices prove a lower bound and any shares an upper one. An iteration is linear in the crossings.

use super::lane_prices::LanePricer;
use super::repair::Average;
use super::taut_string::Point;
use super::{Program, Relaxed};
use crate::model::{Lanes, Routes, greater, lesser};

/// The gap is measured, and steps are resized, once a round.
const ITERATIONS_IN_ROUND: usize = 10;
const MOST_ROUNDS: usize = 1000;
/// After these, steps are resized ever more rarely, since convergence is proven only for fixed steps.
const RESIZING_ROUNDS: usize = 24;
const OVER_RELAXATION: f64 = 1.75;
/// A payment's step is this multiple of its amount, over what a unit typically gains.
const STEP: f64 = 0.7;
/// A payment whose gain and charge differ by more than this share is all but settled.
const UNDECIDED: f64 = 0.035;
/// Steps are summed along a lane, so none may vanish beside the mean.
const SMALLEST_STEP: f64 = 1e-7;

/// Tells `progress` how much is done, from 0 to 1.
pub(super) fn solve(program: &Program, gap: f64, progress: &mut dyn FnMut(f64)) -> Relaxed {
    let lanes = program.lanes;
    let shares: Vec<f64> =
        (0..lanes.payments()).map(|payment| f64::from(u8::from(lanes.surely_accepted(payment)))).collect();
    let mut best =
        Relaxed { cost: program.cost(&shares), shares, bound: 0.0, prices: vec![0.0; lanes.crossings.len()] };
    best.bound = program.bound(&best.prices);
    if best.is_within(gap) {
        return best;
    }
    let (mut admm, mut average, routes) = (Admm::new(program), Average::new(lanes), Routes::new(lanes));
    for round in 1..=MOST_ROUNDS {
        for _ in 0..ITERATIONS_IN_ROUND {
            admm.iterate();
            average.add(&admm.taken, &admm.flows, &admm.capacities);
        }
        let bound = program.bound(&admm.prices);
        if bound > best.bound {
            best.bound = bound;
            best.prices.clone_from(&admm.prices);
        }
        let shares = average.repaired(lanes, &routes);
        let cost = program.cost(&shares);
        if cost < best.cost {
            (best.cost, best.shares) = (cost, shares);
        }
        if best.is_within(gap) {
            break;
        }
        progress((gap * best.bound / (best.cost - best.bound)).sqrt());
        if round <= RESIZING_ROUNDS || round.is_power_of_two() {
            admm.resize_steps();
        }
    }
    best
}

/// What a lane reads and writes of a payment, side by side in memory.
#[derive(Clone, Copy)]
struct Shared {
    /// The inverse of ADMM's penalty.
    step: f64,
    /// The sum of what its lanes would have it be.
    pull: f64,
}

struct Admm<'a> {
    program: &'a Program<'a>,
    /// For each payment: the amount accepted, and what accepting a unit saves, in units of capital.
    taken: Vec<f64>,
    gains: Vec<f64>,
    shared: Vec<Shared>,
    /// For each crossing.
    flows: Vec<f64>,
    prices: Vec<f64>,
    /// For each lane.
    capacities: Vec<f64>,
    step_per_unit: f64,
    least_step: f64,
    points: Vec<Point>,
    pricer: LanePricer,
}

impl<'a> Admm<'a> {
    fn new(program: &'a Program) -> Self {
        let lanes: &Lanes = program.lanes;
        let gain = |payment: usize| match f64::from(lanes.hops[payment]) {
            // No prices charge more than 1 a hop, so any greater gain acts alike.
            hops if lanes.surely_accepted(payment) => 2.0 * hops,
            hops => hops * lanes.rejections[payment] / lanes.own_capacity_cost(payment),
        };
        let gains: Vec<f64> = (0..lanes.payments()).map(gain).collect();
        let volume: f64 = lanes.amounts.iter().sum();
        let gained: f64 = gains.iter().zip(&lanes.amounts).map(|(gain, amount)| gain * amount).sum();
        let step_per_unit = STEP * volume / gained;
        let least_step = SMALLEST_STEP * step_per_unit * volume / lanes.payments() as f64;
        Self {
            program,
            taken: lanes.amounts.clone(),
            gains,
            shared: lanes
                .amounts
                .iter()
                .map(|amount| Shared { step: greater(step_per_unit * amount, least_step), pull: 0.0 })
                .collect(),
            flows: lanes.crossings.iter().map(|&crossing| lanes.signed_amount(crossing)).collect(),
            prices: vec![0.0; lanes.crossings.len()],
            capacities: vec![0.0; lanes.count()],
            step_per_unit,
            least_step,
            points: Vec::new(),
            pricer: LanePricer::default(),
        }
    }

    fn iterate(&mut self) {
        let lanes = self.program.lanes;
        lanes.used().for_each(|lane| self.price_lane(lane));
        for (payment, (taken, shared)) in self.taken.iter_mut().zip(&mut self.shared).enumerate() {
            let wanted =
                (std::mem::take(&mut shared.pull) + self.gains[payment] * shared.step) / f64::from(lanes.hops[payment]);
            *taken = lesser(greater(wanted, 0.0), lanes.amounts[payment]);
        }
    }

    fn price_lane(&mut self, lane: usize) {
        let lanes = self.program.lanes;
        let (crossings, flows, prices) =
            (lanes.lane(lane), &mut self.flows[lanes.span(lane)], &mut self.prices[lanes.span(lane)]);
        let mut point = Point::default();
        self.points.clear();
        self.points.push(point);
        self.points.extend(crossings.iter().zip(flows.iter_mut()).zip(prices.iter_mut()).map(
            |((crossing, flow), price)| {
                let (step, taken) = (self.shared[crossing.payment()].step, self.taken[crossing.payment()]);
                *flow += OVER_RELAXATION * (crossing.sign() * taken - *flow) + step * std::mem::take(price);
                point = Point { time: point.time + step, level: point.level + *flow };
                point
            },
        ));
        self.capacities[lane] = self.pricer.fit(&self.points, self.capacities[lane], self.program.floors[lane]);
        for (stretch, price) in self.pricer.stretches(&self.points, self.capacities[lane]) {
            prices[stretch].fill(price);
        }
        for ((crossing, flow), price) in crossings.iter().zip(flows).zip(prices) {
            let shared = &mut self.shared[crossing.payment()];
            let push = shared.step * *price;
            *flow -= push;
            shared.pull += crossing.sign() * (*flow - push);
        }
    }

    /// Shrinks the steps of settled payments, so that prices act on the few that can still move.
    fn resize_steps(&mut self) {
        let lanes = self.program.lanes;
        let charges = lanes.charges(&self.prices);
        for (payment, shared) in self.shared.iter_mut().enumerate() {
            let undecided = UNDECIDED * self.gains[payment] + f64::MIN_POSITIVE;
            let looseness = undecided / (undecided + (self.gains[payment] - charges[payment]).abs());
            let wanted = greater(self.step_per_unit * lanes.amounts[payment] * looseness, self.least_step);
            shared.step = shared.step.sqrt() * wanted.sqrt();
        }
    }
}
