//! Compile time, binary size and construction, beside phf: `cargo run --release --bin builds [PART]`

mod project;

use fks_bench::{median, print_table};
use project::{Profile, Project, repository, run};
use std::fmt::Write;
use std::process::Command;

const ROUNDS: usize = 3;

type Row = Vec<String>;
type Part = fn() -> Vec<Row>;

fn main() {
    let parts: [(&str, Part); 5] = [
        ("rebuild", rebuild),
        ("small", small),
        ("construction", construction),
        ("scaling", scaling),
        ("cold", cold),
    ];
    let wanted = std::env::args().nth(1);
    let mut rows = vec![["what", "measured", "against", "ratio"].map(str::to_owned).into()];
    for (name, part) in parts {
        if wanted.as_ref().is_none_or(|wanted| wanted == name) {
            eprintln!("measuring: {name}");
            rows.extend(part());
        }
    }
    print_table(&rows);
}

fn row(what: &str, ours: f64, theirs: f64, unit: &str) -> Row {
    let decimals = if ours >= 100.0 { 0 } else { 2 };
    let [measured, against] = [ours, theirs].map(|figure| format!("{figure:.decimals$} {unit}"));
    let ratio = if theirs > 2.0 * ours {
        format!("1/{:.1}", theirs / ours)
    } else {
        format!("{:.2}", ours / theirs)
    };
    vec![what.to_owned(), measured, against, ratio]
}

/// The median of each column, over rounds that each measure all columns.
fn medians<const N: usize>(mut round: impl FnMut() -> [f64; N]) -> [f64; N] {
    let rounds: Vec<_> = (0..ROUNDS).map(|_| round()).collect();
    std::array::from_fn(|column| median(rounds.iter().map(|round| round[column]).collect()))
}

const PHF: &str = r#"phf = { version = "0.14", features = ["macros"] }"#;

fn fks(features: &str) -> String {
    format!("fks = {{ path = {:?}, features = [{features}] }}", repository())
}

fn looks_up(table: &str) -> String {
    format!(
        "static MAP: {table};\nfn main() {{ for key in std::env::args() {{ println!(\"{{:?}}\", MAP.get(key.as_str())); }} }}"
    )
}

fn entries(words: &[String]) -> String {
    words.iter().enumerate().map(|(value, word)| format!("{word:?} => {value},\n")).collect()
}

fn map_programs(name: &str, words: &[String]) -> [Project; 2] {
    let entries = entries(words);
    [
        Project::new(
            &format!("{name}-phf"),
            PHF,
            &looks_up(&format!("phf::Map<&str, u32> = phf::phf_map! {{ {entries} }}")),
        ),
        Project::new(
            &format!("{name}-fks"),
            &fks(""),
            &looks_up(&format!("fks::Map<&str, u32> = fks::map! {{ {entries} }}")),
        ),
    ]
}

fn rebuild() -> Vec<Row> {
    let words = bench_sets::words();
    let [phf, map] = map_programs("words", &words);
    let table = r#"fks::StrMap<u32> = fks::include_map!("words.csv", value_type = "u32")"#;
    let included = Project::new("words-included", &fks("\"files\""), &looks_up(table));
    let rows: String =
        words.iter().enumerate().map(|(value, word)| format!("{word},{value}\n")).collect();
    included.write("words.csv", &format!("word,number\n{rows}"));

    let projects = [&phf, &map, &included];
    let mut rows = Vec::new();
    for profile in [Profile::Debug, Profile::Release] {
        for project in projects {
            project.build(profile);
        }
        let [phf, map, included] = medians(|| projects.map(|project| project.rebuild(profile)));
        rows.push(row(&format!("rebuild, `map!` against `phf_map!`, {profile}"), map, phf, "s"));
        rows.push(row(
            &format!("rebuild, `include_map!` against `phf_map!`, {profile}"),
            included,
            phf,
            "s",
        ));
    }
    let [phf, map, included] = projects.map(|project| project.binary_size() as f64 / 1e6);
    rows.push(row("stripped binary, `Map` against phf", map, phf, "MB"));
    rows.push(row("stripped binary, `StrMap` against phf", included, phf, "MB"));
    let [phf, _, included] = projects.map(|project| project.relocations() as f64);
    rows.push(row("relocations, `StrMap` against phf", included, phf, ""));
    rows
}

