//! Reading what students hand in.

use serde::Deserialize;

use crate::link::{LinkError, Linked, open_link};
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
        let start = link_start(text).ok_or("this is neither a doublestar link nor a scenario")?;
        let Linked { prepared, view } = link_at(&text[start..]).map_err(|error| error.to_string())?;
        let view = if view.is_empty() { Ok(View::default()) } else { serde_json::from_str(&view) };
        let View { student, game } = view.map_err(|error| format!("this link's answer cannot be read: {error}"))?;
        Ok(Self { prepared, student: student.and_then(|name| as_name(&name)), game })
    }
}

fn trimmed(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim()
}

fn is_scenario(text: &str) -> bool {
    trimmed(text).starts_with('{')
}

fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || ",;\"<(\u{feff}".contains(letter)
}

/// Where the first `v1.` or the like stands after a `#`, or else at the start of a word.
fn link_start(text: &str) -> Option<usize> {
    let is_version = |rest: &str| rest.split_once('.').is_some_and(|(number, _)| number.parse::<u8>().is_ok());
    let starts = || text.match_indices('v').map(|(at, _)| at).filter(|&at| is_version(&text[at + 1..]));
    let starts_word = |&at: &usize| text[..at].chars().next_back().is_none_or(is_separator);
    starts().find(|&at| text[..at].ends_with('#')).or_else(|| starts().find(starts_word))
}

/// White space may end a link, as before a remark, or only wrap it.
fn link_at(text: &str) -> Result<Linked, LinkError> {
    open_link(text.split_whitespace().next().unwrap_or(text)).or_else(|_| open_link(text))
}

fn as_name(text: &str) -> Option<String> {
    let words: Vec<&str> = text.split_whitespace().collect();
    (!words.is_empty()).then(|| words.join(" ").chars().take(LONGEST_NAME).collect())
}

/// The `Ana` of `Ana, https://…`.
pub(super) fn name_before(text: &str) -> Option<String> {
    let before = &text[..link_start(text).filter(|_| !is_scenario(text))?];
    let without_address = &before[..before.rfind(is_separator)?];
    as_name(without_address.trim_matches(|letter| is_separator(letter) || ":-".contains(letter)))
}

/// Splits a class's links, one to a line, and joins those that mail has wrapped. Text without a link is one answer.
pub(crate) fn answers_in(text: &str) -> Vec<String> {
    if is_scenario(text) || link_start(text).is_none() {
        return vec![text.to_owned()];
    }
    let is_cut = |answer: &str| link_start(answer).is_some_and(|at| link_at(&answer[at..]) == Err(LinkError::Damaged));
    let mut answers: Vec<String> = Vec::new();
    for line in text.lines().map(trimmed).filter(|line| !line.is_empty()) {
        let could_go_on = line.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_>".contains(letter));
        match answers.last_mut() {
            Some(last) if could_go_on && is_cut(last) => last.push_str(line),
            _ => answers.push(line.to_owned()),
        }
    }
    answers
}
