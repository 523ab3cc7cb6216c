mod texts;
mod timing;

use new::UnicodeNormalization as New;
use old::UnicodeNormalization as Old;

fn main() {
    macro_rules! properties {
        ($subject:ident, $character:ident) => {{
            use $subject::char::{
                canonical_combining_class, is_combining_mark, is_public_assigned,
            };
            let it = $character;
            (canonical_combining_class(it), is_combining_mark(it), is_public_assigned(it))
        }};
    }
    for character in '\0'..=char::MAX {
        assert_eq!(properties!(old, character), properties!(new, character), "{character:?}");
    }
    let decomposed = String::from_iter(Old::nfd(&*texts::accented()));
    let texts = [
        ("Spanish", texts::spanish()),
        ("Chinese", texts::chinese()),
        ("Vietnamese", texts::accented()),
        ("the same, decomposed", decomposed),
    ];
    for (name, text) in texts {
        timing::race(
            &format!("NFC, {name}"),
            || String::from_iter(Old::nfc(&*text)),
            || String::from_iter(New::nfc(&*text)),
        );
    }
}
