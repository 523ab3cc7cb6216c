//! Notices fields whose names differ only in ASCII case. A column takes either for its own, which
//! is wrong where a record has both and another has only the one that was not asked for.

use crate::data::diagnostic::{Diagnostic, quote};
use crate::data::options::column::{Column, Pointer};
use crate::data::read::json::record::Record;
use crate::data::read::row::Row;

pub struct Twins<'a> {
    name: &'a str,
    /// The line of the first record that has the name and its twin, and of the first with the twin alone.
    both: Option<u32>,
    twin_alone: Option<u32>,
}

impl<'a> Twins<'a> {
    pub fn of(Column(name): &'a Column) -> Self {
        Self { name, both: None, twin_alone: None }
    }

    pub fn see(&mut self, record: &Record<'_>) -> Result<(), Diagnostic> {
        let name = self.name;
        let (mut has_name, mut twin) = (false, None);
        for (_, other) in record.names.near(name) {
            if other.len() == name.len() && other.eq_ignore_ascii_case(name) {
                if other == name { has_name = true } else { twin = Some(other) }
            }
        }
        let Some(twin) = twin else { return Ok(()) };
        let place = record.place();
        if has_name { &mut self.both } else { &mut self.twin_alone }.get_or_insert(place.line);

        let Some((both, alone)) = self.both.zip(self.twin_alone) else { return Ok(()) };
        let pointer = quote(&Pointer::default().join(name).to_string());
        let (name, twin) = (quote(name), quote(twin));
        Err(Diagnostic::error(format!(
            "{name} and {twin} are two fields on line {both}, but on line {alone} one would be read for the other"
        ))
        .at(place)
        .hint(format!("a pointer matches exactly, so write {pointer} for the column {name}")))
    }
}
