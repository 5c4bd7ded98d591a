use std::collections::HashMap;

use super::ReadError;
use super::cell::{is_absent, party_name};
use super::notes::shortened;

/// lnd writes these where it cannot find a peer's alias.
const NOT_ALIASES: [&str; 3] = ["unable to lookup peer", "unable to find", "edge not found"];

/// Numbers names in the order they are met, and keeps a label for each.
#[derive(Default)]
pub(super) struct Numbering {
    numbers: HashMap<String, usize>,
    pub names: Vec<String>,
    pub labels: Vec<String>,
}

impl Numbering {
    pub fn get(&self, name: &str) -> Option<usize> {
        self.numbers.get(name).copied()
    }

    /// Refuses a name past the `limit` on `what` they are.
    pub fn number(&mut self, name: &str, label: &str, what: &'static str, limit: usize) -> Result<u32, ReadError> {
        let number = match self.get(name) {
            Some(number) => number,
            None if self.names.len() == limit => return Err(ReadError::TooLarge { what, limit }),
            None => {
                self.numbers.insert(name.to_owned(), self.names.len());
                self.names.push(name.to_owned());
                self.labels.push(String::new());
                self.names.len() - 1
            }
        };
        let is_label = || !is_absent(label) && label != name && !NOT_ALIASES.iter().any(|error| label.contains(error));
        if self.labels[number].is_empty() && is_label() {
            self.labels[number] = shortened(&party_name(label));
        }
        Ok(number as u32)
    }
}
