//! The file readers: every format, files as people really save them, and what is refused.

mod duplicates;
mod encodings;
mod filters;
mod guesses;
mod indexes;
mod json;
mod limits;
mod lines;
mod lists;
mod macros;
mod misread;
mod nested;
mod numbered;
mod options;
mod ragged;
mod ranges;
mod structs;
mod tables;
mod tuples;
mod types;
mod wrapped_types;

use fks_gen::internal::{Caller, Dataset, Input, Options, ReadOptions, Setting, read};
use std::fs;

/// Options as `name=value` or a bare `name`, with spaces between. A `·` is a space in a value.
fn options(settings: &str) -> ReadOptions {
    let mut options = ReadOptions::default();
    for setting in settings.split_whitespace() {
        match setting.split_once('=') {
            Some((name, value)) => {
                options.set(name, Setting::Text(&value.replace('·', " "))).unwrap()
            }
            None => options.set(setting, Setting::Bool(true)).unwrap(),
        }
    }
    options
}

/// Each entry as `key` or `key=value`.
fn entries(dataset: &Dataset) -> Vec<String> {
    let entry = |(key, &row): (usize, &u32)| match &dataset.values {
        Some(values) => format!("{}={}", dataset.keys.text(key), values.text(row as usize)),
        None => dataset.keys.text(key),
    };
    dataset.rows.iter().enumerate().map(entry).collect()
}

/// What came of reading a file and building its table.
struct Outcome {
    /// The start of the file, to tell which case of a test failed.
    case: String,
    result: Result<Input, String>,
}

fn file(name: &str, content: impl AsRef<[u8]>, settings: &str) -> Outcome {
    file_for(Caller::CommandLine, name, content.as_ref(), settings)
}

fn file_for(caller: Caller, name: &str, content: &[u8], settings: &str) -> Outcome {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join(name);
    fs::write(&path, content).unwrap();
    let result = read(&path, &options(settings), caller).and_then(|input| {
        input.build(&Options::default())?;
        Ok(input)
    });
    let prefix = directory.path().join("").display().to_string();
    Outcome {
        case: format!("{name} [{settings}] {}", content[..content.len().min(200)].escape_ascii()),
        result: result.map_err(|error| error.to_string().replace(&prefix, "")),
    }
}

impl Outcome {
    #[track_caller]
    fn input(&self) -> &Input {
        self.result.as_ref().unwrap_or_else(|error| panic!("{}\n{error}", self.case))
    }

    #[track_caller]
    fn rows(&self) -> Vec<String> {
        entries(&self.input().dataset)
    }

    /// Asserts these rows, and no warning.
    #[track_caller]
    fn gives(&self, rows: &[&str]) {
        self.warns(rows, &[]);
    }

    /// Asserts these rows, and warnings that have each of `phrases`.
    #[track_caller]
    fn warns(&self, rows: &[&str], phrases: &[&str]) {
        assert_eq!(self.rows(), rows, "{}", self.case);
        let warnings = format!("{:?}", self.input().warnings);
        assert_eq!(warnings == "[]", phrases.is_empty(), "{}\n{warnings}", self.case);
        self.assert_has(&warnings, phrases);
    }

    /// Asserts an error that has each of `phrases`.
    #[track_caller]
    fn fails(&self, phrases: &[&str]) {
        match &self.result {
            Ok(_) => panic!("{}\ngave {:?}", self.case, self.rows()),
            Err(error) => self.assert_has(error, phrases),
        }
    }

    #[track_caller]
    fn assert_has(&self, message: &str, phrases: &[&str]) {
        for phrase in phrases {
            assert!(message.contains(phrase), "{}\nno {phrase:?} in:\n{message}", self.case);
        }
    }
}
