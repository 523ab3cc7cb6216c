//! Files in table format 3, as users have stored and committed them. Never regenerate or edit those
//! in `generated/`: if a test here fails, the change has broken users' tables.

#![cfg(feature = "std")]

#[path = "../format1/checks.rs"]
mod checks;
mod embedded;
#[allow(dead_code, reason = "format 1 has more keys than are used here")]
mod entries;

use checks::{holds_first, lists_first};
use embedded::*;
use entries::{MANY, letter, nested, numbers, sparse, square, text, tuple, wide};
use fks::{PackedMap, PackedSet};

#[test]
fn strings() {
    holds_first(260, |n| WORDS.get(&text(n)) == Some(n as u32));
    holds_first(260, |n| WORDS.contains_key(&text(n)));
    holds_first(40, |n| TINY.contains(&square(n)));
    holds_first(80, |n| CASELESS.get_key(&text(n).to_ascii_uppercase()) == Some(&text(n)));
    holds_first(30, |n| TEXTBOOK.get(&text(n)) == Some(&square(n)));
    holds_first(20, |n| BYTES.contains(&vec![0xfe; n][..]));
    holds_first(0, |n| EMPTY.contains(&text(n)));
    lists_first(260, text, WORDS.keys());
    lists_first(40, square, TINY.iter());
    lists_first(30, square, TEXTBOOK.values());
}

#[test]
fn integers_in_each_layout() {
    holds_first(20, |n| DIRECT.get(&(n as i16 - 7)) == Some(letter(n)));
    holds_first(20, |n| DIRECT.contains_key(&(n as i16 - 7)));
    holds_first(100, |n| WIDE.contains(&wide(n)));

    let screened = PackedSet::<u32, _>::open(include_bytes!("generated/screened.fks")).unwrap();
    let found = (0..sparse(MANY + 2)).step_by(3).filter(|key| screened.contains(key));
    assert!(found.eq((0..MANY).step_by(3).map(sparse)));
    assert_eq!((screened.len(), screened.verify()), (MANY as usize, Ok(())));
}

#[test]
fn every_type_of_value() {
    holds_first(60, |n| TYPES.contains_key(&tuple(n)));
    for n in 0..60 {
        let (found_numbers, (text, lists, bytes, maybe)) = TYPES.get(&tuple(n)).unwrap();
        let lists = lists.iter().map(|list| list.iter().map(String::from).collect()).collect();
        let found = (text.map(String::from), lists, bytes.to_vec(), maybe);
        assert_eq!((found_numbers, found), (numbers(n), nested(n)));
    }
}

#[test]
fn each_checksum_holds() {
    let sets = [TINY.verify(), CASELESS.verify(), BYTES.verify(), EMPTY.verify(), WIDE.verify()];
    assert_eq!(sets, [Ok(()); 5]);
    assert_eq!([WORDS.verify(), TEXTBOOK.verify(), DIRECT.verify(), TYPES.verify()], [Ok(()); 4]);
}

#[test]
fn typed_rows_and_their_index_as_source_and_as_a_file() {
    use rows::{ROWS, ROWS_BY_NUMBER, Row, Size};
    let file = include_bytes!("generated/rows.fks");
    let by_word = PackedMap::<&str, Row, _>::open(file).unwrap();
    let by_number = PackedMap::<u8, Row, _>::open_index(file, "ROWS_BY_NUMBER").unwrap();

    holds_first(30, |n| ROWS.contains_key(&format!("word {n}")));
    holds_first(30, |n| n < 256 && by_number.contains_key(&(n as u8)));
    for n in 0..30 {
        let word = format!("word {n}");
        let row = ROWS.get(&word).unwrap();
        let size = if n < 10 { Size::OneDigit } else { Size::TwoDigits };
        assert_eq!((row.number, row.size, row.third), (n, size, (n % 3 == 0).then_some(n / 3)));
        assert!(row.divisors.iter().eq((2..n).filter(|divisor| n % divisor == 0)));
        assert_eq!([ROWS_BY_NUMBER.get(&n), by_word.get(&word), by_number.get(&n)], [Some(row); 3]);
    }
}

/// Format 3 does not mark its byte strings, so to read them as lists would give wrong answers.
#[test]
fn byte_strings_are_no_lists() {
    use fks::List;
    type Numbers = (bool, i8, u16, i32, u64, u128, f32, f64);
    type Nested<'a, B> = (Option<&'a str>, List<'a, List<'a, &'a str>>, B, Option<Option<char>>);
    type Types<'a, B> = PackedMap<(&'a str, char, i128), (Numbers, Nested<'a, B>), &'a [u8]>;

    let file = include_bytes!("generated/types.fks");
    assert!(Types::<&[u8]>::open(file).is_ok() && Types::<List<'_, u8>>::open(file).is_err());
}
