//! `fks gen --packed`, held against the same table as literals, on random types and rows.

use crate::compiler::{EDITIONS, assert_passes};
use crate::files::generate;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng as Rng;
use serde_json::{Value, json};

const SCALARS: [&str; 12] =
    ["str", "str", "char", "bool", "f32", "f64", "u8", "i16", "u32", "i64", "i128", "enum:Kind"];
const KEYS: [&str; 5] = ["str", "char", "u16", "i64", "u128"];

fn random_type(rng: &mut Rng, depth: u32) -> String {
    match rng.random_range(depth..5) {
        0 => format!("Option<{}>", random_type(rng, 1)),
        1 => format!("[{}]", random_type(rng, 0)),
        _ => SCALARS.choose(rng).unwrap().to_string(),
    }
}

/// The scalars are drawn from so many `distinct` ones.
fn random_cell(rng: &mut Rng, of: &str, distinct: u32) -> Value {
    if let Some(item) = of.strip_prefix('[') {
        return (0..rng.random_range(0..4))
            .map(|_| random_cell(rng, &item[..item.len() - 1], distinct))
            .collect();
    } else if let Some(item) = of.strip_prefix("Option<") {
        return if rng.random() {
            random_cell(rng, &item[..item.len() - 1], distinct)
        } else {
            Value::Null
        };
    }
    scalar(of, rng.random_range(0..distinct))
}

fn scalar(of: &str, n: u32) -> Value {
    let signed = i64::from(n) * if n % 2 == 0 { 1 } else { -1 };
    match of {
        "str" => json!(format!("{}{n}", "é\"x\\".repeat(n as usize % 7))),
        "char" => json!(char::from_u32(0x4e00 + 3 * n)),
        "bool" => json!(n % 2 == 0),
        "f32" | "f64" => json!(signed as f64 / 8.0),
        "u8" => json!(n % 256),
        "u16" | "u32" => json!(n + 60_000),
        "i16" => json!(signed),
        "i64" => json!(signed << 50),
        "i128" => json!((i128::from(signed) << 100).to_string()),
        "u128" => json!((u128::from(n) << 64 | 5).to_string()),
        _ => json!(format!("Variant{}", n % 300)),
    }
}

/// Two modules with the same table and index, and the code that compares them.
fn random_table(seed: u64, flags: &str) -> (String, String) {
    let rng = &mut Rng::seed_from_u64(seed);
    let fields = Vec::from_iter(
        (0..rng.random_range(1..5))
            .map(|_| (random_type(rng, 0), *[1, 3, 2000].choose(rng).unwrap())),
    );
    let [key, other_key] = [(); 2].map(|()| *KEYS.choose(rng).unwrap());
    let row = |n| {
        let mut row = json!({ "key": scalar(key, n), "other": scalar(other_key, n + 1) });
        for (at, (of, distinct)) in fields.iter().enumerate() {
            row[format!("f{at}")] = random_cell(rng, of, *distinct);
        }
        format!("{row}\n")
    };
    let rows = String::from_iter((0..[1, 6, 40, 300][seed as usize % 4]).map(row));
    let value = match &fields[..] {
        [(only, _)] => format!("--value f0 --value-type {only}"),
        _ => format!(
            "--row Row{{{}}}",
            String::from_iter(fields.iter().zip(0..).map(|((of, _), at)| format!("f{at}:{of},")))
        ),
    };
    let index =
        if seed % 3 == 0 { format!("--index OTHER=other:{other_key}") } else { String::new() };
    let own = format!("--key key --key-type {key} {value} {index} --seed {seed}");
    let [plain, packed] = ["", &format!("--packed {flags}")]
        .map(|flags| generate("a.jsonl", &rows, &format!("{own} {flags}")));

    let names = &["TABLE", "OTHER"][..if index.is_empty() { 1 } else { 2 }];
    let checks =
        names.iter().map(|name| format!("compare!(plain{seed}::{name}, packed{seed}::{name});\n"));
    (format!("mod plain{seed} {{\n{plain}}}\nmod packed{seed} {{\n{packed}}}\n"), checks.collect())
}

const COMPARE: &str = r#"
    macro_rules! compare {
        ($plain:path, $packed:path) => {
            assert_eq!($plain.len(), $packed.len());
            for (key, value) in $plain.entries() {
                assert_eq!(format!("{:?}", $packed.get_entry(key)), format!("{:?}", Some((key, value))));
            }
            for (key, value) in $packed.entries() {
                assert_eq!(format!("{:?}", $plain.get(&key)), format!("{:?}", Some(value)));
            }
        };
    }
"#;

fn check(seeds: std::ops::Range<u64>, flags: &str, edition: &str) {
    let (items, checks): (String, String) = seeds.map(|seed| random_table(seed, flags)).unzip();
    assert_passes(&items, &format!("{COMPARE}{checks}"), edition, Some("fks"));
}

#[test]
fn random_tables_answer_as_their_literals_do() {
    for (edition, (first, flags)) in
        EDITIONS.into_iter().zip([(0, ""), (12, "--scheme textbook"), (24, "")])
    {
        check(first..first + 12, flags, edition);
    }
}

#[test]
fn they_stand_alone_in_every_edition() {
    let rows = "k,n,type,tags\nTea,1,hot,a b\nrice,2,,\n";
    let map = generate(
        "a.csv",
        rows,
        "--packed --standalone --name rows --ignore-case --key k --row List{n:u8,type:Option<enum:Packed>,tags:[str]} --index BY_N=n:u8",
    );
    let set = generate("a.txt", "", "--packed --standalone --name NONE");
    let body = r#"
        let tea = rows.get("TEA").unwrap();
        assert!(tea.r#type == Some(Packed::Hot) && tea.tags == ["a", "b"] && BY_N.get(&1) == Some(tea));
        assert!(rows.verify().is_ok() && rows.get("te").is_none() && !NONE.contains(""));
    "#;
    for edition in EDITIONS {
        assert_passes(&format!("{map}{set}"), body, edition, None);
    }
}

#[test]
fn a_static_may_be_named_some() {
    for name in ["Some", "OTHER"] {
        let flags = format!("--packed --name {name} --key k --row Row{{n:u8}}");
        let table = generate("a.csv", "k,n\na,1\n", &flags);
        let items = format!("#[deny(unused_qualifications)]\nmod table {{\n{table}}}");
        let body = format!(r#"assert_eq!(table::{name}.get("a").unwrap().n, 1);"#);
        assert_passes(&items, &body, "2024", Some("fks"));
    }
}

/// Long names stand in for thousands of variants, which take long to compile.
#[test]
fn checking_a_huge_enum_is_within_what_a_constant_may_do() {
    let rows = String::from_iter((0..50).map(|n| format!("{n},V{}{n}\n", "a".repeat(9000))));
    let table = generate("a.csv", &format!("k,v\n{rows}"), "--packed --value-type enum:Huge");
    let body = r#"assert!(format!("{:?}", TABLE.get("7").unwrap()).ends_with("a7"));"#;
    assert_passes(&table, body, "2024", Some("fks"));
}
