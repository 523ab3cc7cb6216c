#[path = "src/types.rs"]
mod types;

use types::{Method, Token};

fn main() {
    let mut map = fks_gen::Map::new();
    map.entry(Token::End, "0").entry(Token::Word("a"), "1");
    for method in Method::ALL {
        map.entry(Token::Both { other: *method, line: 300 }, (10 + *method as u8).to_string());
    }
    map.entry(Token::Other(Method::Get), "2");
    let out = std::env::var("OUT_DIR").unwrap() + "/built.rs";
    std::fs::write(out, map.build().to_string()).unwrap();
}
