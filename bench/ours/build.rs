use bench_sets::{Keys, Source, Task};

fn main() {
    let (mut here, mut elsewhere) = (Source::default(), Source::default());
    for (number, set) in bench_sets::all().iter().enumerate() {
        let get = if let Keys::Text(_) = set.keys {
            "MAP.get(key).copied()"
        } else {
            "MAP.get(&key).copied()"
        };
        let map = |options: &str, entries: String| {
            format!(
                "pub static MAP: fks::Map<{}, u32> = fks::map! {{ {options} {entries} }};",
                set.key_type()
            )
        };
        let module = here.add("fks Map", set, Task::Get, &map("", set.entries("=>", "")), get);
        elsewhere.add(
            "fks, other crate",
            set,
            Task::Get,
            &format!("use bench_ours::{module}::MAP;"),
            get,
        );
        here.add(
            "fks textbook",
            set,
            Task::Get,
            &map("#![scheme = \"textbook\"]", set.entries("=>", "")),
            get,
        );

        if let Keys::Text(keys) = &set.keys {
            let path = Source::directory().join(format!("set{number}.tsv"));
            let rows: String =
                keys.iter().enumerate().map(|(value, key)| format!("{key}\t{value}\n")).collect();
            std::fs::write(&path, rows).expect("OUT_DIR is writable");
            let options = "no_header, exact, value_type = \"u32\"";
            let items =
                format!("static MAP: fks::StrMap<u32> = fks::include_map!({path:?}, {options});");
            here.add("fks StrMap", set, Task::Get, &items, get);
        }
        if set.has_variants() {
            let items = map("#![ignore_ascii_case]", set.caseless().entries("=>", ""));
            here.add("fks Map", set, Task::IgnoreCase, &items, get);
            let lookup =
                format!("fks::switch!(key, {{ {} _ => None }})", set.entries("=>", "Some"));
            here.add("fks switch!", set, Task::Switch, "", &lookup);
        }
    }
    here.write("contenders.rs");
    elsewhere.write("elsewhere.rs");
    println!("cargo::metadata=elsewhere={}", Source::directory().join("elsewhere.rs").display());
}
