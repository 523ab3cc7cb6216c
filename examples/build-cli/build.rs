fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (data, out) = ("../data/http-status.tsv", std::env::var("OUT_DIR")? + "/reasons.rs");
    fks_gen::run(["gen", data, "--key-type", "u16", "--name", "REASONS", "-o", &out])?;
    Ok(())
}
