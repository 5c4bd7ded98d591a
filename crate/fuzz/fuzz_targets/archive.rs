//! Any bytes as the messages of a gossip archive, at its newest moment and at a given one.
#![no_main]

use doublestar::{LightningOptions, LightningStudy};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = [b"GSP\x01", bytes].concat();
    let mut options = LightningOptions::default();
    options.at = Some("2023-09-24".into());
    for study in [LightningStudy::read(&file), LightningStudy::from_reader(&file[..], &options)].into_iter().flatten() {
        assert!(study.volume.is_finite() && study.refusing <= Some(study.directions));
    }
});
