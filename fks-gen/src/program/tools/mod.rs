//! The subcommands other than `gen` and `pack`. A build script seldom needs them, and they are slow to build.

mod compare;
mod explain;
pub mod migrate;
mod table_file;

use super::error::RunError;
use super::grammar::{PROGRAM, Subcommand, required};
use super::{dispatch, output};
use clap::{Arg, Command, value_parser};
use clap_complete::Shell;
use table_file::commands::{DUMP, GET};

pub const SUBCOMMANDS: &[Subcommand] = &[
    GET,
    DUMP,
    explain::command::SUBCOMMAND,
    compare::command::SUBCOMMAND,
    migrate::command::SUBCOMMAND,
    COMPLETIONS,
];

const COMPLETIONS: Subcommand = Subcommand {
    grammar: completions_grammar,
    execute: |given, _| completions(required(given, "shell")),
};

fn completions_grammar() -> Command {
    let shell = Arg::new("shell").value_name("SHELL").help("The shell").required(true);
    Command::new("completions")
        .about("Write a shell's completion script")
        .after_help("Example:\n  source <(fks completions bash)")
        .arg(shell.value_parser(value_parser!(Shell)))
}

fn completions(shell: Shell) -> Result<(), RunError> {
    // clap_complete panics if a write fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut dispatch::grammar(SUBCOMMANDS), PROGRAM, &mut script);
    Ok(output::print(|out| out.write_all(&script))?)
}
