//! Gathers the usable rows of a table in one pass, and counts the others.

use std::borrow::Cow;
use std::collections::HashMap;

use super::cell::{Amount, Evidence, MSAT, SAT, Twofold, is_absent, is_rounded_id, known_unit, party_name};
use super::layout::Layout;
use super::notes::{counted, quoted, shortened};
use super::preview::Preview;
use super::select::Times;
use super::table::{Place, Table};
use super::{ReadError, ReadOptions, limits};
use crate::model::limits::PAYMENTS;

const PENDING: [&str; 3] = ["offered", "pending", "inflight"];
/// lnd writes these where it cannot find a peer's alias.
const NOT_ALIASES: [&str; 3] = ["unable to lookup peer", "unable to find", "edge not found"];

/// A usable row. Parties and assets are numbered by the ledger's registers.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub ends: [u32; 2],
    pub asset: u32,
    pub amount: Twofold,
    pub time: Twofold,
    pub block: u32,
}

/// Numbers names in the order they are met, and keeps a label for each.
#[derive(Default)]
pub(super) struct Register {
    numbers: HashMap<String, usize>,
    pub names: Vec<String>,
    pub labels: Vec<String>,
}

impl Register {
    fn number(&mut self, name: &str, label: &str, what: &'static str) -> Result<u32, ReadError> {
        let number = match self.numbers.get(name) {
            Some(&number) => number,
            None if self.names.len() == limits::NAMES => {
                return Err(ReadError::TooLarge { what, limit: limits::NAMES });
            }
            None => {
                self.numbers.insert(name.to_owned(), self.names.len());
                self.names.push(name.to_owned());
                self.labels.push(String::new());
                self.names.len() - 1
            }
        };
        let is_label = || !is_absent(label) && label != name && !NOT_ALIASES.iter().any(|error| label.contains(error));
        if self.labels[number].is_empty() && is_label() {
            self.labels[number] = shortened(&party_name(label));
        }
        Ok(number as u32)
    }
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

/// The words before and after the count, and those after the place.
const REMARKS: [(&str, &str, &str); 6] = [
    ("Left out", "failed payment(s)", " Those that name both ends can be kept (option `failed`)."),
    ("Left out", "payment(s) not yet settled", ""),
    ("Dropped", "row(s) with a party missing", ""),
    ("Dropped", "payment(s) from a party to itself", ""),
    ("Dropped", "payment(s) of zero", ""),
    ("Took the incoming amount for", "failed forward(s) with no outgoing one", ""),
];

#[derive(Default)]
pub(super) struct Ledger {
    pub entries: Vec<Entry>,
    pub parties: Register,
    pub assets: Register,
    pub decimals: Evidence,
    pub times: Times,
    has_failed: bool,
    has_msat: bool,
    /// How often each remark was made, and where first.
    remarks: [Option<(usize, Place)>; REMARKS.len()],
    /// The unit as last written and its usual spelling, since most rows repeat it.
    last_unit: (String, Option<&'static str>),
}

struct Row<'r, 'a> {
    table: &'r Table<'a>,
    layout: &'r Layout,
    place: Place,
    cells: &'r [Cow<'a, str>],
}

impl Ledger {
    pub fn gather(
        table: &Table,
        layout: &Layout,
        options: &ReadOptions,
        preview: &mut Preview,
    ) -> Result<Self, ReadError> {
        let mut ledger = Self::default();
        table.each_row(layout.needed(), &mut preview.notes, &mut |place, cells| {
            if let Some(remark) = ledger.add(&Row { table, layout, place, cells }, options.failed)? {
                ledger.remarks[remark as usize].get_or_insert((0, place)).0 += 1;
            }
            Ok(())
        })?;
        preview.has_failed = ledger.has_failed;
        for (tally, (verb, what, advice)) in ledger.remarks.iter().zip(REMARKS) {
            if let &Some((count, first)) = tally {
                let place = format!("{}{}", if count > 1 { "first at " } else { "" }, table.place_name(first));
                preview.notes.push(format!("{verb} {} ({place}).{advice}", counted(count, what)));
            }
        }
        if ledger.has_msat {
            preview.notes.push("Amounts were read as millisatoshis and are shown in satoshis.".into());
        }
        Ok(ledger)
    }

