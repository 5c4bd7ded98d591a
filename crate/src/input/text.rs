//! Bytes to text: gzip and character encodings.

use std::borrow::Cow;
use std::io::{self, Read};

use flate2::bufread::MultiGzDecoder;

use super::preview::Preview;
use super::sheets::SHEET_MARK;
use super::{ReadError, ReadOptions, encoding, limits};

pub(super) const ZIP: &[u8] = b"PK\x03\x04";
const GZIP: &[u8] = b"\x1f\x8b";
/// Deflate packs no tighter than this.
const BEST_RATIO: usize = 1032;
const SNIFFED_BYTES: usize = 1024;
const NOT_TEXT: [(&[u8], &str); 8] = [
    (ZIP, "a zip archive or a workbook; unpack it, or save the sheet as CSV"),
    (b"\xd0\xcf\x11\xe0", "an old or password-protected Excel workbook; save it as xlsx or CSV"),
    (b"%PDF-", "a PDF document; export the table as CSV"),
    (b"PAR1\x15", "a Parquet file; export the table as CSV"),
    (b"SQLite format 3\0", "an SQLite database; export the table as CSV"),
    (b"\x28\xb5\x2f\xfd", "packed with zstd; unpack it, or use gzip"),
    (b"\xfd7zXZ\0", "packed with xz; unpack it, or use gzip"),
    (b"\xff\xfe\0\0", "UTF-32 text; save it as UTF-8"),
];

/// The text of a file, plain or gzipped, in any encoding that is read, without its byte-order mark.
pub(crate) fn unpack_text<'a>(
    bytes: &'a [u8],
    options: &ReadOptions,
    preview: &mut Preview,
) -> Result<Cow<'a, str>, ReadError> {
    let chosen = options.encoding.as_deref().filter(|_| !bytes.starts_with(SHEET_MARK.as_bytes()));
    if bytes.len() > limits::BYTES {
        return Err(ReadError::TOO_MANY_BYTES);
    }
    let bytes = if bytes.starts_with(GZIP) { Cow::Owned(gunzip(bytes)?) } else { Cow::Borrowed(bytes) };
    if let Some((_, kind)) = NOT_TEXT.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        return Err(ReadError::Format(format!("this file is {kind}")));
    }
    let text = encoding::decode(bytes, chosen, preview)?;
    let is_binary = |byte: &u8| matches!(byte, 1..=8 | 14..=25);
    if text.bytes().take(SNIFFED_BYTES).filter(is_binary).count() > 8 {
        return Err(ReadError::Format("this file is not text; export the table as CSV, JSON or xlsx".into()));
    }
    let mark = text.len() - text.trim_start_matches('\u{feff}').len();
    Ok(match text {
        Cow::Borrowed(text) => Cow::Borrowed(&text[mark..]),
        Cow::Owned(mut text) => {
            text.drain(..mark);
            Cow::Owned(text)
        }
    })
}

/// Drops the Markdown code fence that comes along from a chat. Lines keep their numbers.
pub(super) fn without_fence(text: &str) -> &str {
    let Some(fenced) = text.trim_start().strip_prefix("```") else { return text };
    let body = fenced.trim_start_matches(|letter| !matches!(letter, '\n' | '\r'));
    body.trim_end().strip_suffix("```").unwrap_or(body)
}

/// Trusts the size that the file states only as far as to allocate it. A larger one is measured before it is held.
fn gunzip(bytes: &[u8]) -> Result<Vec<u8>, ReadError> {
    let damaged = |error: io::Error| ReadError::Format(format!("this gzip file is cut off or damaged ({error})"));
    let at_most = |size: usize| MultiGzDecoder::new(bytes).take(size as u64 + 1);
    let unpack = |size: usize| {
        let mut unpacked = Vec::with_capacity(size + 1);
        at_most(size).read_to_end(&mut unpacked).map(|_| unpacked).map_err(damaged)
    };
    let stated = bytes.last_chunk().map_or(0, |&size| u32::from_le_bytes(size)) as usize;
    if stated <= limits::BYTES.min(bytes.len().saturating_mul(BEST_RATIO)) {
        let unpacked = unpack(stated)?;
        if unpacked.len() <= stated {
            return Ok(unpacked);
        }
    }
    match io::copy(&mut at_most(limits::BYTES), &mut io::sink()).map_err(damaged)? as usize {
        size if size > limits::BYTES => Err(ReadError::TOO_MANY_BYTES),
        size => unpack(size),
    }
}
