//! `get_const` and `contains_const`.
//!
//! Const evaluation cannot call a trait's method, so each type of key gets methods of its own.

use super::{range_map::RangeMap, range_set::RangeSet};

macro_rules! lookups {
    ($($key:ty)*) => {$(
        impl<V> RangeMap<$key, V> {
            /// The value of `key`, in const evaluation too.
            #[inline]
            pub const fn get_const(&self, key: &$key) -> Option<&V> {
                let offset = (*key as u128).wrapping_sub(self.index.origin as u128);
                self.value(Some(self.index.number_at(offset)))
            }

            /// Whether a range has `key`, in const evaluation too.
            #[inline]
            pub const fn contains_const(&self, key: &$key) -> bool {
                self.get_const(key).is_some()
            }
        }

        impl RangeSet<$key> {
            /// Whether a range has `key`, in const evaluation too.
            #[inline]
            pub const fn contains_const(&self, key: &$key) -> bool {
                self.index.number_at((*key as u128).wrapping_sub(self.index.origin as u128)) == 0
            }
        }
    )*};
}

lookups!(char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
