//! String keys in the form that is quickest to compare: no pointer to follow, no `memcmp` to call.
//!
//! Each key has a record of two words and a length byte. A short key's words are the key itself.
//! A long key's are its fingerprint, which rejects a miss early, and the place of its bytes.

use super::bytes::{element, range, u64_at};
use super::fingerprint::{Case, SHORT, Seeds, Words, outer_blocks};

/// The length byte of a key longer than [`SHORT`].
const LONG: u8 = u8::MAX;
/// Up to this length a key's two words are equal, so a table of such keys stores one.
const ONE_WORD: usize = 8;
const NARROW_BYTES: usize = 9;
const WIDE_BYTES: usize = 17;

/// The records of a table, in entry order.
#[derive(Clone, Copy, Debug)]
pub struct Records<'a> {
    /// The length of the longest key.
    pub longest: u32,
    /// One record for each key.
    pub records: &'a [u8],
    /// The long keys, end to end.
    pub long_keys: &'a [u8],
}

struct Record {
    words: Words,
    len: u8,
}

impl<'a> Records<'a> {
    /// What a table without string keys has.
    pub const NONE: Self = Self { longest: 0, records: &[], long_keys: &[] };

    /// Whether `key` is too long for a record, and so belongs in `long_keys`.
    #[inline(always)]
    pub const fn is_long(key: &[u8]) -> bool {
        key.len() > SHORT
    }

    /// The bytes of a record, in a table whose longest key is so long.
    #[inline(always)]
    pub const fn width(longest: u32) -> usize {
        if longest as usize <= ONE_WORD { NARROW_BYTES } else { WIDE_BYTES }
    }

    /// The record of `key`, of which a table keeps the first [`Self::width`] bytes. If the key is
    /// long, it must stand in `long_keys` at `offset`.
    #[inline(always)]
    pub fn encode(key: &[u8], seeds: Seeds, case: Case, offset: u32) -> [u8; WIDE_BYTES] {
        let (Words { head, tail }, len) = if Self::is_long(key) {
            (
                Words {
                    head: seeds.long(key, case),
                    tail: offset as u64 | (key.len() as u64) << 32,
                },
                LONG,
            )
        } else {
            (Words::short(key, case), key.len() as u8)
        };
        let [a, b, c, d, e, f, g, h] = head.to_le_bytes();
        let [i, j, k, l, m, n, o, p] = tail.to_le_bytes();
        [len, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p]
    }

    #[inline(always)]
    const fn is_narrow(&self) -> bool {
        Self::width(self.longest) == NARROW_BYTES
    }

    /// The longest query that is compared by its words alone.
    #[inline(always)]
    pub(super) const fn short_limit(&self) -> usize {
        if self.is_narrow() { ONE_WORD } else { SHORT }
    }

    /// Whether a query of this length can be one of the long keys.
    #[inline(always)]
    pub(super) const fn admits_long(&self, len: usize) -> bool {
        len > SHORT && len <= self.longest as usize
    }

    /// Whether a query of this length is hashed at all.
    pub const fn admits(&self, len: usize) -> bool {
        len <= self.short_limit() || self.admits_long(len)
    }

    #[inline(always)]
    const fn get(&self, position: usize) -> Option<Record> {
        if self.is_narrow() {
            let Some(record) = element::<NARROW_BYTES>(self.records, position) else { return None };
            let word = u64_at(record, 1);
            Some(Record { words: Words { head: word, tail: word }, len: record[0] })
        } else {
            let Some(record) = element::<WIDE_BYTES>(self.records, position) else { return None };
            let words = Words { head: u64_at(record, 1), tail: u64_at(record, 9) };
            Some(Record { words, len: record[0] })
        }
    }

    #[inline(always)]
    const fn bytes_of(&self, record: &Record) -> Option<&'a [u8]> {
        let place = record.words.tail;
        match record.len {
            LONG => range(self.long_keys, place as u32 as usize, (place >> 32) as usize),
            _ => None,
        }
    }

    /// The key at `position`, if it is a long one.
    pub(super) const fn long_key(&self, position: usize) -> Option<&'a [u8]> {
        match self.get(position) {
            Some(record) => self.bytes_of(&record),
            None => None,
        }
    }

    /// Whether the key at `position` is the short one with these words and this length.
    #[inline(always)]
    pub(super) const fn holds_short(&self, position: usize, words: Words, len: usize) -> bool {
        let Some(record) = self.get(position) else { return false };
        difference(record.words, words) | (record.len as u64 ^ len as u64) == 0
    }

    /// Whether the key at `position` is the long one `key`, which has this fingerprint.
    #[inline(always)]
    pub(super) const fn holds_long(
        &self,
        position: usize,
        key: &[u8],
        fingerprint: u64,
        case: Case,
    ) -> bool {
        match self.get(position) {
            Some(record) if record.words.head == fingerprint => match self.bytes_of(&record) {
                Some(stored) => stored.len() == key.len() && long_keys_equal(stored, key, case),
                None => false,
            },
            _ => false,
        }
    }
}

/// Zero exactly if the words are equal. One test of this mispredicts less than a test for each.
#[inline(always)]
const fn difference(left: Words, right: Words) -> u64 {
    (left.head ^ right.head) | (left.tail ^ right.tail)
}

#[inline(always)]
const fn long_keys_equal(left: &[u8], right: &[u8], case: Case) -> bool {
    #[inline(always)]
    const fn at(start: usize, left: &[u8], right: &[u8], case: Case) -> u64 {
        difference(Words::block(left, start, case), Words::block(right, start, case))
    }
    let [first, second, third, fourth] = outer_blocks(right.len());
    let mut differences = at(first, left, right, case)
        | at(second, left, right, case)
        | at(third, left, right, case)
        | at(fourth, left, right, case);
    let mut start = 32;
    while start + 32 < right.len() {
        differences |= at(start, left, right, case);
        start += 16;
    }
    differences == 0
}
