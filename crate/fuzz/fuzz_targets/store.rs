//! Any bytes as a gossip_store: as they are, and with their checksums mended so that the messages are reached.
#![no_main]

use crc::{CRC_32_ISCSI, Crc};
use doublestar::LightningStudy;

const CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISCSI);

fn mend(mut records: &mut [u8]) -> Option<()> {
    loop {
        let (header, rest) = records.split_first_chunk_mut::<12>()?;
        let (message, rest) = rest.split_at_mut_checked(u16::from_be_bytes([header[2], header[3]]).into())?;
        // With a time of 0, the checksum is the plain one.
        header[8..].fill(0);
        header[4..8].copy_from_slice(&CRC.checksum(message).to_be_bytes());
        records = rest;
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut mended = bytes.to_vec();
    mended.get_mut(1..).and_then(mend);
    for study in [bytes, &mended].map(LightningStudy::read).into_iter().flatten() {
        assert!(study.volume.is_finite() && study.refusing <= Some(study.directions));
    }
});
