use super::limits;

/// Why a scenario cannot be solved. Payments are numbered from 1.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum ScenarioError {
    /// The text is not JSON, or not of a scenario's shape.
    #[error("this is not a valid scenario: {0}")]
    Malformed(String),
    /// A later release wrote the scenario.
    #[error("this scenario has format version {0}, and this release reads version 1; update doublestar")]
    Version(u32),
    /// A setting is outside its range.
    #[error("{name} must be {expected}")]
    Setting {
        /// The setting's name in a scenario file.
        name: &'static str,
        /// What it may be.
        expected: String,
    },
    /// A payment cannot be used.
    #[error("payment {number} {fault}")]
    Payment {
        /// Its position.
        number: usize,
        /// What is wrong with it.
        fault: String,
    },
    /// The given channels do not join every party to their root.
    #[error("the topology is not a tree over all parties: {0}")]
    NotATree(String),
    /// Something that needs a tree, with funds of its own choosing, was asked of another network.
    #[error("{what} works only on a tree whose funds are not given, and this scenario has {has}")]
    TreesOnly {
        /// What was asked for.
        what: &'static str,
        /// What stands in its way.
        has: &'static str,
    },
    /// A setting names a party that the scenario does not have.
    #[error("{setting} names \"{party}\", who is not a party; check the spelling or add it to \"parties\"")]
    UnknownParty {
        /// The setting's name in a scenario file.
        setting: &'static str,
        /// The name that was given.
        party: String,
    },
    /// The scenario is past a limit.
    #[error("this scenario has more than {limit} {what}, which is the limit")]
    TooLarge {
        /// What there are too many of.
        what: &'static str,
        /// How many there may be.
        limit: usize,
    },
}

impl ScenarioError {
    pub(crate) const TOO_MANY_PAYMENTS: Self = Self::TooLarge { what: "payments", limit: limits::PAYMENTS };
    pub(crate) const TOO_MANY_PARTIES: Self = Self::TooLarge { what: "parties", limit: limits::PARTIES };
    pub(crate) const TOO_MANY_CHANNELS: Self = Self::TooLarge { what: "channels", limit: limits::CHANNELS };
    pub(crate) const TOO_MANY_CROSSINGS: Self =
        Self::TooLarge { what: "crossings of a channel by a payment", limit: limits::CROSSINGS };

    /// Refuses a setting outside `least..=most`, and so also one that is not a number.
    pub(crate) fn unless_within(name: &'static str, value: f64, least: f64, most: f64) -> Result<(), Self> {
        if (least..=most).contains(&value) {
            return Ok(());
        }
        let [least, most, value] = [least, most, value].map(readable);
        Err(Self::Setting { name, expected: format!("from {least} to {most}, not {value}") })
    }
}

pub(crate) fn readable(number: f64) -> String {
    if number == 0.0 || (1e-6..1e15).contains(&number.abs()) { format!("{number}") } else { format!("{number:e}") }
}
