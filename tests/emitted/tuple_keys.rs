//! Keys of several columns and collected values, as literals and packed, with and without the runtime.

use crate::compiler::assert_passes;
use crate::files::generate;

/// Each type of a part, and two cells of it with their Rust literals.
const PARTS: [(&str, [(&str, &str); 2]); 14] = [
    ("str", [("", "\"\""), ("more than sixteen bytes é", "\"more than sixteen bytes é\"")]),
    ("char", [("a", "'a'"), ("😀", "'😀'")]),
    ("u8", [("0", "0"), ("255", "u8::MAX")]),
    ("i8", [("-128", "i8::MIN"), ("127", "i8::MAX")]),
    ("u16", [("7", "7"), ("65535", "u16::MAX")]),
    ("i16", [("-1", "-1"), ("255", "255")]),
    ("u32", [("1", "1"), ("4294967295", "u32::MAX")]),
    ("i32", [("-2147483648", "i32::MIN"), ("-1", "-1")]),
    ("u64", [("0", "0"), ("18446744073709551615", "u64::MAX")]),
    ("i64", [("-1", "-1"), ("9223372036854775807", "i64::MAX")]),
    ("u128", [("0", "0"), ("18446744073709551616", "1 << 64")]),
    ("i128", [("-1", "-1"), ("18446744073709551615", "(1 << 64) - 1")]),
    ("hex:char", [("41", "'A'"), ("10FFFF", "char::MAX")]),
    ("hex:u16", [("10", "16"), ("ff", "255")]),
];

/// A map and a set. Key `n` has the second cell in part `n` alone, and one more key has it nowhere.
fn tables(arity: usize, flags: &str) -> (String, String) {
    let parts = Vec::from_iter(PARTS.iter().cycle().skip(5 * arity).take(arity));
    let key = |is_second: &dyn Fn(usize) -> bool| {
        let cells = parts.iter().enumerate().map(|(at, (_, it))| it[usize::from(is_second(at))]);
        let (cells, literals): (Vec<_>, Vec<_>) = cells.unzip();
        (cells.join(","), format!("({})", literals.join(", ")))
    };
    let (map, set) = (format!("MAP_{arity}"), format!("SET_{arity}"));
    let absent = key(&|_| true).1;
    let mut checks =
        format!("assert!({map}.get(&{absent}).is_none() && !{set}.contains(&{absent}));");
    let mut rows = String::new();
    for n in 0..=arity {
        let (cells, key) = key(&|at| at == n);
        rows += &format!("{n},{cells}\n");
        checks += &format!("shows!({map}.get_entry(&{key}).map(|it| it.1), \"Some({n})\");\n");
        checks += &format!("assert!({set}.contains(&{key}));\n");
    }
    let columns = String::from_iter((2..arity + 2).map(|column| format!("--key {column} ")));
    let types = Vec::from_iter(parts.iter().map(|(name, _)| *name)).join(",");
    let flags = format!("--no-header {columns} --key-type ({types}) {flags}");
    let items = [format!("{map} --value 1 --value-type u8"), set]
        .map(|name| generate("a.csv", &rows, &format!("--name {name} {flags}")));
    (items.concat(), format!("fn arity_{arity}() {{ {checks} }} arity_{arity}();"))
}

fn collected(flags: &str) -> (String, String) {
    let rows =
        "name,port,over,aliases\necho,7,tcp,ping\nnull,9,tcp,sink ping\necho,7,udp,\nEcho,7,tcp,\n";
    let tables = [
        "--name USES --key name --ignore-case --row Use{over:enum:Over,aliases:[str]} --index BY_PORT=port:u16 --index BY_ALIAS=aliases:[str]",
        "--name NAMES --key port --key over --key-type (u16,str) --value name",
        "--name LISTS --key over --value aliases --value-type Option<[str]>",
    ];
    let items =
        tables.map(|own| generate("a.csv", rows, &format!("{own} --on-duplicate collect {flags}")));
    let checks = r#"
        shows!(USES.get("ECHO"), "Some([Use { over: Tcp, aliases: [\"ping\"] }, Use { over: Udp, aliases: [] }, Use { over: Tcp, aliases: [] }])");
        assert!(BY_PORT.get(&7) == USES.get("echo") && BY_PORT.get(&9) == USES.get("null"));
        shows!(BY_ALIAS.get("ping"), "Some([Use { over: Tcp, aliases: [\"ping\"] }, Use { over: Tcp, aliases: [\"sink\", \"ping\"] }])");
        assert_eq!((USES.len(), BY_PORT.len(), BY_ALIAS.len()), (2, 2, 2));
        let tcp = String::from("tcp");
        shows!(NAMES.get(&(7, &*tcp)), "Some([\"echo\", \"Echo\"])");
        shows!(LISTS.get("tcp"), "Some([Some([\"ping\"]), Some([\"sink\", \"ping\"]), None])");
    "#;
    (items.concat(), checks.to_owned())
}

fn check(arities: impl IntoIterator<Item = usize>, flags: &str, runtime: Option<&str>) {
    let tables = arities.into_iter().map(|arity| tables(arity, flags));
    let (items, checks): (String, String) = tables.chain([collected(flags)]).unzip();
    let shows = r#"macro_rules! shows { ($it:expr, $text:literal) => { assert_eq!(format!("{:?}", $it), $text) }; }"#;
    assert_passes(&items, &format!("{shows}\n{checks}"), "2021", runtime);
}

#[test]
fn every_arity_and_type_of_part_is_found() {
    check(2..=12, "", Some("fks"));
    check(2..=12, "--packed", Some("fks"));
}

/// Each table brings a runtime of its own, so there are fewer.
#[test]
fn they_stand_alone() {
    check([2, 12], "--standalone", None);
    check([12], "--standalone --packed", None);
}
