//! The arguments of `fks gen`.

use crate::data::syntax::rust;
use crate::program::grammar::{option, path, required, switch};
use crate::program::table::{TableArgs, with_table};
use clap::{ArgMatches, Command};
use fks_runtime::internal::BloomSize;

pub const DEFAULT_NAME: &str = "TABLE";

const EXAMPLES: &str = "\
Examples:
  A set from a list, and the check that it is fresh:
    fks gen words.txt --name WORDS --const -o src/words.rs
    fks gen words.txt --name WORDS --const -o src/words.rs --check
  A map from two columns of a spreadsheet:
    fks gen ports.csv --key service --value port --value-type u16
  A struct for each row, and a second way to find it:
    fks gen ports.csv --key service --row 'Service { port: u16 }' --index BY_PORT=port:u16
  A big table of texts or lists, in a fraction of the size:
    fks gen words.csv --key word --row 'Word { rank: u32, sounds: [str] }' --packed
  Some of the records within a JSON document:
    fks gen world.json --at /countries --where region=Europe --key code --value /name/common
  A table of ranges, from a file of Unicode's:
    fks gen Scripts.txt --delimiter ';' --trailing-comment '#' --no-header --key-type range:hex:char
  Values that are Rust expressions:
    fks gen keywords.json --value-type expr:Keyword
  A blocklist in about 10 bits a key, which 1% of other queries pass:
    fks gen hosts.txt --bloom 0.01 --name BLOCKED
  A file that needs no crate, from standard input:
    cut -d: -f1 users.txt | fks gen - --standalone -o src/users.rs";

pub struct Gen {
    pub name: String,
    pub is_const: bool,
    pub packed: bool,
    pub standalone: bool,
    pub bloom: Option<f64>,
    pub runtime_path: Option<String>,
    pub table: TableArgs,
}

impl Gen {
    pub fn take(given: &mut ArgMatches) -> Self {
        Self {
            name: required(given, "name"),
            is_const: given.get_flag("const"),
            packed: given.get_flag("packed"),
            standalone: given.get_flag("standalone"),
            bloom: given.remove_one("bloom"),
            runtime_path: given.remove_one("runtime_path"),
            table: TableArgs::take(given),
        }
    }
}

pub fn grammar() -> Command {
    let own =
        Command::new("gen").about("Write a table as Rust source").after_help(EXAMPLES).args([
            path(option("output", "FILE", "Write to FILE, and not to standard output").short('o')),
            option("name", "NAME", "The name of the table")
                .default_value(DEFAULT_NAME)
                .value_parser(rust::identifier),
            switch("check", "Write nothing, and fail if FILE is not up to date").requires("output"),
            switch("const", "Write a `const`, which is quicker than a `static` from other modules"),
            switch(
                "packed",
                "Store keys and values as plain bytes: far smaller, and quick to compile",
            ),
            switch("standalone", "Put the lookup code in the file, so that it needs no crate"),
            option(
                "bloom",
                "RATE",
                "Write a Bloom filter that lets this share of other queries pass, such as 0.01",
            )
            .value_parser(rate)
            .allow_negative_numbers(true)
            .conflicts_with_all(["value", "value_type", "row", "index", "packed", "ordered", "order_by"]),
            option(
                "runtime_path",
                "PATH",
                "The path by which the code names the runtime [default: as in the Cargo.toml above FILE, or ::fks]",
            )
            .value_parser(module_path)
            .conflicts_with("standalone"),
        ]);
    with_table(own)
}

fn rate(text: &str) -> Result<f64, String> {
    let rate = text.parse().map_err(|_| "use a number such as 0.01, for 1%")?;
    BloomSize::for_rate(0, rate).map(|_| rate).map_err(|error| error.to_string())
}

fn module_path(text: &str) -> Result<String, &'static str> {
    rust::bare::<syn::Path>(text)
        .ok_or("use the path of a crate or a module, such as ::fks_runtime")
}
