//! The constructors that generated code calls, in table format 1.
//!
//! Users commit that code, so nothing here may change its signature or its meaning.

use super::bloom::Bloom;
use super::fingerprint::Seeds;
use super::index::{Index, assemble, find_bytes};
use super::layout::{Layout, Positions, Shape};
use super::packed::Packed;
use super::records::Records;
use super::universal::ModPrime;
use super::words::Case;
use core::marker::PhantomData;

const fn index(seeds: Seeds, shape: Shape, headers: &'static [u8]) -> Index<'static> {
    assemble(
        seeds,
        Case::Exact,
        Layout { shape, headers, positions: Positions::NONE },
        Records::NONE,
    )
}

const fn fingerprint([a, b, wide]: [u64; 3]) -> Seeds {
    Seeds { a, b, wide }
}

/// The index of a table without keys.
pub const fn empty() -> Index<'static> {
    direct(0)
}

/// Direct addressing, from the key `first` upwards.
pub const fn direct(first: u64) -> Index<'static> {
    index(Seeds::IDENTITY, Shape::Direct { first }, &[])
}

/// One level of 2^`bits` slots.
pub const fn one_level(seeds: [u64; 3], bits: u32) -> Index<'static> {
    index(fingerprint(seeds), Shape::OneLevel { bits }, &[])
}

/// The two levels of the `fast` scheme.
pub const fn two_level(
    seeds: [u64; 3],
    bucket_bits: u32,
    window_bits: u32,
    headers: &'static [u8],
) -> Index<'static> {
    index(fingerprint(seeds), Shape::TwoLevel { bucket_bits, window_bits }, headers)
}

/// The two levels of the `textbook` scheme, whose top-level function is `(a, b)`.
pub const fn textbook(seeds: [u64; 3], a: u64, b: u64, headers: &'static [u8]) -> Index<'static> {
    index(fingerprint(seeds), Shape::Textbook { top: ModPrime { a, b } }, headers)
}

impl Index<'static> {
    /// Adds the position of each slot's entry, in `width` bytes.
    pub const fn v1_positions(mut self, width: u8, bytes: &'static [u8]) -> Self {
        self.layout.positions = Positions { width, bytes };
        self
    }

    /// Adds the records of string keys.
    pub const fn v1_records(
        mut self,
        longest: u32,
        records: &'static [u8],
        long_keys: &'static [u8],
    ) -> Self {
        self.records = Records { longest, records, long_keys };
        self
    }

    /// Makes ASCII letters match in either case.
    pub const fn v1_ignore_ascii_case(mut self) -> Self {
        self.case = Case::IgnoreAscii;
        self
    }
}

/// Strings end to end, with the `u32` offset of each and then that of the end.
pub const fn packed(text: &'static str, offsets: &'static [u8]) -> Packed {
    Packed { text, offsets }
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
pub fn switch<T: AsRef<[u8]> + ?Sized>(index: &Index<'static>, key: &T) -> Option<usize> {
    find_bytes(index, key.as_ref())
}
