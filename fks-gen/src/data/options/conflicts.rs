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
    check_ranges(options, caller)?;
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

fn check_ranges(options: &ReadOptions, caller: Caller) -> Result<(), Diagnostic> {
    let refuse = |message: &str, hint: String| Err(Diagnostic::error(message).hint(hint));
    if options.has_ranges() && !options.indexes.is_empty() {
        let hint = format!("make a second table with {}", caller.flag("key", "COLUMN"));
        return refuse("a table of ranges has no index", hint);
    }
    if options.has_ranges() && options.is_ordered() {
        let (ordered, order_by) = (caller.switch("ordered"), caller.flag("order_by", "COLUMN"));
        return refuse(
            "ranges are always in the order of their keys",
            format!("remove {ordered} or {order_by}"),
        );
    }
    let Some(end) = &options.key_end else { return Ok(()) };
    match (&options.key_types().0[..], &options.keys[..]) {
        ([Type::Range(_)], [start]) if start.rest().or(end.rest()).is_none() => Ok(()),
        ([Type::Range(_)], _) => {
            let [key, key_end] = ["key", "key_end"].map(|name| caller.flag(name, "COLUMN"));
            refuse(
                "each end of a range needs one column",
                format!("name them with {key} and {key_end}"),
            )
        }
        (types, _) => {
            let ends = match types[0].scalar() {
                ends @ (Type::Char(_) | Type::Integer(..)) => ends.to_string(),
                _ => "u32".to_owned(),
            };
            let [range, addresses] = [ends, Type::ADDRESSES[0].to_string()]
                .map(|ends| caller.flag("key_type", format!("range:{ends}")));
            refuse(
                "there is a column for the end of a range, but the key is not one range",
                format!("use a type such as {range}, or for addresses, {addresses}"),
            )
        }
    }
}
