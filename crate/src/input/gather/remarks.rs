//! Counts the rows that were dropped or read in a special way, for the notes.

use crate::input::notes::counted;
use crate::input::table::{Place, Table};

/// What can be remarked of a row. Indexes [`WORDING`].
#[derive(Clone, Copy)]
pub(super) enum Remark {
    Failed,
    Pending,
    UnknownChannel,
    NoTransfer,
    NoParty,
    ToItself,
    Circular,
    Zero,
    Repeated,
    OwnTrace,
    EqualInTransaction,
    Offered,
    OddStatus,
}

/// The words before and after the count, and any advice.
const WORDING: [(&str, &str, &str); 13] = [
    ("Left out", "failed payment(s)", " Those that name both ends can be kept (option `failed`)."),
    ("Left out", "payment(s) not yet settled", ""),
    ("Dropped", "failed forward(s) to an unknown next peer, which may be no channel of this node", ""),
    ("Dropped", "delegated or static call(s), in which nothing moves", ""),
    ("Dropped", "row(s) with a party missing", ""),
    ("Dropped", "payment(s) from a party to itself", ""),
    ("Dropped", "forward(s) with the same inbound and outbound channel", ""),
    ("Dropped", "payment(s) of zero", ""),
    ("Dropped", "repeat(s) of an earlier record with the same identity", ""),
    ("Dropped", "trace(s) of a transaction that is listed itself", ""),
    ("Kept", "payment(s) equal to another under the same hash or time, since one can cover several", ""),
    ("Took the incoming amount for", "failed forward(s) with no outgoing one", ""),
    ("Kept", "payment(s) whose status says neither success nor failure", ""),
];

/// How often each remark was made, where first, and what showed it there.
#[derive(Default)]
pub(super) struct Remarks([Option<(usize, Place, String)>; WORDING.len()]);

impl Remarks {
    pub fn add(&mut self, remark: Remark, place: Place) {
        self.add_with(remark, place, String::new);
    }

    pub fn add_with(&mut self, remark: Remark, place: Place, detail: impl FnOnce() -> String) {
        self.0[remark as usize].get_or_insert_with(|| (0, place, detail())).0 += 1;
    }

    pub fn forget(&mut self, remark: Remark) {
        self.0[remark as usize] = None;
    }

    pub fn notes(&self, table: &Table) -> Vec<String> {
        let notes = self.0.iter().zip(WORDING).filter_map(|(tally, (verb, what, advice))| {
            let (count, first, detail) = tally.as_ref()?;
            let place = format!("{}{}", if *count > 1 { "first at " } else { "" }, table.place_name(*first));
            Some(format!("{verb} {} ({place}{detail}).{advice}", counted(*count, what)))
        });
        notes.collect()
    }
}
