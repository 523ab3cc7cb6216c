//! The constructors of table format 1.

use crate::lookup::hash::universal::ModPrime;
use crate::lookup::hash::words::Case;
use crate::lookup::index::{Format, Index, v1 as lookups};
use crate::lookup::probe::records::Records;
use crate::lookup::slot::positions::Positions;
use crate::lookup::v1::{fingerprint::Seeds, layout::Layout, table::Table};
use crate::tables::bloom::Bloom;
use core::marker::PhantomData;

pub use super::v2::packed;

#[inline]
const fn index(seeds: Seeds, layout: Layout, headers: &'static [u8]) -> Index {
    let (positions, records) = (Positions::NONE, Records { records: &[], long_keys: &[] });
    let table = Table { seeds, case: Case::Exact, layout, headers, positions, longest: 0, records };
    let format = Format::One(table, lookups::of_query);
    Index { format, string: Some(lookups::find_listed), integer: Some(lookups::of_integer) }
}

const fn fingerprint([a, b, wide]: [u64; 3]) -> Seeds {
    Seeds { a, b, wide }
}

/// The index of a table without keys.
#[inline]
pub const fn empty() -> Index {
    direct(0)
}

/// Direct addressing, from the key `first` upwards.
#[inline]
pub const fn direct(first: u64) -> Index {
    index(Seeds::IDENTITY, Layout::Direct { first }, &[])
}

/// One level of 2^`bits` slots.
#[inline]
pub const fn one_level(seeds: [u64; 3], bits: u32) -> Index {
    index(fingerprint(seeds), Layout::OneLevel { bits }, &[])
}

/// The two levels of the `fast` scheme.
#[inline]
pub const fn two_level(
    seeds: [u64; 3],
    bucket_bits: u32,
    window_bits: u32,
    headers: &'static [u8],
) -> Index {
    index(fingerprint(seeds), Layout::TwoLevel { bucket_bits, window_bits }, headers)
}

/// The two levels of the `textbook` scheme, whose top-level function is `(a, b)`.
#[inline]
pub const fn textbook(seeds: [u64; 3], a: u64, b: u64, headers: &'static [u8]) -> Index {
    index(fingerprint(seeds), Layout::Textbook { top: ModPrime { a, b } }, headers)
}

impl Index {
    /// Adds the position of each slot's entry, in `width` bytes.
    #[inline]
    pub const fn v1_positions(mut self, width: u8, bytes: &'static [u8]) -> Self {
        if let Format::One(table, _) = &mut self.format {
            table.positions = Positions { width, bytes };
        }
        self
    }

    /// Adds the records of string keys.
    #[inline]
    pub const fn v1_records(
        mut self,
        longest: u32,
        records: &'static [u8],
        long_keys: &'static [u8],
    ) -> Self {
        if let Format::One(table, _) = &mut self.format {
            (table.longest, table.records) = (longest, Records { records, long_keys });
            self.string = Some(lookups::find_stored);
            self.integer = None;
        }
        self
    }

    /// Makes ASCII letters match in either case.
    #[inline]
    pub const fn v1_ignore_ascii_case(mut self) -> Self {
        if let Format::One(table, _) = &mut self.format {
            table.case = Case::IgnoreAscii;
        }
        self
    }
}

/// A filter in which each key has `hashes` bits. Bit `i` is bit `i % 8` of byte `i / 8`.
pub const fn bloom<K: ?Sized>(
    seeds: [u64; 3],
    hashes: u32,
    ignore_case: bool,
    bits: &'static [u8],
) -> Bloom<K> {
    Bloom {
        seeds: fingerprint(seeds),
        hashes,
        case: Case::ignoring(ignore_case),
        bits,
        key: PhantomData,
    }
}

/// The lookup of `switch!`, whose table is an index and no more.
#[inline(always)]
pub fn switch<T: AsRef<[u8]> + ?Sized>(index: &Index, key: &T) -> Option<usize> {
    index.find_stored(key.as_ref()).hit()
}
