//! Puts the entries in the order of `order_by`, whose numbers must run from 0 with no gap or repeat.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, quote};
use crate::data::rows::Keyed;

const NO_KEY: u32 = u32::MAX;

/// The table must have no repeated key: its origins keep the file's order, and could not show one.
pub fn sort(table: &mut Keyed, context: &Context<'_>) -> Result<(), Diagnostic> {
    let mut order = vec![NO_KEY; table.numbers.len()];
    for (key, &number) in table.numbers.iter().enumerate() {
        match order.get_mut(number as usize) {
            Some(place) if *place == NO_KEY => *place = key as u32,
            Some(&mut earlier) => return Err(repeat(table, [earlier as usize, key])),
            None => {}
        }
    }
    if let Some(missing) = order.iter().position(|&key| key == NO_KEY) {
        return Err(gap(table, missing as u32, context));
    }
    let dataset = &mut table.dataset;
    dataset.keys = dataset.keys.gather(&order);
    dataset.rows = order.iter().map(|&key| dataset.rows[key as usize]).collect();
    Ok(())
}

fn repeat(Keyed { dataset, origins, numbers }: &Keyed, keys: [usize; 2]) -> Diagnostic {
    let ([first, second], number) = (keys.map(|key| dataset.keys.text(key)), numbers[keys[0]]);
    let (one, other) = (quote(&first), quote(&second));
    Diagnostic::error(format!("the keys {one} and {other} both have the number {number}"))
        .at(origins.place(keys[0], &first))
        .at(origins.place(keys[1], &second))
        .hint("give each key a number of its own, or make the numbers the values of a map")
}

fn gap(
    Keyed { dataset, origins, numbers }: &Keyed,
    missing: u32,
    context: &Context<'_>,
) -> Diagnostic {
    let later = numbers.iter().zip(0..).filter(|&(&number, _)| number > missing);
    let (next, key) = later.min().expect("there are as many numbers as places, and none has two");
    let text = dataset.keys.text(key);
    let error = Diagnostic::error(format!(
        "no entry has the number {missing}; the next is {next}, for the key {}",
        quote(&text)
    ))
    .at(origins.place(key, &text))
    .hint("number the entries from 0 with no gap, or make the numbers the values of a map");
    let (options, caller) = (context.options, context.caller);
    let droppers = [
        options.filters.first().map(|filter| caller.flag("where", filter)),
        options.on_duplicate.map(|which| caller.flag("on_duplicate", which)),
        options.comment.as_ref().map(|prefix| caller.flag("comment", prefix)),
    ];
    droppers
        .into_iter()
        .flatten()
        .fold(error, |error, flag| error.hint(format!("{flag} may have dropped it")))
}
