//! Cuts text into runs of one kind: `cargo run -p example-unicode-property -- "naïve 茶42"`

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Digit,
    Ideograph,
    Joiner,
    Letter,
    Other,
}

const KINDS: fks::RangeMap<char, Kind> = fks::include_map!(
    "../data/kinds.txt",
    delimiter = ";",
    trailing_comment = "#",
    no_header,
    key_type = "range:hex:char",
    value_type = "enum:Kind",
);

/// The file gives its default in a comment, which fks does not read.
fn kind(character: char) -> Kind {
    KINDS.get_or(&character, Kind::Other)
}

fn runs(text: &str) -> Vec<(Kind, String)> {
    let characters: Vec<char> = text.chars().collect();
    let runs = characters.chunk_by(|&left, &right| kind(left) == kind(right));
    runs.map(|run| (kind(run[0]), run.iter().collect())).collect()
}

fn main() {
    for text in std::env::args().skip(1) {
        println!("{:?}", runs(&text));
    }
}

#[test]
fn each_run_has_one_kind() {
    use Kind::{Digit, Ideograph, Letter, Other};
    let expected = [(Letter, "naïve"), (Other, " "), (Ideograph, "茶"), (Digit, "42")];
    assert_eq!(runs("naïve 茶42"), expected.map(|(kind, run)| (kind, run.to_owned())));
    assert_eq!(KINDS.get_key(&'ï'), Some('Ø'..='ö'));
}
