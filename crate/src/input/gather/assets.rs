//! Which asset a row is in.

use super::row::Row;
use crate::input::cell::{MSAT, SAT, known_unit, party_name};
use crate::input::numbering::Numbering;
use crate::input::{ReadError, limits};

#[derive(Default)]
pub(in crate::input) struct Assets {
    pub numbering: Numbering,
    /// For each asset, how many decimals its first row says that it has.
    pub decimals: Vec<Option<u32>>,
    /// The unit as last written and its usual spelling, since most rows repeat it.
    last_unit: (String, Option<&'static str>),
}

impl Assets {
    /// The asset is what its column says, or else the unit in the cell, or else that of the heading.
    /// Also tells whether the amount is in millisatoshis, whose asset is the satoshi.
    pub(super) fn number(&mut self, row: &Row, cell_unit: &str, heading_unit: &str) -> Result<(u32, bool), ReadError> {
        let named = party_name(row.cell(row.roles.asset));
        let written = [&*named, cell_unit, heading_unit].into_iter().find(|unit| !unit.is_empty()).unwrap_or_default();
        if self.last_unit.0 != written {
            self.last_unit = (written.to_owned(), known_unit(written.trim_end_matches('.')));
        }
        let asset = self.last_unit.1.unwrap_or(written);
        let counted_in = if cell_unit.is_empty() {
            Some(heading_unit)
        } else if named.is_empty() {
            None
        } else {
            known_unit(cell_unit)
        };
        let is_msat = asset == MSAT || counted_in == Some(MSAT);
        let asset = if is_msat && matches!(asset, MSAT | "BTC") { SAT } else { asset };
        let name = &asset[..asset.floor_char_boundary(limits::NAME_BYTES)];
        let number = self.numbering.number(name, row.cell(row.roles.asset_label), "assets", limits::NAMES)?;
        if number as usize == self.decimals.len() {
            self.decimals.push(row.cell(row.roles.decimals).trim_end_matches(".0").parse().ok());
        }
        Ok((number, is_msat))
    }
}
