//! Which columns of a table hold a channel's ends and its funds.

use std::collections::HashSet;

use crate::input::ReadError;
use crate::input::cell::{Amount, MSAT};
use crate::input::heading::amounts::{amount_columns, unit_of};
use crate::input::heading::tools::{GENERIC, Keys};
use crate::input::heading::{Heading, ends};
use crate::input::table::Table;

/// Besides a payer's and a payee's names.
const ENDS: [[Keys; 2]; 9] = [
    ["node1 node1pub node1pubkey", "node2 node2pub node2pubkey"],
    ["a", "b"],
    ["u", "v"],
    ["i", "j"],
    ["x", "y"],
    ["src", "trg tgt"],
    ["nodea partya peera usera enda", "nodeb partyb peerb userb endb"],
    ["party1 peer1 user1 end1 id1", "party2 peer2 user2 end2 id2"],
    ["left", "right"],
];
const BALANCES: [Keys; 2] = [
    "balancea balance1 balanceu balancefrom balancesource frombalance sourcebalance srcbalance abalance node1balance \
     localbalance outbound fundsa",
    "balanceb balance2 balancev balanceto balancetarget tobalance targetbalance dstbalance bbalance node2balance \
     remotebalance inbound fundsb",
];
/// What the first end holds, where a row is one direction.
const BALANCE: Keys = "balance liquidity";
const CAPACITY: Keys = "capacity cap funds";
/// These may be capacities, or something else.
const DOUBTFUL: Keys = "weight size amount value satoshis";
const IDS: Keys = "channelid chanid shortchannelid scid channelpoint chanpoint";
/// CLoTH's edges and channels, which count millisatoshis without saying so.
const IN_MSAT: Keys = "counteredgeid edge1id";
/// Fewer rows than this may well be payments among different pairs.
const FEWEST_TO_SUSPECT: usize = 20;

pub(in crate::input) struct Columns {
    pub ends: [usize; 2],
    /// What each end holds.
    pub balances: [Option<usize>; 2],
    pub capacity: Option<usize>,
    /// What a channel's two directions have in common.
    pub id: Option<usize>,
    /// For each column. It may be empty.
    pub units: Vec<String>,
}

fn find(headings: &[Heading], names: Keys) -> Option<usize> {
    names.split_whitespace().find_map(|name| headings.iter().position(|heading| heading.is_with_any_unit(name)))
}

fn has_funds(headings: &[Heading]) -> bool {
    [BALANCES[0], BALANCES[1], BALANCE, CAPACITY].iter().any(|names| find(headings, names).is_some())
}

fn named_ends(headings: &[Heading]) -> Option<[usize; 2]> {
    let best = |names: Keys| (0..headings.len()).filter_map(|at| Some((headings[at].rank_as(names)?, at))).min();
    let pairs = ENDS.iter().map(|names| names.map(|names| best(names).map(|(_, column)| column)));
    [ends(headings, &GENERIC)].into_iter().chain(pairs).find_map(|[first, second]| Some([first?, second?]))
}

impl Columns {
    /// Whether a row names a channel's ends, given the cells below it.
    pub fn is_header(headings: &[Heading], below: &HashSet<&str>, is_party: &dyn Fn(&str) -> bool) -> bool {
        let names_a_party = |heading: &Heading| below.contains(&heading.text[..]) || is_party(&heading.text);
        let is_data = headings.iter().any(|heading| Amount::is_number(&heading.text) || heading.text == "{}")
            || (headings.len() == 2 && headings.iter().any(names_a_party));
        !is_data && named_ends(headings).is_some()
    }

