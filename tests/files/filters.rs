//! `where`.

use crate::file;

const TEXT: &str = "k,kind,note\na,x,one\nb,y,\nc,z\nd,\"x,y\",two\n";

#[test]
fn rows_are_kept_or_dropped_by_their_cells() {
    for (filters, keys) in [
        ("where=kind=x,z", &["a", "c"][..]),
        ("where=2!=x,z", &["b", "d"]),
        ("where=note!=", &["a", "d"]),
        ("where=note=", &["b", "c"]),
        ("where=note!= where=kind!=x", &["d"]),
        (r"where=kind=x\,y", &["d"]),
    ] {
        file("a.csv", TEXT, &format!("key=k {filters}")).gives(keys);
    }
}

#[test]
fn a_dropped_row_is_not_typed_and_repeats_no_key() {
    file("a.csv", "k,v\na,1\na,none\n", "value_type=u8 where=v!=none").gives(&["a=1"]);
}

#[test]
fn json_is_matched_as_it_is_written() {
    let text =
        r#"[{"k": "a", "v": true}, {"k": "b", "v": null}, {"k": "c"}, {"k": "d", "v": [1, 2]}]"#;
    file("a.json", text, "key=k where=v=true").gives(&["a"]);
    file("a.json", text, "key=k where=v!=").gives(&["a", "d"]);
    file("a.json", text, "key=k where=v=2").gives(&["d"]);
}

#[test]
fn a_list_is_empty_only_if_all_its_items_are() {
    let text = r#"[{"k": "a", "v": ["", "x"]}, {"k": "b", "v": ["", null]}]"#;
    file("a.json", text, "key=k where=v!=").gives(&["a"]);
}

#[test]
fn a_filter_that_seems_misspelt_is_reported() {
    file("a.csv", TEXT, "key=k where=sort=x").fails(&["no column `sort`", "`kind`"]);
    file("a.csv", TEXT, "key=k where=kind=w").warns(&[], &["`--where 'kind=w'` drops all 4 rows"]);
    file("a.csv", TEXT, "key=k where=kind=x,Y").warns(&["a"], &["no row has `Y`", "a.csv:3"]);
    file("a.csv", TEXT, "key=k where=kind==x,y").warns(&["b"], &["no row has `=x`", "not `==`"]);
    file("a.csv", "k,v\na,=\nb,<\n", "key=k where=v==").gives(&["a"]);
    file("a.csv", "k,v\na,x\nb,X\n", "key=k where=v=X").gives(&["b"]);
    file("a.jsonl", r#"{"k": "a"}"#, "key=k where=v!=x").warns(&["a"], &["no column `v`"]);
}

#[test]
fn empty_keys_that_repeat_lead_to_a_filter() {
    let text = "short,long\n,aaa\n,aab\nde,deu\n";
    file("a.csv", text, "").fails(&["2 | ,aaa", "3 | ,aab", "`--where 'short!='`"]);
    file("a.csv", text, "where=short!=").gives(&["de=deu"]);
}
