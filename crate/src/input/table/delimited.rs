//! Finds the delimiter and the header of a text table.

use std::borrow::Cow;

use super::lines::{Lines, is_blank, is_comment};
use super::split::{Delimiter, Splitter};
use super::{Body, Cells, HeaderTest, Heading, Place, Table};
use crate::input::cell::{Amount, known_unit};
use crate::input::heading::tools::{GENERIC, aliases};
use crate::input::heading::{amount_column, ends, is_header};
use crate::input::{ReadError, ReadOptions};

/// The header is looked for in this much of the file.
const SNIFFED_BYTES: usize = 1 << 18;
const SNIFFED_ROWS: usize = 200;

/// The start of the file as one delimiter splits it, without blank rows.
struct TrialSplit<'a> {
    delimiter: Delimiter,
    rows: Vec<SniffedRow<'a>>,
    /// What stopped the splitting early.
    fault: Option<ReadError>,
}

struct SniffedRow<'a> {
    place: Place,
    end: Place,
    cells: Cells<'a>,
}

impl SniffedRow<'_> {
    fn is_number(&self, column: usize) -> bool {
        self.cells.get(column).is_some_and(|cell| Amount::is_number(cell))
    }

    /// `SCORE 1` would pass for an amount in some token.
    fn has_number(&self) -> bool {
        let is_plain = |amount: Amount| amount.unit.is_empty() || known_unit(amount.unit).is_some();
        self.cells.iter().any(|cell| Amount::is_number(cell) && Amount::parse(cell).ok().is_none_or(is_plain))
    }
}

pub(super) fn open<'a>(text: &'a str, options: &ReadOptions, notes: &mut Vec<String>) -> Result<Table<'a>, ReadError> {
    let attempts = Delimiter::ALL.map(|delimiter| TrialSplit::new(text, delimiter));
    let named = attempts.iter().find_map(|attempt| Some((attempt, attempt.named_header(options)?, true)));
    let (attempt, first, has_header) = named.or_else(|| by_shape(&attempts)).ok_or_else(|| {
        let fault = "no table was found: it needs a payer, a payee and an amount on each line, \
                     with commas, semicolons, tabs or spaces between them";
        attempts.iter().find_map(|attempt| attempt.fault.clone()).unwrap_or_else(|| ReadError::Format(fault.into()))
    })?;
    Ok(attempt.table(text, first, has_header, notes))
}

pub(super) fn open_channels<'a>(
    text: &'a str,
    is_header: HeaderTest,
    notes: &mut Vec<String>,
) -> Result<Table<'a>, ReadError> {
    let attempts = Delimiter::ALL.map(|delimiter| TrialSplit::new(text, delimiter));
    let named = attempts.iter().find_map(|attempt| Some((attempt, attempt.channels_header(is_header)?, true)));
    let shaped = || {
        let (attempt, first, has_header) = by_shape(&attempts)?;
        // Two names may be anyone's, so a row that is not known as a header is taken for a channel.
        Some((
            attempt,
            first,
            has_header && attempt.rows[first].cells.iter().skip(2).any(|cell| cell != "{}" && !Amount::is_number(cell)),
        ))
    };
    let (attempt, first, has_header) = named.or_else(shaped).ok_or_else(|| {
        let fault = "no table was found: it needs two parties on each line, with a comma, a semicolon, a tab or a space between them";
        attempts.iter().find_map(|attempt| attempt.fault.clone()).unwrap_or_else(|| ReadError::Format(fault.into()))
    })?;
    Ok(attempt.table(text, first, has_header, notes))
}

/// Whether comma-separated text has a row that names a payer, a payee and an amount.
pub(in crate::input) fn has_named_header(text: &str, options: &ReadOptions) -> bool {
    TrialSplit::new(text, Delimiter::Comma).named_header(options).is_some()
}

/// Where no row names the columns: the delimiter that splits the most rows alike, the table's first row,
/// and whether that is a header.
fn by_shape<'t, 'a>(attempts: &'t [TrialSplit<'a>]) -> Option<(&'t TrialSplit<'a>, usize, bool)> {
    let shapes = attempts.iter().rev().filter_map(|attempt| Some((attempt, attempt.usual_width()?)));
    // Spaces also stand within cells, so they are the last resort.
    let (attempt, (width, _)) = shapes.max_by_key(|&(attempt, (width, rows))| {
        (width > 2, !attempt.delimiter.is_blank() && 2 * rows >= attempt.rows.len(), rows)
    })?;
    let first = attempt.rows.iter().position(|row| {
        let filled = row.cells.iter().filter(|cell| !cell.is_empty()).count();
        let fits = (row.cells.len() == width && filled > 1) || (filled > 2 && row.has_number());
        fits && !is_comment(&row.cells)
    })?;
    let (top, rest) = attempt.rows[first..].split_first()?;
    let columns = 0..top.cells.len();
    let numeric_below = |&column: &usize| 2 * rest.iter().filter(|row| row.is_number(column)).count() > rest.len();
    // pandas heads columns that have no names with their numbers.
    let is_numbering =
        top.cells.iter().filter(|cell| !cell.is_empty()).zip(0..).all(|(cell, at)| *cell == at.to_string());
    if is_numbering && !rest.is_empty() && !columns.clone().all(|column| numeric_below(&column)) {
        return Some((attempt, first + 1, false));
    }
    let recurs =
        |cell: &Cow<str>| !cell.is_empty() && rest.iter().any(|row| row.cells != top.cells && row.cells.contains(cell));
    let words_over_numbers = columns.filter(numeric_below).filter(|&column| !top.is_number(column)).count();
    let has_amount = top.has_number()
        || !rest.iter().any(SniffedRow::has_number) && top.cells.iter().any(|it| Amount::is_number(it));
    let is_data = (has_amount && words_over_numbers < 2) || top.cells.iter().take(3).any(recurs);
    let headings = attempt.headings(top);
    let is_memo = attempt.delimiter.is_blank() && headings.len() > 3;
    Some((attempt, first, !is_data || (!ends(&headings, &GENERIC).contains(&None) && !is_memo)))
}

