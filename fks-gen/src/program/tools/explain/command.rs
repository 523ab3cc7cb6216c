//! The arguments of `fks explain`, and its output.

use super::{Report, trace};
use crate::data::dataset::{Key, Keys};
use crate::data::options::ReadOptions;
use crate::data::rows::single_key;
use crate::program::console::Console;
use crate::program::error::RunError;
use crate::program::grammar::{Subcommand, option, switch};
use crate::program::output;
use crate::program::table::{TableArgs, with_table};
use clap::{ArgMatches, Command};
use serde_json::json;
use serde_json::value::RawValue;

pub const SUBCOMMAND: Subcommand = Subcommand { grammar, execute };

const EXAMPLES: &str = "\
Examples:
  fks explain words.txt --scheme textbook
  fks explain ports.csv --key port --key-type u16 --trace 443
  fks explain words.txt --json";

fn grammar() -> Command {
    let own = Command::new("explain")
        .about("Show how a table is built, and how a key is found in it")
        .after_help(EXAMPLES)
        .arg(option("trace", "KEY", "Show each step of looking KEY up").allow_hyphen_values(true))
        .arg(switch("json", "Write JSON"));
    with_table(own)
}

fn execute(given: &mut ArgMatches, console: &Console) -> Result<(), RunError> {
    let (args, key) = (TableArgs::take(given), given.remove_one::<String>("trace"));
    let input = args.load(console)?;
    let query = key.as_deref().map(|key| query(key, &args.reading)).transpose()?;
    let table = args.build(&input, console)?;
    let report = Report { source: &table, requested: args.building.scheme };
    let steps = query.map(|query| trace(&table, Key(&query, 0)));

    Ok(output::print(|out| {
        if given.get_flag("json") {
            let mut json = report.json();
            if let Some(steps) = &steps {
                let step = |(name, detail): &_| json!({ "step": name, "detail": detail });
                json["trace"] = steps.iter().map(step).collect();
            }
            return writeln!(out, "{json:#}");
        }
        report.write(out)?;
        if let (Some(key), Some(steps)) = (&key, &steps) {
            writeln!(out, "\nlookup of {key:?}")?;
            steps.iter().try_for_each(|(name, detail)| writeln!(out, "  {name:<15}{detail}"))?;
        }
        Ok(())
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
