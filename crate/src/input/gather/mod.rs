//! Gathers the usable rows of a table in one pass, and counts the others.

mod assets;
mod evidence;
mod faults;
mod outcome;
mod remarks;
mod repeats;
mod row;
mod times;
mod traces;

use std::borrow::Cow;

pub(super) use assets::Assets;
pub(super) use evidence::Evidence;
pub(super) use times::Times;

use super::cell::{Alternatives, MSAT, RowType, Status, is_absent, party_name, plain_word};
use super::notes::{quoted, shortened};
use super::numbering::Numbering;
use super::preview::Preview;
use super::roles::Roles;
use super::table::{Place, Table};
use super::{ReadError, ReadOptions, limits};
use crate::model::limits::PAYMENTS;
use faults::Faults;
use remarks::{Remark, Remarks};
use repeats::Fingerprint;
use row::{Row, WrittenAmount};
use traces::Traces;

const UNKNOWN: Alternatives = [f64::NAN; 2];

/// A row that makes a payment, unless it has a fault. Its parties and asset are given by their [`Numbering`].
#[derive(Clone, Copy)]
pub(super) struct UsableRow {
    pub place: Place,
    pub ends: [u32; 2],
    /// None where a faulty amount hides it.
    pub asset: Option<u32>,
    pub amount: Alternatives,
    /// NaN where the row gives none, or the payment failed.
    pub fee: Alternatives,
    pub failed: bool,
    pub time: Alternatives,
    /// See [`Roles::position`].
    pub position: [u32; 3],
    /// Indexes [`Gathered::row_types`].
    pub row_type: Option<u8>,
}

/// A table's usable rows, and what their cells showed.
#[derive(Default)]
pub(super) struct Gathered {
    pub rows: Vec<UsableRow>,
    pub parties: Numbering,
    /// For each party that is a node's channel: its peer's key, or nothing.
    pub peer_keys: Vec<String>,
    pub assets: Assets,
    pub decimal_marks: Evidence,
    pub times: Times,
    pub faults: Faults,
    /// The types of row that bear on direction, each with its plain word.
    pub row_types: Vec<(RowType, String)>,
    /// What the payments from a party to itself earned.
    pub circular_fees: Alternatives,
    has_failed: bool,
    has_msat: bool,
    has_clear_status: bool,
    remarks: Remarks,
    prints: Vec<Option<Fingerprint>>,
    traces: Traces,
}

impl Gathered {
    pub fn from_table(
        table: &Table,
        roles: &Roles,
        options: &ReadOptions,
        preview: &mut Preview,
    ) -> Result<Self, ReadError> {
        let (mut gathered, mut count) = (Self::default(), 0);
        let page_starts = table.each_row(&roles.shape, &mut preview.notes, &mut |place, cells| {
            count += 1;
            let row = Row { table, roles, place, cells };
            gathered.admit(&row, options.failed).map_or(Ok(()), |failed| gathered.add(&row, failed))
        })?;
        gathered.drop_repeats(&page_starts, roles);
        preview.has_failed = gathered.has_failed;
        if !gathered.has_clear_status {
            gathered.remarks.forget(Remark::OddStatus);
        }
        let remarks = gathered.remarks.notes(table);
        if gathered.rows.is_empty() {
            let message = format!("this file holds no payments. {}", remarks.join(" "));
            return Err(ReadError::Format(message.trim_end_matches(['.', ' ']).into()));
        }
        preview.notes.extend(remarks);
        // A CSV has no pages of its own, so only the largest size tells there.
        let mut sizes = table.tool.pages.iter().skip(usize::from(table.last_page().is_none()));
        let full = sizes.find(|(size, _)| *size == table.last_page().unwrap_or(count));
        preview.notes.extend(full.map(|(_, advice)| format!("There may be more forwards: {advice}")));
        if gathered.has_msat {
            preview.notes.push("Amounts were read as millisatoshis and are shown in satoshis.".into());
        }
        Ok(gathered)
    }

    /// None if the row's outcome rules it out, and else whether it failed.
    fn admit(&mut self, row: &Row, keep_failed: bool) -> Option<bool> {
        let failure = row.failure();
        let failed = self.traces.is_undone(row, failure.is_some()) || failure.is_some();
        let status = row.status().map(|(_, status)| status);
        self.has_failed |= failed;
        self.has_clear_status |= matches!(status, Some(Some(Status::Succeeded | Status::Failed | Status::Pending)));
        let remark = if traces::moves_nothing(row) {
            Remark::NoTransfer
        } else if failed && !keep_failed {
            let column = || failure.map(|column| format!(", by {}", row.table.column_name(column))).unwrap_or_default();
            self.remarks.add_with(Remark::Failed, row.place, column);
            return None;
        } else if row.table.tool.forwards && status == Some(Some(Status::Pending)) {
            Remark::Pending
        } else if failed && row.has_unknown_channel() {
            Remark::UnknownChannel
        } else {
            return Some(failed);
        };
        self.remarks.add(remark, row.place);
        None
    }

