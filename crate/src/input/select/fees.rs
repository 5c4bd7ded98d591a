//! Either every payment has a fee or none has.

use crate::input::ledger::Entry;
use crate::input::notes::counted;

/// Whether the payments have fees. If so, those without one get zero.
pub(super) fn complete(entries: &mut [Entry], mark: usize, notes: &mut Vec<String>) -> bool {
    if entries.iter().all(|entry| entry.fee[mark].is_nan()) {
        return false;
    }
    let (mut failed, mut missing) = (0, 0);
    for entry in entries.iter_mut().filter(|entry| entry.fee[mark].is_nan()) {
        *(if entry.failed { &mut failed } else { &mut missing }) += 1;
        entry.fee = [0.0; 2];
    }
    if failed > 0 {
        notes.push(format!(
            "The {} earned nothing, so a plan gains no fee from carrying {}. \
             To price all payments alike, use no fees (option `fee`).",
            counted(failed, "failed payment(s)"),
            if failed == 1 { "it" } else { "them" }
        ));
    }
    if missing > 0 {
        notes.push(format!("Took a fee of zero for {} with none.", counted(missing, "payment(s)")));
    }
    true
}
