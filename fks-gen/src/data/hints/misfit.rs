//! Why a cell does not fit its column's type, and what would make it fit.

use super::fitting;
use super::subject::{Role, Subject};
use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, quote, quote_all};
use crate::data::limits;
use crate::data::options::settings::ListSeparator;
use crate::data::options::types::{Spelling, Type};
use crate::data::read::row::Row;
use crate::data::read::selection::Address;
use crate::data::syntax::integer::Notation;
use crate::data::syntax::scalar::has_decimal_comma;

/// What people write in a cell for which they have no value.
const NO_VALUE: [&str; 7] = ["-", "?", "na", "n/a", "null", "none", "unknown"];

const RANGE_SYNTAX: &str = "correct it; a range is `A..B`, `A..=B`, `A-B` or one key";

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

    pub fn explain(self, subject: &Subject<'_>, row: &dyn Row) -> Diagnostic {
        let place = row.place_of(&subject.heading);
        let found = |what: &str| {
            let (expected, column) = (&subject.cell_type, subject.heading.mention());
            Diagnostic::error(format!("expected {expected}{column}, and found {what}")).at(place)
        };
        let (error, hints) = match self {
            Self::TooLong => (limits::cell_too_long().at(place), vec![]),
            Self::TooManyKeys => (limits::too_many_rows().at(place), vec![]),
            Self::Missing => {
                (row.lacks(&subject.heading, subject.context), vec![subject.hint_for_empty()])
            }
            Self::Null => (found("null"), vec![subject.hint_for_empty()]),
            Self::List if matches!(subject.heading.address, Address::Rest(_)) => {
                (found("a list of cells"), vec![Some(hint_for_list(subject))])
            }
            Self::List => (found("a nested array"), vec![Some(hint_for_list(subject))]),
            Self::Other(what) => (found(what), vec![Some(hint_for_other(subject, row))]),
            Self::Invalid { text, why } => {
                let expected = match subject.cell_type.scalar() {
                    Type::Expr(_) => "Rust expression".to_owned(),
                    Type::Enum(name, _) => format!("variant of {name}"),
                    scalar => scalar.to_string(),
                };
                let message =
                    format!("{} is not a valid {expected}: {why}", subject.describe(&text));
                let mut hints = hints_for_invalid(subject, &text);
                hints.insert(0, hint_to_keep_space(subject, row));
                (Diagnostic::error(message).at(place), hints)
            }
            Self::SameVariant { text, variant, earlier, line } => {
                let (cell, variant, earlier) =
                    (subject.describe(&text), quote(&variant), quote(&earlier));
                let message =
                    format!("{cell} gives the variant {variant}, as {earlier} on line {line} does");
                (Diagnostic::error(message).at(place), vec![Some(hint_to_keep_text(subject))])
            }
        };
        hints.into_iter().flatten().fold(error, Diagnostic::hint)
    }
}

fn hint_for_other(subject: &Subject<'_>, row: &dyn Row) -> String {
    let within = quote_all(row.columns_within(&subject.heading));
    let [value, fields] = [("value", "COLUMN"), ("row", "STRUCT")]
        .map(|(name, what)| subject.context.caller.flag(name, what));
    match subject.role {
        _ if within.is_empty() => "correct it, or read another column".to_owned(),
        Role::Value => format!("choose one of {within} with {value}, or several with {fields}"),
        _ => format!("read one of the columns within it: {within}"),
    }
}

fn hint_to_keep_space(subject: &Subject<'_>, row: &dyn Row) -> Option<String> {
    let Address::Position(at) = subject.heading.address else { return None };
    let is_space =
        row.written().get(at) == Some(&" ") && subject.cell_type == Type::Char(Notation::Plain);
    is_space.then(|| format!("if it is the space, use {}", subject.context.caller.switch("exact")))
}

fn hint_for_list(subject: &Subject<'_>) -> String {
    if let Role::KeyPart(_) = subject.role {
        return "a part of a tuple is no list, so give each item a row".to_owned();
    }
    let list = Type::List(subject.cell_type.scalar().clone().into());
    format!("to read a list, use {}", subject.retype(&subject.cell_type.with_scalar(list)))
}

