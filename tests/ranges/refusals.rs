//! The rows of which no table can be made.

use fks_gen::internal::{KeyNumber, RangeError, RangeKeys, RangeOptions, RangeRow, build_ranges};
use fks_gen::{RangeMap, RangeSet, Scheme};

#[test]
fn an_overlap_names_both_entries_and_a_key() {
    let mut map = RangeMap::new();
    map.entry('k'..='z', "1").entry('0'..='9', "2").entry('a'..'f', "1").entry('f'..='k', "1");
    let error = map.try_build().unwrap_err();
    assert_eq!(error.duplicate(), Some((0, 3)));
    assert_eq!(
        error.to_string(),
        "duplicate key `'k'`: the ranges of entries 1 and 4 overlap; shorten or remove one",
    );
    let inside = RangeSet::new().entry(-5).entry(..).try_build().unwrap_err();
    assert_eq!(inside.duplicate(), Some((0, 1)));
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn a_range_must_have_a_key() {
    let errors = [
        RangeSet::new().entry(1).entry(9..=3).try_build().unwrap_err(),
        RangeSet::new().entry(1_u8).entry(0..0).try_build().unwrap_err(),
        RangeSet::new().entry(1).entry(..i128::MIN).try_build().unwrap_err(),
    ];
    for error in errors {
        assert!(error.to_string().starts_with("the range of entry 2 has no key"), "{error}");
        assert_eq!(error.duplicate(), None);
    }
}

#[test]
fn ranges_are_not_hashed() {
    let error = RangeSet::new().entry(1).scheme(Scheme::Textbook).try_build().unwrap_err();
    assert!(error.to_string().contains("use \"fast\" or \"compact\""));
}

fn build(keys: RangeKeys, ranges: &[(KeyNumber, KeyNumber)]) -> Result<usize, RangeError> {
    let rows =
        Vec::from_iter(ranges.iter().map(|&(first, last)| RangeRow { first, last, value: 0 }));
    let options = RangeOptions { keys, values: None, scheme: Scheme::Fast };
    build_ranges(&rows, &options).map(|table| table.len)
}

#[test]
fn one_type_must_hold_all_keys() {
    let (huge, negative) = (KeyNumber::of(u128::MAX), KeyNumber::of(-1));
    let refused = build(RangeKeys::Integers, &[(huge, huge), (negative, negative)]);
    assert_eq!(refused, Err(RangeError::NoCommonType { negative: 1, huge: 0 }));
}

#[test]
fn surrogates_are_no_keys_of_chars() {
    let ranges = [(0xd000, 0xd900), (0xd800, 0xdfff), (0xdc00, 0xe001)];
    let ranges = ranges.map(|(first, last)| (KeyNumber::of(first), KeyNumber::of(last)));
    assert_eq!(build(RangeKeys::Chars, &ranges), Ok(1));
    assert_eq!(build(RangeKeys::Chars, &ranges[1..2]), Ok(0));
    assert!(matches!(build(RangeKeys::Integers, &ranges), Err(RangeError::Overlap { .. })));
}
