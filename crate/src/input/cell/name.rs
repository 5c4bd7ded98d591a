use std::borrow::Cow;

use super::narrow;

/// Each combining accent, the letters that it follows, and what they become.
const ACCENTS: [(char, &str, &str); 8] = [
    ('\u{300}', "aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
    ('\u{301}', "aeiouycnszAEIOUYCNSZ", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ"),
    ('\u{302}', "aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
    ('\u{303}', "anoANO", "ãñõÃÑÕ"),
    ('\u{308}', "aeiouyAEIOUY", "äëïöüÿÄËÏÖÜŸ"),
    ('\u{30a}', "auAU", "åůÅŮ"),
    ('\u{30c}', "cdenrstzCDENRSTZ", "čďěňřšťžČĎĚŇŘŠŤŽ"),
    ('\u{327}', "csCS", "çşÇŞ"),
];

/// One spelling for names that look the same, or that are the same address or number.
pub(in crate::input) fn party_name(cell: &str) -> Cow<'_, str> {
    // Exports wrap long ids as ="123" to keep spreadsheets from rounding them.
    let cell = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell);
    if !cell.bytes().all(|byte| byte.is_ascii_graphic()) {
        return tidied(cell).into();
    }
    if cell.bytes().any(|byte| byte.is_ascii_uppercase()) && is_hex_address(cell) {
        return cell.to_ascii_lowercase().into();
    }
    // A column of ids with a gap in it comes out of pandas as floats.
    cell.strip_suffix(".0").filter(|whole| is_digits(whole)).unwrap_or(cell).into()
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(in crate::input) fn is_hex_address(cell: &str) -> bool {
    let prefixed = cell.strip_prefix("0x").or_else(|| cell.strip_prefix("0X"));
    (prefixed.is_some() || cell.len() >= 40) && prefixed.unwrap_or(cell).bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// Single plain spaces, plain apostrophes and letters, no invisible characters, and Latin accents joined to their letters.
fn tidied(cell: &str) -> String {
    let mut name = String::with_capacity(cell.len());
    for letter in cell.chars() {
        if letter.is_whitespace() {
            if !name.is_empty() && !name.ends_with(' ') {
                name.push(' ');
            }
        } else if let Some(accented) = accented(&name, letter) {
            name.pop();
            name.push(accented);
        } else if !letter.is_control()
            && !matches!(letter, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}')
        {
            name.push(if letter == '’' { '\'' } else { narrow(letter) });
        }
    }
    name.truncate(name.trim_end().len());
    name
}

fn accented(before: &str, accent: char) -> Option<char> {
    let (_, plain, accented) = ACCENTS.iter().find(|(known, ..)| *known == accent)?;
    accented.chars().nth(plain.find(before.chars().next_back()?)?)
}

/// Empty, or what databases and spreadsheets write for that.
pub(in crate::input) fn is_absent(cell: &str) -> bool {
    matches!(cell, "" | "-" | "null" | "NULL" | "None" | "NaN" | "nan" | "NaT" | "N/A" | "n/a" | "#N/A" | "\\N")
}

/// What a formula leaves where it fails.
pub(in crate::input) fn is_formula_error(cell: &str) -> bool {
    matches!(cell, "#REF!" | "#VALUE!" | "#NAME?" | "#DIV/0!" | "#NUM!" | "#NULL!" | "#ERROR!" | "#SPILL!")
}

/// An id such as 8.90419E+17. Its last digits are lost, so different parties may have become one.
pub(in crate::input) fn is_rounded_id(name: &str) -> bool {
    let [b'1'..=b'9', b'.' | b',' | b'E' | b'e', .., b'+', b'1'..=b'9', b'0'..=b'9'] = name.as_bytes() else {
        return false;
    };
    name.replace(',', ".").parse::<f64>().is_ok()
}
