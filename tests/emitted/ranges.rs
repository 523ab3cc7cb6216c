use crate::compiler::{EDITIONS, assert_passes, try_program};
use fks_gen::{RangeMap, RangeSet, Scheme};
use quote::ToTokens;

#[test]
fn both_layouts_compile_cleanly_and_answer_in_every_edition() {
    let mut kinds = RangeMap::new();
    kinds.entry('a'..='z', "\"letter\"").entry('_', "\"joiner\"").entry('\u{d000}'.., "\"high\"");
    let mut signs = RangeMap::new();
    signs.entry(..0_i64, "String::new()").entry(1 << 40..1 << 41, "String::new()");
    let mut addresses: RangeSet<u128> = (1..100).map(|n| n << 100..(n << 100) + n).collect();
    addresses.entry(u128::MAX).scheme(Scheme::Compact);
    let items = format!(
        "static KINDS: fks::RangeMap<char, &str> = {};
        const SIGNS: fks::RangeMap<i64, String> = {};
        static ADDRESSES: fks::RangeSet<u128> = {};
        const DIGITS: fks::RangeSet<u8> = {};
        static NOTHING: fks::RangeMap<char, u8> = {};",
        kinds.build(),
        signs.build(),
        addresses.build(),
        RangeSet::new().entry(48..58).build(),
        RangeMap::<char>::new().build(),
    );
    let body = r#"
        assert_eq!((KINDS.get(&'q'), KINDS[&char::MAX], KINDS.get_or(&'!', "")), (Some(&"letter"), "high", ""));
        assert!(SIGNS.keys().eq([i64::MIN..=-1, 1 << 40..=(1 << 41) - 1]));
        assert!(ADDRESSES.contains(&((7 << 100) + 6)) && !ADDRESSES.contains(&((7 << 100) + 7)));
        assert!(DIGITS.iter().eq([b'0'..=b'9']));
        assert!(NOTHING.is_empty() && NOTHING.get(&'\0').is_none() && NOTHING.iter().next().is_none());
        const _: () = assert!(KINDS.get_const(&'_').unwrap().len() == 6 && !KINDS.contains_const(&'`'));
        const _: () = assert!(SIGNS.contains_const(&-5) && !SIGNS.contains_const(&0));
        const _: () = assert!(ADDRESSES.contains_const(&u128::MAX) && DIGITS.contains_const(&b'9'));"#;
    for edition in EDITIONS {
        assert_passes(&items, body, edition, Some("fks"));
    }
    assert!(kinds.build().to_token_stream().to_string().contains("\"joiner\""));
}

#[test]
fn a_type_that_would_change_the_ranges_is_refused() {
    let cases = [
        ("u8", RangeSet::new().entry(200..=256).build().to_string(), "out of range for its type"),
        ("u32", RangeSet::new().entry('a').build().to_string(), "E0308"),
        ("i128", RangeSet::new().entry(u128::MAX).build().to_string(), "E0308"),
        // This range ends at `i32::MAX`.
        ("u64", RangeSet::new().entry(5..).build().to_string(), "E0308"),
    ];
    for (key, set, message) in cases {
        let items =
            format!("#[allow(overflowing_literals)] static SET: fks::RangeSet<{key}> = {set};");
        let error =
            try_program(&items, "assert!(!SET.is_empty());", "2024", Some("fks")).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}
