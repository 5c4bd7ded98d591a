//! The last step of method `best`: closing a lane or reversing a single decision, for as long as one saves.
//!
//! This is first-improvement descent, on a budget that is linear in the crossings.

use super::flip_pricer::FlipPricer;
use crate::model::tolerance::ROUNDING;
use crate::model::{Lanes, Routes};

/// The budget in entries of the pricer, for each crossing and at the least.
const WORK_FOR_A_CROSSING: u64 = 400;
const LEAST_WORK: u64 = 20_000_000;

pub(super) fn settled(lanes: &Lanes, routes: &Routes, accepted: &[bool]) -> Vec<bool> {
    let budget = LEAST_WORK.max(WORK_FOR_A_CROSSING * lanes.crossings.len() as u64);
    let least_saving = ROUNDING * lanes.cost(accepted);
    let mut pricer = FlipPricer::new(lanes, routes, accepted.to_vec());
    close_lanes(&mut pricer, least_saving, budget / 2);
    let mut unchanged = 0;
    for payment in (0..lanes.payments()).cycle() {
        if unchanged == lanes.payments() || pricer.work > budget {
            break;
        }
        unchanged += 1;
        if -pricer.price(&[payment]) > least_saving {
            pricer.flip(&[payment]);
            unchanged = 0;
        }
    }
    close_lanes(&mut pricer, least_saving, 2 * budget);
    pricer.accepted
}

fn close_lanes(pricer: &mut FlipPricer, least_saving: f64, budget: u64) {
    let lanes = pricer.lanes;
    for lane in lanes.used().filter(|_| lanes.opening > 0.0) {
        let carried = pricer.carried_by(lane);
        if pricer.work <= budget && -pricer.price(&carried) > least_saving {
            pricer.flip(&carried);
        }
    }
}
