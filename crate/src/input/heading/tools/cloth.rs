//! The CLoTH simulator's `payments.csv` and `payments_output.csv`.

use super::{GENERIC, Tool};
use crate::input::cell::MSAT;

pub(super) const PAYMENTS: Tool = Tool {
    name: "CLoTH payments",
    signature: &["id", "senderid", "receiverid", "amount", "starttime"],
    from: "senderid",
    to: "receiverid",
    amounts: &[("amount", MSAT)],
    time: "starttime",
    simulated: true,
    note: "These are CLoTH's columns, so every payment counts, whatever its outcome in the simulation.",
    ..GENERIC
};
