//! The archives of lnresearch/topology: `GSP`, a version, and then each message after its length.

use super::message::Message;
use super::replay::Replay;
use crate::lightning::LightningError;
use crate::lightning::snapshot::stream::Stream;
use crate::lightning::snapshot::{Snapshot, SnapshotFormat};

const MAGIC: &[u8] = b"GSP";
const VERSION: u8 = 1;
/// Lengths from here on are written as this byte and then two more, big-endian: Lightning's BigSize.
/// Its longer forms are for more than a message can hold.
const TWO_BYTES_FOLLOW: u8 = 0xfd;

/// A version is no letter, which tells an archive from a table that starts with the same word.
pub(in crate::lightning::snapshot) fn starts(head: &[u8]) -> bool {
    head.starts_with(MAGIC) && head.get(MAGIC.len()).is_none_or(u8::is_ascii_control)
}

pub(in crate::lightning::snapshot) fn read(stream: &mut Stream, at: Option<i64>) -> Result<Snapshot, LightningError> {
    let mut bytes = Vec::new();
    if !stream.fill(&mut bytes, MAGIC.len() + 1)? {
        return Err(LightningError::Damaged("it is cut off in its header".into()));
    }
    let version = bytes[MAGIC.len()];
    if version != VERSION {
        let cause = format!("it is a gossip archive of version {version}, and only version {VERSION} is known");
        return Err(LightningError::Damaged(cause));
    }
    let (mut replay, mut number, mut others) = (Replay::up_to(at), 0_u64, 0_u64);
    while !stream.has_ended()? {
        number += 1;
        let place = stream.place();
        let fault = |what: &str| LightningError::Damaged(format!("message {number}, at {place}, {what}"));
        let mut next = |length: usize, bytes: &mut Vec<u8>| {
            if stream.fill(bytes, length)? { Ok(()) } else { Err(fault("is cut off")) }
        };
        next(1, &mut bytes)?;
        let length = match bytes[0] {
            short @ ..TWO_BYTES_FOLLOW => short.into(),
            TWO_BYTES_FOLLOW => next(2, &mut bytes).map(|()| u16::from_be_bytes([bytes[0], bytes[1]]))?,
            _ => return Err(fault("is damaged: it is longer than any gossip")),
        };
        next(length.into(), &mut bytes)?;
        let message = Message::parse(&bytes).ok_or_else(|| fault("is damaged: it is too short for its type"))?;
        others += u64::from(matches!(message, Message::Other));
        replay.hear(message)?;
    }
    if others > 0 {
        replay.notes.push(format!("Skipped {others} of {number} messages: not about a channel or a node."));
    }
    replay.finish(SnapshotFormat::GossipArchive)
}
