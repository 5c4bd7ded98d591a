//! Which column holds what: from the options, the headings, and the cells, against which every guess is checked.

mod assets;
mod chosen;
mod doubts;
mod fees;
mod guess;
mod identity;
mod status;
mod times;

use super::cell::MSAT;
use super::heading::amounts::{amount_columns, has_rivals, unit_of};
use super::heading::ends;
use super::heading::tools::{self, FailsWhen, Keys};
use super::preview::{Columns, Preview};
use super::table::{RowShape, Table};
use super::{ReadError, ReadOptions};
pub(super) use fees::FeeColumn;
pub(super) use identity::IdentityColumns;

/// What each column in use holds.
pub(super) struct Roles {
    pub shape: RowShape,
    /// Payer and payee.
    pub ends: [usize; 2],
    pub labels: [Option<usize>; 2],
    pub peer_keys: [Option<usize>; 2],
    /// Each with its unit, which may be empty. A row's amount is the first that is there and not zero.
    pub amounts: Vec<(usize, String)>,
    /// What came in, for a failed forward that has no outgoing amount.
    pub offered: Option<(usize, String)>,
    /// A row's fee is the first of these that it has.
    pub fees: Vec<FeeColumn>,
    /// Whether the rows are one node's forwards.
    pub is_hub: bool,
    /// Whether an amount's sign only repeats what the parties say.
    pub is_signed: bool,
    pub time: Option<usize>,
    /// Where a tool's rows of another shape have their dates.
    pub other_dates: Vec<usize>,
    /// The time of day, where it stands apart from the date.
    pub clock: Option<usize>,
    /// The block, the transaction's index in it and the log's, which order rows of equal time.
    pub position: [Option<usize>; 3],
    pub asset: Option<usize>,
    pub asset_label: Option<usize>,
    pub decimals: Option<usize>,
    pub status: Vec<(usize, FailsWhen)>,
    /// Each with the values which say that the outgoing channel may not exist.
    pub unknown_channel: Vec<(usize, Keys)>,
    /// The type of row, where that may reverse its direction.
    pub row_type: Option<usize>,
    pub identity: IdentityColumns,
}

