//! The column of `order_by`, which gives each key its number.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, quote};
use crate::data::read::row::{Cell, Row};
use crate::data::read::selection::Heading;
use crate::data::syntax::integer::{IntegerType, Notation};

const NUMBER: IntegerType = IntegerType { signed: false, bits: 32 };

pub struct NumberColumn {
    heading: Heading,
    /// One for each key.
    pub numbers: Vec<u32>,
}

impl NumberColumn {
    pub fn new(heading: &Heading) -> Self {
        Self { heading: heading.clone(), numbers: Vec::new() }
    }

    /// Adds the number of a row that has so many `keys`.
    pub fn push(
        &mut self,
        row: &dyn Row,
        keys: usize,
        context: &Context<'_>,
    ) -> Result<(), Diagnostic> {
        let number = match row.cell(&self.heading)? {
            Cell::Missing => return Err(row.lacks(&self.heading, context)),
            Cell::Text(text) => Notation::Plain
                .integer(&text, NUMBER)
                .map_err(|why| format!("found {}: {why}", quote(&text))),
            Cell::Null => Err("found null".to_owned()),
            Cell::List(_) => Err("found a list".to_owned()),
            Cell::Other(what) => Err(format!("found {what}")),
        };
        let number = number.map_err(|found| {
            Diagnostic::error(format!(
                "expected the entry's number{}, and {found}",
                self.heading.mention()
            ))
            .at(row.place_of(&self.heading))
            .hint("number the entries from 0, or order them by another column")
        })?;
        self.numbers.resize(self.numbers.len() + keys, number as u32);
        Ok(())
    }
}
