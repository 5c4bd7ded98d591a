//! What one row says, by the roles of its table's columns.

use std::borrow::Cow;

use crate::input::cell::{
    Alternatives, Amount, MSAT, SAT, converted, is_absent, is_formula_error, is_rounded_id, known_unit, party_name,
};
use crate::input::notes::quoted;
use crate::input::roles::Roles;
use crate::input::table::{Place, Table};
use crate::input::{ReadError, limits};

const PENDING: [&str; 3] = ["offered", "pending", "inflight"];

pub(super) struct Row<'r, 'a> {
    pub table: &'r Table<'a>,
    pub roles: &'r Roles,
    pub place: Place,
    pub cells: &'r [Cow<'a, str>],
}

impl<'r> Row<'r, '_> {
    pub(super) fn cell(&self, column: Option<usize>) -> &'r str {
        column.and_then(|column| self.cells.get(column)).map_or("", |cell| cell)
    }

    pub(super) fn refuse(&self, fault: String) -> ReadError {
        self.table.refuse(self.place, fault)
    }

    /// Goes by letters and digits up to a bracket or colon, so `local_failed` and `Error(0)` both match.
    fn says(&self, column: usize, word: &str) -> bool {
        let status =
            self.cell(Some(column)).trim_end_matches(".0").bytes().take_while(|byte| !matches!(byte, b'(' | b':'));
        status.filter(u8::is_ascii_alphanumeric).map(|byte| byte.to_ascii_lowercase()).eq(word.bytes())
    }

    pub(super) fn has_failed(&self) -> bool {
        self.roles.status.iter().any(|&(column, failures)| failures.split(' ').any(|word| self.says(column, word)))
    }

    pub(super) fn is_pending(&self) -> bool {
        self.roles.tool.forwards
            && self.roles.status.iter().any(|&(column, _)| PENDING.iter().any(|word| self.says(column, word)))
    }

    pub(super) fn party(&self, end: usize) -> Result<Cow<'r, str>, ReadError> {
        let cell = self.cell(Some(self.roles.ends[end]));
        let fault = if cell.len() > limits::NAME_BYTES {
            format!("is longer than {} bytes, which is the limit", limits::NAME_BYTES)
        } else if is_rounded_id(cell) {
            "is an id that a spreadsheet has rounded; use the original export".into()
        } else if is_formula_error(cell) {
            "is a spreadsheet's error, where a name is needed".into()
        } else if self.table.delimiter().is_none()
            && cell.starts_with(['{', '['])
            && cell.ends_with(['}', ']'])
            && cell.contains('"')
        {
            "is a nested value, where a name is needed".into()
        } else {
            return Ok(party_name(cell));
        };
        Err(self.refuse(format!("the party {} {fault}", quoted(cell))))
    }

    /// The first amount that is there and not zero, or a zero if all are; with its cell and its column's unit.
    pub(super) fn amount<'u>(
        &self,
        columns: &'u [(usize, String)],
    ) -> Result<Option<(Amount<'r>, &'r str, &'u str)>, ReadError> {
        let (mut found, mut has_gap) = (None, false);
        for (column, unit) in columns {
            let cell = self.cell(Some(*column));
            has_gap |= cell.is_empty();
            if !cell.is_empty() {
                let amount =
                    Amount::parse(cell).map_err(|fault| self.refuse(format!("the amount {} {fault}", quoted(cell))))?;
                if unit == MSAT && !amount.unit.is_empty() && !matches!(known_unit(amount.unit), Some(MSAT | SAT)) {
                    return Err(self.refuse(format!(
                        "the amount {} has another unit than its column of millisatoshis",
                        quoted(cell)
                    )));
                }
                found = Some((amount, cell, unit.as_str()));
                if !amount.is_zero() {
                    return Ok(found);
                }
            }
        }
        Ok(found.filter(|_| !has_gap))
    }

    /// The fee in the unit `kept`, and its cell. One that names no unit is in the amount's, `written`.
    pub(super) fn fee(&self, written: &str, kept: &str) -> Result<Option<(Alternatives, &'r str)>, ReadError> {
        let is_filled = |column: usize| !is_absent(self.cell(Some(column)));
        let Some(source) = self.roles.fees.iter().find(|fee| is_filled(fee.column) && fee.less.is_none_or(is_filled))
        else {
            return Ok(None);
        };
        let cell = self.cell(Some(source.column));
        let refuse = |fault: &str| {
            let fault = fault.split(';').next().unwrap_or(fault);
            self.refuse(format!("the fee {} {fault}; correct it, or use no fees (option `fee`)", quoted(cell)))
        };
        let Amount { mut value, unit } = Amount::parse(cell).map_err(refuse)?;
        if source.less.is_some() {
            let outgoing = Amount::parse(self.cell(source.less)).map_err(refuse)?.value;
            value = [value[0] - outgoing[0], value[1] - outgoing[1]];
            if value[0] < 0.0 {
                return Err(self.refuse("more went out than came in; correct it, or use no fees (option `fee`)".into()));
            }
        }
        let unit = [unit, &source.unit, written].into_iter().find(|unit| !unit.is_empty()).unwrap_or_default();
        let unit = known_unit(unit).unwrap_or(unit);
        let kept = if kept.is_empty() && unit != MSAT { unit } else { kept };
        match value.map(|value| converted(value, unit, kept)) {
            [Some(point), Some(comma)] => Ok(Some(([point, comma], cell))),
            _ if kept.is_empty() => Err(refuse(&format!("is in {unit}, and the amount's heading names no unit"))),
            _ => Err(refuse(&format!("is in {unit}, and the amount in {kept}"))),
        }
    }

    pub(super) fn block(&self) -> u32 {
        let block = self.roles.block.and_then(|column| Amount::parse(self.cells.get(column)?).ok());
        block.map_or(0, |Amount { value: [point, comma], .. }| point.max(comma) as u32)
    }
}
