//! Files that would lose rows or text with no word, and their ordinary neighbours.

use crate::file;

#[test]
fn quotes_take_in_no_lines_that_are_plainly_rows() {
    let many: String = (0..60).map(|n| format!("k{n}\tv\n")).collect();
    for (text, lines) in [
        ("a\t\"\nb\tx\nc\t\"\n", "1 to 3"),
        ("a\t\"\r\nc\t\"\r\n", "1 to 2"),
        ("a\t\"\nb\nb2\nc\t\"\n", "1 to 4"),
        ("\"\tx\nb\ty\nc\t\"\n", "1 to 3"),
        ("k\tv\n\"\tx\nb\ty\nc\t\"\n", "2 to 4"),
        ("a\t\"\nb\tx\n\"\ty\n", "1 to 3"),
        ("a\t\"\nb\tx\nc\t5\"\n", "1 to 3"),
        (&format!("a\t\"wide\n{many}c\t5\"\n"), "1 to 62"),
        (&format!("{many}a\t\"\nb\tx\nc\t\"\n"), "61 to 63"),
    ] {
        for (name, delimiter) in [("a.tsv", "\t"), ("a.csv", ","), ("a.csv", ";")] {
            let text = text.replace('\t', delimiter);
            file(name, &text, "no_header key=1").fails(&[lines, "`--quoting off`"]);
            assert_eq!(
                file(name, &text, "no_header key=1 quoting=off").rows().len(),
                text.lines().count()
            );
        }
    }
    file("a.csv", "\"\nb\n\"\n", "no_header").fails(&["1 to 3"]);
    file("a.tsv", "a\t\"x\nb\ty\nc\tz\"\n", "no_header").fails(&["1 to 3"]);
    file("a.tsv", "a\t\"\nc\t\"\n", "no_header quoting=on exact").gives(&["a=\nc\t"]);
}

#[test]
fn a_cell_of_several_lines_is_still_one_cell() {
    for (name, delimiter, cell) in [
        ("a.tsv", '\t', "one\ntwo\nthree"),
        ("a.tsv", '\t', "\nfn f() {\n\tone;\n\ttwo;\n}\n"),
        ("a.csv", ',', "\nDear Ann,\nthank you.\n"),
        ("a.csv", ',', "Ann\n1 High St, Flat 2\nLeeds, UK"),
    ] {
        let text = format!("k{delimiter}v\na{delimiter}\"{cell}\"\n");
        assert_eq!(file(name, text, "").rows(), [format!("a={cell}")]);
    }

    // A cell that starts and ends with a line break has a lone quote on each side.
    let read = |text, settings| file("a.csv", text, settings);
    read("k,v,w\na,\"\nHi, Ann\n\",x\n", "key=k value=v").gives(&["a=\nHi, Ann\n"]);
    read("a,\"\nHi\n\",x\n", "no_header key=1 value=2").gives(&["a=\nHi\n"]);
    read("\"\none\ntwo\n\",a\n", "no_header key=2 value=1").gives(&["a=\none\ntwo\n"]);
}

#[test]
fn a_quoted_list_with_a_comma_on_each_line_is_read_with_a_warning() {
    for (line, lines) in [("flour, sifted", 4), ("flour, sifted", 200), ("flour,200", 20)] {
        let cell = format!("Serves 4{}", format!("\n{line}").repeat(lines));
        file("a.csv", format!("dish,ingredients\ntoast,bread\npancakes,\"{cell}\"\n"), "")
            .warns(&["toast=bread", &format!("pancakes={cell}")], &["may swallow rows"]);
    }
    // Here the quotes would leave a row of two cells, of which nothing warns.
    let text = format!("a,b,c\nd,\"e,f\n{}g,h,5\"\n", "x,y,z\n".repeat(3));
    file("a.csv", text, "no_header key=1").fails(&["2 to 6"]);
}

#[test]
fn a_row_that_fails_for_its_quotes_says_so() {
    let read = |more| {
        file("a.txt", "a b\n\": \"\n", &format!("delimiter=blank no_header key=1 key=2 {more}"))
    };
    read("").fails(&["too few cells", "`--quoting off`"]);
    read("quoting=off").gives(&["(a, b)", "(\":, \")"]);
}

