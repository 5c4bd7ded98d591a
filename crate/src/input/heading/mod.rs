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

/// Whether these headings name a payer, a payee and an amount, as a header does.
pub(super) fn is_header(headings: &[Heading], options: &ReadOptions) -> bool {
    let tool = tools::recognise(headings);
    let given = |option: &Option<String>| option.as_ref().is_some_and(|name| by_heading(headings, name).is_some());
    !tool.signature.is_empty()
        || ((given(&options.from) || tools::find(headings, tool.from).is_some())
            && (given(&options.to) || tools::find(headings, tool.to).is_some())
            && (given(&options.amount) || !amount_columns(headings, tool).is_empty()))
}

/// Whether a row that has a number in it is still a header.
pub(super) fn names_parties(headings: &[Heading]) -> bool {
    [tools::GENERIC.from, tools::GENERIC.to].iter().all(|names| tools::find(headings, names).is_some())
}
