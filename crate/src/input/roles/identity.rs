//! The columns that tell one record from another, and an Ethereum call from a transfer.

use crate::input::heading::tools::Keys;
use crate::input::table::Table;

/// These tell apart the transfers of one transaction.
const WITHIN_TRANSACTION: Keys = "logindex evtindex eventindex logidx traceindex traceid traceaddress vout outputindex";
/// What can differ between two exports of one record.
const CHANGING: &str = "alias nametag confirmations currentvalue unnamed exported";

pub(in crate::input) struct IdentityColumns {
    /// A row has an identity if one of these is filled.
    pub ids: Vec<usize>,
    /// Whether the ids are known to be a record's own, as a tool's are, or only headed so.
    pub is_trusted: bool,
    /// Whether equal payments can share an id.
    pub is_shared: bool,
    /// Whether the ids are hashes of transactions, which can each make several payments.
    pub is_hash: bool,
    /// Rows are the same record if they agree in these.
    pub compared: Vec<usize>,
    pub hashes: Vec<usize>,
    pub call_types: Vec<usize>,
    /// Where a call stands in its transaction's tree, such as `0,2`.
    pub trace_address: Option<usize>,
    pub trace_type: Option<usize>,
}

impl IdentityColumns {
    pub(super) fn find(table: &Table, in_use: &[Option<usize>], asset: Option<usize>) -> Self {
        let Table { headings, tool, .. } = table;
        let all = |keys: Keys| Vec::from_iter(table.find_all(keys));
        let mut ids = all(tool.ids);
        // A reference is as often a memo, such as "rent".
        let is_code = |cell: &str| cell.contains(char::is_numeric) && !cell.contains(' ');
        ids.extend(table.find("reference ref").filter(|&column| tool.is_plain() && table.always(column, is_code)));
        ids.retain(|&id| tool.forwards || !in_use.contains(&Some(id)));
        let is_hash = ids.iter().all(|&id| headings[id].mentions("hash signature txid extrinsic"));
        let has_tokens = asset.is_some_and(|asset| table.mostly(asset, |cell| cell.starts_with("0x")));
        let changes = |column: usize| {
            let heading = &headings[column];
            heading.mentions(CHANGING) || ["", "index", "age", "row"].contains(&&*heading.key)
        };
        Self {
            is_trusted: !tool.is_plain(),
            is_shared: (is_hash || tool.forwards)
                && (tool.shares_ids || has_tokens)
                && table.find(WITHIN_TRANSACTION).is_none(),
            is_hash,
            ids,
            compared: (0..headings.len())
                .filter(|&column| in_use.contains(&Some(column)) || !changes(column))
                .collect(),
            hashes: all("hash transactionhash txhash"),
            call_types: all("calltype type tracetype typetraceaddress"),
            trace_address: table.find("traceaddress"),
            trace_type: table.find("tracetype calltype"),
        }
    }
}
