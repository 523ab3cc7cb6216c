//! The methods and traits that phf's types have.

use fks::{Map, OrderedMap, OrderedSet, PhfEq, PhfHash, Set};
use fks::{phf_map, phf_ordered_map, phf_ordered_set, phf_set};
use std::iter::FusedIterator;

const MAP: Map<&str, u8> = phf_map! { "a" => 1, "b" => 2 };
static ORDERED: OrderedMap<&str, u8> = phf_ordered_map! { "z" => 1, "a" | "m" => 2 };

fn exact_and_reversible<I>(iterator: I) -> Vec<I::Item>
where
    I: DoubleEndedIterator + ExactSizeIterator + FusedIterator + Clone + std::fmt::Debug,
    I::Item: PartialEq + std::fmt::Debug,
{
    let mut backwards: Vec<_> = iterator.clone().rev().collect();
    backwards.reverse();
    assert_eq!(
        (iterator.len(), format!("{iterator:?}")),
        (backwards.len(), format!("{backwards:?}"))
    );
    assert_eq!(iterator.collect::<Vec<_>>(), backwards);
    backwards
}

#[test]
fn a_const_map_lends_static_references() {
    const LEN: usize = MAP.len();
    let value: Option<&'static u8> = MAP.get("b");
    let entries: fks::map::Entries<'static, &str, u8> = MAP.entries();
    assert_eq!((LEN, value, MAP.get_key("a")), (2, Some(&2), Some(&"a")));
    let mut entries = exact_and_reversible(entries);
    entries.sort_unstable();
    assert_eq!(entries, [(&"a", &1), (&"b", &2)]);
}

#[test]
fn an_ordered_map_keeps_its_order() {
    let keys: fks::ordered_map::Keys<'_, &str, u8> = ORDERED.keys();
    assert_eq!(exact_and_reversible(keys), [&"z", &"a", &"m"]);
    assert_eq!(exact_and_reversible(ORDERED.values()), [&1, &2, &2]);
    assert_eq!((ORDERED.get_index("m"), ORDERED.get_index("q")), (Some(2), None));
    assert_eq!((ORDERED.index(1), ORDERED.index(3)), (Some((&"a", &2)), None));
    assert_eq!(format!("{ORDERED:?}"), r#"{"z": 1, "a": 2, "m": 2}"#);
}

#[test]
fn sets_compare_as_sets() {
    static SMALL: Set<&str> = phf_set! { "a" };
    static BIG: Set<&str> = phf_set! { "a", "b" };
    static ODD: OrderedSet<u8> = phf_ordered_set! { 3, 1 };
    static EVEN: OrderedSet<u8> = phf_ordered_set! { 2 };
    assert!(SMALL.is_subset(&BIG) && BIG.is_superset(&SMALL));
    assert!(!BIG.is_subset(&SMALL) && !SMALL.is_superset(&BIG) && !SMALL.is_disjoint(&BIG));
    assert!(ODD.is_disjoint(&EVEN));
    let iter: fks::ordered_set::Iter<'_, u8> = ODD.iter();
    assert_eq!(exact_and_reversible(iter), [&3, &1]);
    assert_eq!(format!("{SMALL:?} {ODD:?}"), r#"{"a"} {3, 1}"#);
}

#[test]
fn equality_follows_the_entries_and_for_ordered_tables_their_order() {
    assert_eq!(MAP, phf_map! { "b" => 2, "a" => 1 });
    assert_ne!(MAP, phf_map! { "a" => 1, "b" => 3 });
    assert_ne!(MAP, phf_map! { "a" => 1 });
    assert_eq!(ORDERED, phf_ordered_map! { "z" => 1, "a" => 2, "m" => 2 });
    assert_ne!(ORDERED, phf_ordered_map! { "z" => 1, "m" => 2, "a" => 2 });
    assert_ne!(phf_ordered_set! { 1u8, 2 }, phf_ordered_set! { 2u8, 1 });
}

#[test]
fn empty_tables_find_nothing() {
    static EMPTY: Map<&str, u8> = phf_map! {};
    static CLASSIC: Set<u8> = phf_set! { #![scheme = "textbook"] };
    assert_eq!((EMPTY.get(""), EMPTY.get_const("")), (None, None));
    assert_eq!(EMPTY, Map::new());
    assert_eq!(Map::<u8, u8>::default().get(&0), None);
    assert!(!CLASSIC.contains(&0));
}

#[test]
fn strings_are_asked_for_by_bytes_that_need_not_be_text() {
    const LONG: &str = "a key of more than one block: é";
    static MAPS: [Map<&str, u8>; 4] = [
        phf_map! { "é" => 1, "a key of more than one block: é" => 2 },
        phf_map! { #![scheme = "compact"] "é" => 1, "a key of more than one block: é" => 2 },
        phf_map! { #![ignore_ascii_case] "é" => 1, "A KEY OF MORE THAN ONE BLOCK: é" => 2 },
        phf_map! { "é" => 1, LONG => 2 },
    ];
    static SET: Set<&str> = phf_set! { "é" };
    static ORDERED_SET: OrderedSet<&str> = phf_ordered_set! { "é" };
    let (whole, cut) = (LONG.as_bytes(), &LONG.as_bytes()[..LONG.len() - 1]);
    for map in &MAPS {
        let found = [b"\xc3\xa9", whole, b"\xc3", b"\xe9", cut].map(|key| map.get_bytes(key));
        assert_eq!(found, [Some(&1), Some(&2), None, None, None]);
    }
    assert_eq!((ORDERED.get_bytes(b"m"), ORDERED.get_bytes(b"m\xff")), (Some(&2), None));
    assert!(SET.contains_bytes(b"\xc3\xa9") && !SET.contains_bytes(b"\xc3"));
    assert!(ORDERED_SET.contains_bytes(b"\xc3\xa9") && !ORDERED_SET.contains_bytes(b"\xc3"));
    assert_eq!(Map::<&str, u8>::new().get_bytes(b""), None);
}

#[test]
fn code_may_be_generic_over_phf_s_bounds() {
    fn has<K: PhfEq<T>, T: Eq + PhfHash + ?Sized>(map: &Map<K, u8>, key: &T) -> bool {
        map.contains_key(key)
    }
    assert!(has(&MAP, "a") && !has(&MAP, "c"));
}

#[test]
#[should_panic(expected = "invalid key")]
fn indexing_by_an_absent_key_panics() {
    let _ = MAP["c"];
}

#[cfg(feature = "serde")]
#[test]
fn tables_serialise() {
    static SET: OrderedSet<u8> = phf_ordered_set! { 3, 1 };
    assert_eq!(serde_json::to_value(&MAP).unwrap(), serde_json::json!({ "a": 1, "b": 2 }));
    assert_eq!(serde_json::to_string(&SET).unwrap(), "[3,1]");
}

#[test]
fn a_table_in_an_expression_lives_for_ever() {
    fn get(key: &str) -> Option<&'static u8> {
        phf_map! { "a" => 1, "b" => 1 + 1 }.get(key)
    }
    const fn numbers() -> &'static Set<u8> {
        &phf_set! { 1, 200 }
    }
    fn conditional() -> &'static OrderedSet<&'static str> {
        &phf_ordered_set! { #[cfg(any())] "a", "b" }
    }
    assert_eq!((get("b"), numbers().len(), conditional().len()), (Some(&2), 2, 1));
}
