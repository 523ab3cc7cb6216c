//! Counts the vowels of words: `cargo run -p example-from-phf-macros -- perfect hash`

use phf_macros::phf_set;

static VOWELS: phf::Set<char> = phf_set! { 'a', 'e', 'i', 'o', 'u' };

fn vowels(word: &str) -> usize {
    word.chars().filter(|letter| VOWELS.contains(letter)).count()
}

fn main() {
    for word in std::env::args().skip(1) {
        println!("{word}: {}", vowels(&word));
    }
}

#[test]
fn the_macro_builds_the_type_of_the_other_crate() {
    assert_eq!(["perfect", "rhythm"].map(vowels), [2, 0]);
}
