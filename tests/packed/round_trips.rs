//! What is packed comes back, and nothing else does.

use fks::{List, PackedMap, PackedSet};
use fks_gen::{PackOptions, Scheme, pack, pack_set};
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::collections::BTreeMap;

const SCHEMES: [Scheme; 2] = [Scheme::Fast, Scheme::Textbook];

fn word(rng: &mut ChaCha8Rng, longest: usize) -> String {
    (0..rng.random_range(0..=longest))
        .map(|_| ['a', 'b', 'Z', '\0', 'é', '字'][rng.random_range(0..6)])
        .collect()
}

#[test]
fn strings_of_every_length_in_every_layout() {
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    for (keys, longest) in
        [(0, 4), (1, 0), (2, 3), (9, 5), (60, 3), (300, 40), (3000, 9), (80_000, 14)]
    {
        let oracle =
            BTreeMap::from_iter((0..keys).map(|n| (word(rng, longest), (n, word(rng, 3)))));
        for scheme in SCHEMES {
            let bytes = PackOptions::new().scheme(scheme).pack(&oracle).unwrap();
            let map = PackedMap::<&str, (u32, &str), _>::open(bytes).unwrap();
            let verified = map.verified().unwrap();
            for query in oracle.keys().cloned().chain((0..2000).map(|_| word(rng, longest + 2))) {
                let expected = oracle.get(&query).map(|(n, text)| (*n, &**text));
                assert_eq!(
                    [map.get(&query), verified.get(&query), map.get_bytes(query.as_bytes())],
                    [expected; 3]
                );
            }
            let owned =
                map.entries().map(|(key, (n, text))| (key.to_owned(), (n, text.to_owned())));
            assert_eq!((map.len(), &BTreeMap::from_iter(owned)), (oracle.len(), &oracle));
            assert!(map.keys().zip(map.values()).eq(&map));
            assert_eq!(map.get_bytes(b"\xff"), None);
        }
    }
}

