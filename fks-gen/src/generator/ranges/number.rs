//! A key of any type that a range table can have.

use crate::generator::emit::Constant;
use fks_runtime::RangeKey;
use std::fmt::{self, Display, Formatter};

/// An integer from `i128::MIN` to `u128::MAX`, or a code point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct KeyNumber {
    not_negative: bool,
    /// The high and the low half of the ordinal. Unlike a `u128`, they need no padding to 16 bytes.
    halves: (u64, u64),
}

impl KeyNumber {
    /// 0, or `'\0'`.
    pub const ZERO: Self = Self::new(true, 0);

    #[inline]
    const fn new(not_negative: bool, ordinal: u128) -> Self {
        Self { not_negative, halves: ((ordinal >> 64) as u64, ordinal as u64) }
    }

    /// The number of an integer or a `char`.
    pub fn of<K: RangeKey>(key: K) -> Self {
        Self::new(key >= K::ZERO, key.to_ordinal())
    }

    /// Whether it is less than 0.
    #[inline]
    pub fn is_negative(self) -> bool {
        !self.not_negative
    }

    /// Its bits, sign-extended.
    #[inline]
    pub fn ordinal(self) -> u128 {
        u128::from(self.halves.0) << 64 | u128::from(self.halves.1)
    }

    /// One more, unless it is `u128::MAX`.
    #[inline]
    pub fn next(self) -> Option<Self> {
        match self.ordinal().checked_add(1) {
            Some(ordinal) => Some(Self::new(self.not_negative, ordinal)),
            None => self.is_negative().then_some(Self::ZERO),
        }
    }

    /// One less, unless it is `i128::MIN`.
    #[inline]
    pub fn previous(self) -> Option<Self> {
        let previous = Self::new(self > Self::ZERO, self.ordinal().wrapping_sub(1));
        (self != Self::of(i128::MIN)).then_some(previous)
    }

    /// How far it lies beyond `origin`, which is of the same type and no greater.
    #[inline]
    pub(super) fn offset_from(self, origin: Self) -> u128 {
        self.ordinal().wrapping_sub(origin.ordinal())
    }
}

/// As an integer literal.
impl Display for KeyNumber {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.is_negative() {
            true => Constant(&(self.ordinal() as i128)).fmt(f),
            false => Constant(&self.ordinal()).fmt(f),
        }
    }
}
