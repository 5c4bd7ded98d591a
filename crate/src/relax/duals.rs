//! The dual method: consensus ADMM (the alternating direction method of multipliers) between payments and lanes,
//! stopped at a proven gap.
//!
//! Each lane keeps its own copy of its payments' flow, and duals that push the copies to agree. Any
//! duals prove a lower bound and any shares an upper one. An iteration is linear in the crossings.

use super::lane_duals::LaneFitter;
use super::repair::Average;
use super::taut_string::{Knot, Point};
use super::tolls::Tolls;
use super::{Program, Relaxed};
use crate::model::{Lanes, Routes, greater, lesser};

/// The gap is measured, and steps are resized, once a round.
const ITERATIONS_IN_ROUND: usize = 10;
/// After these, steps are resized ever more rarely, since convergence is proven only for fixed steps.
const RESIZING_ROUNDS: usize = 24;
/// A shorter lane is fitted whole.
const FEWEST_CROSSINGS_TO_SCREEN: usize = 24;
const OVER_RELAXATION: f64 = 1.75;
/// A payment's step is this multiple of its amount, over what a unit typically gains.
const STEP: f64 = 2.0;
/// A solve that outlasts the resizing rounds has duals that creep, and smaller steps hurry them.
const LATE_SHRINKING: f64 = 0.1;
/// A payment whose gain and charge differ by more than this share is all but settled.
const UNDECIDED: f64 = 0.08;
/// Its step shrinks to this share at the least. With fee rates far apart, less can stall the shares.
const MOST_SHRINKING: f64 = 0.01;
/// Steps are summed along a lane, so none may vanish beside the mean.
const SMALLEST_STEP: f64 = 1e-7;
/// Duals are in units of capital. Where that is all but free, locking the whole volume counts as this much of a channel.
const LEAST_CAPITAL: f64 = 1e-6;

/// Tells `progress` how much is done, from 0 to 1.
pub(super) fn solve(program: &Program, gap: f64, progress: &mut dyn FnMut(f64)) -> Relaxed {
    let lanes = program.lanes;
    let sure = |payment: usize| f64::from(lanes.surely_accepted(payment));
    let (shares, duals) = match program.start {
        Some(start) => (start.shares.clone(), start.duals.clone()),
        None => ((0..lanes.payments()).map(sure).collect(), vec![0.0; lanes.crossings.len()]),
    };
    let mut best =
        Relaxed { cost: program.cost(&shares), bound: program.bound(&duals, &[]), shares, duals, tolls: Vec::new() };
    if best.is_within(gap) {
        return best;
    }
    let routes = Routes::new(lanes);
    let (mut admm, mut average) = (Admm::new(program, &routes), Average::new(lanes));
    for round in 1..=program.most_rounds {
        admm.screens = round <= RESIZING_ROUNDS;
        for _ in 0..ITERATIONS_IN_ROUND {
            admm.iterate(&mut average);
        }
        let duals: Vec<f64> = admm.copies.iter().map(|copy| copy.dual).collect();
        let tolls = admm.tolls.as_ref().map_or(Vec::new(), |tolls| tolls.in_money(lanes));
        if round <= RESIZING_ROUNDS || round.is_power_of_two() {
            admm.step_per_unit *= if round <= RESIZING_ROUNDS { 1.0 } else { LATE_SHRINKING };
            admm.resize_steps(&duals, &tolls);
        }
        // Neither side improves steadily, so the best of each is kept.
        let bound = program.bound(&duals, &tolls);
        if bound > best.bound {
            (best.bound, best.duals, best.tolls) = (bound, duals, tolls);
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
    }
    best
}

/// The payments, with equally long routes together within each stretch, so that the loops over routes are predictable.
fn by_route_length(lanes: &Lanes) -> Vec<usize> {
    const STRETCH: usize = 1024;
    let count = lanes.payments();
    let mut keys: Vec<usize> =
        (0..count).map(|payment| lanes.route_lengths[payment].min(255) as usize * count + payment).collect();
    keys.chunks_mut(STRETCH).for_each(<[usize]>::sort_unstable);
    keys.into_iter().map(|key| key % count).collect()
}

/// A lane's copy of a payment. Holding all that the lane needs keeps both passes sequential in memory.
#[derive(Clone, Copy)]
struct Replica {
    /// The signed flow, plus the step times the dual.
    proposal: f64,
    /// The inverse of ADMM's penalty. It is the same in all copies of a payment.
    step: f64,
    dual: f64,
    sign: f64,
}

struct Admm<'a> {
    program: &'a Program<'a>,
    routes: &'a Routes,
    /// The price of capital, or a little more.
    unit: f64,
    /// For each payment: what accepting a unit saves, in units of capital.
    gains: Vec<f64>,
    order: Vec<usize>,
    /// For each crossing.
    copies: Vec<Replica>,
    /// For each lane.
    capacities: Vec<f64>,
    /// Where opening a lane costs something.
    tolls: Option<Tolls>,
    step_per_unit: f64,
    least_step: f64,
    points: Vec<Point>,
    fitter: LaneFitter,
    /// For each lane: where its string last bent.
    knots: Vec<Vec<Knot>>,
    /// Whether a lane is fitted only near those knots. That is not exact, so a long solve stops doing it.
    screens: bool,
}

