//! `-o` and `--check`, which `gen` and `pack` share.

use super::console::Console;
use super::error::RunError;
use super::output::{self, Content};
use clap::ArgMatches;
use std::path::{Path, PathBuf};

pub enum Destination {
    StandardOutput,
    File(PathBuf),
    /// Nothing is written, and this file must be up to date.
    Check(PathBuf),
}

impl Destination {
    pub fn take(given: &mut ArgMatches, input: &Path, console: &Console) -> Result<Self, RunError> {
        let file = given.remove_one::<PathBuf>("output").filter(|path| path.as_os_str() != "-");
        match (file, given.get_flag("check")) {
            (Some(file), true) => {
                console.depend_on(&file);
                Ok(Self::Check(file))
            }
            (Some(file), false) => {
                output::refuse_to_overwrite(input, &file)?;
                Ok(Self::File(file))
            }
            (None, true) => {
                Err(RunError::invalid_value("`--check` needs a file, not `-o -`".into()))
            }
            (None, false) => Ok(Self::StandardOutput),
        }
    }

    pub fn file(&self) -> Option<&Path> {
        match self {
            Self::File(file) | Self::Check(file) => Some(file),
            Self::StandardOutput => None,
        }
    }

    pub fn deliver(&self, content: Content<'_>, console: &Console) -> Result<(), RunError> {
        Ok(match self {
            Self::Check(file) => console.progress("checking", || output::check(file, content)),
            Self::File(file) => console.progress("writing", || output::write(file, content)),
            // A progress line would land amid the text, or in a pager.
            Self::StandardOutput => output::print(|out| content.write(out)),
        }?)
    }
}
