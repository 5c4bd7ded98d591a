//! What a channel would cost alone, with its own best capacity and rejections.
//!
//! At a given capacity, turning away just what overflows is a linear pass, and loses the least volume.
//! The cost is close to convex in the capacity, so a few passes that each try several close in on the best.
//! It is an estimate for comparing channels, and proves nothing.

use crate::model::{Problem, RunningSum, greater, lesser};

/// Capacities that a pass tries. Each pass narrows the search to the neighbours of the cheapest.
const TRIED: usize = 4;
pub(super) const PASSES: usize = 4;
/// The search reaches this many halvings below the largest capacity that could pay.
const HALVINGS: f64 = 10.0;

/// `flow` lists payments with their signed amounts. Rejecting one costs this channel `fee_share` of its fee.
pub(super) fn cost_alone(problem: &Problem, flow: &[(usize, f64)], fee_share: f64) -> f64 {
    let (costs, mut running) = (problem.costs, RunningSum::default());
    let fee = |payment: usize| fee_share * costs.rejection(&problem.payments[payment]);
    let steps: Vec<Step> =
        flow.iter().map(|&(payment, amount)| Step { amount, rate: fee(payment) / amount.abs() }).collect();
    steps.iter().for_each(|step| running.add(step.amount));
    let unopened: f64 = flow.iter().map(|&(payment, _)| fee(payment)).sum();
    let mut least = lesser(unopened, costs.of_range(running.range()));
    if least <= costs.opening() || costs.capital == 0.0 {
        return least;
    }
    let largest = (least - costs.opening()) / costs.capital;
    let (mut lowest, mut pitch) = (-HALVINGS, HALVINGS / (TRIED + 1) as f64);
    for _ in 0..PASSES {
        let capacities = std::array::from_fn(|place| largest * libm::exp2(lowest + pitch * (place + 1) as f64));
        let lost = lost_fees(&steps, capacities);
        let total = |place: usize| costs.of_range(capacities[place]) + lost[place];
        let cheapest = (0..TRIED).fold(0, |best, place| if total(place) < total(best) { place } else { best });
        least = lesser(least, total(cheapest));
        (lowest, pitch) = (lowest + pitch * cheapest as f64, 2.0 * pitch / (TRIED + 1) as f64);
    }
    least
}

struct Step {
    amount: f64,
    /// The fee for each unit.
    rate: f64,
}

fn lost_fees(steps: &[Step], capacities: [f64; TRIED]) -> [f64; TRIED] {
    // The opening balance is free, so the balance is anywhere from `low` to `high` until they meet.
    let (mut low, mut high, mut lost) = ([0.0; TRIED], capacities, [0.0; TRIED]);
    for &Step { amount, rate } in steps {
        for (place, &capacity) in capacities.iter().enumerate() {
            let (least, most) = (low[place] + amount, high[place] + amount);
            lost[place] += rate * greater(greater(least - capacity, -most), 0.0);
            low[place] = lesser(greater(least, 0.0), capacity);
            high[place] = lesser(greater(most, 0.0), capacity);
        }
    }
    lost
}
