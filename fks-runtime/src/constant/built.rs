//! What a search leaves behind, and the tables that refer to it.

use super::lookups::index;
use super::plan::Scheme;
use crate::lookup::index::Index;
use crate::lookup::lengths::Lengths;
use crate::lookup::probe::records::Aligned;
use crate::lookup::probe::records::Records;
use crate::lookup::slot::positions::Positions;
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::Layout;
use crate::lookup::v2::table::{Stored, Table};
use crate::{Map, OrderedMap, OrderedSet, Set};
use core::marker::PhantomData;

/// The keys in the order written, and their index.
pub struct Built<K, const N: usize, const BYTES: usize, const R: usize> {
    /// That of the search.
    pub key_type: PhantomData<K>,
    /// The outcome of the search.
    pub arrays: Arrays<BYTES, R>,
    /// The keys.
    pub keys: [K; N],
}

/// A `Table` that owns its arrays.
#[derive(Clone, Copy)]
pub struct Arrays<const BYTES: usize, const R: usize> {
    /// Those of the short keys, if the keys are strings.
    pub(super) records: Aligned<[u8; R]>,
    /// The headers, and then the positions.
    pub(super) bytes: [u8; BYTES],
    pub(super) header_bytes: usize,
    pub(super) position_width: u8,
    pub(super) function: Fingerprint,
    pub(super) scheme: Scheme,
    pub(super) layout: Layout,
    /// There are none unless the keys are strings.
    pub(super) lengths: Option<Lengths>,
}

impl<const BYTES: usize, const R: usize> Arrays<BYTES, R> {
    pub(super) const fn table(&self) -> Table<'_> {
        let (headers, bytes) = self.bytes.split_at(self.header_bytes);
        let (longest, many_tiny) = match self.lengths {
            Some(lengths) => (lengths.longest as u32, lengths.many_tiny()),
            None => (u32::MAX, false),
        };
        let stored = match R {
            0 => Stored::Nothing,
            _ => Stored::Records(Records { records: &self.records.0, long_keys: &[] }),
        };
        let positions = Positions { width: self.position_width, bytes };
        let Self { function, layout, .. } = *self;
        Table { function, layout, headers, positions, stored, longest, many_tiny }
    }
}

impl<K, const N: usize, const BYTES: usize, const R: usize> Built<K, N, BYTES, R> {
    const fn index(&'static self) -> Index {
        let Self { arrays, .. } = self;
        index::<N>(arrays.table(), arrays.scheme, arrays.lengths.is_some())
    }
}

macro_rules! tables {
    ($($function:ident $(<$value:ident>)? -> $table:ident { $($values:tt)* })*) => {$(
        /// The table of these keys. The expansion gives a map its values.
        pub const fn $function<K, $($value,)? const N: usize, const BYTES: usize, const R: usize>(
            built: &'static Built<K, N, BYTES, R>,
        ) -> $table<K, $($value)?> {
            $table { index: built.index(), keys: &built.keys, $($values)* }
        }
    )*};
}

tables! {
    map<V> -> Map { values: &[] }
    ordered_map<V> -> OrderedMap { values: &[] }
    set -> Set {}
    ordered_set -> OrderedSet {}
}