impl<'a> TrialSplit<'a> {
    fn new(text: &'a str, delimiter: Delimiter) -> Self {
        let mut splitter =
            Splitter { text: &text[..text.floor_char_boundary(SNIFFED_BYTES)], delimiter, at: 0, loose_quotes: None };
        let (mut rows, mut cells) = (Vec::new(), Vec::new());
        let fault = loop {
            match splitter.next_row(&mut cells) {
                Ok(Some(_)) if is_blank(&cells) => {}
                Ok(Some(place)) => rows.push(SniffedRow { place, end: Place(splitter.at), cells: cells.clone() }),
                end => break end.err(),
            }
            if rows.len() == SNIFFED_ROWS {
                break None;
            }
        };
        Self { delimiter, rows, fault }
    }

    /// The table that starts at row `first`.
    fn table(&self, text: &'a str, first: usize, has_header: bool, notes: &mut Vec<String>) -> Table<'a> {
        let top = &self.rows[first];
        if first > 0 {
            notes.push(format!("Skipped the text above the table, which starts on line {}.", top.place.line(text)));
        }
        let headings = if has_header { self.headings(top) } else { vec![Heading::default(); top.cells.len()] };
        let Place(at) = if has_header { top.end } else { top.place };
        let loose_quotes = aliases(&headings).map(|columns| *columns.start());
        let lines =
            Lines { start: Splitter { text, delimiter: self.delimiter, at, loose_quotes }, width: headings.len() };
        let sample = lines.sample(&headings);
        Table::new(text, Body::Delimited(lines), headings, sample)
    }

    /// Only a title or a remark may stand above it, and the next row must be as wide.
    fn channels_header(&self, is_header: HeaderTest) -> Option<usize> {
        let width = self.rows.last()?.cells.len();
        let first = (0..self.rows.len()).find(|&index| {
            let (row, next) = (&self.rows[index], self.rows.get(index + 1).map_or(width, |row| row.cells.len()));
            let headings = self.headings(row);
            let below = || self.rows[index + 1..].iter().flat_map(|row| &row.cells).map(|cell| &cell[..]).collect();
            headings.len() > 1
                && (headings.len() == next || !self.delimiter.is_blank())
                && is_header(&headings, &below())
        })?;
        let is_data = |row: &SniffedRow| {
            !is_comment(&row.cells) && row.cells.iter().filter(|cell| !cell.is_empty()).count() == width
        };
        (!self.rows[..first].iter().any(is_data)).then_some(first)
    }

    fn headings(&self, row: &SniffedRow) -> Vec<Heading> {
        // Edge lists put their header in a comment.
        let comment_mark = self.delimiter.is_blank() && matches!(&*row.cells[0], "#" | "%");
        row.cells.iter().skip(usize::from(comment_mark)).map(|cell| Heading::new(cell)).collect()
    }

    fn named_header(&self, options: &ReadOptions) -> Option<usize> {
        (0..self.rows.len()).find(|&index| {
            let headings = self.headings(&self.rows[index]);
            headings.len() > 2 && is_header(&headings, options) && !self.is_prose(index, &headings, options)
        })
    }

    /// A memo or a title can hold the words "from", "to" and "total" too, but no amounts stand below them.
    fn is_prose(&self, index: usize, headings: &[Heading], options: &ReadOptions) -> bool {
        let has_number = self.rows[index].has_number();
        let below = &self.rows[index + 1..];
        let column = amount_column(headings, options);
        let is_amount = |row: &&SniffedRow| column.is_some_and(|column| row.is_number(column));
        let lacks_amounts = || 2 * below.iter().filter(is_amount).count() < below.len().max(1);
        if self.delimiter.is_blank() { has_number || lacks_amounts() } else { has_number && lacks_amounts() }
    }

    /// The commonest number of cells above one, and how many rows have it.
    fn usual_width(&self) -> Option<(usize, usize)> {
        let widths = || self.rows.iter().filter(|row| !is_comment(&row.cells)).map(|row| row.cells.len());
        let tally =
            widths().filter(|&width| width > 1).map(|width| (width, widths().filter(|&other| other == width).count()));
        tally.max_by_key(|&(width, rows)| (width > 2, rows))
    }
}
