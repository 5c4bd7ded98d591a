//! Charges that prove a high bound for one period, by block-coordinate Frank-Wolfe on the Lagrangian dual.
//!
//! A lane's charges are sound if no set of its payments is charged more than the lane needs, in capital and refills,
//! to carry that set. Two kinds are, and share the price of capital between them:
//!
//! - duals on the flow that rise by at most that share in all, and stay within the refill rate either way;
//! - the share times steps that add up to a payment's amount, since a payment must fit in the channel whole.
//!
//! Any blend of sound charges is sound, so the search may stop anywhere. A sweep is nearly linear in the crossings.

use super::swings::{Swing, swings};
use crate::model::tolerance::DUST;
use crate::model::{Crossing, Lanes, greater, lesser, ranked};
use crate::random::running_totals;
use crate::relax::Program;

/// The relaxation without refills gives the first duals, solved to this gap.
const START_GAP: f64 = 0.01;
/// Its duals are of little use where a refill costs less than this share of capital.
const CHEAP_REFILLS: f64 = 0.1;
const SWEEPS: usize = 40;
/// The bound is smoothed where a charge is within this share of its payment's scale from the fee: first and last.
const SMOOTHING: [f64; 2] = [0.5, 0.05];
const MOST_HALVINGS: usize = 16;

/// The bound, and each payment's charge. `lanes` must have no cost of opening.
pub(super) fn best(lanes: &Lanes, refill_rate: Option<f64>) -> (f64, Vec<f64>) {
    // No dual can pass the whole rise that is allowed.
    let limit = lesser(refill_rate.unwrap_or(f64::INFINITY), lanes.capital);
    let mut dual = Dual::new(lanes, limit);
    let mut best = (dual.bound(), dual.totals.clone());
    if lanes.capital == 0.0 {
        return best;
    }
    let by_amount: Vec<Vec<usize>> = lanes.used().map(|lane| largest_first(lanes, lanes.lane(lane))).collect();
    for sweep in 0..SWEEPS {
        let smoothing = SMOOTHING[0] * libm::pow(SMOOTHING[1] / SMOOTHING[0], sweep as f64 / SWEEPS as f64);
        lanes.used().zip(&by_amount).for_each(|(lane, order)| dual.step(lane, order, smoothing));
        // Summed afresh, so that rounding errors do not build up.
        dual.totals = lanes.by_payment(&dual.charges);
        if dual.bound() > best.0 {
            best = (dual.bound(), dual.totals.clone());
        }
    }
    best
}

fn largest_first(lanes: &Lanes, lane: &[Crossing]) -> Vec<usize> {
    ranked(&Vec::from_iter(lane.iter().map(|crossing| -lanes.amounts[crossing.payment()])))
}

struct Dual<'a> {
    lanes: &'a Lanes,
    /// The most that a unit of flow may be charged, either way.
    limit: f64,
    /// For each crossing, and summed for each payment.
    charges: Vec<f64>,
    totals: Vec<f64>,
}

impl<'a> Dual<'a> {
    fn new(lanes: &'a Lanes, limit: f64) -> Self {
        let mut dual = Self { lanes, limit, charges: vec![0.0; lanes.crossings.len()], totals: Vec::new() };
        if limit > CHEAP_REFILLS * lanes.capital && lanes.payments() > 0 {
            let duals = Program::relaxation(lanes).by_duals(START_GAP, &mut |_| {}).duals;
            for lane in lanes.used() {
                let duals = duals[lanes.indices(lane)].iter().map(|dual| dual * lanes.capital).collect();
                let charges = dual.flow_charges(lane, duals, lanes.capital);
                dual.charges[lanes.indices(lane)].copy_from_slice(&charges);
            }
        }
        Self { totals: lanes.by_payment(&dual.charges), ..dual }
    }

    fn bound(&self) -> f64 {
        self.totals.iter().zip(&self.lanes.rejections).map(|(&charge, &fee)| lesser(charge, fee)).sum()
    }

