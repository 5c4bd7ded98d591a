//! Walks the rows of a text table.

use std::borrow::Cow;

use super::split::Splitter;
use super::{Cells, Place, RowShape, RowVisitor, SAMPLED_ROWS, Table};
use crate::input::heading::Heading;
use crate::input::notes::counted;
use crate::input::{ReadError, limits};

pub(super) struct Lines<'a> {
    /// At the first row of data.
    pub start: Splitter<'a>,
    /// How many of the table's headings are the file's own.
    pub width: usize,
}

/// Empty, or a rule such as `---|---`.
pub(super) fn is_blank(cells: &[Cow<str>]) -> bool {
    cells.iter().all(|cell| cell.bytes().all(|byte| matches!(byte, b'-' | b'=' | b':' | b'+')))
}

pub(super) fn is_comment(cells: &[Cow<str>]) -> bool {
    cells.first().is_some_and(|cell| matches!(cell.as_bytes(), [b'#' | b'%'] | [b'#' | b'%', b' ', ..]))
}

fn repeats(cells: &[Cow<str>], headings: &[Heading]) -> bool {
    cells.len() == headings.len() && cells.iter().zip(headings).all(|(cell, heading)| *cell == heading.text)
}

impl<'a> Lines<'a> {
    /// The first rows, up to any fault.
    pub fn sample(&self, headings: &[Heading]) -> Vec<Cells<'a>> {
        let (mut splitter, mut cells) = (self.start, Vec::new());
        let rows = std::iter::from_fn(|| splitter.next_row(&mut cells).ok()?.map(|_| cells.clone()));
        rows.filter(|row| !is_blank(row) && !repeats(row, headings)).take(SAMPLED_ROWS).collect()
    }

    pub fn each(
        &self,
        table: &Table<'a>,
        &RowShape { needed, typed, ref free_text }: &RowShape,
        notes: &mut Vec<String>,
        visit: RowVisitor<'_, 'a>,
    ) -> Result<Vec<Place>, ReadError> {
        let (text, width) = (table.text, self.width);
        let mut splitter = self.start;
        let usual_width = table.sample.iter().map(Vec::len).min().unwrap_or(0).max(width);
        let mut cells = Vec::new();
        let (mut rows, mut previous_width, mut after_blank) = (0, width, false);
        let (mut skipped, mut first_skipped, mut pages) = (0, None, Vec::new());
        while let Some(place) = splitter.next_row(&mut cells)? {
            if is_blank(&cells) {
                after_blank = true;
                continue;
            }
            rows += 1;
            if rows > limits::ROWS {
                return Err(ReadError::TOO_MANY_ROWS);
            }
            let is_repeated = repeats(&cells, &table.headings[..width]);
            pages.extend(is_repeated.then_some(place));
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
            if let Some(free) = free_text.as_ref().filter(|_| cells.len() > width) {
                cells.splice(*free.start()..=free.end() + cells.len() - width, free.clone().map(|_| "".into()));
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
        Ok(pages)
    }
}
