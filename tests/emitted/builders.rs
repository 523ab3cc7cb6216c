use crate::compiler::{EDITIONS, assert_passes, try_program};
use fks_gen::{FmtConst, Map, OrderedMap, OrderedSet, PhfHash, Scheme, Set};
use quote::ToTokens;
use std::borrow::Cow;
use std::ffi::CStr;
use std::fmt::{self, Write};
use std::hash::Hasher;
use std::rc::Rc;
use std::sync::Arc;

#[test]
fn every_layout_compiles_cleanly_and_answers_in_every_edition() {
    let (mut items, mut body) = (String::new(), String::new());
    let (fast, compact, textbook) = (Scheme::Fast, Scheme::Compact, Scheme::Textbook);
    let tables = [(fast, 0), (fast, 20), (fast, 300), (compact, 0), (compact, 300), (textbook, 20)];
    for (table, (scheme, size)) in tables.into_iter().enumerate() {
        let mut words: Map<_> =
            (0..size).map(|n: usize| (format!(" {n:0$}", n % 30), n.to_string())).collect();
        let mut sparse: OrderedSet<_> = (0..size as i64).map(|n| -n * 1_000_003).collect();
        let mut dense: OrderedMap<_> = (0..size).map(|n| (size - n, n.to_string())).collect();
        let (words, sparse) = (words.scheme(scheme).build(), sparse.scheme(scheme).build());
        let dense = dense.scheme(scheme).build();
        writeln!(items, "static WORDS{table}: fks::Map<&str, usize> = {words};").unwrap();
        writeln!(items, "const SPARSE{table}: fks::OrderedSet<i64> = {sparse};").unwrap();
        writeln!(items, "static DENSE{table}: fks::OrderedMap<usize, usize> = {dense};").unwrap();
        writeln!(
            body,
            r#"for n in 0..400_usize {{
                let expected = (0..{size}).position(|key| key == n);
                assert_eq!(WORDS{table}.get(&format!(" {{n:0$}}", n % 30)).copied(), expected);
                assert_eq!(WORDS{table}.get_or(&format!(" {{n:0$}}", n % 30), 999), expected.unwrap_or(999));
                assert_eq!(DENSE{table}.get_or(&{size}_usize.wrapping_sub(n), 999), expected.unwrap_or(999));
                assert_eq!(SPARSE{table}.get_index(&(n as i64 * -1_000_003)), expected);
                assert_eq!(DENSE{table}.get(&{size}_usize.wrapping_sub(n)).copied(), expected);
            }}"#
        )
        .unwrap();
    }
    for edition in EDITIONS {
        assert_passes(&items, &body, edition, Some("fks"));
    }
}

#[derive(PartialEq, Eq)]
struct Point(i16, i16);

impl PhfHash for Point {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        state.write_i16(self.0);
        self.1.phf_hash(state);
    }
}

impl FmtConst for Point {
    fn fmt_const(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Point({}, {})", self.0, self.1)
    }
}

#[test]
fn every_kind_of_key() {
    let odd = "\"\\\n\0\u{202e}\u{200b}e\u{301}";
    let items = format!(
        "#[derive(PartialEq, Eq)]
        struct Point(i16, i16);
        impl phf::PhfHash for Point {{
            fn phf_hash<H: std::hash::Hasher>(&self, state: &mut H) {{ (self.0, self.1).phf_hash(state); }}
        }}
        impl phf::PhfBorrow<Point> for Point {{ fn borrow(&self) -> &Point {{ self }} }}
        static POINTS: phf::Set<Point> = {};
        static IN_TUPLE: phf::Set<(Point, (&str,))> = {};
        static TEXT: phf::Map<&str, (u8, u8)> = {};
        static SLICES: phf::Set<&[u8]> = {};
        static ARRAYS: phf::Set<[u8; 2]> = {};
        static NUMBERS: phf::Set<&[i32]> = {};
        static CHARS: phf::Set<char> = {};
        static NARROWED: phf::Set<u8> = {};
        static WIDENED: phf::Set<(i128, u64)> = {};",
        Set::from_iter([Point(1, -2), Point(-2, 1)]).phf_path("phf").build(),
        Set::from_iter([(Point(1, 2), ("a",))]).phf_path("phf").build(),
        Map::from_iter([(odd, "(1, 2)"), ("Host", "(3, 4)")]).ignore_ascii_case(true).phf_path("phf").build(),
        Set::<&[u8]>::new().entry(b"a").entry(b"\xff\0\"").phf_path("phf").build(),
        Set::from_iter([b"ab", b"cd"]).phf_path("phf").build(),
        Set::from_iter([vec![], vec![0], vec![-1, 1_000_000]]).phf_path("phf").build(),
        Set::from_iter(odd.chars().chain(['\''])).phf_path("phf").build(),
        Set::from_iter([3, 9, 200]).phf_path("phf").build(),
        Set::from_iter([(-1_i8, 1_u8), (1, 255)]).phf_path("phf").build(),
    );
    let body = format!(
        r#"assert!(POINTS.contains(&Point(-2, 1)) && !POINTS.contains(&Point(1, 1)));
        assert!(IN_TUPLE.contains(&(Point(1, 2), ("a",))));
        assert_eq!((TEXT["{odd}"], TEXT["HOST"]), ((1, 2), (3, 4)));
        assert!(SLICES.contains(b"\xff\0\"") && SLICES.contains(b"a") && ARRAYS.contains(b"cd"));
        assert!(NUMBERS.contains(&[]) && NUMBERS.contains(&[-1, 1_000_000]) && !NUMBERS.contains(&[0, 0]));
        assert!("{odd}'".chars().all(|key| CHARS.contains(&key)));
        assert!([3, 9, 200].iter().all(|key| NARROWED.contains(key)));
        assert!(WIDENED.contains(&(-1, 1)) && WIDENED.contains(&(1, 255)));"#,
        odd = odd.escape_default(),
    );
    assert_passes(&items, &body, "2024", Some("phf"));
}

