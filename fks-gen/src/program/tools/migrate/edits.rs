//! Changes to the text of a table's keys.

use std::collections::BTreeMap;
use std::ops::Range;

/// By its start in the file, the end of each stretch and what replaces it. None overlaps another.
#[derive(Default)]
pub struct Edits(BTreeMap<usize, (usize, String)>);

impl Edits {
    pub fn replace(&mut self, bytes: Range<usize>, text: String) {
        self.0.insert(bytes.start, (bytes.end, text));
    }

    /// These `bytes` of `source`, with the changes within them.
    pub fn apply(&self, source: &str, bytes: Range<usize>) -> String {
        let (mut text, mut copied) = (String::new(), bytes.start);
        for (&start, (end, replacement)) in self.0.range(bytes.clone()) {
            text += &source[copied..start];
            text += replacement;
            copied = *end;
        }
        text + &source[copied..bytes.end]
    }
}
