//! Any bytes as a Lightning snapshot.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = doublestar::LightningStudy::read(bytes);
});
