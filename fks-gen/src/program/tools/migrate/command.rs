//! `fks migrate`: reads each file, and rewrites it whole or not at all.

use super::{Migration, Problem, migrate};
use crate::Scheme;
use crate::data::diagnostic::{Diagnostic, Place, count};
use crate::program::console::Console;
use crate::program::error::RunError;
use crate::program::grammar::{Subcommand, path, required, scheme, switch};
use crate::program::output;
use clap::{Arg, ArgAction, ArgMatches, Command};
use std::fs;
use std::path::{Path, PathBuf};

pub const SUBCOMMAND: Subcommand = Subcommand { grammar, execute };

/// The growth of a file of up to so many bytes is not worth a word.
const SHORT_FILE: usize = 20_000;

fn grammar() -> Command {
    let files =
        Arg::new("files").value_name("FILE").help("The Rust files, which are rewritten in place");
    Command::new("migrate")
        .about("Rewrite the tables that phf_codegen wrote in Rust files")
        .after_help("Example:\n  fks migrate src/tables.rs")
        .arg(path(files).required(true).num_args(1..).action(ArgAction::Append))
        .arg(scheme())
        .arg(switch("check", "Write nothing, and fail if a file has such a table"))
}

/// Goes through all the files, whichever of them fail. With `--check`, a table of phf's is a failure.
fn execute(given: &mut ArgMatches, console: &Console) -> Result<(), RunError> {
    let (check, scheme) = (given.get_flag("check"), required(given, "scheme"));
    // Each error is reported when the next is found, and the last is the result.
    let mut last_error = None;
    for path in given.get_many::<PathBuf>("files").into_iter().flatten() {
        let file = SourceFile::read(path).map_err(|error| vec![error]);
        let errors = file.and_then(|file| file.migrate(scheme, check, console)).err();
        for error in errors.into_iter().flatten() {
            last_error.replace(error).inspect(|earlier| console.warn(earlier));
        }
    }
    last_error.map_or(Ok(()), |error| Err(error.into()))
}

struct SourceFile<'a> {
    path: &'a Path,
    name: String,
    text: String,
}

impl<'a> SourceFile<'a> {
    fn read(path: &'a Path) -> Result<Self, Diagnostic> {
        let name = path.display().to_string();
        let error = |message: String| Diagnostic::error(message).in_file(&name);
        // Reading a pipe may wait for ever, and there would be no file to rewrite.
        if path.exists() && !path.is_file() {
            return Err(error("this is not a regular file".into())
                .hint("name each Rust file that holds a table, as with `src/*.rs`"));
        }
        let bytes = fs::read(path).map_err(|why| error(format!("cannot read the file: {why}")))?;
        let text = String::from_utf8(bytes).map_err(|invalid| {
            let valid = &invalid.as_bytes()[..invalid.utf8_error().valid_up_to()];
            let line = valid.split(|&byte| byte == b'\n').count();
            error(format!("line {line} is not UTF-8, as Rust source must be"))
                .hint("save the file as UTF-8")
        })?;
        Ok(Self { path, name, text })
    }

    fn migrate(
        &self,
        scheme: Scheme,
        check: bool,
        console: &Console,
    ) -> Result<(), Vec<Diagnostic>> {
        let lines: Vec<&str> = self.text.lines().collect();
        let place = |line: u32| Place { line, text: lines[line as usize - 1] };
        let explain = |problem: &Problem, diagnostic: fn(String) -> Diagnostic| {
            let diagnostic = diagnostic(problem.message()).hint(problem.remedy());
            diagnostic.at(place(problem.line)).in_file(&self.name)
        };

        let Migration { source, lines: tables, warnings } =
            console.progress("converting", || migrate(&self.text, scheme)).map_err(|problems| {
                Vec::from_iter(problems.iter().map(|problem| explain(problem, Diagnostic::error)))
            })?;
        warnings.iter().for_each(|problem| console.warn(&explain(problem, Diagnostic::warning)));

        if scheme == Scheme::Fast && !check && source.len() > 2 * self.text.len().max(SHORT_FILE) {
            let (before, after) = (self.text.len() / 1000, source.len() / 1000);
            let growth = Diagnostic::warning(format!("the file grows from {before} to {after} kB"));
            console.warn(&growth.in_file(&self.name).hint(
                "the default scheme keeps a second copy of the keys, for speed; \
                 for a short file, restore this one and add `--scheme compact`",
            ));
        }

        let counted = count(tables.len(), "table");
        let outcome = match tables.first() {
            None => self.report("no table that phf_codegen wrote"),
            Some(&first) if check => {
                Err(Diagnostic::error(format!("the file has {counted} that phf_codegen wrote"))
                    .at(place(first))
                    .in_file(&self.name)
                    .hint("run the same command without `--check`"))
            }
            Some(_) => output::write(self.path, output::Content::Text(&source))
                .and_then(|()| self.report(&format!("rewrote {counted}"))),
        };
        outcome.map_err(|error| vec![error])
    }

    fn report(&self, outcome: &str) -> Result<(), Diagnostic> {
        output::print(|out| writeln!(out, "{}: {outcome}", self.name))
    }
}