    pub fn find(table: &Table, notes: &mut Vec<String>) -> Result<Self, ReadError> {
        let headings = &table.headings;
        let implied = if find(headings, IN_MSAT).is_some() { MSAT } else { "" };
        let unit = |heading| {
            Some(unit_of(heading, &GENERIC)).filter(|unit| !unit.is_empty()).unwrap_or_else(|| implied.into())
        };
        let units = headings.iter().map(unit).collect();
        let Some(ends) = named_ends(headings) else { return Self::guessed(table, units, notes) };
        let balances = [find(headings, BALANCES[0]).or(find(headings, BALANCE)), find(headings, BALANCES[1])];
        let mut columns = Self { ends, balances, capacity: find(headings, CAPACITY), id: find(headings, IDS), units };
        if let ([None, Some(second)], None) = (balances, columns.capacity) {
            let fault =
                format!("{} gives one end's balance, and no column gives the other's", table.column_name(second));
            return Err(ReadError::Format(fault));
        }
        if columns.funds().next().is_none() {
            columns.capacity = find(headings, DOUBTFUL);
            let is_unread = |column: &usize| !ends.contains(column) && table.always(*column, Amount::is_number);
            let unread: Vec<usize> = (0..headings.len()).filter(is_unread).collect();
            notes.extend(match columns.capacity {
                Some(column) => Some(format!("Took {} as each channel's capacity.", table.column_name(column))),
                None => (!unread.is_empty()).then(|| {
                    format!(
                        "Read no funds from {}. Head them capacity, or balance_a and balance_b.",
                        table.column_names(&unread)
                    )
                }),
            });
        }
        Ok(columns)
    }

    /// Two parties, and then nothing, a capacity or two balances.
    fn guessed(table: &Table, units: Vec<String>, notes: &mut Vec<String>) -> Result<Self, ReadError> {
        // NetworkX writes an edge's attributes after it, and most have none.
        let is_filled = |&column: &usize| table.sampled(column).any(|cell| cell != "{}");
        let rest: Vec<usize> = (2..table.headings.len()).filter(is_filled).collect();
        let has_header = table.headings.iter().any(|heading| !heading.text.is_empty());
        if table.headings.len() < 2
            || has_funds(&table.headings[..2])
            || rest.len() > 2
            || !rest.iter().all(|&column| table.mostly(column, Amount::is_number))
        {
            let fault =
                "the network's columns are unclear; head them a and b, and then capacity, or balance_a and balance_b";
            return Err(ReadError::Format(fault.into()));
        }
        let (balances, capacity, reading) = match rest[..] {
            [capacity] => ([None; 2], Some(capacity), ", and the next as its capacity"),
            [first, second] => ([Some(first), Some(second)], None, ", and the next two as their balances"),
            _ => ([None; 2], None, ""),
        };
        let cause = if has_header { "The network's headings are not known" } else { "The network has no header" };
        notes.extend(
            (has_header || !rest.is_empty())
                .then(|| format!("{cause}: took the first two columns as a channel's ends{reading}.")),
        );
        Ok(Self { ends: [0, 1], balances, capacity, id: None, units })
    }

    /// Those that hold amounts.
    pub fn funds(&self) -> impl Iterator<Item = usize> {
        self.balances.into_iter().chain([self.capacity]).flatten()
    }
}

/// Of a table that was given as payments: `Some(true)` if it has no amounts and is shaped like channels, and
/// `Some(false)` if it can be read as payments but lists each pair just once.
pub(in crate::input) fn looks_like_channels(table: &Table) -> Option<bool> {
    let headings = &table.headings;
    let amount = amount_columns(headings, table.tool).first().map(|&(column, _)| column);
    if amount.is_none() && (headings.len() == 2 || (has_funds(headings) && named_ends(headings).is_some())) {
        return Some(true);
    }
    let is_weight = amount.map_or(headings.iter().all(|it| it.text.is_empty()), |column| headings[column].is("weight"));
    let rows = || table.sample.iter().filter(|row| row.len() == 3);
    let pairs: HashSet<_> = rows().map(|row| (row[..2].iter().min(), row[..2].iter().max())).collect();
    let parties: HashSet<_> = rows().flat_map(|row| &row[..2]).collect();
    (is_weight && pairs.len() == table.sample.len() && pairs.len() >= parties.len().max(FEWEST_TO_SUSPECT))
        .then_some(false)
}
