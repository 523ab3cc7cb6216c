//! The arguments of `fks explain`, and its output.

use super::{Query, Report, trace};
use crate::data::options::ReadOptions;
use crate::data::options::types::Type;
use crate::program::console::Console;
use crate::program::error::RunError;
use crate::program::grammar::{Subcommand, option, switch};
use crate::program::output;
use crate::program::table::{TableArgs, with_table};
use clap::{ArgMatches, Command};
use serde_json::json;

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
    let steps = query.map(|query| trace(&table, query));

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
