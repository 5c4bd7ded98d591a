//! Character encodings: the one that is marked or chosen, else Unicode if it fits, else a guess.

use std::borrow::Cow;

use chardetng::EncodingDetector;
use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::ReadError;
use super::notes::quoted;
use super::preview::Preview;

const SNIFFED_BYTES: usize = 1024;
/// Of lines that are not UTF-8. More would slow the guess and not change it.
const GUESSED_FROM_BYTES: usize = 1 << 16;
/// What Western text uses most beyond ASCII.
const WESTERN: &str = "àáâäçèéêëìíîïñòóôöùúüßÀÁÂÄÇÈÉÊÍÑÓÖÚÜŠ£€¥§°\u{a0}‘’“”–—…";

pub(super) fn decode<'a>(
    bytes: Cow<'a, [u8]>,
    chosen: Option<&str>,
    preview: &mut Preview,
) -> Result<Cow<'a, str>, ReadError> {
    let chosen = chosen.map(by_name).transpose()?;
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    if let (None, Some(encoding)) = (marked, chosen) {
        preview.encoding = Some(encoding.name().into());
        let misfit = || format!("this file is not in {}; choose another encoding (option `encoding`)", encoding.name());
        return strictly(&bytes, encoding).ok_or_else(|| ReadError::Option(misfit()));
    }
    if let Some(utf16) = marked.filter(|&encoding| encoding != UTF_8).or_else(|| unmarked_utf16(&bytes)) {
        return strictly(&bytes, utf16)
            .ok_or_else(|| ReadError::Format("this UTF-16 file is cut off or damaged".into()));
    }
    Ok(match bytes {
        Cow::Borrowed(bytes) => str::from_utf8(bytes).map_or_else(|_| by_guess(bytes, preview).into(), Cow::from),
        Cow::Owned(bytes) => {
            String::from_utf8(bytes).unwrap_or_else(|error| by_guess(error.as_bytes(), preview)).into()
        }
    })
}

fn by_name(name: &str) -> Result<&'static Encoding, ReadError> {
    let windows = [("cp932", SHIFT_JIS), ("cp936", GBK), ("cp949", EUC_KR), ("cp950", BIG5)];
    let by_number = windows.iter().find(|(number, _)| number.eq_ignore_ascii_case(name)).map(|&(_, encoding)| encoding);
    by_number.or_else(|| Encoding::for_label_no_replacement(name.as_bytes())).ok_or_else(|| {
        ReadError::Option(format!(
            "there is no encoding {}; use a name such as utf-8, windows-1251, gbk or shift_jis (option `encoding`)",
            quoted(name)
        ))
    })
}

fn strictly(bytes: &[u8], encoding: &'static Encoding) -> Option<Cow<'static, str>> {
    encoding.decode_without_bom_handling_and_without_replacement(bytes).map(|text| text.into_owned().into())
}

/// Without a mark, UTF-16 shows by the zero beside each ASCII character.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(SNIFFED_BYTES)];
    let zeros = |half: usize| start.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly_zero = |half: usize| zeros(half) > start.len() / 4 && zeros(1 - half) <= start.len() / 16;
    if mostly_zero(1) { Some(UTF_16LE) } else { mostly_zero(0).then_some(UTF_16BE) }
}

fn by_guess(bytes: &[u8], preview: &mut Preview) -> String {
    let lines = || bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let is_unicode = |line: &&[u8]| str::from_utf8(line).is_ok();
    let other_lines = || lines().filter(|line| !is_unicode(line));
    let encoding = guess(&other_lines().flatten().copied().take(GUESSED_FROM_BYTES).collect::<Vec<u8>>());
    preview.encoding = Some(encoding.name().into());
    preview.notes.push(format!(
        "The text is not UTF-8 and was read as {}. If names look wrong, choose another encoding (option `encoding`).",
        encoding.name()
    ));
    // Files that were joined or edited mix UTF-8 with a code page. In Asian ones, a line can pass for UTF-8 by chance.
    if !encoding.is_single_byte()
        && lines().filter(|line| !line.is_ascii() && is_unicode(line)).count() < other_lines().count()
    {
        return encoding.decode_without_bom_handling(bytes).0.into_owned();
    }
    let mut text = String::with_capacity(bytes.len() + bytes.len() / 16);
    for line in lines() {
        if encoding != WINDOWS_1252 && !is_unicode(&line) {
            text.push_str(&encoding.decode_without_bom_handling(line).0);
            continue;
        }
        for chunk in line.utf8_chunks() {
            text.push_str(chunk.valid());
            text.push_str(&encoding.decode_without_bom_handling(chunk.invalid()).0);
        }
    }
    text
}

/// The detector knows prose, and takes a few names such as Hélène, or a £, for Central European. Told to expect
/// Western text it gets those right, and then misses Polish and Turkish.
fn guess(sample: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new();
    detector.feed(sample, false);
    let is_western =
        |bytes: &[u8]| WINDOWS_1252.decode_without_bom_handling(bytes).0.chars().all(|sign| WESTERN.contains(sign));
    let country = sample.utf8_chunks().all(|chunk| is_western(chunk.invalid())).then_some(&b"fr"[..]);
    detector.guess(country, false)
}
