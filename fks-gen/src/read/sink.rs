//! Where the readers put the rows that they find.

use super::context::Context;
use super::diagnostic::{Diagnostic, Place};

pub trait Sink<'a> {
    fn new(has_values: bool, context: &'a Context<'a>) -> Self;

    /// Adds the row at `place`. It has a value exactly if the rows are those of a map.
    fn push(&mut self, key: &str, value: Option<&str>, place: Place<'_>) -> Result<(), Diagnostic>;
}
