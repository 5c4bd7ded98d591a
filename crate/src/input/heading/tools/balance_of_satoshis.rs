//! `bos accounting forwards --csv`, and the forwards of the library beneath it.

use super::{GENERIC, Tool, ToolFee};
use crate::input::cell::{MSAT, SAT};

/// `Asset` says BTC, but the numbers are satoshis.
pub(super) const ACCOUNTING: Tool = Tool {
    name: "Balance of Satoshis forwards",
    signature: &["fromid", "toid", "amount", "notes", "networkid"],
    from: "fromid",
    to: "toid",
    amounts: &[("notes", SAT)],
    fees: &[ToolFee::Column("amount", SAT)],
    asset: "",
    forwards: true,
    note: "Balance of Satoshis lists a forward's amount under \"Notes\" and its fee under \"Amount\", in whole satoshis.",
    ..GENERIC
};

pub(super) const FORWARDS: Tool = Tool {
    name: "ln-service forwards",
    signature: &["incomingchannel", "outgoingchannel", "mtokens tokens"],
    from: "incomingchannel",
    to: "outgoingchannel",
    amounts: &[("mtokens", MSAT), ("tokens", SAT)],
    fees: &[ToolFee::Column("feemtokens", MSAT), ToolFee::Column("fee", SAT)],
    forwards: true,
    ..GENERIC
};
