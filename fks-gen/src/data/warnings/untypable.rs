//! Keys that a user could not type back.

use crate::data::context::Context;
use crate::data::diagnostic::hidden::{is_hidden, is_shaping};
use crate::data::diagnostic::{Diagnostic, Place, quote};
use crate::data::options::delimiter::Delimiter;
use crate::data::options::settings::Format;
use unicode_normalization::char::is_combining_mark;
use unicode_normalization::is_nfc;

/// What follows a digit, `#` or `*` in the only emoji that start with ASCII.
const KEYCAP: &str = "\u{fe0f}\u{20e3}";

/// Warns if whoever types `key` as it looks would get other bytes.
pub fn warn_if_untypable(key: &str, place: Place<'_>, context: &Context<'_>) {
    if context.options.exact || is_printable_ascii(key) {
        return;
    }
    let Some((what, character)) = first_untypable(key) else { return };
    context.warn(|| {
        let caller = context.caller;
        let remedy = match character {
            '\t' if key.contains("\t\t") => {
                format!(
                    "if blanks separate columns, use {}",
                    caller.flag("delimiter", Delimiter::Blank)
                )
            }
            '\t' => format!("if tabs separate columns, use {}", caller.flag("format", Format::Tsv)),
            _ => "keys match as exact bytes, so retype it".to_owned(),
        };
        let code = u32::from(character);
        Diagnostic::warning(format!("the key {} has {what} (U+{code:04X})", quote(key)))
            .at(place)
            .hint(format!("{remedy}; if it is meant, use {}", caller.switch("exact")))
    });
}

fn is_printable_ascii(text: &str) -> bool {
    let mut bytes = text.as_bytes();
    while let [b' '..=b'~', rest @ ..] = bytes {
        bytes = rest;
    }
    bytes.is_empty()
}

fn is_on_keycap(character: char) -> bool {
    matches!(character, '0'..='9' | '#' | '*')
}

fn first_untypable(key: &str) -> Option<(&'static str, char)> {
    let mut after_ascii = true;
    for (at, character) in key.char_indices() {
        let is_in_keycap = key[at..].starts_with(KEYCAP) && key[..at].ends_with(is_on_keycap);
        if is_hidden(character) && (after_ascii || !is_shaping(character)) && !is_in_keycap {
            let what = match character {
                '\t' => "a tab",
                '\n' | '\r' => "a line break",
                '\u{a0}' | '\u{2007}' | '\u{202f}' => "a no-break space",
                _ if character.is_whitespace() => "an unusual space",
                _ => "an invisible character",
            };
            return Some((what, character));
        }
        after_ascii = character.is_ascii();
    }
    if is_nfc(key) {
        return None;
    }
    // What is composed has only composed parts, so the fault is where that stops holding.
    let characters = Vec::from_iter(key.char_indices());
    let composed = characters.partition_point(|&(at, it)| is_nfc(&key[..at + it.len_utf8()]));
    match characters[composed].1 {
        accent if is_combining_mark(accent) => Some(("a decomposed accent", accent)),
        other => Some(("text that is not in Unicode's composed form", other)),
    }
}
