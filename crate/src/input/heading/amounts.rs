//! The columns of amounts, whose headings often carry a unit.

use super::Heading;
use super::tools::{GENERIC, Keys, Tool};
use crate::input::cell::{MSAT, known_unit};

/// A longer heading holds an amount if it has one of the first words, and none of the second.
const AMOUNT_WORDS: (Keys, Keys) = ("amount amt", "fee fees balance foreign currency type unit");

pub(in crate::input) fn amount_columns(headings: &[Heading], tool: &Tool) -> Vec<(usize, String)> {
    let first = |fits: &dyn Fn(&Heading) -> bool| headings.iter().position(fits);
    let best = |names: Keys| {
        let named = |name| first(&|it| it.is(name)).or_else(|| first(&|it| it.is_with_any_unit(name)));
        // A unit alone, such as "sats", also heads amounts.
        let by_words = || first(&|it| known_unit(&it.key).is_some()).or_else(|| first(&is_worded_as_amount));
        names.split_whitespace().find_map(named).or_else(|| by_words().filter(|_| tool.is_plain()))
    };
    let columns = tool.amounts.iter().filter_map(|names| best(names));
    columns.map(|column| (column, unit_of(&headings[column], tool))).collect()
}

fn is_worded_as_amount(heading: &Heading) -> bool {
    heading.has_word(AMOUNT_WORDS.0) && !heading.has_word(AMOUNT_WORDS.1)
}

/// What the heading says, or else what the tool writes there.
pub(in crate::input) fn unit_of(heading: &Heading, tool: &Tool) -> String {
    let own = tool.amounts.iter().copied().chain(tool.fees.iter().map(|fee| fee.0));
    let of_tool = own.flat_map(str::split_whitespace).any(|name| name == heading.key).then_some(tool.unit);
    let word = heading.words.iter().rev().find_map(|word| known_unit(word));
    // Without spaces or capitals, only a unit that ends no other word shows by itself.
    let joined = || {
        let after_name = GENERIC.amounts[0].split_whitespace().chain(["fee"]).find_map(|name| heading.unit_after(name));
        after_name.or(["msat", "msatoshi", "mtokens"].iter().any(|unit| heading.key.ends_with(unit)).then_some(MSAT))
    };
    match heading.bracketed.trim_start_matches("in ") {
        "" => word.or_else(joined).or(of_tool).unwrap_or_default(),
        unit => known_unit(unit).unwrap_or(unit),
    }
    .to_owned()
}

/// Whether the payer, the payee or the amount has more than one likely column.
pub(in crate::input) fn has_rivals(headings: &[Heading]) -> bool {
    let several = |fits: &dyn Fn(&Heading) -> bool| headings.iter().filter(|heading| fits(heading)).count() > 1;
    let is_amount = |it: &Heading| GENERIC.amounts[0].split_whitespace().any(|name| it.is_with_any_unit(name));
    GENERIC.ends.iter().any(|roles| several(&|it| it.rank_as(roles).is_some()))
        || several(&is_amount)
        || (several(&is_worded_as_amount) && !headings.iter().any(is_amount))
}
