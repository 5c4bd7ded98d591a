//! Gathers the usable rows of a table in one pass, and counts the others.

mod evidence;
mod numbering;
mod row;
mod times;

pub(super) use evidence::Evidence;
pub(super) use numbering::Numbering;
use row::Row;
pub(super) use times::Times;

use super::cell::{Alternatives, Amount, MSAT, SAT, is_absent, known_unit, party_name};
use super::notes::counted;
use super::preview::Preview;
use super::roles::Roles;
use super::table::{Place, Table};
use super::{ReadError, ReadOptions, limits};
use crate::model::limits::PAYMENTS;

/// A row that makes a payment. Its parties and asset are given by their [`Numbering`].
#[derive(Clone, Copy)]
pub(super) struct UsableRow {
    pub ends: [u32; 2],
    pub asset: u32,
    pub amount: Alternatives,
    /// NaN where the row gives none, or the payment failed.
    pub fee: Alternatives,
    pub failed: bool,
    pub time: Alternatives,
    pub block: u32,
}

/// What can be remarked of a row. Indexes [`REMARKS`].
#[derive(Clone, Copy)]
enum Remark {
    Failed,
    Pending,
    NoParty,
    ToItself,
    Zero,
    Offered,
}

/// The words before and after the count, and any advice.
const REMARKS: [(&str, &str, &str); 6] = [
    ("Left out", "failed payment(s)", " Those that name both ends can be kept (option `failed`)."),
    ("Left out", "payment(s) not yet settled", ""),
    ("Dropped", "row(s) with a party missing", ""),
    ("Dropped", "payment(s) from a party to itself", ""),
    ("Dropped", "payment(s) of zero", ""),
    ("Took the incoming amount for", "failed forward(s) with no outgoing one", ""),
];

/// A table's usable rows, and what their cells showed.
#[derive(Default)]
pub(super) struct Gathered {
    pub rows: Vec<UsableRow>,
    pub parties: Numbering,
    pub assets: Numbering,
    /// For each asset, how many decimals its first row says that it has.
    pub asset_decimals: Vec<Option<u8>>,
    pub decimal_marks: Evidence,
    pub times: Times,
    has_failed: bool,
    has_msat: bool,
    /// How often each remark was made, and where first.
    remarks: [Option<(usize, Place)>; REMARKS.len()],
    /// The unit as last written and its usual spelling, since most rows repeat it.
    last_unit: (String, Option<&'static str>),
}

impl Gathered {
    pub fn from_table(
        table: &Table,
        roles: &Roles,
        options: &ReadOptions,
        preview: &mut Preview,
    ) -> Result<Self, ReadError> {
        let (mut gathered, mut count) = (Self::default(), 0);
        table.each_row(roles.shape, &mut preview.notes, &mut |place, cells| {
            count += 1;
            if let Some(remark) = gathered.add(&Row { table, roles, place, cells }, options.failed)? {
                gathered.remarks[remark as usize].get_or_insert((0, place)).0 += 1;
            }
            Ok(())
        })?;
        preview.has_failed = gathered.has_failed;
        let earlier_notes = preview.notes.len();
        for (tally, (verb, what, advice)) in gathered.remarks.iter().zip(REMARKS) {
            if let &Some((count, first)) = tally {
                let place = format!("{}{}", if count > 1 { "first at " } else { "" }, table.place_name(first));
                preview.notes.push(format!("{verb} {} ({place}).{advice}", counted(count, what)));
            }
        }
        if gathered.rows.is_empty() {
            let message = format!("this file holds no payments. {}", preview.notes[earlier_notes..].join(" "));
            return Err(ReadError::Format(message.trim_end_matches(['.', ' ']).into()));
        }
        preview.notes.extend(roles.tool.full_page.filter(|&(size, _)| size == count).map(|(_, note)| note.into()));
        if gathered.has_msat {
            preview.notes.push("Amounts were read as millisatoshis and are shown in satoshis.".into());
        }
        Ok(gathered)
    }

