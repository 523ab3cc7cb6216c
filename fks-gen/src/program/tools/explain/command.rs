//! The arguments of `fks explain`, and its output.

use super::bytes::PackedReport;
use super::ranges::RangeReport;
use super::{Report, trace};
use crate::data::dataset::{Key, Keys, Values};
use crate::data::options::ReadOptions;
use crate::data::packing::{hashed::Hashed, literal_size};
use crate::data::rows::single_key;
use crate::program::console::Console;
use crate::program::error::RunError;
use crate::program::grammar::{Subcommand, option, switch};
use crate::program::output;
use crate::program::table::{TableArgs, with_table};
use crate::program::tools::table_file::TableFile;
use clap::{ArgMatches, Command};
use serde_json::json;
use serde_json::value::RawValue;
use std::io::{self, Write};
use std::path::Path;

pub const SUBCOMMAND: Subcommand = Subcommand { grammar, execute };

const EXAMPLES: &str = "\
Examples:
  fks explain words.txt --scheme textbook
  fks explain ports.csv --key port --key-type u16 --trace 443
  fks explain words.txt --json
  fks explain words.fks";

fn grammar() -> Command {
    let own = Command::new("explain")
        .about("Show how a table is built, where its bytes go, and how a key is found in it")
        .after_help(EXAMPLES)
        .arg(option("trace", "KEY", "Show each step of looking KEY up").allow_hyphen_values(true))
        .arg(switch("packed", "Show the construction of the packed table"))
        .arg(switch("json", "Write JSON"));
    with_table(own)
}

fn execute(given: &mut ArgMatches, console: &Console) -> Result<(), RunError> {
    let (args, key) = (TableArgs::take(given), given.remove_one::<String>("trace"));
    let as_json = given.get_flag("json");
    // Any reading option says that the file is data, whatever its name.
    let is_named_so = args.input.extension().is_some_and(|extension| extension == "fks");
    if TableFile::is_at(&args.input) || is_named_so && args.reading.arguments().is_empty() {
        return explain_table_file(&args.input, key.is_some(), as_json);
    }
    let query = || key.as_deref().map(|key| query(key, &args.reading)).transpose();
    if args.reading.has_ranges() && !given.get_flag("packed") {
        let (input, table) = &args.build_ranges(console)?;
        let report = RangeReport { input, table };
        let lookup = key.clone().zip(query()?.map(|query| report.trace(query.number(0))));
        return match as_json {
            true => print_json(report.json(), lookup),
            false => print_text(|out| report.write(out), lookup),
        };
    }
    let (input, query) = (args.load(console)?, query()?);
    let build = |options| {
        console.progress("building the table", || input.build_on(&input.dataset, options))
    };
    let (table, indexes) = (build(&args.building)?, input.build_indexes(&args.building)?);
    let literals =
        Vec::from_iter([&table].into_iter().chain(indexes.iter().map(|(_, index)| index)));

    let is_packed = given.get_flag("packed");
    let can_pack = !input.dataset.values.as_deref().is_some_and(Values::has_expressions);
    let file = (is_packed || can_pack).then(|| args.pack(&input, console)).transpose()?;
    let file =
        file.map(|file| TableFile::verified(String::new(), file.into_bytes())).transpose()?;
    let packed = file.as_ref().map(|file| PackedReport::new(file, &literals)).transpose()?;

    let search = || Hashed::search(&input, &input.dataset, &args.building);
    let hashed = is_packed.then(|| console.progress("building the table", search)).transpose()?;
    let (scheme, query) = (args.building.scheme, query.as_ref().map(|query| Key(query, 0)));
    let (report, steps) = match (&hashed, &packed) {
        (Some(Hashed { hashing, dataset }), Some(packed)) => (
            Report::of_packed(&hashing.tables, scheme, packed.key_bytes),
            query.map(|query| trace::of_packed(dataset, &hashing.tables, query)),
        ),
        _ => (
            Report::of_table(&table.table, scheme, literal_size::of_keys(&table)),
            query.map(|query| trace::of_table(table.dataset, &table.table, query)),
        ),
    };

    let lookup = key.zip(steps);
    if as_json {
        let mut json = report.json();
        json["packed"] = packed.as_ref().map(PackedReport::json).into();
        return print_json(json, lookup);
    }
    let write = |out: &mut dyn Write| {
        report.write(out)?;
        packed.iter().try_for_each(|packed| packed.write_bytes(out))
    };
    print_text(write, lookup)
}

/// The argument of `--trace`, and the name and the detail of each step.
type Lookup = (String, Vec<(&'static str, String)>);

fn print_json(mut report: serde_json::Value, lookup: Option<Lookup>) -> Result<(), RunError> {
    if let Some((_, steps)) = lookup {
        let step = |(name, detail)| json!({ "step": name, "detail": detail });
        report["trace"] = steps.into_iter().map(step).collect();
    }
    Ok(output::print(|out| writeln!(out, "{report:#}"))?)
}

fn print_text(
    report: impl Fn(&mut dyn Write) -> io::Result<()>,
    lookup: Option<Lookup>,
) -> Result<(), RunError> {
    Ok(output::print(|out| {
        report(out)?;
        let Some((key, steps)) = &lookup else { return Ok(()) };
        writeln!(out, "\nlookup of {key:?}")?;
        steps.iter().try_for_each(|(name, detail)| writeln!(out, "  {name:<15}{detail}"))
    })?)
}

fn explain_table_file(path: &Path, is_traced: bool, as_json: bool) -> Result<(), RunError> {
    if is_traced {
        let message =
            "`--trace` needs the data file; to look a key up in a table file, use `fks get`";
        return Err(RunError::invalid_value(message.into()));
    }
    let file =
        TableFile::read(path).map_err(|error| match path.is_file() && !TableFile::is_at(path) {
            true => error.hint("if it is a data file, give its format, as with `--format lines`"),
            false => error,
        })?;
    let report = PackedReport::new(&file, &[])?;
    Ok(output::print(|out| match as_json {
        true => writeln!(out, "{:#}", report.json()),
        false => report.write_tables(out).and_then(|()| report.write_bytes(out)),
    })?)
}

/// The argument of `--trace`, read as a key in the file would be. A tuple is a JSON array.
fn query(key: &str, options: &ReadOptions) -> Result<Keys, RunError> {
    let types = options.key_types();
    let part = |(json, part_type): (&RawValue, _)| {
        let text = serde_json::from_str::<String>(json.get());
        single_key(text.as_deref().unwrap_or(json.get()), part_type)
    };
    let query = match (&types.0[..], serde_json::from_str::<Vec<&RawValue>>(key)) {
        ([only], _) => single_key(key, only),
        (types, Ok(parts)) if parts.len() == types.len() => {
            parts.into_iter().zip(types).map(part).collect::<Result<_, _>>().map(Keys::Tuple)
        }
        _ => Err(format!("write a key of the type {types} as a JSON array")),
    };
    query
        .map_err(|why| RunError::invalid_value(format!("invalid key {key:?} for `--trace`: {why}")))
}
