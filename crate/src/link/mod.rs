//! A scenario to a URL and back. docs/links.md specifies the format.
//!
//! Links that a release wrote must open in every later one, so the reading of a version never changes.

mod decimal;
mod envelope;
pub(crate) mod finding;
mod payload;
#[cfg(test)]
mod tests;
mod words;

use crate::model::{Scenario, ScenarioError, Topology};
use crate::prepared::Prepared;

/// The most that a link may inflate to.
const MOST_MEGABYTES: usize = 64;
const MOST_BYTES: usize = MOST_MEGABYTES << 20;

/// Why a link cannot be opened or made.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum LinkError {
    /// The text has no fragment of a link's shape.
    #[error("this is not a doublestar link: the part after # should start with \"v1.\", \"v2.\" or \"v3.\"")]
    NotALink,
    /// The checksum does not match.
    #[error("this link was cut off or damaged on its way; copy all of it again, or ask for the scenario file")]
    Damaged,
    /// The checksum matches, but doublestar did not write what it covers.
    #[error("this link is damaged: {0}")]
    Malformed(&'static str),
    /// A later release wrote the link.
    #[error("this link is from a newer doublestar: it has format version {0}, and this release reads versions 1 to 3")]
    Version(u32),
    /// The link holds more than any link may.
    #[error("a link holds at most {MOST_MEGABYTES} MB unpacked, and this scenario is larger; use a scenario file")]
    TooLarge,
    /// The scenario itself is refused, as it would be in a file.
    #[error(transparent)]
    Scenario(#[from] ScenarioError),
}

/// A link has the earliest format that can hold its scenario, so that it opens in as many releases as it can.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Format {
    V1 = 1,
    /// Adds fees, times and the settings that the first release would refuse.
    V2 = 2,
    /// Has the bytes of version 2, for networks that the releases before it would refuse.
    V3 = 3,
}

impl Format {
    fn needed_for(prepared @ Prepared { settings, traffic }: &Prepared) -> Self {
        let is_routed = settings.exercise.as_ref().is_some_and(|exercise| exercise.routing.is_some());
        if is_routed || prepared.beyond_trees().is_some() || matches!(settings.topology, Topology::Channels { .. }) {
            return Self::V3;
        }
        let later = [
            traffic.has_fees,
            traffic.times.is_some(),
            settings.story.is_some(),
            settings.exercise.is_some(),
            settings.connected.is_some(),
            settings.decimals.is_some(),
            settings.costs.interest.is_some(),
            settings.costs.interest_over.is_some(),
            settings.costs.invented,
            settings.costs.refill_rate.is_some(),
            settings.costs.refill_base.is_some(),
        ];
        if later.contains(&true) { Self::V2 } else { Self::V1 }
    }
}

/// What a link holds.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Linked {
    pub prepared: Prepared,
    /// The step and what is shown: a JSON object that only the page reads, or nothing.
    pub view: String,
}

/// Writes a scenario as the part of a share link that follows `#`.
///
/// ```
/// let scenario = doublestar::Scenario::from_json(r#"{"generator": {"seed": 7}}"#)?;
/// let link = format!("http://127.0.0.1:8080/#{}", doublestar::to_link(&scenario)?);
/// assert_eq!(doublestar::from_link(&link)?, scenario);
/// # Ok::<(), doublestar::LinkError>(())
/// ```
pub fn to_link(scenario: &Scenario) -> Result<String, LinkError> {
    write_link(&Prepared::new(scenario.clone())?, "")
}

/// Reads the scenario in a share link, given whole or as the part that follows `#`.
pub fn from_link(link: &str) -> Result<Scenario, LinkError> {
    Ok(open_link(link)?.prepared.to_scenario())
}

pub(crate) fn write_link(prepared: &Prepared, view: &str) -> Result<String, LinkError> {
    let format = Format::needed_for(prepared);
    Ok(envelope::seal(format, &payload::write(format, prepared, view)?))
}

pub(crate) fn open_link(link: &str) -> Result<Linked, LinkError> {
    let (format, bytes) = envelope::open(link)?;
    payload::read(format, &bytes)
}
