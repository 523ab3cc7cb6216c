//! Reads Roman numerals: `cargo run -p example-build-script -- MCMLXXXIV iiii`

include!(concat!(env!("OUT_DIR"), "/numerals.rs"));

fn main() {
    for numeral in std::env::args().skip(1) {
        match NUMERALS.get(&numeral) {
            Some(number) => println!("{numeral}: {number}"),
            None => println!("{numeral}: not a numeral"),
        }
    }
}

#[test]
fn only_well_formed_numerals_are_read() {
    assert_eq!((NUMERALS.get("mcmlxxxiv"), NUMERALS.get("IIII")), (Some(&1984), None));
}
