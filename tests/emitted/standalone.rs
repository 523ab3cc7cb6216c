//! Standalone files, each of which has only a part of the runtime.

use crate::compiler::assert_passes;
use crate::files::generate;

/// Sets of keys that lead to different code: a name, the flags, and the keys.
fn key_sets() -> Vec<(&'static str, &'static str, Vec<String>)> {
    let keys = |count: i64, key: fn(i64) -> String| (0..count).map(key).collect();
    vec![
        ("NO_TEXT", "", vec![]),
        ("SHORT", "--ignore-case", keys(14, |n| format!("word{n}"))),
        ("TINY", "", keys(300, |n| format!("k{n}"))),
        ("MIXED", "", keys(20, |n| "ab".repeat(1 + n as usize % 9) + &n.to_string())),
        ("LONG", "--ignore-case", keys(90, |n| "long ".repeat(4 + n as usize) + "key")),
        ("NO_NUMBER", "--key-type u8", vec![]),
        ("DENSE", "--key-type u8", keys(9, |n| (n + 1).to_string())),
        ("SPARSE", "--key-type i64", keys(300, |n| (n * n * n - 9000).to_string())),
        ("CHARS", "--key-type char", ["a", "é", "🦀"].map(String::from).into()),
    ]
}

/// Asks a table for its keys, and for queries that differ from them in each way.
const ASK: &str = r#"
    macro_rules! ask {
        ($table:ident, $contains:ident, $keys:expr, $misses:expr) => {
            for key in $keys {
                assert!($table.$contains(key) && $table.contains_const(key), "{key:?}");
                assert_eq!($table.get_key(key), Some(key));
            }
            for miss in $misses {
                assert!(!$table.$contains(miss) && !$table.contains_const(miss), "{miss:?}");
            }
            assert_eq!(($table.len(), $table.into_iter().count()), ($keys.len(), $keys.len()));
        };
    }
    let misses: Vec<String> = (0..600).map(|len| "?".repeat(len)).collect();
    let misses = || misses.iter().map(String::as_str);
"#;

#[test]
fn each_scheme_layout_and_kind_of_key_answers() {
    let (mut items, mut body) = (String::new(), ASK.to_owned());
    for (turn, scheme) in ["fast", "compact", "textbook"].into_iter().enumerate() {
        for (number, (name, flags, keys)) in key_sets().into_iter().enumerate() {
            let name = format!("{name}_{}", scheme.to_uppercase());
            // Sets and maps share their lookups, so they take turns.
            let (file, header, value, contains) = match (turn + number) % 2 {
                0 => ("a.txt", "", "", "contains"),
                _ => ("a.csv", "k,v\n", ",value", "contains_key"),
            };
            let rows = keys.iter().fold(header.to_owned(), |rows, key| rows + key + value + "\n");
            let all_flags = format!("{flags} --scheme {scheme} --name {name} --standalone");
            items += &generate(file, &rows, &all_flags);
            let (keys, misses) = match flags.strip_prefix("--key-type ") {
                None => (format!("(&{keys:?} as &[&str]).iter().copied()"), "misses()"),
                Some("char") => (format!("&['{}']", keys.join("', '")), r"&['\0', 'b']"),
                Some(integer) => {
                    (format!("<[{integer}]>::iter(&[{}])", keys.join(", ")), "&[0, 99]")
                }
            };
            body += &format!("ask!({name}, {contains}, {keys}, {misses});\n");
        }
    }
    for call in ["direct(", "one_level(", "two_level(", "textbook(", ".records(", ".text("] {
        let statics = items.split("pub static").filter_map(|rest| rest.split_once("\n};"));
        assert!(statics.into_iter().any(|(table, _)| table.contains(call)), "none has {call}");
    }
    assert!(items.contains(", true)\n"), "none has many tiny keys");
    assert_passes(&items, &body, "2021", None);
}

