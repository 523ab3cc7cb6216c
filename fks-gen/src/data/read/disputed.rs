//! The characters of Japanese encodings that iconv and the web's standard, which we follow, decode differently.

use super::lines::{Locator, last_characters};
use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, LINE_WIDTH, Place};
use encoding_rs::{EUC_JP, Encoding, ISO_2022_JP, SHIFT_JIS};

/// What the web's standard gives, and what iconv gives for the same bytes.
const DISPUTED: [(char, char); 6] = [
    ('\u{ff5e}', '\u{301c}'),
    ('\u{2225}', '\u{2016}'),
    ('\u{ff0d}', '\u{2212}'),
    ('\u{ffe0}', '\u{a2}'),
    ('\u{ffe1}', '\u{a3}'),
    ('\u{ffe2}', '\u{ac}'),
];

/// `text` was decoded from `encoding`.
pub fn warn_of_disputed(text: &str, encoding: &'static Encoding, context: &Context<'_>) {
    if ![EUC_JP, ISO_2022_JP, SHIFT_JIS].contains(&encoding) {
        return;
    }
    let Some(at) = text.find(DISPUTED.map(|(ours, _)| ours)) else { return };
    context.warn_unless_exact(|| {
        let start = at - last_characters(&text[..at], LINE_WIDTH / 2).len();
        let shown = text[start..].split(['\n', '\r']).next().unwrap_or_default();
        let pairs = DISPUTED.map(|(ours, theirs)| {
            format!("U+{:04X} {ours} for U+{:04X} {theirs}", u32::from(ours), u32::from(theirs))
        });
        Diagnostic::warning("this line has a character that iconv would decode differently")
            .at(Place { line: Locator::new(text).line_at(at), text: shown })
            .hint(format!("as the WHATWG standard says, fks reads {}", pairs.join(", ")))
            .hint("for the others, convert the file to UTF-8 with iconv first")
    });
}
