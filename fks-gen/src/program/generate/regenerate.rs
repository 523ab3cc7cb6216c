//! The command in a generated file's header.
//!
//! It holds what decides the file's text, in a fixed order. `-o` and `--check` decide none of it,
//! so the same table has the same bytes wherever it is written.

use super::args::{DEFAULT_NAME, Gen};
use crate::data::options::caller::{long_flag, shell_argument, shell_word};
use crate::data::read::source::is_standard_input;
use crate::generator::construct::Options;
use crate::generator::runtime_path;
use crate::program::grammar::PROGRAM;
use std::env;
use std::path::{Component, Path};

/// The command for a POSIX shell. `runtime` is the path that the code uses, however it was found.
pub fn command(args: &Gen, runtime: Option<&str>) -> String {
    let (table, building, defaults) = (&args.table, args.table.building, Options::default());
    let valued = |name: &str, value: &dyn ToString| shell_argument(name, &value.to_string());
    let own = [
        (building.scheme != defaults.scheme).then(|| valued("scheme", &building.scheme)),
        (building.seed != defaults.seed).then(|| valued("seed", &building.seed)),
        (args.name != DEFAULT_NAME).then(|| valued("name", &args.name)),
        args.is_const.then(|| long_flag("const")),
        args.bloom.map(|rate| valued("bloom", &rate)),
        args.packed.then(|| long_flag("packed")),
        args.standalone.then(|| long_flag("standalone")),
        runtime
            .filter(|&path| path != runtime_path::DEFAULT)
            .map(|path| valued("runtime_path", &path)),
    ];

    let mut words = vec![PROGRAM.to_owned(), "gen".to_owned(), shell_word(&portable(&table.input))];
    words.extend(table.reading.arguments().into_iter().chain(own.into_iter().flatten()));
    words.join(" ")
}

/// A path that says nothing of this machine: from the working directory, or else the bare name.
fn portable(path: &Path) -> String {
    let here = env::current_dir().unwrap_or_default();
    let relative = match path.strip_prefix(here) {
        _ if !path.has_root() => path,
        Ok(inside) if !inside.has_root() => inside,
        _ => Path::new(path.file_name().unwrap_or_default()),
    };
    let parts = relative.components().filter(|&part| part != Component::CurDir);
    let text = parts.map(|part| part.as_os_str().to_string_lossy()).collect::<Vec<_>>().join("/");
    if text.starts_with('-') && !is_standard_input(path) { format!("./{text}") } else { text }
}
