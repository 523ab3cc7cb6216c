//! What `fks migrate` makes of the tables that phf_codegen wrote.

mod keys;
mod refusals;
mod text;

use crate::compiler::{assert_passes, try_program};
use fks_gen::Scheme;
use fks_gen::internal::{Migration, Problem};

fn migrate(source: &str) -> Result<Migration, Vec<Problem>> {
    fks_gen::internal::migrate(source, Scheme::Fast)
}

/// A `Map` as phf_codegen has written it since 0.10. Its hash is not read, so any will do.
fn phf_map(entries: &str) -> String {
    format!("::phf::Map {{\n    key: 7,\n    disps: &[(0, 0)],\n    entries: &[{entries}],\n}}")
}

#[track_caller]
fn migrated(source: &str) -> String {
    let once = migrate(source).unwrap().source;
    let twice = migrate(&once).unwrap();
    assert_eq!((&twice.source, &twice.lines[..]), (&once, &[][..]), "a second run changed it");
    once
}

#[test]
fn every_form_compiles_and_answers() {
    let items = migrated(include_str!("forms.rs.in"));
    let body = r#"
        assert_eq!((OLD["a"], OLD["b\n\u{301}"], OLD.get("c")), (1, 2, None));
        assert!(OLD_SET.contains(&b"\x01\x02"[..]) && OLD_SET.contains(&[]) && OLD_SET.len() == 2);
        assert!(OLD_ORDER.iter().eq(&['z', '\'', 'a']) && OLD_ORDER.get_index(&'a') == Some(2));
        assert!(ORDER.keys().eq(&[9, -128, 0]) && ORDER[&-128] == (3, "(,"));
        assert!(POINTERS[&(1, "x")](1, 2) == 3 && !POINTERS.contains_key(&(2, "x")));
        assert!(EMPTY.is_empty() && EMPTY.get("").is_none() && !EMPTY_SET.contains(&0));
        assert!(NESTED[&[1][..]][&[2, 3][..]].contains(&[4, 5][..]) && NESTED[&[1][..]].len() == 1);
        assert!(ALIASED[&[][..]] && HOLDER.map[&[7][..]] == 8 && quoted()[&true] == 1);
        assert!(BY_MACRO[&u128::MAX] == "one\n two" && BY_MACRO[&0] == "zero");
    "#;
    assert_passes(&format!("#![allow(clippy::pedantic)]\n{items}"), body, "2018", Some("phf"));
}

#[test]
fn a_wrong_guess_of_bytes_fails_to_compile() {
    let migration = migrate(&phf_map("(&[], 0), (&[1, 2], 1)")).unwrap();
    assert!(migration.warnings[0].message().contains("taken for bytes"));

    let items = format!("static M: phf::Map<&[u16], u8> = {};", migration.source);
    let error = try_program(&items, "assert!(M.len() == 2);", "2021", Some("phf")).unwrap_err();
    assert!(error.contains("expected `u16`, found `u8`"), "{error}");
}
