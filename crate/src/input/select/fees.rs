//! Either every payment has a fee or none has.

use crate::input::gather::UsableRow;
use crate::input::notes::counted;

/// Whether the payments have fees. If so, those without one get zero.
pub(super) fn complete(rows: &mut [UsableRow], mark: usize, notes: &mut Vec<String>) -> bool {
    if rows.iter().all(|row| row.fee[mark].is_nan()) {
        return false;
    }
    let losses = rows.iter_mut().filter(|row| row.fee[mark] < 0.0).map(|row| row.fee = [0.0; 2]).count();
    if losses > 0 {
        let losses = counted(losses, "forward(s)");
        notes.push(format!(
            "Took a fee of zero for {losses} in which more went out than came in. No total counts the loss."
        ));
    }
    let (mut failed, mut missing) = (0, 0);
    for row in rows.iter_mut().filter(|row| row.fee[mark].is_nan()) {
        *(if row.failed { &mut failed } else { &mut missing }) += 1;
        row.fee = [0.0; 2];
    }
    if failed > 0 {
        notes.push(format!(
            "The {} earned nothing, so a plan gains no fee from carrying {}. \
             A statement counts failures as carried. To price all payments alike, use no fees (option `fee`).",
            counted(failed, "failed payment(s)"),
            if failed == 1 { "it" } else { "them" }
        ));
    }
    if missing > 0 {
        notes.push(format!("Took a fee of zero for {} with none.", counted(missing, "payment(s)")));
    }
    true
}

/// A forward back into its own channel is no payment between two parties, but the node did earn its fee.
pub(super) fn circular_note(fees: f64, unit: Option<&str>) -> Option<String> {
    let without_dust: f64 = format!("{fees:.11e}").parse().ok()?;
    let unit = unit.map(|unit| format!(" {unit}")).unwrap_or_default();
    (fees > 0.0).then(|| {
        format!(
            "The dropped rows whose two ends are the same earned {without_dust}{unit} in fees, which no total includes."
        )
    })
}
