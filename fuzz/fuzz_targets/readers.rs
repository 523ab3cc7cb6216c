//! Any file under any options gives an error that names it, or a table that is one Rust expression.

#![no_main]

use fks_gen::internal::{Caller, Options, ReadOptions, Setting, read};
use std::sync::LazyLock;
use tempfile::NamedTempFile;

/// One byte of the input picks from each row. An empty text leaves the option out.
const CHOICES: [(&str, &[&str]); 9] = [
    ("format", &["csv", "lines", "tsv", "json", "jsonl"]),
    ("key", &["", "", "a", "2"]),
    ("value", &["", "", "b", "1"]),
    ("delimiter", &["", "", "", "", "", ";", " ", "tab"]),
    ("key_type", &["", "", "char", "i8", "u128"]),
    ("value_type", &["", "", "bool", "char", "i64", "f32", "f64", "expr:T"]),
    ("encoding", &["", "", "", "", "utf-16be", "latin1", "gbk", "iso-2022-jp"]),
    ("comment", &["", "#", "\""]),
    ("on_duplicate", &["", "first", "last"]),
];
const SWITCHES: [&str; 4] = ["no_header", "decimal_comma", "exact", "ignore_case"];

static FILE: LazyLock<NamedTempFile> = LazyLock::new(|| NamedTempFile::new().unwrap());

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(([picks @ .., switches], content)) = data.split_first_chunk::<10>() else { return };
    let mut options = ReadOptions::default();
    for ((name, texts), &pick) in CHOICES.into_iter().zip(picks) {
        match texts[usize::from(pick) % texts.len()] {
            "" => {}
            text => options.set(name, Setting::Text(text)).unwrap(),
        }
    }
    for (bit, name) in SWITCHES.into_iter().enumerate() {
        options.set(name, Setting::Bool(switches >> bit & 1 == 1)).unwrap();
    }
    let callers = [Caller::CommandLine, Caller::IncludeMap, Caller::IncludeSet];

    std::fs::write(FILE.path(), content).unwrap();
    let source = read(FILE.path(), &options, callers[usize::from(switches >> 4) % 3])
        .and_then(|input| Ok(input.build(&Options::default())?.expression("fks").to_string()));
    match source {
        Ok(source) => drop(syn::parse_str::<syn::ExprStruct>(&source).expect(&source)),
        Err(error) => assert!(error.to_string().contains(FILE.path().to_str().unwrap())),
    }
});
