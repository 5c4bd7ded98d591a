//! Splitting a class's list into answers. No line is lost: one without a link is an answer too, and gets an error.

use serde::Serialize;

use super::answer::{is_scenario, trimmed};
use crate::input::{ReadError, ReadOptions, text_of};
use crate::link::LinkError;
use crate::link::finding::{is_link_letter, link_at, link_places};

const DELIMITERS: [char; 3] = [',', ';', '\t'];
const HEADINGS: [&str; 6] = ["name", "student", "link", "url", "answer", "email"];

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct ClassList {
    /// Each is the text of a scenario file, or text with at most one link in it.
    pub answers: Vec<String>,
    pub notes: Vec<String>,
}

impl ClassList {
    /// Unpacks and decodes it as any other file. Text without a link is one answer.
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Self, ReadError> {
        let (text, mut notes) = text_of(bytes, options)?;
        if is_scenario(&text) || link_places(&text).next().is_none() {
            return Ok(Self { answers: vec![text], notes });
        }
        let mut lines = unwrapped(&text);
        if is_header(&lines[0]) {
            notes.push(format!("Took the first line for a header: \"{}\".", lines.remove(0)));
        }
        Ok(Self { answers: lines.iter().flat_map(|line| split_at_links(line)).collect(), notes })
    }
}

/// The lines, with links joined that mail has wrapped.
fn unwrapped(text: &str) -> Vec<String> {
    let ends_cut = |line: &str| {
        link_places(line).last().is_some_and(|place| link_at(&line[place.start..]) == Err(LinkError::Damaged))
    };
    let is_blank = |line: &str| line.chars().all(|letter| DELIMITERS.contains(&letter));
    let mut lines: Vec<String> = Vec::new();
    let breaks = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];
    for line in text.split(breaks).map(trimmed).filter(|line| !is_blank(line)) {
        let could_go_on = line.chars().all(|letter| is_link_letter(letter) || letter == '>');
        match lines.last_mut() {
            Some(last) if could_go_on && ends_cut(last) => last.push_str(line),
            _ => lines.push(line.to_owned()),
        }
    }
    lines
}

/// A student who handed nothing in leaves a cell empty, and a header does not.
fn is_header(line: &str) -> bool {
    let is_heading = |word: &str| HEADINGS.iter().any(|it| word.trim_end_matches('s').eq_ignore_ascii_case(it));
    let is_full_row = line.contains([';', '\t']) && line.split(DELIMITERS).all(|cell| !cell.trim().is_empty());
    link_places(line).next().is_none() && (is_full_row || line.split(|it: char| !it.is_alphabetic()).any(is_heading))
}

/// Each link takes the text before it, and the last also what follows.
fn split_at_links(line: &str) -> Vec<String> {
    let mut cuts: Vec<usize> = [0].into_iter().chain(link_places(line).map(|place| place.end)).collect();
    cuts.truncate(cuts.len().max(2) - 1);
    cuts.push(line.len());
    cuts.windows(2).map(|cut| line[cut[0]..cut[1]].to_owned()).collect()
}
