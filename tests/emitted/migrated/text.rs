//! What stays as it is: the values, the comments, and all that is no table.

use super::{migrated, phf_map};

#[test]
fn all_around_a_table_keeps_its_bytes() {
    let before = "\u{feff}#![doc = \"é\"]\r\nfn f<'a>(_: &'a u8) -> [char; 2] { ['\"', '{'] }\t\n\
        const r#type: &CStr = cr#\"\"\\\"#; static M: M =  ";
    let after = " ; /* /* ( */ \" */ // no line ends this: {";
    let table = phf_map("(1, 2)");
    assert_eq!(
        migrated(&[before, &table, after].concat()),
        [before, &migrated(&table), after].concat()
    );
}

#[test]
fn what_only_looks_like_a_table_is_left_alone() {
    let table = phf_map("(1, 2)");
    for source in [
        format!("/* {table} */"),
        format!("/// {}", table.replace('\n', "\n/// ")),
        format!("const S: &str = \"\\\"{table}\";"),
        format!("const S: &str = r##\"\"#{table}\"##;"),
        "struct Map { key: u64, disps: u8, entries: u8 } const M: Map = Map { disps: 1 };".into(),
        "let phf::Map { key, disps, entries } = my::Map { key: 1, entries: &[(1, 2)] };".into(),
        "fn f() -> phf::Set { my::Set { map: HashMap::new() } }".into(),
        "static M: phf::Map<u8, u8> = phf::phf_map! { 1u8 => 2 };".into(),
        "no Rust at all )".into(),
    ] {
        assert_eq!(migrated(&source), source);
    }
}

#[test]
fn values_and_comments_keep_their_text() {
    let source = phf_map(
        "\n// Above.\n(1, Some( ( 1,2 ) )), // Beside.\n(/* In. */ 2, /* Own. */ \"a\n  b\", // Late.\n),\n\
         /* Last. */",
    );
    let migrated = migrated(&format!("\t{}", source.replace("::Map", "::OrderedMap")));
    for text in [
        "\n\t        Some( ( 1,2 ) ),\n",
        "\n\t        /* Own. */ \"a\n  b\",\n",
        "// Above.\n\t        // Beside.\n\t        1,\n",
        "/* In. */\n\t        // Late.\n\t        /* Last. */\n\t        2,\n",
    ] {
        assert!(migrated.contains(text), "{text:?} is not in {migrated}");
    }
}

#[test]
fn a_value_that_could_shift_the_others_gets_braces() {
    for value in ["#[cfg(any())] 2", "f::<A, B>()"] {
        let migrated = migrated(&phf_map(&format!("(1, {value})")));
        assert!(migrated.contains(&format!("{{ {value} }}")), "{migrated}");
    }
}

#[test]
fn entries_that_shared_a_line_still_do() {
    let entries = Vec::from_iter((0..100).map(|key| format!("({key}, 7),")));
    let lines = |separator| migrated(&phf_map(&entries.join(separator))).lines().count();
    assert!(lines("") < 30 && lines("\n") > 200);
}

#[test]
fn new_lines_end_as_the_file_has_them() {
    let source = phf_map("(\"a\", 1), (\"b\", 2)");
    assert_eq!(migrated(&source.replace('\n', "\r\n")), migrated(&source).replace('\n', "\r\n"));
}

#[test]
fn the_path_to_the_crate_stays() {
    for path in ["phf", "crate::a::r#type", "super::super::phf", "::renamed", "$krate::phf"] {
        let migrated = migrated(&format!("&mut {}", phf_map("(1, 2)").replace("::phf", path)));
        assert!(migrated.starts_with(&format!("&mut {path}::Map {{")), "{migrated}");
        assert!(migrated.contains(&format!("= {path}::v2::")), "{migrated}");
    }
    assert!(migrated(&phf_map("").replace("::Map", "::map::Map")).contains("= ::phf::v2::"));
}
