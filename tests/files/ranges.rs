//! Files of ranges. Each table is asked through its own layout.

use crate::{file, options};
use fks_gen::Scheme;
use fks_gen::internal::{Caller, KeyNumber, RangeInput, RangeTable};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::fs;

const UNICODE: &str = "delimiter=; trailing_comment=# no_header";

struct Ranges(RangeInput, RangeTable);

fn ranges(name: &str, content: &str, settings: &str) -> Result<Ranges, String> {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join(name);
    fs::write(&path, content).unwrap();
    RangeInput::read(&path, name.into(), &options(settings), Caller::CommandLine)
        .and_then(|input| input.build(Scheme::Fast).map(|table| Ranges(input, table)))
        .map_err(|error| error.to_string())
}

fn csv(rows: &str, settings: &str) -> Result<Ranges, String> {
    ranges("a.csv", rows, &format!("no_header {settings}"))
}

impl Ranges {
    /// The value of each key: `-` if there is none, and `+` in a set.
    fn get<K: fks::RangeKey>(&self, keys: impl IntoIterator<Item = K>) -> String {
        let value = |key| match (self.1.trace(KeyNumber::of(key)).1, &self.0.values) {
            (None, _) => "-".to_owned(),
            (Some(_), None) => "+".to_owned(),
            (Some(number), Some(values)) => values.text(number as usize),
        };
        Vec::from_iter(keys.into_iter().map(value)).join(" ")
    }

    fn warnings(&self) -> String {
        self.0.warnings.iter().map(ToString::to_string).collect()
    }
}

#[track_caller]
fn assert_fails(outcome: Result<Ranges, String>, phrases: &[&str]) {
    let error = outcome.err().unwrap_or_else(|| panic!("no error with {phrases:?}"));
    assert!(phrases.iter().all(|phrase| error.contains(phrase)), "{phrases:?}\n{error}");
}

#[test]
fn a_file_of_unicode_needs_no_order_and_may_cover_the_surrogates() {
    let text = "# @missing: 0000..10FFFF; Other\n0061..007A ; Lower # a to z\n0041..005A ; Upper\n\
                005F ; Joiner\nD7F0..DB7F ; Odd\nDB80..DBFF ; High\nDC00..E00F ; Odd\n";
    let table = ranges("a.txt", text, &format!("{UNICODE} key_type=range:hex:char")).unwrap();
    assert_eq!(table.get("BZ[_0\u{d7ff}\u{e000}".chars()), "Upper Upper - Joiner - Odd Odd");
    assert_eq!((table.1.len, table.warnings()), (4, String::new()));
}

#[test]
fn each_form_includes_both_ends_and_a_sign_is_no_dash() {
    let rows = "-128--127,a\n-5..-4,b\n-3,c\n-1-1,d\n3..=4,e\n6 - 7,f\n0x7e .. +127,g";
    let table = csv(rows, "key_type=range:i8").unwrap();
    assert_eq!(table.get(-6..9), "- b b c - d d d - e e - f f -");
    assert_eq!(table.get([-128, -127, -126, 125, 126, 127]), "a a - - g g");

    let table = ranges("a.txt", "a-c\n--/\n=..=>\n;..<\n¿\n", "key_type=range:char").unwrap();
    assert_eq!(table.get(",-./0:;<=>?acd¿".chars()), "- + + + - - + + + + - + + - +");

    let whole = csv(&format!("0..{}", u128::MAX), "key_type=range:u128 on_duplicate=last");
    assert_eq!(whole.unwrap().get([0, u128::MAX]), "+ +");
}

#[test]
fn the_end_may_have_a_column_and_be_an_address() {
    let text = "first,last,place\n192.0.2.0,192.0.2.127,AA\n192.0.2.128,192.0.2.255,BB\n";
    let read = |settings| ranges("a.csv", text, &format!("key=first key_end=last {settings}"));
    let table = read("key_type=range:ip:u32 value=place").unwrap();
    assert_eq!(table.get([0xc000_01ff_u32, 0xc000_027f, 0xc000_02c8]), "- AA BB");
    assert_eq!(read("key_type=range:ip:u32").unwrap().1.len, 1);
    assert_fails(
        read("key_type=range:u32"),
        &["a.csv:2", "IP address", "`--key-type range:ip:u32`"],
    );
    assert_fails(read("key_type=range:ip:u128"), &["no IPv6", "`--key-type range:ip:u32`"]);
    assert_fails(read("key_type=u32"), &["`--key-type range:u32`", "range:ip:u32"]);
    assert_fails(read("key_type=[range:u32]"), &["not one range"]);
    assert_fails(csv("1,2", "key_end=2 key_type=range:u8"), &["`--key COLUMN`"]);
    assert_fails(csv("1,2", "key=1 key_end=2 key_type=range:u8 value_type=u8"), &["--value"]);
    assert_fails(csv("1-2,3", "key=1 key_end=2 key_type=range:u8"), &["a cell of its own"]);

    let json = r#"[{"a": "::1", "b": "::ff", "v": 1}]"#;
    let table = ranges("a.json", json, "key=a key_end=b key_type=range:ip:u128 value=v");
    assert_eq!(table.unwrap().get([0_u128, 1, 255, 256]), "- 1 1 -");
}

