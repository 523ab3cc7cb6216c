//! Why a cell does not fit its column's type, and what would make it fit.

use crate::read::Diagnostic;
use crate::read::context::Context;
use crate::read::diagnostic::{quote, quote_all};
use crate::read::limits;
use crate::read::options::index::Index;
use crate::read::options::settings::ListSeparator;
use crate::read::options::types::Type;
use crate::read::selection::{Address, Heading};
use crate::read::sink::Row;
use crate::read::syntax::integer::{IntegerType, Notation};
use crate::read::syntax::scalar::has_decimal_comma;

pub enum Misfit {
    Missing,
    Null,
    List,
    Other(&'static str),
    TooLong,
    TooManyKeys,
    Invalid {
        text: String,
        why: String,
    },
    /// An earlier cell, on that line, gives the same variant.
    SameVariant {
        text: String,
        variant: String,
        earlier: String,
        line: u32,
    },
}

impl Misfit {
    pub fn invalid(text: &str) -> impl FnOnce(String) -> Self {
        move |why| Self::Invalid { text: text.to_owned(), why }
    }
}

/// What a column is read for.
#[derive(Clone, Copy)]
pub enum Role<'a> {
    Key,
    Index(&'a Index),
    Value,
    Field(&'a str),
}

impl Role<'_> {
    pub fn is_key(self) -> bool {
        matches!(self, Self::Key | Self::Index(_))
    }
}

/// A column, as messages speak of it.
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

    pub fn explain(&self, misfit: Misfit, row: &dyn Row) -> Diagnostic {
        let place = row.place_of(&self.heading);
        let found = |what: &str| {
            let (expected, column) = (&self.cell_type, self.heading.mention());
            Diagnostic::error(format!("expected {expected}{column}, and found {what}")).at(place)
        };
        let (error, hints) = match misfit {
            Misfit::TooLong => (limits::cell_too_long().at(place), vec![]),
            Misfit::TooManyKeys => (limits::too_many_rows().at(place), vec![]),
            Misfit::Missing => {
                (row.lacks(&self.heading, self.context.caller), vec![self.hint_for_empty()])
            }
            Misfit::Null => (found("null"), vec![self.hint_for_empty()]),
            Misfit::List => {
                let is_rest = matches!(self.heading.address, Address::Rest(_));
                let list = Type::List(self.cell_type.scalar().clone().into());
                let hint = format!(
                    "to read a list, use {}",
                    self.retype(&self.cell_type.with_scalar(list))
                );
                (
                    found(if is_rest { "a list of cells" } else { "a nested array" }),
                    vec![Some(hint)],
                )
            }
            Misfit::Other(what) => (found(what), vec![Some(self.hint_for_other(row))]),
            Misfit::Invalid { text, why } => {
                let expected = match self.cell_type.scalar() {
                    Type::Expr(_) => "Rust expression".to_owned(),
                    Type::Enum(name) => format!("variant of {name}"),
                    scalar => scalar.to_string(),
                };
                let message = format!("{} is not a valid {expected}: {why}", self.describe(&text));
                (Diagnostic::error(message).at(place), self.hints_for_invalid(&text))
            }
            Misfit::SameVariant { text, variant, earlier, line } => {
                let (cell, variant, earlier) =
                    (self.describe(&text), quote(&variant), quote(&earlier));
                let message =
                    format!("{cell} gives the variant {variant}, as {earlier} on line {line} does");
                (Diagnostic::error(message).at(place), vec![Some(self.hint_to_keep_text())])
            }
        };
        hints.into_iter().flatten().fold(error, Diagnostic::hint)
    }

    fn hint_for_other(&self, row: &dyn Row) -> String {
        let within = quote_all(row.columns_within(&self.heading));
        let [value, fields] = [("value", "COLUMN"), ("row", "STRUCT")]
            .map(|(name, what)| self.context.caller.flag(name, what));
        match self.role {
            _ if within.is_empty() => "correct it, or read another column".to_owned(),
            Role::Value => format!("choose one of {within} with {value}, or several with {fields}"),
            _ => format!("read one of the columns within it: {within}"),
        }
    }

    fn hints_for_invalid(&self, text: &str) -> Vec<Option<String>> {
        let Context { options, caller, .. } = self.context;
        let separator = text.chars().find(|c| matches!(c, ',' | ';' | '|'));
        let likeliest = match (self.cell_type.scalar(), separator) {
            _ if text.is_empty() => self.hint_for_empty(),
            (Type::Expr(_), _) => {
                return vec![Some("write one expression, as it would stand in Rust source".into())];
            }
            (Type::F32 | Type::F64, _) if !options.decimal_comma && has_decimal_comma(text) => {
                let switch = caller.switch("decimal_comma");
                return vec![Some(format!("if the comma is the decimal mark, use {switch}"))];
            }
            (_, Some(separator)) if self.cell_type.has_list() => {
                let flag = caller.flag("list_separator", ListSeparator::Text(separator.into()));
                Some(format!("if that separates the items, use {flag}"))
            }
            _ if text.contains(" #") && options.trailing_comment.is_none() => {
                Some(format!("to drop comments, use {}", caller.flag("trailing_comment", "#")))
            }
            _ if text.starts_with('#') && options.comment.is_none() => {
                Some(format!("to skip comments, use {}", caller.flag("comment", "#")))
            }
            _ if seems_hex(text) => {
                self.retype_as_hex().map(|hex| format!("if it is hex, use {hex}"))
            }
            _ => None,
        };
        vec![likeliest, Some(self.hint_to_keep_text())]
    }

    fn hint_to_keep_text(&self) -> String {
        let as_text = self.retype(&self.cell_type.with_scalar(Type::Str));
        format!("correct it, or choose another type: {as_text} keeps the text as it is")
    }
}

/// Whether only `hex:` reads it, or it is padded as hex usually is.
fn seems_hex(text: &str) -> bool {
    let is_plain =
        Notation::Plain.integer(text, IntegerType::WIDEST).is_ok() || text.starts_with('-');
    Notation::Hex.integer(text, IntegerType::WIDEST).is_ok()
        && (!is_plain || text.starts_with("00"))
}
