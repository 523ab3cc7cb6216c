//! Wherever a guess could drop or change data, a warning says so and an option settles it.

use crate::file;

#[test]
fn a_row_taken_for_the_header_under_comments_is_named() {
    let text = "#code\tname\nAA\tfirst\nBB\tsecond\n";
    file("a.tsv", text, "comment=#").warns(&["BB=second"], &["AA\\tfirst", "`--no-header`"]);
    file("a.tsv", text, "comment=# no_header").gives(&["AA=first", "BB=second"]);

    let words = "# fruit,colour\napple,red\nlime,green\n";
    file("a.csv", words, "comment=#").warns(&["lime=green"], &["apple,red", "`--no-header`"]);
    file("a.csv", words, "trailing_comment=#").warns(&["lime=green"], &["`--no-header`"]);
    file("a.csv", "# By hand.\nk,v\na,b\n", "comment=# key=k value=v").gives(&["a=b"]);
}

#[test]
fn a_row_taken_for_the_header_between_blanks_is_named() {
    let (text, columns) = ("apple red\nlime green\n", "delimiter=blank key=1 value=2");
    file("a", text, columns).warns(&["lime=green"], &["apple red", "`--no-header`"]);
    file("a", text, "delimiter=blank key=apple value=red").gives(&["lime=green"]);
}

#[test]
fn an_optional_value_under_another_name_is_not_passed_over() {
    let text = r#"[{"k": "a", "v": 1}, {"k": "b"}, {"k": "c", "w": 2}]"#;
    file("a.json", text, "value_type=Option<u8>").fails(&["in place of `v`", "`--value FIELD`"]);
    file("a.json", text, "value=v value_type=Option<u8>").gives(&["a=Some(1)", "b=None", "c=None"]);
}

#[test]
fn a_column_that_is_both_a_name_and_a_number_is_reported() {
    let text = "name,1,2\na,x,y\n";
    let both = "`1` is both a name and a number";
    file("a.csv", text, "key=name value=1").warns(&["a=a"], &[both, "`+1`", "`+2`"]);
    file("a.csv", text, "key=name value=+2").gives(&["a=x"]);
    file("a.csv", "name,2024\na,x\n", "key=name value=2024").gives(&["a=x"]);

    let json = r#"[{"name": "a", "1": "x"}]"#;
    file("a.json", json, "key=name value=1").warns(&["a=a"], &[both, "`/1`"]);
    file("a.json", json, "key=name value=/1").gives(&["a=x"]);
}

