//! Any bytes into the reader, without options and with some, and as a network.
#![no_main]

use doublestar::{ReadError, ReadOptions, read, read_network};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    _ = read_network(bytes, &Default::default(), &Default::default());
    let mut filtered = ReadOptions::default();
    (filtered.failed, filtered.busiest, filtered.since) = (true, Some(3), Some("2023-01-01".into()));
    for options in [ReadOptions::default(), filtered] {
        match read(bytes, &options) {
            Ok(reading) => {
                for payment in reading.scenario.transactions {
                    assert!(payment.from != payment.to && payment.amount > 0.0 && payment.amount.is_finite());
                }
            }
            Err(ReadError::Row { line, .. }) => assert!(line > 0),
            Err(_) => {}
        }
    }
});
