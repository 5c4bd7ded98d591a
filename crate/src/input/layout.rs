//! Which column holds what: from the options, the headings, or failing those the cells.

use super::cell::{Amount, Moment, known_unit};
use super::notes::{listed, quoted};
use super::preview::{Columns, Preview};
use super::table::{Heading, Table};
use super::tools::{self, GENERIC, Names, Tool};
use super::{ReadError, ReadOptions};

const TIME_OF_DAY: Names = "time zeit uhrzeit heure hora";

pub(super) struct Layout {
    pub tool: &'static Tool,
    /// Payer and payee.
    pub ends: [usize; 2],
    pub labels: [Option<usize>; 2],
    /// Each with its unit, which may be empty. A row's amount is the first that is there and not zero.
    pub amounts: Vec<(usize, String)>,
    pub offered: Option<usize>,
    pub time: Option<usize>,
    /// The time of day, where it stands apart from the date.
    pub clock: Option<usize>,
    pub block: Option<usize>,
    pub asset: Option<usize>,
    pub asset_label: Option<usize>,
    /// Each with the values that mark a failure.
    pub status: Vec<(usize, Names)>,
}

/// Whether these headings name a payer, a payee and an amount, as a header does.
pub(super) fn essential_columns(headings: &[Heading], options: &ReadOptions) -> bool {
    let tool = tools::recognise(headings);
    let given = |option: &Option<String>| option.as_ref().is_some_and(|name| by_heading(headings, name).is_some());
    !tool.signature.is_empty()
        || ((given(&options.from) || tools::find(headings, tool.from).is_some())
            && (given(&options.to) || tools::find(headings, tool.to).is_some())
            && (given(&options.amount) || !amount_columns(headings, tool).is_empty()))
}

impl Layout {
    pub fn find(table: &Table, options: &ReadOptions, preview: &mut Preview) -> Result<Self, ReadError> {
        let headings = &table.headings[..];
        let tool = tools::recognise(headings);
        let find = |names: Names| tools::find(headings, names);
        let has_header = headings.iter().any(|heading| !heading.text.is_empty());
        let mut amounts = amount_columns(headings, tool);
        let found = if has_header {
            let (amount, time) = (amounts.first().map(|&(column, _)| column), find(tool.time).or(find(tool.block)));
            Columns { from: find(tool.from), to: find(tool.to), amount, time, asset_column: find(tool.asset) }
        } else {
            guess(table)
        };
        if !tool.name.is_empty() {
            preview.format = tool.name;
        }
        // Shown even if an option turns out not to fit.
        preview.columns = found;
        let mut columns = with_options(found, headings, options)?;
        let clock = find(TIME_OF_DAY).filter(|&column| Some(column) != columns.time && columns.time.is_some());
        let is_clock = |column: usize| {
            table
                .sample
                .iter()
                .any(|row| matches!(row.get(column).and_then(|cell| Moment::parse(cell)), Some(Moment::Clock(_))))
        };
        let clock = match clock {
            Some(column) if is_clock(column) => clock,
            // Beside a bare date, a full time is the finer.
            Some(_) if options.time.is_none() && columns.time == find("date") => {
                columns.time = clock;
                None
            }
            _ => None,
        };
        preview.columns = columns;
        let [from, to, amount] = essentials(columns, table)?;
        if columns.amount != found.amount || amounts.is_empty() {
            amounts = vec![(amount, unit_of(&headings[amount], tool))];
        }
        let is_open = options.from.is_none() || options.to.is_none() || options.amount.is_none();
        if is_open && (!has_header || (tool.signature.is_empty() && has_rivals(headings))) {
            let [from, to, amount] = [from, to, amount].map(|column| table.column_name(column));
            let cause = if has_header { "Several columns could serve" } else { "The table has no header" };
            preview
                .notes
                .push(format!("{cause}: took {from} as the payer, {to} as the payee and {amount} as the amount."));
        }
        preview.notes.extend((!tool.note.is_empty()).then(|| tool.note.to_owned()));
        Ok(Self {
            tool,
            ends: [from, to],
            labels: [from, to].map(|end| match Some(end) {
                end if end == found.from => find(tool.from_label),
                end if end == found.to => find(tool.to_label),
                _ => None,
            }),
            amounts,
            offered: find(tool.offered),
            time: columns.time,
            clock,
            block: find(tool.block).filter(|_| columns.time == found.time),
            asset: columns.asset_column,
            asset_label: find(tool.asset_label).filter(|&label| Some(label) != columns.asset_column),
            status: tool.status.iter().filter_map(|&(names, failures)| Some((find(names)?, failures))).collect(),
        })
    }

    /// How many cells a row must have.
    pub fn needed(&self) -> usize {
        1 + self.ends[0].max(self.ends[1]).max(self.amounts[0].0)
    }
}

fn is_amount(heading: &Heading, name: &str) -> bool {
    heading.key == name || heading.unit_after(name).is_some()
}

fn amount_columns(headings: &[Heading], tool: &Tool) -> Vec<(usize, String)> {
    let best = |names: Names| {
        let position = |name| {
            let exact = headings.iter().position(|heading| heading.key == name);
            exact.or_else(|| headings.iter().position(|heading| is_amount(heading, name)))
        };
        // A unit alone, such as "sats", also heads amounts.
        names.split_whitespace().chain(tool.signature.is_empty().then_some("")).find_map(|name| match name {
            "" => headings.iter().position(|heading| known_unit(&heading.key).is_some()),
            name => position(name),
        })
    };
    let columns = tool.amounts.iter().filter_map(|&(names, _)| best(names));
    columns.map(|column| (column, unit_of(&headings[column], tool))).collect()
}

