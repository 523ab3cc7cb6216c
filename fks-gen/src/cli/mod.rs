//! The command line, as the program `fks` and as a function for build scripts.

mod args;
mod commands;
mod console;
mod error;
mod freshness;
mod grammar;
mod migrate;
mod output;
mod regenerate;
mod temporary;

pub use error::RunError;

use crate::runtime_path;
use args::Command;
use console::Console;
use std::env;
use std::ffi::{OsStr, OsString};
use std::process::ExitCode;

/// Runs the command line `fks` in this process. `args` leaves out the program's name.
///
/// In a build script, it tells cargo to run the script again when the input or the manifest
/// changes, and passes warnings on to cargo. The generated code names the runtime as that manifest
/// does.
///
/// ```no_run
/// let out = format!("{}/mime.rs", std::env::var("OUT_DIR")?);
/// fks_gen::run(["gen", "data/mime.csv", "--name", "MIME", "-o", &out])?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// Whatever would make the program fail. This function never ends the process.
pub fn run(args: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Result<(), RunError> {
    let args = args.into_iter().map(|argument| argument.as_ref().to_owned()).collect();
    execute(args, &Console::new(runtime_path::in_build_script()))
}

/// The program `fks`. Its standard output is its result, so it never addresses cargo there.
pub fn main() -> ExitCode {
    match execute(env::args_os().skip(1).collect(), &Console::new(false)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            console::report(&error);
            ExitCode::from(error.exit_status())
        }
    }
}

fn execute(args: Vec<OsString>, console: &Console) -> Result<(), RunError> {
    match Command::parse(args) {
        Ok(Command::Gen(args)) => commands::generate(&args, console),
        Ok(Command::Explain(args)) => commands::explain(&args, console),
        Ok(Command::Compare(args)) => commands::compare(&args, console),
        Ok(Command::Migrate { files, check }) => migrate::run(&files, check, console),
        Ok(Command::Completions { shell }) => commands::completions(shell),
        // clap hands `--help` and `--version` over as errors.
        Err(request) if !request.use_stderr() => Ok(output::print(|_| request.print())?),
        Err(error) => Err(RunError::usage(error)),
    }
}