/// The likeliest remedy, and then one that always works.
fn hints_for_invalid(subject: &Subject<'_>, text: &str) -> Vec<Option<String>> {
    let Context { options, caller, .. } = subject.context;
    let likeliest = match subject.cell_type.scalar() {
        _ if text.is_empty() => subject.hint_for_empty(),
        Type::Expr(_) => {
            return vec![Some("write one expression, as it would stand in Rust source".into())];
        }
        Type::F32 | Type::F64 if !options.decimal_comma && has_decimal_comma(text) => {
            let switch = caller.switch("decimal_comma");
            return vec![Some(format!("if the comma is the decimal mark, use {switch}"))];
        }
        _ if text.contains(" #") && options.trailing_comment.is_none() => {
            Some(format!("to drop comments, use {}", caller.flag("trailing_comment", "#")))
        }
        _ if text.starts_with('#') && options.comment.is_none() => Some(caller.comment_hint("#")),
        _ if NO_VALUE.iter().any(|word| word.eq_ignore_ascii_case(text)) => {
            let filter = subject.heading.filter_against(text);
            filter.map(|filter| format!("to drop such rows, use {}", caller.flag("where", filter)))
        }
        Type::Bool if text.starts_with(char::is_alphabetic) => {
            let as_enum = subject
                .cell_type
                .with_scalar(Type::Enum("NAME".to_owned(), Spelling::UpperCamelCase));
            Some(format!("for a few other words, use {}", subject.retype(&as_enum)))
        }
        _ => (subject.retype_as_hex().filter(|_| fitting::seems_hex(text)))
            .map(|hex| format!("if it is hex, use {hex}"))
            .or_else(|| hint_for_address(subject, text))
            .or_else(|| hint_for_range(subject, text))
            .or_else(|| hint_for_items(subject, text))
            .or_else(|| hint_to_widen(subject, text)),
    };
    if subject.cell_type.has_range() {
        return vec![likeliest.or_else(|| Some(RANGE_SYNTAX.to_owned()))];
    }
    vec![likeliest, Some(hint_to_keep_text(subject))]
}

fn hint_for_address(subject: &Subject<'_>, text: &str) -> Option<String> {
    let other = fitting::address(text, subject.cell_type.scalar())?;
    Some(format!("it fits {}", subject.retype(&subject.cell_type.with_scalar(other))))
}

fn hint_for_range(subject: &Subject<'_>, text: &str) -> Option<String> {
    let Subject { role, cell_type, context, .. } = subject;
    let range = fitting::range(text, cell_type.scalar()).filter(|_| role.is_key())?;
    Some(match role {
        _ if context.options.key_end.is_some() => "give each end a cell of its own".to_owned(),
        Role::Key if cell_type.has_range() => return None,
        Role::Key => {
            format!("if it is a range, use {}", subject.retype(&cell_type.with_scalar(range)))
        }
        _ => "only a table's whole key can be a `range:`, so give each key a row".to_owned(),
    })
}

fn hint_for_items(subject: &Subject<'_>, text: &str) -> Option<String> {
    let separator = fitting::separator(text, subject.cell_type.scalar())?;
    let flag = subject.context.caller.flag("list_separator", &separator);
    Some(match separator {
        _ if subject.cell_type.has_list() => format!("if it has several items, use {flag}"),
        ListSeparator::Text(_) if !matches!(subject.role, Role::KeyPart(_)) => {
            format!("{} and {flag}", hint_for_list(subject))
        }
        _ => hint_for_list(subject),
    })
}

fn hint_to_widen(subject: &Subject<'_>, text: &str) -> Option<String> {
    let wider = fitting::wider(text, subject.cell_type.scalar())
        .filter(|wider| *wider != Type::F64 || !subject.role.is_key())?;
    Some(format!("it fits {}", subject.retype(&subject.cell_type.with_scalar(wider))))
}

fn hint_to_keep_text(subject: &Subject<'_>) -> String {
    let as_text = subject.retype(&subject.cell_type.with_scalar(Type::Str));
    format!("correct it, or choose another type: {as_text} keeps the text as it is")
}
