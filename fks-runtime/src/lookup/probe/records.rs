//! Strings in the form that is quickest to compare while most are short: no pointer to follow.
//!
//! Each key has a record of two words. A short key's words are the key itself. A long key's are the
//! place of its bytes, and its fingerprint, which rejects a miss before those are read.

use super::{Probe, same_long};
use crate::lookup::hash::bytes::{element, range};
use crate::lookup::hash::words::{Block, Case, Words};

/// Stands where a short key's record has its length.
const LONG: u64 = 0xff;

/// The records of a table, in entry order.
#[derive(Clone, Copy, Debug)]
pub struct Records<'a> {
    /// One record for each key.
    pub records: &'a [u8],
    /// The long keys, end to end.
    pub long_keys: &'a [u8],
}

impl<'a> Records<'a> {
    /// The record of a short key.
    #[inline(always)]
    pub const fn encode_short(Words { head, tail }: Words) -> Block {
        (head as u128 | (tail as u128) << 64).to_le_bytes()
    }

    /// The record of a long key, which stands in `long_keys` at `offset`.
    pub const fn encode_long(offset: u32, len: u32, fingerprint: u64) -> Block {
        let head = offset as u64 | (len as u64) << 32;
        Self::encode_short(Words { head, tail: fingerprint | LONG })
    }

    #[inline(always)]
    const fn get(&self, position: usize) -> Option<Words> {
        let Some(record) = element(self.records, position) else { return None };
        Some(Words::of(record, Case::Exact))
    }

    /// The key at `position`, if it is a long one.
    pub const fn long_key(&self, position: usize) -> Option<&'a [u8]> {
        match self.get(position) {
            Some(Words { head, tail }) if tail & LONG == LONG => {
                range(self.long_keys, head as u32 as usize, (head >> 32) as usize)
            }
            _ => None,
        }
    }

    /// Compares the key at `position` with the short one that has these words.
    #[inline(always)]
    pub const fn probe_short(&self, position: usize, words: Words) -> Probe {
        let Some(record) = self.get(position) else { return Probe::MISS };
        Probe { position, found: record.equal(words) }
    }

    /// Compares the key at `position` with the long one `key`, which has this fingerprint.
    #[inline(always)]
    pub const fn probe_long(
        &self,
        position: usize,
        key: &[u8],
        fingerprint: u64,
        case: Case,
        blocks: u8,
    ) -> Probe {
        let Some(Words { head, tail }) = self.get(position) else { return Probe::MISS };
        if tail != fingerprint | LONG || head >> 32 != key.len() as u64 {
            return Probe::MISS;
        }
        match range(self.long_keys, head as u32 as usize, key.len()) {
            Some(stored) => Probe { position, found: same_long(stored, key, case, blocks) },
            None => Probe::MISS,
        }
    }
}

/// Keeps each record within one cache line.
#[derive(Clone, Copy, Debug)]
#[repr(align(16))]
pub struct Aligned<T: ?Sized>(pub T);
