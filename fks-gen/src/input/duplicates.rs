//! Repeated keys: the error that they cause, or the rows that `on_duplicate` drops.

use crate::construct::{Duplicate, duplicates};
use crate::dataset::{Dataset, Keys, retain_rows, with_keys};
use crate::read::caller::Caller;
use crate::read::context::Context;
use crate::read::diagnostic::{Diagnostic, Place, count, quote};
use crate::read::settings::OnDuplicate;
use fks_runtime::internal::Case;

pub fn error(duplicate: Duplicate, keys: &Keys, lines: &[u32], caller: Caller) -> Diagnostic {
    let Duplicate { first, second } = duplicate;
    let (earlier, later) = (keys.text(first), keys.text(second));
    let places = if lines[first] == lines[second] {
        format!("in entries {} and {}, both on line {}", first + 1, second + 1, lines[first])
    } else {
        format!("on line {} and line {}", lines[first], lines[second])
    };
    let note = if earlier == later { "" } else { ", since case is ignored" };
    let [keep_first, keep_last] =
        [OnDuplicate::First, OnDuplicate::Last].map(|which| caller.flag("on_duplicate", which));
    Diagnostic::error(format!("duplicate key {} {places}{note}", quote(&later)))
        .at(Place { line: lines[first], text: &earlier })
        .at(Place { line: lines[second], text: &later })
        .hint(format!("remove one, or choose with {keep_first} or {keep_last}"))
}

/// Leaves one row for each key, if the options say which. Otherwise construction finds any repeat,
/// and a clean file pays for no search.
pub fn drop_as_asked(
    dataset: &mut Dataset,
    lines: &mut Vec<u32>,
    case: Case,
    context: &Context<'_>,
) -> Result<(), Diagnostic> {
    let Some(which @ (OnDuplicate::First | OnDuplicate::Last)) = context.options.on_duplicate
    else {
        return Ok(());
    };
    let repeats = with_keys!(&dataset.keys, |keys| duplicates(keys, case));
    let repeats = repeats.map_err(|error| Diagnostic::error(error.to_string()))?;
    let Some(example) = repeats.first() else { return Ok(()) };

    let dropped = count(repeats.len(), "row");
    context.always_warn(
        Diagnostic::warning(format!("dropped {dropped} with a duplicate key, keeping the {which}"))
            .at(Place { line: lines[example.second], text: &dataset.keys.text(example.second) }),
    );

    let mut keep = vec![true; lines.len()];
    for &Duplicate { first, second } in repeats.iter().rev() {
        // Going backwards, a key's first row is still kept only when its last one comes up.
        let is_last = which == OnDuplicate::Last && keep[first];
        keep[if is_last { first } else { second }] = false;
    }
    dataset.retain(&keep);
    retain_rows(lines, &keep);
    Ok(())
}
