//! What `fks gen` writes.

use crate::compiler::{EDITIONS, assert_passes};
use serde_json::{Map, Value, json};
use std::fs;

/// The file generated from `content` with these flags.
pub fn generate(name: &str, content: &str, flags: &str) -> String {
    let directory = tempfile::tempdir().unwrap();
    let (input, output) = (directory.path().join(name), directory.path().join("table.rs"));
    fs::write(&input, content).unwrap();
    let files = ["gen", input.to_str().unwrap(), "-o", output.to_str().unwrap()];
    fks_gen::run(files.into_iter().chain(flags.split_whitespace())).unwrap();
    fs::read_to_string(output).unwrap()
}

/// One table of each type and value type, and what must hold of them.
pub fn every_type(flags: &str) -> (String, &'static str) {
    let many: String = (0..300).map(|n| format!("{} of the many keys\n", n * 7919)).collect();
    let tables = [
        ("a.txt", &*many, "--name WORDS"),
        ("a.txt", "", "--name NONE"),
        ("a.txt", "Host\nAccept\n", "--name caseless --ignore-case --scheme textbook"),
        ("a.csv", "k,v\nssh,secure shell\nnil,\n", "--name TEXTS"),
        ("a.csv", "k,v\npi,3.14159\nbig,1e300\n", "--name FLOATS --value-type f64"),
        ("a.csv", "k,v\n-1,true\n0x7fff,false\n", "--name FLAGS --key-type i16 --value-type bool"),
        ("a.csv", "k,v\né,e\n',q\n", "--name CHARS --key-type char"),
        ("a.csv", "k,v\none,Some(1 + 0)\n", "--name CODE --value-type expr:Option<u8>"),
        ("a.txt", "1\n340282366920938463463374607431768211455\n", "--name WIDE --key-type u128"),
        ("a.txt", &*many, "--name FILTER --bloom 0.001"),
        ("a.txt", "-7\n", "--name NUMBERS --bloom 1e-9 --key-type i64"),
    ];
    let items =
        tables.map(|(name, content, own)| generate(name, content, &format!("{own} {flags}")));
    let body = r#"
        let key = |n: u32| format!("{} of the many keys", n * 7919);
        assert!((0..600).all(|n| WORDS.contains(&key(n)) == (n < 300)));
        assert_eq!((WORDS.len(), WORDS.iter().filter(|key| WORDS.contains(key)).count()), (300, 300));
        assert!(NONE.is_empty() && !NONE.contains(""));
        assert_eq!((caseless.get_key("HOST"), caseless.get_key("Hos")), (Some("Host"), None));
        assert_eq!([TEXTS.get("ssh"), TEXTS.get("nil"), TEXTS.get("")], [Some("secure shell"), Some(""), None]);
        assert_eq!((FLOATS["pi"], FLOATS["big"]), (3.14159, 1e300));
        assert_eq!([FLAGS.get(&-1), FLAGS.get(&32767), FLAGS.get(&1)], [Some(&true), Some(&false), None]);
        assert_eq!((CHARS[&'é'], CHARS[&'\''], CHARS.entries().count()), ("e", "q", 2));
        assert_eq!(CODE.get("one"), Some(&Some(1)));
        assert!(WIDE.contains(&u128::MAX) && !WIDE.contains(&u128::from(u64::MAX)));
        assert!((0..300).all(|n| FILTER.contains(&key(n))));
        assert!((300..10_300).filter(|&n| FILTER.contains(&key(n))).count() < 30);
        assert!(NUMBERS.contains(&-7) && !NUMBERS.contains(&7));
    "#;
    (items.concat(), body)
}

#[test]
fn every_type_compiles_cleanly_in_every_edition() {
    let (items, body) = every_type("");
    for edition in EDITIONS {
        assert_passes(&items, body, edition, Some("fks"));
    }
}

#[test]
fn standalone_files_need_no_crate() {
    let (items, body) = every_type("--standalone");
    for edition in ["2018", "2024"] {
        assert_passes(&items, body, edition, None);
    }
}

#[test]
fn every_type_can_be_a_const() {
    for (flags, runtime) in [("--const", Some("fks")), ("--const --standalone", None)] {
        let (items, body) = every_type(flags);
        assert!(!items.contains("pub static"));
        assert_passes(&items, body, "2018", runtime);
    }
}

#[test]
fn the_runtime_can_have_another_name() {
    let items = generate("a.txt", "a\n", "--runtime-path ::other");
    assert_passes(&items, r#"assert!(TABLE.contains("a"));"#, "2024", Some("other"));
}

#[test]
fn text_stays_text() {
    let hostile = [
        "\"",
        "\\",
        "\\\"",
        "\n",
        "\r",
        "\r\n",
        "\0",
        "\x001",
        "\t",
        "\u{202e}",
        "\u{2066}",
        "\u{feff}",
        "\u{2028}",
        "\u{85}",
        "*/",
        "/*",
        "//",
        "\"#",
        "{}",
        "\"); panic!(\"",
        "e\u{301}",
        "🦀",
        "'",
    ];
    // Spaces and escapes at every offset meet the places where a long literal is wrapped.
    let padded = (0..70).map(|len| format!("{}\\ é\n ", " ".repeat(len)));
    let texts: Vec<String> = hostile.map(String::from).into_iter().chain(padded).collect();
    let object: Map<String, Value> =
        texts.iter().map(|text| (text.clone(), json!(format!("{text}{text}")))).collect();
    let records: Value = (0..).zip(&texts).map(|(n, text)| json!({"k": n, "v": text})).collect();

    let name = if cfg!(unix) { "a\n\"*\\\u{202e}\r.json" } else { "a\u{202e}.json" };
    let items = generate(name, &Value::from(object).to_string(), "--exact")
        + &generate(name, &records.to_string(), "--name BY_NUMBER --key-type u8");
    let body = format!(
        "let texts = {texts:?};
        assert_eq!(TABLE.len(), texts.len());
        for (number, text) in (0..).zip(texts) {{
            assert_eq!(TABLE.get_entry(text), Some((text, &*text.repeat(2))));
            assert_eq!(BY_NUMBER[&number], text);
        }}"
    );
    assert_passes(&items, &body, "2024", Some("fks"));
}
