//! Builds tables at run time, and compares them with their rows. The fuzz target `ranges` calls it too.

use fks_gen::Scheme;
use fks_gen::internal::{KeyNumber, RangeKeys, RangeOptions, RangeRow, RangeTable, build_ranges};
use fks_runtime::{RangeKey, internal::ranges::Index};
use std::fmt::Debug;

/// The keys of a type, counted from its least. That leaves no gap for the surrogates.
pub trait Counted: RangeKey + Debug {
    const KEYS: RangeKeys = RangeKeys::Integers;
    const LAST: u128;
    fn nth(n: u128) -> Self;
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Counted for $integer {
            const LAST: u128 = u128::MAX >> (128 - Self::BITS);
            fn nth(n: u128) -> Self {
                Self::MIN.wrapping_add(n as Self)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl Counted for char {
    const KEYS: RangeKeys = RangeKeys::Chars;
    const LAST: u128 = 0x10_ffff - 0x800;
    fn nth(n: u128) -> Self {
        Self::from_u32(n as u32 + if n < 0xd800 { 0 } else { 0x800 }).unwrap()
    }
}

/// A first key and a last, as they are counted, and a value.
pub type Row = (u128, u128, u32);

pub fn table<K: Counted>(rows: &[Row], values: Option<u32>, scheme: Scheme) -> RangeTable {
    let key = |n| KeyNumber::of(K::nth(n));
    let row = |&(first, last, value): &Row| RangeRow { first: key(first), last: key(last), value };
    let rows = Vec::from_iter(rows.iter().rev().map(row));
    let options = RangeOptions { keys: K::KEYS, values, scheme };
    build_ranges(&rows, &options).unwrap()
}

/// Under both schemes, a map and a set of `rows`, which are in order, have those rows and no other key.
pub fn check<K: Counted>(rows: &[Row]) {
    let count = rows.iter().map(|row| row.2 + 1).max().unwrap_or(0);
    let members = Vec::from_iter(rows.iter().map(|&(first, last, _)| (first, last, 0)));
    for scheme in [Scheme::Fast, Scheme::Compact] {
        let map = table::<K>(rows, Some(count), scheme);
        let index = map.index::<K>();
        compare(rows, &index, |key| index.number(key).filter(|&number| number < count));

        let set = table::<K>(&members, None, scheme);
        let index = set.index::<K>();
        compare(&members, &index, |key| index.holds(key).then_some(0));
    }
}

fn compare<K: Counted>(rows: &[Row], index: &Index<'_, K>, get: impl Fn(K) -> Option<u32>) {
    let joined = rows.chunk_by(|left, right| left.1 + 1 == right.0 && left.2 == right.2);
    let longest =
        joined.map(|rows| (K::nth(rows[0].0)..=K::nth(rows[rows.len() - 1].1), rows[0].2));
    let longest = Vec::from_iter(longest);
    assert_eq!(index.len, longest.len());
    assert_eq!(Vec::from_iter(index.ranges()), longest);
    assert!(index.ranges().rev().eq(longest.iter().rev().cloned()));

    let entry = |key: K| {
        let after = longest.partition_point(|(range, _)| *range.end() < key);
        longest.get(after).filter(|(range, _)| range.contains(&key))
    };
    let near_rows = rows.iter().flat_map(|&(first, last, _)| {
        [first.wrapping_sub(1), first, first + (last - first) / 3, last, last.wrapping_add(1)]
    });
    // A lookup that dropped a bit of the key would take these for keys.
    let twins = rows.iter().take(3).flat_map(|row| (0..128).map(|bit| row.0 ^ 1 << bit));
    let queries = near_rows.chain(twins).chain(0..256).chain([K::LAST / 2, K::LAST]);
    for (at, key) in queries.filter(|&n| n <= K::LAST).map(K::nth).enumerate() {
        assert_eq!(get(key), entry(key).map(|entry| entry.1), "{key:?}");
        if at < 20 {
            assert_eq!(index.range_of(key).as_ref(), entry(key), "{key:?}");
        }
    }
}