#[test]
fn a_name_comes_before_any_other_way_to_give_a_column() {
    for name in ["2..", "/a", "@name"] {
        file("a.csv", format!("Title\n{name},2024\nx,y\n"), &format!("key={name}")).gives(&["x"]);
        file("a.json", format!(r#"[{{"{name}": "x", "a": "y"}}]"#), &format!("key={name}"))
            .gives(&["x"]);
    }
}

#[test]
fn a_separator_that_may_be_text_is_reported() {
    let text = "&up;\n&down;\n";
    file("a.csv", text, "no_header").warns(&["&up", "&down"], &["`;` as the separator"]);
    file("a.csv", text, "no_header delimiter=,").gives(&["&up;", "&down;"]);
}

#[test]
fn a_quote_that_may_swallow_rows_is_reported() {
    let text = "item\tsize\npipe\t\"wide\nnail\t5\"\nbolt\tsmall\n";
    let swallowed = ["pipe=wide\nnail\t5", "bolt=small"];
    file("a.tsv", text, "").warns(&swallowed, &["spans lines", "a.tsv:2", "`--quoting off`"]);
    file("a.tsv", text, "quoting=on").gives(&swallowed);
    file("a.tsv", text, "quoting=off").gives(&["pipe=\"wide", "nail=5\"", "bolt=small"]);

    file("a.csv", text.replace('\t', ","), "")
        .warns(&["pipe=wide\nnail,5", "bolt=small"], &["spans lines"]);
    file("a.csv", "k,v\na,\"one, two,\nthree\"\n", "").gives(&["a=one, two,\nthree"]);
}

#[test]
fn utf16_is_read_in_the_byte_order_that_it_has() {
    let units = || "alpha\n中文\n".encode_utf16();
    for bytes in [u16::to_be_bytes, u16::to_le_bytes] {
        let content: Vec<u8> = units().flat_map(bytes).collect();
        file("a.txt", content, "encoding=utf-16").gives(&["alpha", "中文"]);
    }
    file("a.txt", [0x4e, 0x2d], "encoding=utf-16").warns(&["ⵎ"], &["`--encoding utf-16be`"]);
}

#[test]
fn an_emoji_sequence_hides_nothing() {
    let england = "🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}";
    let emoji = ["1\u{fe0f}\u{20e3}", "#\u{fe0f}\u{20e3}", "©\u{fe0f}", "👩\u{200d}🔧", england];
    file("a.txt", emoji.join("\n"), "").gives(&emoji);
    file("a.txt", "1\u{fe0f}", "").warns(&["1\u{fe0f}"], &["invisible"]);
}

#[test]
fn leading_zeros_may_be_hex() {
    let text = "point,name\n0020,space\n0041,a\n";
    let warning = ["`0020`", "leading zeros", "`--key-type hex:u32`"];
    file("a.csv", text, "key_type=u32").warns(&["20=space", "41=a"], &warning);
    file("a.csv", text, "key_type=u32 exact").gives(&["20=space", "41=a"]);
    file("a.csv", text, "key_type=hex:u32").gives(&["32=space", "65=a"]);
    file("a.csv", text, "key=name row=R{point:u8}")
        .warns(&["space=R { point: 20 }", "a=R { point: 41 }"], &["`point: hex:u8`"]);
}

#[test]
fn another_format_is_not_taken_for_a_list_in_silence() {
    for (name, line) in [
        ("a.gperf", "%%"),
        ("a.toml", "a = 1"),
        ("a.YML", "a: 1"),
        ("a.xml", "<a/>"),
        ("a.ini", "a=1"),
    ] {
        file(name, line, "").warns(&[line], &["as a list", "`--format lines`"]);
        file(name, line, "format=lines").gives(&[line]);
    }
    file("config", "[a]\nb=1\n", "").warns(&["[a]", "b=1"], &["INI"]);
    file("a.txt", "#\na;b;c\nd;e;f\ng;h;i\n", "comment=#")
        .warns(&["a;b;c", "d;e;f", "g;h;i"], &["`--delimiter ';'`"]);
    for name in ["a.xlsx", "a.ods"] {
        file(name, b"PK\x03\x04\x14\0", "").fails(&["spreadsheet", "as CSV"]);
    }
}

#[test]
fn a_list_that_blanks_do_not_split_is_reported() {
    let text = "k\tv\na\tAD\nb\tAE,OM\n";
    let unsplit = [r#"a=&["AD"]"#, r#"b=&["AE,OM"]"#];
    file("a.tsv", text, "value_type=[str]").warns(&unsplit, &["a.tsv:3", "`--list-separator ,`"]);
    file("a.tsv", text, "value_type=[str] list_separator=blank").gives(&unsplit);
    file("a.tsv", "k\tv\na\t1,5\nb\tx y\n", "value_type=[str]")
        .gives(&[r#"a=&["1,5"]"#, r#"b=&["x", "y"]"#]);
}

#[test]
fn a_header_that_is_found_amid_the_rows_is_reported() {
    let text = "id,label\n1,size\n2,name\n3,age\n";
    file("a.csv", text, "key=name").warns(&["age"], &["skipped 2 rows", "1 | id,label", "a.csv:3"]);
    file("a.csv", text, "key=name exact").gives(&["age"]);
    file("a.csv", "By,me\nOn,Monday\nk,v\na,b\n", "key=k value=v").gives(&["a=b"]);
    file("a.csv", "By,me\nOn,Monday\n\nk,v\na,b\n", "key=k").gives(&["a"]);
}

#[test]
fn a_row_that_is_skipped_as_an_indented_comment_is_reported() {
    let read = |line| file("a.tsv", format!("k\tv\tw\n{line}\na\tb\tc\n"), "comment=# key=v");
    read("\t#fff\twhite").warns(&["b"], &["may be a row", "a.tsv:2"]);
    read("\t\"#fff\"\twhite").gives(&["#fff", "b"]);
    read("\t# A note.").gives(&["b"]);
}

#[test]
fn a_list_separator_that_splits_nothing_is_reported() {
    let read = |own| file("a.tsv", "v\ta,b\tc\n", &format!("no_header list_separator=, {own}"));
    read("key=2").warns(&["a,b"], &["splits no cell", "`[str]`"]);
    read("key=2..").warns(&["a,b", "c"], &["splits no cell", "`[[str]]`"]);
    read("key=2 key_type=[str]").gives(&["a", "b"]);
    read("key=2.. key_type=[[str]]").gives(&["a", "b", "c"]);
    read("key=1 index=I=2:[str]").gives(&["v"]);
}

#[test]
fn a_title_of_comments_leads_to_that_option() {
    file("a.csv", "# Fruit\nk,v\na,b\n", "").warns(&["a=b"], &["`--comment '#'`"]);
}
