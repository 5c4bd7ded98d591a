//! Tells a scenario from a list of records, and finds that list. Values stay as text, so long numbers lose nothing.

use std::borrow::Cow;

use serde_json::value::RawValue;

use super::members::{Members, members};
use super::records::{Records, cell};
use super::{Document, HeaderTest, Place, Table, relays};
use crate::input::heading::{Heading, is_header};
use crate::input::notes::{listed, quoted};
use crate::input::{ReadError, limits};
use crate::model::{Scenario, ScenarioError, limits::PAYMENTS};

/// Fields that a scenario has and an export is unlikely to.
const SETTINGS: &str = "$schema costs topology centre clusters depth method effort parties labels flips generator";
/// Where exports keep their records, the likeliest first.
const LISTS: &str =
    "forwarding_events forwardingEvents forwards relayed transactions payments transfers activity result results data";
const CHANNEL_LISTS: &str = "sim_network topology channels edges links";
const MORE_PAGES: &str = "The last page of this list points to a next one, so there are more records to append.";
/// Why a list of this name may be empty.
const WHY_EMPTY: [(&str, &str); 2] = [
    ("\"forwarding", "; lncli fwdinghistory covers only the last day, unless it is given --start_time 1"),
    ("\"relayed\"", "; eclair-cli audit covers only the last day, unless it is given --from=0"),
];

/// A table's first cell may start with a bracket too, as in `[from],[to],[amount]`.
pub(super) fn is_json(start: &str) -> bool {
    let opens_value = |rest: &str| !rest.trim_start().starts_with(char::is_alphabetic);
    let is_commented = || start.lines().take(20).any(|line| line.starts_with(['{', '[']));
    start.starts_with('{')
        || start.strip_prefix('[').is_some_and(opens_value)
        || ((start.starts_with("//") || start.starts_with("/*")) && is_commented())
}

pub(super) fn open<'a>(text: &'a str, notes: &mut Vec<String>) -> Result<Document<'a>, ReadError> {
    check_depth(text)?;
    let mut values = Vec::new();
    for value in serde_json::Deserializer::from_str(text).into_iter::<&RawValue>() {
        if values.len() == limits::ROWS {
            return Err(ReadError::TOO_MANY_ROWS);
        }
        values.push(value.map_err(|error| invalid(text, &error))?.get());
    }
    if let [only] = values[..]
        && only.starts_with('{')
        && let Some(scenario) = as_scenario(text, &members(only)?)?
    {
        return Ok(Document::Scenario(Box::new(scenario)));
    }
    // Several values are JSON Lines, or the pages of an export one after another.
    let (mut records, mut pages) = (Vec::new(), Vec::new());
    if list_in(values[0], 0, notes)?.is_some() {
        for &value in &values {
            pages.push(records.len());
            let no_list = || Place::of(value, text).refuse(text, "this value holds no list of payments".into());
            let list = list_in(value, 0, &mut Vec::new())?.ok_or_else(no_list)?;
            records.extend(members(list)?.into_iter().map(|(_, record)| record));
            if records.len() > limits::ROWS {
                return Err(ReadError::TOO_MANY_ROWS);
            }
        }
        notes.extend(values.last().is_some_and(|last| has_next_page(last)).then(|| MORE_PAGES.into()));
    } else {
        records = values;
    }
    if records.is_empty() {
        let why = WHY_EMPTY.iter().find(|(name, _)| text.contains(name)).map_or("", |(_, why)| why);
        return Err(ReadError::Format(format!("this file holds an empty list, and no payments{why}")));
    }
    Records::table(text, records, pages, &|_| true).map(Box::new).map(Document::Table)
}

/// The channels of a plan, a scenario or a graph, or a bare list of them.
pub(super) fn open_channels<'a>(text: &'a str, is_header: HeaderTest) -> Result<Table<'a>, ReadError> {
    check_depth(text)?;
    let mut list = serde_json::from_str::<&RawValue>(text).map_err(|error| invalid(text, &error))?.get();
    while list.starts_with('{') {
        let fields = members(list)?;
        let fault = || ReadError::Format("this JSON holds no list named channels, edges or links".into());
        list = CHANNEL_LISTS.split(' ').find_map(|name| field(&fields, name)).ok_or_else(fault)?;
    }
    let records: Vec<&str> =
        if list.starts_with('[') { members(list)? } else { Vec::new() }.into_iter().map(|it| it.1).collect();
    if !records.first().is_some_and(|record| record.starts_with(['{', '['])) {
        return Err(ReadError::Format("this file holds no channels".into()));
    }
    // Programs write such lists, and give a list of pairs no header.
    Records::table(text, records, Vec::new(), &|headings| {
        headings.len() > 2 && is_header(headings, &Default::default())
    })
}

/// A field of a cell that holds an object.
pub(in crate::input) fn member<'a>(object: &'a str, name: &str) -> Option<Cow<'a, str>> {
    let object = serde_json::from_str::<&RawValue>(object.strip_prefix('{').map(|_| object)?).ok()?;
    field(&members(object.get()).ok()?, name).map(cell)
}

