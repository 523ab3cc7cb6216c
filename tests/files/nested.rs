//! JSON whose rows, or whose cells, lie further in.

use crate::file;

const WRAPPED: &str = r#"{"version": 2, "a/b": {"x": "y"}, "countries": [
    {"code": "AA", "name": {"common": "First"}, "at": [1, 2]},
    {"code": "BB", "name": {"common": "Second"}, "at": [3, 4], "motto": "Onward"}]}"#;
const RECORDS: &str =
    r#"{"&up;": {"text": "↑", "points": [8593]}, "&down;": {"text": "↓", "points": [8595]}}"#;

#[test]
fn pointers_lead_to_the_rows_and_into_them() {
    let read = |value: &str| file("a.json", WRAPPED, &format!("at=/countries key=code {value}"));
    read("value=/name/common").gives(&["AA=First", "BB=Second"]);
    read("value=/at/1").gives(&["AA=2", "BB=4"]);
    read("value=motto value_type=Option<str>").gives(&["AA=None", r#"BB=Some("Onward")"#]);
    file("a.json", WRAPPED, "at=/a~1b").gives(&["x=y"]);
    file("a", WRAPPED, "at=/countries/1/at").gives(&["3", "4"]);
}

#[test]
fn an_object_of_records_is_keyed_by_its_names() {
    file("a.json", RECORDS, "value=text").gives(&["&up;=↑", "&down;=↓"]);
    file("a.json", RECORDS, "key=text value=@name").gives(&["↑=&up;", "↓=&down;"]);
    file("a.json", RECORDS, "key=points key_type=[u32] value=@name")
        .gives(&["8593=&up;", "8595=&down;"]);
    file("a.json", RECORDS, "row=R{text:char} where=@name=&up;")
        .gives(&[r"&up;=R { text: '\u{2191}' }"]);
}

#[test]
fn a_member_that_is_no_record_can_be_dropped() {
    let text = r#"{"a": {"x": 1}, "b": null, "version": 2}"#;
    let read = |filter| file("a.json", text, &format!("value=x value_type=Option<u8> {filter}"));
    read("").fails(&["`--where '@name!=version'`"]);
    read("where=@name!=version").gives(&["a=Some(1)", "b=None"]);
}

#[test]
fn arrays_are_rows_whose_items_go_by_number() {
    file("a.json", r#"[["a", 1, 2], ["b", 3]]"#, "key=1 value=2.. value_type=[u8]")
        .gives(&["a=&[1, 2]", "b=&[3]"]);
    file("a.json", r#"{"red": [255, 0]}"#, "row=C{r:u8=1,g:u8=2}")
        .gives(&["red=C { r: 255, g: 0 }"]);
}

#[test]
fn an_error_shows_what_the_document_does_have() {
    let read = |settings| file("a.json", WRAPPED, settings);
    read("key=code value=name").fails(&["`--at /countries`"]);
    read("at=/country").fails(&["nothing at `/country`", "`/countries`"]);
    read("at=/version").fails(&["no array or object", "`/countries`"]);
    read("at=/countries key=code value=name").fails(&["nested object", "`/name/common`"]);
    read("at=/countries key=code value=name.common").fails(&["write `/name/common`"]);
    read("at=/countries key=code value=motto").fails(&["a.json:2", "`motto`", "Option<str>"]);

    let error = file("a.json", RECORDS, "").result.unwrap_err();
    assert!(error.contains("`text`, `points`") && !error.contains("--at"), "{error}");
}

#[test]
fn a_fault_outside_the_rows_is_still_a_fault() {
    file("a.json", "// note\n{\"a\": [1]}", "at=/a").fails(&["invalid JSON", "`--comment //`"]);
    file("a.json", r#"{"a": [1], "b": }"#, "at=/a").fails(&["invalid JSON"]);
    file("a.json", r#"{"a": [1], "a": [2]}"#, "at=/a").fails(&["two members"]);
}

#[test]
fn a_field_is_not_read_for_one_that_differs_in_case() {
    let (both, one) = (r#"{"k": "x", "a": 1, "A": 2}"#, r#"{"k": "y", "A": 3}"#);
    let read = |text: &str, column| {
        file("a.jsonl", text, &format!("key=k value={column} value_type=Option<u8>"))
    };
    for text in [format!("{both}\n{one}"), format!("{one}\n{both}")] {
        read(&text, "a").fails(&["`a` and `A` are two fields", "a.jsonl:2", "`/a`"]);
    }
    read(&format!("{both}\n{one}"), "/a").gives(&["x=Some(1)", "y=None"]);
    read(&format!("{both}\n{one}"), "A").gives(&["x=Some(2)", "y=Some(3)"]);
    read(one, "a").gives(&["y=Some(3)"]);
}

#[test]
fn a_null_record_may_come_first() {
    for text in [r#"[null, {"k": "a", "v": 1}]"#, r#"[{"k": "a", "v": 1}, null]"#] {
        file("a.json", text, "key=k value=v where=k!=").gives(&["a=1"]);
        file("a.json", text, "key=k value=v").fails(&["`--where 'k!='`"]);
    }
}
