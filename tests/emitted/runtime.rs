//! `fks runtime`: one copy of the runtime for all of a crate's tables.

use crate::compiler::{EDITIONS, assert_passes, build_and_run};
use crate::files::{every_type, generate};
use std::fs;
use std::path::Path;

const PATH: &str = "crate::fks";

/// The files and folders of the runtime that no static table needs.
const NOT_COPIED: [&str; 11] = [
    // Behind a feature.
    "caseless.rs",
    "constant",
    "dynamic",
    "key/owned.rs",
    "packed/owned.rs",
    "serde.rs",
    // For the generator.
    "lookup/lengths.rs",
    "lookup/v2/shape.rs",
    "rules.rs",
    "source.rs",
    "tables/bloom_size.rs",
];

fn runtime() -> String {
    runtime_with(&[])
}

fn runtime_with(flags: &[&str]) -> String {
    let directory = tempfile::tempdir().unwrap();
    let file = directory.path().join("fks.rs");
    let run = |more: &[&str]| {
        fks_gen::run([&["runtime", "-o", file.to_str().unwrap()], flags, more].concat())
    };
    fs::write(&file, "// stale").unwrap();
    assert!(run(&["--check"]).is_err());
    run(&[]).unwrap();
    run(&["--check"]).unwrap();
    fs::read_to_string(&file).unwrap()
}

#[test]
fn every_file_of_a_static_table_is_copied() {
    let (copy, root) = (runtime(), Path::new(env!("CARGO_MANIFEST_DIR")).join("fks-runtime/src"));
    let mut ahead = vec![root.clone()];
    while let Some(path) = ahead.pop() {
        let name = path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
        if NOT_COPIED.contains(&&*name) {
            continue;
        } else if path.is_dir() {
            ahead.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else {
            assert!(copy.contains(&format!(" // {name}\n")), "list {name} in source.rs");
        }
    }
    for unwanted in ["feature =", "macro_export", "```"] {
        assert!(!copy.contains(unwanted), "the copy has {unwanted}");
    }
}

#[test]
fn it_compiles_cleanly_without_std_and_with_nothing_used() {
    let items = format!("mod fks {{ {} }}", runtime());
    let strict = "-Dclippy::nursery -Dunused_qualifications -Dunreachable_pub -Drust_2018_idioms";
    let flags = Vec::from_iter(strict.split(' ').chain(["--edition=2018"]));
    assert!(!items.contains("std::") && !items.contains("alloc::"));
    build_and_run(&items, "", &flags, None).unwrap_or_else(|message| panic!("{message}"));
}

#[test]
fn tables_of_every_origin_work_through_it() {
    let directory = tempfile::tempdir().unwrap();
    let file = directory.path().join("words.fks");
    fs::write(&file, fks_gen::pack([("tea", 310_u32), ("rice", 52)]).unwrap()).unwrap();

    let (mut map, mut set) = (fks_gen::OrderedMap::new(), fks_gen::Set::new());
    map.runtime_path(PATH).entry("ssh", "22").entry("http", "80");
    set.runtime_path(PATH).entry(-300_i16).entry(300);
    let flags = format!("--runtime-path {PATH}");
    let (generated, body) = every_type(&format!("{flags} --const"));
    let rows = "name,kind,sizes\nant,small,1 2\n";
    let row_flags = format!("{flags} --name ROWS --packed --key name --row Row{{kind:enum:Kind}}");
    let items = format!(
        "mod fks {{ {} }}\n{generated}{}
        const PORTS: fks::OrderedMap<&str, u16> = {};
        static EDGES: fks::Set<i16> = {};
        static FILE: fks::PackedMap<&str, u32> = fks::PackedMap::embed(include_bytes!({file:?}));",
        runtime(),
        generate("a.csv", rows, &row_flags),
        map.build(),
        set.build(),
    );
    let body = body.to_owned()
        + r#"assert_eq!((PORTS.get_index("http"), EDGES.contains(&-300), EDGES.contains(&0)), (Some(1), true, false));
        assert_eq!((FILE.get("tea"), FILE.get("te"), ROWS.get("ant").unwrap().kind), (Some(310), None, Kind::Small));"#;
    for edition in EDITIONS {
        assert_passes(&items, &body, edition, None);
    }
}

#[test]
fn a_part_of_it_serves_one_kind_of_table() {
    let rows = "key,kind\n7,small\n9,big\n";
    for (part, own, absent) in [
        ("ranges", "--key-type range:u8", "PackedMap"),
        ("packed", "--key-type u8 --packed", "RangeMap"),
    ] {
        let runtime = runtime_with(&["--only", part]);
        assert!(runtime.contains(&format!("runtime --only {part}\n")) && !runtime.contains(absent));
        let flags = format!("--runtime-path {PATH} {own}");
        let texts = generate("a.csv", rows, &format!("{flags} --name TEXTS --const"));
        let kinds =
            generate("a.csv", rows, &format!("{flags} --name KINDS --value-type enum:Kind"));
        let body = r#"let found = format!("{:?}", (TEXTS.get(&7), KINDS.get(&9), KINDS.get(&8)));
            assert_eq!(found, "(Some(\"small\"), Some(Big), None)");"#;
        assert_passes(&format!("mod fks {{ {runtime} }}\n{texts}{kinds}"), body, "2018", None);
    }
}
