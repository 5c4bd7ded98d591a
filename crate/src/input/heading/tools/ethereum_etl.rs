//! The transactions and token transfers of ethereum-etl, as CSV or JSON Lines.

use super::{GENERIC, Tool};

pub(super) const TRANSACTIONS: Tool = Tool {
    name: "ethereum-etl transactions",
    signature: &["hash", "fromaddress", "toaddress", "value", "nonce gasprice"],
    from: "fromaddress",
    to: "toaddress",
    amounts: &[("value", "wei")],
    time: "blocktimestamp",
    ..GENERIC
};

/// Values are in each token's smallest unit, which the export does not name.
pub(super) const TOKEN_TRANSFERS: Tool = Tool {
    name: "ethereum-etl token transfers",
    signature: &["tokenaddress", "fromaddress", "toaddress", "value"],
    amounts: &[("value", "")],
    raw: true,
    ..TRANSACTIONS
};
