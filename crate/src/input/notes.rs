//! Wording shared by notes and refusals.

const LONGEST_QUOTE: usize = 70;
const LONGEST_LIST: usize = 20;

pub(super) fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", shortened(text))
}

pub(super) fn listed<'a>(texts: impl Iterator<Item = &'a str>) -> String {
    at_most(LONGEST_LIST, texts.map(quoted))
}

/// A list that trails off after so many items.
pub(super) fn at_most(count: usize, mut items: impl Iterator<Item = String>) -> String {
    let mut shown: Vec<String> = items.by_ref().take(count).collect();
    shown.extend(items.next().map(|_| "…".into()));
    shown.join(", ")
}

/// A count and what it counts. In `what`, `(s)` marks the plural.
pub(crate) fn counted(count: usize, what: &str) -> String {
    format!("{count} {}", what.replace("(s)", if count == 1 { "" } else { "s" }))
}