#[test]
fn a_network_is_a_range_and_an_address_is_a_plain_type_too() {
    let table = csv("10.0.0.0/8,a\n11.0.0.1/32,b\n11.0.0.2-11.0.0.3,c", "key_type=range:ip:u32");
    assert_eq!(table.unwrap().get(0x0aff_ffff..0x0b00_0005), "a - b c c -");
    assert_eq!(csv("::/0", "key_type=range:ip:u128").unwrap().get([0, u128::MAX]), "+ +");
    assert_fails(csv("10.0.0.1/8", "key_type=range:ip:u32"), &["not the first address"]);
    assert_fails(csv("10.0.0.0/33", "key_type=range:ip:u32"), &["from 0 to 32"]);
    file("a.csv", "0.0.1.0,::2", "no_header key_type=ip:u32 value_type=ip:u128").gives(&["256=2"]);
}

#[test]
fn filters_structs_enums_and_lists_work_as_for_single_keys() {
    let text = "ports,kind,tags\n1-2 9,low,a b\n3-4,odd,\n,low,c\n5-6,very high,d\n7,low,a b\n";
    let settings = "key=ports key_type=[range:u8] where=kind!=odd row=R{kind:enum:K,tags:[str]}";
    let table = ranges("a.csv", text, settings).unwrap();
    let [low, high] =
        [r#"R { kind: K::Low, tags: &["a", "b"] }"#, r#"R { kind: K::VeryHigh, tags: &["d"] }"#];
    assert_eq!(table.get([2, 3, 5, 7, 9]), format!("{low} - {high} {low} {low}"));
    assert_eq!(table.1.options.values, Some(2));
}

#[test]
fn two_rows_of_unicode_data_are_one_range() {
    let text = "0041;A;Lu\n3400;<CJK, First>;Lo\n4DBF;<CJK, Last>;Lo\n\
                D800;<High, First>;Cs\nDB7F;<High, Last>;Cs\nE000;B;Co\n";
    let settings = format!("{UNICODE} key=1 value=3 key_type=range:hex:char");
    let read = |text: &str, more: &str| ranges("a.txt", text, &format!("{settings} {more}"));
    let (table, keys) = (read(text, "").unwrap(), [0x41, 0x3400, 0x4000, 0x4dbf, 0x4dc0, 0xe000]);
    assert_eq!((table.get(keys), table.warnings()), ("Lu Lo Lo Lo - Co".into(), String::new()));
    assert_eq!(read(text, "where=3!=Lo").unwrap().get(keys), "Lu - - - - Co");
    assert_eq!(read(text, "where=1=3400").unwrap().get(keys), "- Lo Lo Lo - -");

    assert_fails(read("3400;<CJK, First>;Lo", ""), &["a.txt:1", "does not end it"]);
    assert_fails(read(&text.replace("<CJK, Last", "<Han, Last"), ""), &["a.txt:2", "not end"]);
    assert_fails(read("4DBF;<CJK, Last>;Lo", ""), &["none starts above"]);
    assert_fails(read(&text.replace("Last>;Lo", "Last>;Lu"), ""), &["cells differ"]);
    assert_fails(read(&text.replace("4DBF", "33FF"), ""), &["`3400..33FF` ends before"]);
}

#[test]
fn the_hint_for_comments_has_the_flag_for_those_after_a_row() {
    let read =
        ranges("a.txt", "# Scripts\n41 ; Latin # A", "delimiter=; no_header key_type=range:u8");
    assert_fails(read, &["`--trailing-comment '#'`"]);
}

#[test]
fn a_default_for_some_code_points_gets_a_warning() {
    let text = "# @missing: 0000..10FFFF; L\n# @missing: 0590..05FF; R\n0041 ; L\n";
    let table = ranges("a.txt", text, &format!("{UNICODE} key_type=range:hex:char"));
    let warnings = table.unwrap().warnings();
    assert!(warnings.contains("`@missing` is not read") && warnings.contains("a.txt:2"));
}

#[test]
fn a_bad_range_names_its_line_and_the_remedy() {
    let fails = |rows, key_type, phrases: &[&str]| {
        assert_fails(csv(rows, &format!("key_type=range:{key_type}")), phrases);
    };
    fails("1-5,a\n9,b\n5-7,c", "u8", &["`1..5` on line 1", "on line 3", "at `5`", "collect"]);
    fails("1-5\n5", "u8", &["overlap", "`--on-duplicate first`", "`--where "]);
    fails("1,a\n7-5,b", "u8", &["`7..5` ends before it starts", "a.csv:2"]);
    fails("5--1", "i8", &["`5..-1` ends before"]);
    fails("1-256", "u8", &["`256`", "0 to 255", "`--key-type range:u16`"]);
    fails("-1-5", "u8", &["`-1`", "0 to 255"]);
    fails("0041..005A", "u32", &["`--key-type range:hex:u32`"]);
    fails("0..110000", "hex:char", &["past U+10FFFF"]);
    fails("\"1-2,4\"", "u8", &["`--key-type '[range:u8]'`", "--list-separator"]);
    fails("..5", "i8", &["no first key"]);
    for cell in ["5..", "..5", "1-2-3", "1 -5", "1...5", "--5"] {
        fails(cell, "i8", &["a.csv:1", "is not a valid i8"]);
    }
    assert_fails(ranges("a.csv", "1-5,a\n7,b", "key_type=range:u8"), &["--no-header"]);
    assert_fails(csv("1,a", "key_type=range:u8 ordered"), &["order of their keys"]);
    assert_fails(csv("1,a", "key_type=range:u8 index=I=2"), &["has no index"]);
    assert_fails(csv("1", "key_type=range:u8 on_duplicate=collect"), &["no values to collect"]);
}

#[test]
fn ranges_that_are_read_as_single_keys_name_the_flag() {
    let read = |more| file("a.txt", "0041..005A ; U\n005F ; J", &format!("{UNICODE} {more}"));
    read("").warns(&["0041..005A=U", "005F=J"], &["a.txt:1", "`--key-type range:hex:char`"]);
    read("key_type=[hex:u32] list_separator=..")
        .warns(&["65=U", "90=U", "95=J"], &["only its ends", "`--key-type range:hex:u32`"]);
    read("key_type=hex:char").fails(&["`--key-type range:hex:char`"]);
    read("key_type=u16").fails(&["`--key-type range:hex:u16`"]);
    read("key_type=range:hex:char").fails(&["take single keys", "`--scheme compact`"]);
    file("a.txt", "80-90", "key_type=u16").fails(&["`--key-type range:u16`"]);
    file("a.txt", "192.0.2.0/24", "key_type=u32").fails(&["`--key-type range:ip:u32`"]);
    file("a.txt", "192.0.2.0", "key_type=u32").fails(&["`--key-type ip:u32`"]);
    file("a.txt", "2020-01\nA..F\n1...", "").gives(&["2020-01", "A..F", "1..."]);
}

#[test]
fn overlaps_are_settled_key_by_key() {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    for _ in 0..100 {
        let mut end =
            || [i8::MIN, i8::MAX, rng.random(), rng.random_range(-5..5)][rng.random_range(0..4)];
        let rows = Vec::from_iter((0..6).map(|_| [end(), end()]).map(|[a, b]| a.min(b)..=a.max(b)));
        let line = |(at, row): (usize, &std::ops::RangeInclusive<i8>)| {
            format!("{}-{},{}\n", row.start(), row.end(), at % 4)
        };
        let text = String::from_iter(rows.iter().enumerate().map(line));
        for which in ["first", "last", "collect"] {
            let settings = format!("key_type=range:i8 value_type=u8 on_duplicate={which}");
            let (table, mut losers) = (csv(&text, &settings).unwrap(), [false; 6]);
            for key in i8::MIN..=i8::MAX {
                let mut places = Vec::from_iter((0..6).filter(|&at| rows[at].contains(&key)));
                let expected = match which {
                    _ if places.is_empty() => "-".to_owned(),
                    "collect" => {
                        format!("&{:?}", Vec::from_iter(places.drain(..).map(|at| at % 4)))
                    }
                    _ => (places.remove(if which == "last" { places.len() - 1 } else { 0 }) % 4)
                        .to_string(),
                };
                places.iter().for_each(|&at| losers[at] = true);
                assert_eq!(table.get([key]), expected, "{which} {key}\n{text}");
            }
            match losers.iter().filter(|&&lost| lost).count() {
                0 => assert_eq!(table.warnings(), ""),
                count => {
                    assert!(table.warnings().contains(&format!("from {count} range")), "{text}")
                }
            }
        }
    }
}
