//! Keys that are plain strings. Reading a string is the dearest step here, so it is done once.

use crate::lookup::hash::words::{BLOCK, Case, Words, is_long};
use crate::lookup::lengths::Lengths;
use crate::lookup::probe::records::Records;
use crate::lookup::v2::fingerprint::Fingerprint;

#[derive(Clone, Copy)]
enum Read<'k> {
    Short(Words),
    Long(&'k [u8]),
}

/// Up to `N` strings, and their records if `R` gives those room.
pub struct Strings<'k, const N: usize, const R: usize> {
    pub lengths: Lengths,
    pub records: [u8; R],
    read: [Read<'k>; N],
}

impl<'k, const N: usize, const R: usize> Strings<'k, N, R> {
    pub const fn new() -> Self {
        Self { lengths: Lengths::NONE, records: [0; R], read: [Read::Long(&[]); N] }
    }

    pub const fn add(&mut self, bytes: &'k [u8], case: Case) {
        let key = self.lengths.keys;
        self.lengths.add(bytes);
        let record = if is_long(bytes) {
            self.read[key] = Read::Long(bytes);
            // It is compared in the array of keys, so its record need only match no short string.
            const { Records::encode_long(0, 0, 0) }
        } else {
            let words = Words::short(bytes, case);
            self.read[key] = Read::Short(words);
            Records::encode_short(words)
        };
        if R > 0 {
            if let Some(room) = self.records.split_at_mut(key * BLOCK).1.first_chunk_mut() {
                *room = record;
            }
        }
    }

    pub const fn hash(&self, function: &Fingerprint, fingerprints: &mut [u64; N]) {
        let mut key = 0;
        while key < self.lengths.keys {
            fingerprints[key] = match self.read[key] {
                Read::Short(words) => function.short(words),
                Read::Long(bytes) => function.long(bytes),
            };
            key += 1;
        }
    }
}
