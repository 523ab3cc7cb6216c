use crate::{file, options};
use fks_gen::internal::{Caller, read};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

const MIB: usize = 1 << 20;

#[test]
fn keys_and_values_of_a_mebibyte_are_read() {
    let (key, value) = ("k".repeat(MIB), "v".repeat(MIB));
    file("a.csv", format!("k,v\n{key},\"{value}\"\n"), "").gives(&[&format!("{key}={value}")]);
}

#[test]
fn what_is_past_a_limit_is_refused() {
    file("a.txt", "k".repeat(16 * MIB + 1), "").fails(&["longer than 16 MiB", "a.txt:1"]);
    let long = "h".repeat(16 * MIB + 1);
    file("a.csv", &long, "").fails(&["longer than 16 MiB", "a.csv:1"]);
    file("a.tsv", format!("{long}\nk\tv\na\tb\n"), "key=k")
        .fails(&["longer than 16 MiB", "a.tsv:1"]);
    file("a.csv", "a,".repeat(70_000), "").fails(&["more than 65536 columns"]);
    file("a.csv", "\"a\",".repeat(70_000), "").fails(&["more than 65536 columns"]);
    let record = format!("{{{}\"a\":1}}", "\"a\":1,".repeat(70_000));
    file("a.jsonl", record, "").fails(&["more than 65536 columns"]);
}

#[test]
fn a_file_over_a_gibibyte_is_refused() {
    let sparse = tempfile::NamedTempFile::new().unwrap();
    sparse.as_file().set_len((1 << 30) + 1).unwrap();
    let error = read(sparse.path(), &options(""), Caller::CommandLine).unwrap_err();
    assert!(error.to_string().contains("larger than 1 GiB"), "{error}");
}

#[test]
fn deep_json_overflows_no_stack() {
    let (open, close) = ("[".repeat(100_000), "]".repeat(100_000));
    file("a.json", &open, "").fails(&["invalid JSON"]);
    file("a.json", format!("{open}{close}"), "").fails(&["nested array"]);
    file("a.jsonl", format!("{{\"k\":1,\"x\":{open}{close}}}"), "key=k").gives(&["1"]);
}

#[test]
fn any_jumble_gives_a_table_or_an_error_about_the_file() {
    let pieces: Vec<&str> =
        "a|é|1|.|,|,|;|\t| |\"|\"|\n|\n|\r|\0|#|[|]|{|}|:|\\|sep=|\"a\":|-|0x".split('|').collect();
    let names = ["a.txt", "a.csv", "a.csv", "a.tsv", "a.json", "a.jsonl"];
    let settings =
        ["", "exact", "no_header", "key=a", "key=2", "comment=#", "value_type=f32", "encoding=gbk"];
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..5000 {
        let len = rng.random_range(0..16);
        let text: String = (0..len).map(|_| *pieces.choose(&mut rng).unwrap()).collect();
        let (name, settings) =
            (names.choose(&mut rng).unwrap(), settings.choose(&mut rng).unwrap());
        let outcome = file(name, text, settings);
        if outcome.result.is_err() {
            outcome.fails(&[&format!("--> {name}"), "= help: "]);
        }
    }
}
