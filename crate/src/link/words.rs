//! One byte for each common piece of JSON, since settings alone are too short for deflate to shrink.

use super::{LinkError, MOST_BYTES};

/// The words are the bytes from here to 255, which UTF-8 never holds, then 0 to 31, which compact JSON never does.
const FIRST_BYTE: u8 = 245;

/// Frozen, in this order.
const WORDS: [&str; 43] = [
    r#","play":1"#,
    r#","speed":"#,
    r#","loop":["#,
    r#","view":""#,
    r#","guide":""#,
    "accept-all",
    "reject-all",
    "uniform",
    "pareto",
    "channels",
    "guarantee",
    r#"{"version":1,"#,
    r#""costs":{"#,
    r#""channel":"#,
    r#""capital":"#,
    r#""fee_rate":"#,
    r#""fee_base":"#,
    r#""topology":"#,
    r#""double-star""#,
    r#""hierarchy""#,
    r#","method":""#,
    r#","clusters":"#,
    r#","depth":"#,
    r#","effort":"#,
    r#","centre":""#,
    r#","generator":{"seed":"#,
    r#","payments":"#,
    r#","cluster_size":"#,
    r#","crossing":"#,
    r#","amounts":""#,
    "lognormal",
    r#"","mean_amount":"#,
    r#","one_way":"#,
    r#","skew":"#,
    r#","flips":["#,
    r#""payment":"#,
    r#","accept":true}"#,
    r#","accept":false}"#,
    r#","parties":[""#,
    r#""title":""#,
    r#"{"step":"#,
    r#""tab":""#,
    r#""party":"#,
];

pub(super) fn abbreviate(json: &str) -> Vec<u8> {
    let (mut rest, mut short) = (json.as_bytes(), Vec::new());
    while let Some(&first) = rest.first() {
        let word = WORDS.iter().position(|word| rest.starts_with(word.as_bytes()));
        short.push(word.map_or(first, |word| FIRST_BYTE.wrapping_add(word as u8)));
        rest = &rest[word.map_or(1, |word| WORDS[word].len())..];
    }
    short
}

pub(super) fn spell_out(short: &[u8]) -> Result<String, LinkError> {
    let pieces = || {
        short.iter().map(|byte| {
            WORDS
                .get(usize::from(byte.wrapping_sub(FIRST_BYTE)))
                .map_or(std::slice::from_ref(byte), |word| word.as_bytes())
        })
    };
    if pieces().map(<[u8]>::len).sum::<usize>() > MOST_BYTES {
        return Err(LinkError::TooLarge);
    }
    String::from_utf8(pieces().flatten().copied().collect()).map_err(|_| LinkError::Malformed("its text is not UTF-8"))
}