impl<'a> Admm<'a> {
    fn new(program: &'a Program, routes: &'a Routes) -> Self {
        let &Program { lanes, start, .. } = program;
        let volume: f64 = lanes.amounts.iter().sum();
        let unit = greater(lanes.capital, LEAST_CAPITAL * lanes.opening / volume);
        let gain = |payment: usize| {
            // No duals charge more than the payment would cost alone, so any greater gain acts alike.
            let saved = if lanes.surely_accepted(payment) {
                2.0 * lanes.cost_alone(payment)
            } else {
                lanes.rejections[payment]
            };
            saved / (unit * lanes.amounts[payment])
        };
        let gains: Vec<f64> = (0..lanes.payments()).map(gain).collect();
        let gained: f64 = gains.iter().zip(&lanes.amounts).map(|(gain, amount)| gain * amount).sum();
        let step_per_unit = STEP * volume / gained;
        let least_step = SMALLEST_STEP * step_per_unit * volume / lanes.payments() as f64;
        let copies = lanes.crossings.iter().enumerate().map(|(index, &crossing)| {
            let payment = crossing.payment();
            let (share, dual) = start.map_or((1.0, 0.0), |start| (start.shares[payment], start.duals[index]));
            let step = greater(step_per_unit * lanes.amounts[payment], least_step);
            Replica { proposal: share * lanes.signed_amount(crossing) + step * dual, step, dual, sign: crossing.sign() }
        });
        Self {
            program,
            routes,
            unit,
            gains,
            order: by_route_length(lanes),
            tolls: (lanes.opening > 0.0).then(|| Tolls::new(lanes, unit)),
            copies: copies.collect(),
            capacities: vec![0.0; lanes.count()],
            step_per_unit,
            least_step,
            points: Vec::new(),
            knots: vec![Vec::new(); lanes.count()],
            screens: true,
            fitter: LaneFitter::default(),
        }
    }

    fn iterate(&mut self, average: &mut Average) {
        let blend = average.next_blend();
        self.fit_lanes(average, &blend);
        self.move_payments(average, &blend);
    }

    /// Each lane answers the flow proposed to it with a capacity and duals.
    fn fit_lanes(&mut self, average: &mut Average, blend: &impl Fn(&mut f64, f64)) {
        let lanes = self.program.lanes;
        for lane in lanes.used() {
            self.fit_lane(lane);
            blend(&mut average.capacities[lane], self.capacities[lane]);
            for (mean, copy) in average.flows[lanes.indices(lane)].iter_mut().zip(&self.copies[lanes.indices(lane)]) {
                blend(mean, copy.proposal - copy.step * copy.dual);
            }
            if let Some(tolls) = &mut self.tolls {
                blend(&mut average.openness[lane], tolls.fit(lanes, lane, |crossing| self.copies[crossing].step));
            }
        }
    }

