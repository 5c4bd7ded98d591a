//! Turns a workbook into text for doublestar's reader. It is a wasm module of its own, so that it loads on demand.

mod sheet;

use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{Reader, SheetType, SheetVisible, Xlsx};

/// Of the workbook's parts together, and of the text. The same as the reader's limit.
const MOST_MEGABYTES: usize = 512;
const MOST_BYTES: usize = MOST_MEGABYTES << 20;
const MOST_SHEETS: usize = 1000;

/// Each visible sheet as a form feed, `sheet:` and its name, and then a line of comma-separated cells for each row.
///
/// The error is a message for the user.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen::prelude::wasm_bindgen)]
pub fn sheets(workbook: &[u8]) -> Result<Vec<u8>, String> {
    check_archive(workbook)?;
    let mut workbook = Xlsx::new(Cursor::new(workbook)).map_err(damaged)?;
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    if listed.len() > MOST_SHEETS {
        return Err(format!("this workbook has more than {MOST_SHEETS} sheets, which is the limit"));
    }
    let mut text = String::new();
    for name in listed.into_iter().map(|sheet| sheet.name) {
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let mut sheet = sheet::Sheet::default();
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            sheet.add(cell.get_position(), cell.get_value())?;
        }
        sheet.write(&name, &mut text)?;
    }
    Ok(text.into_bytes())
}

fn damaged(cause: impl Display) -> String {
    format!("this workbook is cut off or damaged ({cause})")
}

fn too_large() -> String {
    format!("this file has more than {MOST_MEGABYTES} MB unpacked, which is the limit")
}

/// Measures what the archive unpacks to without holding it, since the sizes that it states may be false.
fn check_archive(workbook: &[u8]) -> Result<(), String> {
    let mut archive = zip::ZipArchive::new(Cursor::new(workbook)).map_err(damaged)?;
    let parts = 0..archive.len();
    let is_workbook = |index| archive.by_index_raw(index).is_ok_and(|part| part.name_raw().ends_with(b"workbook.xml"));
    if !parts.clone().any(is_workbook) {
        return Err("this zip archive is not an xlsx workbook; unpack it, or save the sheet as xlsx or CSV".into());
    }
    let mut left = MOST_BYTES as u64;
    for index in parts {
        let part = archive.by_index(index).map_err(damaged)?;
        if part.size() > left {
            return Err(too_large());
        }
        let size = io::copy(&mut part.take(left + 1), &mut io::sink()).map_err(damaged)?;
        left = left.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}
