//! Notices ranges that are read as single keys.

use crate::data::diagnostic::Diagnostic;
use crate::data::hints::fitting;
use crate::data::hints::subject::{Role, Subject};
use crate::data::options::settings::ListSeparator;
use crate::data::options::types::Type;
use crate::data::read::row::Row;

pub struct RangeKeys {
    /// The text that gives a range away, until one has been found.
    mark: Option<&'static str>,
}

impl RangeKeys {
    pub fn new(Subject { role, cell_type, context, .. }: &Subject<'_>) -> Self {
        let splits_at = |mark| {
            let separator = &context.options.list_separator;
            cell_type.has_list() && matches!(separator, Some(ListSeparator::Text(it)) if it == mark)
        };
        // In a text, such as a date, a dash says nothing.
        let mark = match cell_type.scalar() {
            _ if !matches!(role, Role::Key) || cell_type.has_range() => None,
            Type::Str => Some(".."),
            _ => ["..", "..=", "-"].into_iter().find(|&mark| splits_at(mark)),
        };
        Self { mark }
    }

    pub fn see(&mut self, text: &str, row: &dyn Row, subject: &Subject<'_>) {
        let Some(mark) = self.mark else { return };
        let [b'0'..=b'9' | b'A'..=b'F' | b'U' | b'-', _, ..] = text.as_bytes() else { return };
        if !text.contains(mark) || !text.contains(|it: char| it.is_ascii_digit()) {
            return;
        }
        let Some(range) = fitting::range(text, subject.cell_type.scalar()) else { return };
        self.mark = None;
        subject.context.warn_unless_exact(|| {
            let taken =
                if subject.cell_type.has_list() { "gives only its ends" } else { "is a text" };
            Diagnostic::warning(format!(
                "{} looks like a range, but {taken}",
                subject.describe(text)
            ))
            .at(row.place_of(&subject.heading))
            .hint(format!("for every key in it, use {}", subject.retype(&range)))
        });
    }
}