#[test]
fn integer_keys_dense_and_sparse() {
    macro_rules! check {
        ($($integer:ty)*) => {$(
            let dense = Vec::from_iter((0..100).filter(|n| n % 9 != 0).map(|n: $integer| n.wrapping_sub(40)));
            let sparse = vec![<$integer>::MIN, <$integer>::MAX, <$integer>::MAX / 3, 1];
            for keys in [dense, sparse, vec![7], vec![]] {
                let map = PackedMap::<$integer, $integer, _>::open(pack(keys.iter().map(|&key| (key, !key))).unwrap()).unwrap();
                for query in keys.iter().flat_map(|key| [key.wrapping_sub(1), *key, key.wrapping_add(1)]).chain([0]) {
                    assert_eq!(map.get_entry(&query), keys.contains(&query).then_some((query, !query)));
                }
            }
        )*};
    }
    check!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

#[test]
fn characters_bytes_and_tuples_as_keys() {
    let signs = PackedSet::<char, _>::open(pack_set(['a', 'é', char::MAX]).unwrap()).unwrap();
    assert!(signs.contains(&char::MAX) && !signs.contains(&'b'));

    let bytes =
        PackedMap::<&[u8], &[u8], _>::open(pack([(vec![0_u8, 0xff], b"\xfe")]).unwrap()).unwrap();
    assert_eq!([bytes.get(b"\0\xff"), bytes.get(b"\0")], [Some(&b"\xfe"[..]), None]);

    let ports =
        pack([((7_u16, "udp"), "echo"), ((7, "tcp"), "echo"), ((9, "tcp"), "discard")]).unwrap();
    let ports = PackedMap::<(u16, &str), &str, _>::open(ports).unwrap();
    let local = String::from("udp");
    assert_eq!([ports.get(&(7, &*local)), ports.get(&(9, &*local))], [Some("echo"), None]);
    assert_eq!(ports.get_or(&(8, "tcp"), "none"), "none");
}

#[test]
fn every_kind_of_value() {
    type Value<'a> =
        (f32, f64, bool, char, Option<Option<i8>>, List<'a, List<'a, Option<&'a str>>>, ());
    let first = (
        -0.0_f32,
        f64::INFINITY,
        true,
        '字',
        Some(None::<i8>),
        vec![vec![], vec![Some("a"), None]],
        (),
    );
    let second = (1.5, 1e-300, false, '\0', Some(Some(-3)), vec![], ());
    let bytes = pack([(1_u8, &first), (2, &second), (3, &first)]).unwrap();
    let map = PackedMap::<u8, Value<'_>, _>::open(&bytes).unwrap();
    for (key, value) in [(1, &first), (2, &second), (3, &first)] {
        assert_eq!(format!("{:?}", map.get(&key).unwrap()), format!("{value:?}"));
    }
    assert!(pack(&map).unwrap() == bytes);
    let lists = map.get(&1).unwrap().5;
    assert_eq!((lists.len(), lists.get(2), lists.get(0).unwrap().is_empty()), (2, None, true));
    assert_eq!(lists.get(1).unwrap(), [Some("a"), None]);
    assert!(lists == map.get(&3).unwrap().5 && lists != map.get(&2).unwrap().5);
}

#[test]
fn a_list_compares_as_a_vec_does() {
    let map = PackedMap::<u8, List<'_, u16>, _>::open(pack([(1_u8, [7_u16, 8])]).unwrap()).unwrap();
    let list = map.get(&1).unwrap();
    for (items, is_same) in [(&[7, 8], true), (&[7, 9], false)] {
        let (slice, vec) = (&items[..], items.to_vec());
        let compared = [list == *items, list == items, list == *slice, list == slice, list == vec];
        assert_eq!(compared, [is_same; 5]);
    }
    assert!(list != [7] && list != vec![7, 8, 9]);
}

#[test]
fn case_can_be_ignored() {
    let long = "A-Header-Name-Of-Several-Blocks";
    let bytes = PackOptions::new().ignore_ascii_case(true).pack_set(["Host", "É", long]).unwrap();
    let set = PackedSet::<&str, _>::open(bytes).unwrap();
    assert_eq!(
        [set.get_key("hOST"), set.get_key(&long.to_uppercase())],
        [Some("Host"), Some(long)]
    );
    assert!(set.contains_bytes(b"HOST") && !set.contains("é"));
}

#[test]
fn the_order_of_the_entries_leaves_no_trace() {
    let rng = &mut ChaCha8Rng::seed_from_u64(2);
    for keys in [5, 4000, 70_000] {
        let mut entries =
            Vec::from_iter((0..keys).map(|n| (n.to_string(), (word(rng, 2), vec![n % 5; n % 3]))));
        let first = pack(entries.iter().cloned()).unwrap();
        entries.shuffle(rng);
        assert!(pack(entries).unwrap() == first);
    }
}

#[test]
fn repeated_texts_and_lists_are_stored_once() {
    let size =
        |len| pack((0..1000_u16).map(|n| (n, ("x".repeat(len), vec![n % 2; len])))).unwrap().len();
    assert!(size(100) < size(1) + 500, "{} against {}", size(100), size(1));
}

#[test]
fn the_bytes_need_no_alignment() {
    let bytes = pack([("tea", u64::MAX), ("rice", 52)]).unwrap();
    for offset in 0..8 {
        let shifted = [&[0; 8][..offset], &bytes].concat();
        let map = PackedMap::<&str, u64, _>::open(&shifted[offset..]).unwrap();
        assert_eq!((map.get("tea"), map.verify()), (Some(u64::MAX), Ok(())));
    }
}

/// Unoptimised and inlined, each of these lookups would take tens of kilobytes.
#[test]
#[cfg(debug_assertions)]
fn many_calls_in_one_function_take_little_stack() {
    let ask = || {
        let bytes = fks_gen::pack([(("a", 1_u8, 2_u128), "b")]).unwrap();
        let table = fks::PackedMap::<(&str, u8, u128), &str, _>::open(bytes).unwrap();
        macro_rules! each {
            ($($n:literal)*) => { [$(table.get_entry(&("a", $n, 2)).is_some()),*] };
        }
        each!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29)
    };
    let found = std::thread::Builder::new().stack_size(512 << 10).spawn(ask).unwrap().join();
    assert_eq!(found.unwrap().iter().position(|&found| found), Some(1));
}
