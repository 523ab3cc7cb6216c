//! What was meant by the name of a column that the file lacks.

use super::context::Context;
use super::diagnostic::{Diagnostic, quote};
use crate::data::options::column::Column;
use crate::data::options::row_type::Field;
use crate::data::options::types::Type;

/// Adds a hint to the error about `name`, if that is nearly one of `columns`.
pub fn suggest(
    error: Diagnostic,
    name: &str,
    columns: &[impl AsRef<str>],
    context: &Context<'_>,
) -> Diagnostic {
    let columns = || columns.iter().map(AsRef::as_ref);
    let hint = columns()
        .find(|column| letters(column).eq(letters(name)))
        .map(|column| respell(name, column, context))
        .or_else(|| {
            // `index` takes what is no type for a part of the column's name.
            context.options.indexes.iter().find(|index| index.column.0 == name)?;
            let rest = columns().find_map(|column| name.strip_prefix(column)?.strip_prefix(':'))?;
            rest.parse::<Type>().err()
        })
        .or_else(|| {
            let Field { name, cell_type, .. } =
                field(name, context).filter(|_| context.options.no_header)?;
            Some(format!(
                "with no header, a field needs its column's number, as in `{name}: {cell_type} = 2`"
            ))
        });
    hint.into_iter().fold(error, Diagnostic::first_hint)
}

/// What `eol_lts` shares with `eol-lts` and `eolLts`, and `name.common` with `/name/common`.
fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase)
}

fn respell(name: &str, column: &str, context: &Context<'_>) -> String {
    match field(name, context) {
        Some(field) => {
            let field = Field { column: Column(column.to_owned()), ..field.clone() };
            format!("write {} in the struct", quote(&field.to_string()))
        }
        None => format!("write {} for it", quote(column)),
    }
}

/// The field of the struct that reads this column.
fn field<'a>(column: &str, context: &Context<'a>) -> Option<&'a Field> {
    context.options.row.iter().flat_map(|row| &row.fields).find(|field| field.column.0 == column)
}
