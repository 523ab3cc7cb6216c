//! All of a range table but its values.

use super::constructors::{map, stages};
use super::{search::Search, stages::Stages};
use crate::ranges::key::RangeKey;

/// How a table leads from an offset to the number of a value.
#[derive(Clone, Copy, Debug)]
pub enum Layout<'a> {
    /// For offsets up to [`Stages::REACH`].
    Stages(Stages<'a>),
    /// For all others.
    Search(Search<'a>),
}

/// Leads from a key to the number of its value.
#[derive(Clone, Copy, Debug)]
pub struct Index<'a, K> {
    /// The key whose offset is 0. No range starts before it.
    pub origin: K,
    /// The end of the last range.
    pub last: K,
    /// The number of ranges.
    pub len: usize,
    /// The number that a key in no range gets.
    pub absent: u32,
    /// The bytes, and how to read them.
    pub layout: Layout<'a>,
}

// The lookups take keys as their ordinals, since a `const fn` cannot convert a `K`.
impl<K: RangeKey> Index<'_, K> {
    /// It has no key, as a map or as a set.
    pub const EMPTY: Self = map(K::ZERO, K::ZERO, 0, 0, stages(0, &[(0, 0, 1)], &[]));

    /// The number of the value of `key`, in a map.
    #[inline(always)]
    pub const fn number(&self, key: u128, origin: u128) -> u32 {
        let offset = Self::offset(key, origin);
        match &self.layout {
            Layout::Stages(stages) => stages.leaf(stages.clamp(offset)),
            Layout::Search(search) => self.search(search, offset),
        }
    }

    /// Whether a set has `key`.
    #[inline(always)]
    pub const fn holds(&self, key: u128, origin: u128) -> bool {
        let offset = Self::offset(key, origin);
        match &self.layout {
            Layout::Stages(stages) => stages.holds(stages.clamp(offset)),
            Layout::Search(search) => self.search(search, offset) == 0,
        }
    }

    /// A key before the origin wraps around to beyond the last. The word is no wider than it must be.
    #[inline(always)]
    const fn offset(key: u128, origin: u128) -> u128 {
        let word = if K::REACH <= u32::MAX as u128 { u32::MAX as u128 } else { K::REACH };
        key.wrapping_sub(origin) & word
    }

    #[inline(always)]
    const fn search(&self, search: &Search<'_>, offset: u128) -> u32 {
        if K::REACH <= Stages::REACH {
            // Such keys always have stages, so their lookups need not carry this code.
            self.absent
        } else if K::REACH <= u64::MAX as u128 {
            search.number_u64(offset as u64, self.absent)
        } else {
            search.number(offset, self.absent)
        }
    }
}
