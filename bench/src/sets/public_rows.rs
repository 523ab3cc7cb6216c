//! Public tables whose values are rows.

use super::data::{packaged, text, unicode_data};
use super::rows::{Field, Kind};
use super::{Keys, Set};
use crate::dependencies::generate;
use crate::project::{scratch, write};
use std::collections::BTreeMap;

/// The sets on which packed tables are measured. UnicodeData is the first.
pub fn with_rows() -> [Set; 4] {
    [characters(), languages(), media_types(), pronunciations()]
}

/// The CMU Pronouncing Dictionary. Each line has a word, and then its sounds.
pub fn cmudict() -> String {
    let path = "/usr/share/pocketsphinx/model/en-us/cmudict-en-us.dict";
    packaged("pocketsphinx-en-us", path, "FKS_BENCH_CMUDICT")
}

/// What `fks gen --packed` writes for these lines of CMUdict.
pub fn packed_dictionary(lines: &str) -> String {
    let path = scratch().join("data/cmudict.txt");
    write(&path, lines);
    let reading = ["--format=csv", "--delimiter=blank", "--quoting=off", "--no-header", "--key=1"];
    generate(&path, &[&reading[..], &["--value=2..", "--value-type=[str]", "--packed"]].concat())
}

/// All of its words.
pub fn dictionary() -> Set {
    text("words of CMUdict", cmudict().lines().filter_map(|line| line.split(' ').next()))
}

fn characters() -> Set {
    let data = unicode_data();
    let column = |at| data.lines().map(move |line| line.split(';').nth(at).expect("15 cells"));
    let codes = column(0).map(|code| u64::from_str_radix(code, 16).expect("a code point"));
    let fields = vec![
        Field::new("name", Kind::Text, column(1)),
        Field::new("category", Kind::Variant, column(2)),
        Field::new("lower", Kind::OptionalChar, column(13)),
    ];
    Set { fields, ..Set::new("rows of UnicodeData", Keys::Integers("u32", codes.collect())) }
}

fn languages() -> Set {
    let path = "/usr/share/iso-codes/json/iso_639-3.json";
    let data = packaged("iso-codes", path, "FKS_BENCH_LANGUAGES");
    let lists: BTreeMap<String, Vec<BTreeMap<String, String>>> =
        serde_json::from_str(&data).expect("a list of records");
    let column = |name| lists["639-3"].iter().map(move |row| row.get(name).map_or("", |cell| cell));
    let fields = vec![
        Field::new("name", Kind::Text, column("name")),
        Field::new("inverted_name", Kind::OptionalText, column("inverted_name")),
        Field::new("alpha_2", Kind::OptionalText, column("alpha_2")),
        Field::new("kind", Kind::Variant, column("type")),
    ];
    Set { fields, ..text("rows of ISO 639-3", column("alpha_3")) }
}

/// From each extension to the last type that claims it.
fn media_types() -> Set {
    let data = packaged("media-types", "/etc/mime.types", "FKS_BENCH_MIME");
    let mut types = BTreeMap::new();
    for line in data.lines().filter(|line| !line.starts_with('#')) {
        if let [name, extensions @ ..] = &Vec::from_iter(line.split_whitespace())[..] {
            types.extend(extensions.iter().map(|&extension| (extension, *name)));
        }
    }
    let fields = vec![Field::new("name", Kind::Text, types.values().copied())];
    Set { fields, ..text("rows of mime.types", types.into_keys()) }
}

/// Every tenth word, since all of them take rustc gigabytes as literals.
fn pronunciations() -> Set {
    let data = cmudict();
    let rows = data.lines().step_by(10).filter_map(|line| line.split_once(' '));
    let fields = vec![Field::new("sounds", Kind::Texts, rows.clone().map(|(_, sounds)| sounds))];
    Set { fields, ..text("rows of CMUdict", rows.map(|(word, _)| word)) }
}
