//! What the standard library does at too great a cost in wasm.

/// For inner loops. `f64::min` and `f64::max` are library calls, because of NaN.
pub(crate) fn lesser<T: PartialOrd>(a: T, b: T) -> T {
    if b < a { b } else { a }
}

pub(crate) fn greater<T: PartialOrd>(a: T, b: T) -> T {
    if a < b { b } else { a }
}

/// Digits with an exponent, as the nearest number. JSON's reader is there anyway, and `str::parse` would add its own
/// tables to the page's first load.
pub(crate) fn parsed(text: &str) -> Option<f64> {
    serde_json::from_str(text).ok()
}
