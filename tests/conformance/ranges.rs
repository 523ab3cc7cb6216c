//! The tables of ranges. A query is one key, and what it finds is a range.

use fks::{RangeMap, RangeSet, range_map, range_set};
use serde_json::{json, to_value};

#[test]
fn range_maps() {
    static MAP: RangeMap<char, u8> = range_map! { 'a'..='z' => 1, '_' => 2, 'α'..='ω' => 1 };
    static TWIN: RangeMap<char, u8> =
        range_map! { #![scheme = "compact"] '_' => 2, 'a'..'m' | 'm'..='z' | 'α'..='ω' => 1 };
    static OTHER: RangeMap<char, u8> = range_map! { 'a'..='y' => 1, '_' => 2, 'α'..='ω' => 1 };
    let entries = [(&'q', 'a'..='z', 1), (&'_', '_'..='_', 2), (&'ω', 'α'..='ω', 1)];
    check_map!(MAP, TWIN, OTHER, entries, [&'\0', &'`', &'{', &char::MAX]);

    static WIDE: RangeMap<i64, u8> = range_map! { -9..=-1 => 1, 5_000_000..6_000_000 => 2 };
    let twin = range_map! { 5_000_000..=5_999_999 => 2, -9..0 => 1 };
    let entries = [(&-9, -9..=-1, 1), (&5_500_000, 5_000_000..=5_999_999, 2)];
    check_map!(WIDE, twin, RangeMap::default(), entries, [&i64::MIN, &0, &6_000_000]);
    let pairs =
        json!([[{ "start": -9, "end": -1 }, 1], [{ "start": 5_000_000, "end": 5_999_999 }, 2]]);
    assert_eq!(to_value(&WIDE).unwrap(), pairs);
}

#[test]
fn range_sets() {
    static SET: RangeSet<u8> = range_set! { 10..=19, 30..=39 };
    static TWIN: RangeSet<u8> = range_set! { 30..40, 10, 11..20 };
    static PART: RangeSet<u8> = range_set! { 12..=13, 15, 39 };
    static APART: RangeSet<u8> = range_set! { 0..10, 20..30, 40..=255 };
    check_set!(SET, TWIN, PART, APART, [(&10, 10..=19, 0), (&39, 30..=39, 0)], [&9, &20, &255]);
    let ranges = json!([{ "start": 10, "end": 19 }, { "start": 30, "end": 39 }]);
    assert_eq!(to_value(&SET).unwrap(), ranges);

    // A range may meet another and not lie in it, even with both ends inside the set or outside it.
    let (bridge, cover): (RangeSet<u8>, RangeSet<u8>) =
        (range_set! { 19..=30 }, range_set! { 5..25 });
    for other in [&bridge, &cover] {
        assert!(!other.is_subset(&SET) && !other.is_disjoint(&SET) && !SET.is_disjoint(other));
    }
    let empty = RangeSet::new();
    assert!(empty.is_subset(&SET) && empty.is_disjoint(&SET) && empty.get_key(&0).is_none());
}
