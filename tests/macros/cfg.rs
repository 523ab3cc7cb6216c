#![allow(clippy::non_minimal_cfg)]

use fks::{Map, OrderedSet, Set, map, ordered_set, set};

#[test]
fn an_enabled_entry_keeps_its_place() {
    static SET: OrderedSet<u32> = ordered_set! { #[cfg(all())] 50u32, 7u32 };
    assert_eq!((SET.index(0), SET.get_index(&7)), (Some(&50), Some(1)));
}

#[test]
fn every_entry_may_be_disabled() {
    static MAP: Map<&str, u8> =
        map! { #[cfg(any())] "a" => 1, #[cfg(all())] #[cfg(any())] "b" => 2 };
    assert!(MAP.is_empty() && MAP.get("a").is_none() && MAP.get("").is_none());
}

#[test]
fn a_disabled_entry_is_no_duplicate_and_is_not_compiled() {
    static MAP: Map<&str, u8> = map! {
        #![ignore_ascii_case]
        #[cfg(any())]
        "x" | "y" => does_not_exist(),
        /// Other attributes are ignored.
        #[cfg(not(any()))]
        "y" => 2,
        #[cfg_attr(all(), cfg(any()))]
        NOT_A_LITERAL => 3,
    };
    assert_eq!(MAP.entries().collect::<Vec<_>>(), [(&"y", &2)]);
    assert_eq!(MAP.get("Y"), Some(&2));
}

#[test]
fn conditional_tables_nest() {
    static OUTER: Map<u8, Set<u8>> = map! {
        #[cfg(all())]
        1 => set! { #[cfg(any())] 1, #[cfg(all())] 2 },
    };
    assert!(OUTER[&1].contains(&2) && !OUTER[&1].contains(&1));
}

#[test]
fn conditions_may_outnumber_the_recursion_limit() {
    macro_rules! grid {
        ([$($done:tt)*] $row:literal $($rows:literal)*; $($column:literal)*) => {
            grid!([$($done)* $(#[cfg(all())] ($row, $column), #[cfg(any())] ($column, $row),)*] $($rows)*; $($column)*)
        };
        ([$($done:tt)*]; $($column:literal)*) => { set! { $($done)* } };
    }
    static SET: Set<(u8, u8)> =
        grid!([] 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14; 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34);
    assert_eq!(SET.len(), 225);
    assert!(SET.contains(&(14, 34)) && !SET.contains(&(34, 14)));
}
