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
fn case_is_ignored_under_the_name_that_the_other_macros_use() {
    static MIME: StrMap<str> = include_map!(
        "examples/data/mime.csv",
        key = "extension",
        value = "type",
        ignore_ascii_case
    );
    static NAMES: StrSet = include_set!("examples/data/reserved.txt", ignore_ascii_case = true);
    static EXACT: StrSet = include_set!("examples/data/reserved.txt", ignore_ascii_case = false);
    assert_eq!(MIME.get("PNG"), Some("image/png"));
    assert!(NAMES.contains("LocalHost") && !EXACT.contains("LocalHost"));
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

#[test]
fn rows_have_the_callers_types() {
    #[derive(Debug, PartialEq)]
    enum Phase {
        Liquid,
        Solid,
    }
    #[derive(Debug, PartialEq)]
    struct Element {
        phase: Phase,
        melts: Option<f32>,
        states: &'static [i8],
    }
    static DENSE: Map<u8, Element> = include_map!(
        "examples/data/elements.csv",
        key = "number",
        key_type = u8,
        row = r#"Element { phase: enum:Phase, melts: Option<f32>, states: [i8] = "oxidation" }"#,
        where = "phase!=gas",
        where = "symbol!=Na,Fe",
    );
    static STATES: Set<i8> = include_set!(
        "examples/data/elements.csv",
        key = "oxidation",
        key_type = "[i8]",
        where = "name=carbon",
    );
    assert_eq!(DENSE[&6], Element { phase: Phase::Solid, melts: None, states: &[-4, 2, 4] });
    assert_eq!((&DENSE[&80].phase, DENSE[&80].melts), (&Phase::Liquid, Some(234.3)));
    assert_eq!((DENSE.len(), STATES.len(), STATES.contains(&-4)), (3, 3, true));
}

#[test]
fn a_compact_table_answers_as_a_fast_one() {
    static FAST: StrMap<str> = include_map!("examples/data/mime.csv", key = 1, value = 2);
    static SMALL: StrMap<str> =
        include_map!("examples/data/mime.csv", key = 1, value = 2, scheme = "compact");
    static CODES: Set<u16> =
        include_set!("examples/data/http-status.tsv", key_type = u16, scheme = "compact");

    assert!(FAST.entries().all(|(key, value)| SMALL.get_entry(key) == Some((key, value))));
    assert_eq!((SMALL.len(), SMALL.get("pn")), (FAST.len(), None));
    assert_eq!((0..1000).filter(|code| CODES.contains(code)).count(), 61);
}

#[test]
fn a_file_of_ranges_gives_a_range_table() {
    #[derive(Debug, PartialEq)]
    enum Service {
        Ssh,
        X11,
    }
    static SERVICES: fks::RangeMap<u16, Service> = include_map!(
        "tests/data/port-ranges.csv",
        key = "first",
        key_end = "last",
        key_type = "range:u16",
        value = "service",
        value_type = "enum:Service",
        scheme = "compact",
    );
    const FIRSTS: fks::RangeSet<u16> =
        include_set!("tests/data/port-ranges.csv", key = "first", key_type = "range:u16");
    assert_eq!(Vec::from_iter(&SERVICES), [(22..=22, &Service::Ssh), (6000..=6063, &Service::X11)]);
    assert!(FIRSTS.contains(&6000) && !FIRSTS.contains(&6001));
}
