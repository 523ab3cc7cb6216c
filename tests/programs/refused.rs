//! What would answer wrongly does not compile, even with lints capped, as they are in a dependency.

use crate::rustc::run;
use fks_gen::{Scheme, Set, internal::migrate};

const OWN_ASCII: &str = "
    mod own {
        #[derive(PartialEq, Eq, fks::Key)]
        pub struct Ascii(&'static str);
        impl Ascii {
            pub const fn new(text: &'static str) -> Self { Self(text) }
        }
    }
    use own::Ascii;";

/// Compiles a set for each type and expression, and expects `error` once for each.
#[track_caller]
fn assert_refused(name: &str, items: &str, sets: &[(&str, String)], error: &str) {
    let mut source = format!("{items} fn main() {{}}\n");
    for (number, (key, set)) in sets.iter().enumerate() {
        source += &format!("pub static S{number}: fks::Set<{key}> = {set};\n");
    }
    let flags = ["--edition=2021", "--cap-lints=allow", "--error-format=short"];
    let messages = run(name, &source, &flags).unwrap_err();
    assert_eq!(messages.matches(error).count(), sets.len(), "{messages}");
}

fn migrated(key: &str) -> String {
    let map = format!("fks::Map {{ key: 1, disps: &[], entries: &[({key}, ())] }}");
    migrate(&format!("fks::Set {{ map: {map} }}"), Scheme::Fast).unwrap().source
}

#[test]
fn an_integer_that_does_not_fit_its_type() {
    let sets = [
        ("i8", "fks::set! { 1, 0xff_i8, 99 }".into()),
        ("i8", "fks::set! { -128, 127, -129 }".into()),
        ("u16", "fks::set! { #[cfg(all())] 65535 | 65536 }".into()),
        ("(u64, (char, u8))", "fks::set! { (70000, ('a', 1)), (1, ('b', 256)) }".into()),
        ("u8", Set::from_iter([1, 256]).build().to_string()),
        ("(&str, i8)", Set::from_iter([("a", 1), ("b", -129)]).build().to_string()),
        ("i8", migrated("200")),
        ("(&[u8], u8)", migrated("(&[1], 0x100)")),
    ];
    assert_refused("out_of_range", "", &sets, "this key is out of range for its type");
}

#[test]
fn a_bound_that_is_not_what_it_seems() {
    let source = "mod u8 { pub const MAX: core::primitive::u8 = 9; }
        pub static WRAPPED: fks::RangeSet<i8> = fks::range_set! { 1..=200 };
        pub static SHADOWED: fks::RangeSet<u8> = fks::range_set! { 1..=u8::MAX };
        fn main() {}";
    let messages = run("bounds", source, &["--edition=2021", "--cap-lints=allow"]).unwrap_err();
    for error in ["this key is out of range for its type", "is not the constant of Rust's `u8`"] {
        assert!(messages.contains(error), "{messages}");
    }
}

#[test]
fn a_type_that_only_has_the_name_of_a_caseless_one() {
    let sets = [
        ("Ascii", r#"fks::set! { Ascii::new("GET"), Ascii::new("PUT") }"#.into()),
        ("(u8, Ascii)", r#"fks::set! { (1, own::Ascii::new("GET")) }"#.into()),
        ("Ascii", r#"fks::set! { Ascii::new(concat!("GET")) }"#.into()),
        ("Ascii", migrated(r#"Ascii::new("GET")"#)),
    ];
    // `migrate` does not see the type here, as if it were in another file.
    assert_refused("own_ascii", OWN_ASCII, &sets, "named like a constructor of `unicase`");

    let main = r#"fn main() {
        static SET: fks::Set<Ascii> = fks::set! { { Ascii::new("GET") }, { Ascii::new("get") } };
        assert!(SET.iter().all(|key| SET.contains(key)) && !SET.contains(&Ascii::new("Get")));
    }"#;
    run("own_ascii_in_braces", &format!("{OWN_ASCII} {main}"), &["--edition=2021"]).unwrap();
}

#[test]
fn a_function_that_returns_a_caseless_type_and_may_change_the_text() {
    let items = r#"struct UncasedStr;
        impl UncasedStr {
            const fn new(text: &'static str) -> &'static caseless::UncasedStr {
                caseless::UncasedStr::new(if let b"gray" = text.as_bytes() { "grey" } else { text })
            }
        }"#;
    let sets = [("&caseless::UncasedStr", r#"fks::set! { UncasedStr::new("gray") }"#.into())];
    assert_refused("forwarded", items, &sets, "named like a constructor of `unicase`");

    let as_advised = r#"fn main() {
        static SET: fks::Set<&caseless::UncasedStr> = fks::set! { caseless::UncasedStr::new("Host") };
        assert!(SET.contains(UncasedStr::new("HOST")));
    }"#;
    run("forwarded_as_advised", &format!("{items} {as_advised}"), &["--edition=2021"]).unwrap();
}

#[test]
fn a_value_that_is_none_or_two() {
    for (name, entries) in [
        ("no_value", "1 => #[cfg(any())] 1, 2 => 2"),
        ("two_values", "1 => 1 << 1, 3, 2 => 2"),
        ("two_last_values", "1 => 1, 2 => 1 | 2, 3"),
    ] {
        let source =
            format!("static M: fks::Map<u8, u8> = fks::map! {{ {entries} }}; fn main() {{}}");
        let messages = run(name, &source, &["--edition=2021", "--cap-lints=allow"]).unwrap_err();
        assert!(messages.contains(&format!("{name}.rs:1:")), "{messages}");
    }
}

#[test]
fn a_constant_in_lower_case_where_case_is_ignored() {
    let source = r#"const get: &str = "GET";
        fn main() { fks::switch!("get", { #![ignore_ascii_case] get => {} _ => panic!() }) }"#;
    let messages = run("lower_case", source, &["--edition=2021", "--cap-lints=allow"]).unwrap_err();
    assert!(messages.contains("cannot shadow constants"), "{messages}");
}
