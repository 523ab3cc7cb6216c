//! Which format a file has.

use crate::data::options::ReadOptions;
use crate::data::options::settings::Format;
use std::path::Path;

/// The format that is named, by an option or by the extension, or that another option implies.
pub fn format(path: &Path, options: &ReadOptions) -> Option<Format> {
    let implied = options
        .delimiter
        .as_ref()
        .map(|_| Format::Csv)
        .or(options.at.as_ref().map(|_| Format::Json));
    options.format.or_else(|| by_extension(path)).or(implied)
}

fn by_extension(path: &Path) -> Option<Format> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "tab" => Some(Format::Tsv),
        "ndjson" => Some(Format::Jsonl),
        extension => extension.parse().ok(),
    }
}
