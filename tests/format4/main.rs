//! Files in table format 4, as users have stored and committed them. Never regenerate or edit those
//! in `generated/`: if a test here fails, the change has broken users' tables.

#![cfg(feature = "std")]

mod embedded;
mod entries;

use embedded::*;
use entries::{letter, square, text, token, wide};
use fks::{PackedMap, PackedSet, PhfEq, PhfHash};
use std::hash::Hasher;

#[test]
fn strings_grouped_by_length() {
    for n in 0..1200 {
        let (word, square) = (&*text(n), &*square(n));
        assert_eq!(WORDS.get_entry(word), (n < 960).then_some((word, n as u32)));
        assert_eq!(CASELESS.get_key(&*word.to_ascii_uppercase()), (n < 960).then_some(word));
        assert_eq!(TINY.contains(square), n < 160);
    }
    for (number, (word, n)) in WORDS.iter().enumerate() {
        assert_eq!((word, WORDS.get_index(word)), (&*text(n as usize), Some(number)));
    }
}

#[test]
fn numbered_entries() {
    for n in 0..300 {
        let (token, word) = (&*token(n), &*text(n));
        assert_eq!(TOKENS.get_index(token), (n < 280).then_some(n));
        assert_eq!(TOKENS.index(n), (n < 280).then_some(token));
        assert_eq!(FLAT.get_index(word), (n < 30).then_some(n));
        assert_eq!(FLAT.index(n), (n < 30).then_some((word, (token, n as u8))));
    }
    let as_lists = FLAT_AS_LISTS.values().map(|(list, n)| (Vec::from_iter(list), n));
    assert!(as_lists.eq((0..30).map(|n| (token(n.into()), n))));
}

#[test]
fn consecutive_keys() {
    assert!(CONSECUTIVE.iter().eq((0..20).map(|n| (12 - n as i16, letter(n)))));
    assert!((0..40).all(|n| CONSECUTIVE.get(&(12 - n as i16)) == (n < 20).then(|| letter(n))));
    assert!(WIDE.iter().eq((0..10).map(wide)));
    assert!((0..20).all(|n| WIDE.contains(&wide(n)) == (n < 10)));
}

/// Over 65,536 keys have headers of nine bytes.
#[test]
fn many_keys() {
    let set = PackedSet::<&[u8], _>::open(include_bytes!("generated/many.fks")).unwrap();
    let found = (0..66_000_u32).step_by(7).filter(|n| set.contains(&n.to_le_bytes()[..3]));
    assert!(found.eq((0..65_537).step_by(7)));
    assert_eq!(set.verify(), Ok(()));
}

#[test]
fn each_checksum_holds() {
    assert_eq!([TINY.verify(), CASELESS.verify(), TOKENS.verify(), WIDE.verify()], [Ok(()); 4]);
    assert_eq!([WORDS.verify(), CONSECUTIVE.verify(), FLAT.verify()], [Ok(()); 3]);
}

#[test]
fn an_index_beside_its_table_as_a_file_and_as_source() {
    let file = include_bytes!("generated/indexed.fks");
    let by_word = PackedMap::<&str, u16, _>::open(file).unwrap();
    let by_number = PackedMap::<u16, u16, _>::open_index(file, "BY_NUMBER").unwrap();
    for n in 0..250 {
        let expected = (n < 240).then_some(n);
        assert_eq!([by_word.get(&*format!("word {n}")), by_number.get(&n)], [expected; 2]);
        let (by_word, by_number) = (indexed::BY_WORD, indexed::BY_NUMBER);
        assert_eq!([by_word.get(&*format!("word {n}")), by_number.get(&n)], [expected; 2]);
    }
}

/// A second `PhfEq` for `&str` ends the coercion of `&String`, so no bigger test program can have it.
#[test]
fn a_query_may_hash_as_a_string_and_lend_none() {
    #[derive(PartialEq, Eq)]
    struct Root(usize);
    impl PhfHash for Root {
        fn phf_hash<H: Hasher>(&self, state: &mut H) {
            square(self.0).phf_hash(state);
        }
    }
    impl PhfEq<Root> for &str {
        fn phf_eq(&self, query: &Root) -> bool {
            *self == square(query.0)
        }
    }
    assert!((0..1200).all(|n| TINY.contains(&Root(n)) == (n < 160)));
}
