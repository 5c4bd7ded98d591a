//! Any text as a scenario file. One that is valid must come back whole from its link.
#![no_main]

use doublestar::{Scenario, from_link, to_link};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(scenario) = Scenario::from_json(text)
        && let Ok(link) = to_link(&scenario)
    {
        assert_eq!(from_link(&link).expect("a link that was written opens").transactions, scenario.transactions);
    }
});
