use crate::oracle::{SCHEMES, check, check_bytes, near_bytes, rng};
use fks_gen::{FrozenMap, FrozenOptions};
use rand::RngExt;
use std::collections::BTreeMap;

/// On both sides of each change of layout, and of the width of a position.
const SIZES: [usize; 9] = [0, 1, 2, 3, 17, 100, 256, 257, 1024];

#[test]
fn byte_strings_of_every_length() {
    let mut rng = rng(1);
    for (size, longest) in
        SIZES.into_iter().flat_map(|size| [3, 8, 9, 16, 17, 70].map(|longest| (size, longest)))
    {
        check_bytes((0..size).map(|key| (0..key % (longest + 1)).map(|_| rng.random()).collect()));
    }
}

#[test]
fn a_lone_key_is_told_from_every_neighbour() {
    // With one key, half of all queries reach its record, so the comparison alone must reject them.
    let mut rng = rng(2);
    for len in (0..=70).chain([95, 96, 97, 200]) {
        check_bytes([(0..len).map(|_| rng.random()).collect()]);
        for byte in [0, b'a'] {
            check([vec![byte; len]], Vec::as_slice, |_| {
                (0..=100).map(|len| vec![byte; len]).collect()
            });
        }
    }
}

#[test]
fn strings() {
    let mut rng = rng(3);
    for size in SIZES {
        let word = |len: usize| {
            (0..len % 9).map(|_| ['a', 'b', 'é', '語', '\0'][rng.random_range(..5_usize)]).collect()
        };
        check((0..size).map(word), String::as_str, |key| {
            vec![format!("{key}\0"), key.replace('a', "b")]
        });
    }
}

#[test]
fn strings_asked_for_by_bytes() {
    #[derive(Debug, PartialEq, Eq)]
    struct Name(String);
    impl fks::PhfHash for Name {
        fn phf_hash<H: std::hash::Hasher>(&self, state: &mut H) {
            self.0.phf_hash(state);
        }
    }
    impl fks::PhfBorrow<str> for Name {
        fn borrow(&self) -> &str {
            &self.0
        }
    }

    let entries = || (0..30).map(|len| ("é".repeat(len), len));
    let plain = FrozenMap::new(entries()).unwrap();
    let lent = FrozenMap::new(entries().map(|(key, len)| (Name(key), len))).unwrap();
    let text = "é".repeat(40);
    for end in 0..text.len() {
        let (query, len) = (&text.as_bytes()[..end], end / 2);
        let expected = (end % 2 == 0 && len < 30).then_some(&len);
        assert_eq!((plain.get_bytes(query), lent.get_bytes(query)), (expected, expected));
    }
}

/// Each size has another layout, and each mix of lengths another way to read a key.
#[test]
fn every_lookup_that_a_frozen_map_picks() {
    let mut rng = rng(7);
    for size in [20, 300, 5000] {
        for lengths in [1..9, 4..16, 16..33, 16..49, 16..70] {
            let mut keys: Vec<Vec<u8>> = (0..size)
                .map(|_| (0..rng.random_range(lengths.clone())).map(|_| rng.random()).collect())
                .collect();
            let shifted = |key: &Vec<u8>| vec![[&key[1..], &[0]].concat()];
            check(keys.clone(), Vec::as_slice, shifted);
            // Their ends do not tell these two apart.
            keys.extend([b"same 1 ends".to_vec(), b"same 2 ends".to_vec()]);
            check(keys, Vec::as_slice, shifted);
        }
    }
}

/// Over 65,536 strings stand grouped by length.
#[test]
fn many_strings() {
    let key = |n: usize| format!("{n:X}{}", "y".repeat(n % 19 * (n % 3) * 2));
    for ignore in [false, true] {
        let options = FrozenOptions::new().ignore_ascii_case(ignore);
        let table = options.build((0..66_000).map(|n| (key(n), n))).unwrap();
        assert!(table == table && table.len() == 66_000);
        for n in (0..90_000).step_by(7) {
            let (query, expected) = (key(n) + "y", (n < 66_000).then_some(n));
            let lower = key(n).to_lowercase();
            assert_eq!(table.get_entry(&*key(n)), Some(&key(n)).zip(expected.as_ref()));
            assert_eq!(table.get_or(&*key(n), usize::MAX), expected.unwrap_or(usize::MAX));
            assert_eq!(table.get(&*lower).copied(), expected.filter(|_| ignore || lower == key(n)));
            assert_eq!((table.get_bytes(query.as_bytes()), table.get_or(&*query, 7)), (None, 7));
        }
        assert!(!table.contains_key("") && !table.contains_key(&*"y".repeat(200)));
    }
}

#[test]
fn strings_in_either_case() {
    let mut rng = rng(4);
    for (size, scheme) in SIZES.into_iter().flat_map(|size| SCHEMES.map(|scheme| (size, scheme))) {
        let keys = (0..size).map(|key| (0..key % 71).map(|_| rng.random()).collect::<Vec<u8>>());
        let oracle: BTreeMap<_, _> = keys.map(|key| (key.to_ascii_lowercase(), key)).collect();
        let options = FrozenOptions::new().scheme(scheme).ignore_ascii_case(true);
        let table = options.build(oracle.values().map(|key| (key.clone(), key))).unwrap();
        for key in oracle.values() {
            let flipped =
                (0..key.len()).map(|at| [&key[..at], &[key[at] ^ 0x20], &key[at + 1..]].concat());
            for query in flipped.chain(near_bytes(key)).chain([key.to_ascii_uppercase()]) {
                assert_eq!(
                    table.get(&query).copied(),
                    oracle.get(&query.to_ascii_lowercase()),
                    "{query:?}"
                );
            }
        }
    }
}

#[test]
fn integers_of_every_type() {
    let mut rng = rng(5);
    macro_rules! check_each {
        ($($integer:ty)*) => {$(
            for size in SIZES {
                let near = |key: &$integer| vec![key.wrapping_add(1), !key, key ^ <$integer>::MAX, key ^ (1 << (<$integer>::BITS - 1))];
                check((0..size).map(|_| rng.random::<u128>() as $integer), |key| key, near);
                let start = (0 as $integer).wrapping_sub(rng.random_range(0..100_u8) as $integer);
                check((0..size).map(|key| start.wrapping_add((key * 3 / 2) as $integer)), |key| key, near);
            }
        )*};
    }
    check_each!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

#[test]
fn chars_and_tuples() {
    let mut rng = rng(6);
    for size in SIZES {
        check(
            (0..size).map(|_| rng.random::<char>()),
            |key| key,
            |&key| char::from_u32(key as u32 + 1).into_iter().collect(),
        );
        let tuple = |_| {
            (
                rng.random_range(0..40_u8),
                "x".repeat(rng.random_range(..40_usize)),
                rng.random::<bool>(),
            )
        };
        check(
            (0..size).map(tuple),
            |key| key,
            |(a, b, c)| vec![(a + 1, b.clone(), *c), (*a, b.clone(), !c)],
        );
    }
}

#[test]
fn positions_wider_than_two_bytes() {
    check((0..66_000_u32).map(|key| key * 3 / 2), |key| key, |key| vec![key + 1]);
    let text = |key: usize| format!("{key:0$}", key % 20);
    check((0..66_000).map(text), String::as_str, |key| vec![format!("0{key}")]);
}
