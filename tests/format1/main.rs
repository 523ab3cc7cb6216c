//! Files in table format 1, as users have committed them. Never regenerate or edit those in
//! `generated/`: if a test here fails, the change has broken users' tables.

#![cfg(feature = "std")]

mod checks;
mod in_const;
mod keys;
mod known_answers;

use checks::{holds_first, lists_first};
use in_const::*;
use keys::{Custom, letter, text, wide};

#[test]
fn packed_strings() {
    holds_first(0, |n| STR_SET_EMPTY.contains(&text(n)));
    holds_first(40, |n| STR_SET_ONE_LEVEL.contains(&text(n)));
    holds_first(260, |n| STR_MAP_TWO_LEVEL.get(&text(n)) == Some(&n.to_string()));
    holds_first(80, |n| STR_MAP_TEXTBOOK.get(&text(n).to_ascii_uppercase()) == Some(&(n as u32)));
    lists_first(0, text, STR_SET_EMPTY.iter());
    lists_first(40, text, STR_SET_ONE_LEVEL.iter());
    lists_first(260, text, STR_MAP_TWO_LEVEL.keys());
    lists_first(80, text, STR_MAP_TEXTBOOK.keys());
}

#[test]
fn queries_of_bytes() {
    let spoilt = |key: String| [key.as_bytes(), b"\xff"].concat();
    holds_first(40, |n| STR_SET_ONE_LEVEL.contains_bytes(text(n).as_bytes()));
    holds_first(0, |n| STR_SET_ONE_LEVEL.contains_bytes(&spoilt(text(n))));
    holds_first(260, |n| STR_MAP_TWO_LEVEL.get_bytes(text(n).as_bytes()) == Some(&n.to_string()));
    holds_first(0, |n| STR_MAP_TWO_LEVEL.get_bytes(&spoilt(text(n))).is_some());
    holds_first(40, |n| MAP_OF_TEXT.get_bytes(text(n).as_bytes()) == Some(&(n as u32)));
}

#[test]
fn scalars() {
    holds_first(20, |n| MAP_DIRECT.get(&(n as i16 - 7)) == Some(&(n as u32)));
    holds_first(20, |n| SET_DIRECT_WITH_GAPS.contains(&letter(n)));
    holds_first(260, |n| SET_TWO_LEVEL.contains(&wide(n)));
    holds_first(260, |n| ORDERED_MAP.get_index(&((n as u64) << 32)) == Some(n));
    holds_first(20, |n| ORDERED_SET.get_index(&(14 - 5 * n as isize)) == Some(n));
    assert!(BOOLS.contains(&true) && !BOOLS.contains(&false));
}

#[test]
fn strings_slices_tuples_and_a_type_of_the_users() {
    holds_first(40, |n| MAP_OF_TEXT.get(&text(n)) == Some(&(n as u32)));
    lists_first(40, text, MAP_OF_TEXT.keys().copied());
    holds_first(20, |n| BYTE_STRINGS.contains(&vec![0; n]));
    holds_first(20, |n| n < 256 && BYTE_ARRAYS.contains(&[n as u8, !n as u8]));
    holds_first(8, |n| SLICES.contains(&vec![-1; n]));
    holds_first(20, |n| TUPLES.contains(&(text(n), (n as u8, letter(n)))));
    holds_first(20, |n| n < 128 && CUSTOM.contains(&Custom(n as i8 - 10)));
}

#[cfg(all(feature = "unicase", feature = "uncased"))]
#[test]
fn case_insensitive_wrappers() {
    use uncased::UncasedStr;
    use unicase::{Ascii, UniCase};
    mod generated {
        use uncased::UncasedStr;
        use unicase::{Ascii, UniCase};
        include!("generated/wrappers.rs");
    }
    let shouted = |n| text(4 * n).to_ascii_uppercase();
    holds_first(20, |n| generated::UNICASE.contains(&UniCase::new(text(4 * n).to_uppercase())));
    holds_first(20, |n| generated::ASCII.contains(&Ascii::new(shouted(n))));
    holds_first(20, |n| generated::UNCASED.contains(UncasedStr::new(&shouted(n))));
}

#[test]
fn bloom_filters() {
    mod generated {
        include!("generated/bloom_of_numbers.rs");
        include!("generated/bloom_of_text.rs");
    }
    let texts = |n: &usize| generated::BLOOM_OF_TEXT.contains(&text(*n).to_ascii_uppercase());
    let numbers = |n: &u32| generated::BLOOM_OF_NUMBERS.contains(n);
    assert!((0..80).all(|n| texts(&n)) && (0..80).all(|n| numbers(&n)));
    let passed =
        (Vec::from_iter((80..200).filter(texts)), Vec::from_iter((80..200).filter(numbers)));
    assert_eq!(
        passed,
        (vec![85, 108, 115, 130, 164, 188], vec![124, 127, 156, 159, 169, 182]),
        "the false positives may not change either"
    );
}

#[test]
fn a_standalone_file() {
    mod generated {
        include!("generated/standalone.rs");
    }
    holds_first(40, |n| generated::STANDALONE.contains(&text(n)));
    lists_first(40, text, generated::STANDALONE.iter());
}
