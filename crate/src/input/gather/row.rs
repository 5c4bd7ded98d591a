//! What one row says, by the roles of its table's columns. An error is a fault to report if the row is kept.

use std::borrow::Cow;

use crate::input::cell::{
    Alternatives, Amount, MSAT, SAT, converted, is_absent, is_formula_error, is_rounded_id, known_unit, party_name,
};
use crate::input::limits;
use crate::input::notes::{quoted, shortened};
use crate::input::roles::Roles;
use crate::input::table::{Place, Table};

pub(super) struct Row<'r, 'a> {
    pub table: &'r Table<'a>,
    pub roles: &'r Roles,
    pub place: Place,
    pub cells: &'r [Cow<'a, str>],
}

pub(super) struct WrittenAmount<'r> {
    pub amount: Amount<'r>,
    pub cell: &'r str,
    pub heading_unit: &'r str,
    /// Whether it is what came in, for lack of what went out.
    pub is_offered: bool,
}

impl<'r> Row<'r, '_> {
    pub(super) fn cell(&self, column: impl Into<Option<usize>>) -> &'r str {
        column.into().and_then(|column| self.cells.get(column)).map_or("", |cell| cell)
    }

    /// The cell, unless it is empty or stands for that.
    pub(super) fn filled(&self, column: impl Into<Option<usize>>) -> Option<&'r str> {
        Some(self.cell(column)).filter(|cell| !is_absent(cell))
    }

    pub(super) fn time(&self) -> Option<&'r str> {
        self.roles.time.iter().chain(&self.roles.other_dates).find_map(|&column| self.filled(column))
    }

    /// The payer and the payee, and the first fault in them.
    pub(super) fn parties(&self) -> ([Cow<'r, str>; 2], Option<String>) {
        let mut first_fault = None;
        let names = [0, 1].map(|end| {
            self.party(end).unwrap_or_else(|fault| {
                first_fault.get_or_insert(fault);
                shortened(self.cell(self.roles.ends[end])).into()
            })
        });
        (names, first_fault)
    }

    fn party(&self, end: usize) -> Result<Cow<'r, str>, String> {
        let cell = self.cell(self.roles.ends[end]);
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
        Err(format!("the party {} {fault}", quoted(cell)))
    }

    pub(super) fn written_amount(&self, failed: bool) -> Result<WrittenAmount<'r>, String> {
        let (found, is_offered) = match self.amount(&self.roles.amounts)? {
            None if failed => (self.amount(self.roles.offered.as_slice())?, true),
            found => (found, false),
        };
        let (amount, cell, heading_unit) = found.ok_or("the amount is missing")?;
        check_unit(self, &amount)?;
        Ok(WrittenAmount { amount, cell, heading_unit, is_offered })
    }

    /// The first amount that is there and not zero, or a zero if all are; with its cell and its column's unit.
    fn amount(&self, columns: &'r [(usize, String)]) -> Result<Option<(Amount<'r>, &'r str, &'r str)>, String> {
        let (mut found, mut has_gap) = (None, false);
        for (column, unit) in columns {
            let cell = self.cell(*column);
            has_gap |= cell.is_empty();
            if !cell.is_empty() {
                let amount = Amount::parse_signed(cell, self.roles.is_signed)
                    .map_err(|fault| format!("the amount {} {fault}", quoted(cell)))?;
                if unit == MSAT && !amount.unit.is_empty() && !matches!(known_unit(amount.unit), Some(MSAT | SAT)) {
                    return Err(format!(
                        "the amount {} has another unit than its column of millisatoshis",
                        quoted(cell)
                    ));
                }
                found = Some((amount, cell, unit.as_str()));
                if !amount.is_zero() {
                    return Ok(found);
                }
            }
        }
        Ok(found.filter(|_| !has_gap))
    }

    /// The fee in the unit `kept`, and its cell. It is negative where more went out than came in.
    /// One that names no unit is in the amount's, `written`.
    pub(super) fn fee(&self, written: &str, kept: &str) -> Result<Option<(Alternatives, &'r str)>, String> {
        let is_filled = |column: usize| self.filled(column).is_some();
        let Some(source) = self.roles.fees.iter().find(|fee| is_filled(fee.column) && fee.less.is_none_or(is_filled))
        else {
            return Ok(None);
        };
        let cell = self.cell(source.column);
        let faulty = |fault: &str| {
            let fault = fault.split(';').next().unwrap_or(fault);
            format!("the fee {} {fault}; correct it, or use no fees (option `fee`)", quoted(cell))
        };
        let Amount { mut value, unit } = Amount::parse_signed(cell, self.roles.is_signed).map_err(faulty)?;
        if source.less.is_some() {
            let outgoing = Amount::parse(self.cell(source.less)).map_err(faulty)?.value;
            value = [value[0] - outgoing[0], value[1] - outgoing[1]];
        }
        let unit = [unit, &source.unit, written].into_iter().find(|unit| !unit.is_empty()).unwrap_or_default();
        let unit = known_unit(unit).unwrap_or(unit);
        let kept = if kept.is_empty() && unit != MSAT { unit } else { kept };
        match value.map(|value| converted(value, unit, kept)) {
            [Some(point), Some(comma)] => Ok(Some(([point, comma], cell))),
            _ if kept.is_empty() => Err(faulty(&format!("is in {unit}, and the amount's heading names no unit"))),
            _ => Err(faulty(&format!("is in {unit}, and the amount in {kept}"))),
        }
    }

    pub(super) fn position(&self) -> [u32; 3] {
        self.roles.position.map(|column| {
            let number = column.and_then(|column| Amount::parse(self.cells.get(column)?).ok());
            number.map_or(0, |Amount { value: [point, comma], .. }| point.max(comma) as u32)
        })
    }
}

/// A sign such as $ serves several currencies, so only a unit in letters can contradict the column of assets.
fn check_unit(row: &Row, amount: &Amount) -> Result<(), String> {
    if row.roles.asset.is_some()
        && amount.unit.len() > 2
        && amount.unit.bytes().all(|byte| byte.is_ascii_alphabetic())
        && let (Some(own), Some(listed)) = (known_unit(amount.unit), known_unit(row.cell(row.roles.asset)))
        && own != listed
        && !(own == MSAT && matches!(listed, SAT | "BTC"))
    {
        return Err(format!("the amount is in {own}, but its row's asset is {listed}"));
    }
    Ok(())
}
