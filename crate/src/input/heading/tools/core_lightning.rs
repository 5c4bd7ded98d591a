//! `lightning-cli listforwards`, and the same forwards as Ride The Lightning exports them.

use super::{GENERIC, Tool, ToolFee};
use crate::input::cell::MSAT;

pub(super) const FORWARDS: Tool = Tool {
    name: "Core Lightning forwards",
    signature: &["inchannel", "outchannel inmsat inmsatoshi"],
    from: "inchannel",
    to: "outchannel",
    amounts: &[("outmsat", MSAT), ("outmsatoshi", MSAT)],
    offered: "inmsat inmsatoshi",
    fees: &[
        ToolFee::Column("feemsat", MSAT),
        ToolFee::Difference("inmsat", "outmsat", MSAT),
        ToolFee::Difference("inmsatoshi", "outmsatoshi", MSAT),
        ToolFee::Column("fee", MSAT),
    ],
    time: "receivedtime resolvedtime",
    from_label: "inchannelalias",
    to_label: "outchannelalias",
    unknown_channel: &[("failcode", "16394"), ("failreason", "wireunknownnextpeer")],
    ids: "createdindex inhtlcid",
    forwards: true,
    ..GENERIC
};
