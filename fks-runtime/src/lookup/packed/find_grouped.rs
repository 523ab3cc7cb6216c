//! The search for a string among keys that stand grouped by length.
//!
//! `bytes` has the headers and the directory, and `strings` the keys.

use super::groups::Groups;
use crate::key::PhfHash;
use crate::lookup::hash::bytes::range;
use crate::lookup::hash::parts::PartHash;
use crate::lookup::hash::words::{BLOCK, Case, Words, is_long};
use crate::lookup::probe::{Probe, same};
use crate::lookup::v2::fingerprint::Fingerprint;

impl Groups {
    /// Those of them whose keys are short.
    #[inline]
    pub const fn short(mut self) -> Self {
        if self.lengths > BLOCK as u32 {
            self.lengths = BLOCK as u32;
        }
        self
    }

    /// Whether one of them is for the length of `key`.
    #[inline(always)]
    pub const fn has(&self, key: &[u8]) -> bool {
        (key.len() as u64) < self.lengths as u64
    }

    /// Looks up a string of any length.
    #[inline(always)]
    pub fn find<const IGNORE_CASE: bool, const MANY_TINY: bool>(
        &self,
        function: &Fingerprint,
        bytes: &[u8],
        strings: &[u8],
        key: &[u8],
    ) -> Probe {
        if is_long(key) || !self.has(key) {
            return self.find_long::<IGNORE_CASE>(function, bytes, strings, key);
        }
        self.find_short::<IGNORE_CASE, MANY_TINY>(function, bytes, strings, key)
    }

    /// Looks up a short string whose length has a group. It is compared as it is hashed.
    #[inline(always)]
    pub fn find_short<const IGNORE_CASE: bool, const MANY_TINY: bool>(
        &self,
        function: &Fingerprint,
        bytes: &[u8],
        strings: &[u8],
        key: &[u8],
    ) -> Probe {
        let case = Case::ignoring(IGNORE_CASE);
        let words = if MANY_TINY { Words::short_or_tiny } else { Words::short };
        let query = words(key, case);
        let h = function.words(query);
        let Some((position, stored)) = self.key_for(bytes, strings, key.len(), h) else {
            return Probe::MISS;
        };
        // Reading a string with no branch at 4 bytes takes longer than a call.
        let is_call = MANY_TINY && !IGNORE_CASE;
        Probe {
            position,
            found: if is_call { stored == key } else { words(stored, case).equal(query) },
        }
    }

    /// Looks up a string that is long, or else longer than any key.
    #[inline(always)]
    pub fn find_long<const IGNORE_CASE: bool>(
        &self,
        function: &Fingerprint,
        bytes: &[u8],
        strings: &[u8],
        key: &[u8],
    ) -> Probe {
        if !is_long(key) || !self.has(key) {
            return Probe::MISS;
        }
        // The commonest number of blocks gets a copy of its own, which has no loop.
        if function.blocks == 2 && key.len() <= 2 * BLOCK {
            self.in_blocks::<IGNORE_CASE>(function, 2, bytes, strings, key)
        } else {
            self.in_any_blocks::<IGNORE_CASE>(function, bytes, strings, key)
        }
    }

    #[inline(never)]
    fn in_any_blocks<const IGNORE_CASE: bool>(
        &self,
        function: &Fingerprint,
        bytes: &[u8],
        strings: &[u8],
        key: &[u8],
    ) -> Probe {
        self.in_blocks::<IGNORE_CASE>(function, function.blocks, bytes, strings, key)
    }

    #[inline(always)]
    fn in_blocks<const IGNORE_CASE: bool>(
        &self,
        function: &Fingerprint,
        blocks: u8,
        bytes: &[u8],
        strings: &[u8],
        key: &[u8],
    ) -> Probe {
        let case = Case::ignoring(IGNORE_CASE);
        let h = Fingerprint { case, blocks, ..*function }.long(key);
        match self.key_for(bytes, strings, key.len(), h) {
            Some((position, stored)) => Probe { position, found: same(stored, key, case, blocks) },
            None => Probe::MISS,
        }
    }

    /// The position and the text of the only key that a query of `len` bytes can be.
    #[inline(always)]
    fn key_for<'a>(
        &self,
        bytes: &[u8],
        strings: &'a [u8],
        len: usize,
        h: u64,
    ) -> Option<(usize, &'a [u8])> {
        let group = self.group(bytes, len as u32)?;
        let position = self.candidate(bytes, group, h)?;
        let start = group.start_of(position, len as u32);
        Some((position as usize, range(strings, start as usize, len)?))
    }

    /// The position and the length of the only key that a query can be, though it lends no bytes.
    #[inline(always)]
    pub fn candidate_of<T: PhfHash + ?Sized>(
        &self,
        function: &Fingerprint,
        bytes: &[u8],
        query: &T,
    ) -> Option<(u32, u32)> {
        let len = Some(Length.key(query)).filter(|&len| len < self.lengths.into())? as u32;
        Some((self.candidate(bytes, self.group(bytes, len)?, function.key(query))?, len))
    }
}

/// Gives the length of a query that hashes as one string.
#[derive(Clone, Copy)]
struct Length;

impl PartHash for Length {
    #[inline(always)]
    fn of_bytes(self, bytes: &[u8]) -> u64 {
        bytes.len() as u64
    }

    #[inline(always)]
    fn of_integer(self, _: u128) -> u64 {
        self.of_nothing()
    }

    #[inline(always)]
    fn of_both(self, _: u64, _: u64) -> u64 {
        self.of_nothing()
    }

    #[inline(always)]
    fn of_nothing(self) -> u64 {
        u64::MAX
    }
}
