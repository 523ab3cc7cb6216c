use crate::file;

#[test]
fn every_shape_is_read() {
    file("a.json", r#"{"a": "x", "b": "y"}"#, "").gives(&["a=x", "b=y"]);
    file("a.JSON", r#"["a", "b"]"#, "").gives(&["a", "b"]);
    file("a.json", r#"[{"k": "a", "v": 1}, {"v": 2, "K": "b"}]"#, "").gives(&["a=1", "b=2"]);
    file("a.json", r#"[{"k": "a"}]"#, "").gives(&["a"]);
    file("a.jsonl", "\"a\"\r\n \r\"b\"", "").gives(&["a", "b"]);
    file("a.ndjson", "{\"k\":\"a\",\"v\":1}\n{\"v\":2,\"k\":\"b\"}\n", "").gives(&["a=1", "b=2"]);
    file("a.json", "[]", "").warns(&[], &["no rows"]);
}

#[test]
fn fields_are_chosen_like_columns() {
    let text = r#"[{"id": 1, "tags": [{}], "Name": "a"}, {"name": "b", "id": 2, "x": null}]"#;
    file("a.json", text, "key=name value=id").gives(&["a=1", "b=2"]);
    file("a.json", text, "key=3").gives(&["a", "b"]);
    file("a.json", text, "").fails(&["3 columns", "`--key COLUMN`"]);
    file("a.json", r#"{"a": 1}"#, "key=a").fails(&["no columns"]);
}

#[test]
fn numbers_keep_their_digits() {
    let text = r#"{"a": 1.10, "b": 1e400, "c": -0, "d": true}"#;
    file("a.json", text, "").gives(&["a=1.10", "b=1e400", "c=-0", "d=true"]);
    let max = u128::MAX.to_string();
    file("a.json", format!("[{max}, \"0x10\"]"), "key_type=u128").gives(&[&max, "16"]);
    file("a.json", "[1.5]", "key_type=u8").fails(&["decimal point"]);
}

#[test]
fn strings_are_unescaped_and_never_trimmed() {
    let text = r#"{" a ": " \"\\\n\u0000\u202e\ud83d\ude00 ", "": "", "\u00e9": "x"}"#;
    file("a.json", text, "").gives(&[" a = \"\\\n\0\u{202e}😀 ", "=", "é=x"]);
    file("a.json", r#"["\ud83d"]"#, "").fails(&["surrogate"]);
}

#[test]
fn nothing_is_dropped() {
    file("a.json", "{\"a\": 1,\r\"\\u0061\": 2}", "")
        .fails(&["duplicate key `a` on line 1 and line 2"]);
    file("a.json", "{\n\"a\": null}", "").fails(&["found null", "a.json:2"]);
    file("a.json", r#"{"a": [1]}"#, "").fails(&["nested array"]);
    file("a.json", r#"["a", {"k": 1}]"#, "").fails(&["nested object"]);
    file("a.json", r#"[{"k": 1}, "a"]"#, "").fails(&["expected a record"]);
    file("a.json", r#"["a"]"#, "value_type=u8").fails(&["expected a record"]);
    file("a.jsonl", "{\"k\":1,\"v\":2}\n{\"k\":3}", "").fails(&["no column `v`", "a.jsonl:2"]);
    file("a.jsonl", "{\"k\":1}\n{\"k\":2,\"v\":3}", "").fails(&["2 fields", "a.jsonl:2"]);
    file("a.jsonl", r#"{"k":1,"k":2}"#, "key=k").fails(&["both named `k`"]);
}

#[test]
fn a_syntax_error_names_its_line_and_a_way_out() {
    file("a.json", "[\r\"é\",\r]", "").fails(&["trailing comma", "a.json:3"]);
    file("a.json", "{\"a\":1}\n{\"b\":2}\n", "").fails(&["a.json:2", "`--format jsonl`"]);
    file("a.json", "// note\n[1]", "").fails(&["a.json:1", "`--comment //`"]);
    file("a.json", "[1, 2", "").fails(&["cut short"]);
    file("a.json", "7", "").fails(&["an object or an array"]);
    file("a.json", "", "").fails(&["empty"]);
    file("a.jsonl", "[1, 2]", "").fails(&["`--format json`"]);
    file("a.jsonl", "1\n\n2,\n", "").fails(&["a.jsonl:3"]);
}

#[test]
fn comments_leave_the_line_numbers_alone() {
    file("a.json", "// x\n[1,\n  // y\n2]", "comment=//").gives(&["1", "2"]);
    file("a.json", "// x\n[1,\n  // y\nnull]", "comment=//").fails(&["a.json:4"]);
}
