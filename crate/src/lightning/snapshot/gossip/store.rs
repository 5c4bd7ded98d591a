//! Core Lightning's `gossip_store`: a version byte, and then records of a header and a message.

use crc::{CRC_32_ISCSI, Crc};

use super::message::{CHANNEL_ANNOUNCEMENT, CHANNEL_UPDATE, Fields, Message};
use super::replay::Replay;
use crate::lightning::LightningError;
use crate::lightning::snapshot::stream::Stream;
use crate::lightning::snapshot::{Snapshot, SnapshotFormat};

const OLDEST_VERSION: u8 = 9;
const NEWEST_VERSION: u8 = 16;
/// The top three bits of the version change only when older readers must not go on.
const LAST_COMPATIBLE_VERSION: u8 = 31;
const HEADER_BYTES: usize = 12;

const DELETED: u16 = 0x8000;
/// From version 15. Before that, the bit marked an update that was used but not passed on.
const COMPLETED: u16 = 0x2000;
/// In versions 12 and 13: forgotten for lack of updates.
const ZOMBIE: u16 = 0x1000;
const DYING: u16 = 0x0800;

/// The store's own types of message run from here.
const FIRST_OWN_TYPE: u16 = 4101;
/// Of the channel that was announced just before.
const CHANNEL_AMOUNT: u16 = 4101;
const CHANNEL_DELETED: u16 = 4103;
const STORE_ENDED: u16 = 4105;
const CHANNEL_DYING: u16 = 4106;
const LAST_OWN_TYPE: u16 = 4107;

static CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISCSI);

/// A store has no magic number. It shows by a version that no text starts with, or by its first record's type.
pub(in crate::lightning::snapshot) fn starts(head: &[u8]) -> bool {
    let is_no_text = head.first().is_some_and(|version| (1..b' ').contains(version) && !version.is_ascii_whitespace());
    let kind = head.get(1 + HEADER_BYTES..).and_then(|message| Fields(message).u16());
    let is_known = matches!(kind, Some(CHANNEL_ANNOUNCEMENT..=CHANNEL_UPDATE | FIRST_OWN_TYPE..=LAST_OWN_TYPE));
    // No flag is in the lower byte.
    head.get(2).is_none_or(|&flags| flags == 0) && (is_no_text || is_known)
}

struct Header {
    flags: u16,
    length: u16,
    checksum: u32,
    time: u32,
}

impl Header {
    fn parse(bytes: &[u8]) -> Option<Self> {
        let mut fields = Fields(bytes);
        Some(Self { flags: fields.u16()?, length: fields.u16()?, checksum: fields.u32()?, time: fields.u32()? })
    }

    /// The checksum goes on from the time, as if that were the checksum of what came before.
    fn matches(&self, message: &[u8]) -> bool {
        let mut digest = CRC.digest_with_initial((!self.time).reverse_bits());
        digest.update(message);
        digest.finalize() == self.checksum
    }
}

pub(in crate::lightning::snapshot) fn read(stream: &mut Stream, at: Option<i64>) -> Result<Snapshot, LightningError> {
    let (mut replay, mut bytes) = (Replay::up_to(at), Vec::new());
    stream.fill(&mut bytes, 1)?;
    let version = bytes.first().copied().unwrap_or_default();
    replay.notes.extend(check_version(version)?);
    if at.is_some() {
        replay.notes.push("A store drops closed channels and replaced updates, so its past has gaps.".into());
    }
    let (mut number, mut announced) = (0_u64, None);
    while !stream.has_ended()? {
        number += 1;
        let place = stream.place();
        let fault = |what: &str| LightningError::Damaged(format!("record {number}, at {place}, is damaged: {what}"));
        stream.fill(&mut bytes, HEADER_BYTES)?;
        let is_finished = |header: &Header| version < 15 || header.flags & (COMPLETED | DELETED) != 0;
        let header = match Header::parse(&bytes) {
            Some(header) if stream.fill(&mut bytes, header.length.into())? && is_finished(&header) => header,
            _ if !stream.has_ended()? => return Err(fault("it was never finished, though more follows")),
            _ if number == 1 => return Err(LightningError::Damaged("it is cut off in its first record".into())),
            _ => {
                let cause = "the node was still writing it, or the file is cut off";
                replay.notes.push(format!("Left out the last record, at {place}, which is unfinished: {cause}."));
                break;
            }
        };
        let just_announced = announced.take();
        if header.flags & DELETED != 0 || (header.flags & ZOMBIE != 0 && matches!(version, 12 | 13)) {
            continue;
        }
        if !header.matches(&bytes) {
            return Err(fault("its checksum does not match"));
        }
        let too_short = || fault("it is too short for its type");
        let mut fields = Fields(&bytes);
        match fields.u16().ok_or_else(too_short)? {
            CHANNEL_AMOUNT => just_announced.zip(fields.u64()).map_or(Ok(()), |(id, sat)| replay.size(id, sat))?,
            CHANNEL_DELETED => replay.forget(fields.u64().ok_or_else(too_short)?)?,
            CHANNEL_DYING => replay.close(fields.u64().ok_or_else(too_short)?)?,
            STORE_ENDED => {
                replay.notes.push("The node has since replaced this store with a newer one.".into());
                break;
            }
            _ => {
                let message = Message::parse(&bytes).ok_or_else(too_short)?;
                if let Message::Channel { id, .. } = message {
                    announced = Some(id);
                    if header.flags & DYING != 0 {
                        replay.close(id)?;
                    }
                }
                replay.hear(message)?;
            }
        }
    }
    replay.finish(SnapshotFormat::GossipStore)
}

/// A note, if the version is newer than those known but says that it can be read like them.
fn check_version(version: u8) -> Result<Option<String>, LightningError> {
    let known = format!("versions {OLDEST_VERSION} to {NEWEST_VERSION} are known");
    match version {
        OLDEST_VERSION..=NEWEST_VERSION => Ok(None),
        _ if (NEWEST_VERSION..=LAST_COMPATIBLE_VERSION).contains(&version) => {
            Ok(Some(format!("This store has version {version}, and {known}. Whatever it adds was skipped.")))
        }
        _ => Err(LightningError::Damaged(format!(
            "it is a gossip_store of version {}.{}, and only versions 0.{OLDEST_VERSION} to 0.{NEWEST_VERSION} are \
             known. Use the JSON from `lightning-cli listchannels`",
            version >> 5,
            version & LAST_COMPATIBLE_VERSION
        ))),
    }
}
