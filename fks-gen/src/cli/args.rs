//! The subcommands and their flags. The doc comments are the text of `--help`.

use crate::construct::{Options, Scheme};
use crate::read::expression;
use crate::read::options::ReadOptions;
use clap::{Args, Parser, ValueHint};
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

/// Turns a data file into a static perfect-hash table for Rust
#[derive(Parser)]
#[command(name = PROGRAM, version, after_help = EXAMPLES)]
pub enum Command {
    /// Write a table as Rust source
    #[command(after_help = GEN_EXAMPLES)]
    Gen(Gen),
    /// Show how a table is built, and how a key is found in it
    #[command(after_help = EXPLAIN_EXAMPLES)]
    Explain(Explain),
    /// Measure the table beside other structures, on these keys
    #[command(after_help = "Example:\n  fks compare words.txt")]
    Compare(Compare),
    /// Rewrite the tables that phf_codegen wrote in Rust files
    #[command(after_help = "Example:\n  fks migrate src/tables.rs")]
    Migrate(Migrate),
    /// Write a shell's completion script
    #[command(after_help = "Example:\n  source <(fks completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Gen {
    /// Write to FILE, and not to standard output
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// The name of the static
    #[arg(long, default_value = DEFAULT_NAME, value_parser = identifier)]
    pub name: String,
    /// Write nothing, and fail if FILE is not up to date
    #[arg(long, requires = "output")]
    pub check: bool,
    /// Put the lookup code in the file, so that it needs no crate
    #[arg(long)]
    pub standalone: bool,
    /// Write a Bloom filter that lets this share of other queries pass, such as 0.01
    #[arg(long, value_name = "RATE", value_parser = rate, allow_negative_numbers = true)]
    #[arg(conflicts_with_all = ["value", "value_type"])]
    pub bloom: Option<f64>,
    /// The path by which the code names the runtime [default: ::fks]
    #[arg(long, value_name = "PATH", value_parser = module_path, conflicts_with = "standalone")]
    pub runtime_path: Option<String>,
    #[command(flatten)]
    pub table: TableArgs,
}

#[derive(Args)]
pub struct Explain {
    /// Show each step of looking KEY up
    #[arg(long, value_name = "KEY", allow_hyphen_values = true)]
    pub trace: Option<String>,
    /// Write JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub table: TableArgs,
}

#[derive(Args)]
pub struct Compare {
    /// Write JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub table: TableArgs,
}

#[derive(Args)]
pub struct Migrate {
    /// The Rust files, which are rewritten in place
    #[arg(required = true, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub files: Vec<PathBuf>,
    /// Write nothing, and fail if a file has such a table
    #[arg(long)]
    pub check: bool,
}

// What to read and how to build it. (A doc comment would become each subcommand's summary.)
#[derive(Args)]
pub struct TableArgs {
    /// A word list, or a CSV, TSV, JSON or JSON Lines file; `-` for standard input
    #[arg(value_hint = ValueHint::FilePath)]
    pub input: PathBuf,
    #[command(flatten, next_help_heading = "Reading")]
    pub reading: ReadOptions,
    /// The hash family and storage: `fast` or `textbook`
    #[arg(long, default_value_t, help_heading = "Building")]
    pub scheme: Scheme,
    /// Seeds the random draws; the same input and seed give the same table
    #[arg(long, value_name = "N", default_value_t = Options::default().seed)]
    #[arg(help_heading = "Building")]
    pub seed: u64,
}

impl TableArgs {
    pub fn building(&self) -> Options {
        Options { scheme: self.scheme, seed: self.seed, ..Options::default() }
    }
}

fn rate(text: &str) -> Result<f64, String> {
    let rate = text.parse().map_err(|_| "use a number such as 0.01, for 1%")?;
    BloomSize::for_rate(0, rate).map(|_| rate).map_err(|error| error.to_string())
}

fn identifier(text: &str) -> Result<String, &'static str> {
    bare::<syn::Ident>(text).ok_or("use a Rust identifier that is no keyword, such as KEYWORDS")
}

fn module_path(text: &str) -> Result<String, &'static str> {
    bare::<syn::Path>(text).ok_or("use the path of a crate or a module, such as ::fks_runtime")
}

/// `text`, if it is a `Syntax` with no space, comment or generic argument, in every edition.
fn bare<Syntax: syn::parse::Parse>(text: &str) -> Option<String> {
    let has_extras = text.contains(|c: char| c.is_whitespace() || matches!(c, '/' | '<' | '('));
    let reserved_since_2024 = text.split("::").any(|word| word == "gen");
    expression::check::<Syntax>(text).ok().filter(|_| !has_extras && !reserved_since_2024)
}
