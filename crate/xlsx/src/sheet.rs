//! One sheet as comma-separated text, in which line n is row n.

use std::iter::repeat_n;

use calamine::{DataRef, ExcelDateTime};

use crate::{MOST_BYTES, damaged, too_large};

const EXCEL_ROWS: usize = 1 << 20;
const EXCEL_COLUMNS: usize = 1 << 14;

#[derive(Default)]
pub struct Sheet {
    cells: String,
    /// Where each row ends in `cells`, and how many cells it has.
    rows: Vec<(usize, usize)>,
}

impl Sheet {
    pub fn add(&mut self, (row, column): (u32, u32), value: &DataRef) -> Result<(), String> {
        let (row, column, text) = (row as usize, column as usize, text_of(value));
        if text.is_empty() {
            return Ok(());
        }
        let is_past = |&(_, width): &(usize, usize)| row + 1 < self.rows.len() || column < width;
        if row >= EXCEL_ROWS || column >= EXCEL_COLUMNS || self.rows.get(row).is_some_and(is_past) {
            return Err(damaged("a cell is out of place"));
        }
        self.rows.resize(row + 1, (self.cells.len(), 0));
        let (end, width) = &mut self.rows[row];
        self.cells.extend(repeat_n(',', column + 1 - (*width).max(1)));
        self.cells.push_str(&text);
        (*end, *width) = (self.cells.len(), column + 1);
        // One shared string can fill any number of cells.
        if self.cells.len() > MOST_BYTES { Err(too_large()) } else { Ok(()) }
    }

    /// Pads the rows to one width, as a spreadsheet does when it saves CSV.
    pub fn write(&self, name: &str, text: &mut String) -> Result<(), String> {
        text.push_str(&format!("\x0csheet:{}\n", one_line(name)));
        let widest = self.rows.iter().map(|&(_, width)| width).max().unwrap_or(0);
        let mut start = 0;
        for &(end, width) in &self.rows {
            text.push_str(&self.cells[start..end]);
            text.extend(repeat_n(',', if width == 0 { 0 } else { widest - width }));
            text.push('\n');
            if text.len() > MOST_BYTES {
                return Err(too_large());
            }
            start = end;
        }
        Ok(())
    }
}

fn one_line(text: &str) -> String {
    text.replace(['\n', '\r', '\x0c'], " ")
}

fn text_of(value: &DataRef) -> String {
    let quoted = |text: &str| format!("\"{}\"", one_line(text).replace('"', "\"\""));
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(whole) => whole.to_string(),
        DataRef::Float(number) => number_text(*number),
        DataRef::Bool(flag) => flag.to_string(),
        DataRef::SharedString(text) => quoted(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => quoted(text),
        DataRef::DateTime(moment) => moment_text(moment),
        DataRef::Error(error) => error.to_string(),
    }
}

fn number_text(number: f64) -> String {
    if number.abs() >= 1e15 {
        // Spreadsheets keep 15 digits. In this form the reader knows such an id for a rounded one.
        return format!("{number:e}").replace('e', "e+");
    }
    let text = number.to_string();
    // A fourth decimal shows that the point does not separate thousands.
    if text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) { text + "0" } else { text }
}

fn moment_text(moment: &ExcelDateTime) -> String {
    const DAYS_TO_YEAR_10000: f64 = 2_958_466.0;
    if moment.is_duration() || !(0.0..DAYS_TO_YEAR_10000).contains(&moment.as_f64()) {
        return number_text(moment.as_f64());
    }
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let fraction = if milli == 0 { String::new() } else { format!(".{milli:03}") };
    let clock = format!("{hour:02}:{minute:02}:{second:02}{fraction}");
    if moment.as_f64() < 1.0 { clock } else { format!("{year}-{month:02}-{day:02} {clock}") }
}
