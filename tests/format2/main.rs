//! Files in table format 2, as users have committed them. Never regenerate or edit those in
//! `generated/`: if a test here fails, the change has broken users' tables.

#![cfg(feature = "std")]

#[path = "../format1/checks.rs"]
mod checks;
mod in_const;
mod keys;
mod known_answers;

use checks::{holds_first, lists_first};
use in_const::*;
use keys::{Custom, framed, letter, path, stepped, text, wide, word};
use std::ffi::CString;

#[test]
fn packed_strings() {
    let square = |n: usize| (n * n).to_string();
    holds_first(0, |n| STR_SET_EMPTY.contains(&text(n)));
    holds_first(40, |n| STR_SET_TINY.contains(&square(n)));
    holds_first(20, |n| STR_SET_FRAMED.contains(&framed(n).to_ascii_uppercase()));
    holds_first(40, |n| STR_SET_ONE_LEVEL.contains(&text(n)));
    holds_first(260, |n| STR_MAP_TWO_LEVEL.get(&word(n)) == Some(&n.to_string()));
    holds_first(90, |n| STR_MAP_COMPACT.get(&text(n)) == Some(&(n as u32)));
    holds_first(80, |n| STR_MAP_TEXTBOOK.get(&text(n).to_ascii_uppercase()) == Some(&(n as u32)));
    lists_first(0, text, STR_SET_EMPTY.iter());
    lists_first(40, square, STR_SET_TINY.iter());
    lists_first(20, framed, STR_SET_FRAMED.iter());
    lists_first(40, text, STR_SET_ONE_LEVEL.iter());
    lists_first(260, word, STR_MAP_TWO_LEVEL.keys());
    lists_first(90, text, STR_MAP_COMPACT.keys());
    lists_first(80, text, STR_MAP_TEXTBOOK.keys());
}

#[test]
fn queries_of_bytes() {
    let spoilt = |key: String| [key.as_bytes(), b"\xff"].concat();
    holds_first(40, |n| STR_SET_ONE_LEVEL.contains_bytes(text(n).as_bytes()));
    holds_first(0, |n| STR_SET_ONE_LEVEL.contains_bytes(&spoilt(text(n))));
    holds_first(260, |n| STR_MAP_TWO_LEVEL.get_bytes(word(n).as_bytes()) == Some(&n.to_string()));
    holds_first(0, |n| STR_MAP_TWO_LEVEL.get_bytes(&spoilt(word(n))).is_some());
    holds_first(32, |n| MAP_OF_TEXT.get_bytes(text(n).as_bytes()) == Some(&(n as u32)));
}

#[test]
fn scalars() {
    holds_first(20, |n| MAP_DIRECT.get(&(n as i16 - 7)) == Some(&(n as u32)));
    holds_first(20, |n| SET_DIRECT_WITH_GAPS.contains(&letter(n)));
    holds_first(260, |n| SET_TWO_LEVEL.contains(&wide(n)));
    holds_first(100, |n| SET_COMPACT.contains(&stepped(n)));
    holds_first(20, |n| INTEGERS_TEXTBOOK.contains(&stepped(n)));
    holds_first(260, |n| ORDERED_MAP.get_index(&((n as u64) << 32)) == Some(n));
    holds_first(20, |n| ORDERED_SET.get_index(&(14 - 5 * n as isize)) == Some(n));
    holds_first(0, |n| NO_NUMBERS.contains(&(n as u8)));
    assert!(BOOLS.contains(&true) && !BOOLS.contains(&false));
}

#[test]
fn strings_in_each_form_of_storage() {
    holds_first(60, |n| MAP_OF_WORDS.get(&word(n)) == Some(&(n as u32)));
    holds_first(32, |n| MAP_OF_TEXT.get(&text(n)) == Some(&(n as u32)));
    holds_first(20, |n| MAP_OF_PATHS.get(&path(n)) == Some(&(n as u32)));
    holds_first(40, |n| MAP_COMPACT.get(&text(n).to_ascii_uppercase()) == Some(&(n as u32)));
    lists_first(60, word, MAP_OF_WORDS.keys().copied());
    lists_first(20, path, MAP_OF_PATHS.keys().copied());
    holds_first(20, |n| BYTE_STRINGS.contains(&vec![0; n]));
    holds_first(20, |n| n < 256 && BYTE_ARRAYS.contains(&[n as u8, !n as u8]));
    holds_first(20, |n| C_STRINGS.contains(&CString::new(word(n)).unwrap()));
}

