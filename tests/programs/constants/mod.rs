//! Random tables of constants, checked against `BTreeMap`.
//!
//! The package has a `no_std` library and a build script, and knows this crate by another name.

mod keys;
mod tables;

use crate::cargo::Package;
use keys::KeyType;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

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
    let files = [
        ("build.rs", include_str!("package/build.rs")),
        ("src/lib.rs", include_str!("package/lib.rs")),
        ("src/types.rs", include_str!("package/types.rs")),
        ("src/main.rs", include_str!("package/main.rs")),
        ("src/checks.rs", &format!("{{\n{}}}", checks())),
    ];
    Package::new("user", &files).cargo(&["run"]);
}
