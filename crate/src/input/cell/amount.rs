use super::unit::is_unit;
use super::{Alternatives, narrow};
use crate::model::limits::{LARGEST_NUMBER, SMALLEST_NUMBER};

const NEGATIVE: &str = "is negative; if the row's parties already say who pays, drop the signs (option `unsigned`), \
                        and if not, swap the parties of such rows";
const UNREADABLE: &str = "is not a number";
const NOT_FINITE: &str = "is not a finite number";
const OUT_OF_RANGE: &str = "is not from 1e-100 to 1e100";
const LONGEST: usize = 400;

#[derive(Clone, Copy, Debug)]
pub(in crate::input) struct Amount<'a> {
    /// With a decimal point, and with a decimal comma.
    pub value: Alternatives,
    /// As written beside the number, or empty.
    pub unit: &'a str,
}

impl<'a> Amount<'a> {
    /// The error completes the sentence "the amount ...".
    pub fn parse(cell: &'a str) -> Result<Self, &'static str> {
        Self::parse_signed(cell, false)
    }

    /// The same, but an amount that `is_signed` gives its size.
    pub fn parse_signed(cell: &'a str, is_signed: bool) -> Result<Self, &'static str> {
        if let Ok(whole) = cell.parse::<u64>() {
            return Ok(Self { value: [whole as f64; 2], unit: "" });
        }
        if cell.len() > LONGEST {
            return Err(UNREADABLE);
        }
        let amount = match cell.strip_prefix("0x") {
            Some(hex) => Self { value: [hexadecimal(hex).ok_or(UNREADABLE)?; 2], unit: "" },
            None => Self::decimal(cell, is_signed)?,
        };
        let fits = |value: &f64| *value == 0.0 || (SMALLEST_NUMBER..=LARGEST_NUMBER).contains(value) || value.is_nan();
        if amount.value.iter().all(fits) { Ok(amount) } else { Err(OUT_OF_RANGE) }
    }

    /// Whether a cell is meant as a number, usable or not. A hexadecimal one is more likely an address.
    pub fn is_number(cell: &str) -> bool {
        !cell.starts_with("0x") && matches!(Amount::parse(cell), Ok(_) | Err(NEGATIVE | OUT_OF_RANGE))
    }

    pub fn is_zero(&self) -> bool {
        self.value.contains(&0.0)
    }

    fn decimal(cell: &'a str, is_signed: bool) -> Result<Self, &'static str> {
        let is_digit = |letter: char| narrow(letter).is_ascii_digit();
        let Some(first) = cell.find(is_digit) else {
            let word = cell.trim_start_matches(['+', '-']);
            return Err(if word.parse::<f64>().is_ok() || word == "∞" { NOT_FINITE } else { UNREADABLE });
        };
        // A mark before the first digit belongs to the number, unless it ends a word such as "Fr.".
        let bare_mark = cell[..first].strip_suffix(['.', ',']).filter(|rest| !rest.ends_with(char::is_alphabetic));
        let start = bare_mark.map_or(first, str::len);
        let end = cell.trim_end_matches(|letter| !is_digit(letter)).len();
        let (before, number, after) = (&cell[..start], &cell[start..end], &cell[end..]);
        // "12,-" is a whole amount, and not a negative one.
        let after = [",-", ".-", ",–", ".–", "."].iter().find_map(|whole| after.strip_prefix(whole)).unwrap_or(after);
        let is_minus = |sign: char| matches!(narrow(sign), '-' | '−' | '–' | '(' | ')');
        let word =
            |side: &'a str| side.trim_matches(|sign: char| is_minus(sign) || sign.is_whitespace() || sign == '+');
        let unit = match (word(before).trim_end_matches('.'), word(after).trim_end_matches('.')) {
            ("", "") => "",
            (unit, "") | ("" | "$", unit) if is_unit(unit) => unit,
            _ => return Err(UNREADABLE),
        };
        let value =
            [('.', ','), (',', '.')].map(|(mark, separator)| value_of(number, mark, separator).unwrap_or(f64::NAN));
        let amount = Self { value, unit };
        if value.iter().all(|value| value.is_nan()) {
            Err(UNREADABLE)
        } else if !is_signed && !amount.is_zero() && (before.contains(is_minus) || after.contains(is_minus)) {
            Err(NEGATIVE)
        } else {
            Ok(amount)
        }
    }
}

/// Up to 256 bits, as Ethereum's amounts are.
fn hexadecimal(digits: &str) -> Option<f64> {
    let (high, low) = digits.split_at_checked(digits.len().saturating_sub(32))?;
    let part = |digits: &str| u128::from_str_radix(digits, 16).ok().map(|part| part as f64);
    Some(if high.is_empty() { 0.0 } else { part(high)? * u128::MAX as f64 } + part(low)?)
}

/// Reads digits with this decimal mark, thousands in proper groups, and an exponent.
fn value_of(number: &str, mark: char, separator: char) -> Option<f64> {
    let narrowed: String;
    let number = if number.is_ascii() {
        number
    } else {
        narrowed = number.chars().map(narrow).collect();
        &narrowed
    };
    let (digits, exponent) = number.split_at(number.find(['e', 'E']).unwrap_or(number.len()));
    let (whole, fraction) = digits.split_once(mark).unwrap_or((digits, ""));
    let separates = |sign: char| sign == separator || sign.is_whitespace() || matches!(sign, '\'' | '’' | '_');
    let grouped = whole.contains(separates);
    if grouped {
        let sizes: Vec<usize> = whole.split(separates).map(str::len).collect();
        // India groups by two above the first thousand.
        let [1..=3, ref middle @ .., 3] = sizes[..] else { return None };
        let regular = [2, 3].iter().any(|size| middle.iter().all(|other| other == size));
        if !regular || whole.starts_with('0') || !exponent.is_empty() {
            return None;
        }
    }
    let value: f64 = if !grouped && mark == '.' {
        number.parse().ok()?
    } else {
        format!("{}.{fraction}{exponent}", whole.replace(separates, "")).parse().ok()?
    };
    // What is too small for a float must not pass for zero.
    Some(if value == 0.0 && digits.contains(|digit| ('1'..='9').contains(&digit)) { f64::MIN_POSITIVE } else { value })
}