#[test]
fn a_default_stands_for_each_miss() {
    let expected =
        |len: usize| Vec::from_iter((0..300).map(|n| if n < len { n as u32 } else { !0 }));
    let answers = |get_or: fn(usize) -> u32| Vec::from_iter((0..300).map(get_or));
    assert_eq!(answers(|n| MAP_OF_WORDS.get_or(&word(n), !0)), expected(60));
    assert_eq!(answers(|n| MAP_OF_PATHS.get_or(&path(n), !0)), expected(20));
    assert_eq!(answers(|n| STR_MAP_COMPACT.get_or(&text(n), !0)), expected(90));
    assert_eq!(answers(|n| MAP_DIRECT.get_or(&(n as i16 - 7), !0)), expected(20));
    assert_eq!(answers(|n| ORDERED_MAP.get_or(&((n as u64) << 32), !0)), expected(260));
    let parsed = |n| STR_MAP_TWO_LEVEL.get_or(&word(n), "4294967295").parse().unwrap();
    assert_eq!(answers(parsed), expected(260));
}

#[test]
fn slices_tuples_and_types_of_the_users() {
    holds_first(8, |n| SLICES.contains(&vec![-1; n]));
    holds_first(20, |n| TUPLES.contains(&(text(n), (n as u8, letter(n)))));
    holds_first(20, |n| n < 128 && CUSTOM.contains(&Custom(n as i8 - 10)));
}

#[test]
fn types_that_lend_a_string_or_an_integer() {
    mod generated {
        use crate::keys::{Id, Name};
        include!("generated/lenders.rs");
    }
    holds_first(20, |n| generated::NAMES.contains(&text(n)));
    holds_first(20, |n| generated::NAMES.contains_bytes(text(n).as_bytes()));
    holds_first(20, |n| generated::IDS.contains(&(7 - (n * n) as i32)));
    assert!(generated::NAMES.is_subset(&generated::NAMES));
    assert!(generated::IDS.is_subset(&generated::IDS));
}

#[cfg(feature = "derive")]
#[test]
fn derived_keys() {
    mod generated {
        use crate::keys::Shape;
        include!("generated/derived.rs");
    }
    holds_first(20, |n| generated::SHAPES.contains(&keys::shape(n)));
}

#[cfg(all(feature = "unicase", feature = "uncased"))]
#[test]
fn case_insensitive_wrappers() {
    mod generated {
        pub use {uncased::UncasedStr, unicase::Ascii, unicase::UniCase};
        include!("generated/wrappers.rs");
    }
    use generated::*;
    let shouted = |n| text(4 * n).to_ascii_uppercase();
    holds_first(20, |n| UNICASE.contains(&UniCase::new(text(4 * n).to_uppercase())));
    holds_first(20, |n| ASCII.contains(&Ascii::new(shouted(n))));
    holds_first(20, |n| UNCASED.contains(UncasedStr::new(&shouted(n))));
}

#[test]
fn typed_rows_and_their_index() {
    mod generated {
        include!("generated/rows.rs");
    }
    use generated::{ROWS, ROWS_BY_NUMBER, Size};
    holds_first(30, |n| ROWS.contains_key(&word(n)));
    holds_first(30, |n| n < 256 && ROWS_BY_NUMBER.contains_key(&(n as u8)));
    for n in 0..30 {
        let row = ROWS.get(&word(n.into())).unwrap();
        let size = if n < 10 { Size::OneDigit } else { Size::TwoDigits };
        assert_eq!((row.number, row.size, row.third), (n, size, (n % 3 == 0).then_some(n / 3)));
        assert_eq!(row.divisors, Vec::from_iter((2..n).filter(|divisor| n % divisor == 0)));
        assert!(std::ptr::eq(ROWS_BY_NUMBER[&n], row));
    }
}

#[test]
fn a_standalone_file() {
    mod generated {
        include!("generated/standalone.rs");
    }
    holds_first(40, |n| generated::STANDALONE.get(&word(n)) == Some(&n.to_string()));
    lists_first(40, word, generated::STANDALONE.keys());
}
