//! Random tables of constants, compiled as a user's package and checked against `BTreeMap`.
//!
//! The package has a `no_std` library and a build script, and knows this crate by another name.

#![cfg(feature = "derive")]

mod keys;
mod tables;

use keys::KeyType;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use std::fs;
use std::path::Path;
use std::process::Command;

const SIZES: [usize; 9] = [1, 2, 3, 9, 40, 80, 81, 129, 257];
const MOST_KEYS: usize = 10_000;

fn checks() -> String {
    let rng = &mut ChaCha8Rng::seed_from_u64(12);
    let mut source = String::new();
    for round in 0..54 {
        let key_type = &KeyType::random(rng, 2);
        source += &tables::table(rng, key_type, SIZES[round % SIZES.len()]);
    }
    for size in SIZES {
        source += &tables::table(rng, &KeyType::Str, size);
        source += &tables::switch(rng, size);
    }
    source + &tables::table(rng, &KeyType::Integer("u32"), MOST_KEYS)
}

#[test]
fn tables_of_constants_answer_as_a_btree_map_does() {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR"));
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("programs");
    let write = |name: &str, text: &str| fs::write(package.join(name), text).unwrap();
    let runtime = format!(
        "renamed = {{ package = 'fks', path = {repository:?}, default-features = false, features = ['derive'] }}"
    );
    let generator = repository.join("fks-gen");
    let manifest = format!(
        "[workspace]\n[package]\nname = 'user'\nedition = '2021'\n[profile.dev]\ndebug = false\n\
         [dependencies]\n{runtime}\n[build-dependencies]\n{runtime}\n\
         fks-gen = {{ path = {generator:?}, default-features = false }}\n"
    );
    fs::create_dir_all(package.join("src")).unwrap();
    fs::copy(repository.join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    write("Cargo.toml", &manifest);
    write("build.rs", include_str!("package/build.rs"));
    write("src/lib.rs", include_str!("package/lib.rs"));
    write("src/types.rs", include_str!("package/types.rs"));
    write("src/main.rs", include_str!("package/main.rs"));
    write("src/checks.rs", &format!("{{\n{}}}", checks()));

    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--quiet", "--offline", "--target-dir", "target"]).current_dir(&package);
    let output = cargo.output().unwrap();
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && messages.is_empty(), "in {package:?}:\n{messages}");
}
