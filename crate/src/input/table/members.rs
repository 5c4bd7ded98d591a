//! Splitting a JSON value into its members, each still as text.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::input::notes::quoted;
use crate::input::{ReadError, limits};

/// An object's fields, or an array's items with empty names.
pub(super) type Members<'a> = Vec<(Cow<'a, str>, &'a str)>;

/// Splits an object or array that is known to be valid JSON.
pub(super) fn members(value: &str) -> Result<Members<'_>, ReadError> {
    let mut found = Vec::new();
    members_into(value, &mut found).map(|()| found)
}

pub(super) fn members_into<'a>(value: &'a str, found: &mut Members<'a>) -> Result<(), ReadError> {
    found.clear();
    serde_json::Deserializer::from_str(value).deserialize_any(Collect(found)).map_err(|_| match found.len() {
        limits::ROWS.. => ReadError::TOO_MANY_ROWS,
        _ => ReadError::Format(format!("expected a JSON object or array, and found {}", quoted(value))),
    })
}

/// The text of a JSON string.
pub(super) fn unquoted(string: &str) -> Cow<'_, str> {
    let inner = &string[1..string.len() - 1];
    if inner.contains('\\') {
        serde_json::from_str::<String>(string).map_or(inner.into(), Cow::Owned)
    } else {
        inner.into()
    }
}

struct Collect<'f, 'a>(&'f mut Members<'a>);

impl<'a> Collect<'_, 'a> {
    fn push<E: Error>(&mut self, key: Cow<'a, str>, value: &'a RawValue) -> Result<(), E> {
        if self.0.len() == limits::ROWS {
            return Err(E::custom("too many"));
        }
        self.0.push((key, value.get()));
        Ok(())
    }
}

impl<'a> Visitor<'a> for Collect<'_, 'a> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object or an array")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut items: A) -> Result<(), A::Error> {
        while let Some(item) = items.next_element()? {
            self.push("".into(), item)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut fields: A) -> Result<(), A::Error> {
        while let Some((key, value)) = fields.next_entry::<&RawValue, _>()? {
            self.push(unquoted(key.get()), value)?;
        }
        Ok(())
    }
}
