//! From a path to text: reads a bounded number of bytes, and decodes them.

use super::decode::decode;
use super::lines;
use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::limits::{self, MAX_INPUT_BYTES};
use crate::data::options::caller::Caller;
use crate::data::options::settings::LineCount;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Files that people take for text: how each starts, what it is, and what to do with it.
const NOT_TEXT: [(&[u8], &str, &str); 8] = [
    (b"PK\x03\x04", "a spreadsheet or a zip archive", "save the sheet as CSV"),
    (b"\xd0\xcf\x11\xe0\xa1\xb1", "a spreadsheet", "save the sheet as CSV"),
    (b"\x1f\x8b\x08", "compressed with gzip", "decompress it first"),
    (b"BZh91AY&SY", "compressed with bzip2", "decompress it first"),
    (b"\xfd7zXZ\0", "compressed with xz", "decompress it first"),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd", "decompress it first"),
    (b"\xff\xfe\0\0", "in UTF-32", "save it as UTF-8"),
    (b"\0\0\xfe\xff", "in UTF-32", "save it as UTF-8"),
];

/// Whether `path` stands for standard input.
pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What diagnostics call the input.
pub fn name(path: &Path) -> String {
    if is_standard_input(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

/// The whole input, without its byte-order mark and the lines that are skipped.
pub fn load(path: &Path, context: &Context<'_>) -> Result<String, Diagnostic> {
    let bytes = read_within_limit(path)
        .map_err(|error| unreadable(&error, context.caller))?
        .ok_or_else(limits::input_too_large)?;
    if let Some((_, what, hint)) = NOT_TEXT.iter().find(|(start, ..)| bytes.starts_with(start)) {
        return Err(Diagnostic::error(format!("the file is {what}")).hint(*hint));
    }

    let mut text = decode(bytes, context)?;
    if let Some(LineCount(count)) = context.options.skip {
        lines::skip(&mut text, count);
    }
    Ok(text)
}

fn unreadable(error: &io::Error, caller: Caller) -> Diagnostic {
    let diagnostic = Diagnostic::error(format!("cannot read the input: {error}"));
    if error.kind() == io::ErrorKind::NotFound && caller != Caller::CommandLine {
        return diagnostic.hint("the path starts at the folder of the package's Cargo.toml");
    }
    diagnostic
}

/// `None` if the input is too large, or endless.
fn read_within_limit(path: &Path) -> io::Result<Option<Vec<u8>>> {
    let (size, input): (u64, Box<dyn Read>) = if is_standard_input(path) {
        (0, Box::new(io::stdin()))
    } else {
        let file = File::open(path)?;
        (file.metadata()?.len(), Box::new(file))
    };
    if size > MAX_INPUT_BYTES {
        return Ok(None);
    }
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size as usize)?;
    let mut input = input.take(MAX_INPUT_BYTES);
    input.read_to_end(&mut bytes)?;
    let ended = input.limit() > 0 || input.into_inner().read(&mut [0])? == 0;
    Ok(ended.then_some(bytes))
}
