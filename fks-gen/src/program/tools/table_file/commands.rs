//! `fks get` and `fks dump`.

use super::json::Json;
use super::key::{Key, is_array};
use super::{Stored, TableFile};
use crate::data::diagnostic::{Diagnostic, quote};
use crate::program::console::Console;
use crate::program::error::RunError;
use crate::program::grammar::{Subcommand, option, path, required, switch};
use crate::program::output;
use clap::{Arg, ArgMatches, Command, value_parser};
use fks_runtime::internal::Place;
use fks_runtime::v3::Cell;
use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::path::PathBuf;

pub const GET: Subcommand = Subcommand { grammar: get_grammar, execute: get };
pub const DUMP: Subcommand = Subcommand { grammar: dump_grammar, execute: |given, _| dump(given) };

const GET_EXAMPLES: &str = "\
Examples:
  fks get words.fks tea rice
  fks get ports.fks '[7, \"udp\"]'
  fks get flags.fks -- --help
  fks get tokens.fks --number tea
  fks get tokens.fks --by-number 0 1

A set's value is null. The exit status is 1 if a key is absent.";

fn with_file(command: Command) -> Command {
    let file = Arg::new("file")
        .value_name("FILE")
        .help("A file that `fks pack` wrote; `-` for standard input");
    command.arg(path(file.required(true))).arg(option(
        "index",
        "NAME",
        "Use this index of the file",
    ))
}

fn get_grammar() -> Command {
    let keys = Arg::new("key")
        .value_name("KEY")
        .help("The keys to look up: as `fks dump` prints them, or as raw text");
    with_file(Command::new("get"))
        .about("Print the values of some keys of a table file, each as a line of JSON")
        .after_help(GET_EXAMPLES)
        .arg(switch("number", "Print each key's number in place of its value"))
        .arg(
            switch("by_number", "Take numbers in place of keys, and print their entries")
                .conflicts_with("number"),
        )
        .arg(
            keys.required(true)
                .num_args(1..)
                .allow_negative_numbers(true)
                .value_parser(value_parser!(OsString)),
        )
}

fn dump_grammar() -> Command {
    with_file(Command::new("dump"))
        .about("Print each entry of a table file as a line of JSON: by number if it is ordered, or else by key")
        .after_help("Example:\n  diff <(fks dump old.fks) <(fks dump new.fks)")
}

fn get(given: &mut ArgMatches, console: &Console) -> Result<(), RunError> {
    let file = TableFile::read(&required::<PathBuf>(given, "file"))?;
    let table = file.table(given.get_one::<String>("index").map(String::as_str))?;
    let (by_number, shows_number) = (given.get_flag("by_number"), given.get_flag("number"));
    if (by_number || shows_number) && !table.head.is_ordered {
        let warning = Diagnostic::warning("this table is not ordered, so fks chose its numbers");
        console.warn(
            &warning.hint("for those of the data file, pack it with `--ordered` or `--order-by`"),
        );
    }
    let (mut found, mut absent) = (Vec::new(), Vec::new());
    for text in given.get_many::<OsString>("key").into_iter().flatten() {
        // What is no key of the table's type is not in the table.
        let shown = quote(&text.to_string_lossy());
        let place = if by_number {
            look_up_number(&table, text).map(Some)
        } else {
            look_up(&table, text, console)
        };
        match place {
            Ok(Some(place)) => found.push(place),
            Ok(None) => absent.push(shown),
            Err(why) => absent.push(format!("{shown} ({why})")),
        }
    }
    let mut json = Json::new(&table.value, file.bytes.len());
    output::print(|out| {
        found.into_iter().try_for_each(|place| {
            if by_number {
                write_entry(&table, table.key_at(place), &mut json, out)
            } else if shows_number {
                writeln!(out, "{}", table.head.number_at(table.parts.bytes, place.position))
            } else {
                write_value(&table, table.key_at(place), &mut json, out)
                    .and_then(|()| writeln!(out))
            }
        })
    })?;
    if absent.is_empty() {
        return Ok(());
    }
    let noun = if by_number { "number" } else { "key" };
    Err(Diagnostic::error(format!("the table has no {noun} {}", absent.join(", ")))
        .in_file(&file.name)
        .into())
}

/// The place of the entry whose number an argument is.
fn look_up_number(Stored { head, parts, .. }: &Stored<'_>, text: &OsStr) -> Result<Place, String> {
    match (text.to_string_lossy().parse::<u32>(), head.entries.checked_sub(1)) {
        (Ok(number), Some(last)) if number <= last => Ok(head.place_of(parts.bytes, number)),
        (_, Some(last)) => Err(format!("its numbers run from 0 to {last}")),
        (_, None) => Err("it is empty".to_owned()),
    }
}

/// The place of the key that an argument stands for. It warns where another may be meant.
fn look_up(table: &Stored<'_>, text: &OsStr, console: &Console) -> Result<Option<Place>, String> {
    let mut padded = Vec::new();
    let readings = Key::readings(&table.key, text.as_encoded_bytes(), &mut padded);
    // A file does not say whether its keys were read as hex, where `0041` is not 41.
    for number in padded {
        let warning = Diagnostic::warning(format!("read the key `{number}` as a decimal number"));
        console.warn(&warning.hint(format!("for hex, write `0x{number}`")));
    }
    let mut found = readings?.into_iter().filter_map(|key| key.find(table));
    let first = found.next();
    if found.next().is_some() {
        let text = text.to_string_lossy();
        let (taken, hint) = match is_array(text.as_bytes()) {
            true => {
                let quoted = serde_json::Value::from(&*text).to_string();
                ("as JSON, though that very text", format!("write {}", quote(&quoted)))
            }
            false => ("with its quotes, though the text inside", "leave them out".to_owned()),
        };
        let warning = Diagnostic::warning(format!("read {} {taken} is a key too", quote(&text)));
        console.warn(&warning.hint(format!("for that key, {hint}")));
    }
    Ok(first)
}

fn dump(given: &mut ArgMatches) -> Result<(), RunError> {
    let file = TableFile::read(&required::<PathBuf>(given, "file"))?;
    let table = file.table(given.get_one::<String>("index").map(String::as_str))?;
    let cell = |number| table.key_of(number);
    let mut numbers = Vec::from_iter(0..table.head.entries);
    if !table.head.is_ordered {
        numbers.sort_by_cached_key(|&number| Key::read(&table.key, cell(number)));
    }

    let mut json = Json::new(&table.value, file.bytes.len());
    Ok(output::print(|out| {
        numbers.into_iter().map(cell).try_for_each(|key| write_entry(&table, key, &mut json, out))
    })?)
}

fn write_entry(
    table: &Stored<'_>,
    key: Cell<'_>,
    json: &mut Json<'_>,
    out: &mut dyn Write,
) -> io::Result<()> {
    out.write_all(b"{\"key\": ")?;
    json.write(&table.key, key, out)?;
    out.write_all(b", \"value\": ")?;
    write_value(table, key, json, out)?;
    out.write_all(b"}\n")
}

fn write_value(
    table: &Stored<'_>,
    key: Cell<'_>,
    json: &mut Json<'_>,
    out: &mut dyn Write,
) -> io::Result<()> {
    json.write(&table.value, key.skip_nodes(table.key.nodes()), out)
}
