//! Repeated keys: the error that they cause, or what `on_duplicate` does with them.

use crate::data::context::Context;
use crate::data::dataset::{Dataset, Ends, Keys, Values, with_keys};
use crate::data::diagnostic::{Diagnostic, count, quote};
use crate::data::options::caller::Caller;
use crate::data::options::settings::OnDuplicate;
use crate::data::rows::{Keyed, Origins};
use crate::data::warnings::shifts;
use crate::generator::construct::{Duplicate, duplicates};
use std::collections::HashMap;
use std::sync::Arc;

/// `within` says which index it is in, or is empty.
pub fn error(
    duplicate: Duplicate,
    Dataset { keys, values, .. }: &Dataset,
    origins: &Origins,
    within: &str,
    caller: Caller,
) -> Diagnostic {
    let Duplicate { first, second } = duplicate;
    let (earlier, later) = (keys.text(first), keys.text(second));
    let (above, below) = (origins.place(first, &earlier), origins.place(second, &later));
    let places = if above.line == below.line {
        format!("in entries {} and {}, both on line {}", first + 1, second + 1, above.line)
    } else {
        format!("on line {} and line {}", above.line, below.line)
    };
    let note = if earlier == later { "" } else { ", since case is ignored" };
    let (key, column) = (quote(&later), origins.column.replacen(" in", ", in", 1));
    let error = Diagnostic::error(format!("duplicate key {key}{within} {places}{column}{note}"))
        .at(above)
        .at(below);
    if let Some(hint) = origins.hint_for_empty.clone().filter(|_| later.is_empty()) {
        return error.hint(hint);
    }
    with_remedies(error, values.is_some(), caller)
}

/// Adds the ways to settle a repeated key.
pub fn with_remedies(error: Diagnostic, is_map: bool, caller: Caller) -> Diagnostic {
    let [keep_first, keep_last, collect] =
        [OnDuplicate::First, OnDuplicate::Last, OnDuplicate::Collect]
            .map(|which| caller.flag("on_duplicate", which));
    let error = error.hint(format!("remove one, or choose with {keep_first} or {keep_last}"));
    match is_map {
        true => error.hint(format!("for a list of each key's values, use {collect}")),
        false => error,
    }
}

pub fn nothing_to_collect(context: &Context<'_>) -> Diagnostic {
    let [value, first] = [("value", "COLUMN"), ("on_duplicate", "first")]
        .map(|(name, it)| context.caller.flag(name, it));
    Diagnostic::error("a set has no values to collect")
        .hint(format!("make a map with {value}, or keep each key once with {first}"))
}

/// Leaves one entry for each key, if the options say how, and gives the rows that are dropped.
/// Otherwise construction finds any repeat, and a clean file pays for no search.
pub fn settle(
    table: &mut Keyed,
    noun: &str,
    context: &Context<'_>,
) -> Result<Vec<u32>, Diagnostic> {
    let which = match context.options.on_duplicate {
        None | Some(OnDuplicate::Error) => return Ok(Vec::new()),
        Some(OnDuplicate::Collect) => return collect(table, context).map(|()| Vec::new()),
        Some(which) => which,
    };
    let repeats = find(&table.dataset.keys, context)?;
    let Some(&Duplicate { second, .. }) = repeats.first() else { return Ok(Vec::new()) };

    let (dropped, key) = (count(repeats.len(), noun), table.dataset.keys.text(second));
    let column = &table.origins.column;
    context.always_warn(
        Diagnostic::warning(format!(
            "dropped {dropped} with a duplicate key{column}, keeping the {which}"
        ))
        .at(table.origins.place(second, &key)),
    );

    let mut keep = vec![true; table.dataset.rows.len()];
    let mut rows = Vec::new();
    for &Duplicate { first, second } in repeats.iter().rev() {
        // Going backwards, a key's first row is still kept only when its last one comes up.
        let is_last = which == OnDuplicate::Last && keep[first];
        let loser = if is_last { first } else { second };
        keep[loser] = false;
        rows.push(table.dataset.rows[loser]);
    }
    warn_of_shift(table, &keep, context);
    table.retain(&keep);
    Ok(rows)
}

/// Warns if a key that is kept follows one that is not, where a key's place is its number.
fn warn_of_shift(Keyed { dataset, origins, .. }: &Keyed, keep: &[bool], context: &Context<'_>) {
    if !dataset.is_ordered || !context.options.numbers_by_place() {
        return;
    }
    if let Some(key) = keep.windows(2).position(|pair| pair == [false, true]) {
        let text = dataset.keys.text(key);
        let cause = format!("the repeated key {} gets only one number", quote(&text));
        context.always_warn(shifts::warning(&cause, origins.place(key, &text), context));
    }
}

/// Gives each key, where it first stands, the list of its rows' values.
fn collect(table: &mut Keyed, context: &Context<'_>) -> Result<(), Diagnostic> {
    let Dataset { keys, rows, values, .. } = &table.dataset;
    let values = values.as_ref().ok_or_else(|| nothing_to_collect(context))?;
    // Each row, after the place at which its key first stands.
    let mut entries: Vec<(u32, u32)> = (0..).zip(rows.iter().copied()).collect();
    let mut is_first = vec![true; entries.len()];
    for Duplicate { first, second } in find(keys, context)? {
        (entries[second].0, is_first[second]) = (first as u32, false);
    }
    entries.sort_unstable();

    // Keys that stand in the same rows share one list, or a row with many would be copied for each.
    let has_key_lists = rows.windows(2).any(|pair| pair[0] == pair[1]);
    let (mut ends, mut items, mut lists) = (Ends::default(), Vec::new(), Vec::new());
    let mut known = HashMap::<Vec<u32>, u32>::new();
    for of_key in entries.chunk_by(|left, right| left.0 == right.0) {
        let (rows, next) = (of_key.iter().map(|&(_, row)| row), ends.0.len() as u32);
        let list =
            if has_key_lists { *known.entry(rows.clone().collect()).or_insert(next) } else { next };
        if list == next {
            ends.push(rows.len());
            items.extend(rows);
        }
        lists.push(list);
    }
    drop((entries, known));
    let items = values.gather(&{ items });
    table.dataset.values = Some(Arc::new(Values::List(ends, items.into())));
    warn_of_shift(table, &is_first, context);
    table.retain(&is_first);
    table.dataset.rows = lists;
    Ok(())
}

/// Leaves an index with no repeated key, and without the rows that its table has dropped.
pub fn settle_index(
    name: &str,
    index: &mut Keyed,
    dropped_rows: &[u32],
    context: &Context<'_>,
) -> Result<(), Diagnostic> {
    let is_kept = |row| dropped_rows.binary_search(row).is_err();
    index.retain(&Vec::from_iter(index.dataset.rows.iter().map(is_kept)));
    settle(index, "index item", context)?;
    refuse(index, &format!(" in the index `{name}`"), context)
}

/// Fails if a key is repeated. `within` says which index it is in, or is empty.
pub fn refuse(table: &Keyed, within: &str, context: &Context<'_>) -> Result<(), Diagnostic> {
    let Keyed { dataset, origins, .. } = table;
    match find(&dataset.keys, context)?.first() {
        Some(&repeat) => Err(error(repeat, dataset, origins, within, context.caller)),
        None => Ok(()),
    }
}

fn find(keys: &Keys, context: &Context<'_>) -> Result<Vec<Duplicate>, Diagnostic> {
    let case = keys.case(context.options.ignore_case);
    with_keys!(keys, |keys| duplicates(keys, case))
        .map_err(|error| Diagnostic::error(error.to_string()))
}
