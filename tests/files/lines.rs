//! Delimiters of several characters, the rest of a line, and `skip`.

use crate::file;

#[test]
fn a_delimiter_may_be_any_text() {
    let read = |text, delimiter| file("a.txt", text, &format!("no_header delimiter={delimiter}"));
    read("teh->the\nadn->and\n", "->").gives(&["teh=the", "adn=and"]);
    read("a-->>b\nc -> d, e ->\n", "->").gives(&["a-=>b", "c=d, e"]);
    read("\"a->b\" -> \"c\"\nd->\"\"\"\"\n", "->").gives(&["a->b=c", "d=\""]);
    read("a:::b\n", "::").gives(&["a=:b"]);
    read("é→è\n\"↑\"→←\n", "→").gives(&["é=è", "↑=←"]);
    read("a-b - c d\n", "·-·").gives(&["a-b=c d"]);
    read("a->b\nc->d->e\n", "->").fails(&["too many cells", "`->`"]);
}

#[test]
fn a_word_that_is_no_delimiter_is_reported() {
    file("a.txt", "a,b\n", "no_header delimiter=comma")
        .warns(&["a,b"], &["no line has", "`comma`"]);
}

#[test]
fn the_rest_of_a_line_is_one_text_as_it_stands() {
    let read = |text, more| {
        file("a.txt", text, &format!("no_header key=1 value=2.. value_type=str {more}"))
    };
    read("10ab  Acme Tool Works\n", "delimiter=blank").gives(&["10ab=Acme Tool Works"]);
    read("a\tx  y\tz \r\nb 5\" \"disk\"\nc \"Big\" one\n", "delimiter=blank").gives(&[
        "a=x  y\tz",
        "b=5\" \"disk\"",
        "c=\"Big\" one",
    ]);
    read("a x [\"Y\"]\nb x \"y z\"\nc \"x y\"]\n", "delimiter=blank").gives(&[
        "a=x [\"Y\"]",
        "b=x \"y z\"",
        "c=\"x y\"]",
    ]);
    read("a x y # note\nb \"#\" z # note\n", "delimiter=blank trailing_comment=#")
        .gives(&["a=x y", "b=\"#\" z"]);
    read("a, x, y,\nb,\"x, y\"\nc,\n", "delimiter=,").gives(&["a=x, y,", "b=x, y", "c="]);
    read("a= x=y \n", "delimiter== exact").gives(&["a= x=y "]);
    read("a x\nb\n", "delimiter=blank").fails(&["a.txt:2", "`--value-type 'Option<str>'`"]);
}

#[test]
fn the_rest_is_text_only_where_its_type_says_so() {
    let read = |more| file("a.txt", "a x y\nb\n", &format!("no_header delimiter=blank {more}"));
    read("key=1 value=2.. value_type=Option<str>").gives(&["a=Some(\"x y\")", "b=None"]);
    read("key=1 row=R{all:str=1..,rest:[str]=2..}")
        .gives(&[r#"a=R { all: "a x y", rest: &["x", "y"] }"#, r#"b=R { all: "b", rest: &[] }"#]);
    read("key=1 key=1..").gives(&["(a, a x y)", "(b, b)"]);
    read("key=2.. key_type=str value=1").gives(&["x=a", "y=a"]);
}

#[test]
fn skip_drops_lines_of_any_kind_and_keeps_the_numbers_of_the_rest() {
    file("a.dic", "2\nash/S\noak/SM\n", "skip=1 delimiter=/ no_header key=1")
        .gives(&["ash", "oak"]);
    for end in ["\n", "\r\n", "\r"] {
        let text = ["\u{feff}\"title", "", "# é", "k,v", "a,x", ""].join(end);
        file("a.csv", &text, "skip=3 comment=#").gives(&["a=x"]);
        file("a.csv", &text, "skip=3 value_type=u8").fails(&["a.csv:5"]);
        file("a.txt", &text, "skip=4").gives(&["a,x"]);
        file("a.txt", &text, "skip=4000000000").warns(&[], &["no rows"]);
    }
    file("a.txt", "a\n", "skip=0").gives(&["a"]);
    file("a.json", "var words =\n[\"a\"]", "skip=1").gives(&["a"]);
    file("a.jsonl", "{\"version\": 1}\n\"a\"\n", "skip=1").gives(&["a"]);
}
