//! Describes elements, by symbol or by number: `cargo run -p example-typed-rows -- Fe 2 Xx`

// This defines `Element`, `Phase`, `BY_SYMBOL` and `BY_NUMBER`.
include!(concat!(env!("OUT_DIR"), "/elements.rs"));

fn find(query: &str) -> Option<&'static Element> {
    match query.parse::<u8>() {
        Ok(number) => BY_NUMBER.get(&number).copied(),
        Err(_) => BY_SYMBOL.get(query),
    }
}

fn main() {
    for query in std::env::args().skip(1) {
        match find(&query) {
            Some(element) => println!("{query}: {element:?}"),
            None => println!("{query}: unknown"),
        }
    }
}

#[test]
fn a_symbol_and_a_number_find_the_same_row() {
    let iron = Element { name: "iron", phase: Phase::Solid, melts: Some(1811.0), states: &[2, 3] };
    assert_eq!([find("Fe"), find("26"), find("3")], [Some(&iron), Some(&iron), None]);
    assert_eq!(find("He").map(|helium| helium.melts), Some(None));
}
