//! What the command line says beside its result: warnings, progress, and notes to cargo.

use crate::data::diagnostic::Diagnostic;
use crate::data::read::source::is_standard_input;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

/// Shorter runs show no progress.
const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

pub struct Console {
    /// Whether cargo reads standard output, and hides standard error.
    for_cargo: bool,
    started: Instant,
}

impl Console {
    pub fn new(for_cargo: bool) -> Self {
        Self { for_cargo, started: Instant::now() }
    }

    /// Has cargo run the build script again when this file changes.
    pub fn depend_on(&self, path: &Path) {
        if self.for_cargo && !is_standard_input(path) {
            // cargo has no escape for a line break. The file named in its stead is missing, so the
            // script runs every time.
            let path = path.display().to_string().replace(['\n', '\r'], "?");
            tell_cargo("rerun-if-changed", &path);
        }
    }

    pub fn warn(&self, warning: &Diagnostic) {
        if self.for_cargo {
            format!("{warning:#}").lines().for_each(|line| tell_cargo("warning", line));
        } else {
            report(&format_args!("{warning}\n"));
        }
    }

    /// Says what only matters in a build script.
    pub fn warn_cargo(&self, line: &str) {
        if self.for_cargo {
            tell_cargo("warning", line);
        }
    }

    /// Gives advice to a person at a terminal. For anyone else it is not even worked out.
    pub fn advise(&self, advice: impl FnOnce() -> Option<String>) {
        if !self.for_cargo && io::stderr().is_terminal() {
            self.progress("measuring", advice).iter().for_each(|line| report(line));
        }
    }

    /// Does `work`. On a terminal, once the run has lasted a second, a line says what is going on.
    pub fn progress<T>(&self, activity: &str, work: impl FnOnce() -> T) -> T {
        if !io::stderr().is_terminal() {
            return work();
        }
        thread::scope(|scope| {
            let (_working, done) = mpsc::channel();
            // Without a thread there is no progress line, and the work is done all the same.
            _ = thread::Builder::new().spawn_scoped(scope, move || self.tick(activity, &done));
            work()
        })
    }

    fn tick(&self, activity: &str, done: &Receiver<()>) {
        let mut line = String::new();
        while done.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
            let elapsed = self.started.elapsed();
            if elapsed >= PATIENCE {
                line = format!("{activity}... {:.1} s", elapsed.as_secs_f32());
                _ = write!(io::stderr(), "\r{line}");
            }
        }
        if !line.is_empty() {
            _ = write!(io::stderr(), "\r{}\r", " ".repeat(line.len()));
        }
    }
}

/// Writes to standard error. Unlike `eprintln!`, it does not panic if nobody listens.
pub fn report(message: &dyn Display) {
    _ = writeln!(io::stderr(), "{message}");
}

fn tell_cargo(instruction: &str, value: &str) {
    _ = writeln!(io::stdout(), "cargo:{instruction}={value}");
}
