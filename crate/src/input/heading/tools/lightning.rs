//! A routing node's forwards, as each implementation and its tools list them.

use super::{FailsWhen, GENERIC, Tool};
use crate::input::cell::{MSAT, SAT};

/// `lncli fwdinghistory`, and the same events as Ride The Lightning exports them.
pub(super) const LND: Tool = Tool {
    name: "lnd forwarding history",
    signature: &["chanidin", "chanidout"],
    ends: ["chanidin", "chanidout"],
    labels: ["aliasin peeraliasin", "aliasout peeraliasout"],
    amounts: &["amtoutmsat", "amtout"],
    unit: SAT,
    fees: &[("feemsat", ""), ("amtinmsat", "amtoutmsat"), ("fee", ""), ("amtin", "amtout")],
    time: "timestampns timestamp",
    forwards: true,
    // lnd keeps its forwards by their nanosecond, so no two have the same.
    ids: "timestampns incominghtlcid",
    pages: &[
        (100, "lncli stops at 100 unless it is given --max_events."),
        (50_000, "lnd gives 50,000 at a time. Append the next page, from --index_offset."),
    ],
    ..GENERIC
};

/// The forwards and the failures of LNDg's API, apart or together.
pub(super) const LNDG: Tool = Tool {
    name: "LNDg forwards",
    signature: &["chanidin", "chanidout", "forwarddate wirefailure"],
    labels: ["chaninalias", "chanoutalias"],
    amounts: &["amtoutmsat", "amount amtout"],
    time: "forwarddate timestamp",
    status: &[("wirefailure", FailsWhen::Filled)],
    unknown_channel: &[("wirefailure", "18")],
    ids: "id",
    pages: &[],
    ..LND
};

/// `lightning-cli listforwards`, Ride The Lightning's export of it, and the table in the node's database.
pub(super) const CORE_LIGHTNING: Tool = Tool {
    name: "Core Lightning forwards",
    signature: &["inchannel inchannelscid", "outchannel inmsat inmsatoshi"],
    ends: ["inchannel inchannelscid", "outchannel outchannelscid"],
    labels: ["inchannelalias", "outchannelalias"],
    amounts: &["outmsat", "outmsatoshi"],
    unit: MSAT,
    offered: "inmsat inmsatoshi",
    fees: &[("feemsat", ""), ("inmsat", "outmsat"), ("inmsatoshi", "outmsatoshi"), ("fee", "")],
    time: "receivedtime resolvedtime",
    status: &[("status state", FailsWhen::Numbered)],
    unknown_channel: &[("failcode", "16394"), ("failreason", "wireunknownnextpeer")],
    ids: "createdindex inhtlcid",
    forwards: true,
    ..GENERIC
};

/// The relays of `audit`. Those with lists of parts have been given the same columns by `table::relays`.
pub(super) const ECLAIR: Tool = Tool {
    name: "Eclair relays",
    signature: &["fromchannelid", "tochannelid", "amountout"],
    ends: ["fromchannelid", "tochannelid"],
    amounts: &["amountout"],
    unit: MSAT,
    fees: &[("amountin", "amountout")],
    time: "startedat receivedat settledat timestamp",
    ids: "paymenthash",
    shares_ids: true,
    forwards: true,
    last_day: "eclair-cli audit covers only the last day, unless it is given --from=0.",
    ..GENERIC
};

/// Ride The Lightning keeps Eclair's headings, and changes their unit.
pub(super) const ECLAIR_EXPORTED: Tool = Tool {
    name: "Eclair relays from Ride The Lightning",
    signature: &["fromchannelid", "tochannelid", "amountout", "fromchannelalias fromshortchannelid"],
    labels: ["fromchannelalias", "tochannelalias"],
    unit: SAT,
    note: "Ride The Lightning rounds these amounts to whole satoshis, so each fee may be off by one.",
    last_day: "",
    ..ECLAIR
};

/// Its lists of HTLCs have been given the flat columns likewise.
pub(super) const LDK_SERVER: Tool = Tool {
    name: "ldk-server forwards",
    signature: &["outboundamountforwardedmsat", "prevchannelid fromchannelid", "nextchannelid tochannelid"],
    ends: ["prevchannelid fromchannelid", "nextchannelid tochannelid"],
    amounts: &["outboundamountforwardedmsat"],
    fees: &[("totalfeeearnedmsat", "")],
    forwards: true,
    ..GENERIC
};

/// `getForwards`, and the stream of forwards as they happen.
pub(super) const LN_SERVICE: Tool = Tool {
    name: "ln-service forwards",
    signature: &["incomingchannel inchannel", "outgoingchannel outchannel", "mtokens tokens"],
    ends: ["incomingchannel inchannel", "outgoingchannel outchannel"],
    amounts: &["mtokens", "tokens"],
    unit: SAT,
    fees: &[("feemtokens", ""), ("fee", "")],
    // Nothing but its time tells a forward, and the parts of one payment can be alike in that too.
    ids: "createdat at",
    shares_ids: true,
    forwards: true,
    time: "createdat at",
    ..GENERIC
};

/// `bos accounting forwards --csv`. `Asset` says BTC, but the numbers are satoshis.
pub(super) const BALANCE_OF_SATOSHIS: Tool = Tool {
    name: "Balance of Satoshis forwards",
    signature: &["fromid", "toid", "amount", "notes", "networkid"],
    amounts: &["notes"],
    unit: SAT,
    fees: &[("amount", "")],
    asset: "",
    forwards: true,
    note: "Balance of Satoshis lists a forward's amount under \"Notes\" and its fee under \"Amount\", in whole satoshis.",
    ..GENERIC
};
