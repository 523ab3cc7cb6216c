//! A table, and a check of it against plain arrays of the same tokens.

use super::forms::{CONDITIONS, FUNCTIONS};
use super::writer::Writer;
use fks_gen::{Scheme, internal::migrate};
use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

/// The type of a value, its forms, and what makes two of them comparable.
const VALUES: [(&str, &[&str], &str); 4] = [
    ("u32", &["{NUMBER}"], ""),
    ("u32", &["{OPERAND} | {NUMBER}", "#[allow(unused)] pick::<u8, u8>({NUMBER})"], ""),
    ("bool", CONDITIONS, ""),
    ("fn(u32, u32) -> u32", FUNCTIONS, "(1, 2)"),
];

/// Far enough apart that no two are equal.
const CONSTANT_KEYS: [&str; 4] =
    ["{NUMBER}", "(1u32 << 12) + {NUMBER}", "{OPERAND} + (1u32 << 22)", "4000000000u32"];
const LITERAL_KEYS: [&str; 4] = ["1u32", "200u32", "70000u32", "4000000000u32"];

pub fn table(writer: &mut Writer<'_>) -> String {
    let are_literals = writer.chance(2);
    let mut forms = if are_literals { LITERAL_KEYS } else { CONSTANT_KEYS };
    forms.shuffle(writer.rng);
    let (value_type, value_forms, call) = *VALUES.choose(writer.rng).unwrap();
    let keys = forms.map(|form| writer.fill(form));
    let values = forms.map(|_| writer.any(value_forms));

    let (name, table) = match writer.rng.random_range(0..if are_literals { 6 } else { 4 }) {
        0 => ("Map", format!("fks::map! {{ {} }}", entries(writer, &keys, Some(&values)))),
        1 => (
            "OrderedMap",
            format!("fks::ordered_map! {{ {} }}", entries(writer, &keys, Some(&values))),
        ),
        2 => ("Set", format!("fks::set! {{ {} }}", entries(writer, &keys, None))),
        3 => ("OrderedSet", format!("fks::ordered_set! {{ {} }}", entries(writer, &keys, None))),
        4 => ("Map", built(&keys, &values)),
        _ => ("Map", migrated(&keys, &values)),
    };
    let (parameters, check) = match name.ends_with("Map") {
        true => (value_type, format!("TABLE[key]{call} == VALUES[at]{call}")),
        false => ("", "TABLE.contains(key)".into()),
    };
    format!(
        "static TABLE: fks::{name}<u32, {parameters}> = {table};
        static KEYS: [u32; 4] = [{}];
        static VALUES: [{value_type}; 4] = [{}];
        assert!(TABLE.len() == 4 && KEYS.iter().enumerate().all(|(at, key)| {check}));",
        keys.join(", "),
        values.join(", "),
    )
}

fn entries(writer: &mut Writer<'_>, keys: &[String], values: Option<&[String; 4]>) -> String {
    let mut entries = Vec::new();
    for (at, key) in keys.iter().enumerate() {
        let value = values.map_or(String::new(), |values| format!("=> {}", values[at]));
        let head = match writer.rng.random_range(0..10) {
            0 => format!("#[{}] {key}", writer.pass(&["meta"], "cfg(all())".into())),
            1 => format!("#[allow(unused)] | {key}"),
            2 => writer.fragment(&["expr"], key.clone()),
            3 => {
                let disabled = writer.pass(&["expr"], "#[cfg(any())] missing::<u8, u8>()".into());
                format!("{disabled} {value}, {key}")
            }
            _ => key.clone(),
        };
        entries.push(format!("{head} {value}"));
    }
    entries.join(", ") + if writer.chance(2) { "," } else { "" }
}

fn built(keys: &[String], values: &[String]) -> String {
    let keys = keys.iter().map(|key| key.trim_end_matches("u32").parse::<u32>().unwrap());
    fks_gen::Map::from_iter(keys.zip(values)).build().to_string()
}

fn migrated(keys: &[String], values: &[String]) -> String {
    let entries = keys.iter().zip(values).map(|(key, value)| format!("({key}, {value}),"));
    let table =
        format!("fks::Map {{ key: 1, disps: &[], entries: &[{}] }}", String::from_iter(entries));
    migrate(&table, Scheme::Fast).unwrap().source
}
