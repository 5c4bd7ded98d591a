//! What columns are called, by tools and by people.

pub(super) mod amounts;
pub(super) mod tools;

use super::ReadOptions;
use super::cell::{known_unit, narrow, party_name};
use amounts::amount_columns;
use tools::{Keys, Tool};

/// Words that only say how a party is given, as in `From Email Address`. The better they tell one, the earlier.
const QUALIFIERS: Keys = "address addr id account node user party wallet pubkey email name";

/// A column's name, and what it comes to whatever its case, spacing and punctuation.
#[derive(Clone, Debug, Default)]
pub(super) struct Heading {
    pub text: String,
    /// The letters and digits outside brackets, in lower case.
    pub key: String,
    /// In lower case. `txId` and `tx_id` have the word `id`, and `paid` has not.
    pub words: Vec<String>,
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
        let (mut spaced, mut after_lower) = (String::new(), false);
        for letter in plain.chars() {
            spaced.extend((after_lower && letter.is_uppercase()).then_some(' '));
            spaced.extend(letter.to_lowercase());
            after_lower = letter.is_lowercase();
        }
        let words = spaced.split(|sign: char| sign.is_whitespace() || (sign.is_ascii_punctuation() && sign != '$'));
        Self { text: text.to_owned(), key, words: words.map(Into::into).collect(), bracketed: bracketed.trim().into() }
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

    pub fn has_word(&self, words: &str) -> bool {
        words.split_whitespace().any(|word| self.words.iter().any(|own| own == word))
    }

    /// If it is one of these roles, with any qualifiers before or after: how well it fits. The least is the best.
    pub fn rank_as(&self, roles: Keys) -> Option<(bool, usize, usize)> {
        roles.split_whitespace().enumerate().find_map(|(place, role)| {
            let (mut rest, mut worst) = (self.key.strip_prefix(role).or(self.key.strip_suffix(role))?, 0);
            while !rest.is_empty() {
                let (after, rank) =
                    QUALIFIERS.split(' ').zip(1..).find_map(|(it, rank)| Some((rest.strip_prefix(it)?, rank)))?;
                (rest, worst) = (after, worst.max(rank));
            }
            // Two people may have one name, so any other column is better.
            Some((self.key.ends_with("name"), place, worst))
        })
    }

    pub fn is_with_any_unit(&self, name: &str) -> bool {
        self.key == name || self.unit_after(name).is_some()
    }

    /// The unit after `name`, if the heading is such as `amount_msat` or `Amount in EUR`.
    pub fn unit_after(&self, name: &str) -> Option<&'static str> {
        let rest = self.key.strip_prefix(name)?;
        known_unit(rest).or_else(|| known_unit(rest.strip_prefix("in")?))
    }
}

/// The columns of the payer and the payee, as far as the headings say.
pub(super) fn ends(headings: &[Heading], tool: &Tool) -> [Option<usize>; 2] {
    let ranked = |roles| headings.iter().zip(0..).filter_map(move |(it, column)| Some((it.rank_as(roles)?, column)));
    tool.ends.map(|roles| ranked(roles).min().map(|(_, column)| column))
}

/// The column that a user means by its number, counted from 1.
pub(super) fn by_number(headings: &[Heading], name: &str) -> Option<usize> {
    name.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < headings.len())
}

/// The column that a user means by this name. A small number counts columns, and so names none.
pub(super) fn by_heading(headings: &[Heading], name: &str) -> Option<usize> {
    if by_number(headings, name).is_some() {
        return None;
    }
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
    let [from, to] = ends(headings, tool).map(|column| column.is_some());
    !tool.is_plain()
        || ((from || given(&options.from))
            && (to || given(&options.to))
            && (given(&options.amount) || !amount_columns(headings, tool).is_empty()))
}
