//! The arguments of `fks compare`, and its output.

use super::Comparison;
use crate::data::diagnostic::Diagnostic;
use crate::program::console::Console;
use crate::program::error::RunError;
use crate::program::grammar::{Subcommand, switch};
use crate::program::output;
use crate::program::table::{TableArgs, with_table};
use clap::{ArgMatches, Command};

pub const SUBCOMMAND: Subcommand = Subcommand { grammar, execute };

fn grammar() -> Command {
    let own = Command::new("compare")
        .about("Measure the table beside other structures, on these keys")
        .after_help("Example:\n  fks compare words.txt")
        .arg(switch("json", "Write JSON"));
    with_table(own)
}

fn execute(given: &mut ArgMatches, console: &Console) -> Result<(), RunError> {
    let args = TableArgs::take(given);
    if cfg!(debug_assertions) {
        console.warn(
            &Diagnostic::warning("this is a debug build of fks, so its timings mean little")
                .hint("build it with `--release`, or install it with `cargo install`"),
        );
    }
    let input = args.load(console)?;
    let comparison =
        console.progress("measuring", || Comparison::of(&input, args.building.seed))?;
    Ok(output::print(|out| {
        if given.get_flag("json") {
            writeln!(out, "{:#}", comparison.json())
        } else {
            comparison.write(out)
        }
    })?)
}
