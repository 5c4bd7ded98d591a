//! The transactions, traces and token transfers of ethereum-etl, as CSV or JSON Lines.

use super::{FailsWhen, GENERIC, Tool};

pub(super) const TRANSACTIONS: Tool = Tool {
    name: "ethereum-etl transactions",
    signature: &["hash", "fromaddress", "toaddress", "value", "nonce gasprice"],
    from: "fromaddress",
    to: "toaddress",
    amounts: &[("value", "wei")],
    time: "blocktimestamp",
    status: &[("receiptstatus", FailsWhen::False), ("status", FailsWhen::False), ("error", FailsWhen::Filled)],
    ..GENERIC
};

pub(super) const TRACES: Tool = Tool {
    name: "ethereum-etl traces",
    signature: &["tracetype", "fromaddress", "toaddress", "value"],
    shares_ids: true,
    ..TRANSACTIONS
};

/// Values are in each token's smallest unit, which the export does not name.
pub(super) const TOKEN_TRANSFERS: Tool = Tool {
    name: "ethereum-etl token transfers",
    signature: &["tokenaddress", "fromaddress", "toaddress", "value"],
    amounts: &[("value", "")],
    raw: true,
    shares_ids: true,
    ..TRANSACTIONS
};
