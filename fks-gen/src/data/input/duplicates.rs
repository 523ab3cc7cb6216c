//! Repeated keys: the error that they cause, or the keys that `on_duplicate` drops.

use crate::data::context::Context;
use crate::data::dataset::{Keys, with_keys};
use crate::data::diagnostic::{Diagnostic, count, quote};
use crate::data::options::caller::Caller;
use crate::data::options::settings::OnDuplicate;
use crate::data::rows::{Keyed, Origins};
use crate::generator::construct::{Duplicate, duplicates};

/// `within` says which index it is in, or is empty.
pub fn error(
    duplicate: Duplicate,
    keys: &Keys,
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
    let [keep_first, keep_last] =
        [OnDuplicate::First, OnDuplicate::Last].map(|which| caller.flag("on_duplicate", which));
    let hint = origins.hint_for_empty.clone().filter(|_| later.is_empty());
    let (key, column) = (quote(&later), origins.column.replacen(" in", ", in", 1));
    Diagnostic::error(format!("duplicate key {key}{within} {places}{column}{note}"))
        .at(above)
        .at(below)
        .hint(
            hint.unwrap_or_else(|| {
                format!("remove one, or choose with {keep_first} or {keep_last}")
            }),
        )
}

/// Leaves one entry for each key, if the options say which, and gives the rows of the others.
/// Otherwise construction finds any repeat, and a clean file pays for no search.
pub fn drop_as_asked(
    table: &mut Keyed,
    noun: &str,
    context: &Context<'_>,
) -> Result<Vec<u32>, Diagnostic> {
    let Some(which @ (OnDuplicate::First | OnDuplicate::Last)) = context.options.on_duplicate
    else {
        return Ok(Vec::new());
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
    table.retain(&keep);
    Ok(rows)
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
    drop_as_asked(index, "index item", context)?;

    let Keyed { dataset, origins } = index;
    let within = format!(" in the index `{name}`");
    match find(&dataset.keys, context)?.first() {
        Some(&repeat) => Err(error(repeat, &dataset.keys, origins, &within, context.caller)),
        None => Ok(()),
    }
}

fn find(keys: &Keys, context: &Context<'_>) -> Result<Vec<Duplicate>, Diagnostic> {
    let case = keys.case(context.options.ignore_case);
    with_keys!(keys, |keys| duplicates(keys, case))
        .map_err(|error| Diagnostic::error(error.to_string()))
}
