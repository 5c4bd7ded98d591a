//! Reading what students hand in.

use serde::Deserialize;

use crate::link::Linked;
use crate::link::finding::{is_separator, link_at, link_places};
use crate::model::Scenario;
use crate::online::Play;
use crate::prepared::Prepared;

const LONGEST_NAME: usize = 100;

pub(crate) struct Answer {
    pub prepared: Prepared,
    pub student: Option<String>,
    /// Only a link can hold one.
    pub game: Option<Play>,
}

/// The fields of a link's view that belong to an answer.
#[derive(Default, Deserialize)]
struct View {
    student: Option<String>,
    game: Option<Play>,
}

impl Answer {
    /// Takes the text of a scenario file, or text that holds a link.
    pub fn read(text: &str) -> Result<Self, String> {
        if is_scenario(text) {
            let prepared = Scenario::from_json(trimmed(text)).and_then(Prepared::new);
            return Ok(Self { prepared: prepared.map_err(|error| error.to_string())?, student: None, game: None });
        }
        let mut places = link_places(text);
        let start = places.next().ok_or_else(|| without_a_link(text))?.start;
        if places.next().is_some() {
            return Err("this holds several links, and an answer is one".into());
        }
        let Linked { prepared, view } = link_at(&text[start..]).map_err(|error| error.to_string())?;
        let view = if view.is_empty() { Ok(View::default()) } else { serde_json::from_str(&view) };
        let View { student, game } = view.map_err(|error| format!("this link's answer cannot be read: {error}"))?;
        Ok(Self { prepared, student: student.and_then(|name| as_name(&name)), game })
    }
}

/// The text is quoted, since it may be all that tells whose line it is.
fn without_a_link(text: &str) -> String {
    let quote = as_name(text).map(|start| format!(": \"{start}\"")).unwrap_or_default();
    format!("this is neither a doublestar link nor a scenario{quote}")
}

pub(super) fn trimmed(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim()
}

pub(super) fn is_scenario(text: &str) -> bool {
    trimmed(text).starts_with('{')
}

fn as_name(text: &str) -> Option<String> {
    let words: Vec<&str> = text.split_whitespace().collect();
    (!words.is_empty()).then(|| words.join(" ").chars().take(LONGEST_NAME).collect())
}

/// The `Ana` of `Ana, https://…`, or else of `https://…, Ana`.
pub(super) fn name_beside(text: &str) -> Option<String> {
    let bare = |name: &str| as_name(name.trim_matches(|letter| is_separator(letter) || ":-".contains(letter)));
    let link = link_places(text).next().filter(|_| !is_scenario(text))?;
    let (before, after) = (&text[..link.start], &text[link.end..]);
    let cell_after = after.trim_start_matches(['"', ' ']).strip_prefix([',', ';', '\t']);
    before.rfind(is_separator).and_then(|address| bare(&before[..address])).or_else(|| bare(cell_after?))
}
