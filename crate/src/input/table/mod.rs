//! Text to rows of cells, whether it is delimited or JSON.

mod delimited;
mod json;
mod lines;
mod members;
mod records;
mod relays;
mod split;

use std::borrow::Cow;
use std::collections::HashSet;
use std::ops::RangeInclusive;

pub(super) use delimited::has_named_header;
pub(super) use json::member;
pub(super) use split::Delimiter;

use super::cell::is_absent;
use super::heading::Heading;
use super::heading::tools::{self, Keys, Tool};
use super::notes::{at_most, counted, quoted};
use super::{ReadError, ReadOptions};
use crate::model::Scenario;
use relays::RelayColumns;

const SAMPLED_ROWS: usize = 200;

pub(super) type Cells<'a> = Vec<Cow<'a, str>>;
/// Takes a row's place and cells.
type RowVisitor<'v, 'a> = &'v mut dyn FnMut(Place, &[Cow<'a, str>]) -> Result<(), ReadError>;

type HeaderTest<'t> = &'t dyn Fn(&[Heading], &HashSet<&str>) -> bool;

pub(super) enum Document<'a> {
    Scenario(Box<Scenario>),
    Table(Box<Table<'a>>),
}

impl<'a> Document<'a> {
    pub fn open(text: &'a str, options: &ReadOptions, notes: &mut Vec<String>) -> Result<Self, ReadError> {
        if is_json(text, "payments")? {
            json::open(text, notes)
        } else {
            delimited::open(text, options, notes).map(Box::new).map(Self::Table)
        }
    }
}

/// Refuses text that can hold no table of `what`.
fn is_json(text: &str, what: &str) -> Result<bool, ReadError> {
    let start = text.trim_start();
    if start.is_empty() {
        Err(ReadError::Format("this file is empty".into()))
    } else if ["<!", "<?xml", "<html", "<graphml"].iter().any(|tag| start.starts_with(tag)) {
        Err(ReadError::Format(format!("this file is a web page or XML; export the {what} as CSV, JSON or xlsx")))
    } else {
        Ok(json::is_json(start))
    }
}

/// Where a row starts, in bytes. Lines are counted only when one has to be named.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place(usize);

impl Place {
    fn of(part: &str, text: &str) -> Self {
        Self(part.as_ptr().addr() - text.as_ptr().addr())
    }

    fn line(self, text: &str) -> usize {
        let bytes = text.as_bytes();
        let ends_line = |&at: &usize| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
        1 + (0..self.0).filter(ends_line).count()
    }

    fn refuse(self, text: &str, fault: String) -> ReadError {
        ReadError::Row { line: self.line(text), record: None, fault }
    }
}

/// What a row must look like.
pub(super) struct RowShape {
    /// How many cells it must have.
    pub needed: usize,
    /// Whether a person may have typed it, and left a number such as 1,500 without quotes.
    pub typed: bool,
    /// These cells may hold the delimiter without quotes, and can be done without.
    pub free_text: Option<RangeInclusive<usize>>,
}

pub(super) struct Table<'a> {
    text: &'a str,
    body: Body<'a>,
    relays: Option<RelayColumns>,
    /// One for each column. Without a header, their text is empty.
    pub headings: Vec<Heading>,
    /// The one whose export has these headings.
    pub tool: &'static Tool,
    /// The first rows.
    pub sample: Vec<Cells<'a>>,
}

