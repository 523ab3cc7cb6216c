//! The subcommands and their flags, as clap parses them and `--help` shows them.
//!
//! clap's derive would add a procedural macro to the cold build of every build script that calls `run`.

use crate::construct::{Options, Scheme};
use crate::read::options::{OptionSpec, ReadOptions, Setting, Takes};
use crate::read::syntax::rust;
use clap::{Arg, ArgAction, Command, ValueHint, value_parser};
use fks_runtime::internal::BloomSize;
use std::path::PathBuf;

pub const PROGRAM: &str = "fks";
pub const DEFAULT_NAME: &str = "TABLE";

const EXAMPLES: &str = "\
Examples:
  fks gen words.txt --name WORDS -o src/words.rs
  fks gen mime.csv --key extension --value type
  fks explain words.txt --trace apple
  fks compare words.txt

Exit status: 0 done, 1 bad input or a stale --check, 2 bad usage.";

const GEN_EXAMPLES: &str = "\
Examples:
  A set from a list, and the check that it is fresh:
    fks gen words.txt --name WORDS -o src/words.rs
    fks gen words.txt --name WORDS -o src/words.rs --check
  A map from two columns of a spreadsheet:
    fks gen ports.csv --key service --value port --value-type u16
  A struct for each row, and a second way to find it:
    fks gen ports.csv --key service --row 'Service { port: u16 }' --index BY_PORT=port:u16
  Some of the records within a JSON document:
    fks gen world.json --at /countries --where region=Europe --key code --value /name/common
  Values that are Rust expressions:
    fks gen keywords.json --value-type expr:Keyword
  A blocklist in about 10 bits a key, which 1% of other queries pass:
    fks gen hosts.txt --bloom 0.01 --name BLOCKED
  A file that needs no crate, from standard input:
    cut -d: -f1 users.txt | fks gen - --standalone -o src/users.rs";

const EXPLAIN_EXAMPLES: &str = "\
Examples:
  fks explain words.txt --scheme textbook
  fks explain ports.csv --key port --key-type u16 --trace 443
  fks explain words.txt --json";

pub fn program() -> Command {
    let json = || switch("json", "Write JSON");
    let explain = Command::new("explain")
        .about("Show how a table is built, and how a key is found in it")
        .after_help(EXPLAIN_EXAMPLES)
        .arg(option("trace", "KEY", "Show each step of looking KEY up").allow_hyphen_values(true))
        .arg(json());
    let compare = Command::new("compare")
        .about("Measure the table beside other structures, on these keys")
        .after_help("Example:\n  fks compare words.txt")
        .arg(json());
    let shell = Arg::new("shell").value_name("SHELL").help("The shell").required(true);
    let completions = Command::new("completions")
        .about("Write a shell's completion script")
        .after_help("Example:\n  source <(fks completions bash)")
        .arg(shell.value_parser(value_parser!(clap_complete::Shell)));

    Command::new(PROGRAM)
        .version(env!("CARGO_PKG_VERSION"))
        .about("Turns a data file into a static perfect-hash table for Rust")
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([generate(), explain, compare].map(with_table))
        .subcommands([migrate(), completions])
}

fn generate() -> Command {
    Command::new("gen").about("Write a table as Rust source").after_help(GEN_EXAMPLES).args([
        path(option("output", "FILE", "Write to FILE, and not to standard output").short('o')),
        option("name", "NAME", "The name of the static")
            .default_value(DEFAULT_NAME)
            .value_parser(rust::identifier),
        switch("check", "Write nothing, and fail if FILE is not up to date").requires("output"),
        switch("standalone", "Put the lookup code in the file, so that it needs no crate"),
        option(
            "bloom",
            "RATE",
            "Write a Bloom filter that lets this share of other queries pass, such as 0.01",
        )
        .value_parser(rate)
        .allow_negative_numbers(true)
        .conflicts_with_all(["value", "value_type", "row", "index"]),
        option(
            "runtime_path",
            "PATH",
            "The path by which the code names the runtime [default: ::fks]",
        )
        .value_parser(module_path)
        .conflicts_with("standalone"),
    ])
}

fn migrate() -> Command {
    let files =
        Arg::new("files").value_name("FILE").help("The Rust files, which are rewritten in place");
    Command::new("migrate")
        .about("Rewrite the tables that phf_codegen wrote in Rust files")
        .after_help("Example:\n  fks migrate src/tables.rs")
        .arg(path(files).required(true).num_args(1..).action(ArgAction::Append))
        .arg(switch("check", "Write nothing, and fail if a file has such a table"))
}

/// Adds what to read, and how to build its table.
fn with_table(command: Command) -> Command {
    let input = "A word list, or a CSV, TSV, JSON or JSON Lines file; `-` for standard input";
    let defaults = Options::default();
    command
        .arg(path(Arg::new("input").value_name("INPUT").help(input).required(true)))
        .next_help_heading("Reading")
        .args(ReadOptions::ALL.iter().map(reading))
        .next_help_heading("Building")
        .arg(
            option("scheme", "SCHEME", "`fast`, `compact` for the smallest table, or `textbook`")
                .default_value(defaults.scheme.to_string())
                .value_parser(value_parser!(Scheme)),
        )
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
        Takes::One(value) => option(name, value, help).value_parser(check),
        Takes::Word(value, words) => option(name, value, help).value_parser(Vec::from(words)),
        Takes::Many(value) => {
            option(name, value, help).value_parser(check).action(ArgAction::Append)
        }
    }
}

fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name.replace('_', "-")).help(help)
}

fn switch(name: &'static str, help: &'static str) -> Arg {
    flag(name, help).action(ArgAction::SetTrue)
}

fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    flag(name, help).value_name(value)
}

fn path(arg: Arg) -> Arg {
    arg.value_parser(value_parser!(PathBuf)).value_hint(ValueHint::FilePath)
}

fn rate(text: &str) -> Result<f64, String> {
    let rate = text.parse().map_err(|_| "use a number such as 0.01, for 1%")?;
    BloomSize::for_rate(0, rate).map(|_| rate).map_err(|error| error.to_string())
}

fn module_path(text: &str) -> Result<String, &'static str> {
    rust::bare::<syn::Path>(text)
        .ok_or("use the path of a crate or a module, such as ::fks_runtime")
}
