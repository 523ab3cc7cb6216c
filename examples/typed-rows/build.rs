const ROW: &str =
    r#"Element { name: str, phase: enum:Phase, melts: Option<f32>, states: [i8] = "oxidation" }"#;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let out = std::env::var("OUT_DIR")? + "/elements.rs";
    let command = ["gen", "../data/elements.csv", "-o", &out];
    let table = ["--name", "BY_SYMBOL", "--key", "symbol", "--row", ROW];
    let index = ["--index", "BY_NUMBER=number:u8"];
    fks_gen::run([&command[..], &table, &index].concat())?;
    Ok(())
}
