//! `ordered` and `order_by`, and what a vocabulary needs besides: `@value` and `base64`.

use crate::file;

const SHIFTS: &str = "shifts the numbers of all later keys";

#[test]
fn a_blank_line_is_a_key_or_an_error() {
    for end in ["\n", "\r\n", "\r"] {
        let text = "[PAD]\ntea\n \n\nrice\n".replace('\n', end);
        file("a.txt", &text, "ordered").fails(&["a.txt:3", "blank", "`--exact`"]);
        file("a.txt", &text, "ordered exact").gives(&["[PAD]", "tea", " ", "", "rice"]);
    }
    file("a.txt", "\ntea", "ordered").fails(&["a.txt:1"]);
    file("a.txt", "title\n\ntea", "ordered exact skip=1").gives(&["", "tea"]);
    file("a.txt", "tea\n\n", "ordered exact").gives(&["tea", ""]);
    file("a.txt", "tea\n\n \n", "ordered").gives(&["tea"]);
}

#[test]
fn whatever_else_shifts_a_number_is_reported() {
    for (name, text, settings) in [
        ("a.txt", "a\n#\nb\n", "comment=#"),
        ("a.txt", "#\na\nb\n", "trailing_comment=#"),
        ("a.txt", "a\rb\n", ""),
        ("a.txt", "a\na\nb\n", "on_duplicate=first"),
        ("a.txt", "a\na\nb\n", "on_duplicate=last"),
        ("a.csv", "k\n\na\nb\n", ""),
        ("a.csv", "k,v\na,1\n,\nb,2\n", "key=k"),
        ("a.csv", "k,v\na,1\nx,0\nb,2\n", "key=k where=v!=0"),
        ("a.tsv", "\na\t1\nb\t2\n", "no_header key=1"),
        ("a.tsv", "a\rb\t2\n", "no_header key=1"),
        ("a.csv", "k\r\na\rb\r\n", ""),
        ("a.json", r#"["a", null, "b"]"#, "key_type=Option<str>"),
        ("a.jsonl", "\"a\"\n\n\"b\"\n", ""),
    ] {
        for exact in ["", "exact"] {
            file(name, text, &format!("ordered {exact} {settings}")).warns(&["a", "b"], &[SHIFTS]);
        }
    }
    file("a.csv", "k,v\na,x\na,y\nb,z\n", "ordered on_duplicate=collect")
        .warns(&[r#"a=&["x", "y"]"#, r#"b=&["z"]"#], &[SHIFTS, "a.csv:3"]);
    file("a.txt", "a b\nc\n", "ordered key_type=[str]").warns(&["a", "b", "c"], &[SHIFTS]);
    file("a.csv", "k\n\"\na\"\nb\n", "ordered exact").warns(&["\na", "b"], &["`--quoting off`"]);
    file("a.txt", " a\nb\n", "ordered").warns(&["a", "b"], &["trimmed", "`--exact`"]);
    file("a.txt", "a\n a\nb\n", "ordered").fails(&["duplicate key"]);
}

#[test]
fn what_shifts_no_number_is_not_reported() {
    file("a.txt", "# title\nb\na\n# end\n", "ordered skip=1 comment=#").gives(&["b", "a"]);
    file("a.csv", "title\n\nk,v\nb,\"1\n2\"\na,3\nc,0\n\n", "ordered key=k where=v!=0")
        .gives(&["b", "a"]);
    file("a.csv", "k,v\nb,\"1\r2\"\na,3\r", "ordered key=k").gives(&["b", "a"]);
    file("a.csv", "k\n\"\na\"\nb\n", "ordered exact quoting=on").gives(&["\na", "b"]);
    file("a.json", "[\n\"b\",\n\n\"a\"]", "ordered").gives(&["b", "a"]);
    file("a.csv", "k,n\nb,1\n\nx,9\na,0\n", "ordered key=k order_by=n where=n!=9")
        .gives(&["a", "b"]);
}

#[test]
fn a_column_gives_the_numbers() {
    let text = "k,v,n\nb,y,1\nc,z,2\na,x,0\n";
    file("a.csv", text, "key=k order_by=n").gives(&["a", "b", "c"]);
    file("a.csv", text, "key=k key=v value=v order_by=n")
        .gives(&["(a, x)=x", "(b, y)=y", "(c, z)=z"]);
}

#[test]
fn a_gap_or_a_repeat_names_its_number() {
    let read = |rows: &str, more| {
        file("a.csv", format!("k,n\n{rows}"), &format!("key=k order_by=n {more}"))
    };
    read("a,0\nb,4000000000\nc,2\n", "").fails(&["no entry has the number 1", "a.csv:4"]);
    read("a,1\n", "").fails(&["no entry has the number 0"]);
    read("a,0\nb,1\nc,1\n", "").fails(&["`b` and `c` both have the number 1", "a.csv:4"]);
    read("a b,0\n", "key_type=[str]").fails(&["both have the number 0"]);
    read("a,0\nb,1\nc,2\n", "where=k!=b").fails(&["the number 1", "`--where"]);
    read("a,0\na,1\nc,2\n", "on_duplicate=first").fails(&["the number 1", "`--on-duplicate"]);
    read("b,1\na,0\nb,2\n", "").fails(&["duplicate key `b` on line 2 and line 4"]);
    for number in ["-1", "x", "1.0", ""] {
        read(&format!("a,0\nb,{number}\n"), "").fails(&["the entry's number", "a.csv:3"]);
    }
    file("a.txt", "a\n", "order_by=2").fails(&["no columns"]);
}

#[test]
fn a_members_value_is_a_column() {
    let text = r#"{"rice": 1, "tea": 0, "": 2}"#;
    file("a.json", text, "key=@name order_by=@value").gives(&["tea", "rice", ""]);
    file("a.json", text, "key=@value value=@name where=@value!=2").gives(&["1=rice", "0=tea"]);
    file("a.json", r#"{"a": {"@value": "x"}, "b": {}}"#, "value=@value value_type=Option<str>")
        .gives(&[r#"a=Some("x")"#, "b=None"]);
}

#[test]
fn base64_gives_bytes() {
    let settings = "delimiter=blank no_header key=1 key_type=base64";
    file("a.txt", "gA== 1\ndGVh 0\n", &format!("{settings} order_by=2")).gives(&["dGVh", "gA=="]);
    file("a.csv", "k,v\na,gA==\nb,\n", "value_type=base64").gives(&[r#"a=b"\x80""#, r#"b=b"""#]);
    for text in ["gA", "gB==", "g-_A", "=", "gA==gA==", "é"] {
        file("a.txt", text, settings).fails(&["not a valid base64", "a.txt:1"]);
    }
    file("a.txt", "gA==\ngA==\n", settings).fails(&["duplicate key `gA==`"]);
    file("a.txt", "gA==\n", &format!("{settings} ignore_case")).fails(&["cannot ignore case"]);
}
