//! Chooses among a workbook's sheets, which the crate `doublestar-xlsx` has turned into one text.

use super::notes::{listed, quoted};
use super::preview::Preview;
use super::table::has_named_header;
use super::{ReadError, ReadOptions};

pub(super) const SHEET_MARK: &str = "\x0csheet:";

/// The sheet that is asked for, or the first with a payments header, or else the longest. Other text is left whole.
pub(super) fn choose<'a>(text: &'a str, options: &ReadOptions, preview: &mut Preview) -> Result<&'a str, ReadError> {
    let Some(sheets) = text.strip_prefix(SHEET_MARK) else {
        let not_a_workbook = || ReadError::Option("only a workbook has sheets to choose from".into());
        return if options.sheet.is_some() { Err(not_a_workbook()) } else { Ok(text) };
    };
    let named = sheets.split(SHEET_MARK).filter_map(|sheet| sheet.split_once('\n'));
    let sheets: Vec<_> = named.filter(|(_, rows)| !rows.is_empty()).take(super::limits::SHEETS).collect();
    preview.sheets = sheets.iter().map(|&(name, _)| name.to_owned()).collect();
    let names = listed(sheets.iter().map(|&(name, _)| name));
    let chosen = match &options.sheet {
        Some(wanted) => {
            sheets.iter().find(|(name, _)| name.trim().eq_ignore_ascii_case(wanted.trim())).ok_or_else(|| {
                ReadError::Option(format!(
                    "there is no sheet {} with cells in it; the sheets are {names}",
                    quoted(wanted)
                ))
            })
        }
        None => (sheets.iter().find(|(_, rows)| has_named_header(rows, options)))
            .or_else(|| sheets.iter().max_by_key(|(_, rows)| rows.len()))
            .ok_or_else(|| ReadError::Format("this workbook is empty".into())),
    };
    let &(name, rows) = chosen?;
    if sheets.len() > 1 && options.sheet.is_none() {
        preview.notes.push(format!("Read only {} of the sheets {names} (option `sheet`).", quoted(name)));
    }
    preview.sheet = Some(name.to_owned());
    Ok(rows)
}
