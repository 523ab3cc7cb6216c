use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    let mut prefixes = phf_codegen::Map::new();
    for (prefix, power) in "kMGT".chars().zip(1..) {
        prefixes.entry(prefix, 1000_u64.pow(power).to_string());
    }
    let source = format!("static PREFIXES: phf::Map<char, u64> = {};", prefixes.build());
    fs::write(Path::new(&env::var("OUT_DIR")?).join("prefixes.rs"), source)?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
