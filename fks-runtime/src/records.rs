//! String keys in the form that is quickest to compare: no pointer to follow, no `memcmp` to call.
//!
//! Each key has a record of two words. A short key's words are the key itself. A long key's are the
//! place of its bytes, and its fingerprint, which rejects a miss before those are read.

use super::bytes::{element, range};
use super::fingerprint::Seeds;
use super::words::{BLOCK, Block, Case, Words, is_long, ring};

/// Stands where a short key's record has its length.
const LONG: u64 = 0xff;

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

impl<'a> Records<'a> {
    /// What a table without string keys has.
    pub const NONE: Self = Self { longest: 0, records: &[], long_keys: &[] };

    /// The record of `key`. If the key is long, it must stand in `long_keys` at `offset`.
    #[inline(always)]
    pub fn encode(key: &[u8], seeds: Seeds, case: Case, offset: u32) -> Block {
        let Words { head, tail } = if is_long(key) {
            let place = offset as u64 | (key.len() as u64) << 32;
            Words { head: place, tail: seeds.long(key, case) | LONG }
        } else {
            Words::short(key, case)
        };
        (head as u128 | (tail as u128) << 64).to_le_bytes()
    }

    /// Whether `key` is compared by its words. Where all keys fit one word, the tighter limit lets
    /// the compiler drop a load. The exact length would add a branch that misses mispredict.
    #[inline(always)]
    pub(super) const fn admits_short(&self, key: &[u8]) -> bool {
        key.len() <= if self.longest <= 8 { 8 } else { BLOCK - 1 }
    }

    /// Whether `key` can be one of the long keys.
    #[inline(always)]
    pub(super) const fn admits_long(&self, key: &[u8]) -> bool {
        is_long(key) && key.len() <= self.longest as usize
    }

    /// Whether `key` is hashed at all.
    pub const fn admits(&self, key: &[u8]) -> bool {
        self.admits_short(key) || self.admits_long(key)
    }

    #[inline(always)]
    const fn get(&self, position: usize) -> Option<Words> {
        match element(self.records, position) {
            Some(record) => Some(Words::of(record, Case::Exact)),
            None => None,
        }
    }

    /// The key at `position`, if it is a long one.
    pub(super) const fn long_key(&self, position: usize) -> Option<&'a [u8]> {
        match self.get(position) {
            Some(Words { head, tail }) if tail & LONG == LONG => {
                range(self.long_keys, head as u32 as usize, (head >> 32) as usize)
            }
            _ => None,
        }
    }

    /// Whether the key at `position` is the short one with these words.
    #[inline(always)]
    pub(super) const fn holds_short(&self, position: usize, words: Words) -> bool {
        let Some(record) = self.get(position) else { return false };
        (record.head ^ words.head) | (record.tail ^ words.tail) == 0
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
        let Some(Words { head, tail }) = self.get(position) else { return false };
        if tail != fingerprint | LONG || head >> 32 != key.len() as u64 {
            return false;
        }
        let Some(stored) = range(self.long_keys, head as u32 as usize, key.len()) else {
            return false;
        };
        let mut depth = 0;
        while let (Some(left), Some(right)) = (ring(stored, depth), ring(key, depth)) {
            if !(case.same(left[0], right[0]) && case.same(left[1], right[1])) {
                return false;
            }
            depth += BLOCK;
        }
        true
    }
}
