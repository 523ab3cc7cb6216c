//! A `switch!`, and a check of it against a `match` with the same guards and bodies.

use super::forms::{BLOCKS, TEXTS, TEXTS_WITH_BLOCKS};
use super::writer::Writer;
use rand::RngExt;

pub fn switch(writer: &mut Writer<'_>) -> String {
    let are_literals = writer.chance(3);
    let (mut ours, mut plain, mut is_after_comma) = (String::new(), String::new(), true);
    // A key may come again after an arm with a guard.
    for (string, needs_guard) in [('a', true), ('b', false), ('a', false), ('c', false)] {
        writer.string = string;
        let key = match writer.rng.random_range(0..6) {
            0 => writer.pass(&["pat"], format!("\"{string}\" | \"{string}{}\"", ours.len())),
            1 => writer.pass(&["pat"], format!("| \"{string}\"")),
            _ if are_literals => writer.fill("{STRING}"),
            2 if is_after_comma => writer.any(TEXTS_WITH_BLOCKS),
            _ => text(writer),
        };
        let attribute =
            writer.any(&["", "", "", "#[cfg(all())]", "#[cfg(any())]", "#[allow(unused)]"]);
        let guard = if needs_guard || writer.chance(2) {
            writer.fill("if {CONDITION}")
        } else {
            String::new()
        };
        let body = match writer.rng.random_range(0..4) {
            0 => writer.any(BLOCKS),
            1 => writer.any(BLOCKS) + ",",
            _ => writer.tail() + ",",
        };
        is_after_comma = body.ends_with(',') || body.starts_with('{');
        ours += &format!("{attribute} {key} {guard} => {body}\n");
        plain += &format!("{attribute} \"{string}\" {guard} => {body}\n");
    }
    let last = writer.any(&[
        "_ => 999",
        "other => other.len() as u32 + 999,",
        "_ if {CONDITION} => 998, _ => 999",
    ]);
    writer.string = 'b';
    let subject = if writer.chance(2) { text(writer) } else { writer.any(TEXTS_WITH_BLOCKS) };
    format!(
        "for word in [\"a\", \"b\", \"c\", \"none\"] {{
            assert_eq!(fks::switch!(word, {{\n{ours} {last} }}), match word {{\n{plain} {last} }});
        }}
        assert!(fks::switch!({subject}, {{ \"b\" => true, _ => false }}));"
    )
}

fn text(writer: &mut Writer<'_>) -> String {
    let text = writer.any(TEXTS);
    writer.pass(&["expr"], text)
}
