//! What each subcommand does.

use super::args::{Compare, Explain, Gen, TableArgs};
use super::console::Console;
use super::{RunError, grammar, output, regenerate};
use crate::bloom::{BloomBuildError, BloomTable};
use crate::compare::Comparison;
use crate::emit::dataset::DatasetTable;
use crate::emit::file::{Item, Runtime, SourceFile};
use crate::explain::{Query, Report, trace};
use crate::input::{self, Input};
use crate::read::Diagnostic;
use crate::read::caller::Caller;
use crate::read::options::ReadOptions;
use crate::read::options::types::Type;
use crate::read::source::is_standard_input;
use crate::runtime_path;
use serde_json::json;
use std::collections::BTreeSet;
use std::io::{self, IsTerminal};

pub fn generate(args: &Gen, console: &Console) -> Result<(), RunError> {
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
    let input = load(&args.table, console)?;
    let (filter, table);
    let item = if let Some(rate) = args.bloom {
        filter = build_filter(&input, rate, &args.table, console)?;
        Item::Bloom(&filter, &input.dataset.keys)
    } else {
        table = build(&input, &args.table, console)?;
        Item::Table(&table)
    };
    let indexes =
        console.progress("building the indexes", || input.build_indexes(&args.table.building))?;

    let runtime = (!args.standalone)
        .then(|| args.runtime_path.clone().unwrap_or_else(|| find_runtime(console)));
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

pub fn explain(args: &Explain, console: &Console) -> Result<(), RunError> {
    let input = load(&args.table, console)?;
    let query = args.trace.as_deref().map(|key| query(key, &args.table.reading)).transpose()?;
    let table = build(&input, &args.table, console)?;
    let report = Report { source: &table, requested: args.table.building.scheme };
    let steps = query.map(|query| trace(&table, query));

    Ok(output::print(|out| {
        if args.json {
            let mut json = report.json();
            if let Some(steps) = &steps {
                let step = |(name, detail): &_| json!({ "step": name, "detail": detail });
                json["trace"] = steps.iter().map(step).collect();
            }
            return writeln!(out, "{json:#}");
        }
        report.write(out)?;
        if let (Some(key), Some(steps)) = (&args.trace, &steps) {
            writeln!(out, "\nlookup of {key:?}")?;
            steps.iter().try_for_each(|(name, detail)| writeln!(out, "  {name:<15}{detail}"))?;
        }
        Ok(())
    })?)
}

pub fn compare(args: &Compare, console: &Console) -> Result<(), RunError> {
    if cfg!(debug_assertions) {
        console.warn(
            &Diagnostic::warning("this is a debug build of fks, so its timings mean little")
                .hint("build it with `--release`, or install it with `cargo install`"),
        );
    }
    let input = load(&args.table, console)?;
    let comparison =
        console.progress("measuring", || Comparison::of(&input, args.table.building.seed))?;
    Ok(output::print(|out| {
        if args.json { writeln!(out, "{:#}", comparison.json()) } else { comparison.write(out) }
    })?)
}

pub fn completions(shell: clap_complete::Shell) -> Result<(), RunError> {
    // clap_complete panics if a write fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut grammar::program(), grammar::PROGRAM, &mut script);
    Ok(output::print(|out| out.write_all(&script))?)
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

fn find_runtime(console: &Console) -> String {
    let found = runtime_path::look_up(&|manifest| console.depend_on(manifest));
    if let Some(warning) = found.warning {
        console.warn_cargo(&warning);
    }
    found.path
}

fn load(args: &TableArgs, console: &Console) -> Result<Input, Diagnostic> {
    console.depend_on(&args.input);
    let read = || input::read(&args.input, &args.reading, Caller::CommandLine);
    let is_typed = is_standard_input(&args.input) && io::stdin().is_terminal();
    let input = if is_typed { read() } else { console.progress("reading", read) }?;
    input.warnings.iter().for_each(|warning| console.warn(warning));
    Ok(input)
}

fn build<'a>(
    input: &'a Input,
    args: &TableArgs,
    console: &Console,
) -> Result<DatasetTable<'a>, Diagnostic> {
    console.progress("building the table", || input.build(&args.building))
}

fn build_filter(
    input: &Input,
    rate: f64,
    args: &TableArgs,
    console: &Console,
) -> Result<BloomTable, Diagnostic> {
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

/// The argument of `--trace`, read as a key in the file would be.
fn query<'a>(key: &'a str, options: &ReadOptions) -> Result<Query<'a>, RunError> {
    let query = match *options.key_scalar() {
        Type::Char(notation) => notation.character(key).map(Query::Char),
        Type::Integer(integer_type, notation) => {
            notation.integer(key, integer_type).map(Query::Integer)
        }
        _ => Ok(Query::Str(key)),
    };
    query
        .map_err(|why| RunError::invalid_value(format!("invalid key {key:?} for `--trace`: {why}")))
}
