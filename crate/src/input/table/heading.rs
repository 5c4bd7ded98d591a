use crate::input::cell::{known_unit, narrow};

/// A column's name, and what it comes to whatever its case, spacing and punctuation.
#[derive(Clone, Debug, Default)]
pub(in crate::input) struct Heading {
    pub text: String,
    /// The letters and digits outside brackets, in lower case.
    pub key: String,
    /// What stands in brackets, as in `Amount (EUR)`.
    pub bracketed: String,
}

impl Heading {
    pub fn new(text: &str) -> Self {
        let plain: String = text.chars().map(narrow).collect();
        let (name, bracketed) = match plain.split_once(['(', '[']) {
            Some((name, rest)) if !name.trim().is_empty() => (name, rest.split([')', ']']).next().unwrap_or(rest)),
            _ => (plain.as_str(), ""),
        };
        let name = crate::input::cell::party_name(name);
        let key = name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect();
        Self { text: text.to_owned(), key, bracketed: bracketed.trim().to_owned() }
    }

    /// The unit after `name`, if the heading is such as `amount_msat` or `Amount in EUR`.
    pub fn unit_after(&self, name: &str) -> Option<&'static str> {
        let rest = self.key.strip_prefix(name)?;
        known_unit(rest).or_else(|| known_unit(rest.strip_prefix("in")?))
    }
}
