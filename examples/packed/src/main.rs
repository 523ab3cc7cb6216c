//! Describes elements by their symbols: `cargo run -p example-packed -- Fe He Xx`

use fks::{List, Packed, PackedMap};

#[derive(Debug, PartialEq, Packed)]
enum Phase {
    Gas,
    Liquid,
    Solid,
}

#[derive(Debug, PartialEq, Packed)]
struct Element<'a> {
    name: &'a str,
    phase: Phase,
    melts: Option<f32>,
    oxidation: List<'a, i8>,
}

static ELEMENTS: PackedMap<&str, Element> = fks::include_map!(
    "../data/elements.csv",
    key = "symbol",
    row = "Element { name: str, phase: enum:Phase, melts: Option<f32>, oxidation: [i8] }",
    packed,
);

fn main() {
    for symbol in std::env::args().skip(1) {
        match ELEMENTS.get(&symbol) {
            Some(element) => println!("{symbol}: {element:?}"),
            None => println!("{symbol}: unknown"),
        }
    }
}

#[test]
fn a_row_comes_by_value() {
    let Element { name, phase, melts, oxidation } = ELEMENTS.get("Fe").unwrap();
    assert_eq!((name, phase, melts), ("iron", Phase::Solid, Some(1811.0)));
    assert_eq!(oxidation, [2, 3]);
    assert_eq!(ELEMENTS.get("Xx"), None);
}
