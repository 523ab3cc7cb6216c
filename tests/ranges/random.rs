//! Seeded random ranges of every type of key, and the shapes that are hardest for each layout.

use crate::oracle::{Counted, Row, check, table};
use fks_gen::Scheme;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// Cuts at each of `cuts`, and gives most of the pieces one of so many values.
fn rows_between(mut cuts: Vec<u128>, values: u32, rng: &mut ChaCha8Rng) -> Vec<Row> {
    cuts.sort_unstable();
    cuts.dedup();
    let pieces =
        cuts.windows(2).map(|pair| (pair[0], pair[1] - 1, rng.random_range(0..values * 4)));
    pieces
        .filter(|row| row.2 % 4 > 0)
        .map(|(first, last, value)| (first, last, value / 4))
        .collect()
}

/// Cuts in a few crowds, each with its own place, spread and alignment.
fn crowds(last: u128, len: usize, rng: &mut ChaCha8Rng) -> Vec<u128> {
    let bits = last.ilog2() + 1;
    let mut cuts = Vec::new();
    for _ in 0..rng.random_range(1..4) {
        let spread = rng.random_range(1..=bits);
        let aligned = if rng.random() { 0 } else { rng.random_range(0..spread) };
        let from = [0, last / 2 - 9, rng.random_range(0..=last)][rng.random_range(0..3)];
        let step = |_| rng.random::<u128>() >> (128 - spread) >> aligned << aligned;
        cuts.extend((0..len).map(step).map(|step| from.saturating_add(step).min(last)));
    }
    cuts
}

fn check_type<K: Counted>() {
    let (last, middle) = (K::LAST, K::LAST / 2);
    check::<K>(&[]);
    check::<K>(&[(0, last, 0)]);
    check::<K>(&[(0, 0, 0)]);
    check::<K>(&[(last, last, 0)]);
    check::<K>(&[(1, last - 1, 0)]);
    check::<K>(&[(0, 0, 0), (last, last, 1)]);
    check::<K>(&[(0, middle, 0), (middle + 1, last, 1)]);
    check::<K>(&[(middle - 5, middle, 0), (middle + 1, middle + 5, 0)]);

    let mut rng = ChaCha8Rng::seed_from_u64(last as u64 ^ K::NAME.as_bytes()[0] as u64);
    for (len, values) in [(3, 1), (8, 2), (20, 3), (20, 300), (60, 2), (150, 9), (600, 300)] {
        let cuts = crowds(last, len, &mut rng);
        check::<K>(&rows_between(cuts, values, &mut rng));
    }
}

macro_rules! key_types {
    ($($test:ident: $key:ty),*) => {$(
        #[test]
        fn $test() {
            check_type::<$key>();
        }
    )*};
}

key_types! {
    chars: char, u8s: u8, u16s: u16, u32s: u32, u64s: u64, u128s: u128, usizes: usize,
    i8s: i8, i16s: i16, i32s: i32, i64s: i64, i128s: i128, isizes: isize
}

#[test]
fn ranges_go_on_across_the_surrogates() {
    check::<char>(&[(0xd000, 0xd7ff, 0), (0xd800, 0xd900, 0)]);
    check::<char>(&[(0xd000, 0xd7ff, 0), (0xd800, 0xd900, 1)]);
}

#[test]
fn spans_at_the_border_between_the_layouts() {
    for last in [0x10_fffe, 0x10_ffff, 0x11_0000] {
        check::<u32>(&[(0, 9, 0), (last - 3, last, 1)]);
        check::<i64>(&[(7, 9, 0), (last, last + 7, 1)]);
    }
}

#[test]
fn counts_of_values_at_the_borders_between_widths() {
    for count in [255, 256, 65_535, 65_536] {
        for step in [3, 1 << 24] {
            let values = [0, 1, count - 2, count - 1];
            let rows = (0..).zip(values).map(|(at, value)| (at * step, at * step + 1, value));
            check::<u32>(&Vec::from_iter(rows));
        }
    }
}

/// The most nodes that a lookup of a row's key visits.
fn depth(rows: &[Row]) -> usize {
    let table = table::<u128>(rows, Some(1), Scheme::Fast);
    let nodes = |row: &Row| table.trace(fks_gen::internal::KeyNumber::of(row.0)).0.len() - 1;
    rows.iter().map(nodes).max().unwrap()
}

#[test]
fn a_search_keeps_its_bound_however_the_ranges_crowd() {
    // Each crowd is half as far from 0 as the one before, so equal cells part few of them.
    let crowded = |len: u128| {
        let keys =
            (28..128).flat_map(|bit| (0..len.div_ceil(100)).map(move |n| (1 << bit) + 2 * n));
        Vec::from_iter(keys.take(len as usize).map(|key| (key, key, 0)))
    };
    // The figures of docs/formats/ranges.md.
    for (len, nodes) in [(128, 1), (1921, 2), (28_816, 3)] {
        assert!(depth(&crowded(len)) <= nodes, "{len}");
    }
    check::<u128>(&crowded(4000));
}

#[test]
fn size_follows_the_ranges_and_not_the_span() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let rows = rows_between(crowds(u128::MAX, 1000, &mut rng), 200, &mut rng);
    let [fast, compact] =
        [Scheme::Fast, Scheme::Compact].map(|it| table::<u128>(&rows, Some(200), it).bytes().len());
    assert!(compact <= fast && fast < 32 * rows.len(), "{compact} and {fast}");
    assert!(table::<u128>(&[(0, u128::MAX, 0)], None, Scheme::Fast).bytes().len() < 32);
}
