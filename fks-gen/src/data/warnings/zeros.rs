//! Notices decimal numbers with leading zeros, which are often hex that happens to have no letter.

use crate::data::diagnostic::{Diagnostic, Place};
use crate::data::hints::subject::Subject;
use std::collections::BTreeSet;

/// So many different numbers in hex would have a letter somewhere.
const CONVINCING: usize = 100;

#[derive(Default)]
pub struct LeadingZeros {
    /// The first such number, and its line with that line's number.
    first: Option<(String, u32, String)>,
    distinct: BTreeSet<u128>,
}

impl LeadingZeros {
    /// Takes note of a cell that was read as a plain integer.
    pub fn see<'p>(&mut self, text: &str, integer: u128, place: impl FnOnce() -> Place<'p>) {
        if self.distinct.len() == CONVINCING {
            return;
        }
        self.distinct.insert(integer);
        let digits = text.trim_start_matches(['-', '+']).as_bytes();
        if self.first.is_none() && matches!(digits, [b'0', b'0'..=b'9', ..]) {
            let place = place();
            self.first = Some((text.to_owned(), place.line, place.excerpt().to_owned()));
        }
    }

    pub fn finish(self, subject: &Subject<'_>) {
        let first = self.first.filter(|_| self.distinct.len() < CONVINCING);
        let Some(((number, line, text), hex)) = first.zip(subject.retype_as_hex()) else { return };
        subject.context.warn_unless_exact(|| {
            let number = subject.describe(&number);
            Diagnostic::warning(format!("{number} has leading zeros, and is read as decimal"))
                .at(Place { line, text: &text })
                .hint(format!("if it is hex, use {hex}"))
        });
    }
}
