//! Maps serialise as maps, and sets and lists as sequences. A map of ranges is a sequence of
//! pairs, since formats such as JSON have no ranges as keys.

use crate::packed::{Holder, List, Packed, PackedMap, PackedSet};
use crate::str_map::Value;
use crate::{Map, OrderedMap, OrderedSet, RangeKey, RangeMap, RangeSet, Set, StrMap, StrSet};
use serde_core::{Serialize, Serializer};

macro_rules! serialize {
    ($([$($generics:tt)*] $table:ty => $collect:ident;)*) => {$(
        impl<$($generics)*> Serialize for $table {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.$collect(self)
            }
        }
    )*};
}

serialize! {
    [K: Serialize, V: Serialize] Map<K, V> => collect_map;
    [K: Serialize, V: Serialize] OrderedMap<K, V> => collect_map;
    [V: Serialize + Value + ?Sized] StrMap<V> => collect_map;
    [K: for<'a> Packed<'a, Value: Serialize>, V: for<'a> Packed<'a, Value: Serialize>, B: Holder]
        PackedMap<K, V, B> => collect_map;
    [K: Serialize] Set<K> => collect_seq;
    [K: Serialize] OrderedSet<K> => collect_seq;
    [] StrSet => collect_seq;
    [K: for<'a> Packed<'a, Value: Serialize>, B: Holder] PackedSet<K, B> => collect_seq;
    [K: Serialize + RangeKey, V: Serialize] RangeMap<K, V> => collect_seq;
    [K: Serialize + RangeKey] RangeSet<K> => collect_seq;
    ['a, T: Packed<'a, Value: Serialize>] List<'a, T> => collect_seq;
}
