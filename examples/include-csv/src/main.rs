//! Looks up media types: `cargo run -p example-include-csv -- png JSON exe`

static MIME: fks::StrMap<str> =
    fks::include_map!("../data/mime.csv", key = "extension", value = "type", ignore_case);

fn main() {
    for extension in std::env::args().skip(1) {
        println!("{extension}: {}", MIME.get(&extension).unwrap_or("unknown"));
    }
}

#[test]
fn extensions_match_in_either_case() {
    assert_eq!((MIME.get("PNG"), MIME.get("pn")), (Some("image/png"), None));
}
