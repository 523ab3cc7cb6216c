//! `hex:`, `Option`, lists and `enum:`.

use crate::{Outcome, file};

/// Reads a column of cells, whose keys are their lines.
fn column(cells: &[&str], settings: &str) -> Outcome {
    let rows: String = (2..).zip(cells).map(|(line, cell)| format!("{line}\t{cell}\n")).collect();
    file("a.tsv", format!("k\tv\n{rows}"), &format!("key=k value=v value_type={settings}"))
}

#[test]
fn hex_takes_either_prefix_or_none() {
    column(&["ff", "0x10", "U+0041", "10"], "hex:u8").gives(&["2=255", "3=16", "4=65", "5=16"]);
    column(&["-80"], "hex:i8").gives(&["2=-128"]);
    column(&["41", "U+1F980"], "hex:char").gives(&["2='A'", r"3='\u{1f980}'"]);
    column(&["0x"], "hex:u8").fails(&["hex digits"]);
    column(&["110000"], "hex:char").fails(&["past U+10FFFF"]);
}

#[test]
fn an_option_is_none_only_for_nothing() {
    column(&["", "0"], "Option<u8>").gives(&["2=None", "3=Some(0)"]);
    column(&["N/A"], "Option<u8>").fails(&["`--where 'v!=N/A'`"]);
    file("a.json", r#"{"a": null, "b": "", "c": []}"#, "value_type=Option<[u8]>").gives(&[
        "a=None",
        "b=None",
        "c=Some(&[])",
    ]);
    file("a.csv", "k,v\n,a\n7,b\n", "key_type=Option<u8>").gives(&["7=b"]);
}

#[test]
fn lists_are_split_at_blanks_or_a_separator() {
    column(&["1  2", ""], "[u8]").gives(&["2=&[1, 2]", "3=&[]"]);
    column(&["a b, c,"], "[str] list_separator=,").gives(&[r#"2=&["a b", "c"]"#]);
    column(&["1||"], "[Option<u8>] list_separator=|").gives(&["2=&[Some(1), None, None]"]);
    column(&["1 2;3"], "[[u8]] list_separator=;").gives(&["2=&[&[1, 2], &[3]]"]);
}

#[test]
fn each_item_of_a_list_is_a_key() {
    let text = "k,v\na b,1\n,2\nc,3\n";
    file("a.csv", text, "key_type=[str]").gives(&["a=1", "b=1", "c=3"]);
    let repeated = format!("{text}d b,4\n");
    file("a.csv", &repeated, "key_type=[str]").fails(&["duplicate key `b` on line 2 and line 5"]);
    file("a.csv", &repeated, "key_type=[str] on_duplicate=last")
        .warns(&["a=1", "c=3", "d=4", "b=4"], &["dropped 1 list item"]);
}

#[test]
fn variants_are_in_upper_camel_case() {
    let cells = ["Lu", "left-to-right", "NON_JOINING", "two words", "Lu", "é", "a\"); b(\""];
    let variants = ["Lu", "LeftToRight", "NonJoining", "TwoWords", "Lu", "É", "AB"];
    let rows: Vec<_> =
        (2..).zip(variants).map(|(line, name)| format!("{line}=E::{name}")).collect();
    let outcome = column(&cells, "enum:E");
    outcome.gives(&Vec::from_iter(rows.iter().map(String::as_str)));
    assert_eq!(outcome.input().enums["E"].len(), 6);
    // Its capital has three code points, of which rustc composes two.
    column(&["\u{390}"], "enum:E").gives(&["2=E::\u{3aa}\u{301}"]);
}

#[test]
fn a_cell_must_give_a_variant_of_its_own() {
    let place = ["a.tsv:3", "column 2 (`v`)"];
    column(&["a-b", "a_b"], "enum:E").fails(&[&place[..], &["`AB`", "`a-b` on line 2"]].concat());
    column(&["é", "e\u{301}"], "enum:E").fails(&place);
    for cell in ["", "+", "3d", "self"] {
        column(&["a", cell], "enum:E").fails(&place);
    }
}

#[test]
fn a_cell_that_does_not_fit_is_told_which_type_it_fits() {
    for (cell, cell_type, hint) in [
        ("262", "u8", "`--value-type u16`"),
        ("-1", "Option<u8>", "`--value-type 'Option<i16>'`"),
        ("Y", "bool", "`--value-type enum:NAME`"),
        ("1.5", "u8", "`--value-type f64`"),
        ("D800", "hex:char", "`--value-type hex:u32`"),
        ("00DF", "char", "`--value-type hex:char`"),
        ("73 73", "hex:char", "`--value-type '[hex:char]'`"),
        ("1|2", "u8", "`--value-type '[u8]'` and `--list-separator '|'`"),
        ("0..7F", "[hex:u8]", "`--list-separator ..`"),
        ("1, 2", "[u8]", "`--list-separator ,`"),
    ] {
        column(&[cell], cell_type).fails(&["a.tsv:2", "column 2 (`v`)", hint]);
    }
    file("a.txt", "0..7F", "key_type=hex:u8").fails(&["range:hex:u8"]);
}
