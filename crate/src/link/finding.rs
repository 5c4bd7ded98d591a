//! Telling links from the text around them.

use std::ops::Range;

use super::{LinkError, Linked, open_link};

/// Without a `#` before it, less than this after `v1.` is a version number in a name or a remark.
const SHORTEST_BARE_LINK: usize = 8;

/// What may stand between a link and the words beside it.
pub(crate) fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || ",;\"<>()\u{feff}".contains(letter)
}

pub(crate) fn is_link_letter(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || "-_".contains(letter)
}

/// What follows the `v1.` or the like that a text starts with.
fn after_format(text: &str) -> Option<&str> {
    let (number, body) =
        text.strip_prefix('v').map(|rest| rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count()))?;
    body.strip_prefix('.').filter(|_| !number.is_empty())
}

/// Whether a whole text is an address or its fragment, and not a table whose first party is named like one.
pub(crate) fn is_link(text: &str) -> bool {
    let is_address = ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme));
    (is_address || after_format(text.trim_start_matches('#')).is_some())
        && text.lines().next().is_some_and(|line| line.split([',', ';', '\t', ' ']).count() < 3)
}

/// Each `v1.` or the like that stands after a `#` or starts a word, with the letters of its link.
pub(crate) fn link_places(text: &str) -> impl Iterator<Item = Range<usize>> {
    text.match_indices('v').filter_map(|(start, _)| {
        let before = text[..start].chars().next_back();
        let body = after_format(&text[start..]).filter(|_| before.is_none_or(|it| it == '#' || is_separator(it)))?;
        let rest = body.trim_start_matches(is_link_letter);
        (before == Some('#') || body.len() - rest.len() >= SHORTEST_BARE_LINK).then(|| start..text.len() - rest.len())
    })
}

/// White space may end a link, as before a remark, or only wrap it.
pub(crate) fn link_at(text: &str) -> Result<Linked, LinkError> {
    open_link(text.split_whitespace().next().unwrap_or(text)).or_else(|_| open_link(text))
}