#[test]
fn owned_keys_are_written_as_references() {
    fn set<K: PhfHash + Eq + FmtConst>(key: K) -> String {
        Set::from_iter([key]).build().to_string()
    }
    let texts = [
        set(Box::<str>::from("a")),
        set(Rc::<str>::from("a")),
        set(Arc::<str>::from("a")),
        set(Cow::from("a")),
    ];
    let bytes = [
        set(Box::<[u8]>::from(*b"a")),
        set(Rc::<[u8]>::from(*b"a")),
        set(Arc::<[u8]>::from(*b"a")),
        set(Cow::from(&b"a"[..])),
    ];
    let calls = [
        set(c"\xffa"),
        set(c"\xffa".to_owned()),
        set(Box::<CStr>::from(c"\xffa")),
        set(Arc::<CStr>::from(c"\xffa")),
    ];
    let items = format!(
        "static TEXTS: [fks::Set<&str>; 4] = [{}];
        static BYTES: [fks::Set<&[u8]>; 4] = [{}];
        static CALLS: [fks::Set<&std::ffi::CStr>; 4] = [{}];",
        texts.join(", "),
        bytes.join(", "),
        calls.join(", "),
    );
    let body = r#"assert!(TEXTS.iter().all(|set| set.contains("a") && !set.contains("b")));
        assert!(BYTES.iter().all(|set| set.contains(b"a") && !set.contains(b"b")));
        assert!(CALLS.iter().all(|set| set.contains(c"\xffa") && !set.contains(c"a")));"#;
    assert_passes(&items, body, "2021", Some("fks"));
}

#[test]
fn what_would_answer_wrongly_does_not_compile() {
    let shifted = Map::from_iter([(1, "1, 1"), (2, "2")]).build().to_string();
    let removed = Map::from_iter([(1, "#[cfg(any())] 1"), (2, "2")]).build().to_string();
    let wrapped = Map::from_iter([(256, "1"), (2, "2")]).build().to_string();
    let in_tuple = Map::from_iter([(("a", (1, -129)), "1"), (("b", (2, 3)), "2")]);
    let retyped = Map::from_iter([([1, 2], "1")]).build().to_string();
    for (key, table, error) in [
        ("u8", shifted, "{ 1, 1 }"),
        ("u8", removed, "mismatched types"),
        ("u8", wrapped, "this key is out of range"),
        ("(&str, (u8, i8))", in_tuple.build().to_string(), "this key is out of range"),
        ("[u8; 2]", retyped, "mismatched types"),
    ] {
        let items =
            format!("#[allow(overflowing_literals)] static MAP: fks::Map<{key}, u8> = {table};");
        let message = try_program(&items, "let _ = &MAP;", "2024", Some("fks")).unwrap_err();
        assert!(message.contains(error), "{message}");
    }
}

#[test]
fn a_value_may_start_with_a_block_or_end_in_a_comment() {
    let values = ["1 // one", "-2", "{ second(1, 2) } + 1", "let a = { second(0, 4) }; a // four"];
    let map = Map::from_iter((0..).zip(values));
    let items = format!(
        "#![allow(clippy::pedantic, clippy::let_and_return, unused_braces)]
        const fn second(_: u8, b: i16) -> i16 {{ b }}
        static MAP: fks::Map<u8, i16> = {};",
        map.build()
    );
    assert_passes(
        &items,
        "assert_eq!([0, 1, 2, 3].map(|key| MAP[&key]), [1, -2, 3, 4]);",
        "2024",
        Some("fks"),
    );
}

#[test]
fn entry_takes_any_string_and_keeps_no_borrow() {
    let mut map = Map::new();
    {
        let local = String::from("11");
        map.entry(1, &local)
            .entry(2, local.as_str())
            .entry(3, Cow::from(&local))
            .entry(4, local.clone());
    }
    assert_eq!(map.build().to_string().matches(" 11,").count(), 4);
}

#[test]
fn tokens_are_the_displayed_source() {
    let set = Set::from_iter(["a", "b"]);
    let tokens = set.build().into_token_stream();
    let items = format!("fn set() -> &'static fks::Set<&'static str> {{ &{tokens} }}");
    assert_passes(
        &items,
        r#"assert!(set().contains("b") && !set().contains("c"));"#,
        "2024",
        Some("fks"),
    );
    let unbalanced = Map::from_iter([("a", "(")]).build().into_token_stream().to_string();
    assert!(unbalanced.contains("compile_error"));
}

#[test]
fn case_insensitive_wrappers_are_written_as_phf_writes_them() {
    let source = Set::from_iter([unicase::UniCase::new("a"), "ß".into()]).build().to_string();
    assert!(
        source.contains(r#"UniCase::ascii("a")"#)
            && source.contains(r#"UniCase::unicode("\u{df}")"#)
    );
    let source = Set::from_iter([uncased::UncasedStr::new("a")]).build().to_string();
    assert!(source.contains(r#"UncasedStr::new("a")"#));
}

#[test]
#[should_panic(expected = "duplicate key `\"a\"`: entries 1 and 3")]
fn build_panics_on_a_duplicate() {
    Set::from_iter(["a", "b", "a"]).build();
}