/// What the heading says, or else what the tool writes there.
fn unit_of(heading: &Heading, tool: &Tool) -> String {
    let names_it = |names: Names| names.split_whitespace().any(|name| name == heading.key);
    let of_tool = tool.amounts.iter().find(|(names, _)| names_it(names)).map(|&(_, unit)| unit);
    let suffix = || {
        GENERIC.amounts[0]
            .0
            .split_whitespace()
            .chain(["", "amtin", "amtout", "in", "out", "fee"])
            .find_map(|name| heading.unit_after(name))
    };
    match heading.bracketed.trim_start_matches("in ") {
        "" => of_tool.or_else(suffix).or_else(|| known_unit(heading.text.rsplit(' ').next()?)).unwrap_or_default(),
        unit => known_unit(unit).unwrap_or(unit),
    }
    .to_owned()
}

fn has_rivals(headings: &[Heading]) -> bool {
    [GENERIC.from, GENERIC.to, GENERIC.amounts[0].0].iter().any(|names| {
        headings.iter().filter(|heading| names.split_whitespace().any(|name| is_amount(heading, name))).count() > 1
    })
}

/// Without a header, the cells must leave little doubt: besides a time, the payer, the payee and then the amount.
fn guess(table: &Table) -> Columns {
    let mostly = |column: usize, holds: &dyn Fn(&str) -> bool| {
        let count = table.sample.iter().filter(|row| row.get(column).is_some_and(|cell| holds(cell))).count();
        count > 0 && 2 * count >= table.sample.len()
    };
    let mut columns: Vec<usize> =
        (0..table.headings.len()).filter(|&column| mostly(column, &|cell| !cell.is_empty())).collect();
    let is_date = |cell: &str| matches!(Moment::parse(cell), Some(Moment::Date(_) | Moment::Clock(_)));
    let is_epoch = |cell: &str| cell.parse().is_ok_and(|seconds: f64| (1e9..2.2e9).contains(&seconds));
    let last_that = |holds: &dyn Fn(&str) -> bool| columns.iter().copied().rfind(|&column| mostly(column, holds));
    let time = last_that(&is_date).or_else(|| last_that(&is_epoch).filter(|_| columns.len() > 3));
    columns.retain(|&column| Some(column) != time);
    let numeric: Vec<bool> = columns.iter().map(|&column| mostly(column, &Amount::is_number)).collect();
    let [from, to, amount] = match numeric[..] {
        [_, _, true] => [0, 1, 2],
        [false, true, false] => [0, 2, 1],
        [true, false, false] => [1, 2, 0],
        [false, false, true, ref rest @ ..] if !rest.contains(&true) => [0, 1, 2],
        _ => return Columns { time, ..Columns::default() },
    }
    .map(|position| Some(columns[position]));
    let is_unit = |cell: &str| known_unit(cell).is_some();
    Columns {
        from,
        to,
        amount,
        time,
        asset_column: columns.iter().skip(3).copied().find(|&column| mostly(column, &is_unit)),
    }
}

fn by_heading(headings: &[Heading], name: &str) -> Option<usize> {
    let wanted = Heading::new(name);
    let alike = |heading: &Heading| !wanted.key.is_empty() && heading.key == wanted.key;
    let same_unit =
        |heading: &Heading| wanted.bracketed.is_empty() || heading.bracketed.eq_ignore_ascii_case(&wanted.bracketed);
    let exact = headings.iter().position(|heading| !name.is_empty() && heading.text == name);
    exact.or_else(|| headings.iter().position(|heading| alike(heading) && same_unit(heading)))
}

fn with_options(found: Columns, headings: &[Heading], options: &ReadOptions) -> Result<Columns, ReadError> {
    let choose = |option: &Option<String>, found: Option<usize>| {
        let Some(name) = option else { return Ok(found) };
        let numbered = name.parse::<usize>().ok().filter(|number| (1..=headings.len()).contains(number));
        match numbered.map(|number| number - 1).or_else(|| by_heading(headings, name)) {
            None if name != "none" => {
                Err(ReadError::Option(format!("there is no column {}; {}", quoted(name), on_offer(headings))))
            }
            column => Ok(column),
        }
    };
    let (from, to) = (choose(&options.from, found.from)?, choose(&options.to, found.to)?);
    let amount = choose(&options.amount, found.amount)?;
    let if_free = |column: Option<usize>| column.filter(|_| ![from, to, amount].contains(&column));
    let (time, asset_column) =
        (choose(&options.time, if_free(found.time))?, choose(&options.asset_column, if_free(found.asset_column))?);
    Ok(Columns { from, to, amount, time, asset_column })
}

fn on_offer(headings: &[Heading]) -> String {
    if headings.iter().all(|heading| heading.text.is_empty()) {
        return format!("the table has no header, and {} columns", headings.len());
    }
    format!("the columns are {}", listed(headings.iter().map(|heading| heading.text.as_str())))
}

fn essentials(columns: Columns, table: &Table) -> Result<[usize; 3], ReadError> {
    if let (Some(from), Some(to), Some(amount)) = (columns.from, columns.to, columns.amount) {
        if from == to || from == amount || to == amount {
            return Err(ReadError::Option("the payer, the payee and the amount need three different columns".into()));
        }
        return Ok([from, to, amount]);
    }
    let roles =
        [(columns.from, "payer", "`from`"), (columns.to, "payee", "`to`"), (columns.amount, "amount", "`amount`")];
    let (roles, options): (Vec<_>, Vec<_>) =
        roles.iter().filter(|role| role.0.is_none()).map(|role| (role.1, role.2)).unzip();
    let (roles, options, offer) = (roles.join(" or the "), options.join(", "), on_offer(&table.headings));
    Err(ReadError::Option(format!(
        "no column was recognised as the {roles}; {offer}. Say which to use (option {options})"
    )))
}