impl Roles {
    pub fn find(table: &Table, options: &ReadOptions, preview: &mut Preview) -> Result<Self, ReadError> {
        let (headings, tool) = (&table.headings[..], table.tool);
        if let Some(advice) = tools::lookalike(headings).filter(|_| options.from.is_none()) {
            return Err(ReadError::Format(advice.into()));
        }
        if !tool.name.is_empty() {
            preview.format = tool.name;
        }
        preview.is_forwards = tool.forwards;
        let is_hub = tool.forwards || options.hub;
        if options.by_peer && !is_hub {
            let fault = "only a node's forwards have peers to pool; if that is what these are, say so (option `hub`)";
            return Err(ReadError::Option(fault.into()));
        }
        let [found, mut columns] = main_columns(table, options, preview)?;
        let [from, to, amount] = chosen::essentials(columns, table)?;
        let mut amounts = amount_columns(headings, tool);
        // A list of only failed forwards has no column of outgoing amounts.
        let is_offered = options.amount.is_none() && Some(amount) == table.find(tool.offered);
        if !is_offered && amounts.first().is_none_or(|&(first, _)| first != amount) {
            amounts = vec![(amount, unit_of(&headings[amount], tool))];
        }
        preview.notes.extend(doubts::rounded_ids(table, [from, to]));
        preview.notes.extend((!tool.note.is_empty()).then(|| tool.note.to_owned()));
        let fees = fees::settle(table, &amounts, &mut columns, options, preview);

        // What the other columns hold shows only in their cells.
        let aliases = tools::aliases(headings).filter(|_| table.delimiter().is_some());
        let in_use = [columns.from, columns.to, columns.amount, columns.fee, columns.time, columns.asset_column];
        let is_spare =
            |column: &usize| !in_use.contains(&Some(*column)) && aliases.as_ref().is_none_or(|it| column < it.start());
        let spare: Vec<usize> = (0..headings.len()).filter(is_spare).collect();
        if options.time.is_none() {
            columns.time = times::among(&spare, table, columns.time, &mut preview.notes);
        }
        if options.asset_column.is_none() && tool.is_plain() {
            columns.asset_column =
                assets::among(&spare, table, [from, to], &amounts[0], columns.asset_column, &mut preview.notes);
        }
        preview.columns = columns;
        let is_own_order = options.time.is_none() || columns.time == found.time;
        let status = status::columns(&spare, table, &mut preview.notes);
        let needed = in_use.into_iter().flatten().chain(amounts.iter().map(|amount| amount.0));
        let last_needed = needed.chain(status.iter().map(|status| status.0)).chain(table.find(tool.offered)).max();
        // What describes a party follows it, if payer and payee are swapped.
        let beside_ends = |keys: [Keys; 2]| {
            [from, to].map(|end| table.find(keys[[found.from, found.to].iter().position(|&own| own == Some(end))?]))
        };
        Ok(Self {
            shape: RowShape {
                needed: 1 + from.max(to).max(amount),
                typed: tool.is_plain(),
                free_text: aliases.filter(|it| last_needed < Some(*it.start())),
            },
            ends: [from, to],
            labels: beside_ends(tool.labels),
            peer_keys: beside_ends(tool.peer_keys),
            amounts,
            offered: table.find(tool.offered).map(|column| (column, MSAT.into())),
            fees,
            is_hub,
            is_signed: tool.signed || options.unsigned,
            time: columns.time,
            other_dates: if is_own_order { times::other_dates(table, columns.time) } else { Vec::new() },
            clock: columns.time.and_then(|time| times::clock_beside(time, &spare, table)),
            position: if is_own_order { times::position(table) } else { [None; 3] },
            asset: columns.asset_column,
            asset_label: table.find(tool.asset_label).filter(|&label| Some(label) != columns.asset_column),
            decimals: table.find(tool.decimals),
            status,
            unknown_channel: table.find_each(tool.unknown_channel),
            row_type: status::row_type(&spare, table).filter(|_| tool.is_plain() || tool.reversed.is_some()),
            identity: IdentityColumns::find(table, &in_use, columns.asset_column),
        })
    }
}

/// The columns that the headings or the cells suggest, and the same once the options have had their say.
fn main_columns(table: &Table, options: &ReadOptions, preview: &mut Preview) -> Result<[Columns; 2], ReadError> {
    let Table { headings, tool, .. } = table;
    let [from, to] = ends(headings, tool);
    let named = Columns {
        from,
        to,
        amount: amount_columns(headings, tool).first().map(|&(column, _)| column).or(table.find(tool.offered)),
        time: times::by_heading(table),
        fee: fees::by_heading(table, options),
        asset_column: table.find(tool.asset),
    };
    let has_header = headings.iter().any(|heading| !heading.text.is_empty());
    let guessed = if has_header { guess::parties(table, named) } else { Some(guess::columns(table)) };
    let found = guessed.unwrap_or(named);
    // Shown even if an option turns out not to fit.
    preview.columns = found;
    let columns = chosen::with_options(found, headings, options)?;
    preview.columns = columns;
    if tool.is_plain() {
        doubts::check(table, columns.amount == named.amount, options, preview)?;
    }
    let [from, to, amount] = chosen::essentials(columns, table)?.map(|column| table.column_name(column));
    let is_open = options.from.is_none() || options.to.is_none() || options.amount.is_none();
    if is_open && (guessed.is_some() || (tool.is_plain() && has_rivals(headings))) {
        let cause = match guessed {
            None => "Several columns could serve",
            Some(_) if has_header => "The headings do not say who pays",
            Some(_) => "The table has no header",
        };
        preview.notes.push(format!("{cause}: took {from} as the payer, {to} as the payee and {amount} as the amount."));
    }
    Ok([found, columns])
}
