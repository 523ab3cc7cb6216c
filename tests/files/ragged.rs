//! Rows of unequal length, cells that blanks separate, and comments after them.

use crate::file;

#[test]
fn a_cell_that_only_a_late_row_fills_is_no_surprise() {
    let text: String =
        (0..60).map(|n| format!("k{n},{n},\n")).chain(["z,9,note\n".into()]).collect();
    for (column, first, last) in [(2, "k0=0", "z=9"), (3, "k0=", "z=note")] {
        let rows = file("a.csv", &text, &format!("no_header key=1 value={column}")).rows();
        assert_eq!((rows.len(), &*rows[0], &*rows[60]), (61, first, last));
    }
    file("a.csv", &text, "no_header").fails(&["too many cells", "a.csv:61", "`--key 1`"]);
}

#[test]
fn a_row_needs_only_the_cells_that_are_read() {
    let text = "a\t1\nb\t2\tnote\n";
    file("a.tsv", text, "no_header key=1 value=2").gives(&["a=1", "b=2"]);
    file("a.tsv", text, "no_header key=1 value=3").fails(&["a.tsv:1", "column 3", "Option<str>"]);
    file("a.tsv", text, "no_header key=1 value=3 value_type=Option<str>")
        .gives(&["a=None", r#"b=Some("note")"#]);
    file("a.tsv", text, "no_header key=1 value=4 value_type=Option<str>")
        .warns(&["a=None", "b=None"], &["no other row has it"]);
}

#[test]
fn runs_of_blanks_separate_cells() {
    let text = "  a \t 1\nb\t\t2  \n\"c d\" 3\ne\" 4\n";
    file("a", text, "delimiter=blank no_header").gives(&["a=1", "b=2", "c d=3", "e\"=4"]);
}

#[test]
fn the_last_cells_are_a_list() {
    let text = "text/html html htm\ntext/none\nimage/png png\n";
    let read = |columns: &str| file("a", text, &format!("delimiter=blank no_header {columns}"));
    for key_type in ["", "key_type=str", "key_type=[str]"] {
        read(&format!("key=2.. value=1 {key_type}")).gives(&[
            "html=text/html",
            "htm=text/html",
            "png=image/png",
        ]);
    }
    read("key=1 value=2..").gives(&[
        r#"text/html=&["html", "htm"]"#,
        "text/none=&[]",
        r#"image/png=&["png"]"#,
    ]);
    read("key=1 value=2.. value_type=u8").fails(&["a list of cells", "`--value-type '[u8]'`"]);
}

#[test]
fn a_trailing_comment_ends_its_line_outside_quotes() {
    let comment = "trailing_comment=#";
    file(
        "a.csv",
        "# top\nk,v # names\na,1 # it's \"one\n\"b#\",2#\n",
        &format!("{comment} key=k value=v"),
    )
    .gives(&["a=1", "b#=2"]);
    file("a.txt", "a # one\n  # none\n\"b#\"\n", comment).gives(&["a", "\"b#\""]);
    file("a.json", "[\"a#\\\"#\", # one\n\"b\"] # end", comment).gives(&["a#\"#", "b"]);
    file("a.jsonl", "\"a#\" # one\n# none\n", comment).gives(&["a#"]);
}

#[test]
fn an_error_names_the_option_that_makes_the_file_fit() {
    let columns = "key=1 value=2";
    file("a", "root:x:0\nbin:x:2\n", columns).fails(&["`--delimiter :`"]);
    file("a", "ssh\t\t22\nhttp\t80\n", columns).fails(&["`--delimiter blank`"]);
    file("a", "# one, two\n41; 61\n42; 62\n", columns)
        .fails(&["`--delimiter ';'`", "`--comment '#'`"]);
    file("a", "! note\n1 a\n", "delimiter=blank no_header key_type=u8").fails(&["`--comment '!'`"]);
    file("a", "k v\na 1 # one\n", "delimiter=blank")
        .fails(&["`--trailing-comment '#'`", "holds a blank"]);
    file("a.csv", "k,v\na,1 # one\n", "value_type=u8").fails(&["`--trailing-comment '#'`"]);
}

#[test]
fn a_name_with_no_header_is_told_all_the_numbers() {
    file("a.csv", "a,b,,\n", "no_header key=1 row=R{name:str}")
        .fails(&["has 4 columns", "`name: str = 2`"]);
}
