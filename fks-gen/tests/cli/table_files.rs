//! `fks pack`, and the commands that read what it writes.

use crate::Sandbox;
use serde_json::Value;
use std::fs;

const ROWS: &str = "name,n,ratio,kind,tags\nb,-2,0.1,hot,x y\na\u{e9},10,,cold,\n";
const PACK: &str = "pack rows.csv --key name --row Row{n:i128,ratio:Option<f32>,kind:enum:Kind,tags:[str]} --index BY_N=n:i8 -o rows.fks";
const B: &str = r#"{"n": -2, "ratio": 0.1, "kind": "Hot", "tags": ["x", "y"]}"#;
const A: &str = r#"{"n": 10, "ratio": null, "kind": "Cold", "tags": []}"#;

fn packed() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("rows.csv", ROWS);
    sandbox.succeeds(PACK);
    sandbox
}

#[test]
fn get_prints_each_value_and_fails_for_an_absent_key() {
    let sandbox = packed();
    assert_eq!(sandbox.succeeds("get rows.fks b aé"), format!("{B}\n{A}\n"));
    assert_eq!(sandbox.succeeds("get rows.fks --index BY_N -2"), format!("{B}\n"));
    sandbox.fails("get rows.fks B", 1, "no key `B`");
    sandbox.fails("get rows.fks --index BY_N 300", 1, "300");
    sandbox.fails("get rows.fks --index BY_X 1", 1, "no such index");
    let output = sandbox.command("get rows.fks c b").output().unwrap();
    assert_eq!((output.status.code(), output.stdout), (Some(1), format!("{B}\n").into()));
}

#[test]
fn get_warns_of_a_number_that_may_be_meant_as_hex() {
    let sandbox = packed();
    for (key, is_warned) in [("010", true), ("10", false), ("0x0a", false)] {
        let output = sandbox.command(&format!("get rows.fks --index BY_N {key}")).output().unwrap();
        assert_eq!(output.stdout, format!("{A}\n").as_bytes());
        assert_eq!(
            String::from_utf8_lossy(&output.stderr).contains("write `0x"),
            is_warned,
            "{key}"
        );
    }
}

/// What `fks get` prints for one key of `file`, and its warnings.
fn get(file: &[u8], key: &str) -> [String; 2] {
    let sandbox = Sandbox::new();
    fs::write(sandbox.path("a.fks"), file).unwrap();
    let output = sandbox.command("get a.fks").arg(key).output().unwrap();
    [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap().trim().to_owned())
}

#[test]
fn get_takes_each_key_as_dump_prints_it() {
    let sandbox = Sandbox::new();
    let bytes = [&[0, 1][..], b"[0,1]", b"", b"[]", b"tea"];
    for file in [
        fks_gen::pack(bytes.into_iter().zip(0_u8..)),
        fks_gen::pack(["b", "\"a\"", "\0", "", "\"", "-"].into_iter().zip(0_u8..)),
        fks_gen::pack(['a', '\0', '"', '7'].into_iter().zip(0_u8..)),
        fks_gen::pack([(("\"a\"", ('\0', true)), 0_u8), (("a", ('\0', true)), 1)]),
    ] {
        let file = file.unwrap();
        fs::write(sandbox.path("a.fks"), &file).unwrap();
        for line in sandbox.succeeds("dump a.fks").lines() {
            let entry: Value = serde_json::from_str(line).unwrap();
            assert_eq!(get(&file, &entry["key"].to_string())[0], entry["value"].to_string());
        }
    }
}

