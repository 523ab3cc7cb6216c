//! What every reader has at hand: the options, who gave them, and the warnings so far.

use super::diagnostic::count;
use super::{Diagnostic, ReadOptions};
use std::cell::{Cell, RefCell};
use std::fmt::Display;

const MAX_WARNINGS: usize = 10;

/// Who reads the file. It decides how hints spell an option, and whether values are wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caller {
    /// `fks`, which makes a map or a set as the file suggests.
    CommandLine,
    /// `include_map!`, for which a file without values is an error.
    IncludeMap,
    /// `include_set!`, which reads keys alone.
    IncludeSet,
}

impl Caller {
    /// An option and its value, as this caller writes them.
    pub(super) fn flag(self, name: &str, value: impl Display) -> String {
        let value = value.to_string();
        let needs_quotes = value.contains([' ', ';', '|', '#', '`']);
        match self {
            Self::CommandLine if needs_quotes => format!("`{} '{value}'`", long_flag(name)),
            Self::CommandLine => format!("`{} {value}`", long_flag(name)),
            Self::IncludeMap | Self::IncludeSet => format!("`{name} = {value:?}`"),
        }
    }

    /// An option that is on or off, as this caller turns it on.
    pub(super) fn switch(self, name: &str) -> String {
        match self {
            Self::CommandLine => format!("`{}`", long_flag(name)),
            Self::IncludeMap | Self::IncludeSet => format!("`{name} = true`"),
        }
    }
}

/// An option's name on the command line.
pub fn long_flag(name: &str) -> String {
    format!("--{}", name.replace('_', "-"))
}

pub struct Context<'a> {
    pub options: &'a ReadOptions,
    pub caller: Caller,
    warnings: RefCell<Vec<Diagnostic>>,
    unshown_warnings: Cell<usize>,
}

impl<'a> Context<'a> {
    pub fn new(options: &'a ReadOptions, caller: Caller) -> Self {
        Self { options, caller, warnings: RefCell::default(), unshown_warnings: Cell::new(0) }
    }

    /// Whether the caller has asked for a map, whatever the file holds.
    pub fn needs_values(&self) -> bool {
        let ReadOptions { value, value_type, .. } = self.options;
        self.caller == Caller::IncludeMap || value.is_some() || value_type.is_some()
    }

    /// Adds a warning, or only counts it if there are enough already.
    pub fn warn(&self, warning: impl FnOnce() -> Diagnostic) {
        if self.warnings.borrow().len() < MAX_WARNINGS {
            self.always_warn(warning());
        } else {
            self.unshown_warnings.set(self.unshown_warnings.get() + 1);
        }
    }

    pub fn always_warn(&self, warning: Diagnostic) {
        self.warnings.borrow_mut().push(warning);
    }

    pub fn into_warnings(self) -> impl Iterator<Item = Diagnostic> {
        let unshown = self.unshown_warnings.get();
        let rest = Diagnostic::warning(format!("{} not shown", count(unshown, "more warning")));
        self.warnings.into_inner().into_iter().chain((unshown > 0).then_some(rest))
    }
}
