//! The relays of Eclair's `audit`. Those with lists of parts have been given the same columns by `table::relays`.

use super::{GENERIC, Tool, ToolFee};
use crate::input::cell::{MSAT, SAT};

pub(super) const RELAYED: Tool = Tool {
    name: "Eclair relays",
    signature: &["fromchannelid", "tochannelid", "amountout"],
    from: "fromchannelid",
    to: "tochannelid",
    amounts: &[("amountout", MSAT)],
    fees: &[ToolFee::Difference("amountin", "amountout", MSAT)],
    time: "startedat receivedat settledat timestamp",
    ids: "paymenthash",
    shares_ids: true,
    forwards: true,
    ..GENERIC
};

/// Ride The Lightning keeps Eclair's headings, and changes their unit.
pub(super) const EXPORTED: Tool = Tool {
    name: "Eclair relays from Ride The Lightning",
    signature: &["fromchannelid", "tochannelid", "amountout", "fromchannelalias fromshortchannelid"],
    amounts: &[("amountout", SAT)],
    fees: &[ToolFee::Difference("amountin", "amountout", SAT)],
    from_label: "fromchannelalias",
    to_label: "tochannelalias",
    note: "Ride The Lightning rounds these amounts to whole satoshis, so each fee may be off by one.",
    ..RELAYED
};
