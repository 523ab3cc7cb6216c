//! Notices a file that is read as a list only because nothing said what else it is.

use super::caller::Caller;
use super::context::Context;
use super::diagnostic::Diagnostic;
use super::lines::{Lines, trim};
use super::options::settings::{Delimiter, Format};
use std::path::Path;

const SAMPLE_LINES: usize = 50;

/// Formats that have no reader here, and their extensions.
const FOREIGN: [(&str, &[&str]); 7] = [
    ("a gperf file", &["gperf", "gp"]),
    ("TOML", &["toml"]),
    ("YAML", &["yaml", "yml"]),
    ("XML", &["xml", "plist", "html", "htm"]),
    ("an INI file", &["ini", "cfg", "properties", "desktop"]),
    ("JSON with extras", &["json5", "jsonc"]),
    ("a spreadsheet", &["xlsx", "xlsm", "xls", "ods", "fods"]),
];

pub fn warn_if_no_list(path: &Path, text: &str, context: &Context<'_>) {
    let caller = context.caller;
    let lines = Lines::new(text, context.options);
    let convert = |what| (what, "save it as CSV or JSON".to_owned());
    let found = by_extension(path)
        .map(convert)
        .or_else(|| {
            Some(("structured data", format!("use {}", options_that_fit(lines.clone(), caller)?)))
        })
        .or_else(|| by_content(&sample(lines)).map(convert));
    let Some((what, remedy)) = found else { return };
    context.warn(|| {
        let confirm = caller.flag("format", Format::Lines);
        Diagnostic::warning(format!(
            "read the file as a list of lines, though it seems to be {what}"
        ))
        .hint(format!("to read its entries, {remedy}; if it is a list, {confirm} says so"))
    });
}

/// The option that reads these lines as JSON or as a table, if they plainly are that.
pub fn options_that_fit(lines: Lines<'_>, caller: Caller) -> Option<String> {
    let lines = sample(lines);
    let is_record = |line: &&str| line.starts_with("{\"") && line.ends_with('}');
    match lines[..] {
        [_, _, ..] if lines.iter().all(is_record) => {
            return Some(caller.flag("format", Format::Jsonl));
        }
        ["{" | "[", second, ..] if second.starts_with('"') || second.contains("{\"") => {}
        ["[", "{", third, ..] if third.starts_with('"') => {}
        [first, ..] if ["{\"", "[{", "[\""].iter().any(|start| first.starts_with(start)) => {}
        _ => return common_delimiter(&lines).map(|found| caller.flag("delimiter", found)),
    }
    Some(caller.flag("format", Format::Json))
}

/// A delimiter that gives three or more lines the same three or more cells.
fn common_delimiter(lines: &[&str]) -> Option<Delimiter> {
    let rows: Vec<&str> = lines.iter().copied().filter(|line| !line.starts_with('#')).collect();
    let fits = |&byte: &u8| {
        let mut counts = rows.iter().map(|row| row.matches(char::from(byte)).count());
        counts.next().is_some_and(|first| first >= 2 && counts.all(|count| count == first))
    };
    b";,|\t".iter().copied().find(fits).filter(|_| rows.len() >= 3).map(Delimiter::Byte)
}

fn by_extension(path: &Path) -> Option<&'static str> {
    let extension = path.extension()?.to_str()?.to_ascii_lowercase();
    FOREIGN.iter().find(|(_, extensions)| extensions.contains(&&*extension)).map(|(what, _)| *what)
}

fn by_content(lines: &[&str]) -> Option<&'static str> {
    let any = |test: fn(&str) -> bool| lines.iter().any(|line| test(line));
    let first = lines.first()?;
    if first.starts_with("<?xml") || first.starts_with("<!DOCTYPE") {
        Some("XML")
    } else if any(|line| line == "%%") && any(|line| line == "%{" || line.starts_with("%language"))
    {
        Some("a gperf file")
    } else if (*first == "---" || first.starts_with("%YAML")) && any(|line| line.contains(": ")) {
        Some("YAML")
    } else {
        let is_section =
            |line: &str| line.len() > 2 && line.starts_with('[') && line.ends_with(']');
        let is_setting = |line: &str| line.starts_with(char::is_alphabetic) && line.contains('=');
        lines
            .windows(2)
            .any(|pair| is_section(pair[0]) && is_setting(pair[1]))
            .then_some("TOML or INI")
    }
}

fn sample(lines: Lines<'_>) -> Vec<&str> {
    lines.take(SAMPLE_LINES).map(|line| trim(line.text)).collect()
}