#[test]
fn a_value_of_spaces_is_reported_unless_cells_are_padded() {
    let text = "\u{a0}\t \né\te\n";
    file("a.tsv", text, "no_header key_type=char")
        .warns(&["\u{a0}=", "é=e"], &["only spaces", "a.tsv:1", "`--exact`"]);
    file("a.tsv", text, "no_header key_type=char exact").gives(&["\u{a0}= ", "é=e"]);
    file("a.csv", "k,v,w\na,  ,x\n", "key=k row=R{v:Option<str>}")
        .warns(&["a=R { v: None }"], &["column 2 (`v`)"]);
    file("a.csv", "k,v\n ,space\n", "key_type=char").fails(&["if it is the space, use `--exact`"]);

    for padded in
        ["k , v\na ,  \nb , x\n", "k, v\na, \nb, x\n", "k,v \na, \nb,x \n", "k,v\na,\nb,x\n"]
    {
        file("a.csv", padded, "").gives(&["a=", "b=x"]);
    }
    file("a.csv", "k,v\na, \n", "value_type=Option<u8>").gives(&["a=None"]);
    file("a.csv", "k,v,unread\na,x, \n", "key=k value=v").gives(&["a=x"]);
}

#[test]
fn lines_of_a_key_and_its_data_are_not_quietly_a_list() {
    for (text, remedy) in [
        ("tea 310\nrice 52\nsalt 7\nmilk 19\n", "`--delimiter blank`"),
        ("word share\ntea 0.3\nrice 0.5\nsalt 0.2\n", "`--delimiter blank`"),
        ("tea cup 31\ntea pot 5\ntea set 7\n", "`--delimiter blank`"),
        ("310 tea\n52 rice\n7 salt\n", "`--delimiter blank`"),
        ("茶 310 n\n米 52 n\n吃 7 v\n", "`--delimiter blank`"),
        (";;; a comment\n;;; and more\nA AH0\nTEA T IY1\nRICE R AY1 S\n", "`--delimiter blank`"),
        ("10ab  Acme Tools\n10ac  Brass\n2f00  Cog Works Ltd\n", "`--delimiter blank`"),
        ("0020  ; Common\n0041  ; Latin\n0391  ; Greek\n", "`--delimiter ';'`"),
        ("tea,310\nrice,52\nsalt,7\n", "`--format csv`"),
        ("teh->the\nadn->and\not->to, of\n", "`--delimiter='->'`"),
    ] {
        let lines = Vec::from_iter(text.lines());
        file("a.txt", text, "").warns(&lines, &[remedy, "`--format lines`"]);
        file("a.txt", text, "format=lines").gives(&lines);
    }
}

#[test]
fn phrases_are_quietly_a_list() {
    for text in [
        "green tea\nbrown rice\nsea salt\noat milk\n",
        "NEW YORK\nSAN JOSE\nRIO DE JANEIRO\n",
        "Chapter 1\nChapter 2\nChapter 3\n",
        "Apollo 11\nCatch 22\nThe Third Man\nOcean's 8\n",
        "Plan B\nVitamin C\nHenry IV\n",
        "555 0100\n556 0101\n557 0102\n",
        "10 Downing Street\n221 Baker Street\n4 Privet Drive\n",
        "Smith, Ann\nJones, Bo\nLee, Cy\n",
    ] {
        file("a.txt", text, "").gives(&Vec::from_iter(text.lines()));
    }
    file("a.txt", "a  # one\nb  # two\nc  # three\n", "trailing_comment=#").gives(&["a", "b", "c"]);
}

#[test]
fn two_rows_that_stand_for_a_range_are_reported() {
    let text = "4E00;<Han, First>;Lo\n9FFF;<Han, Last>;Lo\nA000;YI;Ll\n";
    let read = |more| {
        file("a.txt", text, &format!("delimiter=; no_header key=1 key_type=hex:u32 value=3 {more}"))
    };
    let rows = ["19968=Lo", "40959=Lo", "40960=Ll"];
    read("").warns(&rows, &["stand for a range", "1 | 4E00", "2 | 9FFF", "1 such range"]);
    read("exact").gives(&rows);
    read("where=3=Ll").gives(&rows[2..]);
}

#[test]
fn the_character_that_is_not_composed_is_the_one_named() {
    for (key, named) in [
        ("l\u{1d0}\u{fa18}", "composed form (U+FA18)"),
        ("\u{915}\u{93f}\u{212b}", "composed form (U+212B)"),
        ("\u{915}\u{93f}e\u{301}", "decomposed accent (U+0301)"),
        ("é\u{1100}\u{1161}", "composed form (U+1161)"),
    ] {
        file("a.txt", key, "").warns(&[key], &[named]);
    }
}
