//! What `fks gen` writes for `--ordered`, `--order-by` and `base64`.

use crate::compiler::assert_passes;
use crate::files::generate;

const BLANKS: &str = "--delimiter blank --no-header --key 1";
/// `tea`, the byte 0x80, and the alphabet.
const TOKENS: &str = "gA== 1 AA==\ndGVh 0 dGVh\nYWJjZGVmZ2hpamtsbW5vcHFyc3R1dnd4eXo= 2 /w==\n";

fn tables(flags: &str) -> String {
    let many: String = (0..300).map(|n| format!("{}\n", n * 7919 % 1000)).collect();
    let tables = [
        ("a.txt", &*many, "--name WORDS --ordered"),
        ("a.txt", &*many, "--name NUMBERS --ordered --key-type u16"),
        ("a.txt", "", "--name NONE --ordered"),
        (
            "a.csv",
            "k,v,n\nTea,hot,1\nrice,,0\n",
            "--name TEXTS --key k --value v --order-by n --ignore-case",
        ),
        ("a.txt", TOKENS, &*format!("--name TOKENS {BLANKS} --key-type base64 --order-by 2")),
        (
            "a.txt",
            TOKENS,
            &*format!("--name BYTES {BLANKS} --key-type base64 --value 3 --value-type base64"),
        ),
        (
            "a.txt",
            TOKENS,
            &*format!("--name PAIRS {BLANKS} --key 2 --key-type (base64,u8) --ordered"),
        ),
        (
            "a.txt",
            TOKENS,
            &*format!(
                "--name ROWS {BLANKS} --order-by 2 --row Row{{one:Option<base64>=3,all:[base64]=3..}} --index BY_LAST=3:base64"
            ),
        ),
    ];
    tables.map(|(name, content, own)| generate(name, content, &format!("{own} {flags}"))).concat()
}

/// It holds for packed tables and the others alike, so it compares what they give as `Debug` text.
const BODY: &str = r#"
    fn shows(value: impl std::fmt::Debug, text: &str) { assert_eq!(format!("{:?}", value), text); }
    for n in 0..300 {
        let key = (n * 7919 % 1000) as u16;
        assert_eq!((WORDS.get_index(&*key.to_string()), NUMBERS.get_index(&key)), (Some(n), Some(n)));
        shows((WORDS.index(n), NUMBERS.index(n)), &format!("(Some(\"{0}\"), Some({0}))", key));
    }
    assert!(WORDS.index(300).is_none() && WORDS.get_index("x").is_none() && NONE.index(0).is_none());
    shows((TEXTS.get_index("TEA"), TEXTS.index(0), TEXTS.get("tea")), "(Some(1), Some((\"rice\", \"\")), Some(\"hot\"))");
    let alphabet: Vec<u8> = (b'a'..=b'z').collect();
    shows([TOKENS.get_index(b"tea"), TOKENS.get_index(&alphabet), TOKENS.get_index(b"te")], "[Some(0), Some(2), None]");
    shows(TOKENS.index(1), "Some([128])");
    shows([BYTES.get(&[0x80]), BYTES.get(&alphabet), BYTES.get(b"")], "[Some([0]), Some([255]), None]");
    assert_eq!(PAIRS.get_index(&(&b"tea"[..], 0)), Some(1));
    shows(ROWS.index(1), "Some((\"gA==\", Row { one: Some([0]), all: [[0]] }))");
    shows(BY_LAST.get(&[255]), "Some(Row { one: Some([255]), all: [[255]] })");
"#;

#[test]
fn each_key_has_its_number() {
    for (flags, edition) in [("", "2018"), ("--scheme compact --const", "2024")] {
        assert_passes(&tables(flags), BODY, edition, Some("fks"));
    }
}

#[test]
fn a_packed_table_has_the_same_numbers() {
    assert_passes(&tables("--packed"), BODY, "2024", Some("fks"));
}

#[test]
fn they_stand_alone() {
    let filter =
        generate("a.txt", "dGVh\n", "--name FILTER --key-type base64 --bloom 1e-9 --standalone");
    let body = format!(
        r#"{BODY} assert!(FILTER.contains(&&b"tea"[..]) && !FILTER.contains(&&b"te"[..]));"#
    );
    assert_passes(&(tables("--standalone") + &filter), &body, "2021", None);
}
