//! Etherscan's exports, under their old and new headings, and the lists of its API.

use super::{FailsWhen, GENERIC, Keys, Tool};

const HASH: Keys = "txhash transactionhash txnhash parenttransactionhash hash";

/// An address's transactions. The value stands under "in" or "out", and the other is zero.
pub(super) const TRANSACTIONS: Tool = Tool {
    name: "Etherscan transactions",
    signature: &["from", "to", "valuein", "valueout"],
    from: "from",
    to: "to",
    amounts: &[("valuein", ""), ("valueout", "")],
    time: "unixtimestamp timestamp datetime datetimeutc",
    from_label: "fromnametag",
    to_label: "tonametag",
    ..GENERIC
};

/// An address's internal transactions, whose status is 0 where they went through.
pub(super) const INTERNAL: Tool = Tool {
    name: "Etherscan internal transactions",
    signature: &["from", "txto", "valuein", "valueout"],
    to: "txto",
    status: &[("status", FailsWhen::Filled)],
    shares_ids: true,
    ..TRANSACTIONS
};

/// The contract identifies the token, since anyone can give one a well-known symbol.
pub(super) const TOKEN_TRANSFERS: Tool = Tool {
    name: "Etherscan token transfers",
    signature: &["from", "to", "tokenvalue value quantity", "contractaddress", "tokensymbol tokenname"],
    amounts: &[("tokenvalue value quantity", "")],
    shares_ids: true,
    ..TRANSACTIONS
};

/// The API gives a token's amounts in its smallest unit.
pub(super) const API_TOKEN_TRANSFERS: Tool =
    Tool { signature: &["from", "to", "value", "contractaddress", "tokendecimal"], raw: true, ..TOKEN_TRANSFERS };

/// "Download Page Data", and a token's own export. Beside `Amount`, `Value (USD)` is only its worth.
pub(super) const PAGE: Tool = Tool {
    name: "Etherscan transactions",
    signature: &[HASH, "blockno fromnametag", "from", "to", "amount quantity value"],
    amounts: &[("amount quantity value", "")],
    shares_ids: true,
    ..TRANSACTIONS
};
