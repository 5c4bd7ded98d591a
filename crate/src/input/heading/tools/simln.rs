//! The results that SimLN writes, one row for each payment as it ends.

use super::{GENERIC, Tool};
use crate::input::cell::MSAT;

pub(super) const RESULTS: Tool = Tool {
    name: "SimLN results",
    signature: &["source", "destination", "amountmsat", "dispatchtime"],
    from: "source",
    to: "destination",
    amounts: &[("amountmsat", MSAT)],
    time: "dispatchtime",
    simulated: true,
    note: "These are SimLN's columns, so every payment counts, whatever its outcome in the simulation.",
    ..GENERIC
};
