//! Which column holds what: from the options, the headings, or failing those the cells.

mod chosen;
mod fees;
mod guess;

use super::cell::{Moment, is_absent};
use super::heading::Heading;
use super::heading::amounts::{amount_columns, has_rivals, unit_of};
use super::heading::tools::{self, Keys, Tool};
use super::preview::{Columns, Preview};
use super::table::{RowShape, Table};
use super::{ReadError, ReadOptions};
use chosen::{essentials, with_options};
pub(super) use fees::FeeColumn;
use guess::{guess, guess_parties};

const TIME_OF_DAY: Keys = "time zeit uhrzeit heure hora";

/// What each column in use holds.
pub(super) struct Roles {
    pub tool: &'static Tool,
    pub shape: RowShape,
    /// Payer and payee.
    pub ends: [usize; 2],
    pub labels: [Option<usize>; 2],
    /// Each with its unit, which may be empty. A row's amount is the first that is there and not zero.
    pub amounts: Vec<(usize, String)>,
    pub offered: Option<usize>,
    /// A row's fee is the first of these that it has.
    pub fees: Vec<FeeColumn>,
    /// Whether the rows are one node's forwards.
    pub is_hub: bool,
    pub time: Option<usize>,
    /// The time of day, where it stands apart from the date.
    pub clock: Option<usize>,
    pub block: Option<usize>,
    pub asset: Option<usize>,
    pub asset_label: Option<usize>,
    pub decimals: Option<usize>,
    /// Each with the values that mark a failure.
    pub status: Vec<(usize, Keys)>,
}

impl Roles {
    pub fn find(table: &Table, options: &ReadOptions, preview: &mut Preview) -> Result<Self, ReadError> {
        let headings = &table.headings[..];
        let tool = tools::recognise(headings);
        let find = |names: Keys| tools::find(headings, names);
        let has_header = headings.iter().any(|heading| !heading.text.is_empty());
        let mut amounts = amount_columns(headings, tool);
        let (amount, time) = (amounts.first().map(|&(column, _)| column), time_column(table, tool));
        let (mut fees, headed_fee) = (fees::of_tool(headings, tool), fees::headed_as_fee(headings));
        let is_plain = tool.signature.is_empty();
        let fee = match fees.first() {
            Some(best) => best.less.is_none().then_some(best.column),
            None => headed_fee.filter(|_| options.hub && is_plain),
        };
        let (from, to, asset_column) = (find(tool.from), find(tool.to), find(tool.asset));
        let named = Columns { from, to, amount, time, fee, asset_column };
        let guessed = if has_header { guess_parties(table, named) } else { Some(guess(table)) };
        let found = guessed.unwrap_or(named);
        if !tool.name.is_empty() {
            preview.format = tool.name;
        }
        (preview.is_forwards, preview.has_implied_fees) = (tool.forwards, fee.is_none() && !fees.is_empty());
        // Shown even if an option turns out not to fit.
        preview.columns = found;
        let columns = with_options(found, headings, options)?;
        let clock = find(TIME_OF_DAY).filter(|&column| {
            columns.time.is_some_and(|time| time != column)
                && matches!(first_moment(table, column), Some(Moment::Clock(_)))
        });
        preview.columns = columns;
        let [from, to, amount] = essentials(columns, table)?;
        if columns.amount != found.amount || amounts.is_empty() {
            amounts = vec![(amount, unit_of(&headings[amount], tool))];
        }
        if options.fee.is_some() || fees.is_empty() {
            fees = Vec::from_iter(columns.fee.map(|column| fees::in_column(column, headings, tool)));
        } else if !fees::suit(&amounts) || columns.fee != found.fee {
            (fees, preview.columns.fee, preview.has_implied_fees) = (Vec::new(), None, false);
        }
        let is_open = options.from.is_none() || options.to.is_none() || options.amount.is_none();
        if is_open && (guessed.is_some() || (is_plain && has_rivals(headings))) {
            let [from, to, amount] = [from, to, amount].map(|column| table.column_name(column));
            let cause = match guessed {
                None => "Several columns could serve",
                Some(_) if has_header => "The headings do not say who pays",
                Some(_) => "The table has no header",
            };
            preview
                .notes
                .push(format!("{cause}: took {from} as the payer, {to} as the payee and {amount} as the amount."));
        }
        preview.notes.extend((!tool.note.is_empty()).then(|| tool.note.to_owned()));
        let is_hub = tool.forwards || options.hub;
        if fees.is_empty() && options.fee.is_none() && !tool.forwards {
            let unused = headed_fee.filter(|column| ![from, to, amount].contains(column));
            preview.notes.extend(fees::offer(table, [from, to], unused, is_plain && !is_hub));
        }
        Ok(Self {
            tool,
            shape: RowShape {
                needed: 1 + from.max(to).max(amount),
                typed: is_plain,
                free_text: trailing_aliases(headings, tool, columns),
            },
            ends: [from, to],
            labels: [from, to].map(|end| match Some(end) {
                end if end == found.from => find(tool.from_label),
                end if end == found.to => find(tool.to_label),
                _ => None,
            }),
            amounts,
            offered: find(tool.offered),
            fees,
            is_hub,
            time: columns.time,
            clock,
            block: find(tool.block).filter(|_| columns.time == found.time),
            asset: columns.asset_column,
            asset_label: find(tool.asset_label).filter(|&label| Some(label) != columns.asset_column),
            decimals: find(tool.decimals),
            status: tool.status.iter().filter_map(|&(names, failures)| Some((find(names)?, failures))).collect(),
        })
    }
}

/// The first alias of a table of forwards, if all that counts stands before it. Ride The Lightning quotes no cell, and
/// aliases hold commas.
fn trailing_aliases(headings: &[Heading], tool: &Tool, columns: Columns) -> Option<usize> {
    let first = headings.iter().position(|heading| heading.key.contains("alias")).filter(|_| tool.forwards)?;
    let Columns { from, to, amount, time, fee, asset_column } = columns;
    let amounts = amount_columns(headings, tool).into_iter().map(|(column, _)| column);
    let others = tool.status.iter().map(|&(names, _)| names).chain([tool.offered]);
    let others = others.filter_map(|names| tools::find(headings, names));
    let mut used = [from, to, amount, time, fee, asset_column].into_iter().flatten().chain(amounts).chain(others);
    used.all(|column| column < first).then_some(first)
}

fn first_moment(table: &Table, column: usize) -> Option<Moment> {
    table.sample.iter().find_map(|row| Moment::parse(row.get(column)?))
}

fn time_column(table: &Table, tool: &Tool) -> Option<usize> {
    let find = |names: Keys| tools::find(&table.headings, names);
    let is_filled =
        |&column: &usize| table.sample.iter().any(|row| row.get(column).is_some_and(|cell| !is_absent(cell)));
    let is_full_time = |&column: &usize| {
        matches!(first_moment(table, column), Some(Moment::Date(_) | Moment::Number([1e9..=f64::MAX, _])))
    };
    let best = find(tool.time);
    // Beside a date, a full time is the finer.
    let finer = find(TIME_OF_DAY).filter(is_full_time).filter(|_| best == find("date"));
    finer.or(best.filter(is_filled)).or(find(tool.block)).or(best)
}
