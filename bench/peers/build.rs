//! Gives each peer its keys in the way that its own documentation recommends.

use bench_sets::{Keys, Set, Source, Task};
use std::process::Command;

fn main() {
    let mut source = Source::default();
    for (number, set) in bench_sets::all().iter().enumerate() {
        let is_text = matches!(set.keys, Keys::Text(_));
        let get = if is_text { "MAP.get(key).copied()" } else { "MAP.get(&key).copied()" };
        let key_type = set.key_type();

        let (phf, quickphf) = match &set.keys {
            Keys::Text(keys) => generated(&keys.iter().map(String::as_str).collect::<Vec<_>>()),
            Keys::U32(keys) => generated(keys),
            Keys::U64(keys) => generated(keys),
        };
        let name = if cfg!(feature = "ptrhash") { "phf ptrhash" } else { "phf" };
        source.add(
            name,
            set,
            Task::Get,
            &format!("static MAP: phf::Map<{key_type}, u32> = {phf};"),
            get,
        );
        if cfg!(feature = "ptrhash") {
            continue;
        }

        let items = format!("static MAP: quickphf::PhfMap<{key_type}, u32> = {quickphf};");
        let by_reference = "MAP.get(&key).copied()";
        source.add("quickphf", set, Task::Get, &items, by_reference);

        let (bytes, frozen) =
            if is_text { ("key.as_bytes()", "string") } else { ("key.to_be_bytes()", "scalar") };
        let lookup =
            format!("hashify::map! {{ {bytes}, u32, {} }}.copied()", set.entries("=>", ""));
        source.add("hashify", set, Task::Get, "", &lookup);

        let entries = set.entries(":", "");
        let items = format!(
            "frozen_collections::fz_{frozen}_map!(static MAP: Table<{key_type}, u32>, {{ {entries} }});"
        );
        source.add("frozen", set, Task::Get, &items, by_reference);

        if set.is_small_text() {
            source.add(
                "match",
                set,
                Task::Get,
                "",
                &format!("match key {{ {} _ => None }}", set.entries("=>", "Some")),
            );
            add_gperf(&mut source, set, number);
        }
        if set.has_variants() {
            let entries = set.caseless().entries("=>", "");
            let lookup =
                format!("hashify::map_ignore_case! {{ {bytes}, u32, {entries} }}.copied()");
            source.add("hashify", set, Task::IgnoreCase, "", &lookup);
            let lookup =
                format!("hashify::fnc_map!({bytes}, {} _ => None)", set.entries("=>", "Some"));
            source.add("hashify", set, Task::Switch, "", &lookup);
        }
    }
    source.write("contenders.rs");
}

/// The expressions of phf's table and of quickphf's.
fn generated<K>(keys: &[K]) -> (String, String)
where
    K: Copy
        + Eq
        + std::hash::Hash
        + phf_shared::PhfHash
        + phf_shared::FmtConst
        + quickphf_codegen::ConstInstantiable,
{
    let values: Vec<u32> = (0..keys.len() as u32).collect();
    let phf: phf_codegen::Map<K> =
        keys.iter().zip(&values).map(|(&key, value)| (key, value.to_string())).collect();
    (phf.build().to_string(), quickphf_codegen::build_map(keys, &values).to_string())
}

/// The timed loop is in C too, so that gperf's lookup is inlined as the others are.
fn add_gperf(source: &mut Source, set: &Set, number: usize) {
    let input = Source::directory().join(format!("gperf{number}.gperf"));
    let specification = format!(
        "%{{\n#include <stdint.h>\n#include <string.h>\n%}}\n\
         struct entry {{ const char *name; uint32_t value; }};\n%%\n{}%%\n\
         struct query {{ const char *text; size_t len; }};\n\
         __attribute__((flatten)) uint64_t sum{number}(const struct query *queries, size_t count) {{
             uint64_t sum = 0;
             for (size_t at = 0; at < count; at++) {{
                 const struct entry *found = find{number}(queries[at].text, queries[at].len);
                 sum += found ? found->value + 1 : 0;
             }}
             return sum;
         }}\n",
        set.entries(",", "").replace(" , ", ", ").replace(",\n", "\n"),
    );
    std::fs::write(&input, specification).expect("OUT_DIR is writable");
    let output = input.with_extension("c");
    let flags =
        ["--struct-type", "--compare-lengths", "--readonly-tables", "--multiple-iterations=10"];
    let mut gperf = Command::new("gperf");
    gperf
        .args(flags)
        .arg("-N")
        .arg(format!("find{number}"))
        .arg(&input)
        .arg("--output-file")
        .arg(&output);
    let Ok(status) = gperf.status() else {
        return println!("cargo::warning=gperf is not installed, so it is left out");
    };
    assert!(status.success(), "gperf failed on {}", set.name);
    cc::Build::new().file(output).warnings(false).compile(&format!("gperf{number}"));

    let items = format!(
        "unsafe extern \"C\" {{ fn sum{number}(queries: *const u8, count: usize) -> u64; }}"
    );
    // In practice a `&str` is a pointer and then a length. The check of the answers would show otherwise.
    let body = format!("unsafe {{ sum{number}(queries.as_ptr().cast(), queries.len()) }}");
    source.add_loop("gperf", set, Task::Get, &items, &body);
}
