//! The three gossip messages of BOLT 7. Integers are big-endian. Signatures are not checked.

pub(super) const CHANNEL_ANNOUNCEMENT: u16 = 256;
pub(super) const NODE_ANNOUNCEMENT: u16 = 257;
pub(super) const CHANNEL_UPDATE: u16 = 258;

const SIGNATURE: usize = 64;
const CHAIN_HASH: usize = 32;
const COLOUR: usize = 3;
const HAS_MAXIMUM: u8 = 1;
const FROM_SECOND_NODE: u8 = 1;
const DISABLED: u8 = 2;

pub(super) type Key = [u8; 33];
/// A short channel id: the block, transaction and output that fund a channel.
pub(super) type ChannelId = u64;

/// What one end of a channel asks, from some time on.
#[derive(Clone, Copy)]
pub(super) struct Update {
    pub time: u32,
    pub disabled: bool,
    pub base: u32,
    pub millionths: u32,
    pub least: u64,
    /// 0 where it states none.
    pub most: u64,
}

pub(super) enum Message {
    Channel { id: ChannelId, ends: [Key; 2] },
    Node { key: Key, time: u32, alias: [u8; 32] },
    Update { id: ChannelId, end: usize, update: Update },
    Other,
}

impl Message {
    /// Gives nothing if the bytes are too few for their type. More may follow, as later versions add fields.
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let mut fields = Fields(bytes);
        match fields.u16()? {
            CHANNEL_ANNOUNCEMENT => {
                fields.skip(4 * SIGNATURE)?.skip_features()?.skip(CHAIN_HASH)?;
                Some(Self::Channel { id: fields.u64()?, ends: [fields.bytes()?, fields.bytes()?] })
            }
            NODE_ANNOUNCEMENT => {
                let time = fields.skip(SIGNATURE)?.skip_features()?.u32()?;
                Some(Self::Node { time, key: fields.bytes()?, alias: fields.skip(COLOUR)?.bytes()? })
            }
            CHANNEL_UPDATE => {
                let (id, time) = (fields.skip(SIGNATURE + CHAIN_HASH)?.u64()?, fields.u32()?);
                let ([message_flags, channel_flags], _delay) = (fields.bytes()?, fields.u16()?);
                let (least, base, millionths) = (fields.u64()?, fields.u32()?, fields.u32()?);
                let most = fields.u64().filter(|_| message_flags & HAS_MAXIMUM != 0).unwrap_or(0);
                let update = Update { time, disabled: channel_flags & DISABLED != 0, base, millionths, least, most };
                Some(Self::Update { id, end: usize::from(channel_flags & FROM_SECOND_NODE), update })
            }
            _ => Some(Self::Other),
        }
    }
}

/// The fields that are still to be read.
pub(super) struct Fields<'a>(pub &'a [u8]);

impl Fields<'_> {
    fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (first, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(*first)
    }

    fn skip(&mut self, length: usize) -> Option<&mut Self> {
        self.0 = self.0.get(length..)?;
        Some(self)
    }

    fn skip_features(&mut self) -> Option<&mut Self> {
        let length = self.u16()?;
        self.skip(length.into())
    }

    pub fn u16(&mut self) -> Option<u16> {
        self.bytes().map(u16::from_be_bytes)
    }

    pub fn u32(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_be_bytes)
    }

    pub fn u64(&mut self) -> Option<u64> {
        self.bytes().map(u64::from_be_bytes)
    }
}
