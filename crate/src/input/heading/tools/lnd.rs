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
    full_page: Some((100, "There may be more forwards: lncli stops at 100 unless it is given --max_events.")),
    ..GENERIC
};
