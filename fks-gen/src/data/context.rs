//! What every reader has at hand: the options, who gave them, and the warnings so far.

use crate::data::diagnostic::{Diagnostic, count};
use crate::data::options::ReadOptions;
use crate::data::options::caller::Caller;
use std::cell::{Cell, RefCell};

const MAX_WARNINGS: usize = 10;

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
        self.caller == Caller::IncludeMap || self.options.names_values()
    }

    /// Whether one column can be the value: not in a set, and not where values are structs.
    pub fn takes_value(&self) -> bool {
        self.caller != Caller::IncludeSet && self.options.row.is_none()
    }

    /// Adds a warning, or only counts it if there are enough already.
    pub fn warn(&self, warning: impl FnOnce() -> Diagnostic) {
        if self.warnings.borrow().len() < MAX_WARNINGS {
            self.always_warn(warning());
        } else {
            self.unshown_warnings.set(self.unshown_warnings.get() + 1);
        }
    }

    /// Adds a warning about cells that `exact` would take as they stand.
    pub fn warn_unless_exact(&self, warning: impl FnOnce() -> Diagnostic) {
        if !self.options.exact {
            let exact = || self.caller.switch("exact");
            self.warn(|| warning().hint(format!("if it is meant, use {}", exact())));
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
