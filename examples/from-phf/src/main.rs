//! Gives units of data in bits: `cargo run -p example-from-phf -- kB Mbit xB`

use phf::phf_map;

include!(concat!(env!("OUT_DIR"), "/prefixes.rs"));

static UNITS: phf::Map<&'static str, u64> = phf_map! { "b" | "bit" => 1, "B" | "byte" => 8 };

fn bits(unit: &str) -> Option<u64> {
    let mut rest = unit.chars();
    match PREFIXES.get(&rest.next()?) {
        Some(factor) => Some(factor * UNITS.get(rest.as_str())?),
        None => UNITS.get(unit).copied(),
    }
}

fn main() {
    for unit in std::env::args().skip(1) {
        match bits(&unit) {
            Some(bits) => println!("{unit}: {bits} bits"),
            None => println!("{unit}: unknown"),
        }
    }
}

#[test]
fn prefixes_and_units_combine() {
    assert_eq!(["kB", "byte", "xB"].map(bits), [Some(8000), Some(8), None]);
}
