//! The last step of method `best`: closing a lane or reversing a single decision, for as long as one saves.

use super::ledger::Ledger;
use crate::model::{Lanes, Routes};

/// The budget in entries of the ledger, for each crossing and at the least.
const WORK_FOR_A_CROSSING: u64 = 400;
const LEAST_WORK: u64 = 20_000_000;
/// A reversal must save this share of the cost; less may be rounding error.
const LEAST_SAVING: f64 = 1e-12;

pub(super) fn settled(lanes: &Lanes, routes: &Routes, accepted: &[bool]) -> Vec<bool> {
    let budget = LEAST_WORK.max(WORK_FOR_A_CROSSING * lanes.crossings.len() as u64);
    let least_saving = LEAST_SAVING * lanes.cost(accepted);
    let mut ledger = Ledger::new(lanes, routes, accepted.to_vec());
    close_lanes(&mut ledger, least_saving, budget / 2);
    let mut unchanged = 0;
    for payment in (0..lanes.payments()).cycle() {
        if unchanged == lanes.payments() || ledger.work > budget {
            break;
        }
        unchanged += 1;
        if -ledger.price(&[payment]) > least_saving {
            ledger.flip(&[payment]);
            unchanged = 0;
        }
    }
    close_lanes(&mut ledger, least_saving, 2 * budget);
    ledger.accepted
}

fn close_lanes(ledger: &mut Ledger, least_saving: f64, budget: u64) {
    let lanes = ledger.lanes;
    for lane in lanes.used().filter(|_| lanes.opening > 0.0) {
        let carried = ledger.carried_by(lane);
        if ledger.work <= budget && -ledger.price(&carried) > least_saving {
            ledger.flip(&carried);
        }
    }
}
