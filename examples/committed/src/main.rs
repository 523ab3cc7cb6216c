//! Tells reserved domain names: `cargo run -p example-committed -- LocalHost rust-lang.org`

mod reserved;

use reserved::RESERVED;

fn main() {
    for name in std::env::args().skip(1) {
        println!("{name}: {}", if RESERVED.contains(&name) { "reserved" } else { "not reserved" });
    }
}

#[test]
fn names_match_in_either_case() {
    assert!(RESERVED.contains("LocalHost") && !RESERVED.contains("rust-lang.org"));
}