enum Body<'a> {
    Delimited(lines::Lines<'a>),
    Json(records::Records<'a>),
}

impl<'a> Table<'a> {
    fn new(text: &'a str, body: Body<'a>, mut headings: Vec<Heading>, sample: Vec<Cells<'a>>) -> Self {
        let relays = RelayColumns::add_to(&mut headings);
        let rows = |cells: Cells<'a>| relays.as_ref().and_then(|it| it.rows(&cells)).unwrap_or_else(|| vec![cells]);
        let sample = sample.into_iter().flat_map(rows).take(SAMPLED_ROWS).collect();
        Self { text, body, relays, tool: tools::recognise(&headings), headings, sample }
    }

    /// A table of channels. `is_header` is asked of a row, with the cells below it.
    pub fn of_channels(text: &'a str, is_header: HeaderTest, notes: &mut Vec<String>) -> Result<Self, ReadError> {
        if is_json(text, "channels")? {
            json::open_channels(text, is_header)
        } else {
            delimited::open_channels(text, is_header, notes)
        }
    }

    /// The column with the best of these names.
    pub fn find(&self, names: Keys) -> Option<usize> {
        tools::find(&self.headings, names)
    }

    /// The columns for those names that it has, each with what goes with its names.
    pub fn find_each<T: Copy>(&self, wanted: &[(Keys, T)]) -> Vec<(usize, T)> {
        wanted.iter().filter_map(|&(names, with)| Some((self.find(names)?, with))).collect()
    }

    /// The column for each of these names that it has, the best first.
    pub fn find_all(&self, names: Keys) -> impl Iterator<Item = usize> {
        names.split_whitespace().filter_map(|name| self.find(name))
    }

    pub fn kind(&self) -> &'static str {
        if self.delimiter().is_some() { "Table" } else { "JSON records" }
    }

    pub fn delimiter(&self) -> Option<Delimiter> {
        match &self.body {
            Body::Delimited(rows) => Some(rows.start.delimiter),
            Body::Json(_) => None,
        }
    }

    /// The cells of a column in the first rows, but for the empty ones.
    pub fn sampled(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.sample.iter().filter_map(move |row| row.get(column)).map(|cell| &**cell).filter(|cell| !is_absent(cell))
    }

    pub fn is_mostly_filled(&self, column: usize) -> bool {
        2 * self.sampled(column).count() > self.sample.len()
    }

    /// How many different values those cells have.
    pub fn distinct(&self, column: usize) -> usize {
        self.sampled(column).collect::<HashSet<_>>().len()
    }

    /// Whether there are such cells, and this holds for more than half of them.
    pub fn mostly(&self, column: usize, holds: impl Fn(&str) -> bool) -> bool {
        2 * self.sampled(column).filter(|cell| holds(cell)).count() > self.sampled(column).count()
    }

    /// Whether there are such cells, and this holds for all of them.
    pub fn always(&self, column: usize, holds: impl Fn(&str) -> bool) -> bool {
        self.sampled(column).next().is_some() && self.sampled(column).all(holds)
    }

    /// How many records the last of the JSON values holds.
    pub fn last_page(&self) -> Option<usize> {
        match &self.body {
            Body::Delimited(_) => None,
            Body::Json(records) => Some(records.last_page()),
        }
    }

    /// Visits each row of data, and refuses one that is out of shape. Gives the places where a page was appended.
    pub fn each_row(
        &self,
        shape: &RowShape,
        notes: &mut Vec<String>,
        visit: RowVisitor<'_, 'a>,
    ) -> Result<Vec<Place>, ReadError> {
        let mut split = 0;
        let visit: RowVisitor<'_, 'a> = &mut |place, cells| {
            let Some(rows) = self.relays.as_ref().and_then(|it| it.rows(cells)) else { return visit(place, cells) };
            split += usize::from(rows.len() > 1);
            rows.iter().try_for_each(|row| visit(place, row))
        };
        let pages = match &self.body {
            Body::Delimited(rows) => rows.each(self, shape, notes, visit)?,
            Body::Json(records) => {
                records.each(self.text, usize::MAX, visit).map(|()| records.page_starts(self.text))?
            }
        };
        let relays = counted(split, "relay(s)");
        notes.extend(
            (split > 0).then(|| format!("Split {relays} of several parts into a forward for each pair of channels.")),
        );
        Ok(pages)
    }

    /// What messages call a column.
    pub fn column_name(&self, column: usize) -> String {
        match self.headings[column].text.as_str() {
            "" => format!("column {}", column + 1),
            text => quoted(text),
        }
    }

    pub fn column_names(&self, columns: &[usize]) -> String {
        at_most(5, columns.iter().map(|&column| self.column_name(column)))
    }

    /// What messages call a place.
    pub fn place_name(&self, place: Place) -> String {
        match self.record(place) {
            Some(record) => format!("record {record}"),
            None => format!("line {}", place.line(self.text)),
        }
    }

    pub fn refuse(&self, place: Place, fault: String) -> ReadError {
        ReadError::Row { line: place.line(self.text), record: self.record(place), fault }
    }

    fn record(&self, place: Place) -> Option<usize> {
        match &self.body {
            Body::Delimited(_) => None,
            Body::Json(records) => Some(records.before(place, self.text) + 1),
        }
    }
}
