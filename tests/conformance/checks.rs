//! The checks. They are macros, since the tables share names and no trait.
//!
//! Some tables give a reference where others give a value, so results are compared as they print.

use std::fmt::Debug;
use std::iter::FusedIterator;

pub fn shown(value: impl Debug) -> String {
    format!("{value:?}")
}

/// What an iterator gives, which must be the same from either end.
pub fn items<I>(iterator: I) -> Vec<String>
where
    I: DoubleEndedIterator<Item: Debug> + ExactSizeIterator + FusedIterator + Clone,
{
    let forwards: Vec<_> = iterator.clone().map(shown).collect();
    assert_eq!(iterator.len(), forwards.len());
    assert!(iterator.rev().map(shown).eq(forwards.iter().rev().cloned()));
    forwards
}

pub fn sorted(items: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut items = Vec::from_iter(items);
    items.sort();
    items
}

/// Each entry is a query, the key that it finds, and its value. `$twin` has the same entries.
macro_rules! check_map {
    ($map:expr, $twin:expr, $other:expr, $entries:expr, $misses:expr) => {{
        use crate::checks::{items, shown, sorted};
        let (map, entries) = (&$map, $entries);
        for (query, key, value) in entries.clone() {
            assert!(map.contains_key(query));
            assert_eq!(shown(map.get(query)), shown(Some(&value)));
            assert_eq!(map.get_or(query, 99), value);
            assert_eq!(shown(map.get_key(query)), shown(Some(&key)));
            assert_eq!(shown(map.get_entry(query)), shown(Some((key, value))));
        }
        for query in $misses {
            assert!(!map.contains_key(query) && map.get(query).is_none());
            assert!(map.get_key(query).is_none() && map.get_entry(query).is_none());
            assert_eq!(map.get_or(query, 99), 99);
        }
        assert_eq!((map.len(), map.is_empty()), (entries.len(), false));

        let listed = items(map.iter());
        assert_eq!(sorted(listed.clone()), sorted(entries.map(|entry| shown((entry.1, entry.2)))));
        assert_eq!((&items(map.entries()), &items(map.into_iter())), (&listed, &listed));
        let pairs = Vec::from_iter(items(map.keys()).into_iter().zip(items(map.values())));
        assert!(pairs.iter().map(|(key, value)| format!("({key}, {value})")).eq(listed));
        let printed = Vec::from_iter(pairs.iter().map(|(key, value)| format!("{key}: {value}")));
        assert_eq!(shown(map), format!("{{{}}}", printed.join(", ")));

        assert!(*map == $twin && *map != $other && $other != *map);
    }};
}

/// `$twin` has the same keys, `$part` some of them, and `$apart` only others.
macro_rules! check_set {
    ($set:expr, $twin:expr, $part:expr, $apart:expr, $entries:expr, $misses:expr) => {{
        use crate::checks::{items, shown, sorted};
        let (set, twin, part, apart, entries) = (&$set, &$twin, &$part, &$apart, $entries);
        for (query, key, _) in entries.clone() {
            assert!(set.contains(query));
            assert_eq!(shown(set.get_key(query)), shown(Some(key)));
        }
        for query in $misses {
            assert!(!set.contains(query) && set.get_key(query).is_none());
        }
        assert_eq!((set.len(), set.is_empty()), (entries.len(), false));

        let listed = items(set.iter());
        assert_eq!(sorted(listed.clone()), sorted(entries.map(|entry| shown(entry.1))));
        assert_eq!(items(set.into_iter()), listed);
        assert_eq!(shown(set), format!("{{{}}}", listed.join(", ")));

        assert!(set == twin && set != part && part != set && part != apart);
        assert!(set.is_subset(twin) && part.is_subset(set) && !set.is_subset(part));
        assert!(set.is_superset(twin) && set.is_superset(part) && !part.is_superset(set));
        assert!(set.is_disjoint(apart) && !set.is_disjoint(part) && !apart.is_subset(set));
    }};
}
