//! `fks gen` and `fks runtime`.

mod advice;
mod args;
mod bloom;
mod file;
mod regenerate;
pub mod runtime;
mod standalone;

use super::console::Console;
use super::destination::Destination;
use super::error::RunError;
use super::grammar::Subcommand;
use super::output::Content;
use super::table::TableArgs;
use crate::data::dataset::Keys;
use crate::data::diagnostic::Diagnostic;
use crate::data::input::Input;
use crate::generator::emit::Home;
use crate::generator::runtime_path;
use args::Gen;
use bloom::{BloomBuildError, BloomTable};
use clap::ArgMatches;
use file::{Item, RangeFile, Runtime, SourceFile};
use std::path::Path;

pub const SUBCOMMAND: Subcommand = Subcommand { grammar: args::grammar, execute };

fn execute(given: &mut ArgMatches, console: &Console) -> Result<(), RunError> {
    let args = &Gen::take(given);
    let destination = Destination::take(given, &args.table.input, console)?;
    args.table.refuse_repeated_names(Some(&args.name))?;
    let runtime = (!args.standalone).then(|| {
        args.runtime_path.clone().unwrap_or_else(|| find_runtime(destination.file(), console))
    });
    let (name, command) = (&args.name, &regenerate::command(args, runtime.as_deref()));
    let runtime = runtime.as_deref().map_or(Runtime::Standalone, Runtime::Path);
    let home = if args.is_const { Home::Static } else { Home::InPlace };

    if args.table.reading.has_ranges() && !args.packed && args.bloom.is_none() {
        let (input, table) = &args.table.build_ranges(console)?;
        let source = RangeFile { name, home, command, runtime, input, table };
        return destination.deliver(Content::Text(&source), console);
    }
    let input = &args.table.load(console)?;
    let item = if let Some(rate) = args.bloom {
        Item::Bloom(build_filter(input, rate, &args.table, console)?)
    } else if args.packed {
        Item::Packed(args.table.pack(input, console)?)
    } else {
        let table = args.table.build(input, console)?.into();
        let indexes = console
            .progress("building the indexes", || input.build_indexes(&args.table.building))?;
        Item::Literals(table, indexes)
    };

    let source = SourceFile { name, home, command, runtime, input, item: &item };
    destination.deliver(Content::Text(&source), console)?;
    if let (Item::Literals(table, _), Destination::File(_) | Destination::StandardOutput) =
        (&item, destination)
    {
        console.advise(|| advice::to_pack(input, table));
    }
    Ok(())
}

fn find_runtime(file: Option<&Path>, console: &Console) -> String {
    let found = runtime_path::look_up(&|manifest| console.depend_on(manifest));
    if let Some(warning) = found.warning {
        console.warn_cargo(&warning);
    }
    let is_default = found.path == runtime_path::DEFAULT;
    file.filter(|_| is_default).and_then(runtime_path::for_output).unwrap_or(found.path)
}

fn build_filter(
    input: &Input,
    rate: f64,
    args: &TableArgs,
    console: &Console,
) -> Result<BloomTable, Diagnostic> {
    if let Keys::Tuple(_) = input.dataset.keys {
        let error = Diagnostic::error("a Bloom filter takes no tuples as keys");
        return Err(error.hint("give one `--key`, or leave out `--bloom`"));
    }
    if input.dataset.values.is_some() {
        let warning = Diagnostic::warning("a Bloom filter holds no values, so they are left out");
        console.warn(&warning.hint("name the column of the keys with `--key COLUMN`"));
    }
    let build =
        || BloomTable::of_column(&input.dataset.keys, rate, args.building.seed, input.case());
    console.progress("building the filter", build).map_err(|error| match error {
        BloomBuildError::Size(error) => Diagnostic::error(error.to_string()),
        BloomBuildError::Keys(error) => input.diagnose(error),
    })
}
