//! The tables of exact keys.

use fks::{List, Map, OrderedMap, OrderedSet, PackedMap, PackedSet, Set, StrMap, StrSet};
use fks::{include_map, include_set, map, ordered_map, ordered_set, set};
use fks_gen::{FrozenMap, FrozenOptions, PackOptions, Scheme};
use serde_json::{json, to_value};

const LONG: &str = "a name of more than one block";
const NAMES: [(&str, &str, u8); 3] = [("red", "red", 1), ("é", "é", 2), (LONG, LONG, 3)];
const NO_NAMES: [&str; 4] = ["", "RED", "blue", "a name of more than one block!"];
const NUMBERS: [(&i32, i32, u8); 3] = [(&-7, -7, 1), (&0, 0, 2), (&900, 900, 3)];
const NO_NUMBERS: [&i32; 3] = [&7, &1, &i32::MIN];

fn owned<Q, K: Copy, const N: usize>(entries: [(Q, K, u8); N]) -> [(K, u8); N] {
    entries.map(|(_, key, value)| (key, value))
}

macro_rules! check_names {
    ($map:expr, $twin:expr, $other:expr) => {
        check_map!($map, $twin, $other, NAMES, NO_NAMES);
        assert_eq!(crate::checks::shown($map.get_bytes(b"\xc3\xa9")), "Some(2)");
        assert!($map.get_bytes(b"\xc3").is_none());
    };
    ($set:expr, $twin:expr, $part:expr, $apart:expr) => {
        check_set!($set, $twin, $part, $apart, NAMES, NO_NAMES);
        assert!($set.contains_bytes(b"\xc3\xa9") && !$set.contains_bytes(b"\xc3"));
        assert_eq!(to_value(&$set).unwrap(), json!(Vec::from_iter(&$set)));
    };
}

macro_rules! check_serialised_names {
    ($map:expr, $twin:expr, $other:expr) => {
        check_names!($map, $twin, $other);
        assert_eq!(to_value(&$map).unwrap(), json!({ "red": 1, "é": 2, LONG: 3 }));
    };
}

