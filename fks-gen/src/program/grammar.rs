//! What a subcommand is, and the pieces of which clap's description of one is made.
//!
//! clap's derive would add a procedural macro to the cold build of every build script that calls `run`.

use super::console::Console;
use super::error::RunError;
use crate::Scheme;
use clap::{Arg, ArgAction, ArgMatches, Command, ValueHint, value_parser};
use std::path::PathBuf;

pub const PROGRAM: &str = "fks";

pub struct Subcommand {
    /// Its name, its flags and its `--help`.
    pub grammar: fn() -> Command,
    pub execute: fn(&mut ArgMatches, &Console) -> Result<(), RunError>,
}

fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name.replace('_', "-")).help(help)
}

pub fn switch(name: &'static str, help: &'static str) -> Arg {
    flag(name, help).action(ArgAction::SetTrue)
}

pub fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    flag(name, help).value_name(value)
}

pub fn scheme() -> Arg {
    option("scheme", "SCHEME", "`fast`, `compact` for the smallest table, or `textbook`")
        .default_value(Scheme::default().to_string())
        .value_parser(value_parser!(Scheme))
}

pub fn path(arg: Arg) -> Arg {
    arg.value_parser(value_parser!(PathBuf)).value_hint(ValueHint::FilePath)
}

pub fn required<T: Clone + Send + Sync + 'static>(given: &mut ArgMatches, name: &str) -> T {
    given.remove_one(name).expect("clap requires it, or has a default")
}
