//! A column that is read, as messages speak of it.

use crate::data::context::Context;
use crate::data::diagnostic::quote;
use crate::data::options::index::Index;
use crate::data::options::types::Type;
use crate::data::read::selection::Heading;
use crate::data::syntax::integer::Notation;

/// What a column is read for.
#[derive(Clone, Copy)]
pub enum Role<'a> {
    Key,
    /// The part of a tuple key at this place.
    KeyPart(usize),
    Index(&'a Index),
    Value,
    Field(&'a str),
}

impl Role<'_> {
    pub fn is_key(self) -> bool {
        matches!(self, Self::Key | Self::KeyPart(_) | Self::Index(_))
    }
}

pub struct Subject<'a> {
    pub role: Role<'a>,
    pub heading: Heading,
    pub cell_type: Type,
    pub context: &'a Context<'a>,
}

impl Subject<'_> {
    /// "the key `a` in column 2".
    pub fn describe(&self, text: &str) -> String {
        let noun = if self.role.is_key() { "key" } else { "value" };
        format!("the {noun} {}{}", quote(text), self.heading.mention())
    }

    /// What gives the column another type.
    pub fn retype(&self, other: &Type) -> String {
        let caller = self.context.caller;
        match self.role {
            Role::Key => caller.flag("key_type", other),
            Role::KeyPart(at) => {
                let mut parts = self.context.options.key_types();
                parts.0[at] = other.clone();
                caller.flag("key_type", parts)
            }
            Role::Value => caller.flag("value_type", other),
            Role::Field(name) => format!("`{name}: {other}` in the struct"),
            Role::Index(Index { name, column, .. }) => {
                caller.flag("index", format!("{name}={column}:{other}"))
            }
        }
    }

    /// The same type, with its numbers in hex.
    pub fn retype_as_hex(&self) -> Option<String> {
        let hex = match *self.cell_type.scalar() {
            Type::Integer(integer_type, Notation::Plain) => {
                Type::Integer(integer_type, Notation::Hex)
            }
            Type::Char(Notation::Plain) => Type::Char(Notation::Hex),
            _ => return None,
        };
        Some(self.retype(&self.cell_type.with_scalar(hex)))
    }

    /// How to put up with a row that has nothing in this column.
    pub fn hint_for_empty(&self) -> Option<String> {
        let optional = self.retype(&self.cell_type.optional());
        match (self.role, self.heading.drop_empty_hint(self.context)) {
            (Role::KeyPart(_), drop_rows) => drop_rows,
            (Role::Key, Some(drop_rows)) => Some(drop_rows),
            (Role::Key | Role::Index(_), _) => {
                Some(format!("to give such a row no key, use {optional}"))
            }
            (_, drop_rows) if self.cell_type.optional() == self.cell_type => drop_rows,
            (_, None) => Some(format!("if there may be none, use {optional}")),
            (_, Some(drop_rows)) => {
                Some(format!("if there may be none, use {optional}; {drop_rows}"))
            }
        }
    }
}
