//! `lightning-cli listforwards`, and the same forwards as Ride The Lightning exports them.

use super::{Fee, GENERIC, Tool};
use crate::input::cell::MSAT;

pub(super) const FORWARDS: Tool = Tool {
    name: "Core Lightning forwards",
    signature: &["inchannel", "outchannel inmsat inmsatoshi"],
    from: "inchannel",
    to: "outchannel",
    amounts: &[("outmsat", MSAT), ("outmsatoshi", MSAT)],
    offered: "inmsat inmsatoshi",
    fees: &[
        Fee::Column("feemsat", MSAT),
        Fee::Difference("inmsat", "outmsat", MSAT),
        Fee::Difference("inmsatoshi", "outmsatoshi", MSAT),
        Fee::Column("fee", MSAT),
    ],
    time: "receivedtime resolvedtime",
    from_label: "inchannelalias",
    to_label: "outchannelalias",
    forwards: true,
    ..GENERIC
};
