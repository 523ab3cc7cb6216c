//! The macros work whatever stands around them: any edition, no prelude, other meanings for the
//! names that Rust provides, and lints that nothing may allow.

use crate::rustc::{EDITIONS, run};
use fks_gen::{Map, Scheme, internal::migrate};
use unicase::UniCase;

const FORBIDDEN: &str = "warnings, unused, nonstandard_style, rust_2018_idioms, unsafe_code, \
    overflowing_literals, unused_qualifications, trivial_casts, trivial_numeric_casts, \
    unreachable_pub, unused_results, single_use_lifetimes, let_underscore_drop, unused_lifetimes";

const NAMES: &str = "str bool char u8 u16 u32 u64 u128 usize i128 Option Some None Result Ok Err \
    Sized Copy Default AsRef KEYS FksTable RUNTIME";
const MACROS: &str = "panic assert concat stringify matches unreachable write";

fn shadows() -> String {
    let mut items = String::from("mod core {} mod std {} mod fks {}");
    for name in NAMES.split(' ') {
        items += &format!("struct {name};");
    }
    for name in MACROS.split(' ') {
        items += &format!("macro_rules! {name} {{ (never) => {{}} }}");
    }
    items
}

/// The macros, and then what the builders and `migrate` write.
fn uses() -> String {
    let migrated = |key: &str| {
        let table = format!("::fks::Map {{ key: 1, disps: &[], entries: &[({key}, 1)] }}");
        migrate(&table, Scheme::Fast).unwrap().source
    };
    let tables = [
        ("BUILT_TEXT", Map::from_iter([("a", "1")]).build().to_string()),
        ("BUILT_NUMBER", Map::from_iter([(-300, "1")]).build().to_string()),
        ("BUILT_CASELESS", Map::from_iter([(UniCase::new("a"), "1")]).build().to_string()),
        ("MIGRATED_TEXT", migrated("\"a\"")),
        ("MIGRATED_NUMBER", migrated("-300")),
        ("MIGRATED_CASELESS", migrated("UniCase::ascii(\"a\")")),
    ];
    let fill = |text: String, (hole, table): &(_, String)| text.replace(hole, table);
    tables.iter().fold(include_str!("uses.rs.in").to_owned(), fill)
}

#[test]
fn every_macro_works_in_each() {
    let (uses, shadows) = (uses(), shadows());
    let source = format!(
        "#[forbid({FORBIDDEN})] mod strict {{ {uses} }}
        #[no_implicit_prelude] mod bare {{ {uses} }}
        #[allow(warnings)] mod shadowed {{ {shadows} {uses} }}
        fn main() {{ assert!(strict::check() && bare::check() && shadowed::check()); }}"
    );
    for edition in EDITIONS {
        if let Err(messages) = run("surroundings", &source, &["--edition", edition]) {
            panic!("edition {edition}:\n{messages}");
        }
    }
}
