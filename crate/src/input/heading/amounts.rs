//! The columns of amounts, whose headings often carry a unit.

use super::Heading;
use super::tools::{GENERIC, Keys, Tool};
use crate::input::cell::known_unit;

pub(in crate::input) fn is_amount(heading: &Heading, name: &str) -> bool {
    heading.key == name || heading.unit_after(name).is_some()
}

pub(in crate::input) fn amount_columns(headings: &[Heading], tool: &Tool) -> Vec<(usize, String)> {
    let best = |names: Keys| {
        let position = |name| {
            let exact = headings.iter().position(|heading| heading.is(name));
            exact.or_else(|| headings.iter().position(|heading| is_amount(heading, name)))
        };
        // A unit alone, such as "sats", also heads amounts.
        let by_unit = || headings.iter().position(|heading| tool.is_plain() && known_unit(&heading.key).is_some());
        names.split_whitespace().find_map(position).or_else(by_unit)
    };
    let columns = tool.amounts.iter().filter_map(|&(names, _)| best(names));
    columns.map(|column| (column, unit_of(&headings[column], tool))).collect()
}

/// What the heading says, or else what the tool writes there.
pub(in crate::input) fn unit_of(heading: &Heading, tool: &Tool) -> String {
    let names_it = |names: Keys| names.split_whitespace().any(|name| name == heading.key);
    let of_tool = tool.amounts.iter().find(|(names, _)| names_it(names)).map(|&(_, unit)| unit);
    let names = GENERIC.amounts[0].0.split_whitespace().chain(["", "amtin", "amtout", "in", "out", "fee", "fees"]);
    let suffix = || names.into_iter().find_map(|name| heading.unit_after(name));
    match heading.bracketed.trim_start_matches("in ") {
        "" => of_tool.or_else(suffix).or_else(|| known_unit(heading.text.rsplit(' ').next()?)).unwrap_or_default(),
        unit => known_unit(unit).unwrap_or(unit),
    }
    .to_owned()
}

/// Whether the payer, the payee or the amount has more than one likely column.
pub(in crate::input) fn has_rivals(headings: &[Heading]) -> bool {
    [GENERIC.from, GENERIC.to, GENERIC.amounts[0].0].iter().any(|names| {
        headings.iter().filter(|heading| names.split_whitespace().any(|name| is_amount(heading, name))).count() > 1
    })
}
