//! String keys that stand grouped by length. Each length has an FKS table of its own.
//!
//! A key then needs no offset: its text is found from its position, side by side with its value.

use super::fields::{array, encode, mask, piece, size};
use crate::lookup::hash::bytes::u64_at;
use crate::lookup::v2::fingerprint::{Fingerprint, spread};
use crate::lookup::v2::layout::{Header, Levels};

/// The table of the keys that have one length.
#[derive(Clone, Copy, Debug)]
pub struct Group {
    /// The odd multiplier of its top level.
    pub multiplier: u64,
    /// Where its first header is.
    pub headers: u32,
    /// The number of its buckets.
    pub buckets: u32,
    /// Where the key at position 0 would start if all keys had this length, modulo 2³².
    pub origin: u32,
    /// The position of its first key, which is the number of shorter keys.
    pub first: u32,
    /// Each of its windows has 2^`window_bits` cells.
    pub window_bits: u8,
}

const WIDTHS: [usize; 6] = [8, 4, 4, 4, 4, 1];

impl Group {
    /// The bytes that it takes.
    pub const BYTES: usize = size(&WIDTHS);

    #[inline(always)]
    const fn read(bytes: &[u8; Self::BYTES]) -> Self {
        Self {
            multiplier: u64_at(bytes, 0),
            headers: u32::from_le_bytes(*array(bytes, 8)),
            buckets: u32::from_le_bytes(*array(bytes, 12)),
            origin: u32::from_le_bytes(*array(bytes, 16)),
            first: u32::from_le_bytes(*array(bytes, 20)),
            window_bits: bytes[24],
        }
    }

    /// Hands its bytes to `out`.
    #[inline]
    pub fn write(self, out: &mut dyn FnMut(&[u8])) {
        let [headers, buckets, origin, first] =
            [self.headers, self.buckets, self.origin, self.first].map(u64::from);
        let fields = [self.multiplier, headers, buckets, origin, first, self.window_bits.into()];
        encode(&fields, &WIDTHS, out);
    }

    /// The integer that stands for the fingerprint `h` in a group's table.
    #[inline(always)]
    pub const fn key(h: u64) -> u64 {
        spread(h)
    }

    /// Its two levels, which hash as those of format 2 do.
    #[inline(always)]
    const fn levels(self) -> Levels {
        let (buckets, window_bits) = (self.buckets, self.window_bits);
        Levels { buckets, window_bits, header: Header::Screened, stirred: false }
    }

    /// The bucket of such a `key`, and the 32 bits that the bucket's function hashes.
    #[inline(always)]
    pub const fn split(self, key: u64) -> (usize, u32) {
        self.levels().split(&Fingerprint::IDENTITY, key.wrapping_mul(self.multiplier))
    }

    /// The cell of `x` in a bucket's window.
    #[inline(always)]
    pub const fn cell(self, bucket: Bucket, x: u32) -> u32 {
        self.levels().cell(bucket.a as u32, x)
    }

    /// Where the key at `position` starts. The group's keys have `len` bytes.
    #[inline(always)]
    pub const fn start_of(self, position: u32, len: u32) -> u32 {
        position.wrapping_mul(len).wrapping_add(self.origin)
    }
}

/// The header of a bucket.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bucket {
    /// Each key of the bucket sets two bits. So few misses read a key from memory.
    pub screen: u32,
    /// The odd multiplier that picks a cell.
    pub a: u16,
    /// The position of cell 0.
    pub start: u32,
}

impl Bucket {
    /// The bytes of its screen and its multiplier. Its start follows.
    const FIXED_BYTES: u8 = 6;

    /// The bits that `x` has in a screen. The two may be the same.
    #[inline(always)]
    pub const fn screen_bits(x: u32) -> u32 {
        1 << (x & 31) | 1 << (x >> 27)
    }

    /// Whether `x` may be that of a key.
    #[inline(always)]
    pub const fn passes(self, x: u32) -> bool {
        Self::screen_bits(x) & !self.screen == 0
    }
}

/// Where a table's groups are, and how their headers are stored.
#[derive(Clone, Copy, Debug)]
pub struct Groups {
    /// Where the [`Group`] of length 0 is. That of each further length follows.
    pub directory: u32,
    /// The number of groups.
    pub lengths: u32,
    header_bytes: u32,
    start_mask: u32,
}

impl Groups {
    /// No group at all.
    pub const NONE: Self = Self::new(0, 0, 0);

    /// Those of a table of so many entries. A bucket's start takes the fewest bytes that will do.
    #[inline]
    pub const fn new(directory: u32, lengths: u32, entries: u32) -> Self {
        let start_bytes = (u32::BITS - entries.saturating_sub(1).leading_zeros()).div_ceil(8);
        let header_bytes = Bucket::FIXED_BYTES as u32 + start_bytes;
        Self { directory, lengths, header_bytes, start_mask: mask(start_bytes as usize) as u32 }
    }

    /// The group of the keys that have `len` bytes, which is less than `lengths`.
    #[inline(always)]
    pub const fn group(&self, bytes: &[u8], len: u32) -> Option<Group> {
        let start = len.wrapping_mul(Group::BYTES as u32).wrapping_add(self.directory);
        let Some(piece) = piece(bytes, start, Group::BYTES as u32) else { return None };
        let Some(group) = piece.first_chunk() else { return None };
        Some(Group::read(group))
    }

    /// The header of one of a group's buckets.
    #[inline(always)]
    pub const fn bucket(&self, bytes: &[u8], group: Group, bucket: usize) -> Option<Bucket> {
        let at = (bucket as u32).wrapping_mul(self.header_bytes).wrapping_add(group.headers);
        let Some(header) = piece(bytes, at, Bucket::FIXED_BYTES as u32 + 4) else { return None };
        Some(Bucket {
            screen: u32::from_le_bytes(*array(header, 0)),
            a: u16::from_le_bytes(*array(header, 4)),
            start: u32::from_le_bytes(*array(header, 6)) & self.start_mask,
        })
    }

    /// Hands the bytes of a header to `out`.
    #[inline]
    pub fn write_bucket(&self, Bucket { screen, a, start }: Bucket, out: &mut dyn FnMut(&[u8])) {
        let start_bytes = (self.header_bytes - u32::from(Bucket::FIXED_BYTES)) as usize;
        encode(&[screen.into(), a.into(), start.into()], &[4, 2, start_bytes], out);
    }

    /// The only position at which a key of `group` with the fingerprint `h` can be.
    #[inline(always)]
    pub const fn candidate(&self, bytes: &[u8], group: Group, h: u64) -> Option<u32> {
        let (bucket, x) = group.split(Group::key(h));
        match self.bucket(bytes, group, bucket) {
            Some(bucket) if bucket.passes(x) => {
                Some(bucket.start.wrapping_add(group.cell(bucket, x)))
            }
            _ => None,
        }
    }

    /// The length of the key at `position`, by a binary search of the directory.
    #[inline]
    pub const fn len_at(&self, bytes: &[u8], position: u32) -> u32 {
        let (mut len, mut left) = (0, self.lengths);
        while left > 1 {
            let half = left / 2;
            let has_begun =
                matches!(self.group(bytes, len + half), Some(it) if it.first <= position);
            (len, left) = (if has_begun { len + half } else { len }, left - half);
        }
        len
    }
}
