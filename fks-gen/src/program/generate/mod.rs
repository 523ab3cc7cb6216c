//! `fks gen`.

mod args;
mod bloom;
mod file;
mod regenerate;
mod standalone;

use super::console::Console;
use super::error::RunError;
use super::grammar::Subcommand;
use super::output;
use super::table::TableArgs;
use crate::data::dataset::Keys;
use crate::data::diagnostic::Diagnostic;
use crate::data::input::Input;
use crate::generator::runtime_path;
use args::Gen;
use bloom::{BloomBuildError, BloomTable};
use file::{Item, Runtime, SourceFile};
use std::collections::BTreeSet;
use std::path::Path;

pub const SUBCOMMAND: Subcommand = Subcommand {
    grammar: args::grammar,
    execute: |given, console| generate(&Gen::take(given), console),
};

fn generate(args: &Gen, console: &Console) -> Result<(), RunError> {
    let file = args.output.as_deref().filter(|path| path.as_os_str() != "-");
    match file {
        Some(file) if args.check => console.depend_on(file),
        Some(file) => output::refuse_to_overwrite(&args.table.input, file)?,
        None if args.check => {
            return Err(RunError::invalid_value("`--check` needs a file, not `-o -`".into()));
        }
        None => {}
    }
    refuse_repeated_names(args)?;
    let input = args.table.load(console)?;
    let (filter, table);
    let item = if let Some(rate) = args.bloom {
        filter = build_filter(&input, rate, &args.table, console)?;
        Item::Bloom(&filter, &input.dataset.keys)
    } else {
        table = args.table.build(&input, console)?;
        Item::Table(&table)
    };
    let indexes =
        console.progress("building the indexes", || input.build_indexes(&args.table.building))?;

    let runtime = (!args.standalone)
        .then(|| args.runtime_path.clone().unwrap_or_else(|| find_runtime(file, console)));
    let source = SourceFile {
        name: &args.name,
        command: &regenerate::command(args, runtime.as_deref()),
        runtime: runtime.as_deref().map_or(Runtime::Standalone, Runtime::Path),
        item,
        indexes: &indexes,
        enums: &input.enums,
    };
    Ok(match file {
        Some(file) if args.check => console.progress("checking", || output::check(file, &source)),
        Some(file) => console.progress("writing", || output::write(file, &source)),
        // A progress line would land amid the text, or in a pager.
        None => output::print(|out| write!(out, "{source}")),
    }?)
}

fn refuse_repeated_names(args: &Gen) -> Result<(), RunError> {
    let indexes = args.table.reading.indexes.iter().map(|index| &index.name);
    let mut names = BTreeSet::new();
    match indexes.chain([&args.name]).find(|name| !names.insert(name.trim_start_matches("r#"))) {
        Some(name) => Err(RunError::invalid_value(format!(
            "two statics are named `{name}`; give the table and each `--index` a name of its own"
        ))),
        None => Ok(()),
    }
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