/// What the table adds to a program that reads its keys too.
fn small() -> Vec<Row> {
    let words: Vec<String> = bench_sets::words().into_iter().step_by(9973).take(10).collect();
    let data = |name: &str, dependency: &str, items: &str, lookup: &str| {
        let main = format!(
            "{items}\nfn main() {{ for key in std::env::args() {{ std::hint::black_box({lookup}); }} }}"
        );
        let project = Project::new(name, dependency, &main);
        project.build(Profile::Release);
        project.data_size() as f64
    };
    let bare = data("small-none", "", "", "key");
    let [ours, phf] = [("fks", fks("")), ("phf", PHF.to_owned())].map(|(name, dependency)| {
        let entries = entries(&words);
        let items =
            format!("static MAP: {name}::Map<&str, u32> = {name}::phf_map! {{ {entries} }};");
        data(&format!("small-{name}"), &dependency, &items, "(&MAP, MAP.get(&key))") - bare
    });
    vec![row("data of a table of 10 keys, against phf", ours, phf, "bytes")]
}

fn cold() -> Vec<Row> {
    let projects = map_programs("cold", &["if", "else", "while"].map(str::to_owned));
    let [phf, ours] = medians(|| projects.each_ref().map(Project::cold_build));
    vec![row("cold debug build with one small `map!`, against phf", ours, phf, "s")]
}

fn construction() -> Vec<Row> {
    let generator = repository().join("fks-gen");
    let dependencies = format!(
        "phf_generator = \"0.14\"\nfks-gen = {{ path = {generator:?}, default-features = false }}"
    );
    let project =
        Project::new("construction", &dependencies, include_str!("../../../construction.rs"));
    let measure = |(profile, keys): (Profile, usize)| {
        project.build(profile);
        let [ours, phf] = medians(|| {
            let output = run(Command::new(project.binary(profile)).arg(keys.to_string()));
            let mut seconds =
                output.split_whitespace().map(|figure| figure.parse().expect("a number"));
            [(); 2].map(|()| seconds.next().expect("two figures"))
        });
        row(
            &format!("construction of {keys} strings, {profile}, against phf_generator"),
            ours,
            phf,
            "s",
        )
    };
    [(Profile::Release, 1_000_000), (Profile::Debug, 250_000)].map(measure).into()
}

fn scaling() -> Vec<Row> {
    run(Command::new("cargo")
        .args(["build", "--release", "-p", "fks-gen"])
        .current_dir(repository()));
    let directory = project::scratch().join("scaling");
    std::fs::create_dir_all(&directory).expect("the target folder is writable");
    let words = bench_sets::words();
    let [(few, _, _), (many, peak, allowed)] = [1_000_000, 10_000_000].map(|keys| {
        let mut list = String::new();
        for key in 0..keys {
            writeln!(list, "{}{}", words[key % words.len()], key / words.len())
                .expect("a string grows");
        }
        let (input, output) = (directory.join("keys.txt"), directory.join("keys.rs"));
        let allowed = (200 * keys + 2 * list.len()) as f64;
        std::fs::write(&input, list).expect("the target folder is writable");
        let [seconds, peak] = medians(|| {
            let mut fks = Command::new(repository().join("target/release/fks"));
            let usage = project::time_and_peak(fks.arg("gen").arg(&input).arg("-o").arg(&output));
            std::fs::remove_file(&output).expect("fks wrote it");
            usage
        });
        (seconds * 1e9 / keys as f64, peak, allowed)
    });
    vec![
        row("`fks gen`, time a key at 10 million against 1 million", many, few, "ns"),
        row(
            "its peak memory, against 200 bytes a key and twice the input",
            peak / 1e6,
            allowed / 1e6,
            "MB",
        ),
    ]
}
