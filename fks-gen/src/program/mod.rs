//! The program `fks`, which build scripts can also call as a function.

mod console;
mod destination;
mod dispatch;
mod error;
mod freshness;
mod generate;
mod grammar;
mod output;
mod pack;
mod table;
mod temporary;
#[cfg_attr(not(feature = "cli"), allow(unused, reason = "only `migrate` needs all of it"))]
mod tokens;
#[cfg(feature = "cli")]
pub mod tools;
#[cfg(not(feature = "cli"))]
mod tools {
    pub const SUBCOMMANDS: &[super::grammar::Subcommand] = &[];
}

pub use error::RunError;

use crate::generator::runtime_path;
use console::Console;
use std::env;
use std::ffi::OsStr;
use std::process::ExitCode;

/// Runs the command line `fks` in this process. `args` leaves out the program's name.
///
/// In a build script, it tells cargo to run the script again when the input or the manifest
/// changes, and passes warnings on to cargo. The generated code names the runtime as that manifest
/// does. With the feature `run` and not `cli`, the only subcommands are `gen`,
/// `pack` and `runtime`.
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
    dispatch::execute(args, tools::SUBCOMMANDS, &Console::new(runtime_path::in_build_script()))
}

/// The program `fks`. Its standard output is its result, so it never addresses cargo there.
pub fn main() -> ExitCode {
    match dispatch::execute(
        env::args_os().skip(1).collect(),
        tools::SUBCOMMANDS,
        &Console::new(false),
    ) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            console::report(&error);
            ExitCode::from(error.exit_status())
        }
    }
}
