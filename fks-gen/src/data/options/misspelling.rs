//! What was meant by the name of a column that the file lacks.

use super::ReadOptions;
use super::column::Column;
use super::row_type::Field;
use super::types::Type;
use crate::data::diagnostic::{Diagnostic, quote};

/// Adds a hint to the error about `name`, if that is nearly one of `columns`.
pub fn suggest(
    error: Diagnostic,
    name: &str,
    columns: &[impl AsRef<str>],
    options: &ReadOptions,
) -> Diagnostic {
    let columns = || columns.iter().map(AsRef::as_ref);
    let hint = columns()
        .find(|column| letters(column).eq(letters(name)))
        .map(|column| respell(name, column, options))
        .or_else(|| {
            // `index` takes what is no type for a part of the column's name.
            options.indexes.iter().find(|index| index.column.0 == name)?;
            let rest = columns().find_map(|column| name.strip_prefix(column)?.strip_prefix(':'))?;
            rest.parse::<Type>().err()
        })
        .or_else(|| {
            let Field { name, cell_type, .. } =
                field(name, options).filter(|_| options.no_header)?;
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

fn respell(name: &str, column: &str, options: &ReadOptions) -> String {
    match field(name, options) {
        Some(field) => {
            let field = Field { column: Column(column.to_owned()), ..field.clone() };
            format!("write {} in the struct", quote(&field.to_string()))
        }
        None => format!("write {} for it", quote(column)),
    }
}

/// The field of the struct that reads this column.
fn field<'a>(column: &str, options: &'a ReadOptions) -> Option<&'a Field> {
    options.row.iter().flat_map(|row| &row.fields).find(|field| field.column.0 == column)
}
