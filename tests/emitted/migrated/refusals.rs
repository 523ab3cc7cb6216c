//! A table that cannot be converted is reported by its line.

use super::{migrate, phf_map};

#[track_caller]
fn assert_refused(source: &str, line: u32, phrase: &str) {
    let problems = migrate(&format!("\n{source}")).unwrap_err();
    let said = format!("{}; {}", problems[0].message(), problems[0].remedy());
    assert!(said.contains(phrase), "{source}\n{said}");
    assert_eq!((problems[0].line, problems.len()), (line, 1), "{source}");
}

#[test]
fn entries_that_cannot_be_hashed() {
    for (entries, phrase) in [
        ("(Point(1, 2), 0)", "how the key `Point(1, 2)` on line 5 hashes; regenerate it"),
        ("(1, 0),\n(LIMIT, 0)", "the key `LIMIT` on line 6"),
        ("(my::Ascii::new(\"a\"), 0)", "only the program knows"),
        ("(1.5, 0)", "only the program knows"),
        ("(1f32, 0)", "only the program knows"),
        ("(c\"a\", 0)", "only the program knows"),
        ("([0; 4], 0)", "only the program knows"),
        ("([[1], [2]], 0)", "only the program knows"),
        ("(1, 0), ('a', 0)", "the key `'a'` on line 5 is not of the first key's type"),
        ("((1, 2), 0), ((1, 2, 3), 0)", "is not of the first key's type"),
        ("([1u8], 0), ([256], 0)", "is not of the first key's type"),
        ("(1, 0), (0x1, 0)", "the key `0x1` on line 5 is there twice; remove one"),
        ("(Ascii::new(\"a\"), 0), (Ascii::new(\"A\"), 0)", "is there twice"),
        ("#[cfg(unix)] (1, 0)", "the entry on line 5 is not `(key, value)`"),
        ("(1,)", "is not `(key, value)`"),
        ("(1, 0),,", "is not `(key, value)`"),
    ] {
        assert_refused(&phf_map(entries), 2, phrase);
    }
}

#[test]
fn tables_that_phf_codegen_did_not_write() {
    let map = phf_map("(1, 2)");
    assert_refused(&map.replace("&[(1, 2)]", "ENTRIES"), 2, "not written out in it");
    assert_refused("phf::Set { map: MAP }", 2, "not written out in it");
    assert_refused(&format!("::phf::Set {{ map: {map} }}"), 2, "a value other than `()`");
    let own = format!("{} struct Ascii;", phf_map("(Ascii::new(\"a\"), 1)"));
    assert_refused(&own, 2, "only the program knows");
    assert_refused(&map.replace("::phf::", ""), 2, "write the path before the name");
    assert_refused(&phf_map(&format!("(1, {})", phf_map("(KEY, 1)"))), 5, "`KEY` on line 8");
}

#[test]
fn arrays_of_a_type_that_the_file_leaves_open() {
    let map = phf_map("(&[1], 2)");
    for declarations in [
        "static M: phf::Map<Elsewhere, u8> =",
        "static M: phf::Map<&[Elsewhere], u8> =",
        "type A = phf::Map<&[u8], u8>; type B = phf::Map<&[i8], u8>; static M: B =",
    ] {
        assert_refused(&format!("{declarations} {map};"), 2, "give one of them its suffix");
    }
}

#[test]
fn broken_syntax_and_absurd_depth() {
    for (after, line) in
        [(")", 6), ("\n(\n[]", 7), ("(]", 6), ("\n\"", 7), ("/*", 6), ("r#\"\"", 6)]
    {
        assert_refused(&(phf_map("") + after), line, "has no partner");
    }
    let key = format!("({}1{}, 0)", "(".repeat(50_000), ",)".repeat(50_000));
    assert_refused(&phf_map(&key), 2, "only the program knows");
    let nested = (0..100).fold("0".to_owned(), |inner, _| phf_map(&format!("(1, {inner})")));
    assert_refused(&nested.replace('\n', ""), 2, "nested too deeply");
}

#[test]
fn entries_that_a_condition_chooses() {
    let either = |field: &str| format!("#[cfg(a)] {field}, #[cfg(not(a))] {field}");
    let map = format!("phf::Map {{ key: 1, disps: &[], {} }}", either("entries: &[(1, 2)]"));
    let set = format!("::phf::Set {{ {} }}", either(&format!("map: {}", phf_map("(1, ())"))));
    for table in [map, set] {
        assert_refused(&table, 2, "several lists of entries; write a whole table under each");
    }
}
