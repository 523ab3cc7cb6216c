//! `row`.

use crate::{file, options};
use fks_gen::internal::{ReadOptions, Setting};

const TEXT: &str = "code,Type,full-name,size\na,x,First,1\nb,y,,2\n";

#[test]
fn a_field_reads_its_own_column_or_the_one_given() {
    file("a.csv", TEXT, r#"key=code row=R{type:enum:T,name:Option<str>="full-name",n:u8=4,}"#)
        .gives(&[
            r#"a=R { r#type: T::X, name: Some("First"), n: 1 }"#,
            "b=R { r#type: T::Y, name: None, n: 2 }",
        ]);
}

#[test]
fn fields_share_an_enum_of_one_name() {
    let outcome = file("a.csv", "k,a,b\n1,x,y\n", "key=k row=R{a:enum:E,b:[enum:E]}");
    assert!(outcome.input().enums["E"].keys().eq(["X", "Y"]));
}

#[test]
fn a_field_that_cannot_be_read_is_named() {
    let read = |row: &str| file("a.csv", TEXT, &format!("key=code row=R{{{row}}}"));
    read("full_name:str").fails(&["no column `full_name`", r#"`full_name: str = "full-name"`"#]);
    read("size:bool").fails(&["a.csv:3", "column 4 (`size`)", "`size: str` in the struct"]);
    file("a.jsonl", "{\"k\":1,\"v\":2}\n{\"k\":3}", "key=k row=R{v:u8}").fails(&[
        "a.jsonl:2",
        "no column `v`",
        "`v: Option<u8>`",
    ]);
    file("a.csv", TEXT, "row=R{size:u8}").fails(&["for the keys", "`--key COLUMN`"]);
    file("a.csv", TEXT, "key=1 value=2 row=R{size:u8}").fails(&["remove the other option"]);
}

#[test]
fn a_bad_struct_is_explained() {
    for (row, phrase) in [
        ("R", "write NAME {"),
        ("R {}", "write NAME {"),
        ("R<T> { a: u8 }", "identifier"),
        ("u8 { a: u8 }", "Rust's own"),
        ("R { a-b: u8 }", "identifier"),
        ("R { a: u8, a: u8 }", "twice"),
        ("R { a: String }", "`String` is no type; text is `str`"),
        ("R { a: Kind }", "write `enum:Kind`"),
        ("R { a: u7 }", "`u7` is no type; use str"),
        ("R { a: u8 = b }", "double quotes"),
        ("R { a: enum:R }", "both"),
        ("R { a: Option<Option<u8>> }", "one `Option`"),
    ] {
        let error = ReadOptions::default().set("row", Setting::Text(row)).unwrap_err();
        assert!(error.contains(phrase), "{row}: {error}");
    }
}

#[test]
fn options_are_written_back_in_one_form() {
    let given = r#"row=R{a:[hex:u8]=3..,b:str="b",c:str="x,\"y"} where=a!=b\,c,d index=I=a:b:u8"#;
    let written = [
        r"--where 'a!=b\,c,d'",
        r#"--row 'R { a: [hex:u8] = "3..", b: str, c: str = "x,\"y" }'"#,
        "--index 'I=a:b:u8'",
    ];
    assert_eq!(options(given).arguments(), written);
}

#[test]
fn each_of_hundreds_of_fields_finds_its_own_column() {
    let each =
        |piece: fn(u32) -> String, separator| Vec::from_iter((0..300).map(piece)).join(separator);
    let settings = format!("key=k row=R{{{}}}", each(|n| format!("f{n}:u16"), ","));
    let row = format!("a=R {{ {} }}", each(|n| format!("f{n}: {n}"), ", "));
    let (header, cells) =
        (each(|n| format!("F{}", 299 - n), ","), each(|n| (299 - n).to_string(), ","));
    file("a.csv", format!("k,{header}\na,{cells}\n"), &settings).gives(&[&row]);
    file("a.csv", format!("k,F299,{header}\na,0,{cells}\n"), &settings)
        .fails(&["both named `f299`"]);
    let members = each(|n| format!(r#""F{n}":0,"f{n}":{n}"#), ",");
    file("a.jsonl", format!(r#"{{"k":"a",{members}}}"#), &settings).gives(&[&row]);
}

#[test]
fn an_enum_may_have_a_path_and_keep_the_spelling() {
    let read =
        |cell, of| file("a.csv", format!("k,v\na,{cell}\n"), &format!("value_type=enum:{of}"));
    read("Old_Italic", "crate::Script").gives(&["a=crate::Script::OldItalic"]);
    read("Old_Italic", "verbatim:::x::Script").gives(&["a=::x::Script::Old_Italic"]);
    read("old", "verbatim::Script").gives(&["a=verbatim::Script::Old"]);
    read("type", "verbatim:Script").gives(&["a=Script::r#type"]);
    for cell in ["a-b", "self", "_", "r#a", "a b", "a//"] {
        read(cell, "verbatim:Script").fails(&["Rust does not take for a name"]);
    }
    for row in ["R{a:enum:crate::}", "R{a:enum:a::B<u8>}", "R{a:enum:E,b:enum:verbatim:E}"] {
        assert!(ReadOptions::default().set("row", Setting::Text(row)).is_err(), "{row}");
    }
}