    fn add(&mut self, row: &Row, keep_failed: bool) -> Result<Option<Remark>, ReadError> {
        let (roles, failed) = (row.roles, row.has_failed());
        self.has_failed |= failed;
        if failed && !keep_failed {
            return Ok(Some(Remark::Failed));
        }
        if row.is_pending() {
            return Ok(Some(Remark::Pending));
        }
        let [from, to] = [row.party(0)?, row.party(1)?];
        let absent = [&from, &to].map(|name| is_absent(name) || (roles.tool.forwards && name == "0"));
        if absent == [true; 2] || (failed && absent.contains(&true)) {
            return Ok(Some(Remark::NoParty));
        }
        let (mut found, mut remark) = (row.amount(&roles.amounts)?, None);
        let offered = roles.offered.filter(|_| failed && found.is_none()).map(|column| [(column, MSAT.to_owned())]);
        if let Some(offered) = &offered {
            (found, remark) = (row.amount(offered)?, Some(Remark::Offered));
        }
        if absent.contains(&true) {
            return Ok(Some(Remark::NoParty));
        }
        let (mut amount, cell, unit) = found.ok_or_else(|| row.refuse("the amount is missing".into()))?;
        if from == to {
            return Ok(Some(Remark::ToItself));
        }
        self.decimal_marks.see(amount.value, row.place, cell);
        if amount.is_zero() {
            return Ok(Some(Remark::Zero));
        }
        if self.rows.len() == PAYMENTS {
            return Err(ReadError::TooLarge { what: "payments", limit: PAYMENTS });
        }
        let (asset, was_msat) = self.asset(row, &mut amount, unit)?;
        if asset as usize == self.asset_decimals.len() {
            self.asset_decimals.push(row.cell(roles.decimals).trim_end_matches(".0").parse().ok());
        }
        let kept = &self.assets.names[asset as usize];
        let fee = if failed { None } else { row.fee(if was_msat { MSAT } else { kept }, kept)? };
        let fee = fee.map_or([f64::NAN; 2], |(fee, cell)| {
            self.decimal_marks.see(fee, row.place, cell);
            fee
        });
        let mut party = |name: &str, end: usize| self.parties.number(name, row.cell(roles.labels[end]), "parties");
        let ends = [party(&from, 0)?, party(&to, 1)?];
        let time = self.times.see(row.cell(roles.time), row.cell(roles.clock), row.place);
        self.rows.push(UsableRow { ends, asset, amount: amount.value, fee, failed, time, block: row.block() });
        Ok(remark)
    }

    /// The asset is what its column says, or else the unit in the cell, or else that of the heading.
    /// Also tells whether the amount was in millisatoshis, which it turns into satoshis.
    fn asset(&mut self, row: &Row, amount: &mut Amount, heading_unit: &str) -> Result<(u32, bool), ReadError> {
        let named = party_name(row.cell(row.roles.asset));
        let units = [&*named, amount.unit, heading_unit];
        let written = units.into_iter().find(|unit| !unit.is_empty()).unwrap_or_default();
        if self.last_unit.0 != written {
            self.last_unit = (written.to_owned(), known_unit(written));
        }
        let mut asset = self.last_unit.1.unwrap_or(written);
        // A sign such as $ serves several currencies, so only a unit in letters can contradict the column.
        if !named.is_empty()
            && let (Some(own), Some(listed)) = (known_unit(amount.unit), self.last_unit.1)
            && amount.unit.len() > 2
            && amount.unit.bytes().all(|byte| byte.is_ascii_alphabetic())
            && own != listed
            && !(own == MSAT && matches!(listed, SAT | "BTC"))
        {
            return Err(row.refuse(format!("the amount is in {own}, but its row's asset is {listed}")));
        }
        let counted_in = if amount.unit.is_empty() {
            Some(heading_unit)
        } else if named.is_empty() {
            None
        } else {
            known_unit(amount.unit)
        };
        let is_msat = asset == MSAT || counted_in == Some(MSAT);
        if is_msat {
            amount.value = amount.value.map(|msat| msat / 1000.0);
            self.has_msat = true;
            if matches!(asset, MSAT | "BTC") {
                asset = SAT;
            }
        }
        let name = &asset[..asset.floor_char_boundary(limits::NAME_BYTES)];
        Ok((self.assets.number(name, row.cell(row.roles.asset_label), "assets")?, is_msat))
    }
}
