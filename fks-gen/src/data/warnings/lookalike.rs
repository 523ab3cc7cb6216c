//! Notices a file that is not what it is read as: a list that is none, or rows under comments.

use super::unsplit_lines;
use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::options::caller::Caller;
use crate::data::options::delimiter::Delimiter;
use crate::data::options::settings::Format;
use crate::data::read::lines::{Lines, trim};
use crate::data::read::list;
use std::path::Path;

const SAMPLE_LINES: usize = 50;
const COMMENT_MARKS: [&str; 4] = ["#", "//", "! ", ";;;"];

/// How much it takes to call some lines a table.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    /// Nothing says that they are one: three or more lines must have the same three or more cells.
    Plain,
    /// An option speaks of columns: each line must have the delimiter.
    Likely,
}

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

pub fn warn_if_no_list(path: &Path, lines: &Lines<'_>, context: &Context<'_>) {
    let caller = context.caller;
    let lines = sample(lines.clone(), context);
    let convert = |what| (what, "save it as CSV or JSON".to_owned());
    let found = by_extension(path)
        .map(convert)
        .or_else(|| {
            Some((
                "structured data",
                format!("use {}", options_that_fit(&lines, Fit::Plain, caller)?),
            ))
        })
        .or_else(|| by_content(&lines).map(convert));
    let Some((what, remedy)) = found else { return };
    context.warn(|| {
        let confirm = caller.flag("format", Format::Lines);
        Diagnostic::warning(format!(
            "read the file as a list of lines, though it seems to be {what}"
        ))
        .hint(format!("to read its entries, {remedy}; if it is a list, {confirm} says so"))
    });
}

/// The error for a list of which the options ask for columns or values.
pub fn no_columns(lines: Lines<'_>, context: &Context<'_>) -> Diagnostic {
    let caller = context.caller;
    let mut hint = match options_that_fit(&sample(lines, context), Fit::Likely, caller) {
        Some(options) => format!("for rows like these, use {options}"),
        None => format!(
            "for a table, use {}, or {} if spaces separate the cells",
            caller.flag("format", Format::Csv),
            caller.flag("delimiter", "blank"),
        ),
    };
    if caller == Caller::IncludeMap {
        hint.push_str("; for a list, `include_set!`");
    }
    Diagnostic::error("the input is read as a list of keys, which has no columns and no values")
        .hint(hint)
}

/// Adds a hint to an error, if the file starts with a comment that no option skips.
pub fn suggest_comment(error: Diagnostic, lines: &Lines<'_>, context: &Context<'_>) -> Diagnostic {
    match lines.clone().next().and_then(|line| comment_mark(line.text)) {
        Some(mark) => error.first_hint(context.caller.comment_hint(mark)),
        None => error,
    }
}

fn comment_mark(line: &str) -> Option<&'static str> {
    COMMENT_MARKS.into_iter().find(|mark| line.starts_with(mark)).map(str::trim_end)
}

/// The option that reads these lines as JSON or as a table, if they seem to be that.
fn options_that_fit(lines: &[&str], fit: Fit, caller: Caller) -> Option<String> {
    let is_record = |line: &&str| line.starts_with("{\"") && line.ends_with('}');
    match lines[..] {
        [_, _, ..] if lines.iter().all(is_record) => {
            return Some(caller.flag("format", Format::Jsonl));
        }
        ["{" | "[", second, ..] if second.starts_with('"') || second.contains("{\"") => {}
        ["[", "{", third, ..] if third.starts_with('"') => {}
        [first, ..] if ["{\"", "[{", "[\""].iter().any(|start| first.starts_with(start)) => {}
        _ => {
            return common_delimiter(lines, fit).map(|found| match found {
                Delimiter::COMMA => caller.flag("format", Format::Csv),
                Delimiter::TAB => caller.flag("format", Format::Tsv),
                _ => caller.flag("delimiter", found),
            });
        }
    }
    Some(caller.flag("format", Format::Json))
}

fn common_delimiter(rows: &[&str], fit: Fit) -> Option<Delimiter<'static>> {
    let fits = |delimiter: &&str| {
        let mut counts = rows.iter().map(|row| row.matches(delimiter).count());
        let first = counts.next().unwrap_or(0);
        match fit {
            Fit::Plain => rows.len() >= 3 && first >= 2 && counts.all(|count| count == first),
            Fit::Likely => first > 0 && counts.all(|count| count > 0),
        }
    };
    let candidates: &[&str] = match fit {
        Fit::Plain => &[";", ",", "|", "\t"],
        Fit::Likely => &["\t", "->", "=>", ";", "|", ":", ",", "=", " "],
    };
    let is_lined_up = rows.iter().any(|row| row.contains("\t\t"));
    match candidates.iter().copied().find(fits) {
        Some(" ") => Some(Delimiter::Blank),
        None | Some("\t") if is_lined_up && fit == Fit::Likely => Some(Delimiter::Blank),
        None if fit == Fit::Plain => unsplit_lines::delimiter(rows),
        found => found.map(Delimiter::Text),
    }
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

fn sample<'a>(lines: Lines<'a>, context: &Context<'a>) -> Vec<&'a str> {
    let texts = list::keys(lines, context.options).map(|line| trim(line.key));
    texts.filter(|text| comment_mark(text).is_none()).take(SAMPLE_LINES).collect()
}
