//! Reading what students hand in.

use std::ops::Range;

use serde::Deserialize;

use crate::link::{LinkError, Linked, open_link};
use crate::model::Scenario;
use crate::online::Play;
use crate::prepared::Prepared;

const LONGEST_NAME: usize = 100;
/// Without a `#` before it, less than this after `v1.` is a version number in a name or a remark.
const SHORTEST_BARE_LINK: usize = 8;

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

fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || ",;\"<>()\u{feff}".contains(letter)
}

pub(super) fn is_link_letter(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || "-_".contains(letter)
}

/// Each `v1.` or the like that stands after a `#` or starts a word, with the letters of its link.
pub(super) fn link_places(text: &str) -> impl Iterator<Item = Range<usize>> {
    text.match_indices('v').filter_map(|(start, _)| {
        let before = text[..start].chars().next_back();
        if !before.is_none_or(|letter| letter == '#' || is_separator(letter)) {
            return None;
        }
        let numbered = &text[start + 1..];
        let after_number = numbered.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let body = after_number.strip_prefix('.').filter(|_| after_number.len() < numbered.len())?;
        let rest = body.trim_start_matches(is_link_letter);
        (before == Some('#') || body.len() - rest.len() >= SHORTEST_BARE_LINK).then(|| start..text.len() - rest.len())
    })
}

/// White space may end a link, as before a remark, or only wrap it.
pub(super) fn link_at(text: &str) -> Result<Linked, LinkError> {
    open_link(text.split_whitespace().next().unwrap_or(text)).or_else(|_| open_link(text))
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