    /// Sound charges from any duals: they are cut to the limit, and scaled to rise by at most `budget`.
    fn flow_charges(&self, lane: usize, mut duals: Vec<f64>, budget: f64) -> Vec<f64> {
        let (mut last, mut rise) = (0.0, 0.0);
        for dual in &mut duals {
            *dual = greater(lesser(*dual, self.limit), -self.limit);
            rise += greater(*dual - std::mem::replace(&mut last, *dual), 0.0);
        }
        rise += greater(-last, 0.0);
        let scale = if rise > budget { budget / rise } else { 1.0 };
        let amounts = self.lanes.lane(lane).iter().map(|&crossing| self.lanes.signed_amount(crossing));
        duals.iter_mut().zip(amounts).for_each(|(dual, amount)| *dual *= scale * amount);
        duals
    }

    /// Moves a lane's charges towards the sound ones that cost the accepted payments most, for as long as that helps.
    fn step(&mut self, lane: usize, largest_first: &[usize], smoothing: f64) {
        let (lanes, crossings) = (self.lanes, self.lanes.lane(lane));
        // For each crossing: the share of its payment that is accepted, before it is cut to 0..=1, and that share's
        // fall for each unit of charge.
        let acceptance = |crossing: &Crossing| {
            let (payment, fee) = (crossing.payment(), lanes.rejections[crossing.payment()]);
            let scale = lesser(fee, lanes.cost_alone(payment)) + 0.1 * self.limit * lanes.amounts[payment];
            let fall = 0.5 / greater(smoothing * scale, DUST * lanes.cost_alone(payment));
            (0.5 + (fee - self.totals[payment]) * fall, fall)
        };
        let (leanings, falls): (Vec<f64>, Vec<f64>) = crossings.iter().map(acceptance).unzip();
        let share = |leaning: f64| lesser(greater(leaning, 0.0), 1.0);
        let shares: Vec<f64> = leanings.iter().copied().map(share).collect();
        let mut changes = self.dearest(lane, largest_first, &shares);
        changes.iter_mut().zip(&self.charges[lanes.indices(lane)]).for_each(|(change, charge)| *change -= charge);

        let slope = |length: f64| -> f64 {
            let terms = changes.iter().zip(&leanings).zip(&falls);
            terms.map(|((change, leaning), fall)| change * share(leaning - length * change * fall)).sum()
        };
        let Some(length) = std::iter::successors(Some(1.0), |length| Some(length / 2.0))
            .take(MOST_HALVINGS)
            .find(|&length| slope(length) >= 0.0)
        else {
            return;
        };
        for ((charge, change), crossing) in self.charges[lanes.indices(lane)].iter_mut().zip(changes).zip(crossings) {
            *charge += length * change;
            self.totals[crossing.payment()] += length * change;
        }
    }

    /// The sound charges that cost these shares of a lane's payments most.
    fn dearest(&self, lane: usize, largest_first: &[usize], shares: &[f64]) -> Vec<f64> {
        let (lanes, crossings) = (self.lanes, self.lanes.lane(lane));
        // Each payment that is accepted more than all larger ones pays for the step down to the next such.
        let (mut steps, mut highest): (Vec<(usize, f64)>, f64) = (Vec::new(), 0.0);
        for &place in largest_first {
            if shares[place] > highest {
                let amount = lanes.amounts[crossings[place].payment()];
                steps.last_mut().into_iter().for_each(|(_, step)| *step -= amount);
                steps.push((place, amount));
                highest = shares[place];
            }
        }
        let whole: f64 = steps.iter().map(|&(place, step)| shares[place] * step).sum();

        // Capital goes to the widest swings of the flow first, while they are wider than those steps.
        let flows = crossings.iter().zip(shares).map(|(&crossing, share)| lanes.signed_amount(crossing) * share);
        let (mut duals, mut unspent) = (vec![0.0; crossings.len() + 1], lanes.capital);
        for Swing { from, to, change, is_inner } in swings(flows, whole) {
            let dual = lesser(self.limit * if is_inner { 2.0 } else { 1.0 }, unspent);
            duals[from] += dual.copysign(change);
            duals[to] -= dual.copysign(change);
            unspent -= dual;
        }
        duals.pop();
        let mut charges = self.flow_charges(lane, running_totals(duals), lanes.capital - unspent);
        steps.into_iter().for_each(|(place, step)| charges[place] += unspent * step);
        charges
    }
}
