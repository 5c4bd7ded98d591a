//! What one cell says.

mod amount;
mod name;
mod status;
mod time;
mod unit;
mod zone;

pub(super) use amount::Amount;
pub(super) use name::{is_absent, is_formula_error, is_hex_address, is_rounded_id, party_name};
pub(super) use status::{RowType, Status, is_no_error, plain_word};
pub(super) use time::{Moment, iso_date};
pub(super) use unit::{MSAT, SAT, converted, is_currency, known_unit};
pub(super) use zone::ambiguous_zone;

/// A cell's value under each of two conventions, such as a decimal point and a decimal comma; NaN where one does not fit.
pub(super) type Alternatives = [f64; 2];

/// The ASCII character for a full-width one, as East Asian keyboards type them.
pub(super) fn narrow(letter: char) -> char {
    match letter {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(letter) - 0xfee0).unwrap_or(letter),
        _ => letter,
    }
}
