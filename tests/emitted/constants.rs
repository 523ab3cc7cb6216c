//! `fks gen --const`: tables that several modules ask, and whose data stands once.

use crate::compiler::build_and_run;
use crate::files::generate;

/// A table's flags and data, what must hold of it, and bytes that stand once in its data. The
/// checks must not spell those bytes.
const TABLES: [(&str, &str, &str, &[u8]); 9] = [
    (
        "--name RECORDS",
        "k,v\nrecord-key,a\n",
        r#"RECORDS.keys().all(|key| RECORDS.contains_key(key))"#,
        b"",
    ),
    (
        "--name TEXTS",
        "k,v\na,text-value\n",
        r#"TEXTS.get(&a()).unwrap().len() == 10"#,
        b"text-value",
    ),
    (
        "--name LONG --scheme compact",
        "k,v\nthe-key-that-is-longer-than-a-record,a\n",
        r#"LONG.keys().all(|key| &LONG[key] == "a")"#,
        b"longer-than-a-record",
    ),
    (
        "--name NUMBERS --key-type u64 --value-type u64",
        "k,v\n0x6b6b6b6b6b6b6b6b,0x7676767676767676\n1,2\n",
        "NUMBERS.entries().all(|(key, value)| NUMBERS[key] == *value)",
        b"vvvvvvvv",
    ),
    (
        "--name PAIRS --key k --key v",
        "k,v\npair-part,b\n",
        "PAIRS.iter().all(|key| PAIRS.contains(key))",
        b"pair-part",
    ),
    (
        "--name ROWS --key k --row Row{v:str} --index BY_N=n:u8",
        "k,n,v\na,1,row-field\n",
        "ROWS[&a()].v.len() == 9 && BY_N[&one()] == &ROWS[&a()]",
        b"row-field",
    ),
    (
        "--name PACKED --packed --key k --value v --index PACKED_BY_N=n:u8",
        "k,n,v\na,1,packed-value\n",
        "PACKED.get(&a()).unwrap().len() == 12 && PACKED_BY_N.get(&one()) == PACKED.get(&a())",
        b"packed-value",
    ),
    (
        "--name PACKED_SET --packed --key k",
        "k\npacked-key\n",
        "PACKED_SET.iter().all(|key| PACKED_SET.contains(key))",
        b"packed-key",
    ),
    ("--name FILTER --bloom 0.01 --key k", "k\na\n", "FILTER.contains(&a())", b""),
];

#[test]
fn data_stands_once_however_many_modules_ask() {
    let tables =
        TABLES.map(|(flags, rows, ..)| generate("a.csv", rows, &format!("{flags} --const")));
    let checks = TABLES.map(|(_, _, check, _)| format!("assert!({check});\n")).concat();
    let mut items = format!(
        "/// Tables.\npub mod tables {{ {} }}
        fn a() -> String {{ std::hint::black_box(\"a\".into()) }}
        fn one() -> u8 {{ std::hint::black_box(1) }}",
        tables.concat()
    );
    for module in ["first", "second", "third"] {
        items += &format!(
            "#[allow(clippy::all, clippy::pedantic)]
            mod {module} {{ use super::{{tables::*, *}}; pub fn ask() {{ {checks} }} }}"
        );
    }
    let body = "first::ask(); second::ask(); third::ask();";
    let flags = ["--edition=2024", "-Ccodegen-units=256"];
    let program = build_and_run(&items, body, &flags, Some("fks")).unwrap();

    let count = |bytes: &[u8]| program.windows(bytes.len()).filter(|&it| it == bytes).count();
    for (flags, _, _, once) in TABLES.into_iter().filter(|table| !table.3.is_empty()) {
        assert_eq!(count(once), 1, "{flags}");
    }
    assert_eq!(count(b"kkkkkkkk"), 1);
}
