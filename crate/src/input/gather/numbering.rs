use std::collections::HashMap;

use crate::input::cell::{is_absent, party_name};
use crate::input::notes::shortened;
use crate::input::{ReadError, limits};

/// lnd writes these where it cannot find a peer's alias.
const NOT_ALIASES: [&str; 3] = ["unable to lookup peer", "unable to find", "edge not found"];

/// Numbers names in the order they are met, and keeps a label for each.
#[derive(Default)]
pub(in crate::input) struct Numbering {
    numbers: HashMap<String, usize>,
    pub names: Vec<String>,
    pub labels: Vec<String>,
}

impl Numbering {
    pub fn has(&self, name: &str) -> bool {
        self.numbers.contains_key(name)
    }

    pub(super) fn number(&mut self, name: &str, label: &str, what: &'static str) -> Result<u32, ReadError> {
        let number = match self.numbers.get(name) {
            Some(&number) => number,
            None if self.names.len() == limits::NAMES => {
                return Err(ReadError::TooLarge { what, limit: limits::NAMES });
            }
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