/// By an address or a token, as LNDg, ln-service and ldk-server say it.
fn has_next_page(value: &str) -> bool {
    let points_on =
        |(key, next): &(Cow<str>, &str)| key.starts_with("next") && next.len() > 2 && next.starts_with(['"', '{']);
    value.starts_with('{') && members(value).is_ok_and(|fields| fields.iter().any(points_on))
}

fn invalid(text: &str, error: &serde_json::Error) -> ReadError {
    let line = text.split('\n').nth(error.line().saturating_sub(1)).unwrap_or_default();
    let hint = match line.as_bytes().get(error.column().saturating_sub(1)..).unwrap_or_default() {
        _ if error.is_eof() => "; the file may be cut off",
        [b'/', ..] => "; JSON allows no comments",
        [b']' | b'}', ..] => "; look for a trailing comma before it",
        [b'N', b'a', b'N', ..] | [b'I', b'n', b'f', ..] => "; JSON has no NaN or Infinity",
        [b'\'', ..] => "; JSON needs double quotes",
        _ => "",
    };
    ReadError::Format(format!("this is not valid JSON: {error}{hint}"))
}

fn check_depth(text: &str) -> Result<(), ReadError> {
    let (mut depth, mut bytes) = (0_usize, text.bytes());
    while let Some(byte) = bytes.next() {
        match byte {
            b'[' | b'{' if depth == limits::JSON_DEPTH => {
                return Err(ReadError::TooLarge { what: "levels of JSON nesting", limit: limits::JSON_DEPTH });
            }
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            b'"' => {
                while bytes.find(|&byte| byte == b'"' || byte == b'\\') == Some(b'\\') {
                    bytes.next();
                }
            }
            _ => {}
        }
    }
    Ok(())
}

fn field<'a>(fields: &Members<'a>, name: &str) -> Option<&'a str> {
    fields.iter().find(|(key, _)| key == name).map(|&(_, value)| value)
}

/// A scenario with a misspelt field must be refused as one, or its settings would be lost without a word.
fn as_scenario(text: &str, fields: &Members) -> Result<Option<Scenario>, ReadError> {
    let has = |name: &str| field(fields, name).is_some();
    if (has("nodes") && (has("edges") || has("links") || has("adjacency"))) || (has("channels") && fields.len() == 1) {
        let fault = "this looks like a snapshot of a network, which holds no payments; open it in the Lightning study, \
                     or give it beside some payments (option `network`)";
        return Err(ReadError::Format(fault.into()));
    }
    let payments = field(fields, "transactions").filter(|list| list.starts_with('[')).map(members).transpose()?;
    let is_plain = |&(_, payment): &(_, &str)| {
        members(payment)
            .is_ok_and(|keys| keys.len() == 3 && ["from", "to", "amount"].iter().all(|key| field(&keys, key).is_some()))
    };
    let plain_payments = payments.as_ref().is_some_and(|payments| payments.first().is_none_or(is_plain));
    let has_version = field(fields, "version").is_some_and(|version| version.parse::<u32>().is_ok());
    let has_settings = (has_version || SETTINGS.split(' ').any(has)) && !has("from") && !has("forwards");
    if !(has_settings || plain_payments || fields.is_empty()) {
        return Ok(None);
    }
    if payments.is_some_and(|payments| payments.len() > PAYMENTS) {
        return Err(ScenarioError::TOO_MANY_PAYMENTS.into());
    }
    // With nothing but payments there is no setting to lose, and a table is the more forgiving reading.
    if plain_payments && fields.len() == 1 && field(fields, "transactions").is_some_and(|list| list.contains('{')) {
        return Ok(None);
    }
    Ok(Some(Scenario::from_json(text)?))
}

/// The array of records that a value is, or wraps.
fn list_in<'a>(value: &'a str, depth: usize, notes: &mut Vec<String>) -> Result<Option<&'a str>, ReadError> {
    let holds_records =
        |list: &str| list.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[']));
    let is_empty = |list: &str| list.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(']'));
    if !value.starts_with('{') {
        return Ok((holds_records(value) || is_empty(value)).then_some(value));
    }
    let fields = members(value)?;
    let headings: Vec<_> = fields.iter().take(limits::COLUMNS).map(|(key, _)| Heading::new(key)).collect();
    if depth > 2 || relays::has_parts(&headings) || is_header(&headings, &Default::default()) {
        return Ok(None);
    }
    for (name, inner) in LISTS.split(' ').filter_map(|name| Some((name, field(&fields, name)?))) {
        if let Some(list) = list_in(inner, depth + 1, notes)? {
            if fields.iter().any(|(key, other)| key != name && holds_records(other)) {
                notes.push(format!("Read the list {} and none of the others.", quoted(name)));
            }
            return Ok(Some(list));
        }
    }
    let lists: Vec<_> = fields.iter().filter(|(_, inner)| holds_records(inner)).collect();
    match lists[..] {
        [] => Ok(None),
        [&(_, list)] => Ok(Some(list)),
        _ => {
            let names = listed(lists.iter().map(|(key, _)| &**key));
            Err(ReadError::Format(format!(
                "this JSON holds several lists ({names}); name the one to read \"payments\""
            )))
        }
    }
}
