//! Names HTTP status codes: `cargo run -p example-build-cli -- 404 299`

include!(concat!(env!("OUT_DIR"), "/reasons.rs"));

fn main() {
    for code in std::env::args().skip(1) {
        let reason = code.parse().ok().and_then(|code| REASONS.get(&code));
        println!("{code}: {}", reason.unwrap_or(&"unknown"));
    }
}

#[test]
fn codes_have_their_reasons() {
    assert_eq!((REASONS.get(&404), REASONS.get(&299)), (Some(&"Not Found"), None));
}
