//! `fks pack`.

use super::console::Console;
use super::destination::Destination;
use super::error::RunError;
use super::grammar::{Subcommand, option, path, switch};
use super::output::Content;
use super::table::{TableArgs, with_table};
use clap::{ArgMatches, Command};
use std::io::{self, IsTerminal};

pub const SUBCOMMAND: Subcommand = Subcommand { grammar, execute };

const EXAMPLES: &str = "\
Examples:
  fks pack counts.tsv --key word --value count --value-type u32 -o counts.fks
  fks pack ports.csv --key service --row 'Service { port: u16 }' --index BY_PORT=port:u16 -o ports.fks

A program opens the file with `fks::PackedMap::open`, or embeds it with `fks::PackedMap::embed`.";

fn grammar() -> Command {
    let own = Command::new("pack")
        .about("Write a table as a file that a program opens at run time")
        .after_help(EXAMPLES);
    with_table(
        own.args([
            path(
                option("output", "FILE", "The file to write; `-` for standard output")
                    .short('o')
                    .required(true),
            ),
            switch("check", "Write nothing, and fail if FILE is not up to date"),
        ]),
    )
}

fn execute(given: &mut ArgMatches, console: &Console) -> Result<(), RunError> {
    let args = TableArgs::take(given);
    let destination = Destination::take(given, &args.input, console)?;
    if matches!(destination, Destination::StandardOutput) && io::stdout().is_terminal() {
        return Err(RunError::invalid_value(
            "a table file is no text for a terminal; give `-o` a file".into(),
        ));
    }
    args.refuse_repeated_names(None)?;
    let file = args.pack(&args.load(console)?, console)?;
    destination.deliver(Content::Bytes(&file.pieces()), console)
}
