//! `include_map!` and `include_set!`.

#![cfg(feature = "files")]

use fks::{Map, Set, StrMap, StrSet, include_map, include_set};

#[test]
fn a_csv_gives_every_row() {
    static MIME: StrMap<str> =
        include_map!("examples/data/mime.csv", key = "extension", value = "type");
    const PNG: Option<&str> = MIME.get_const("png");

    let rows = include_str!("../../examples/data/mime.csv").lines().skip(1);
    let mut expected: Vec<(&str, &str)> = rows
        .map(|row| row.split(','))
        .filter_map(|mut cells| cells.next().zip(cells.next()))
        .collect();
    let mut entries: Vec<_> = MIME.entries().collect();
    entries.sort_unstable();
    expected.sort_unstable();
    assert_eq!(entries, expected);
    assert!(expected.iter().all(|&(key, value)| &MIME[key] == value));
    assert_eq!((PNG, MIME.get("PNG")), (Some("image/png"), None));
}

#[test]
fn options_are_the_flags_of_the_command_line() {
    static REASONS: Map<u16, &str> =
        include_map!("examples/data/http-status.tsv", key_type = "u16");
    static CODES: StrMap<u16> = include_map!(
        "examples/data/http-status.tsv",
        key = 2,
        value_type = u16,
        delimiter = '\t',
        ignore_case,
        exact = false,
        scheme = "textbook",
        seed = 7,
    );
    static KNOWN: Set<u16> = include_set!("examples/data/http-status.tsv", key_type = "u16");
    static NAMES: StrSet = include_set!("examples/data/reserved.txt", ignore_case = true);

    assert_eq!((REASONS[&404], CODES["not found"]), ("Not Found", 404));
    assert!(KNOWN.contains(&404) && !KNOWN.contains(&299));
    assert_eq!(NAMES.get_key("LocalHost"), Some("localhost"));
}

#[test]
fn expressions_see_the_callers_items() {
    #[derive(Debug, PartialEq)]
    enum Token {
        Loop,
        Number(u8),
        Name(String),
    }
    macro_rules! tokens {
        ($path:expr) => {
            include_map!($path, value_type = "expr:Token")
        };
    }
    static TOKENS: StrMap<Token> = tokens!("tests/data/tokens.json");
    assert_eq!((&TOKENS["loop"], &TOKENS["two"]), (&Token::Loop, &Token::Number(2)));
    assert_eq!(TOKENS["blank"], Token::Name(String::new()));
}
