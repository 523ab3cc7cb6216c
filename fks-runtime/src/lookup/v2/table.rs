//! From a query to its entry: fingerprint, find the candidate, compare one key.
//!
//! The whole path is inlined into a function that is compiled for one table. There the parameters
//! are constants, and the code of other layouts vanishes.

use super::fingerprint::Fingerprint;
use super::layout::Layout;
use crate::lookup::hash::words::{BLOCK, Words, is_long};
use crate::lookup::probe::records::Records;
use crate::lookup::probe::text::Text;
use crate::lookup::probe::{Probe, listed::Listed, same};
use crate::lookup::slot::positions::{NOWHERE, Positions};

/// All of a table but its keys and values.
#[derive(Clone, Copy, Debug)]
pub struct Table<'a> {
    /// Reduces a key to 64 bits.
    pub function: Fingerprint,
    /// From those to a slot.
    pub layout: Layout,
    /// One for each bucket, if there is a second level.
    pub headers: &'a [u8],
    /// From a slot to an entry.
    pub positions: Positions<'a>,
    /// What a string is compared with.
    pub stored: Stored<'a>,
    /// The length of the longest string.
    pub longest: u32,
    /// Whether so many strings have under 4 bytes that a branch on that would often be mispredicted.
    pub many_tiny: bool,
}

/// A table's own copy of its keys.
#[derive(Clone, Copy, Debug)]
pub enum Stored<'a> {
    /// It has none, so the candidate is compared in the array of keys.
    Nothing,
    /// Strings, most of them short.
    Records(Records<'a>),
    /// Any other strings.
    Text(Text<'a>),
}

impl<'a> Table<'a> {
    /// One with no positions and no keys of its own.
    pub(crate) const fn new(function: Fingerprint, layout: Layout, headers: &'a [u8]) -> Self {
        let (positions, stored) = (Positions::NONE, Stored::Nothing);
        Self { function, layout, headers, positions, stored, longest: u32::MAX, many_tiny: false }
    }

    /// The only position at which a key with the fingerprint `h` can be. It may lie past the end.
    #[inline(always)]
    pub const fn candidate(&self, h: u64) -> usize {
        self.positions.of(self.layout.slot(&self.function, self.headers, h))
    }

    /// Whether a string is short enough to be hashed at all. Where all keys fit one word, the limit
    /// of 8 lets the compiler drop a load. Their exact length would add a mispredicted branch.
    #[inline(always)]
    pub const fn admits(&self, key: &[u8]) -> bool {
        match self.longest as usize {
            ..=8 => key.len() <= 8,
            9..BLOCK => !is_long(key),
            longest => key.len() <= longest,
        }
    }

    /// The only position at which a string can be. It may lie past the end.
    #[inline(always)]
    pub const fn string_candidate(&self, key: &[u8]) -> usize {
        if !is_long(key) && self.admits(key) {
            self.candidate(self.function.short(self.words(key)))
        } else if self.admits(key) {
            self.candidate(self.function.long(key))
        } else {
            NOWHERE
        }
    }

    /// Whether the string `key` asks for the one that is `stored`.
    #[inline(always)]
    pub const fn same(&self, stored: &[u8], key: &[u8]) -> bool {
        same(stored, key, self.function.case, self.function.blocks)
    }

    /// Looks a string up among those that the table stores.
    // Nothing folds in a debug build, so there all tables share one copy.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find_stored(&self, key: &[u8]) -> Probe {
        if !is_long(key) && self.admits(key) {
            self.find_short(self.words(key), key.len())
        } else if self.admits(key) {
            self.find_long(key)
        } else {
            Probe::MISS
        }
    }

    /// Looks a string up among those that `listed` gives by their position.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_listed(&self, key: &[u8], listed: &dyn Listed) -> Probe {
        let position = self.string_candidate(key);
        match listed.string(position) {
            Some(stored) => Probe { position, found: self.same(stored, key) },
            None => Probe::MISS,
        }
    }

    /// The words of a short string.
    #[inline(always)]
    pub const fn words(&self, key: &[u8]) -> Words {
        let case = self.function.case;
        if self.many_tiny { Words::short_or_tiny(key, case) } else { Words::short(key, case) }
    }

    /// Looks up the short string that has these words and this length.
    #[inline(always)]
    pub const fn find_short(&self, words: Words, len: usize) -> Probe {
        let position = self.candidate(self.function.short(words));
        match &self.stored {
            Stored::Nothing => Probe::MISS,
            Stored::Records(records) => records.probe_short(position, words),
            Stored::Text(text) => text.probe_short(position, words, len, self.function.case),
        }
    }

    /// Looks a long string up.
    #[inline(always)]
    pub const fn find_long(&self, key: &[u8]) -> Probe {
        let h = self.function.long(key);
        let (position, Fingerprint { case, blocks, .. }) = (self.candidate(h), self.function);
        match &self.stored {
            Stored::Nothing => Probe::MISS,
            Stored::Records(records) => records.probe_long(position, key, h, case, blocks),
            Stored::Text(text) => text.probe_long(position, key, case, blocks),
        }
    }
}
