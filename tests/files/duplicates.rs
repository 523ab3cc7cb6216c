use crate::{entries, file};

const TEXT: &str = "k,v\na,1\nb,2\n\na,3\nA,4\na,5\n";

#[test]
fn the_error_names_the_key_and_both_places() {
    let expected = "\
error: duplicate key `a` on line 2 and line 5, in column 1 (`k`)
 --> a.csv:5
  |
2 | a,1
5 | a,3
  |
  = help: remove one, or choose with `--on-duplicate first` or `--on-duplicate last`
  = help: for a list of each key's values, use `--on-duplicate collect`";
    assert_eq!(file("a.csv", TEXT, "").result.unwrap_err(), expected);
    file("a.json", "[1, 2, 1]", "").fails(&["entries 1 and 3, both on line 1"]);
    file("a.txt", "-16\n-0x10\n", "key_type=i8").fails(&["duplicate key `-16`"]);
    file("a.txt", "a\nA\n", "ignore_case").fails(&["line 1 and line 2", "case is ignored"]);
}

#[test]
fn first_and_last_keep_one_row_and_count_the_rest() {
    file("a.csv", TEXT, "on_duplicate=first").warns(&["a=1", "b=2", "A=4"], &["dropped 2 rows"]);
    file("a.csv", TEXT, "on_duplicate=last").warns(&["b=2", "A=4", "a=5"], &["dropped 2 rows"]);
    file("a.csv", TEXT, "on_duplicate=last ignore_case")
        .warns(&["b=2", "a=5"], &["dropped 3 rows"]);
    file("a.txt", "1\n2\n01\n", "on_duplicate=last key_type=u8").warns(&["2", "1"], &["1 row "]);
    file("a.txt", "a\nb\na\n", "on_duplicate=first key_type=char").warns(&["a", "b"], &["1 row "]);
    file("a.txt", "a\nb\n", "on_duplicate=first").gives(&["a", "b"]);
}

#[test]
fn the_count_is_shown_however_many_warnings_there_are() {
    file("a.txt", "a\u{a0}\n".repeat(30), "on_duplicate=first").warns(&["a\u{a0}"], &["29 rows"]);
}

#[test]
fn collect_lists_the_values_of_each_key_in_the_order_of_the_file() {
    file("a.csv", TEXT, "on_duplicate=collect").gives(&[
        r#"a=&["1", "3", "5"]"#,
        r#"b=&["2"]"#,
        r#"A=&["4"]"#,
    ]);
    file("a.csv", TEXT, "on_duplicate=collect ignore_case value_type=u8")
        .gives(&["a=&[1, 3, 4, 5]", "b=&[2]"]);
    file("a.csv", "k,v\n", "on_duplicate=collect").warns(&[], &["no rows"]);

    let tags = r#"[{"sign": "A", "tags": ["happy"]}, {"sign": "-", "tags": []}, {"sign": "B", "tags": ["happy", "loud"]}]"#;
    file("a.json", tags, "key=tags key_type=[str] value=sign on_duplicate=collect")
        .gives(&[r#"happy=&["A", "B"]"#, r#"loud=&["B"]"#]);
}

#[test]
fn collect_takes_any_value_and_an_index_collects_its_own() {
    let rows = "k,n,list\na,1,x y\nb,,\na,1,z\n";
    let row = "row=R{n:Option<u8>,list:[enum:E]}";
    let outcome =
        file("a.csv", rows, &format!("key=k {row} index=I=n:Option<u8> on_duplicate=collect"));
    let both = "&[R { n: Some(1), list: &[E::X, E::Y] }, R { n: Some(1), list: &[E::Z] }]";
    outcome.gives(&[&format!("a={both}"), "b=&[R { n: None, list: &[] }]"]);
    assert_eq!(entries(&outcome.input().indexes[0].1), [format!("1={both}")]);
}

#[test]
fn a_set_has_nothing_to_collect() {
    file("a.txt", "a\na\n", "on_duplicate=collect").fails(&["no values", "`--on-duplicate first`"]);
}

#[test]
fn keys_of_the_same_rows_share_their_collected_list() {
    let outcome = file("a.csv", "k,v\na b c d,x\nb d,y\n", "key_type=[str] on_duplicate=collect");
    outcome.gives(&[r#"a=&["x"]"#, r#"b=&["x", "y"]"#, r#"c=&["x"]"#, r#"d=&["x", "y"]"#]);
    assert_eq!(outcome.input().dataset.rows, [0, 1, 0, 1]);
}
