//! Comparisons for inner loops. `f64::min` and `f64::max` are library calls in wasm, because of NaN.

pub(crate) fn lesser<T: PartialOrd>(a: T, b: T) -> T {
    if b < a { b } else { a }
}

pub(crate) fn greater<T: PartialOrd>(a: T, b: T) -> T {
    if a < b { b } else { a }
}