#[test]
fn each_type_keeps_its_methods_and_traits() {
    let items = [
        ("a.txt", "a\n", "--name STR_SET"),
        ("a.csv", "k,v\na,b\n", "--name TEXTS"),
        ("a.csv", "k,v\na,2\n", "--name STR_MAP --value-type u8"),
        ("a.txt", "1\n", "--name SET --key-type u16"),
        ("a.csv", "k,v\n1,2\n", "--name MAP --key-type u16 --value-type u8"),
        ("a.txt", "a\n", "--name FILTER --bloom 0.01"),
    ]
    .map(|(name, content, flags)| generate(name, content, &format!("{flags} --standalone")));
    let body = r#"
        fn only<I>(items: I) -> I::Item
        where
            I: DoubleEndedIterator + ExactSizeIterator + std::iter::FusedIterator + Clone + std::fmt::Debug,
        {
            assert_eq!(items.len(), 1);
            items.last().unwrap()
        }
        fn shown(table: &(impl Eq + std::fmt::Debug)) -> String {
            assert_eq!(table, table);
            format!("{table:?}")
        }
        let (owned, _): (String, &fks_str_set::StrSet) = ("a".into(), &STR_SET);
        assert!(STR_SET.contains(&owned) && !STR_SET.is_empty() && FILTER.contains(&owned));
        assert_eq!((only(STR_SET.iter()), &*shown(&STR_SET)), ("a", "{\"a\"}"));
        assert!(format!("{FILTER:?}").starts_with("Bloom"));

        assert_eq!((TEXTS.get("a"), TEXTS.get_const("a"), &TEXTS["a"]), (Some("b"), Some("b"), "b"));
        assert_eq!((TEXTS.get_or("c", "d"), STR_MAP.get_or("c", 3), MAP.get_or(&4, 5)), ("d", 3, 5));
        assert_eq!((STR_MAP.get_const("a"), STR_MAP.get_entry("a")), (Some(&2), Some(("a", &2))));
        assert_eq!([only(STR_MAP.entries()), only(STR_MAP.iter())], [(only(STR_MAP.keys()), only(STR_MAP.values())); 2]);
        assert_eq!((STR_MAP.is_empty(), &*shown(&STR_MAP)), (false, "{\"a\": 2}"));

        let empty = fks_set::Set::default();
        assert!(SET.is_disjoint(&empty) && SET.is_superset(&empty) && !SET.is_subset(&empty));
        assert_eq!((only(SET.iter()), &*shown(&SET), empty.is_empty()), (&1, "{1}", true));

        assert_eq!((MAP.get(&&1), MAP.get_const(&1), MAP[&1]), (Some(&2), Some(&2), 2));
        assert_eq!([Some(only(MAP.entries())), MAP.get_entry(&1)], [Some((only(MAP.keys()), only(MAP.values()))); 2]);
        assert_eq!((&*shown(&MAP), fks_map::Map::<u16, u8>::new().get(&1)), ("{1: 2}", None));
    "#;
    assert_passes(&items.concat(), body, "2024", None);
}

#[test]
fn a_table_and_its_indexes_share_one_module() {
    let rows = "code,name,number\nde,Federal Republic of Germany,276\nfr,France,250\n";
    let flags = "--standalone --key code --row Country{number:u16} \
        --index NAMED=name --index NUMBERED=number:u16";
    let body = r#"
        assert_eq!(NAMED.get("Federal Republic of Germany").copied(), TABLE.get("de"));
        assert_eq!(NUMBERED.get(&250).copied(), TABLE.get("fr"));
        assert_eq!((TABLE["fr"].number, NAMED.keys().len(), NUMBERED.keys().len()), (250, 2, 2));
    "#;
    assert_passes(&generate("a.csv", rows, flags), body, "2024", None);
}

#[test]
fn a_big_table_has_a_screen() {
    let keys: String = (0..70_000).map(|n| format!("{}\n", 2 * n)).collect();
    let file = generate("a.txt", &keys, "--standalone --scheme compact");
    assert!(file.contains("    .screened()"));
    let body = "assert!((0..140_000).all(|n| TABLE.contains(&n.to_string()) == (n % 2 == 0)));";
    assert_passes(&file, body, "2024", None);
}

#[test]
fn a_small_table_gives_a_short_file() {
    let keys = include_str!("../../examples/data/reserved.txt");
    let file = generate("reserved.txt", keys, "--ignore-case --standalone");
    assert!(file.lines().count() < 550, "{file}");
    for unused in ["Bloom", "Format1", "Textbook", "TwoLevel", "PhfHash", "StrMap"] {
        assert!(!file.contains(unused), "{unused} is in:\n{file}");
    }
}
