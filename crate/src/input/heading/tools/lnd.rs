//! `lncli fwdinghistory`, and the same events as Ride The Lightning exports them.

use super::{GENERIC, Tool, ToolFee};
use crate::input::cell::{MSAT, SAT};

pub(super) const FORWARDS: Tool = Tool {
    name: "lnd forwarding history",
    signature: &["chanidin", "chanidout"],
    from: "chanidin",
    to: "chanidout",
    amounts: &[("amtoutmsat", MSAT), ("amtout", SAT)],
    fees: &[
        ToolFee::Column("feemsat", MSAT),
        ToolFee::Difference("amtinmsat", "amtoutmsat", MSAT),
        ToolFee::Column("fee", SAT),
        ToolFee::Difference("amtin", "amtout", SAT),
    ],
    time: "timestampns timestamp",
    from_label: "aliasin peeraliasin",
    to_label: "aliasout peeraliasout",
    forwards: true,
    // lnd keeps its forwards by their nanosecond, so no two have the same.
    ids: "timestampns incominghtlcid",
    paged: true,
    ..GENERIC
};
