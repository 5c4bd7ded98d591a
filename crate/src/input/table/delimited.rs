//! Finds the delimiter and the header of a text table, and walks its rows.

use std::borrow::Cow;

use super::split::{Delimiter, Splitter};
use super::{Body, Cells, Heading, Place, RowShape, RowVisitor, SAMPLED_ROWS, Table};
use crate::input::cell::Amount;
use crate::input::heading::{is_header, names_parties};
use crate::input::notes::counted;
use crate::input::{ReadError, ReadOptions, limits};

/// The header is looked for in this much of the file.
const SNIFFED_BYTES: usize = 1 << 18;
const SNIFFED_ROWS: usize = 200;

pub(super) struct Lines {
    pub delimiter: Delimiter,
    start: Place,
}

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

pub(super) fn open<'a>(text: &'a str, options: &ReadOptions, notes: &mut Vec<String>) -> Result<Table<'a>, ReadError> {
    let attempts = Delimiter::ALL.map(|delimiter| TrialSplit::new(text, delimiter));
    let named = attempts.iter().find_map(|attempt| Some((attempt, attempt.named_header(options)?, true)));
    let (attempt, first, has_header) = named.or_else(|| by_shape(&attempts)).ok_or_else(|| {
        let fault = "no table was found: it needs a payer, a payee and an amount on each line, \
                     with commas, semicolons, tabs or spaces between them";
        attempts.iter().find_map(|attempt| attempt.fault.clone()).unwrap_or_else(|| ReadError::Format(fault.into()))
    })?;
    let top = &attempt.rows[first];
    if first > 0 {
        notes.push(format!("Skipped the text above the table, which starts on line {}.", top.place.line(text)));
    }
    let headings = if has_header { attempt.headings(top) } else { vec![Heading::default(); top.cells.len()] };
    let data = attempt.rows.iter().skip(first + usize::from(has_header));
    let sample = data.take(SAMPLED_ROWS).map(|row| row.cells.clone()).collect();
    let rows = Lines { delimiter: attempt.delimiter, start: if has_header { top.end } else { top.place } };
    Ok(Table { text, body: Body::Delimited(rows), headings, sample })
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
    let has_number = |row: &SniffedRow| row.cells.iter().any(|cell| Amount::is_number(cell));
    let first = attempt.rows.iter().position(|row| {
        let filled = row.cells.iter().filter(|cell| !cell.is_empty()).count();
        let fits = (row.cells.len() == width && filled > 1) || (filled > 2 && has_number(row));
        fits && !is_comment(&row.cells)
    })?;
    let (top, rest) = attempt.rows[first..].split_first()?;
    let recurs =
        |cell: &Cow<str>| !cell.is_empty() && rest.iter().any(|row| row.cells != top.cells && row.cells.contains(cell));
    let is_data = has_number(top) || top.cells.iter().take(3).any(recurs);
    Some((attempt, first, !is_data || names_parties(&attempt.headings(top))))
}

impl<'a> TrialSplit<'a> {
    fn new(text: &'a str, delimiter: Delimiter) -> Self {
        let mut splitter = Splitter { text: &text[..text.floor_char_boundary(SNIFFED_BYTES)], delimiter, at: 0 };
        let (mut rows, mut cells, mut fault) = (Vec::new(), Vec::new(), None);
        while rows.len() < SNIFFED_ROWS {
            let place = Place(splitter.at);
            match splitter.next_row(&mut cells) {
                Ok(Some(_)) if is_blank(&cells) => {}
                Ok(Some(_)) => rows.push(SniffedRow { place, end: Place(splitter.at), cells: cells.clone() }),
                Ok(None) => break,
                Err(error) => {
                    fault = Some(error);
                    break;
                }
            }
        }
        Self { delimiter, rows, fault }
    }

    fn headings(&self, row: &SniffedRow) -> Vec<Heading> {
        // Edge lists put their header in a comment.
        let comment_mark = self.delimiter.is_blank() && matches!(&*row.cells[0], "#" | "%");
        row.cells.iter().skip(usize::from(comment_mark)).map(|cell| Heading::new(cell)).collect()
    }

