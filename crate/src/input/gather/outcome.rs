//! Whether a row's payment went through.

use super::row::Row;
use crate::input::cell::{Status, is_absent, is_no_error, plain_word};
use crate::input::heading::tools::FailsWhen;

impl<'r> Row<'r, '_> {
    /// The column that says that the payment failed.
    pub(super) fn failure(&self) -> Option<usize> {
        let fails = |&&(column, rule): &&(usize, FailsWhen)| {
            let cell = self.cell(Some(column));
            !is_absent(cell)
                && match (Status::parse(cell), rule) {
                    (Some(Status::Failed), _) | (Some(Status::False), FailsWhen::False) => true,
                    (Some(Status::Succeeded | Status::False), _) => false,
                    (_, FailsWhen::Filled) => !is_no_error(cell),
                    _ => false,
                }
        };
        self.roles.status.iter().find(fails).map(|&(column, _)| column)
    }

    /// The cell that says in words how the payment went, if it is filled.
    pub(super) fn status(&self) -> Option<&'r str> {
        let &(column, _) = self.roles.status.iter().find(|(_, rule)| *rule == FailsWhen::Said)?;
        Some(self.cell(Some(column))).filter(|cell| !is_absent(cell))
    }

    pub(super) fn has_unknown_channel(&self) -> bool {
        self.roles.unknown_channel.iter().any(|&(column, code)| plain_word(self.cell(Some(column))) == code)
    }
}
