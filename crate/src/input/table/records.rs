//! JSON records as a table: objects whose keys are the columns, or arrays of cells.

use std::borrow::Cow;

use super::members::{Members, members_into, unquoted};
use super::split::trimmed;
use super::{Body, Heading, Place, RowVisitor, SAMPLED_ROWS, Table};
use crate::input::cell::Amount;
use crate::input::notes::quoted;
use crate::input::numbering::Numbering;
use crate::input::{ReadError, limits};

pub(super) struct Records<'a> {
    records: Vec<&'a str>,
    keys: Numbering,
    width: usize,
    /// How many records come before each JSON value that holds a list of them.
    pages: Vec<usize>,
}

/// Records mostly list their keys in one order, so `guess` saves most look-ups.
fn column_of(keys: &Numbering, key: &str, guess: usize) -> Option<usize> {
    if keys.names.get(guess).is_some_and(|name| name == key) { Some(guess) } else { keys.get(key) }
}

/// Fields may be absent, so any record can bring a new column.
fn keys_of(records: &[&str], text: &str) -> Result<Numbering, ReadError> {
    let (mut keys, mut fields) = (Numbering::default(), Vec::new());
    for record in records {
        split(record, b'{', text, &mut fields)?;
        for (position, (key, _)) in fields.iter().enumerate() {
            if column_of(&keys, key, position).is_none() {
                keys.number(key, "", "columns", limits::COLUMNS)?;
            }
        }
    }
    Ok(keys)
}

impl<'a> Records<'a> {
    /// There must be a record. If they are arrays, the first is a header if it has no number and passes the test.
    pub fn table(
        text: &'a str,
        mut records: Vec<&'a str>,
        pages: Vec<usize>,
        is_header: &dyn Fn(&[Heading]) -> bool,
    ) -> Result<Table<'a>, ReadError> {
        let first = records[0];
        let (keys, headings): (_, Vec<_>) = if first.starts_with('[') {
            let mut items = Vec::new();
            split(first, b'[', text, &mut items)?;
            let named: Vec<Heading> = items.iter().map(|(_, item)| Heading::new(&cell(item))).collect();
            let has_header = named.iter().all(|heading| !Amount::is_number(&heading.text)) && is_header(&named);
            records.drain(..usize::from(has_header));
            (Numbering::default(), if has_header { named } else { vec![Heading::default(); named.len()] })
        } else {
            let keys = keys_of(&records, text)?;
            let headings = keys.names.iter().map(|key| Heading::new(key)).collect();
            (keys, headings)
        };
        let (records, mut sample) = (Self { records, keys, width: headings.len(), pages }, Vec::new());
        records.each(text, SAMPLED_ROWS, &mut |_, cells| {
            sample.push(cells.to_vec());
            Ok(())
        })?;
        Ok(Table::new(text, Body::Json(records), headings, sample))
    }

    pub fn each(&self, text: &'a str, most: usize, visit: RowVisitor<'_, 'a>) -> Result<(), ReadError> {
        let opener = if self.keys.names.is_empty() && self.width > 0 { b'[' } else { b'{' };
        let (mut fields, mut cells) = (Vec::new(), vec![Cow::Borrowed(""); self.width]);
        let mut filled = Vec::new();
        for record in self.records.iter().take(most) {
            let place = Place::of(record, text);
            split(record, opener, text, &mut fields)?;
            if opener == b'[' && fields.len() != self.width {
                let fault = format!("the row has {} values where the first has {}", fields.len(), self.width);
                return Err(place.refuse(text, fault));
            }
            for (position, (key, value)) in fields.iter().enumerate() {
                let column = column_of(&self.keys, key, position).unwrap_or(position);
                if !cells[column].is_empty() {
                    return Err(place.refuse(text, format!("the record has the field {} twice", quoted(key))));
                }
                cells[column] = cell(value);
                filled.push(column);
            }
            visit(place, &cells)?;
            for column in filled.drain(..) {
                cells[column] = "".into();
            }
        }
        Ok(())
    }

    pub fn last_page(&self) -> usize {
        self.records.len().saturating_sub(self.pages.last().copied().unwrap_or(0))
    }

    pub fn page_starts(&self, text: &str) -> Vec<Place> {
        self.pages.iter().filter_map(|&first| Some(Place::of(self.records.get(first)?, text))).collect()
    }

    /// How many records come before a place.
    pub fn before(&self, place: Place, text: &str) -> usize {
        self.records.partition_point(|record| Place::of(record, text) < place)
    }
}

fn split<'a>(record: &'a str, opener: u8, text: &str, fields: &mut Members<'a>) -> Result<(), ReadError> {
    if record.as_bytes()[0] != opener {
        let fault = format!("expected a record with a payer, a payee and an amount, and found {}", quoted(record));
        return Err(Place::of(record, text).refuse(text, fault));
    }
    members_into(record, fields)?;
    if fields.len() > limits::COLUMNS { Err(ReadError::TOO_MANY_COLUMNS) } else { Ok(()) }
}

pub(super) fn cell(value: &str) -> Cow<'_, str> {
    match value.as_bytes() {
        b"null" => "".into(),
        [b'"', ..] => match unquoted(value) {
            Cow::Borrowed(text) => trimmed(text).into(),
            Cow::Owned(text) => trimmed(&text).to_owned().into(),
        },
        // A fourth decimal shows that the point in a JSON number never separates thousands.
        [b'1'..=b'9', .., b'.', _, _, b'0'..=b'9'] if value.len() <= 7 && !value.contains(['e', 'E']) => {
            format!("{value}0").into()
        }
        _ => value.into(),
    }
}