    fn add(&mut self, row: &Row, failed: bool) -> Result<(), ReadError> {
        let (roles, place) = (row.roles, row.place);
        let (names, party_fault) = row.parties();
        let written = row.written_amount(failed);
        if let Some(remark) = self.reason_to_drop(row, &names, written.as_ref().ok().filter(|_| party_fault.is_none()))
        {
            self.remarks.add(remark, place);
            if let (Remark::ToItself | Remark::Circular, false, Ok(written)) =
                (remark, failed || roles.fees.is_empty(), &written)
                && let (_, _, Ok([point, comma])) = self.money(row, written)?
                && !point.max(comma).is_nan()
            {
                self.circular_fees = [self.circular_fees[0] + point, self.circular_fees[1] + comma];
            }
            return Ok(());
        }
        if self.rows.len() == PAYMENTS {
            return Err(ReadError::TooLarge { what: "payments", limit: PAYMENTS });
        }
        self.remark_on_kept(row, failed, written.as_ref().is_ok_and(|written| written.is_offered));
        let mut party =
            |end: usize| self.parties.number(&names[end], row.cell(roles.labels[end]), "parties", limits::NAMES);
        let mut usable = UsableRow {
            place,
            ends: [party(0)?, party(1)?],
            asset: None,
            amount: UNKNOWN,
            fee: UNKNOWN,
            failed,
            time: self.times.see(row),
            position: row.position(),
            row_type: self.row_type(row),
        };
        if roles.is_hub {
            self.see_peers(row, usable.ends);
        }
        let amount_fault = match written {
            Ok(written) => {
                let (asset, amount, fee) = self.money(row, &written)?;
                let fee = if failed { Ok(UNKNOWN) } else { fee };
                (usable.asset, usable.amount, usable.fee) = (Some(asset), amount, *fee.as_ref().unwrap_or(&UNKNOWN));
                fee.err()
            }
            Err(fault) => {
                if !row.cell(roles.asset).is_empty() {
                    usable.asset =
                        Some(self.assets.number(row, "", roles.amounts.first().map_or("", |(_, unit)| unit))?.0);
                }
                Some(fault)
            }
        };
        if let Some(fault) = party_fault.or(amount_fault) {
            self.faults.add(place, fault);
        }
        self.traces.see_usable(row, self.rows.len());
        self.prints.extend((!roles.identity.ids.is_empty()).then(|| Fingerprint::of(row)));
        self.rows.push(usable);
        Ok(())
    }

    fn see_peers(&mut self, row: &Row, channels: [u32; 2]) {
        self.peer_keys.resize(self.parties.names.len(), String::new());
        for (channel, column) in channels.into_iter().zip(row.roles.peer_keys) {
            let known = &mut self.peer_keys[channel as usize];
            if known.is_empty()
                && let Some(key) = row.filled(column)
            {
                *known = shortened(&party_name(key));
            }
        }
    }

    /// A row with a fault has no `written` amount, and is kept for the filters to decide on.
    fn reason_to_drop(&mut self, row: &Row, names: &[Cow<str>; 2], written: Option<&WrittenAmount>) -> Option<Remark> {
        if names.iter().any(|name| is_absent(name) || (row.table.tool.forwards && name == "0")) {
            return Some(Remark::NoParty);
        }
        let WrittenAmount { amount, cell, .. } = written?;
        if names[0] == names[1] {
            return Some(if row.roles.is_hub { Remark::Circular } else { Remark::ToItself });
        }
        self.decimal_marks.see(amount.value, row.place, cell);
        amount.is_zero().then_some(Remark::Zero)
    }

    /// The asset, the amount in it, and the fee in it or the fee's fault.
    fn money(
        &mut self,
        row: &Row,
        WrittenAmount { amount, heading_unit, .. }: &WrittenAmount,
    ) -> Result<(u32, Alternatives, Result<Alternatives, String>), ReadError> {
        let (asset, is_msat) = self.assets.number(row, amount.unit, heading_unit)?;
        self.has_msat |= is_msat;
        let kept = &self.assets.numbering.names[asset as usize];
        let fee = row.fee(if is_msat { MSAT } else { kept }, kept).map(|fee| {
            fee.inspect(|&(value, cell)| self.decimal_marks.see(value, row.place, cell)).map_or(UNKNOWN, |fee| fee.0)
        });
        Ok((asset, if is_msat { amount.value.map(|msat| msat / 1000.0) } else { amount.value }, fee))
    }

    fn remark_on_kept(&mut self, row: &Row, failed: bool, is_offered: bool) {
        if is_offered {
            self.remarks.add(Remark::Offered, row.place);
        }
        if let Some((status, _)) = row.status().filter(|(_, status)| !failed && *status != Some(Status::Succeeded)) {
            self.remarks.add_with(Remark::OddStatus, row.place, || format!(": {}", quoted(status)));
        }
    }

    fn row_type(&mut self, row: &Row) -> Option<u8> {
        let cell = row.cell(row.roles.row_type?);
        let found = (RowType::parse(cell)?, plain_word(cell));
        let index = self.row_types.iter().position(|known| *known == found).unwrap_or_else(|| {
            self.row_types.push(found);
            self.row_types.len() - 1
        });
        Some(index as u8)
    }

    fn drop_repeats(&mut self, pages: &[Place], roles: &Roles) {
        let prints = std::mem::take(&mut self.prints);
        let mut is_repeat = repeats::find(&self.rows, &prints, pages, &roles.identity, &mut self.remarks);
        for index in self.traces.own_traces(&self.rows) {
            if !std::mem::replace(&mut is_repeat[index], true) {
                self.remarks.add(Remark::OwnTrace, self.rows[index].place);
            }
        }
        let mut is_repeat = is_repeat.into_iter();
        self.rows.retain(|_| is_repeat.next() == Some(false));
    }
}