    /// Each payment takes the mean of what its copies ask for, pushed by its gain, and proposes that to them.
    fn move_payments(&mut self, average: &mut Average, blend: &impl Fn(&mut f64, f64)) {
        let lanes = self.program.lanes;
        for &payment in &self.order {
            let (gain, mean) = (self.gains[payment], &mut average.taken[payment]);
            let route = self.routes.of(payment);
            let step = self.copies[route[0].crossing()].step;
            let (mut pull, mut copies) = (gain * step, route.len());
            for place in route {
                let copy = self.copies[place.crossing()];
                pull += copy.sign * (copy.proposal - 2.0 * copy.step * copy.dual);
            }
            if let Some(tolls) = &self.tolls {
                (pull, copies) = (pull + tolls.pull(route, step), 2 * copies);
            }
            let taken = lesser(greater(pull / copies as f64, 0.0), lanes.amounts[payment]);
            self.tolls.iter_mut().for_each(|tolls| tolls.follow(route, step, taken, OVER_RELAXATION));
            blend(mean, taken);
            for place in route {
                let copy = &mut self.copies[place.crossing()];
                let flow = copy.proposal - copy.step * copy.dual;
                copy.proposal += OVER_RELAXATION * (copy.sign * taken - flow);
            }
        }
    }

    fn fit_lane(&mut self, lane: usize) {
        let copies = &mut self.copies[self.program.lanes.indices(lane)];
        let mut point = Point::default();
        self.points.clear();
        self.points.push(point);
        self.points.extend(copies.iter_mut().map(|copy| {
            copy.dual = 0.0;
            point = Point { time: point.time + copy.step, level: point.level + copy.proposal };
            point
        }));
        let (guess, floor) = (self.capacities[lane], self.program.floors[lane]);
        self.fitter.weight = self.program.lanes.weights[lane];
        self.capacities[lane] = if self.screens && copies.len() >= FEWEST_CROSSINGS_TO_SCREEN {
            self.fitter.refit(&self.points, guess, floor, &mut self.knots[lane])
        } else {
            self.fitter.fit(&self.points, guess, floor)
        };
        for (stretch, dual) in self.fitter.stretches(&self.points, self.capacities[lane]) {
            copies[stretch].iter_mut().for_each(|copy| copy.dual = dual);
        }
    }

    /// Shrinks the steps of settled payments, so that duals act on the few that can still move.
    fn resize_steps(&mut self, duals: &[f64], tolls: &[f64]) {
        let lanes = self.program.lanes;
        let tolls = lanes.by_payment(tolls);
        for (payment, (gain, charge)) in self.gains.iter().zip(lanes.charges(duals)).enumerate() {
            let per_unit = |cost: f64| cost / (self.unit * lanes.amounts[payment]);
            let charge = charge + per_unit(tolls[payment]);
            let undecided = UNDECIDED * greater(*gain, per_unit(lanes.stake(payment))) + f64::MIN_POSITIVE;
            let looseness = undecided / (undecided + (gain - charge).abs());
            let shrinking = greater(looseness * looseness, MOST_SHRINKING);
            let wanted = greater(self.step_per_unit * lanes.amounts[payment] * shrinking, self.least_step);
            let route = self.routes.of(payment);
            let before = self.copies[route[0].crossing()].step;
            // Halfway there, in ratio. Proposals move along, so that the duals stay.
            let step = before.sqrt() * wanted.sqrt();
            self.tolls.iter_mut().for_each(|tolls| tolls.restep(route, step - before));
            for place in route {
                let copy = &mut self.copies[place.crossing()];
                copy.proposal += (step - copy.step) * copy.dual;
                copy.step = step;
            }
        }
    }
}
