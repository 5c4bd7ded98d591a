//! Any bytes as a link, and as the payload of one whose checksum is right.
#![no_main]

use std::io::Write;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use doublestar::from_link;
use flate2::{Compression, Crc, write::DeflateEncoder};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = from_link(&String::from_utf8_lossy(bytes));
    let mut packer = DeflateEncoder::new(Vec::new(), Compression::none());
    packer.write_all(bytes).unwrap();
    let body = URL_SAFE_NO_PAD.encode(packer.finish().unwrap());
    let mut checksum = Crc::new();
    checksum.update(body.as_bytes());
    let opened = from_link(&format!("v1.{body}{:08x}", checksum.sum()));
    assert_ne!(opened, Err(doublestar::LinkError::Damaged), "the payload was not reached");
});
