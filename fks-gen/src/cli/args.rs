//! What a command line asks for.

use super::grammar;
use crate::construct::Options;
use crate::read::options::{ReadOptions, Setting, Takes};
use clap::ArgMatches;
use std::ffi::OsString;
use std::iter;
use std::path::PathBuf;

pub enum Command {
    Gen(Gen),
    Explain(Explain),
    Compare(Compare),
    Migrate { files: Vec<PathBuf>, check: bool },
    Completions { shell: clap_complete::Shell },
}

pub struct Gen {
    pub output: Option<PathBuf>,
    pub name: String,
    pub check: bool,
    pub standalone: bool,
    pub bloom: Option<f64>,
    pub runtime_path: Option<String>,
    pub table: TableArgs,
}

pub struct Explain {
    pub trace: Option<String>,
    pub json: bool,
    pub table: TableArgs,
}

pub struct Compare {
    pub json: bool,
    pub table: TableArgs,
}

/// What to read, and how to build its table.
pub struct TableArgs {
    pub input: PathBuf,
    pub reading: ReadOptions,
    pub building: Options,
}

impl Command {
    /// `args` leaves out the program's name.
    pub fn parse(args: Vec<OsString>) -> Result<Self, clap::Error> {
        let mut matches = grammar::program()
            .try_get_matches_from(iter::once(grammar::PROGRAM.into()).chain(args))?;
        let (subcommand, mut given) =
            matches.remove_subcommand().expect("clap requires a subcommand");
        let given = &mut given;
        Ok(match &*subcommand {
            "gen" => Self::Gen(Gen {
                output: given.remove_one("output"),
                name: required(given, "name"),
                check: given.get_flag("check"),
                standalone: given.get_flag("standalone"),
                bloom: given.remove_one("bloom"),
                runtime_path: given.remove_one("runtime_path"),
                table: table(given),
            }),
            "explain" => Self::Explain(Explain {
                trace: given.remove_one("trace"),
                json: given.get_flag("json"),
                table: table(given),
            }),
            "compare" => {
                Self::Compare(Compare { json: given.get_flag("json"), table: table(given) })
            }
            "migrate" => Self::Migrate {
                files: given.remove_many("files").into_iter().flatten().collect(),
                check: given.get_flag("check"),
            },
            _ => Self::Completions { shell: required(given, "shell") },
        })
    }
}

fn table(given: &mut ArgMatches) -> TableArgs {
    let mut reading = ReadOptions::default();
    for option in ReadOptions::ALL {
        let settings = match option.takes {
            Takes::Nothing => vec![Setting::Bool(given.get_flag(option.name))],
            _ => given
                .get_many::<String>(option.name)
                .into_iter()
                .flatten()
                .map(|it| Setting::Text(it))
                .collect(),
        };
        for setting in settings {
            reading.fill(option.name, setting).expect("clap has tried each value");
        }
    }
    let (scheme, seed) = (required(given, "scheme"), required(given, "seed"));
    TableArgs {
        input: required(given, "input"),
        reading,
        building: Options { scheme, seed, ..Options::default() },
    }
}

fn required<T: Clone + Send + Sync + 'static>(given: &mut ArgMatches, name: &str) -> T {
    given.remove_one(name).expect("clap requires it, or has a default")
}
