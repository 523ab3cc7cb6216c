//! The program `fks`, and `fks_gen::run`.

#![cfg(feature = "cli")]

mod build_script;
mod commands;
mod compare;
mod in_process;
mod manual;
mod migrate;
mod output;
mod ranges;
mod runtime_name;
mod table_files;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};
use tempfile::TempDir;

/// A directory to run the program in. It starts with `words.txt` and `ports.csv`.
struct Sandbox(TempDir);

impl Sandbox {
    fn new() -> Self {
        let sandbox = Self(tempfile::tempdir().unwrap());
        sandbox.write("words.txt", "apple\npear\n");
        sandbox.write("ports.csv", "service,port\nssh,22\nhttps,443\n");
        sandbox
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().canonicalize().unwrap().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The program with the words of `line` as its arguments.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fks"));
        command.current_dir(self.path("")).args(line.split_whitespace());
        command
    }

    #[track_caller]
    fn succeeds(&self, line: &str) -> String {
        succeeds(&mut self.command(line))
    }

    #[track_caller]
    fn fails(&self, line: &str, status: i32, phrase: &str) {
        fails(&mut self.command(line), status, phrase);
    }
}

/// Asserts success with nothing on standard error, and returns standard output.
#[track_caller]
fn succeeds(command: &mut Command) -> String {
    let Output { status, stdout, stderr } = command.output().unwrap();
    assert_eq!((status.code(), &*String::from_utf8_lossy(&stderr)), (Some(0), ""), "{command:?}");
    String::from_utf8(stdout).unwrap()
}

#[track_caller]
fn fails(command: &mut Command, expected_status: i32, phrase: &str) {
    let Output { status, stdout, stderr } = command.output().unwrap();
    let stderr = String::from_utf8_lossy(&stderr);
    assert_eq!(status.code(), Some(expected_status), "{command:?}\n{stderr}");
    assert!(stderr.contains(phrase) && stdout.is_empty(), "{command:?}\n{stderr}");
}
