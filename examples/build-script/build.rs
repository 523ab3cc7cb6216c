use std::{env, error::Error, fs, path::Path};

fn roman(mut number: u16) -> String {
    let digits = ["M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"];
    let worths = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
    let mut numeral = String::new();
    for (digit, worth) in digits.into_iter().zip(worths) {
        numeral += &digit.repeat((number / worth).into());
        number %= worth;
    }
    numeral
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut numerals = fks_gen::Map::new();
    for number in 1..4000 {
        numerals.entry(roman(number), number.to_string());
    }
    let table = numerals.ignore_ascii_case(true).try_build()?;

    let source = format!("static NUMERALS: fks_runtime::Map<&str, u16> = {table};");
    fs::write(Path::new(&env::var("OUT_DIR")?).join("numerals.rs"), source)?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
