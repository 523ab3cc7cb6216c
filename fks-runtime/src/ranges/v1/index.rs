//! All of a range table but its values.

use super::search::{Search, in_const, in_u64, in_u128};
use super::stages::{Stage, Stages};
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
    /// A set gives its keys the number 0.
    pub is_set: bool,
    /// The bytes, and how to read them.
    pub layout: Layout<'a>,
}

impl<K: RangeKey> Index<'_, K> {
    /// It has no key, as a map or as a set.
    pub const EMPTY: Self = {
        let stages = Stages { end: 0, top: None, middle: None, leaves: Stage::new(&[], (0, 1, 0)) };
        let layout = Layout::Stages(stages);
        Self { origin: K::ZERO, last: K::ZERO, len: 0, absent: 1, is_set: true, layout }
    };

    /// The number of the value of `key`, in a map. A key in no range gets `absent`, or `None`.
    #[inline(always)]
    pub fn number(&self, key: K) -> Option<u32> {
        let offset = self.offset(key);
        match &self.layout {
            Layout::Stages(stages) => stages.number(offset),
            Layout::Search(search) => self.search(search, offset),
        }
    }

    /// Whether a set has `key`.
    #[inline(always)]
    pub fn holds(&self, key: K) -> bool {
        let offset = self.offset(key);
        match &self.layout {
            Layout::Stages(stages) => stages.holds(offset),
            Layout::Search(search) => self.search(search, offset) == Some(0),
        }
    }

    /// A key before the origin wraps around to beyond the last, in a word no wider than it must be.
    #[inline(always)]
    pub fn offset(&self, key: K) -> u128 {
        key.to_ordinal().wrapping_sub(self.origin.to_ordinal()) & (K::REACH | u32::MAX as u128)
    }

    #[inline(always)]
    fn search(&self, search: &Search<'_>, offset: u128) -> Option<u32> {
        if K::REACH <= Stages::REACH {
            // Such keys always have stages, so their lookups need not carry this code.
            None
        } else if K::REACH <= u64::MAX as u128 {
            in_u64::number(search, offset as u64, self.absent)
        } else {
            in_u128::number(search, offset, self.absent)
        }
    }
}

impl<K> Index<'_, K> {
    /// The number at `offset`, in a map or a set, and in const evaluation too.
    pub const fn number_at(&self, offset: u128) -> u32 {
        let number = match &self.layout {
            Layout::Stages(stages) if self.is_set => Some(!stages.holds(offset) as u32),
            Layout::Stages(stages) => stages.number(offset),
            Layout::Search(search) => in_const::number(search, offset, self.absent),
        };
        if let Some(number) = number { number } else { self.absent }
    }
}
