//! `fks compare`.

use crate::cli::console::Console;
use crate::cli::error::RunError;
use crate::cli::grammar::{Subcommand, switch};
use crate::cli::output;
use crate::cli::table::{TableArgs, with_table};
use crate::compare::Comparison;
use crate::read::Diagnostic;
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