#[test]
fn maps() {
    static MAP: Map<&str, u8> = map! { "red" => 1, "é" => 2, "a name of more than one block" => 3 };
    static TWIN: Map<&str, u8> = map! { #![seed = 5] LONG => 3, "é" => 2, "red" => 1 };
    static OTHER: Map<&str, u8> = map! { "red" => 1, "é" => 2, LONG => 4 };
    check_serialised_names!(MAP, TWIN, OTHER);
    static INTEGERS: Map<i32, u8> = map! { -7 => 1, 0 => 2, 900 => 3 };
    check_map!(INTEGERS, map! { 900 => 3, 0 => 2, -7 => 1 }, Map::new(), NUMBERS, NO_NUMBERS);
}

#[test]
fn ordered_maps() {
    static MAP: OrderedMap<&str, u8> = ordered_map! { "red" => 1, "é" => 2, LONG => 3 };
    static TWIN: OrderedMap<&str, u8> =
        ordered_map! { #![seed = 5] "red" => 1, "é" => 2, LONG => 3 };
    static OTHER: OrderedMap<&str, u8> = ordered_map! { "é" => 2, "red" => 1, LONG => 3 };
    check_serialised_names!(MAP, TWIN, OTHER);
}

#[test]
fn str_maps() {
    static MAP: StrMap<u8> = include_map!("tests/data/names.csv", value_type = "u8");
    static TWIN: StrMap<u8> = include_map!("tests/data/names.csv", value_type = "u8", seed = 5);
    static OTHER: StrMap<u8> = include_map!("tests/data/other-names.csv", value_type = "u8");
    check_serialised_names!(MAP, TWIN, OTHER);
}

#[test]
fn packed_maps() {
    static MAP: PackedMap<&str, u8> =
        include_map!("tests/data/names.csv", value_type = "u8", packed);
    let open = |bytes| PackedMap::<&str, u8, Vec<u8>>::open(bytes).unwrap();
    let twin = open(PackOptions::new().seed(5).pack(owned(NAMES)).unwrap());
    let other = open(fks_gen::pack([("red", 1_u8), ("é", 2), (LONG, 4)]).unwrap());
    check_serialised_names!(MAP, twin, other);

    let open = |bytes| PackedMap::<i32, u8, Vec<u8>>::open(bytes).unwrap();
    let map = open(fks_gen::pack(owned(NUMBERS)).unwrap());
    let twin = open(PackOptions::new().scheme(Scheme::Compact).pack(owned(NUMBERS)).unwrap());
    let other = open(fks_gen::pack([(-7, 1_u8), (0, 2), (901, 3)]).unwrap());
    check_map!(map, twin, other, NUMBERS, NO_NUMBERS);
}

#[test]
fn frozen_maps() {
    let map = FrozenMap::new(owned(NAMES)).unwrap();
    let twin = FrozenOptions::new().seed(5).scheme(Scheme::Compact).build(owned(NAMES)).unwrap();
    let other = FrozenMap::new([("red", 1), ("é", 2), (LONG, 4)]).unwrap();
    check_names!(map, twin, other);
    assert_eq!(twin, map);

    let [map, twin] = [0, 5].map(|seed| FrozenOptions::new().seed(seed).build(owned(NUMBERS)));
    let other = FrozenMap::new([(-7, 1), (0, 2), (901, 3)]).unwrap();
    check_map!(map.clone().unwrap(), twin.unwrap(), other, NUMBERS, NO_NUMBERS);
}

#[test]
fn sets() {
    static SETS: [Set<&str>; 4] = [
        set! { "red", "é", "a name of more than one block" },
        set! { LONG, "é", "red" },
        set! { "red" },
        set! { "blue" },
    ];
    check_names!(SETS[0], SETS[1], SETS[2], SETS[3]);
}

#[test]
fn ordered_sets() {
    static SETS: [OrderedSet<&str>; 4] = [
        ordered_set! { "red", "é", "a name of more than one block" },
        ordered_set! { "red", "é", LONG },
        ordered_set! { "red" },
        ordered_set! { "blue" },
    ];
    check_names!(SETS[0], SETS[1], SETS[2], SETS[3]);
}

#[test]
fn str_sets() {
    static SETS: [StrSet; 4] = [
        include_set!("tests/data/names.csv", key = "name"),
        include_set!("tests/data/names.csv", key = "name", seed = 5),
        include_set!("tests/data/other-names.csv", key = "name", where = "number=1"),
        include_set!("tests/data/other-names.csv", key = "name", where = "number=4"),
    ];
    check_names!(SETS[0], SETS[1], SETS[2], SETS[3]);
}

#[test]
fn packed_sets() {
    static SET: PackedSet<&str> = include_set!("tests/data/names.csv", key = "name", packed);
    let [twin, part, apart] = [&[LONG, "é", "red"][..], &["red"], &["blue"]]
        .map(|keys| PackedSet::<&str, _>::open(fks_gen::pack_set(keys.to_vec()).unwrap()).unwrap());
    check_names!(SET, twin, part, apart);

    let [set, twin, part, apart] = [&[-7, 0, 900][..], &[900, -7, 0], &[0], &[1]]
        .map(|keys| PackedSet::<i32, _>::open(fks_gen::pack_set(keys.to_vec()).unwrap()).unwrap());
    check_set!(set, twin, part, apart, NUMBERS, NO_NUMBERS);
}

#[test]
fn tables_that_ignore_case_are_equal_only_in_the_same_spelling() {
    let packed = |key| {
        let bytes = PackOptions::new().ignore_ascii_case(true).pack_set([key]).unwrap();
        PackedSet::<&str, _>::open(bytes).unwrap()
    };
    assert!(packed("a") != packed("A") && packed("a").is_subset(&packed("A")));
    let frozen = |key| FrozenOptions::new().ignore_ascii_case(true).build([(key, 1)]).unwrap();
    assert!(frozen("Key") != frozen("key") && frozen("Key") == frozen("Key"));
}

#[test]
fn big_frozen_maps_are_equal_under_any_seed() {
    let entries = || (0..3000).map(|n| ("word ".repeat(n % 9) + &n.to_string(), n));
    let [one, two] = [1, 2].map(|seed| FrozenOptions::new().seed(seed).build(entries()).unwrap());
    assert!(one == two && one.keys().ne(two.keys()));
}

#[test]
fn a_list_serialises_as_a_sequence() {
    let bytes = fks_gen::pack([("tea", vec![vec!["T"], vec!["I", "Y"]])]).unwrap();
    let sounds = PackedMap::<&str, List<List<&str>>, _>::open(bytes).unwrap();
    assert_eq!(to_value(&sounds).unwrap(), json!({ "tea": [["T"], ["I", "Y"]] }));
}
