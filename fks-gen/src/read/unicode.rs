//! Characters that cannot be seen, and keys that a user could not type back.

use super::Diagnostic;
use super::context::Context;
use super::diagnostic::{Place, quote};
use super::settings::Format;
use unicode_normalization::char::is_combining_mark;
use unicode_normalization::is_nfc;

/// Whether a character shows as nothing, or as a space that it is not.
pub fn is_hidden(character: char) -> bool {
    character.is_control()
        || character.is_whitespace() && character != ' '
        || is_shaping(character)
        || matches!(
            character,
            '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{115f}' | '\u{1160}' | '\u{180e}' | '\u{200b}'
            | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}'
            | '\u{3164}' | '\u{feff}' | '\u{ffa0}' | '\u{fff9}'..='\u{fffb}'
        )
}

/// Joiners, variation selectors and tags: a part of ordinary emoji, and of Persian and Indic words.
fn is_shaping(character: char) -> bool {
    matches!(
        character,
        '\u{200c}' | '\u{200d}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0000}'..='\u{e01ef}'
    )
}

/// Warns if whoever types `key` as it looks would get other bytes.
pub fn warn_if_untypable(key: &str, place: Place<'_>, context: &Context<'_>) {
    if is_printable_ascii(key) {
        return;
    }
    let Some((what, character)) = first_untypable(key) else { return };
    context.warn(|| {
        let caller = context.caller;
        let remedy = match character {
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

fn first_untypable(key: &str) -> Option<(&'static str, char)> {
    let mut after_ascii = true;
    for character in key.chars() {
        if is_hidden(character) && (after_ascii || !is_shaping(character)) {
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
    match key.chars().find(|&character| is_combining_mark(character)) {
        Some(accent) => Some(("a decomposed accent", accent)),
        None => key
            .chars()
            .find(|character| !character.is_ascii())
            .map(|character| ("text that is not in Unicode's composed form", character)),
    }
}