    fn named_header(&self, options: &ReadOptions) -> Option<usize> {
        self.rows.iter().position(|row| row.cells.len() > 2 && is_header(&self.headings(row), options))
    }

    /// The commonest number of cells above one, and how many rows have it.
    fn usual_width(&self) -> Option<(usize, usize)> {
        let widths = || self.rows.iter().filter(|row| !is_comment(&row.cells)).map(|row| row.cells.len());
        let tally =
            widths().filter(|&width| width > 1).map(|width| (width, widths().filter(|&other| other == width).count()));
        tally.max_by_key(|&(width, rows)| (width > 2, rows))
    }
}

/// Empty, or a rule such as `---|---`.
fn is_blank(cells: &[Cow<str>]) -> bool {
    cells.iter().all(|cell| cell.bytes().all(|byte| matches!(byte, b'-' | b'=' | b':' | b'+')))
}

fn is_comment(cells: &[Cow<str>]) -> bool {
    cells.first().is_some_and(|cell| matches!(cell.as_bytes(), [b'#' | b'%'] | [b'#' | b'%', b' ', ..]))
}

impl Lines {
    pub fn each<'a>(
        &self,
        table: &Table<'a>,
        RowShape { needed, typed, free_text }: RowShape,
        notes: &mut Vec<String>,
        visit: RowVisitor<'_, 'a>,
    ) -> Result<(), ReadError> {
        let (text, width) = (table.text, table.headings.len());
        let mut splitter = Splitter { text, delimiter: self.delimiter, at: self.start.0 };
        let usual_width = table.sample.iter().map(Vec::len).min().unwrap_or(0).max(width);
        let mut cells = Vec::new();
        let (mut rows, mut previous_width, mut after_blank) = (0, width, false);
        let (mut skipped, mut first_skipped) = (0, None);
        while let Some(place) = splitter.next_row(&mut cells)? {
            if is_blank(&cells) {
                after_blank = true;
                continue;
            }
            rows += 1;
            if rows > limits::ROWS {
                return Err(ReadError::TOO_MANY_ROWS);
            }
            let is_repeated =
                cells.len() == width && cells.iter().zip(&table.headings).all(|(cell, heading)| *cell == heading.text);
            let is_footer = after_blank && cells.len() == 1 && cells[0].contains(' ');
            let is_remark = is_comment(&cells) && (cells.len() != width || cells[0].len() == 1);
            if is_repeated || is_footer || is_remark {
                skipped += 1;
                first_skipped.get_or_insert(place);
                continue;
            }
            let ends_abruptly = splitter.at == text.len() && !text.ends_with(['\n', '\r']);
            if cells.len() < needed || (ends_abruptly && cells.len() < previous_width.min(width)) {
                let found = counted(cells.len(), "cell(s)");
                let fault = format!(
                    "the row has {found} where the table has {width}; a value is missing, or the file is cut off"
                );
                return Err(table.refuse(place, fault));
            }
            (previous_width, after_blank) = (cells.len(), false);
            if let Some(column) = free_text.filter(|_| cells.len() > width) {
                cells.truncate(column);
            }
            // Empty cells at the end do no harm, unless a split number such as 1,500 has pushed them there.
            let is_split = typed && cells.len() > usual_width && cells[needed].parse::<u32>().is_ok();
            if is_split || cells.iter().skip(width).any(|cell| !cell.is_empty()) {
                let found = cells.len();
                let fault = format!(
                    "the row has {found} cells where the table has {width}; put quotes around a name or number that holds the delimiter"
                );
                return Err(table.refuse(place, fault));
            }
            visit(place, &cells)?;
        }
        if let Some(place) = first_skipped {
            let lines = counted(skipped, "line(s)");
            notes.push(format!("Skipped {lines} of remarks or repeated headings, from {}.", table.place_name(place)));
        }
        Ok(())
    }
}
