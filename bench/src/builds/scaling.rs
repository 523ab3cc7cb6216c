//! `fks gen` on a million keys, and on ten million.

use super::growth::tenfold;
use crate::options::Options;
use crate::report::Finding;
use crate::sets;

pub fn run(options: &Options) -> Vec<Finding> {
    let words = sets::english_words().cells();
    let key = |at: usize| format!("{}{}", words[at % words.len()], at / words.len());
    tenfold("10 million keys", 1_000_000, key, &[], options)
}
