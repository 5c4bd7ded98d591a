//! Whether a row's payment went through.

use super::row::Row;
use crate::input::cell::{Status, is_no_error, plain_word};
use crate::input::heading::tools::FailsWhen;

impl<'r> Row<'r, '_> {
    /// The column that says that the payment failed.
    pub(super) fn failure(&self) -> Option<usize> {
        let fails =
            |column: usize, rule| self.filled(column).and_then(|cell| outcome(cell, rule)) == Some(Status::Failed);
        self.roles.status.iter().find_map(|&(column, rule)| fails(column, rule).then_some(column))
    }

    /// The cell that names the payment's state, if it is filled, and what it means.
    pub(super) fn status(&self) -> Option<(&'r str, Option<Status>)> {
        let names_states = |rule: FailsWhen| matches!(rule, FailsWhen::Said | FailsWhen::Numbered);
        let &(column, rule) = self.roles.status.iter().find(|(_, rule)| names_states(*rule))?;
        self.filled(column).map(|cell| (cell, outcome(cell, rule)))
    }

    pub(super) fn has_unknown_channel(&self) -> bool {
        self.roles.unknown_channel.iter().any(|&(column, code)| plain_word(self.cell(column)) == code)
    }
}

fn outcome(cell: &str, rule: FailsWhen) -> Option<Status> {
    match (Status::parse(cell), rule) {
        (Some(Status::False), FailsWhen::Numbered) => Some(Status::Pending),
        (Some(Status::True), FailsWhen::Numbered) => Some(Status::Succeeded),
        (None, FailsWhen::Numbered) if matches!(&*plain_word(cell), "2" | "3") => Some(Status::Failed),
        (Some(Status::False), FailsWhen::False) => Some(Status::Failed),
        (None | Some(Status::True | Status::Pending), FailsWhen::Filled) if !is_no_error(cell) => Some(Status::Failed),
        (said, _) => said,
    }
}
