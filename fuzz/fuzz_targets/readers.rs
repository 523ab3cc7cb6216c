//! Any file under any options gives an error that names it, or tables that are Rust expressions
//! and that pack.

#![no_main]

use fks_gen::Scheme;
use fks_gen::internal::{
    Caller, Diagnostic, Options, PackedFile, RangeInput, ReadOptions, Setting, read,
};
use std::sync::LazyLock;
use tempfile::NamedTempFile;

/// One byte of the input picks from each row. An empty text leaves the option out.
#[rustfmt::skip]
const CHOICES: &[(&str, &[&str])] = &[
    ("format", &["csv", "lines", "tsv", "json", "jsonl"]),
    ("at", &["", "", "", "", "/a", "/0/b"]),
    ("key", &["", "", "a", "2", "2..", "@name", "@value", "/a/0"]),
    ("key", &["", "", "", "", "", "1", "b", "2.."]),
    ("key_end", &["", "", "", "", "", "", "", "2", "b"]),
    ("order_by", &["", "", "", "", "", "", "", "2", "@value"]),
    ("value", &["", "", "", "b", "1", "1..", "@name", "/b/a"]),
    ("delimiter", &["", "", "", "", "", ";", " ", "tab", "blank", "->", "::", "é"]),
    ("quoting", &["", "", "", "", "on", "off"]),
    ("where", &["", "", "", "a!=", "1=a,1", "2..!=b"]),
    ("key_type", &[
        "", "", "", "char", "i8", "u128", "hex:char", "[str]", "Option<[hex:u8]>",
        "(i8, str)", "(char, u128)", "base64", "ip:u32",
        "range:i8", "range:char", "range:hex:char", "range:ip:u128", "[range:i64]",
    ]),
    ("value_type", &[
        "", "", "", "", "str", "Option<str>", "bool", "char", "i64", "f32", "f64", "expr:T",
        "enum:E", "enum:verbatim:a::E", "Option<hex:i16>", "[[str]]", "[Option<expr:T>]",
    ]),
    ("row", &[
        "", "", "", "", "R { a: str, b: Option<enum:E> }", "R { x: [u8] = 2.., y: expr:T = 1 }",
        "R { x: str = 1.., y: Option<str> = 3.. }",
    ]),
    ("index", &["", "", "", "I=b", "I=1:Option<u8>", "I=2.."]),
    ("list_separator", &["", "", ",", ".."]),
    ("encoding", &["", "", "", "", "utf-16", "utf-16be", "latin1", "gbk", "iso-2022-jp"]),
    ("skip", &["", "", "", "1", "3"]),
    ("comment", &["", "#", "\""]),
    ("trailing_comment", &["", "", "#", "é", "\""]),
    ("on_duplicate", &["", "first", "last", "collect"]),
];
const SWITCHES: [&str; 5] = ["no_header", "decimal_comma", "exact", "ignore_case", "ordered"];
const CALLERS: [Caller; 3] = [Caller::CommandLine, Caller::IncludeMap, Caller::IncludeSet];

static FILE: LazyLock<NamedTempFile> = LazyLock::new(|| NamedTempFile::new().unwrap());

fn assert_is_rust(table: impl ToString) {
    let source = table.to_string();
    syn::parse_str::<syn::Expr>(&source).expect(&source);
}

fn single_keys(
    options: &ReadOptions,
    caller: Caller,
    building: &Options,
) -> Result<(), Diagnostic> {
    let input = read(FILE.path(), options, caller)?;
    let indexes = input.build_indexes(building)?.into_iter().map(|(_, index)| index);
    for table in indexes.chain([input.build(building)?]) {
        assert_is_rust(table.macro_expression("fks"));
    }
    match PackedFile::build(&input, building) {
        Ok(file) => _ = file.parts(),
        Err(error) => assert!(error.to_string().contains("`expr:`"), "{error}"),
    }
    Ok(())
}

fn ranges(options: &ReadOptions, caller: Caller, building: &Options) -> Result<(), Diagnostic> {
    let name = FILE.path().display().to_string();
    let input = RangeInput::read(FILE.path(), name, options, caller)?;
    assert_is_rust(input.macro_expression(&input.build(building.scheme)?, "fks"));
    Ok(())
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((picks, [switches, content @ ..])) = data.split_at_checked(CHOICES.len()) else {
        return;
    };
    let mut options = ReadOptions::default();
    for ((name, texts), &pick) in CHOICES.iter().zip(picks) {
        match texts[usize::from(pick) % texts.len()] {
            "" => {}
            text => options.set(name, Setting::Text(text)).unwrap(),
        }
    }
    for (bit, name) in SWITCHES.into_iter().enumerate() {
        options.set(name, Setting::Bool(switches >> bit & 1 == 1)).unwrap();
    }
    let caller = CALLERS[usize::from(switches >> 6) % CALLERS.len()];
    let scheme = if switches >> 5 & 1 == 1 { Scheme::Compact } else { Scheme::Fast };
    let building = Options { scheme, ..Options::default() };

    // The grammars of the options get the same bytes.
    for name in ["row", "index", "where", "key_type", "value_type", "at", "delimiter", "skip"] {
        _ = ReadOptions::default().set(name, Setting::Text(&String::from_utf8_lossy(content)));
    }

    std::fs::write(FILE.path(), content).unwrap();
    let check = if options.has_ranges() { ranges } else { single_keys };
    if let Err(error) = check(&options, caller, &building) {
        assert!(error.to_string().contains(FILE.path().to_str().unwrap()));
    }
});
