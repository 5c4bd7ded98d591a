//! A file's bytes in order, unpacked on the way, of which only a buffer is held.

use std::io::{self, BufRead, BufReader, Cursor, ErrorKind, Read};

use bzip2::bufread::MultiBzDecoder;
use flate2::bufread::MultiGzDecoder;

use super::LightningError;

const BUFFER_BYTES: usize = 1 << 16;
/// Enough to tell the formats apart.
const HEAD_BYTES: u64 = 16;

pub(super) struct Stream<'a> {
    bytes: BufReader<Box<dyn Read + 'a>>,
    /// What the file is packed with, if anything.
    pub packing: Option<&'static str>,
    /// The first bytes, which are still to be read.
    pub head: Vec<u8>,
    /// How many unpacked bytes have been read.
    offset: u64,
}

impl<'a> Stream<'a> {
    pub fn open(file: &'a mut dyn Read) -> Result<Self, LightningError> {
        let file = Self::new(Box::new(Source(file)), None)?;
        match file.head[..] {
            [0x1f, 0x8b, ..] => Self::new(Box::new(MultiGzDecoder::new(file.bytes)), Some("gzip")),
            [b'B', b'Z', b'h', b'1'..=b'9', ..] => Self::new(Box::new(MultiBzDecoder::new(file.bytes)), Some("bzip2")),
            _ => Ok(file),
        }
    }

    fn new(mut bytes: Box<dyn Read + 'a>, packing: Option<&'static str>) -> Result<Self, LightningError> {
        let mut head = Vec::new();
        bytes.by_ref().take(HEAD_BYTES).read_to_end(&mut head).map_err(|error| fault(&error, packing, 0))?;
        let whole: Box<dyn Read + 'a> = Box::new(Cursor::new(head.clone()).chain(bytes));
        Ok(Self { bytes: BufReader::with_capacity(BUFFER_BYTES, whole), packing, head, offset: 0 })
    }

    /// Where the next byte is, for a message.
    pub fn place(&self) -> Offset {
        Offset { offset: self.offset, unpacked: self.packing.is_some() }
    }

    fn buffered(&mut self) -> Result<&[u8], LightningError> {
        self.bytes.fill_buf().map_err(|error| fault(&error, self.packing, self.offset))
    }

    pub fn has_ended(&mut self) -> Result<bool, LightningError> {
        Ok(self.buffered()?.is_empty())
    }

    /// Puts the next `length` bytes in `into`, and tells whether there were that many.
    pub fn fill(&mut self, into: &mut Vec<u8>, length: usize) -> Result<bool, LightningError> {
        into.clear();
        while into.len() < length {
            let buffered = self.buffered()?;
            let taken = buffered.len().min(length - into.len());
            if taken == 0 {
                return Ok(false);
            }
            into.extend_from_slice(&buffered[..taken]);
            self.bytes.consume(taken);
            self.offset += taken as u64;
        }
        Ok(true)
    }
}

#[derive(Clone, Copy, thiserror::Error, Debug)]
#[error("byte {offset}{}", if *.unpacked { " of what it unpacks to" } else { "" })]
pub(super) struct Offset {
    offset: u64,
    unpacked: bool,
}

/// Marks the file's own errors, so that a failing disk is not reported as a damaged archive.
struct Source<'a>(&'a mut dyn Read);

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct SourceError(io::Error);

impl Read for Source<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        loop {
            match self.0.read(into) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                outcome => return outcome.map_err(|error| io::Error::other(SourceError(error))),
            }
        }
    }
}

fn fault(error: &io::Error, packing: Option<&str>, offset: u64) -> LightningError {
    let in_source = error.get_ref().is_some_and(|cause| cause.is::<SourceError>());
    LightningError::Unreadable(match packing {
        Some(packing) if !in_source => {
            let state = if error.kind() == ErrorKind::UnexpectedEof { "cut off" } else { "damaged" };
            format!("this {packing} file is {state}: unpacking it stops after {offset} bytes. Fetch or copy it again")
        }
        _ => format!("this file cannot be read: {error}"),
    })
}
