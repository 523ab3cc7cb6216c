use crate::{file, file_for};
use fks_gen::internal::{Caller, ReadOptions, Setting};

#[test]
fn a_bad_option_is_explained() {
    for (name, setting, phrase) in [
        ("keytype", Setting::Text("u8"), "key_type"),
        ("key_type", Setting::Text("usize"), "u8 to u128"),
        ("key_type", Setting::Bool(true), "a string"),
        ("exact", Setting::Text("true"), "without quotes"),
        ("format", Setting::Text("xml"), "lines, csv, tsv, json, jsonl"),
        ("delimiter", Setting::Text("\""), "no quote"),
        ("delimiter", Setting::Text(""), "`blank`"),
        ("skip", Setting::Text("-1"), "number of lines"),
        ("encoding", Setting::Text("ansi"), "windows-1252"),
        ("comment", Setting::Text(""), "blank"),
        ("value_type", Setting::Text("expr:u8> = 1; //"), "no Rust type"),
    ] {
        let error = ReadOptions::default().set(name, setting).unwrap_err();
        assert!(error.contains(name) && error.contains(phrase), "{error}");
    }
}

#[test]
fn options_that_cannot_apply_are_refused() {
    file("a.txt", "1\n", "key_type=u8 ignore_case").fails(&["`--ignore-case`"]);
    file("a.json", "[]", "delimiter=;").fails(&["no delimiter"]);
}

#[test]
fn hints_for_a_macro_are_in_its_syntax() {
    file_for(Caller::IncludeSet, "a.txt", b"x\n", "key_type=u8").fails(&["`key_type = \"str\"`"]);
    file_for(Caller::IncludeMap, "a.csv", b"a,1\n", "").fails(&["`no_header = true`"]);
}

#[test]
fn a_macro_gets_the_kind_of_table_that_it_names() {
    let two_columns = b"k,v\na,b\n";
    file_for(Caller::IncludeSet, "a.csv", two_columns, "").gives(&["a"]);
    file_for(Caller::IncludeSet, "a.json", br#"{"a": []}"#, "").gives(&["a"]);
    file_for(Caller::IncludeSet, "a.csv", two_columns, "value=v").fails(&["`include_map!`"]);
    file_for(Caller::IncludeMap, "a.csv", two_columns, "key=v").gives(&["b=a"]);
    file_for(Caller::IncludeMap, "a.txt", b"a\n", "").fails(&["`include_set!`"]);
    assert!(file_for(Caller::IncludeMap, "a.csv", b"", "").input().dataset.values.is_some());
}

#[test]
fn the_offending_text_is_escaped_and_cut() {
    let text = format!("\u{1b}[2J\u{202e}{}\n", "é".repeat(5000));
    let error = file("a.txt", text, "key_type=u8").result.unwrap_err();
    assert!(error.contains("1 | \\u{1b}[2J\\u{202e}éé") && error.len() < 700, "{error}");
}
