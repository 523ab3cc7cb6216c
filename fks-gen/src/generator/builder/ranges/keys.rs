//! The forms in which a builder takes a range.

use fks_runtime::RangeKey;
use std::ops::{Bound, RangeBounds};
use std::ops::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

/// One key, or any of Rust's ranges of keys: `a..=b`, `a..b`, `a..`, `..=b`, `..b` or `..`.
pub trait IntoKeyRange<K> {
    /// Its two ends.
    #[doc(hidden)]
    fn fks_bounds(self) -> (Bound<K>, Bound<K>);
}

// One impl for all keys would conflict with that for `..`.
macro_rules! single_keys {
    ($($key:ty)*) => {$(
        impl IntoKeyRange<$key> for $key {
            fn fks_bounds(self) -> (Bound<$key>, Bound<$key>) {
                (Bound::Included(self), Bound::Included(self))
            }
        }
    )*};
}

single_keys!(char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! ranges {
    ($($range:ty),*) => {$(
        impl<K: RangeKey> IntoKeyRange<K> for $range {
            fn fks_bounds(self) -> (Bound<K>, Bound<K>) {
                (self.start_bound().cloned(), self.end_bound().cloned())
            }
        }
    )*};
}

ranges!(RangeInclusive<K>, Range<K>, RangeFrom<K>, RangeToInclusive<K>, RangeTo<K>, RangeFull);
