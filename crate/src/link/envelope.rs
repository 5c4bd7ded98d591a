//! The text of a link: its format such as `v1.`, deflated bytes in base64url, and a checksum.

use std::io::Read;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use crc::{CRC_32_ISO_HDLC, Crc};
use flate2::Compression;
use flate2::bufread::{DeflateDecoder, DeflateEncoder};

use super::finding::is_link_letter;
use super::{Format, LinkError, MOST_BYTES};

const CHECKSUM_LENGTH: usize = 8;
/// Not flate2's, whose tables would add 16 KB to the page's first load.
const CRC_32: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

pub(super) fn seal(format: Format, payload: &[u8]) -> String {
    let mut deflated = Vec::new();
    DeflateEncoder::new(payload, Compression::default()).read_to_end(&mut deflated).expect("memory can be read");
    let body = URL_SAFE_NO_PAD.encode(deflated);
    format!("v{}.{body}{}", format as u32, checksum(&body))
}

pub(super) fn open(link: &str) -> Result<(Format, Vec<u8>), LinkError> {
    let (format, text) = after_version(link)?;
    let (body, stated) = text.split_at(text.len().saturating_sub(CHECKSUM_LENGTH));
    if body.is_empty() || stated != checksum(body) {
        return Err(LinkError::Damaged);
    }
    let deflated = URL_SAFE_NO_PAD.decode(body).map_err(|_| LinkError::Malformed("it is not base64url"))?;
    let mut payload = Vec::new();
    DeflateDecoder::new(deflated.as_slice())
        .take(MOST_BYTES as u64 + 1)
        .read_to_end(&mut payload)
        .map_err(|_| LinkError::Malformed("it does not inflate"))?;
    if payload.len() > MOST_BYTES { Err(LinkError::TooLarge) } else { Ok((format, payload)) }
}

/// In hexadecimal, so that a link never ends in the `-` or `_` that chat apps take for punctuation.
fn checksum(body: &str) -> String {
    format!("{:08x}", CRC_32.checksum(body.as_bytes()))
}

/// The format, and the body and checksum without the line breaks and the trailing text that links pick up in transit.
fn after_version(link: &str) -> Result<(Format, String), LinkError> {
    let fragment = link.split_once('#').map_or(link, |(_, fragment)| fragment).trim();
    let numbered = fragment.strip_prefix('v').ok_or(LinkError::NotALink)?;
    let (version, rest) = numbered.split_once('.').unwrap_or((numbered, ""));
    let format = match version.parse() {
        Ok(1) => Format::V1,
        Ok(2) => Format::V2,
        Ok(3) => Format::V3,
        Ok(later @ 4..) => return Err(LinkError::Version(later)),
        _ if numbered.is_empty() => return Err(LinkError::Damaged),
        _ => return Err(LinkError::NotALink),
    };
    let unbroken = rest.chars().filter(|letter| !letter.is_whitespace());
    let text: String = unbroken.take_while(|&letter| is_link_letter(letter)).collect();
    Ok((format, text.trim_end_matches(['-', '_']).to_owned()))
}