#[test]
fn get_takes_raw_text_where_the_json_is_no_key() {
    let file =
        &fks_gen::pack([(&b"[0,1]"[..], 1_u8), (b"tea", 2), (b"[2]", 3), (&[2], 4)]).unwrap();
    assert_eq!([get(file, "[0,1]"), get(file, "tea")], [["1", ""], ["2", ""]]);
    let [value, warning] = get(file, "[2]");
    assert!(value == "4" && warning.contains(r#"write `"[2]"`"#), "{warning}");
    assert_eq!(get(file, r#""[2]""#), ["3", ""]);

    assert_eq!(get(&fks_gen::pack([("\"a\"", 1_u8)]).unwrap(), "\"a\""), ["1", ""]);
    let file = &fks_gen::pack([("a", 1_u8), ("\"a\"", 2)]).unwrap();
    let [value, warning] = get(file, "\"a\"");
    assert!(value == "2" && warning.ends_with("leave them out"), "{warning}");
    assert_eq!(get(file, "a"), ["1", ""]);
    let file = &fks_gen::pack([('A', 1_u8)]).unwrap();
    assert_eq!(["A", "U+0041", "0x41"].map(|key| get(file, key)), [["1", ""]; 3]);
    assert!(get(file, "0041")[1].contains("U+0041"));
}

#[test]
fn get_warns_of_a_padded_number_within_a_tuple() {
    let file = &fks_gen::pack([((0x41_u32, "01"), 1_u8), ((41, "01"), 2)]).unwrap();
    let [value, warning] = get(file, r#"["0041","01"]"#);
    assert!(value == "2" && warning.ends_with("write `0x0041`"), "{warning}");
    assert_eq!(get(file, r#"["0x0041","01"]"#), ["1", ""]);
}

#[test]
fn none_differs_from_some_none() {
    let values = [None, Some(None), Some(Some(None)), Some(Some(Some(7_u8)))];
    let file = &fks_gen::pack((0_u8..).zip(values)).unwrap();
    assert_eq!(
        ["0", "1", "2", "3"].map(|key| get(file, key)[0].clone()),
        ["null", r#"{"Some": null}"#, r#"{"Some": {"Some": null}}"#, "7"]
    );
    assert_eq!(get(&fks_gen::pack([("a", Some(()))]).unwrap(), "a")[0], r#"{"Some": null}"#);
}

#[test]
fn a_reading_option_wins_over_the_extension() {
    let sandbox = Sandbox::new();
    sandbox.write("list.fks", "ash\noak\n");
    sandbox.fails("explain list.fks", 1, "`--format lines`");
    for flags in ["--format lines", "--delimiter , --no-header"] {
        assert!(
            sandbox
                .succeeds(&format!("explain list.fks {flags} --trace oak"))
                .ends_with(" found\n")
        );
    }
}

#[test]
fn an_ordered_table_is_asked_and_dumped_by_number() {
    let sandbox = Sandbox::new();
    sandbox.write("a.txt", "AA== 2 c\ndGVh 0 a\ngA== 1 b\n");
    let reading =
        "a.txt --delimiter blank --no-header --key 1 --key-type base64 --value 3 --order-by 2";
    sandbox.succeeds(&format!("pack {reading} -o a.fks"));
    let entries = [("[116,101,97]", 'a'), ("[128]", 'b'), ("[0]", 'c')]
        .map(|(key, value)| format!("{{\"key\": {key}, \"value\": \"{value}\"}}\n"));
    assert_eq!(sandbox.succeeds("dump a.fks"), entries.concat());
    assert_eq!(sandbox.succeeds("get a.fks --by-number 2"), entries[2]);
    assert_eq!(sandbox.succeeds("get a.fks --number [0] tea [128]"), "2\n0\n1\n");
    sandbox.fails("get a.fks --by-number 3", 1, "no number `3` (its numbers run from 0 to 2)");
    for packed in ["", "--packed"] {
        let trace = sandbox.succeeds(&format!("explain {reading} {packed} --trace gA=="));
        assert!(trace.ends_with("found, with the value \"b\"\n"), "{trace}");
    }
    let ordered = fks_gen::PackOptions::new().ordered(true);
    let same = ordered.pack([(&b"tea"[..], "a"), (b"\x80", "b"), (b"\0", "c")]).unwrap();
    assert_eq!(fs::read(sandbox.path("a.fks")).unwrap(), same);

    sandbox.succeeds("pack words.txt -o words.fks");
    sandbox.fails("get words.fks --number plum", 1, "is not ordered");
}

#[test]
fn dump_sorts_by_key() {
    let sandbox = packed();
    let entry = |key, value| format!("{{\"key\": {key}, \"value\": {value}}}\n");
    assert_eq!(sandbox.succeeds("dump rows.fks"), entry("\"aé\"", A) + &entry("\"b\"", B));
    assert_eq!(sandbox.succeeds("dump rows.fks --index BY_N"), entry("-2", B) + &entry("10", A));
}

#[test]
fn they_read_what_a_program_packed() {
    let sandbox = Sandbox::new();
    let entries = [((7_u16, "udp", b"\xff"), (f64::NAN, 'é', u128::MAX))];
    fs::write(sandbox.path("own"), fks_gen::pack(entries).unwrap()).unwrap();
    let value = format!("[\"NaN\", \"é\", {}]", u128::MAX);
    assert_eq!(sandbox.succeeds("get own [7,\"udp\",[255]]"), format!("{value}\n"));
    assert_eq!(
        sandbox.succeeds("dump own"),
        format!("{{\"key\": [7, \"udp\", [255]], \"value\": {value}}}\n")
    );
    assert!(
        sandbox
            .succeeds("explain own")
            .contains("PackedMap<(u16, &str, &[u8]), (f64, char, u128)>")
    );
}

#[test]
fn a_program_and_the_command_write_the_same_bytes() {
    let sandbox = Sandbox::new();
    sandbox.succeeds("pack ports.csv --value-type u16 -o ports.fks");
    sandbox.succeeds("pack words.txt -o words.fks");
    assert_eq!(
        fs::read(sandbox.path("ports.fks")).unwrap(),
        fks_gen::pack([("https", 443_u16), ("ssh", 22)]).unwrap()
    );
    assert_eq!(
        fs::read(sandbox.path("words.fks")).unwrap(),
        fks_gen::pack_set(["pear", "apple"]).unwrap()
    );
}

#[test]
fn dropped_rows_and_rows_with_several_keys_leave_no_trace() {
    let sandbox = Sandbox::new();
    let pack = |rows: &str, flags: &str| {
        sandbox.write("a.csv", rows);
        let flags = format!("--key k --on-duplicate first {flags}");
        assert!(
            sandbox
                .command(&format!("pack a.csv -o a.fks {flags}"))
                .output()
                .unwrap()
                .status
                .success()
        );
        fs::read(sandbox.path("a.fks")).unwrap()
    };
    // Too wide a number would make it seem worth sharing the others.
    let (kept, dropped) = ("k,v,n\na,1,1\nb,1,2\nc,2,3\n", "a,9999999999,4\n");
    for flags in ["--value v --value-type u64", "--row Row{v:u64,n:u8} --index BY_N=n:u8"] {
        assert!(pack(&format!("{kept}{dropped}"), flags) == pack(kept, flags), "{flags}");
    }
    let long = "a text that is worth storing once";
    assert_eq!(
        pack(&format!("k,v\na b,{long}\nc,x\nc,y\n"), "--key-type [str] --value v"),
        fks_gen::pack([("a", long), ("b", long), ("c", "x")]).unwrap()
    );
}

#[test]
fn a_row_with_many_keys_is_stored_once() {
    let sandbox = Sandbox::new();
    let members = Vec::from_iter(100_000..115_000_u32);
    sandbox.write("a.json", &format!(r#"[{{"members": {members:?}}}]"#));
    let reading = "a.json --key members --key-type [u32] --value members --value-type [u32]";
    sandbox.succeeds(&format!("pack {reading} -o a.fks"));
    assert!(fs::metadata(sandbox.path("a.fks")).unwrap().len() < 150_000);
    assert_eq!(sandbox.succeeds("get a.fks 114999"), format!("{members:?}\n"));
    sandbox.succeeds(&format!("explain {reading}"));
    sandbox.fails(&format!("gen {reading}"), 1, "`--packed`");
}

#[test]
fn lists_of_lists_are_stored_once_among_many_small_rows() {
    let sandbox = Sandbox::new();
    let (keys, long) = (Vec::from_iter(1000..1300), Vec::from_iter(0..1000));
    let small = String::from_iter((0..1000).map(|n| format!("{{\"k\":[{n}],\"v\":[[{n}]]}}\n")));
    sandbox.write("a.jsonl", &format!("{small}{{\"k\":{keys:?},\"v\":[{long:?},[]]}}"));
    sandbox
        .succeeds("pack a.jsonl --key k --key-type [u16] --value v --value-type [[u16]] -o a.fks");
    assert!(fs::metadata(sandbox.path("a.fks")).unwrap().len() < 30_000);
}

#[test]
fn the_grouping_of_keys_into_rows_changes_no_byte() {
    let sandbox = Sandbox::new();
    for (rows, keys) in [(1, 2), (3, 1), (5, 90), (300, 2), (300, 3)] {
        let (mut text, mut entries) = (String::new(), Vec::new());
        for row in 0..rows {
            let own = Vec::from_iter(row * keys..=row * keys + row % keys);
            let tags = Vec::from_iter((0..row % 4).map(|tag| (row % 7 * 50 + tag).to_string()));
            text += &format!("{{\"k\":{own:?},\"v\":{tags:?}}}\n");
            entries.extend(own.into_iter().map(|key: u32| (key, tags.clone())));
        }
        sandbox.write("a.jsonl", &text);
        sandbox.succeeds(
            "pack a.jsonl --key k --key-type [u32] --value v --value-type [str] -o a.fks",
        );
        assert!(fs::read(sandbox.path("a.fks")).unwrap() == fks_gen::pack(entries).unwrap());
    }
}

#[test]
fn every_command_verifies() {
    let sandbox = packed();
    let mut bytes = fs::read(sandbox.path("rows.fks")).unwrap();
    *bytes.last_mut().unwrap() ^= 1;
    for (bytes, phrase) in [
        (&bytes[..], "damaged"),
        (&bytes[..99], "truncated"),
        (ROWS.as_bytes(), "not a table file"),
    ] {
        fs::write(sandbox.path("rows.fks"), bytes).unwrap();
        for command in ["get rows.fks b", "dump rows.fks", "explain rows.fks"] {
            sandbox.fails(command, 1, phrase);
        }
    }
}

#[test]
fn a_table_file_is_not_taken_for_a_data_file() {
    packed().fails("gen rows.fks", 1, "this is a table file");
}

#[test]
fn check_notices_a_stale_file_and_a_failure_leaves_it_alone() {
    let sandbox = packed();
    sandbox.succeeds(&format!("{PACK} --check"));
    sandbox.fails(&format!("{PACK} --check --seed 1"), 1, "stale");
    sandbox.fails(
        "pack rows.csv --key name --value n --value-type expr:i8 -o rows.fks",
        1,
        "only the compiler",
    );
    sandbox.fails("pack rows.csv -o rows.csv", 1, "overwrite the input");
    sandbox.write("twice.txt", "tea\nrice\ntea\n");
    sandbox.fails("pack twice.txt -o rows.fks", 1, "`tea`");
    sandbox.succeeds(&format!("{PACK} --check"));
}

#[test]
fn check_reads_to_the_last_byte() {
    let sandbox = packed();
    let whole = fs::read(sandbox.path("rows.fks")).unwrap();
    let shorter = &whole[..whole.len() - 1];
    for stale in [shorter.to_vec(), [shorter, b"\0"].concat(), [&whole[..], b"\0"].concat()] {
        fs::write(sandbox.path("rows.fks"), stale).unwrap();
        sandbox.fails(&format!("{PACK} --check"), 1, "stale");
    }
}

#[test]
fn explain_accounts_for_every_byte() {
    let sandbox = packed();
    let json = |line: &str| serde_json::from_str::<Value>(&sandbox.succeeds(line)).unwrap();
    let (stored, of_data) = (
        json("explain rows.fks --json"),
        json(&PACK.replace("pack", "explain").replace("-o rows.fks", "--json")),
    );
    assert_eq!(stored["bytes"], fs::metadata(sandbox.path("rows.fks")).unwrap().len());
    assert_eq!(
        (&stored["keys"], &stored["indexes"]["BY_N"]["key_type"]),
        (&2.into(), &"i8".into())
    );

    let tags = of_data["packed"]["parts"]
        .as_array()
        .unwrap()
        .iter()
        .find(|part| part["part"] == "field tags")
        .unwrap();
    // Two offsets, and two items with an offset and a letter each; against four references, three of them relocated.
    assert_eq!(
        (&tags["bytes"], &tags["bytes_as_literals"]),
        (&6.into(), &(4 * 16 + 3 * 24 + 2).into())
    );
}

#[test]
fn they_take_keys_of_several_columns_and_collected_values() {
    let sandbox = Sandbox::new();
    sandbox.write("uses.txt", "3 rows\n-7->é->a->b\n-7->é->c\n7->\"->d\n");
    let reading = "uses.txt --skip 1 --delimiter -> --quoting off --no-header --key 1 --key 2 \
        --key-type (i8,char) --value 3.. --value-type str --on-duplicate collect";
    sandbox.succeeds(&format!("pack {reading} -o uses.fks"));
    assert_eq!(sandbox.succeeds("get uses.fks [-7,\"é\"]"), "[\"a->b\", \"c\"]\n");
    sandbox.fails("get uses.fks [7,\"é\"]", 1, "no key");
    let dump = sandbox.succeeds("dump uses.fks");
    assert_eq!(dump.lines().last(), Some(r#"{"key": [7, "\""], "value": ["d"]}"#));
    assert!(sandbox.succeeds("explain uses.fks").contains("PackedMap<(i8, char), List<&str>>"));
}
