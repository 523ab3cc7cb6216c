//! What `fks gen` writes for ranges.

use crate::compiler::{EDITIONS, assert_passes};
use crate::files::generate;
use std::fs;

fn every_kind(flags: &str) -> String {
    let tables = [
        ("41..5A,upper\nD7F0..E00F,odd\n5F,upper", "KINDS range:hex:char --value-type enum:Kind"),
        ("-128--100\n7", "signed range:i8"),
        ("::1-::ff,a\nffff::/16,b\n::2,c", "PLACES range:ip:u128 --on-duplicate collect"),
        ("1-2,a,1.5\n4000000000,b,2", "ROWS range:u32 --key 1 --row Row{name:str=2,size:f32=3}"),
        ("D800..DBFF,high", "UNREACHED range:hex:char --scheme compact"),
        ("", "NONE range:u64 --value-type str"),
    ];
    let table = |(rows, own): (_, &str)| {
        let (name, rest) = own.split_once(' ').unwrap();
        generate("a.csv", rows, &format!("--no-header --name {name} --key-type {rest} {flags}"))
    };
    tables.map(table).concat()
}

const CHECKS: &str = r#"
    const UPPER: Option<&Kind> = KINDS.get_const(&'_');
    assert_eq!([UPPER, KINDS.get(&'\u{e000}'), KINDS.get(&'[')], [Some(&Kind::Upper), Some(&Kind::Odd), None]);
    assert_eq!(signed.iter().collect::<Vec<_>>(), [-128..=-100, 7..=7]);
    let places = [0, 2, 3, u128::MAX].map(|key| PLACES.get_or(&key, &[]).concat());
    assert_eq!(places, ["", "ac", "a", "b"]);
    assert_eq!((ROWS.get(&4_000_000_000), ROWS.get(&3)), (Some(&Row { name: "b", size: 2.0 }), None));
    assert!(UNREACHED.is_empty() && UNREACHED.get(&'\0').is_none() && NONE.get(&0).is_none());
"#;

#[test]
fn with_the_crate_as_a_static_and_as_a_const() {
    for flags in ["", "--const"] {
        assert_passes(&every_kind(flags), CHECKS, "2021", Some("fks"));
    }
}

#[test]
fn standalone_in_every_edition() {
    for (edition, flags) in EDITIONS.into_iter().zip(["", "--const", ""]) {
        assert_passes(&every_kind(&format!("--standalone {flags}")), CHECKS, edition, None);
    }
}

#[test]
fn through_a_copy_of_the_runtime() {
    let directory = tempfile::tempdir().unwrap();
    let runtime = directory.path().join("fks.rs");
    fks_gen::run(["runtime", "-o", runtime.to_str().unwrap()]).unwrap();
    let items = format!("mod fks {{ {} }}\n", fs::read_to_string(runtime).unwrap())
        + &every_kind("--const --runtime-path crate::fks");
    assert_passes(&items, CHECKS, "2021", None);
}
