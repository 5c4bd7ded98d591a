//! Splits delimited text into cells.
//!
//! The `csv` crate would read an unclosed quote to the end of the file without a word, and it knows
//! neither padding before a quote nor runs of spaces as a delimiter.

use std::borrow::Cow;

use super::{Cells, Place};
use crate::input::{ReadError, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::input) enum Delimiter {
    Tab,
    Semicolon,
    Comma,
    Bar,
    /// Two spaces or more, as between aligned columns whose cells hold single spaces.
    Gap,
    Spaces,
}

impl Delimiter {
    /// Where several fit a file, the earlier is the likelier.
    pub const ALL: [Self; 6] = [Self::Tab, Self::Semicolon, Self::Comma, Self::Bar, Self::Gap, Self::Spaces];

    fn byte(self) -> u8 {
        match self {
            Self::Tab => b'\t',
            Self::Semicolon => b';',
            Self::Comma => b',',
            Self::Bar => b'|',
            Self::Gap | Self::Spaces => b' ',
        }
    }

    pub fn is_blank(self) -> bool {
        self.byte() == b' '
    }
}

#[derive(Clone, Copy)]
pub(super) struct Splitter<'a> {
    pub text: &'a str,
    pub delimiter: Delimiter,
    pub at: usize,
    /// From this column on, a quotation mark that does not enclose a cell on its line is only text.
    pub loose_quotes: Option<usize>,
}

impl<'a> Splitter<'a> {
    /// Puts the next row's trimmed cells in `cells`.
    pub fn next_row(&mut self, cells: &mut Cells<'a>) -> Result<Option<Place>, ReadError> {
        cells.clear();
        let place = Place(self.at);
        if self.at >= self.text.len() {
            return Ok(None);
        }
        loop {
            self.skip_padding();
            if self.delimiter.is_blank() && self.at_row_end() {
                break;
            }
            if cells.len() == limits::COLUMNS {
                return Err(ReadError::TOO_MANY_COLUMNS);
            }
            let is_loose = self.loose_quotes.is_some_and(|column| cells.len() >= column);
            let is_quoted = self.byte() == Some(b'"') && (!is_loose || self.closes_on_its_line());
            cells.push(if is_quoted { self.quoted(place)? } else { self.bare().into() });
            if self.at_row_end() {
                break;
            }
            self.at += 1;
        }
        let line_end = if self.text[self.at..].starts_with("\r\n") { 2 } else { 1 };
        self.at = self.text.len().min(self.at + line_end);
        Ok(Some(place))
    }

    fn byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    fn at_row_end(&self) -> bool {
        matches!(self.byte(), None | Some(b'\n' | b'\r'))
    }

    fn closes_on_its_line(&self) -> bool {
        let line = self.text.as_bytes()[self.at + 1..].split(|byte| matches!(byte, b'\n' | b'\r')).next();
        let line = line.unwrap_or_default();
        let ends_cell = |at: usize| line.get(at + 1).is_none_or(|&byte| byte == self.delimiter.byte());
        let mut marks = (0..line.len()).filter(|&at| line[at] == b'"');
        while let Some(at) = marks.next() {
            if line.get(at + 1) != Some(&b'"') {
                return ends_cell(at);
            }
            marks.next();
        }
        false
    }

    fn skip_padding(&mut self) {
        while self.byte() == Some(b' ') || (self.byte() == Some(b'\t') && self.delimiter != Delimiter::Tab) {
            self.at += 1;
        }
    }

    fn bare(&mut self) -> &'a str {
        let (start, bytes, delimiter) = (self.at, self.text.as_bytes(), self.delimiter.byte());
        let other = if self.delimiter.is_blank() { b'\t' } else { delimiter };
        loop {
            let rest = &bytes[self.at..];
            let ends_cell = |&byte: &u8| byte == delimiter || byte == other || byte == b'\n' || byte == b'\r';
            self.at += rest.iter().position(ends_cell).unwrap_or(rest.len());
            let lone_space = self.byte() == Some(b' ') && bytes.get(self.at + 1) != Some(&b' ');
            if !(self.delimiter == Delimiter::Gap && lone_space) {
                return trimmed(&self.text[start..self.at]);
            }
            self.at += 1;
        }
    }

    fn quoted(&mut self, row: Place) -> Result<Cow<'a, str>, ReadError> {
        let (text, open) = (self.text, self.at);
        let unclosed = || row.refuse(text, "a quotation mark opens a cell and none closes it".into());
        let mut close = open + 1;
        loop {
            close += text[close..].find('"').ok_or_else(unclosed)?;
            if !text[close + 1..].starts_with('"') {
                break;
            }
            close += 2;
        }
        let inner = &text[open + 1..close];
        self.at = close + 1;
        if self.bare().is_empty() {
            let inner = trimmed(inner);
            return Ok(if inner.contains('"') { inner.replace("\"\"", "\"").into() } else { inner.into() });
        }
        // Text after the closing mark, as in `"Big" Al`, shows that the marks belong to the cell.
        if inner.contains(['\n', '\r']) {
            return Err(unclosed());
        }
        Ok(trimmed(&text[open..self.at]).into())
    }
}

/// Also drops what is invisible: marks left where files were joined, and the padding of fixed-width exports.
pub(super) fn trimmed(cell: &str) -> &str {
    cell.trim_matches(|letter: char| {
        letter <= ' ' || letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}')
    })
}
