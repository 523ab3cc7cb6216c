use crate::file;

#[test]
fn line_ends_blank_lines_and_padding_change_nothing() {
    for text in [
        "a\nb c\n007\n",
        "a\nb c\n007",
        "a\r\nb c\r\n007\r\n",
        "a\rb c\r007\r",
        "a\r\nb c\r007\n",
        "\n\na\n  \nb c\n\t\n007\n\n",
        " a \n\tb c\n007\t\n",
    ] {
        file("words.txt", text, "").gives(&["a", "b c", "007"]);
    }
}

#[test]
fn a_line_is_only_text() {
    file("words", "#a\n// b\n\"c\",d\\n\n", "").gives(&["#a", "// b", "\"c\",d\\n"]);
}

#[test]
fn comments_are_whole_lines_that_the_user_names() {
    file("words.txt", "// a\n  // b\nc // d\n/e\n", "comment=//").gives(&["c // d", "/e"]);
}

#[test]
fn exact_keeps_spaces() {
    file("words.txt", " a\na \n \n\n", "exact").gives(&[" a", "a ", " "]);
}

#[test]
fn an_empty_file_is_an_empty_table() {
    file("words.txt", "", "").warns(&[], &["no rows"]);
}

#[test]
fn a_list_has_no_columns() {
    for settings in ["key=name", "value=2", "value_type=u8"] {
        file("words.txt", "a,1\n", settings).fails(&["list of keys", "`--format csv`"]);
    }
}

#[test]
fn keys_that_cannot_be_typed_back_are_kept_with_a_warning() {
    for (key, cause) in [
        ("cafe\u{301}", "a decomposed accent (U+0301)"),
        ("\u{1112}\u{1161}", "composed form"),
        ("a\u{a0}", "`a\\u{a0}` has a no-break space"),
        ("a\u{3000}b", "an unusual space"),
        ("a\u{200b}", "an invisible character (U+200B)"),
        ("a\u{200d}b", "U+200D"),
        ("\u{feff}b", "U+FEFF"),
        ("\u{202e}abc", "U+202E"),
        ("a\0", "U+0000"),
        ("a\tb", "`--format tsv`"),
    ] {
        let text = format!("plain\n{key}\n");
        file("words.txt", &text, "").warns(&["plain", key], &[cause, "words.txt:2", "`--exact`"]);
        file("words.txt", &text, "exact").gives(&["plain", key]);
    }
}

#[test]
fn ordinary_text_in_any_script_gets_no_warning() {
    let keys = ["café", "हिन्दी", "می\u{200c}خواهم", "👩\u{200d}🔧", "❤\u{fe0f}", "한글"];
    file("words.txt", keys.join("\n"), "").gives(&keys);
}

#[test]
fn warnings_are_capped() {
    let text: String = (0..100).map(|number| format!("{number}\u{a0}\n")).collect();
    let outcome = file("words.txt", text, "");
    let warnings = &outcome.input().warnings;
    assert_eq!(warnings.len(), 11);
    assert!(warnings[10].to_string().starts_with("warning: 90 more warnings"));
}
