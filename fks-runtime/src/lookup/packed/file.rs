//! A table file as a whole: the preamble that it starts with, its two parts, and its checksum.

use super::checksum::{stirred, xxh64};
use super::error::{DAMAGED, Error, ErrorKind};
use super::fields::{decode, encode, size};
use crate::lookup::hash::bytes::{after, before, first_u32};

/// No text starts so, and a transfer that converts line ends or drops the top bit breaks it.
pub const MAGIC: [u8; 8] = *b"\x89fks\r\n\x1a\n";
/// The format that is written, and the earliest that is read.
const FORMAT: u64 = 4;
const FIRST_FORMAT: u64 = 3;

/// The magic number, the format, the file's length and the checksum; then what the sum covers.
const WIDTHS: [usize; 6] = [8, 4, 4, 8, 4, 4];
const SUMMED_FROM: usize = 24;

/// Whether a file that starts with these bytes has format 3.
#[inline]
pub const fn is_format_3(bytes: &[u8]) -> bool {
    first_u32(after(bytes, MAGIC.len())) as u64 == FIRST_FORMAT
}

/// What a file says of itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Preamble {
    /// The bytes of the whole file.
    pub len: u32,
    /// What [`Parts::checksum`] gave when the file was written.
    pub checksum: u64,
    /// Where the text starts. It runs to the end.
    pub text_start: u32,
    /// The number of heads that follow: one for the table, and one for each index.
    pub heads: u32,
}

impl Preamble {
    /// The bytes that it takes.
    pub const BYTES: usize = size(&WIDTHS);

    /// Reads it from the first `bytes` of a file that has `len` in all.
    #[inline]
    pub const fn read(bytes: &[u8], len: usize) -> Result<Self, Error> {
        let mut at = 0;
        while at < bytes.len() && at < MAGIC.len() && bytes[at] == MAGIC[at] {
            at += 1;
        }
        let [_, format, whole, checksum, text_start, heads] = decode(bytes, 0, WIDTHS);
        let kind = if at == 0 || at < bytes.len() && at < MAGIC.len() {
            ErrorKind::NotATable
        } else if format > FORMAT {
            ErrorKind::LaterFormat
        } else if len < Self::BYTES || (len as u64) < whole {
            ErrorKind::Truncated
        } else if len as u64 > whole {
            ErrorKind::TooLong
        } else if format < FIRST_FORMAT || text_start > whole || heads == 0 {
            ErrorKind::Damaged
        } else {
            let (len, text_start, heads) = (whole as u32, text_start as u32, heads as u32);
            return Ok(Self { len, checksum, text_start, heads });
        };
        Err(Error::new(kind))
    }

    /// Hands its bytes to `out`.
    #[inline]
    pub fn write(self, out: &mut dyn FnMut(&[u8])) {
        let [len, text_start, heads] = [self.len, self.text_start, self.heads].map(u64::from);
        let magic = u64::from_le_bytes(MAGIC);
        encode(&[magic, FORMAT, len, self.checksum, text_start, heads], &WIDTHS, out);
    }
}

/// The bytes of a file, with its text apart.
#[derive(Clone, Copy, Debug)]
pub struct Parts<'a> {
    /// All that stands before the text.
    pub bytes: &'a [u8],
    /// Every `str` of the table, end to end.
    pub text: Text<'a>,
}

/// Checking a short text for UTF-8 takes longer than finding it, so it is spared where it can be.
#[derive(Clone, Copy, Debug)]
pub enum Text<'a> {
    /// The compiler or `verified` has checked all of it.
    Checked(&'a str),
    /// Each piece is checked as it is read.
    Unchecked(&'a [u8]),
}

impl<'a> Parts<'a> {
    /// The parts of a file whose text starts at `text_start`.
    #[inline(always)]
    pub const fn of(file: &'a [u8], text_start: u32) -> Self {
        // With no branch, a lookup that needs only one part works out only that.
        let start =
            if (text_start as usize) < file.len() { text_start as usize } else { file.len() };
        Self { bytes: before(file, start), text: Text::Unchecked(after(file, start)) }
    }

    /// The text, as bytes.
    #[inline(always)]
    pub const fn text_bytes(self) -> &'a [u8] {
        match self.text {
            Text::Checked(text) => text.as_bytes(),
            Text::Unchecked(bytes) => bytes,
        }
    }

    /// The preamble.
    #[inline]
    pub const fn preamble(self) -> Result<Preamble, Error> {
        Preamble::read(self.bytes, self.bytes.len() + self.text_bytes().len())
    }

    /// The sum of all that follows the preamble's own checksum.
    #[inline]
    pub fn checksum(self) -> u64 {
        let sum = if is_format_3(self.bytes) { stirred } else { xxh64 };
        sum(after(self.bytes, SUMMED_FROM), self.text_bytes())
    }

    /// Checks every byte against the sum.
    #[inline]
    pub fn verify(self) -> Result<(), Error> {
        let is_intact = self.preamble()?.checksum == self.checksum();
        if is_intact { Ok(()) } else { Err(DAMAGED) }
    }

    /// The same parts, with all of the text checked for UTF-8.
    #[inline]
    pub fn checked(self) -> Result<Self, Error> {
        match core::str::from_utf8(self.text_bytes()) {
            Ok(text) => Ok(Self { text: Text::Checked(text), ..self }),
            Err(_) => Err(DAMAGED),
        }
    }
}
