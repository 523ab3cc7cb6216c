//! Keys with the kinds of structure that defeat careless hashing.

use crate::oracle::{SCHEMES, check, check_bytes, check_u64};
use fks::{PhfBorrow, PhfHash};
use fks_gen::{FrozenMap, FrozenOptions};
use std::hash::Hasher;

#[test]
fn arithmetic_progressions() {
    for count in [8, 300, 1024, 3000] {
        for step in [3, 1000, 1 << 32, 1 << 52] {
            check_u64((0..count).map(|key| key * step));
        }
    }
}

#[test]
fn keys_that_differ_in_their_high_bits_or_by_the_prime() {
    check_u64((0..2000_u64).map(u64::reverse_bits));
    check_u64((0..500).flat_map(|key| (0..8).map(move |times| key + times * ((1 << 61) - 1))));
    let wide = (0..600_u128).flat_map(|key| [key << 64, key.reverse_bits(), key << 64 | 1 << 63]);
    check(wide, |key| key, |key| vec![key ^ 1 << 64, key ^ 1 << 127]);
}

#[test]
fn integers_whose_low_words_are_equal() {
    check([-1, u64::MAX as i128, 5], |key| key, |key| vec![key + (1 << 64)]);
    check([-1_i128, -2, 1 << 40], |key| key, |key| vec![*key as u64 as i128]);
}

#[test]
fn long_keys_that_differ_only_in_the_middle() {
    for margin in [8, 16, 31, 32, 33, 48, 100] {
        let with = |middle: u16| {
            [vec![b'x'; margin], middle.to_le_bytes().into(), vec![b'x'; margin]].concat()
        };
        check_bytes((0..270).map(with));
    }
}

#[test]
fn long_keys_with_their_blocks_swapped() {
    let block = |set| [if set { b'a' } else { b'b' }; 16];
    let keys = (0..1024)
        .map(|bits| (0..10).flat_map(|at| block(bits >> at & 1 == 1)).collect::<Vec<u8>>());
    check(keys, Vec::as_slice, |_| Vec::new());
}

#[test]
fn every_short_sequence_of_small_parts() {
    fn sequences<T: Clone>(parts: [T; 4]) -> Vec<Vec<T>> {
        let sequence =
            |len, digits: usize| (0..len).map(|at| parts[digits >> (2 * at) & 3].clone()).collect();
        (0..=5)
            .flat_map(|len| (0..1 << (2 * len)).map(move |digits| sequence(len, digits)))
            .collect()
    }
    check(sequences([-1_i64, 0, 1, 2]), Vec::as_slice, |_| Vec::new());
    check(sequences(["", "\0", "\u{1}", "\0\0"]), Vec::as_slice, |_| Vec::new());
}

#[test]
fn a_few_keys_of_a_mebibyte() {
    let keys = [1, 2, 3]
        .map(|middle| [vec![0_u8; 1 << 19], vec![middle], vec![0; (1 << 19) - 1]].concat());
    check(keys, Vec::as_slice, |_| vec![vec![0; 1 << 20]]);
}

#[test]
fn a_repeated_key_is_named_with_both_places() {
    for (scheme, size) in SCHEMES.into_iter().flat_map(|scheme| [(scheme, 3), (scheme, 5000)]) {
        let keys = (0..size).chain([1, 0]).map(|key| (key.to_string(), ()));
        let error = FrozenOptions::new().scheme(scheme).build(keys).unwrap_err();
        assert_eq!(error.duplicate(), Some((1, size)));
        let expected = format!(
            "duplicate key `\"1\"`: entries 2 and {} have the same key; remove one",
            size + 1
        );
        assert_eq!(error.to_string(), expected);
    }
    assert_eq!(FrozenMap::new(vec![(7_u8, ()); 100_000]).unwrap_err().duplicate(), Some((0, 1)));
    let either_case = FrozenOptions::new().ignore_ascii_case(true).build([("a", 1), ("A", 2)]);
    assert_eq!(either_case.unwrap_err().duplicate(), Some((0, 1)));
}

/// Writes its second field only.
#[derive(Debug, PartialEq, Eq)]
struct Careless(u32, &'static str);

impl PhfHash for Careless {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        self.1.phf_hash(state);
    }
}

impl PhfBorrow<str> for Careless {
    fn borrow(&self) -> &str {
        self.1
    }
}

#[test]
fn keys_that_always_hash_alike_are_an_error_and_no_hang() {
    let error = FrozenMap::new((0..2000).map(|key| (Careless(key, "same"), ()))).unwrap_err();
    assert!(
        error.to_string().starts_with("the keys of entries 1 and 2 differ but hash alike"),
        "{error}"
    );
}

#[test]
fn a_custom_key_answers_to_the_string_that_it_lends() {
    let map = FrozenMap::new([(Careless(0, "a"), 1), (Careless(0, "b"), 2)]).unwrap();
    assert_eq!((map.get("b"), map.get("c")), (Some(&2), None));
}

#[test]
fn only_strings_can_ignore_case() {
    let error = FrozenOptions::new().ignore_ascii_case(true).build([('a', 1)]).unwrap_err();
    assert!(error.to_string().starts_with("only plain string"), "{error}");
}
