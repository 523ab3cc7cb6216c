//! Random expressions in each position of each macro, and as values of the builders and `migrate`.
//! The compiler is the judge: the same tokens also stand in a plain array or `match`.

mod forms;
mod switches;
mod tables;
mod writer;

use crate::rustc::{EDITIONS, run};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use std::env;
use writer::Writer;

const CASES: usize = 60;

fn program(rng: &mut ChaCha8Rng, edition: &str) -> String {
    let (mut functions, mut calls) = (String::new(), String::new());
    for number in 0..CASES {
        let mut writer = Writer::new(rng, edition);
        let check = if number % 3 == 0 { switches::switch } else { tables::table }(&mut writer);
        functions += &format!("fn case{number}() {{\n{}\n}}\n\n", writer.finish(&check));
        calls += &format!("case{number}();");
    }
    format!("#![recursion_limit = \"512\"]\n{}\n{functions}fn main() {{ {calls} }}", forms::ITEMS)
}

/// The variable `SEED` gives other programs.
#[test]
fn each_macro_reads_expressions_as_the_compiler_does() {
    let seed = env::var("SEED").map_or(17, |seed| seed.parse().unwrap());
    let rng = &mut ChaCha8Rng::seed_from_u64(seed);
    for edition in EDITIONS {
        if let Err(messages) =
            run("composed", &program(rng, edition), &["--cap-lints=allow", "--edition", edition])
        {
            panic!("edition {edition}:\n{messages}");
        }
    }
}
