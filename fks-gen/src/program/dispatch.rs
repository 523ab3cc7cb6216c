//! Parses a command line, and hands it to its subcommand: one of its own, or of some `others`.

use super::console::Console;
use super::error::RunError;
use super::grammar::{PROGRAM, Subcommand};
use super::{generate, output, pack};
use clap::Command;
use std::ffi::OsString;
use std::iter;

const EXAMPLES: &str = "\
Examples:
  fks gen words.txt --name WORDS -o src/words.rs
  fks gen mime.csv --key extension --value type
  fks pack words.txt -o words.fks
  fks get words.fks apple
  fks explain words.txt --trace apple
  fks compare words.txt

Exit status: 0 done, 1 bad input, an absent key or a stale --check, 2 bad usage.";

fn subcommands(others: &[Subcommand]) -> impl Iterator<Item = &Subcommand> {
    [&generate::SUBCOMMAND, &pack::SUBCOMMAND, &generate::runtime::SUBCOMMAND]
        .into_iter()
        .chain(others)
}

pub fn grammar(others: &[Subcommand]) -> Command {
    Command::new(PROGRAM)
        .version(env!("CARGO_PKG_VERSION"))
        .about("Turns a data file into a static perfect-hash table for Rust")
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(subcommands(others).map(|subcommand| (subcommand.grammar)()))
}

/// `args` leaves out the program's name.
pub fn execute(
    args: Vec<OsString>,
    others: &[Subcommand],
    console: &Console,
) -> Result<(), RunError> {
    let mut matches = match grammar(others)
        .try_get_matches_from(iter::once(PROGRAM.into()).chain(args))
    {
        Ok(matches) => matches,
        // clap hands `--help` and `--version` over as errors.
        Err(request) if !request.use_stderr() => return Ok(output::print(|_| request.print())?),
        Err(error) => return Err(RunError::usage(error)),
    };
    let (name, mut given) = matches.remove_subcommand().expect("clap requires a subcommand");
    let subcommand =
        subcommands(others).find(|subcommand| (subcommand.grammar)().get_name() == name);
    (subcommand.expect("clap knows no others").execute)(&mut given, console)
}
