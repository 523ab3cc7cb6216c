//! Turns text into the numbers of its tokens, and back: `cargo run -p example-vocabulary -- "green teapots"`

/// A token's number is its line, from 0. One token is a space, which `exact` keeps.
static TOKENS: fks::PackedSet<&str> =
    fks::include_set!("../data/vocabulary.txt", ordered, exact, packed);

/// The number of `[UNK]`, which stands for a character that no token starts with.
const UNKNOWN: usize = 0;
const LONGEST_TOKEN: usize = 5;

/// Takes the longest token that the text starts with, again and again.
fn encode(mut text: &str) -> Vec<usize> {
    let mut numbers = Vec::new();
    while let Some(first) = text.chars().next() {
        let token = |len| Some((TOKENS.get_index(text.get(..len)?)?, len));
        let (number, len) =
            (1..=LONGEST_TOKEN).rev().find_map(token).unwrap_or((UNKNOWN, first.len_utf8()));
        numbers.push(number);
        text = &text[len..];
    }
    numbers
}

fn decode(numbers: &[usize]) -> Option<Vec<&'static str>> {
    numbers.iter().map(|&number| TOKENS.index(number)).collect()
}

fn main() {
    for text in std::env::args().skip(1) {
        let numbers = encode(&text);
        println!("{numbers:?} {:?}", decode(&numbers).unwrap_or_default());
    }
}

#[test]
fn text_comes_back_from_its_numbers() {
    let numbers = encode("green teapots!");
    assert_eq!(numbers, [31, 1, 28, 29, 20, UNKNOWN]);
    assert_eq!(decode(&numbers).unwrap().concat(), "green teapots[UNK]");
    assert_eq!(decode(&[TOKENS.len()]), None);
    assert_eq!(TOKENS.iter().map(str::len).max(), Some(LONGEST_TOKEN));
}
