//! What columns are called, by tools and by people.

pub(super) mod amounts;
pub(super) mod tools;

use super::ReadOptions;
use super::cell::{known_unit, narrow, party_name};
use amounts::amount_columns;

/// A column's name, and what it comes to whatever its case, spacing and punctuation.
#[derive(Clone, Debug, Default)]
pub(super) struct Heading {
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
        let name = party_name(name);
        let key = name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect();
        Self { text: text.to_owned(), key, bracketed: bracketed.trim().to_owned() }
    }

    /// Whether it has this key, which may go on with what is bracketed, as `amount(total)` does.
    pub fn is(&self, key: &str) -> bool {
        match key.strip_suffix(')').and_then(|key| key.split_once('(')) {
            Some((key, bracketed)) => self.key == key && self.bracketed.eq_ignore_ascii_case(bracketed),
            None => self.key == key,
        }
    }

    /// Whether its key holds one of these.
    pub fn mentions(&self, parts: &str) -> bool {
        parts.split_whitespace().any(|part| self.key.contains(part))
    }

    /// Whether one of its words is among these. `txId` and `tx_id` have the word `id`, and `paid` has not.
    pub fn has_word(&self, words: &str) -> bool {
        let (mut spaced, mut after_lower) = (String::new(), false);
        for letter in self.text.chars() {
            spaced.extend((after_lower && letter.is_uppercase()).then_some(' '));
            spaced.extend(letter.to_lowercase());
            after_lower = letter.is_lowercase();
        }
        spaced.split(|sign: char| !sign.is_alphanumeric()).any(|own| words.split_whitespace().any(|word| word == own))
    }

    /// The unit after `name`, if the heading is such as `amount_msat` or `Amount in EUR`.
    pub fn unit_after(&self, name: &str) -> Option<&'static str> {
        let rest = self.key.strip_prefix(name)?;
        known_unit(rest).or_else(|| known_unit(rest.strip_prefix("in")?))
    }
}

/// The column that a user means by this name.
pub(super) fn by_heading(headings: &[Heading], name: &str) -> Option<usize> {
    let wanted = Heading::new(name);
    let alike = |heading: &Heading| !wanted.key.is_empty() && heading.key == wanted.key;
    let same_unit =
        |heading: &Heading| wanted.bracketed.is_empty() || heading.bracketed.eq_ignore_ascii_case(&wanted.bracketed);
    let exact = headings.iter().position(|heading| !name.is_empty() && heading.text == name);
    exact.or_else(|| headings.iter().position(|heading| alike(heading) && same_unit(heading)))
}

/// The column that these headings would give the amounts.
pub(super) fn amount_column(headings: &[Heading], options: &ReadOptions) -> Option<usize> {
    let chosen = options.amount.as_ref().and_then(|name| by_heading(headings, name));
    chosen.or_else(|| Some(amount_columns(headings, tools::recognise(headings)).first()?.0))
}

/// Whether these headings name a payer, a payee and an amount, as a header does.
pub(super) fn is_header(headings: &[Heading], options: &ReadOptions) -> bool {
    let tool = tools::recognise(headings);
    let given = |option: &Option<String>| option.as_ref().is_some_and(|name| by_heading(headings, name).is_some());
    !tool.is_plain()
        || ((given(&options.from) || tools::find(headings, tool.from).is_some())
            && (given(&options.to) || tools::find(headings, tool.to).is_some())
            && (given(&options.amount) || !amount_columns(headings, tool).is_empty()))
}

/// Whether a row that has a number in it is still a header.
pub(super) fn names_parties(headings: &[Heading]) -> bool {
    [tools::GENERIC.from, tools::GENERIC.to].iter().all(|names| tools::find(headings, names).is_some())
}
