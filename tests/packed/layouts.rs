//! Keys that are grouped by length, and keys that are not stored.

use fks::{PackedMap, PackedSet};
use fks_gen::{PackOptions, pack, pack_set};
use fks_runtime::internal::{Arrangement, Head};
use std::collections::BTreeSet;

pub fn is_grouped(file: &[u8]) -> bool {
    matches!(Head::read(file, 0).unwrap().arrangement, Arrangement::ByLength(_))
}

/// `n`, written in `len` digits.
fn padded(n: usize, len: usize) -> String {
    format!("{n:0len$}")
}

#[test]
fn groups_of_every_size_and_lengths_without_keys() {
    let sizes = (1..80).map(|len| (len, if len % 2 == 0 { len / 2 } else { 0 }));
    let keys = sizes
        .chain([(5, 1500), (9, 600)])
        .flat_map(|(len, keys)| (0..keys).map(move |n| padded(n, len)));
    let keys = Vec::from_iter(keys.chain([String::new()]));
    let oracle = BTreeSet::from_iter(&keys);
    for seed in 0..3 {
        let file = PackOptions::new().seed(seed).pack(keys.iter().zip(0_u32..)).unwrap();
        assert!(is_grouped(&file));
        let map = PackedMap::<&str, u32, _>::open(file).unwrap();
        assert!(keys.iter().zip(0..).all(|(key, n)| map.get_entry(key) == Some((key, n))));
        assert!(map.iter().all(|(key, n)| keys[n as usize] == key));
        for (len, n) in (1..90).flat_map(|len| (0..45).map(move |n| (len, n))) {
            assert_eq!(map.contains_key(&padded(n, len)), oracle.contains(&padded(n, len)));
        }
    }
}

/// Neighbouring keys of a group spell other strings of their length, which are no keys.
#[test]
fn no_query_matches_across_two_keys() {
    let keys = Vec::from_iter((0..=u16::MAX).filter(|n| n % 7 < 2).map(u16::to_le_bytes));
    let file = pack_set(&keys).unwrap();
    assert!(is_grouped(&file));
    let set = PackedSet::<&[u8], _>::open(file).unwrap();
    assert!((0..=u16::MAX).all(|n| set.contains(&n.to_le_bytes()[..]) == (n % 7 < 2)));
    assert!((0..=u8::MAX).all(|byte| !set.contains(&[byte][..])) && !set.contains(&[][..]));
}

#[test]
fn grouped_keys_can_ignore_case() {
    let key = |n: usize| format!("Key{n}{}", "X".repeat(n % 30));
    let options = PackOptions::new().ignore_ascii_case(true);
    let file = options.pack_set((0..1000).map(key)).unwrap();
    assert!(is_grouped(&file));
    let set = PackedSet::<&str, _>::open(file).unwrap();
    for n in 0..1100 {
        assert_eq!(set.get_key(&key(n).to_lowercase()), (n < 1000).then_some(&*key(n)));
    }
    let repeated = (0..1000).map(key).chain([key(700).to_lowercase(), key(3)]);
    assert_eq!(options.pack_set(repeated).unwrap_err().duplicate(), Some((700, 1000)));
}

#[test]
fn a_grouped_key_takes_its_text_and_a_share_of_a_header() {
    let words = || (0..10_000).map(|n| padded(n, 8));
    assert!(pack_set(words()).unwrap().len() < 10_000 * (8 + 2) + 500);
    // A directory that reached this length would outweigh the offsets.
    assert!(!is_grouped(&pack_set(words().chain(["x".repeat(5000)])).unwrap()));
}

#[test]
fn consecutive_keys_are_not_stored() {
    macro_rules! check {
        ($($first:expr => $integer:ty),*) => {$(
            let keys = (0..20_000).map(|n| $first + n as $integer);
            let file = pack(keys.clone().map(|key| (key, key as u8))).unwrap();
            assert!(file.len() < 20_000 + 500, "{}", stringify!($integer));
            let map = PackedMap::<$integer, u8, _>::open(file).unwrap();
            assert!(map.keys().eq(keys.clone()));
            assert!(keys.clone().all(|key| map.get_entry(&key) == Some((key, key as u8))));
            let far = (1 as $integer).rotate_right(2) ^ $first;
            assert!([$first.wrapping_sub(1), $first.wrapping_add(20_000), far].iter().all(|key| !map.contains_key(key)));
        )*};
    }
    check!(0_u32 => u32, (-9000_i64) => i64, (u64::MAX - 19_999) => u64, (1_u128 << 90) => u128);

    let letters = PackedSet::<char, _>::open(pack_set('a'..='z').unwrap()).unwrap();
    assert!(letters.iter().eq('a'..='z') && letters.contains(&'q') && !letters.contains(&'{'));
    let signed = PackedSet::<i128, _>::open(pack_set(-5_i128..5).unwrap()).unwrap();
    assert!(signed.iter().eq(-5..5) && signed.contains(&-5) && !signed.contains(&u64::MAX.into()));
}
