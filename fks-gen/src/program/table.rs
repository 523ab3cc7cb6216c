//! What `gen`, `pack`, `explain` and `compare` share: the file to read, and how to build its table.

use super::console::Console;
use super::error::RunError;
use super::grammar::{option, path, required, scheme, switch};
use crate::data::diagnostic::Diagnostic;
use crate::data::input::{self, Input};
use crate::data::literals::DatasetTable;
use crate::data::options::caller::Caller;
use crate::data::options::{OptionSpec, ReadOptions, Setting, Takes};
use crate::data::packing::PackedFile;
use crate::data::ranges::RangeInput;
use crate::data::read::source::{self, is_standard_input};
use crate::data::syntax::rust::unraw;
use crate::generator::construct::Options;
use crate::generator::ranges::RangeTable;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use std::collections::BTreeSet;
use std::io::{self, IsTerminal};
use std::path::PathBuf;

pub struct TableArgs {
    pub input: PathBuf,
    pub reading: ReadOptions,
    pub building: Options,
}

impl TableArgs {
    pub fn take(given: &mut ArgMatches) -> Self {
        let mut reading = ReadOptions::default();
        for option in ReadOptions::ALL {
            let settings = match option.takes {
                Takes::Nothing => vec![Setting::Bool(given.get_flag(option.name))],
                _ => given
                    .get_many::<String>(option.name)
                    .into_iter()
                    .flatten()
                    .map(|it| Setting::Text(it))
                    .collect(),
            };
            for setting in settings {
                reading.fill(option.name, setting).expect("clap has tried each value");
            }
        }
        let (scheme, seed) = (required(given, "scheme"), required(given, "seed"));
        Self {
            input: required(given, "input"),
            reading,
            building: Options { scheme, seed, ..Options::default() },
        }
    }

    pub fn load(&self, console: &Console) -> Result<Input, Diagnostic> {
        let input =
            self.read(console, || input::read(&self.input, &self.reading, Caller::CommandLine))?;
        input.warnings.iter().for_each(|warning| console.warn(warning));
        Ok(input)
    }

    /// Reads a file of ranges, and builds its table.
    pub fn build_ranges(&self, console: &Console) -> Result<(RangeInput, RangeTable), Diagnostic> {
        let Self { input: path, reading, building } = self;
        let read = || RangeInput::read(path, source::name(path), reading, Caller::CommandLine);
        let input = self.read(console, read)?;
        input.warnings.iter().for_each(|warning| console.warn(warning));
        let table = console.progress("building the table", || input.build(building.scheme))?;
        Ok((input, table))
    }

    fn read<T>(&self, console: &Console, read: impl FnOnce() -> T) -> T {
        console.depend_on(&self.input);
        let is_typed = is_standard_input(&self.input) && io::stdin().is_terminal();
        if is_typed { read() } else { console.progress("reading", read) }
    }

    pub fn build<'a>(
        &self,
        input: &'a Input,
        console: &Console,
    ) -> Result<DatasetTable<'a>, Diagnostic> {
        console.progress("building the table", || input.build(&self.building))
    }

    pub fn pack(&self, input: &Input, console: &Console) -> Result<PackedFile, Diagnostic> {
        console.progress("packing the table", || PackedFile::build(input, &self.building))
    }

    /// `table` is the name of the table itself, if it has one.
    pub fn refuse_repeated_names(&self, table: Option<&str>) -> Result<(), RunError> {
        let indexes = self.reading.indexes.iter().map(|index| &*index.name);
        let mut names = BTreeSet::new();
        let Some(name) = indexes.chain(table).find(|name| !names.insert(unraw(name))) else {
            return Ok(());
        };
        Err(RunError::invalid_value(match table {
            Some(_) => format!(
                "two statics are named `{name}`; give the table and each `--index` a name of its own"
            ),
            None => format!("two indexes are named `{name}`; give each a name of its own"),
        }))
    }
}

/// Adds the arguments that [`TableArgs::take`] takes.
pub fn with_table(command: Command) -> Command {
    let input = "A word list, or a CSV, TSV, JSON or JSON Lines file; `-` for standard input";
    let defaults = Options::default();
    command
        .arg(path(Arg::new("input").value_name("INPUT").help(input).required(true)))
        .next_help_heading("Reading")
        .args(ReadOptions::ALL.iter().map(reading))
        .next_help_heading("Building")
        .arg(scheme())
        .arg(
            option(
                "seed",
                "N",
                "Seeds the random draws; the same input and seed give the same table",
            )
            .default_value(defaults.seed.to_string())
            .value_parser(value_parser!(u64)),
        )
}

/// Its value stays text, once the reading options have accepted it.
fn reading(&OptionSpec { name, takes, help }: &OptionSpec) -> Arg {
    let check = move |text: &str| {
        ReadOptions::default().fill(name, Setting::Text(text)).map(|()| text.to_owned())
    };
    match takes {
        Takes::Nothing => switch(name, help),
        Takes::One(value) => {
            // So that `--delimiter '->'` is no unknown flag.
            option(name, value, help).value_parser(check).allow_hyphen_values(name == "delimiter")
        }
        Takes::Word(value, words) => option(name, value, help).value_parser(Vec::from(words)),
        Takes::Many(value) => {
            option(name, value, help).value_parser(check).action(ArgAction::Append)
        }
    }
}