    fn add(&mut self, row: &Row, keep_failed: bool) -> Result<Option<Remark>, ReadError> {
        let (layout, failed) = (row.layout, row.has_failed());
        self.has_failed |= failed;
        if failed && !keep_failed {
            return Ok(Some(Remark::Failed));
        }
        if row.is_pending() {
            return Ok(Some(Remark::Pending));
        }
        let [from, to] = [row.party(0)?, row.party(1)?];
        let absent = [&from, &to].map(|name| is_absent(name) || (layout.tool.forwards && name == "0"));
        if absent == [true; 2] || (failed && absent.contains(&true)) {
            return Ok(Some(Remark::NoParty));
        }
        let (mut found, mut remark) = (row.amount(&layout.amounts)?, None);
        let offered = layout.offered.filter(|_| failed && found.is_none()).map(|column| [(column, MSAT.to_owned())]);
        if let Some(offered) = &offered {
            (found, remark) = (row.amount(offered)?, Some(Remark::Offered));
        }
        let (mut amount, cell, unit) = found.ok_or_else(|| row.refuse("the amount is missing".into()))?;
        if absent.contains(&true) {
            return Ok(Some(Remark::NoParty));
        } else if from == to {
            return Ok(Some(Remark::ToItself));
        }
        self.decimals.see(amount.value, row.place, cell);
        if amount.is_zero() {
            return Ok(Some(Remark::Zero));
        }
        if self.entries.len() == PAYMENTS {
            return Err(ReadError::TooLarge { what: "payments", limit: PAYMENTS });
        }
        let asset = self.asset(row, &mut amount, unit)?;
        let mut party = |name: &str, end: usize| self.parties.number(name, row.cell(layout.labels[end]), "parties");
        let ends = [party(&from, 0)?, party(&to, 1)?];
        let time = self.times.see(row.cell(layout.time), row.cell(layout.clock), row.place);
        let block = row.cell(layout.block).parse().unwrap_or(0);
        self.entries.push(Entry { ends, asset, amount: amount.value, time, block });
        Ok(remark)
    }

    /// The asset is what its column says, or else the unit in the cell, or else that of the heading.
    fn asset(&mut self, row: &Row, amount: &mut Amount, heading_unit: &str) -> Result<u32, ReadError> {
        let named = party_name(row.cell(row.layout.asset));
        let units = [&*named, amount.unit, heading_unit];
        let written = units.into_iter().find(|unit| !unit.is_empty()).unwrap_or_default();
        if self.last_unit.0 != written {
            self.last_unit = (written.to_owned(), known_unit(written));
        }
        let mut asset = self.last_unit.1.unwrap_or(written);
        let counted_in = if amount.unit.is_empty() {
            Some(heading_unit)
        } else if named.is_empty() {
            None
        } else {
            known_unit(amount.unit)
        };
        if asset == MSAT || counted_in == Some(MSAT) {
            amount.value = amount.value.map(|msat| msat / 1000.0);
            self.has_msat = true;
            if matches!(asset, MSAT | "BTC") {
                asset = SAT;
            }
        }
        self.assets.number(shortened_id(asset), row.cell(row.layout.asset_label), "assets")
    }
}

fn shortened_id(asset: &str) -> &str {
    &asset[..asset.floor_char_boundary(limits::NAME_BYTES)]
}

impl<'r> Row<'r, '_> {
    fn cell(&self, column: Option<usize>) -> &'r str {
        column.and_then(|column| self.cells.get(column)).map_or("", |cell| cell)
    }

    fn refuse(&self, fault: String) -> ReadError {
        self.table.refuse(self.place, fault)
    }

    /// Goes by letters and digits up to a bracket or colon, so `local_failed` and `Error(0)` both match.
    fn says(&self, column: usize, word: &str) -> bool {
        let status = self.cell(Some(column)).bytes().take_while(|byte| !matches!(byte, b'(' | b':'));
        status.filter(u8::is_ascii_alphanumeric).map(|byte| byte.to_ascii_lowercase()).eq(word.bytes())
    }

    fn has_failed(&self) -> bool {
        self.layout.status.iter().any(|&(column, failures)| failures.split(' ').any(|word| self.says(column, word)))
    }

    fn is_pending(&self) -> bool {
        self.layout.tool.forwards
            && self.layout.status.iter().any(|&(column, _)| PENDING.iter().any(|word| self.says(column, word)))
    }

    fn party(&self, end: usize) -> Result<Cow<'r, str>, ReadError> {
        let cell = self.cell(Some(self.layout.ends[end]));
        let fault = if cell.len() > limits::NAME_BYTES {
            format!("is longer than {} bytes, which is the limit", limits::NAME_BYTES)
        } else if is_rounded_id(cell) {
            "is an id that a spreadsheet has rounded; use the original export".into()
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

    /// The first amount that is there and not zero, or else a zero; with its cell and its column's unit.
    fn amount<'u>(&self, columns: &'u [(usize, String)]) -> Result<Option<(Amount<'r>, &'r str, &'u str)>, ReadError> {
        let mut found = None;
        for (column, unit) in columns {
            let cell = self.cell(Some(*column));
            if !cell.is_empty() {
                let amount =
                    Amount::parse(cell).map_err(|fault| self.refuse(format!("the amount {} {fault}", quoted(cell))))?;
                found = Some((amount, cell, unit.as_str()));
                if !amount.is_zero() {
                    break;
                }
            }
        }
        Ok(found)
    }
}
