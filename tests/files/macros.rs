//! The options of `lines`, `tuples`, `duplicates` and `numbered`, given to the macros.

#![cfg(all(feature = "files", feature = "derive"))]

use fks::{
    List, Map, OrderedMap, OrderedSet, PackedMap, PackedSet, Set, StrMap, StrSet, include_map,
    include_set,
};

/// Defines the statics `LITERALS` and `PACKED` from one file.
macro_rules! both {
    ($literals:ty, $packed:ty, $include:ident!($($options:tt)*)) => {
        static LITERALS: $literals = $include!($($options)*);
        static PACKED: $packed = $include!($($options)*, packed);
    };
}

#[test]
fn a_delimiter_of_several_characters() {
    both!(StrMap<str>, PackedMap<&str, &str>, include_map!("tests/data/arrows.txt", delimiter = "->", no_header));
    assert_eq!([LITERALS.get("teh"), PACKED.get("teh")], [Some("the"); 2]);
}

#[test]
fn the_rest_of_a_line() {
    both!(Map<u16, &str>, PackedMap<u16, &str>, include_map!(
        "tests/data/rest-of-line.txt", delimiter = blank, no_header,
        key = 1, key_type = "hex:u16", value = "2..", value_type = str
    ));
    assert_eq!([LITERALS.get(&0x10ab).copied(), PACKED.get(&0x10ab)], [Some("Acme Tool Works"); 2]);
}

#[test]
fn skipped_lines() {
    both!(
        StrSet,
        PackedSet<&str>,
        include_set!("tests/data/counted.txt", skip = 1, delimiter = '/', no_header, key = 1)
    );
    let words = ["ash", "oak", "2"];
    assert_eq!(words.map(|word| LITERALS.contains(word)), [true, true, false]);
    assert_eq!(words.map(|word| PACKED.contains(word)), [true, true, false]);
}

#[test]
fn a_map_with_a_key_of_several_columns() {
    both!(Map<(u16, &str), &str>, PackedMap<(u16, &str), &str>, include_map!(
        "tests/data/ports.csv", key = "port", key = "protocol", key_type = "(u16, str)", value = "name"
    ));
    let udp = String::from("udp");
    assert_eq!([LITERALS.get(&(7, &*udp)).copied(), PACKED.get(&(7, &*udp))], [Some("echo"); 2]);
    assert_eq!([LITERALS.get(&(8, "udp")).copied(), PACKED.get(&(8, "udp"))], [None; 2]);
}

#[test]
fn a_set_with_a_key_of_several_columns() {
    both!(
        Set<(&str, &str)>,
        PackedSet<(&str, &str)>,
        include_set!("tests/data/ports.csv", key = 3, key = 1)
    );
    assert!(LITERALS.contains(&("tcp", "echo")) && PACKED.contains(&("tcp", "echo")));
    assert!(!LITERALS.contains(&("echo", "tcp")) && !PACKED.contains(&("echo", "tcp")));
}

#[test]
fn collected_values() {
    both!(StrMap<&[&str]>, PackedMap<&str, List<&str>>, include_map!(
        "tests/data/tags.json", key = "tags", key_type = "[str]", value = "sign", on_duplicate = collect
    ));
    for (tag, signs) in [("happy", &["A", "B"][..]), ("loud", &["B"])] {
        assert_eq!(LITERALS[tag], signs);
        assert_eq!(Vec::from_iter(PACKED.get(tag).unwrap()), signs);
    }
}

#[test]
fn numbers_from_a_column() {
    both!(
        OrderedSet<&[u8]>,
        PackedSet<&[u8]>,
        include_set!(
            "tests/data/tokens.txt",
            delimiter = blank,
            no_header,
            key = 1,
            key_type = base64,
            order_by = 2
        )
    );
    assert_eq!([LITERALS.get_index(b"tea"), PACKED.get_index(b"tea")], [Some(0); 2]);
    assert_eq!([LITERALS.index(1).copied(), PACKED.index(1)], [Some(&[0x80][..]); 2]);
}

#[test]
fn the_order_of_the_file_and_an_enum_with_its_own_spelling() {
    mod own {
        #[derive(Debug, PartialEq, fks::Packed)]
        #[allow(non_camel_case_types)]
        pub enum Script {
            Unknown = 255,
            Latin = 0,
            Old_Italic = 7,
        }
    }
    both!(OrderedMap<&str, own::Script>, PackedMap<&str, own::Script>, include_map!(
        "tests/data/scripts.csv", value_type = "enum:verbatim:own::Script", ordered
    ));
    assert_eq!(LITERALS.index(0), Some((&"Ital", &own::Script::Old_Italic)));
    assert_eq!(PACKED.index(0), Some(("Ital", own::Script::Old_Italic)));
}
