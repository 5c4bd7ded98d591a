//! ethereum-etl's exports, and Etherscan's under their old and new headings and from its API.

use super::{FailsWhen, GENERIC, Keys, Tool};

const HASH: Keys = "txhash transactionhash txnhash parenttransactionhash hash";

pub(super) const ETL_TRANSACTIONS: Tool = Tool {
    name: "ethereum-etl transactions",
    signature: &["hash", "fromaddress", "toaddress", "value", "nonce gasprice"],
    amounts: &["value"],
    unit: "wei",
    time: "blocktimestamp",
    status: &[("receiptstatus", FailsWhen::False), ("status", FailsWhen::False), ("error", FailsWhen::Filled)],
    ..GENERIC
};

pub(super) const ETL_TRACES: Tool = Tool {
    name: "ethereum-etl traces",
    signature: &["tracetype", "fromaddress", "toaddress", "value"],
    shares_ids: true,
    ..ETL_TRANSACTIONS
};

/// Values are in each token's smallest unit, which the export does not name.
pub(super) const ETL_TOKENS: Tool = Tool {
    name: "ethereum-etl token transfers",
    signature: &["tokenaddress", "fromaddress", "toaddress", "value"],
    unit: "",
    raw: true,
    ..ETL_TRACES
};

/// An address's transactions. The value stands under "in" or "out", and the other is zero.
pub(super) const ETHERSCAN: Tool = Tool {
    name: "Etherscan transactions",
    signature: &["from", "to", "valuein", "valueout"],
    labels: ["fromnametag", "tonametag"],
    amounts: &["valuein", "valueout"],
    time: "unixtimestamp timestamp datetime datetimeutc",
    ..GENERIC
};

/// An address's internal transactions, whose status is 0 where they went through.
pub(super) const ETHERSCAN_INTERNAL: Tool = Tool {
    name: "Etherscan internal transactions",
    signature: &["from", "txto", "valuein", "valueout"],
    ends: ["from", "txto"],
    status: &[("status", FailsWhen::Filled)],
    shares_ids: true,
    ..ETHERSCAN
};

/// The contract identifies the token, since anyone can give one a well-known symbol.
pub(super) const ETHERSCAN_TOKENS: Tool = Tool {
    name: "Etherscan token transfers",
    signature: &["from", "to", "tokenvalue value quantity", "contractaddress", "tokensymbol tokenname"],
    amounts: &["tokenvalue value quantity"],
    shares_ids: true,
    ..ETHERSCAN
};

/// The API gives a token's amounts in its smallest unit.
pub(super) const ETHERSCAN_API_TOKENS: Tool =
    Tool { signature: &["from", "to", "value", "contractaddress", "tokendecimal"], raw: true, ..ETHERSCAN_TOKENS };

/// "Download Page Data", and a token's own export. Beside `Amount`, `Value (USD)` is only its worth.
pub(super) const ETHERSCAN_PAGE: Tool = Tool {
    signature: &[HASH, "blockno fromnametag", "from", "to", "amount quantity value"],
    amounts: &["amount quantity value"],
    shares_ids: true,
    ..ETHERSCAN
};
