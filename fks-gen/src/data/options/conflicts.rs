//! Refuses options that would otherwise go unheeded.

use super::ReadOptions;
use super::caller::Caller;
use super::settings::Format;
use super::types::Type;
use crate::data::diagnostic::{Diagnostic, count};
use crate::data::limits::MAX_KEY_PARTS;

pub fn check(format: Format, options: &ReadOptions, caller: Caller) -> Result<(), Diagnostic> {
    let refuse = |message: String, hint: String| Err(Diagnostic::error(message).hint(hint));
    let for_a_table = || format!("for a table, use {}", caller.flag("format", Format::Csv));
    let is_table = matches!(format, Format::Csv | Format::Tsv);

    let (key_types, columns) = (options.key_types(), options.keys.len());
    let key = caller.flag("key", "COLUMN");
    if key_types.0.len() != columns.max(1) {
        let message = format!("the key has the type {key_types}, and {}", count(columns, "column"));
        return refuse(
            message,
            format!("give {key} once for each part of a tuple such as (u16, str)"),
        );
    }
    if columns > MAX_KEY_PARTS {
        return refuse(
            format!("a key has at most {MAX_KEY_PARTS} columns"),
            format!("remove a {key}"),
        );
    }
    let mut index_types = options.indexes.iter().map(|index| index.key_type.as_ref());
    let has_text_index = index_types.any(|it| it.is_none_or(|it| *it.0.scalar() == Type::Str));
    let has_text = key_types.0.iter().any(|part| *part.scalar() == Type::Str);
    if options.ignore_case && if has_text { columns > 1 } else { !has_text_index } {
        let hint = format!("remove {}", caller.switch("ignore_case"));
        return refuse(format!("{key_types} keys cannot ignore case"), hint);
    }
    if options.delimiter.is_some() && !is_table {
        return refuse(format!("the format `{format}` has no delimiter"), for_a_table());
    }
    if options.quoting.is_some() && !is_table {
        return refuse(format!("the format `{format}` has no quoted cells"), for_a_table());
    }
    if options.at.is_some() && format != Format::Json {
        let hint = format!("for one JSON document, use {}", caller.flag("format", Format::Json));
        return refuse(format!("the format `{format}` has no pointer to its rows"), hint);
    }
    if caller == Caller::IncludeSet && options.names_values() {
        return refuse("a set has no values".into(), "use `include_map!`".into());
    }
    if options.row.is_some() && (options.value.is_some() || options.value_type.is_some()) {
        let hint = "give each field its type and its column there, and remove the other option";
        return refuse(
            format!("{} says what the values are", caller.flag("row", "STRUCT")),
            hint.into(),
        );
    }
    Ok(())
}
