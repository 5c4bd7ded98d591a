//! What one cell says.

mod amount;
mod name;
mod time;
mod twofold;
mod unit;

pub(super) use amount::Amount;
pub(super) use name::{is_absent, is_formula_error, is_rounded_id, party_name};
pub(super) use time::{DAY, Moment, iso_date};
pub(super) use twofold::{Evidence, Twofold};
pub(super) use unit::{MSAT, SAT, converted, known_unit};

/// The ASCII character for a full-width one, as East Asian keyboards type them.
pub(super) fn narrow(letter: char) -> char {
    match letter {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(letter) - 0xfee0).unwrap_or(letter),
        _ => letter,
    }
}
