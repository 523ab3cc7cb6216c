//! `fks gen` on a million keys, and on ten million.

use super::growth::print_growth;
use crate::options::Options;
use crate::sets;

pub fn run(options: &Options) {
    let words = sets::english_words().cells();
    let key = |at: usize| format!("{}{}", words[at % words.len()], at / words.len());
    print_growth(options, 1_000_000, key, &[]);
}
