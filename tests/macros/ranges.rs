//! `range_map!` and `range_set!`, beside a `match` with the same patterns.

use fks::{RangeMap, RangeSet, range_map, range_set};

/// Asks a map and a set of each scheme for all `$queries`.
macro_rules! as_match {
    ($key:ty, $queries:expr, $($pattern:pat => $value:expr),*) => {{
        static MAPS: [RangeMap<$key, u8>; 2] = [
            range_map! { $($pattern => $value),* },
            range_map! { #![scheme = "compact"] $($pattern => $value,)* },
        ];
        const SET: RangeSet<$key> = range_set! { $($pattern),* };
        for key in $queries {
            #[allow(unreachable_patterns, non_contiguous_range_endpoints)]
            let expected = match key { $($pattern => Some($value),)* _ => None };
            assert_eq!(MAPS.each_ref().map(|map| map.get(&key).copied()), [expected; 2], "{key:?}");
            assert_eq!(SET.contains(&key), expected.is_some(), "{key:?}");
        }
    }};
}

#[test]
fn every_form_of_range_means_what_it_does_in_a_match() {
    as_match!(u8, 0..=255, ..3 => 0, b'0'..=b'9' | b'a'..b'g' => 1, 200 => 2, 250.. => 3);
    as_match!(i8, -128..=127, (..=-100_i8) => 0, -5..-1 => 1, -1..=1 => 2, 100..=i8::MAX => 3);
    as_match!(u16, 0..=u16::MAX, 0x100..0x200 => 0, 7 | 9 | 0b1011 => 1, 65_535 => 2);
    as_match!(i16, i16::MIN..=i16::MAX, i16::MIN..=core::primitive::i16::MAX => 0);
    as_match!(usize, 0..100, ..5_usize => 0, (10..20) => 1);
    as_match!(isize, -100..100, -20..20 => 1);
}

#[test]
fn ranges_of_chars_may_cross_the_surrogates() {
    let all = ('\0'..=char::MAX).step_by(61).chain('\u{d700}'..'\u{e100}').chain([char::MAX]);
    as_match!(char, all, ..'a' => 0, 'ÿ'..'\u{e000}' => 1, '\u{e001}'.. => 2);
}

#[test]
fn wide_keys_reach_the_extremes_of_their_types() {
    let near =
        |keys: [i128; 4]| keys.into_iter().flat_map(|it| [-1, 0, 1].map(|by| it.wrapping_add(by)));
    let keys = || near([0, i128::MIN, 1 << 40, -(1 << 40)]);
    as_match!(i128, keys(), ..-0x100_0000_0000_i128 => 0, 0 => 1, 0x100_0000_0000.. => 2);
    let unsigned = || keys().map(|it| u128::from_le_bytes(it.to_le_bytes()));
    as_match!(u128, unsigned(), 1..0x8000_0000_0000_0000_0000_0000_0000_0000 => 0, u128::MAX => 1);
    let narrower = unsigned().map(|it| u64::try_from(it).unwrap_or(u64::MAX));
    as_match!(u64, narrower, 0x100_0000_0000..u64::MAX => 0);
}

#[test]
fn values_that_are_written_alike_join_their_ranges() {
    static MAP: RangeMap<u8, Option<&str>> = range_map! {
        5..10 => Some("a"), 0..5 => Some("a"), 10 => Some("b"), 11 => None,
    };
    let entries: Vec<_> = MAP.iter().map(|(range, &value)| (range, value)).collect();
    assert_eq!(entries, [(0..=9, Some("a")), (10..=10, Some("b")), (11..=11, None)]);
}

#[test]
fn values_that_only_look_alike_stay_apart() {
    macro_rules! map {
        ($sum:expr) => {
            range_map! { 0 => [$sum * 3][0], 1 => [1 + 2 * 3][0], 2 => $sum * 3, 3 => 1 + 2 * 3 }
        };
    }
    static SUMS: RangeMap<u8, u8> = map!(1 + 2);
    static LINES: RangeMap<u8, u32> = range_map! {
        0 => line!(),
        1 => line!(),
    };
    assert!(SUMS.values().eq(&[9, 7, 9, 7]));
    assert_eq!(LINES.get_or(&0, 0) + 1, LINES.get_or(&1, 0));
}

#[test]
fn conditions_fragments_and_empty_tables() {
    macro_rules! between {
        ($first:expr, $last:literal) => {
            range_set! { $first..=$last }
        };
    }
    static BETWEEN: RangeSet<i32> = between!(-7, -3);
    static CHOSEN: RangeMap<char, u8> = range_map! {
        #[cfg(any())] 'a'..='z' => 0,
        #[cfg(all())] 'a'..='f' => 1,
    };
    static NONE: (RangeMap<char, u8>, RangeSet<i64>) = (range_map! {}, range_set! {});
    const F: Option<&u8> = CHOSEN.get_const(&'f');
    assert_eq!(Vec::from_iter(&BETWEEN), [-7..=-3]);
    assert_eq!((F, CHOSEN.get(&'g')), (Some(&1), None));
    assert!(NONE.0.is_empty() && !NONE.1.contains(&0));
}

#[test]
fn a_value_is_any_constant() {
    static HANDLERS: RangeMap<u16, fn(u16) -> u16> = range_map! { 1..10 => |n| n + 1, 10 => |_| 0 };
    static OWNED: RangeMap<u8, Vec<u8>> = range_map! { 1 => Vec::new() };
    assert_eq!([9, 10].map(|key| HANDLERS.get(&key).unwrap()(key)), [10, 0]);
    assert_eq!(OWNED.get(&1), Some(&vec![]));
}
